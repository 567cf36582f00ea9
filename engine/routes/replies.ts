// The kinds of reply, by who may keep them.
import { createHash } from "node:crypto";
import { LRUCache } from "lru-cache";
import type { ReactNode } from "react";
import { getsWebhooks } from "../catalogue/site";
import { settings } from "../config";
import type { Made } from "../content/view";
import { noteShown } from "../images/sources";
import { build, perInstance } from "../instance";
import { renderPage } from "../slots/page";
import { cdnHeaders } from "../store/cdn";
import { CACHE, cacheStatus, securityHeaders } from "./headers";

export const HTML = "text/html; charset=utf-8";
const MOST_FINISHED_BYTES = 32 * 1024 * 1024;

export type HeaderValues = Record<string, string>;

/** What a Response is made from. */
export interface Reply {
  status: number;
  headers: HeaderValues;
  body?: Content["body"];
}

export interface Content {
  body: string | Uint8Array<ArrayBuffer>;
  headers: HeaderValues;
}

interface Finished {
  /** Of the stored value that it was made from. */
  id: string;
  body: Uint8Array<ArrayBuffer>;
  headers: HeaderValues & { etag: string };
}

export const toHtml = (page: ReactNode): string => `<!DOCTYPE html>${renderPage(page)}`;

export const reply = (status: number, headers: HeaderValues, body?: Reply["body"]): Reply => ({
  status,
  headers: { ...securityHeaders(), ...headers },
  body,
});

export const redirect = (location: string): Reply => reply(308, { location, "cache-control": CACHE.redirect });

export const PRIVATE: HeaderValues = { "cache-control": CACHE.private, "x-robots-tag": "noindex" };

/** For the one reader that it was made for. */
export const privatePage = (status: number, page: ReactNode, headers: HeaderValues = {}): Reply =>
  reply(status, { "content-type": HTML, ...PRIVATE, ...headers }, toHtml(page));

export const json = (status: number, value: unknown): Reply =>
  reply(
    status,
    { "content-type": "application/json", "cache-control": CACHE.error, "x-robots-tag": "noindex" },
    JSON.stringify(value),
  );

/** Saves rendering a stored value twice. It holds nothing that can go out of date. */
const finished = perInstance(
  () =>
    new LRUCache<string, Finished>({
      maxSize: MOST_FINISHED_BYTES,
      sizeCalculation: ({ body }) => body.length + 2048,
    }),
);

function finish(id: string, { body, headers }: Content): Finished {
  const bytes = typeof body === "string" ? new TextEncoder().encode(body) : body;
  const etag = `"${createHash("sha1").update(bytes).digest("base64url")}"`;
  return { id, body: bytes, headers: { ...securityHeaders(), ...headers, etag } };
}

function cdnSeconds({ isLasting }: Made<unknown>, cacheControl = ""): number {
  if (!isLasting) return 0;
  return getsWebhooks() ? settings().purgedCdnSeconds : Number(/s-maxage=(\d+)/.exec(cacheControl)?.[1] ?? 0);
}

/** A reply for everyone. `make` runs when the stored value has changed, and gives nothing for a 404. */
export async function publicReply(
  request: Request,
  name: string,
  stored: Made<unknown>,
  make: () => Content | undefined | Promise<Content>,
): Promise<Reply | undefined> {
  let made = finished().get(name);
  if (made?.id !== stored.id || build().developing) {
    const content = await make();
    if (!content) return undefined;
    await noteShown(stored.value);
    made = finish(stored.id, content);
    finished().set(name, made);
  }
  const forCdn = settings().onVercel && cdnHeaders(stored.tags, cdnSeconds(stored, made.headers["cache-control"]));
  const headers = { ...made.headers, ...forCdn, "cache-status": cacheStatus(stored.source) };
  const isUnchanged = request.headers.get("if-none-match")?.includes(headers.etag);
  return isUnchanged ? { status: 304, headers } : { status: 200, headers, body: made.body };
}
