import { statSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import { join, posix } from "node:path";
import { buffer } from "node:stream/consumers";
import send from "send";
import type { PhpPool } from "./php-pool";

/** php/php.ini has the same limit. */
const LARGEST_REQUEST_BYTES = 128 * 1024 * 1024;

interface Site {
  core: string;
  content: string;
  php: PhpPool;
  updateAddresses(text: string): string;
}

/** What a web server does for WordPress: files as they are, PHP files run, and anything else to index.php. */
export function requestHandler(site: Site) {
  return (request: IncomingMessage, response: ServerResponse): void => {
    route(site, request, response).catch((error) => refuse(response, 502, `WordPress failed: ${error.message}`));
  };
}

async function route(site: Site, request: IncomingMessage, response: ServerResponse): Promise<void> {
  // A web page can point its own host name at 127.0.0.1, and would then be able to read the replies.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(request.headers.host ?? "")) {
    return refuse(response, 421, "This WordPress answers on 127.0.0.1 only.");
  }
  const [, rawPath = "", query = ""] = /^([^?]*)(.*)$/s.exec(request.url ?? "") ?? [];
  const path = decodePath(rawPath);
  if (!path) return refuse(response, 400, "That is not a valid path.");

  const inContent = path.startsWith("/wp-content/");
  const root = inContent ? site.content : site.core;
  const relative = inContent ? path.slice("/wp-content".length) : path;
  const isFile = (name = "") => {
    try {
      return statSync(join(root, relative, name)).isFile();
    } catch {
      return false;
    }
  };

  if (isFile("index.php")) {
    if (path.endsWith("/")) return runPhp(site, `${path}index.php`, request, response);
    response.writeHead(301, { location: `${encodeURI(path)}/${query}` }).end();
  } else if (!isFile()) {
    await runPhp(site, "/index.php", request, response);
  } else if (!/\.php$/i.test(path)) {
    send(request, encodeURIComponent(relative), { root }).pipe(response);
  } else if (path.startsWith("/wp-content/uploads/")) {
    refuse(response, 403, "Uploads are never run.");
  } else {
    await runPhp(site, path, request, response);
  }
}

/** The result has no "..", so it cannot leave the folder that it is joined to. */
function decodePath(rawPath: string): string | undefined {
  try {
    const path = decodeURIComponent(rawPath);
    return path.startsWith("/") && !/[\\\0]/.test(path) ? posix.normalize(path) : undefined;
  } catch {
    return undefined;
  }
}

async function runPhp(site: Site, script: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (Number(request.headers["content-length"]) > LARGEST_REQUEST_BYTES) {
    return refuse(response, 413, "The embedded WordPress takes at most 128 MB at a time.");
  }
  const body = await buffer(request);
  const reply = await site.php.run({
    script: `/wordpress${script}`,
    method: request.method ?? "GET",
    url: request.url ?? "/",
    headers: Object.fromEntries(Object.entries(request.headers).map(([name, value]) => [name, String(value)])),
    ...(body.length > 0 && { body }),
  });
  const { "content-length": _, connection: __, ...headers } = reply.headers;
  response.statusCode = reply.status;
  for (const [name, values] of Object.entries(headers)) response.setHeader(name, values);
  const isText = /html|json|xml/.test(headers["content-type"]?.[0] ?? "");
  response.end(isText ? site.updateAddresses(Buffer.from(reply.body).toString()) : reply.body);
}

function refuse(response: ServerResponse, status: number, message: string): void {
  response.writeHead(status, { "content-type": "text/plain; charset=utf-8" }).end(`${message}\n`);
}
