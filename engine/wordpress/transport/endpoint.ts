// Where the REST API is: under /wp-json or at ?rest_route=, at the configured address or where that redirects,
// or on WordPress.com's shared host.
import { randomBytes } from "node:crypto";
import { settings } from "../../config";
import {
  advertisedSharedApi,
  parseSharedApi,
  type SharedApi,
  sharedApiOf,
  sharedApiUrl,
} from "../../config/wordpress-com";
import { perInstance } from "../../instance";
import { diagnose } from "./diagnosis";
import { type Exchange, exchange, type Reply } from "./http";
import { extractJson } from "./json";
import { asVisitor } from "./login";

const MOST_REDIRECTS = 3;

export type Params = Record<string, string | number | boolean | readonly (string | number)[] | undefined>;

interface Endpoint {
  base: string;
  plain: boolean;
  shared?: SharedApi;
}

const learnt = perInstance((): { endpoint?: Endpoint } => ({}));

function current(): Endpoint {
  const base = settings().wordpressUrl;
  return learnt().endpoint ?? { base, plain: false, shared: sharedApiOf(base) };
}

export const isOnSharedApi = (): boolean => Boolean(current().shared);

/** Where WordPress's own pages are read, after any redirect to its canonical host. */
export function wordpressBase({ home }: { home: string }): string {
  const { base } = current();
  return parseSharedApi(new URL(base)) && home ? home : base;
}

/** Where the zone reaches one of WordPress's pages. Nothing for a link that is below neither its home nor that base. */
export function pageUrl(link: string | URL, home: string): URL | undefined {
  const base = wordpressBase({ home });
  const url = URL.parse(link, `${base}/`);
  const [root] = [home, base]
    .flatMap((address) => URL.parse(`${address.replace(/\/$/, "")}/`) ?? [])
    .filter(({ host, pathname }) => host === url?.host && `${url.pathname}/`.startsWith(pathname))
    .sort((one, other) => other.pathname.length - one.pathname.length);
  return url && root ? new URL(`${base}/${url.pathname.slice(root.pathname.length)}${url.search}`) : undefined;
}

function urlOf({ base, plain, shared }: Endpoint, route: string, params: Params): URL {
  const url = shared
    ? sharedApiUrl(shared, route)
    : new URL(plain ? `${base}/?rest_route=/${route}` : `${base}/wp-json/${route}`);
  for (const [name, value] of Object.entries(params)) {
    if (value !== undefined) url.searchParams.set(name, String(value));
  }
  return url;
}

/** Hosts cache replies by URL for up to a week, whatever the request's headers say. No cache has seen this URL. */
export function uncached(url: URL): URL {
  const fresh = new URL(url);
  fresh.search += `${url.search ? "&" : ""}_blogzone=${randomBytes(6).toString("hex")}`;
  return fresh;
}

export const restUrl = (route: string): URL => urlOf(current(), route, {});

function redirectedTo(reply: Reply, from: URL): Endpoint | undefined {
  const location = reply.status >= 300 && reply.status < 400 && reply.headers.get("location");
  const url = location ? URL.parse(location, from) : null;
  if (!url || !/^https?:$/.test(url.protocol)) return undefined;
  const plain = url.searchParams.has("rest_route");
  const path = (plain ? /^(.*?)\/?(index\.php)?$/ : /^(.*?)\/wp-json(\/|$)/).exec(url.pathname)?.[1];
  return path === undefined ? undefined : { base: url.origin + path, plain };
}

export interface RestReply extends Reply {
  url: URL;
  json: unknown;
}

const isAnswer = ({ json, status }: RestReply): boolean => Boolean(json) && status < 300;

/**
 * The API's reply, or else the one that best tells why there is none.
 * With plain permalinks, /wp-json is a 404, the home page or a redirect, so the other form is tried.
 */
export async function askEndpoint(route: string, params: Params, options: Exchange): Promise<RestReply> {
  let endpoint = current();
  let firstFailure: RestReply | undefined;
  for (let hops = 0; ; hops++) {
    const url = urlOf(endpoint, route, params);
    const sent = await exchange(uncached(url), options);
    const json = extractJson(sent.text, Boolean(sent.headers.get("content-type")?.includes("json")));
    const reply = { ...sent, url, json };
    if (isAnswer(reply)) learnt().endpoint = endpoint;
    if (isAnswer(reply) || endpoint.shared) return reply;
    const shared = advertisedSharedApi(reply.headers);
    const moved = shared ? { ...endpoint, shared } : redirectedTo(reply, url);
    if (moved && hops < MOST_REDIRECTS) {
      endpoint = moved;
      continue;
    }
    if (json) return reply;
    const notTheApi = (reply.status < 400 && !/^\s*[[{]/.test(reply.text)) || reply.status === 404;
    if (!notTheApi || firstFailure) return firstFailure ?? reply;
    firstFailure = reply;
    endpoint = { ...endpoint, plain: !endpoint.plain };
  }
}

export interface Sent {
  json: unknown;
  /** Of a listing. */
  total?: number;
}

/** One REST call. */
export async function callRest(route: string, params: Params, options: Exchange): Promise<Sent> {
  let total: number | undefined;
  const json = await asVisitor(route, params, options, async (...call) => {
    const reply = await askEndpoint(...call);
    if (!isAnswer(reply)) throw diagnose(reply.url, reply, reply.json);
    const said = reply.headers.get("x-wp-total") ?? "";
    total = /^\d+$/.test(said) ? Number(said) : undefined;
    return reply.json;
  });
  return { json, total };
}

/** After a failure, start again from the setting: the redirect may have been part of the fault. */
export function forgetEndpoint(): void {
  learnt().endpoint = undefined;
}
