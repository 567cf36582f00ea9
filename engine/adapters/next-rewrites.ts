import type { NextConfig } from "next";
import { IMAGE_PATH } from "../html/image-source";
import { ASSETS_PATH } from "../model/urls";

const TAIL = "%[89ab][0-9a-f]";
const ESCAPED_CHARACTER = [
  "%[0-7][0-9a-f]",
  `%(?:c[2-9a-f]|d[0-9a-f])${TAIL}`,
  `%(?!e0%[89]|ed%[ab])e[0-9a-f]${TAIL}${TAIL}`,
  `%(?!f0%8|f4%[9ab])f[0-4]${TAIL}${TAIL}${TAIL}`,
].join("|");
const NOT_UTF8 = `/((?!(?:[^%]|${ESCAPED_CHARACTER})*$).*)`;

/** Any web address, but on the hosts that the site has given Next's optimiser for pages of its own. */
function blogPictures({ remotePatterns = [] }: NonNullable<NextConfig["images"]>): string {
  const hosts = remotePatterns.map(({ hostname }) => hostname.replace(/[^\w*-]/g, "\\$&").replace(/\*+/g, "[^/]*"));
  return `https?://${hosts.map((host) => `(?!${host}[:/])`).join("")}.*`;
}

/** Requests that Next would refuse, or answer itself. The catch-all route still gets the path as it was sent. */
export const toEngine = ({ images = {} }: NextConfig) =>
  [
    { source: `${ASSETS_PATH}/(.*)` },
    { source: NOT_UTF8 },
    { source: IMAGE_PATH, has: [{ type: "query" as const, key: "url", value: blogPictures(images) }] },
  ].map((rule) => ({ ...rule, destination: "/blogzone.engine" }));
