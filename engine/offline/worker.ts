// The blog's part of the app's service worker, which spa/public/sw-blog.js imports from the zone.
// The network answers every request. What was kept is only for when it cannot be reached.
import { fileAt } from "./copies";
import { isFile, noteRequest } from "./files";
import { FILES_MESSAGE } from "./names";
import { checkDaily, keepNotice, noteFiles, noteVisit, offlinePage } from "./pages";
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
  message: Extendable & { data?: { [FILES_MESSAGE]?: string[] }; source: { url: string } };
}
declare function addEventListener<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): void;

const isBelow = (path: string, { origin, pathname }: URL): boolean =>
  origin === location.origin && `${pathname}/`.startsWith(`${path}/`);

/** A full disk or a lost connection costs a copy, and must cost neither the page nor the app's worker. */
const inBackground = (event: Extendable, work: Promise<unknown>): void =>
  event.waitUntil(work.catch((error) => console.warn("The blog could not be kept for offline reading.", error)));

async function page(event: Events["fetch"], url: URL): Promise<Response> {
  // After Back, the browser's own cache would answer with a stale page. Any option resets the referrer.
  const reply = await fetch(event.request, { cache: "no-cache", referrer: event.request.referrer }).catch(
    () => undefined,
  );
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
    if (navigator.onLine) inBackground(event, checkDaily());
    if (!isBelow(BLOG_PATH, url)) return;
    if (request.method === "GET") event.respondWith(page(event, url));
    // Online, a form goes past the worker, so that the zone sees where it really came from.
    else if (!navigator.onLine) event.respondWith(sendOrHold(request));
  } else if (request.method === "GET" && isFile(url)) {
    // A stylesheet or a script of the blog asks for files too.
    const asker = new URL(request.referrer || url);
    if (!isBelow(BLOG_PATH, asker) && !isBelow("/_next", asker)) return;
    noteRequest(request);
    event.respondWith(fetch(request).catch(async () => (await fileAt(request.url)) ?? Response.error()));
  }
});

addEventListener("message", (event) => {
  const files = event.data?.[FILES_MESSAGE]?.filter((file) => isFile(new URL(file)));
  if (files) inBackground(event, noteFiles(new URL(event.source.url), files));
});
