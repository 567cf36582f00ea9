// Stands in front of the site and serves an earlier release of the SPA, made from today's, until `deploy()`.
import { once } from "node:events";
import { createServer } from "node:http";
import { test as base } from "./reader-fixtures";

const otherRevisions = (worker) => worker.replaceAll('revision:"', 'revision:"old');

/** The same app, with other names for its scripts. */
export const PREVIOUS_RELEASE = {
  path: (path) => path.replace(".old.js", ".js"),
  body: (_, text) => otherRevisions(text.replace(/\b((?:index|dashboard)-[\w-]{8})\.js/g, "$1.old.js")),
};

const withoutDenylist = (worker) => otherRevisions(worker.replace(/denylist:\[.*\]/, "denylist:[]"));

/** Today's app, from before vercel.json named the zone. */
export const RELEASE_WITHOUT_ZONE = { body: (path, text) => (path === "/sw.js" ? withoutDenylist(text) : text) };

/** From before the blog: Workbox answers every navigation with a shell that has none of our code. */
export const RELEASE_WITHOUT_BLOG = {
  body(path, text) {
    if (path === "/sw.js") return withoutDenylist(text).replace('importScripts("sw-blog.js")', "0");
    if (path !== "/" && path !== "/index.html") return text;
    return '<!doctype html><h1>Old app</h1><input aria-label="Note"><script src="/registerSW.js"></script>';
  },
};

/** A release whose lazy chunk is missing for good. */
export const BROKEN_RELEASE = { path: (path) => path.replace("/dashboard-", "/gone-") };

export const test = base.extend({
  async host({ site }, use) {
    let release = {};
    const server = createServer(async (request, response) => {
      try {
        const reply = await fetch(site.url + (release.path?.(request.url) ?? request.url), { redirect: "manual" });
        const type = reply.headers.get("content-type") ?? "";
        const bytes = Buffer.from(await reply.arrayBuffer());
        const edit = /html|javascript/.test(type) && release.body;
        response.writeHead(reply.status, { "content-type": type, "cache-control": "no-cache" });
        response.end(edit ? edit(request.url.split("?")[0], bytes.toString()) : bytes);
      } catch {
        response.destroy();
      }
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    await use({
      url: `http://127.0.0.1:${server.address().port}`,
      serve: (earlier) => (release = earlier),
      deploy: () => (release = {}),
    });
    server.close();
    server.closeAllConnections();
  },
});
