// Which requests the self-hosted server must leave to Next, by Next's file conventions.
import { readdirSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import type { NextConfig } from "next";
import { toEngine } from "../adapters/next-rewrites";

const ENGINE_ROUTE = "[[...path]]/route.ts";
const ROUTE_FILE = /^(page|route)\.(mdx|[jt]sx?)$/;
const METADATA_FILE = /^(robots|sitemap|manifest|favicon|icon|apple-icon|opengraph-image|twitter-image)(?=\d*\.)/;
const EVERY_PATH = ["/"];

function filesIn(folder: string): string[] {
  if (!statSync(folder, { throwIfNoEntry: false })) return [];
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return names.filter((name) => statSync(join(folder, name)).isFile()).map((name) => name.replaceAll(sep, "/"));
}

/** The part of a route's path that comes before anything variable. */
function beginningOf(file: string): string[] {
  const folders = file.split("/");
  const name = folders.pop() ?? "";
  const metadata = METADATA_FILE.exec(name)?.[0];
  if (!metadata && !ROUTE_FILE.test(name)) return [];
  // Groups and slots are no part of the URL.
  const segments = [...folders.filter((folder) => !/^\(.*\)$|^@/.test(folder)), ...(metadata ? [metadata] : [])];
  return [`/${segments.join("/")}`.replace(/[^\w/.-].*/, "")];
}

export const ownRoutes = (dir: string): string[] =>
  filesIn(join(dir, "app"))
    .filter((file) => file !== ENGINE_ROUTE)
    .flatMap(beginningOf);

async function actsOnRequests(dir: string, { headers, redirects, rewrites }: NextConfig): Promise<boolean> {
  const hasProxy = readdirSync(dir).some((name) => /^((proxy|middleware)\.[jt]s|pages)$/.test(name));
  const rewriteCount = Object.values((await rewrites?.()) ?? {}).flat().length;
  // That one is for the pictures that go to Next.
  const hasHeaders = (await headers?.())?.some(({ source }) => source !== "/_next/image");
  return hasProxy || Boolean(hasHeaders || redirects) || rewriteCount > toEngine({}).length;
}

/** Too many is harmless: Next hands what no route of the site takes to the same engine. */
export async function ownPaths(dir: string, config: NextConfig): Promise<string[]> {
  if (await actsOnRequests(dir, config)) return EVERY_PATH;
  return [...ownRoutes(dir), ...filesIn(join(dir, "public")).map((file) => encodeURI(`/${file}`))];
}
