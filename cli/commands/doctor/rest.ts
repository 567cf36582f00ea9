// Finds a WordPress's REST API and asks it things, keeping the evidence that the zone's own client hides.
import { randomUUID } from "node:crypto";
import { Readable } from "node:stream";
import type { ReadableStream } from "node:stream/web";
import type { Settings } from "../../../engine/config/parse";
import { extractJson } from "../../../engine/wordpress/transport/json";
import {
  advertisedSharedApi,
  type SharedApi,
  sharedApiOf,
  sharedApiUrl,
} from "../../../engine/wordpress/transport/wordpress-com";

const MOST_REDIRECTS = 5;
const MOST_BYTES = 5_000_000;

export type Credentials = NonNullable<Settings["credentials"]>;

export interface Reply {
  /** After redirects. */
  url: URL;
  status: number;
  headers: Headers;
  text: string;
  json: unknown;
  seconds: number;
}

/** No whole reply came. */
export class NoAnswer extends Error {}

/** Credentials for `base` may go to its origin, or to the same host on https. */
export function mayReceiveCredentials(base: string, { origin }: URL): boolean {
  const own = new URL(base).origin;
  return origin === own || origin === own.replace(/^http:/, "https:");
}

export const basicToken = ({ username, password }: Credentials): string =>
  Buffer.from(`${username}:${password}`).toString("base64");

export class Rest {
  /** Whether the API is at ?rest_route= rather than /wp-json. */
  plain = false;
  /** Set for a site on WordPress.com's shared API. */
  shared?: SharedApi;

  constructor(
    readonly base: string,
    private readonly seconds: number,
  ) {
    this.shared = sharedApiOf(base);
  }

  /** The API's index, under any spelling. */
  async index(credentials?: Credentials): Promise<Reply> {
    const fields = { _fields: "home,url,namespaces,page_on_front,page_for_posts,blogzone" };
    const first = await this.get("", fields, credentials);
    if (first.json || this.shared || (first.status >= 400 && first.status !== 404)) return first;
    this.shared = advertisedSharedApi(first.headers);
    if (this.shared) return this.index(credentials);
    this.plain = !this.plain;
    const second = await this.get("", fields, credentials);
    if (second.json) return second;
    this.plain = !this.plain;
    this.shared = advertisedSharedApi(second.headers);
    return this.shared ? this.index(credentials) : first;
  }

  get(route: string, query: Record<string, string>, credentials?: Credentials): Promise<Reply> {
    const url = this.shared
      ? sharedApiUrl(this.shared, route)
      : new URL(this.plain ? `${this.base}/?rest_route=/${route}` : `${this.base}/wp-json/${route}`);
    for (const [name, value] of Object.entries(query)) url.searchParams.set(name, value);
    return download(url, this.seconds, (hop) =>
      credentials && mayReceiveCredentials(this.base, hop)
        ? { authorization: `Basic ${basicToken(credentials)}` }
        : undefined,
    );
  }

  /** One of WordPress's own pages, as a visitor. */
  page(url: URL): Promise<Reply> {
    const fresh = new URL(url);
    // Past the host's cache, as the zone goes.
    fresh.searchParams.set("_blogzone", randomUUID());
    return download(fresh, this.seconds, () => ({ accept: "text/html" }), 0);
  }
}

/** Follows redirects, with the headers that `headersFor` gives each hop. */
export async function download(
  first: URL,
  seconds: number,
  headersFor?: (hop: URL) => Record<string, string> | undefined,
  mostRedirects = MOST_REDIRECTS,
): Promise<Reply> {
  const startedAt = Date.now();
  const signal = AbortSignal.timeout(seconds * 1000);
  try {
    for (let url = first, hops = 0; ; hops++) {
      const headers = { accept: "application/json", "user-agent": "blogzone-doctor", ...headersFor?.(url) };
      const response = await fetch(url, { headers, signal, redirect: "manual" });
      const text = await readBody(response);
      const location = response.status >= 300 && response.status < 400 && response.headers.get("location");
      const next = location ? URL.parse(location, url.href) : null;
      if (!next || !/^https?:$/.test(next.protocol) || hops === mostRedirects) {
        const json = extractJson(text, Boolean(response.headers.get("content-type")?.includes("json")));
        return {
          url,
          status: response.status,
          headers: response.headers,
          text,
          json,
          seconds: (Date.now() - startedAt) / 1000,
        };
      }
      url = next;
    }
  } catch (error) {
    const { message, cause } = error as Error & { cause?: { code?: string; message?: string } };
    throw new NoAnswer(signal.aborted ? `nothing within ${seconds} s` : cause?.message || cause?.code || message);
  }
}

async function readBody(response: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ? Readable.fromWeb(response.body as ReadableStream) : []) {
    size += chunk.length;
    if (size > MOST_BYTES) throw new Error(`a reply of more than ${MOST_BYTES / 1e6} MB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}
