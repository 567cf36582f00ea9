// The blog's part of the app's service worker, which spa/public/sw-blog.js imports from the zone.
// The network answers every request. What was kept is only for when it cannot be reached.
import { fileAt } from "./copies";
import { isFile, noteRequest } from "./files";
import { FILES_MESSAGE, PREFETCH_MESSAGE } from "./names";
import { checkKept, keepNotice, noteFiles, noteVisit, offlinePage } from "./pages";
import { dropPrefetched, prefetch, takePrefetched } from "./prefetched";
import { sendOrHold } from "./unsent";

/** From build/worker.ts. */
declare const BLOG_PATH: string;

// As much of a worker's events as is used. TypeScript's own types for them cannot stand beside the DOM's.
interface Extendable {
  waitUntil(work: Promise<unknown>): void;
}
interface Events {
  install: Extendable;
  fetch: Extendable & { request: Request; respondWith(reply: Promise<Response>): void };
  message: Extendable & { data?: { [FILES_MESSAGE]?: string[]; [PREFETCH_MESSAGE]?: string }; source: { url: string } };
}
declare function addEventListener<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): void;

const isBelow = (path: string, { origin, pathname }: URL): boolean =>
  origin === location.origin && `${pathname}/`.startsWith(`${path}/`);

/** A full disk or a lost connection costs a copy, and must cost neither the page nor the app's worker. */
const inBackground = (event: Extendable, work: Promise<unknown>): void =>
  event.waitUntil(work.catch((error) => console.warn("The blog could not be kept for offline reading.", error)));

async function page(event: Events["fetch"], url: URL): Promise<Response> {
  const prefetched = takePrefetched(url);
  // After Back, the browser's own cache would answer with a stale page. Any option resets the referrer.
  const reply =
    (prefetched && (await prefetched)) ??
    (await fetch(event.request, { cache: "no-cache", referrer: event.request.referrer }).catch(() => undefined));
  // The notice runs the app's scripts, which must not find a preview's token in the address.
  if (!reply && isBelow(`${BLOG_PATH}/preview`, url) && url.search)
    return Response.redirect(url.origin + url.pathname, 303);
  if (!reply) return offlinePage(url);
  // A copy of another kind of body would be held in memory, unread.
  const isHtml = reply.headers.get("content-type")?.startsWith("text/html");
  inBackground(event, noteVisit(url, isHtml ? reply.clone() : reply));
  return reply;
}

addEventListener("install", (event) => inBackground(event, keepNotice()));

addEventListener("fetch", (event) => {
  const { request } = event;
  const url = new URL(request.url);
  if (request.mode === "navigate") {
    // The browser's own guess at the next page is no visit.
    if (request.headers.has("sec-purpose")) return;
    const isBlog = isBelow(BLOG_PATH, url);
    const reply = isBlog && request.method === "GET" ? page(event, url) : undefined;
    if (navigator.onLine)
      inBackground(
        event,
        Promise.resolve(reply).then(() => checkKept(`${BLOG_PATH}/sitemap.xml`)),
      );
    if (request.method !== "GET") dropPrefetched();
    if (reply) event.respondWith(reply);
    // Online, a form goes past the worker, so that the zone sees where it really came from.
    else if (isBlog && !navigator.onLine) event.respondWith(sendOrHold(request));
  } else if (request.method === "GET" && isFile(url)) {
    // A stylesheet or a script of the blog asks for files too.
    const asker = new URL(request.referrer || url);
    if (!isBelow(BLOG_PATH, asker) && !isBelow("/_next", asker)) return;
    noteRequest(request);
    event.respondWith(fetch(request).catch(async () => (await fileAt(request.url)) ?? Response.error()));
  }
});

addEventListener("message", (event) => {
  const path = event.data?.[PREFETCH_MESSAGE];
  const next = path && new URL(path, location.origin);
  if (next && isBelow(BLOG_PATH, next)) inBackground(event, prefetch(next));
  const files = event.data?.[FILES_MESSAGE]?.filter((file) => isFile(new URL(file)));
  if (files) inBackground(event, noteFiles(new URL(event.source.url), files));
});
