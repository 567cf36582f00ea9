import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { unescape as decodeUrl } from "node:querystring";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { getResponse, type HttpHandler } from "msw";
import { freePort } from "../../../cli/local/ports";
import { type Fault, withFault } from "./faults";
import { htmlPage } from "./front-end";
import { createHandlers } from "./handlers";
import type { Settings } from "./records";
import { Requests } from "./requests";
import { sampleSite } from "./sample";
import type { Site } from "./site";

export interface WordPressOptions extends Partial<Omit<Settings, "url">> {
  /** The sample site unless given. The other options change its settings. */
  site?: Site;
  port?: number;
  /** Such as `/cms`. */
  subdirectory?: string;
  /** Redirects any other host name with 301. `localhost` is the one other name that reaches the server. */
  canonicalHost?: "localhost";
  /** Grows the site to this many posts. */
  posts?: number;
  /** Puts a cache in front, which keeps each URL's first reply whatever the request's headers. */
  hostCache?: boolean;
  /** Answers the GET requests that it takes, as a theme or a plugin would. */
  theme?: (url: URL, site: Site) => Response | undefined;
}

export interface RunningWordPress {
  /** The value for `WP_BASE_URL`. */
  url: string;
  site: Site;
  requests: Requests;
  /** Starts a fault; `none` ends it. `only` limits it, unless it is `down`, to URLs that match once decoded. */
  fault(fault: Fault, only?: RegExp): Promise<void>;
  /** Delays each reply by this many milliseconds. */
  latency(milliseconds: number): void;
  close(): Promise<void>;
}

/** Serves the stand-in's msw handlers on loopback. */
export async function startWordPress(options: WordPressOptions = {}): Promise<RunningWordPress> {
  const { site = sampleSite(), port: askedPort, subdirectory = "", ...more } = options;
  // It must still be free when `down` ends.
  const port = askedPort || (await freePort());
  const { canonicalHost, posts, hostCache, theme, ...settings } = more;
  const cached = new Map<string, Response>();
  const requests = new Requests();
  const trouble = { fault: "none" as Fault, only: /^/, latency: 0 };
  let handlers: HttpHandler[] = [];

  async function answer(incoming: IncomingMessage, url: URL): Promise<Response> {
    if (canonicalHost && incoming.headers.host !== url.host) return Response.redirect(url, 301);
    const { method, headers } = incoming;
    const body = method === "POST" ? new Uint8Array(await buffer(incoming)) : undefined;
    const request = new Request(url, { method, headers: headers as Record<string, string>, body });
    const themed = method === "GET" ? theme?.(url, site) : undefined;
    const fresh = themed ?? (await getResponse(handlers, request)) ?? htmlPage("Not found", "<h1>Not found</h1>", 404);
    if (!hostCache || method !== "GET") return fresh;
    const first = cached.get(url.href) ?? fresh;
    cached.set(url.href, first);
    return first.clone();
  }

  async function serve(incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
    const { method = "GET", url: path = "/", headers } = incoming;
    const entry = requests.begin({ method, url: path, headers });
    outgoing.on("close", () => requests.end(entry));
    const url = new URL(new URL(site.settings.url).origin + path);
    const fault = trouble.only.test(decodeUrl(path)) ? trouble.fault : "none";
    if (fault === "hang") return;

    // The reply is made before the delay, so that it can be out of date when it arrives.
    const delay = sleep(trouble.latency);
    const response = await withFault(fault, url, () => answer(incoming, url));
    const body = Buffer.from(await response.arrayBuffer());
    await delay;
    entry.bytes = body.length;
    outgoing.writeHead(response.status, { ...Object.fromEntries(response.headers), "content-length": body.length });
    if (fault !== "stall" && fault !== "truncated") outgoing.end(body);
    else outgoing.write(body.subarray(0, body.length >> 1), () => fault === "truncated" && outgoing.destroy());
  }

  // A long keep-alive, so that a busy client never meets a connection as it closes.
  const server = createServer({ keepAliveTimeout: 120_000 }, (incoming, outgoing) =>
    serve(incoming, outgoing).catch((error) => {
      console.error("The WordPress stand-in failed:", error);
      outgoing.destroy();
    }),
  );
  const listen = () => once(server.listen(port, "127.0.0.1"), "listening");
  async function close(): Promise<void> {
    if (!server.listening) return;
    server.close();
    server.closeAllConnections();
    await once(server, "close");
  }

  await listen();
  Object.assign(site.settings, settings, { url: `http://${canonicalHost ?? "127.0.0.1"}:${port}${subdirectory}` });
  if (posts) site.growTo(posts);
  handlers = createHandlers(site);

  return {
    url: `http://127.0.0.1:${port}${subdirectory}`,
    site,
    requests,
    async fault(fault, only = /^/) {
      // Requests that were left hanging end with their fault.
      if (["hang", "stall"].includes(trouble.fault)) server.closeAllConnections();
      Object.assign(trouble, { fault, only });
      if (fault === "down") await close();
      else if (!server.listening) await listen();
    },
    latency(milliseconds) {
      trouble.latency = milliseconds;
    },
    close,
  };
}
