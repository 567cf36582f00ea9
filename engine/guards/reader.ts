import { isIP } from "node:net";
import { settings } from "../config";
import { isLocalHost } from "../config/parse";
import { instance } from "../instance";
import { isPrivateAddress } from "./networks";

/** Where hosts and CDNs put the reader's address. Anyone can send these, so one counts only once it is named. */
const FRONTS = ["X-Nf-Client-Connection-Ip", "CF-Connecting-IP", "True-Client-IP", "Fastly-Client-IP"];
const NO_ADDRESS = "0.0.0.0";

const namedHeader = (): string => settings().readerHeader ?? instance().chosen.readerHeader ?? "x-forwarded-for";

/** The address that the nearest proxy saw. Earlier entries are the reader's to invent. */
export function readerAddress(headers: Headers, header = namedHeader()): string {
  const address =
    (headers.get(header) ?? headers.get("x-forwarded-for"))
      ?.split(",")
      .at(-1)
      ?.trim()
      .replace(/^::ffff:/, "") ?? "";
  return isIP(address) ? address : NO_ADDRESS;
}

/** Why this request's address may be a proxy's, which all readers would share, and what to do. */
export function doubtAboutReader(headers: Headers): string | undefined {
  const [readerHeader, address] = [namedHeader(), readerAddress(headers)];
  const isPublicSite = !isLocalHost(new URL(settings().siteUrl).hostname);
  const isNamed = readerHeader.toLowerCase() !== "x-forwarded-for";
  if (isNamed && !headers.has(readerHeader)) {
    const lacks = `${readerHeader} does not come with requests.`;
    if (settings().readerHeader) return `${lacks} Correct or unset BLOG_READER_HEADER on the zone.`;
    // The configuration names the header of a host that a local run lacks.
    if (isPublicSite) return `${lacks} Correct or remove readerHeader in blogzone.config.ts.`;
  }
  const front = !isNamed && FRONTS.find((name) => headers.has(name) && readerAddress(headers, name) !== address);
  if (front) return `Another host stands in front of the zone. Set BLOG_READER_HEADER=${front} on the zone.`;
  const passOn = "Have each proxy pass the reader's address on, as the last in X-Forwarded-For.";
  if (address === NO_ADDRESS) return `No address comes with requests. ${passOn}`;
  return isPublicSite && isPrivateAddress(address) ? `Requests come from a private address. ${passOn}` : undefined;
}

/** One IPv6 subscriber has a whole /64. */
export function rateKey(address: string): string {
  if (isIP(address) !== 6) return address;
  const [head = [], tail = []] = address.split("::").map((half) => half.split(":").filter(Boolean));
  const groups = [...head, ...Array<string>(Math.max(0, 8 - head.length - tail.length)).fill("0"), ...tail];
  return groups
    .slice(0, 4)
    .map((group) => Number.parseInt(group, 16))
    .join(":");
}

/** Behind the rewrite, Host is the zone's, so it says nothing of where a form came from. */
export function isSameOrigin(headers: Headers, siteUrl: string): boolean {
  const origin = headers.get("origin");
  const fetchSite = headers.get("sec-fetch-site");
  if (origin === siteUrl || fetchSite === "same-origin") return true;
  return !origin && !fetchSite && URL.parse(headers.get("referer") ?? "")?.origin === siteUrl;
}
