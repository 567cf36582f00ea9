import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import send from "send";
import { compress, type Exchange, sendError } from "./respond";

const LISTING_MS = 1000;

/** Makes the function that finds the file below `root` that a URL's path names, as a path relative to `root`. */
export function fileFinder(root: string, cleanUrls: boolean): (path: string) => string | undefined {
  // Knowing the top-level names spares each request for the blog a look at the disk.
  let listing = { names: new Set<string>(), until: 0 };
  const isFile = (name: string) => statSync(join(root, name), { throwIfNoEntry: false })?.isFile();
  return (path) => {
    try {
      if (listing.until < Date.now()) listing = { names: topNames(root), until: Date.now() + LISTING_MS };
      const name = decodeURIComponent(path);
      if (!listing.names.has(name.split("/", 2)[1] ?? "")) return undefined;
      return [name, ...(cleanUrls ? [`${name}.html`] : []), join(name, "index.html")].find(isFile);
    } catch {
      // A malformed escape, a NUL or an overlong name: no file is called that.
      return undefined;
    }
  };
}

function topNames(root: string): Set<string> {
  const names = existsSync(root) ? readdirSync(root) : [];
  // A rebuild empties the directory for a moment, and index.html must be found as soon as it is back.
  return new Set(["", "index.html", ...names, ...names.map((name) => name.replace(/\.html$/, ""))]);
}

export function sendFile(exchange: Exchange, root: string, file: string): void {
  const { request, response, headers } = exchange;
  if (request.method !== "GET" && request.method !== "HEAD") return void sendError(exchange, 405);
  response.setHeader("cache-control", "public, max-age=0, must-revalidate"); // Vercel's default
  for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
  compress(exchange);
  send(request, encodeURIComponent(file), { root, dotfiles: "allow" }).pipe(response);
}
