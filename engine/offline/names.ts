// What the zone and its part of the service worker agree on.

/** Among the assets. Each site's public/sw-blog.js names it, so it never changes. */
export const WORKER_FILE = "worker.js";
/** Likewise, each app's index.html names it. */
export const LINKS_FILE = "links.js";
/** With `?at=<a path of the blog>`, it is in that path's language. */
export const NOTICE_PATH = "/_next/static/blogzone/offline.html";

/** The attribute of a script that only a public post has. */
export const MAY_BE_KEPT = "data-keep-offline";

/** The key of that script's message, whose value lists the files that the page has loaded. */
export const FILES_MESSAGE = "blogzoneFiles";

/** The attribute of what the notice says only when it holds a form. */
export const UNSENT_NOTE = "data-unsent";

/** The key of a page's message, whose value is a path that the reader is about to open. */
export const PREFETCH_MESSAGE = "blogzonePrefetch";
/** How long that page is held. So it is never much older than a fresh request's would be. */
export const HOLD_MS = 10_000;
