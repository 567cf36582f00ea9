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

/** Today's app, with files of its own that the worker does not keep, and a slow route of its server. */
export const RELEASE_WITH_FILES = {
  files: {
    "/terms.html": { type: "text/html", body: "<h1>Terms</h1>" },
    "/handbook/": { type: "text/html", body: "<h1>Handbook</h1>" },
    "/prices.pdf": { type: "application/pdf", body: "%PDF-1.4" },
    "/api/sign-in": { type: "text/html", body: "<h1>Signed in</h1>", isSlow: true },
  },
};

/** The app is up, and its zone is not. */
export const ZONE_DOWN = { isLost: (path) => /^\/(blog|_next)/.test(path) };
/** The device believes that it is online. */
export const UNREACHABLE = { isLost: () => true };
export const SILENT = { isSilent: true };

/** With the headers that decide what a browser may fetch and keep. */
export const AS_DEPLOYED = { passesOn: ["cache-control", "content-security-policy"] };

/** A release whose lazy chunk is missing for good. */
export const BROKEN_RELEASE = { path: (path) => path.replace("/dashboard-", "/gone-") };

export const test = base.extend({
  async host({ site }, use) {
    let release = {};
    const requests = [];
    const server = createServer(async (request, response) => {
      requests.push(request.url);
      if (request.method === "HEAD") response.on("finish", () => server.emit("probed"));
      if (release.isSilent) return;
      await release.before?.(request);
      if (release.isLost?.(request.url)) return void response.destroy();
      const file = release.files?.[request.url];
      if (file) {
        // So slow that the worker loses patience, and asks whether the server answers at all.
        if (file.isSlow) await once(server, "probed");
        return void response.writeHead(file.status ?? 200, { "content-type": file.type }).end(file.body);
      }
      try {
        const reply = await fetch(site.url + (release.path?.(request.url) ?? request.url), { redirect: "manual" });
        const type = reply.headers.get("content-type") ?? "";
        const bytes = Buffer.from(await reply.arrayBuffer());
        const edit = /html|javascript/.test(type) && release.body;
        const caching = (/font/.test(type) && reply.headers.get("cache-control")) || "no-cache";
        const passedOn = [...reply.headers].filter(([name]) => release.passesOn?.includes(name));
        response.writeHead(reply.status, {
          "content-type": type,
          "cache-control": caching,
          ...Object.fromEntries(passedOn),
        });
        response.end(edit ? edit(request.url.split("?")[0], bytes.toString()) : bytes);
      } catch {
        response.destroy();
      }
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    await use({
      url: `http://127.0.0.1:${server.address().port}`,
      requests,
      serve: (earlier) => (release = earlier),
      deploy: () => (release = {}),
    });
    server.close();
    server.closeAllConnections();
  },
});

export async function installWorker(page, url) {
  await page.goto(url);
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
}
