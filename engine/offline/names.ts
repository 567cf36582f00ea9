// What the zone and its part of the service worker agree on.

/** Among the assets. Each site's public/sw-blog.js names it, so it never changes. */
export const WORKER_FILE = "worker.js";
/** With `?at=<a path of the blog>`, it is in that path's language. */
export const NOTICE_PATH = "/_next/static/blogzone/offline.html";

/** The attribute of a script that only a public post has. */
export const MAY_BE_KEPT = "data-keep-offline";

/** The key of that script's message, whose value lists the files that the page has loaded. */
export const FILES_MESSAGE = "blogzoneFiles";

/** The attribute of what the notice says only when it holds a form. */
export const UNSENT_NOTE = "data-unsent";
