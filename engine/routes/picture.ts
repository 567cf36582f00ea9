// /_next/image, for the blog's pictures. Next's own optimiser has no copy for an outage, and no way to forget a picture.
import { LRUCache } from "lru-cache";
import { BY_CLOCK } from "../clock";
import { settings } from "../config";
import { IMAGE_WIDTHS } from "../html/image-source";
import { readPicture } from "../images/copies";
import { typeOf } from "../images/resize";
import { readSize } from "../images/sizes";
import { sourceOf } from "../images/sources";
import { perInstance } from "../instance";
import { cdnHeaders } from "../store/cdn";
import { Trace, traced } from "../store/trace";
import { isWordPressError } from "../wordpress/transport/errors";
import { CACHE, cacheStatus } from "./headers";
import type { HeaderValues, Reply } from "./replies";

const WIDEST_ASKED_FOR = 3840;
/** On Vercel, where a change purges it. */
const CDN_SECONDS = 31 * 24 * 60 * 60;
const ALWAYS = { "x-content-type-options": "nosniff", "content-security-policy": "default-src 'none'; sandbox" };
/** No webhook reaches these caches. nginx and Netlify go by their own headers. */
const OTHER_CACHES = { "x-accel-expires": "2", "netlify-cdn-cache-control": "no-store" };

const refusal = (status: number, why: string, headers: HeaderValues = {}): Reply => ({
  status,
  headers: { ...ALWAYS, "content-type": "text/plain; charset=utf-8", "cache-control": CACHE.error, ...headers },
  body: why,
});

/** Files that are there, but too large or of a kind that is not resized. Finding that out takes a whole download. */
const unresizable = perInstance(() => new LRUCache<string, true>({ max: 1000, ttl: 5 * 60 * 1000, ...BY_CLOCK }));

/** A browser may still show it. */
const toOriginal = (url: string): Reply => refusal(307, "The picture cannot be resized.", { location: url });

async function sized(request: Request, url: string, width: number): Promise<Reply> {
  const trace = new Trace(true);
  const copy = await traced(trace, () => readPicture(url));
  if (!copy) return refusal(404, "There is no such picture.");
  const format = request.headers.get("accept")?.includes("image/webp") ? "webp" : "plain";
  const { bytes, isStopgap } = await readSize({ url, copy, width, format });
  const headers = {
    ...ALWAYS,
    ...OTHER_CACHES,
    "content-type": typeOf(bytes) ?? "",
    "cache-control": isStopgap ? CACHE.page() : CACHE.picture(),
    etag: `"${copy.hash}-${bytes.length}"`,
    vary: "Accept",
    "cache-status": cacheStatus(trace.source),
    ...cdnHeaders([...trace.tags], isStopgap || trace.isPartial ? settings().cdnSeconds : CDN_SECONDS),
    // For the main domain's CDN, which a purge of the zone's does not reach.
    ...(settings().onVercel && { "cdn-cache-control": "no-store" }),
  };
  const isUnchanged = request.headers.get("if-none-match")?.includes(headers.etag);
  return isUnchanged ? { status: 304, headers } : { status: 200, headers, body: bytes as Buffer<ArrayBuffer> };
}

export async function picture(request: Request, { searchParams }: URL): Promise<Reply> {
  const asked = Number(searchParams.get("w"));
  if (!Number.isInteger(asked) || asked < 1 || asked > WIDEST_ASKED_FOR)
    return refusal(400, `w must be a width from 1 to ${WIDEST_ASKED_FOR}.`);
  const url = await sourceOf(searchParams.get("url") ?? "");
  if (!url) return refusal(400, "url is not a picture of this blog.");
  if (unresizable().has(url)) return toOriginal(url);
  try {
    return await sized(request, url, IMAGE_WIDTHS.find((width) => width >= asked) ?? Math.max(...IMAGE_WIDTHS));
  } catch (error) {
    if (!isWordPressError(error)) throw error;
    if (error.details.status !== 200)
      return refusal(503, "The picture cannot be had just now.", { "retry-after": "30" });
    unresizable().set(url, true);
    return toOriginal(url);
  }
}
