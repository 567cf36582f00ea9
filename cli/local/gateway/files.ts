import { statSync } from "node:fs";
import { join } from "node:path";
import send from "send";
import { compress, type Exchange, sendError } from "./respond";

/** The file below `root` that a URL's path names, as a path relative to `root`. */
export function findFile(root: string, path: string, cleanUrls: boolean): string | undefined {
  const isFile = (name: string) => statSync(join(root, name), { throwIfNoEntry: false })?.isFile();
  try {
    const name = decodeURIComponent(path);
    return [name, ...(cleanUrls ? [`${name}.html`] : []), join(name, "index.html")].find(isFile);
  } catch {
    // A malformed escape, a NUL or an overlong name: no file is called that.
    return undefined;
  }
}

export function sendFile(exchange: Exchange, root: string, file: string): void {
  const { request, response, headers } = exchange;
  if (request.method !== "GET" && request.method !== "HEAD") return void sendError(exchange, 405);
  response.setHeader("cache-control", "public, max-age=0, must-revalidate"); // Vercel's default
  for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
  compress(exchange);
  send(request, encodeURIComponent(file), { root, dotfiles: "allow" }).pipe(response);
}
