// The stand-in as its host serves it, whether over a socket or in the test's own process.
import { unescape as decodeUrl } from "node:querystring";
import { getResponse } from "msw";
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

export interface Incoming {
  method: string;
  /** Path and query. */
  url: string;
  headers: Record<string, string>;
  body?: Uint8Array<ArrayBuffer>;
}

/** The caller acts out the faults of the connection. */
export function createHost(port: number, options: WordPressOptions) {
  const { site = sampleSite(), port: _, subdirectory = "", ...more } = options;
  const { canonicalHost, posts, hostCache, theme, ...settings } = more;
  Object.assign(site.settings, settings, { url: `http://${canonicalHost ?? "127.0.0.1"}:${port}${subdirectory}` });
  if (posts) site.growTo(posts);
  const handlers = createHandlers(site);
  const cached = new Map<string, Response>();
  const trouble = { fault: "none" as Fault, only: /^/, latency: 0 };
  const faultAt = (path: string): Fault => (trouble.only.test(decodeUrl(path)) ? trouble.fault : "none");

  async function answer({ method, headers, body }: Incoming, url: URL): Promise<Response> {
    if (canonicalHost && headers.host !== url.host) return Response.redirect(url, 301);
    const request = new Request(url, { method, headers, body });
    const themed = method === "GET" ? theme?.(url, site) : undefined;
    const fresh = themed ?? (await getResponse(handlers, request)) ?? htmlPage("Not found", "<h1>Not found</h1>", 404);
    if (!hostCache || method !== "GET") return fresh;
    const first = cached.get(url.href) ?? fresh;
    cached.set(url.href, first);
    return first.clone();
  }

  async function reply(incoming: Incoming) {
    const url = new URL(new URL(site.settings.url).origin + incoming.url);
    // The reply is made before the delay, so that it can be out of date when it arrives.
    const delay = trouble.latency && new Promise((resolve) => setTimeout(resolve, trouble.latency));
    const response = await withFault(faultAt(incoming.url), url, () => answer(incoming, url));
    const body = Buffer.from(await response.arrayBuffer());
    await delay;
    const headers = { ...Object.fromEntries(response.headers), "content-length": String(body.length) };
    return { status: response.status, headers, body };
  }

  return {
    url: `http://127.0.0.1:${port}${subdirectory}`,
    site,
    requests: new Requests(),
    latency(milliseconds: number): void {
      trouble.latency = milliseconds;
    },
    trouble,
    faultAt,
    reply,
  };
}
