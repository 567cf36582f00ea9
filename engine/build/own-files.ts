// A site's own routes and files in its zone, by Next's conventions.
import { readdirSync, statSync } from "node:fs";
import { join, sep } from "node:path";

const ENGINE_ROUTE = "[[...path]]/route.ts";
const ROUTE_FILE = /^(page|route)\.(mdx|[jt]sx?)$/;
const METADATA_FILE = /^(robots|sitemap|manifest|favicon|icon|apple-icon|opengraph-image|twitter-image)(?=\d*\.)/;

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

export const ownFiles = (dir: string): string[] => [
  ...ownRoutes(dir),
  ...filesIn(join(dir, "public")).map((file) => encodeURI(`/${file}`)),
];

/** In development. `isZones` says that the path is not the app's. */
export function isForNext(dir: string, path: string, isZones: boolean): boolean {
  const own = ownFiles(dir);
  // Next's error overlay calls paths of its own.
  if (/^\/(__nextjs|_next\/(?!image$|static\/blogzone\/))/.test(path)) return own.length > 0;
  return own.some((beginning) => path.startsWith(beginning) && (isZones || beginning !== "/"));
}
