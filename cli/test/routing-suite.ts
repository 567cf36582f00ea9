import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { localCertificate } from "../local/certificate";
import { layout } from "../local/layout";
import { withMainHost } from "../routing/main-domain";
import { directoryOf, FRONTS, projectConfig } from "./fronts";
import { ask, serve } from "./http";

vi.setConfig({ testTimeout: 60_000, hookTimeout: 60_000 });

const SHELL = `<!doctype html><div id="root"></div>${"<!-- shell -->".repeat(200)}`;
const PUBLIC = "public, max-age=0, s-maxage=60";
const SPA = {
  "secret.txt": "outside the root",
  "dist/index.html": SHELL,
  "dist/sw.js": "// worker",
  "dist/manifest.webmanifest": "{}",
  "dist/assets/app-1a2b.js": "console.log(1);".repeat(200),
  "dist/press kit/é.png": "0123456789",
  "dist/about.html": "About us",
  "dist/.well-known/security.txt": "Contact: /",
};

/** Answers with what it was asked. `?status=` and `?reply-<header>=` shape the reply. */
function echo(name) {
  let count = 0;
  return async (request, response) => {
    const query = new URL(request.url, "http://zone").searchParams;
    const body = String(Buffer.concat(await request.toArray()));
    response.statusCode = Number(query.get("status") ?? 200);
    response.setHeader("content-type", "application/json");
    for (const key of query.keys()) if (key.startsWith("reply-")) response.setHeader(key.slice(6), query.getAll(key));
    const { url, method, headers } = request;
    response.end(JSON.stringify({ name, count: ++count, url, method, headers, body, padding: "x".repeat(2000) }));
  };
}

const shaped = (path, parameters) => `${path}?${new URLSearchParams(parameters)}`;

/** What the gateway and nginx must both make of vercel.json. */
export function testRouting(kind: keyof typeof FRONTS) {
  let files, zone, front;
  const start = (vercelJson, zoneUrl = zone.url) =>
    FRONTS[kind]({ vercelJson, root: join(files.dir, "dist"), zone: zoneUrl });
  const get = (path, options) => ask(front.url, path, options);
  const seen = async (path, options) => JSON.parse((await get(path, options)).text);

  beforeAll(async () => {
    files = directoryOf(SPA);
    zone = await serve(echo("blog"));
    front = await start(layout.vercelJson);
  });
  afterAll(async () => {
    await front?.close();
    await zone.close();
    files.remove();
  });

  test.each([
    "/blog",
    "/blog/",
    "/blog?s=a+b%26c",
    "/blog/hello",
    "/blog/2020/01/02/Old-Slug/?utm=1",
    "/blog/sitemap.xml",
    "/blog/%D0%BC%D0%B8%D1%80",
    "/blog/a%2Fb%3Fc%20d+e",
    "/blog//twice",
    "/blog/$1$host",
    "/_next/static/chunks/a.js",
    "/_next/static/a.mjs",
    "/_next/image?url=https%3A%2F%2Fcms.example%2Fa.png&w=640&q=75",
  ])("forwards %s as it is", async (path) => {
    expect(await seen(path)).toMatchObject({ name: "blog", url: path });
  });

  test("once the main domain is named, marks the blog noindex on any other", async () => {
    const named = directoryOf({ "vercel.json": withMainHost(readFileSync(layout.vercelJson, "utf8"), "example.com") });
    const other = await start(join(named.dir, "vercel.json"));
    onTestFinished(() => other.close().then(named.remove));
    const path = shaped("/blog/a", { "reply-x-robots-tag": "index", "reply-cache-control": "public, s-maxage=60" });
    const hosts = ["example.com", "staging.example.com", "example.com:443", "localhost:3000", "example.com.test"];
    const marks = [];
    for (const host of hosts) marks.push((await ask(other.url, path, { headers: { host } })).headers["x-robots-tag"]);
    expect(marks).toEqual(["index", "noindex", "index", "index", "noindex"]);
  });

  test.each([
    "/",
    "/index.html",
    "/dashboard",
    "/blogroll",
    "/blog.old",
    "/BLOG",
    "/a/blog",
    "/people/a.b",
    "/x?y=z.js",
  ])("gives %s to the SPA, with its security headers", async (path) => {
    const { status, text, headers } = await get(path);
    expect({ status, text }).toEqual({ status: 200, text: SHELL });
    expect(headers["content-type"]).toMatch(/^text\/html/);
    expect(headers["content-security-policy"]).toMatch(/^default-src 'self';/);
    expect(headers["x-content-type-options"]).toBe("nosniff");
    expect(headers["cache-control"]).toBe("public, max-age=0, must-revalidate");
  });

  test("serves files: hashed ones for good, the others until they change", async () => {
    expect((await get("/assets/app-1a2b.js")).headers["cache-control"]).toBe("public, max-age=31536000, immutable");
    const worker = await get("/sw.js");
    expect(worker.headers["cache-control"]).toBe("public, max-age=0, must-revalidate");
    expect((await get("/sw.js", { headers: { "if-none-match": worker.headers.etag } })).status).toBe(304);
    expect((await get("/manifest.webmanifest")).headers["content-type"]).toMatch(/^application\/manifest\+json/);
    expect((await get("/.well-known/security.txt")).text).toBe("Contact: /");
    expect(await get("/press%20kit/%C3%A9.png", { headers: { range: "bytes=2-4" } })).toMatchObject({
      status: 206,
      text: "234",
    });
    expect((await get("/dashboard", { method: "POST" })).status).toBe(405);
  });

  test.each(["/assets/gone-9z.js", "/assets/gone", "/workbox-old.js", "/icons/gone.png", "/.well-known/gone"])(
    "answers the missing file %s with a 404 that is not cached",
    async (path) => {
      const { status, headers, text } = await get(path);
      expect([status, headers["cache-control"]]).toEqual([404, "no-store"]);
      expect(headers["content-type"]).toMatch(/^text\/html/);
      expect(text).toContain("Not found");
    },
  );

  test.each(["/../secret.txt", "/%2e%2e/secret.txt", "/assets/..%2f..%2fsecret.txt", "/blog/../x", "/blog/%2E/x"])(
    "refuses %s",
    async (path) => expect((await get(path)).status).toBe(400),
  );

  test.each([
    ["/dashboard/", "/dashboard"],
    ["/a/b///?q=1&r=%2F", "/a/b?q=1&r=%2F"],
    ["/blogroll/", "/blogroll"],
    ["/%C3%A9%0D%0A+/", "/%C3%A9%0D%0A+"],
    ["/x/", "/x"],
  ])("redirects %s to %s", async (path, location) => {
    expect(await get(path)).toMatchObject({ status: 308, headers: { location } });
  });

  test("never redirects to another host", async () => {
    const piece = fc.constantFrom("/", "//", "\\", "%2F", "%5C", "%09", "other.example", "@", "http:", "a");
    const paths = fc.array(piece, { maxLength: 5 }).map((pieces) => `/${pieces.join("")}/`);
    const property = fc.asyncProperty(paths, async (path) => {
      const { location = "/" } = (await get(path)).headers;
      expect(new URL(location, front.url).origin).toBe(front.url);
    });
    await fc.assert(property, { seed: 1, examples: [["//other.example/"], ["/\\other.example/"]] });
  });

  test("sends a signed-in visitor from / to /dashboard, and no one else", async () => {
    expect(await get("/?from=mail", { headers: { cookie: "theme=dark; signed_in=1" } })).toMatchObject({
      status: 307,
      headers: { location: "/dashboard?from=mail" },
    });
    for (const cookie of ["not_signed_in=1", "a=signed_in=1", "signed_in="]) {
      expect((await get("/", { headers: { cookie } })).status).toBe(200);
    }
    for (const path of ["/index.html", "/blog"]) {
      expect((await get(path, { headers: { cookie: "signed_in=1" } })).status).toBe(200);
    }
  });

  test("tells the zone who asked, and passes a form on", async () => {
    const headers = { host: "example.com", "x-forwarded-for": "203.0.113.9", "x-forwarded-host": "other.example" };
    expect(await seen("/blog/api/comments", { method: "POST", body: "comment=h%C3%A9", headers })).toMatchObject({
      method: "POST",
      body: "comment=h%C3%A9",
      headers: {
        host: new URL(zone.url).host,
        "x-forwarded-for": "203.0.113.9, 127.0.0.1",
        "x-forwarded-host": "example.com",
        "x-forwarded-proto": "http",
      },
    });
  });

  test.each([200, 303, 404, 503])("leaves the zone's %i and its headers alone", async (status) => {
    const path = shaped("/blog/a", [
      ["status", status],
      ["reply-location", "/blog/b"],
      ["reply-cache-control", "private, no-store"],
      ["reply-content-security-policy", "default-src 'none'"],
      ["reply-set-cookie", "a=1"],
      ["reply-set-cookie", "b=2"],
    ]);
    const reply = await get(path);
    expect(reply.status).toBe(status);
    expect(JSON.parse(reply.text).name).toBe("blog");
    expect(reply.headers).toMatchObject({
      location: "/blog/b",
      "cache-control": "private, no-store",
      "content-security-policy": "default-src 'none'",
      "set-cookie": ["a=1", "b=2"],
    });
    expect(reply.headers).not.toHaveProperty("x-frame-options");
  });

  test.each(["/", "/assets/app-1a2b.js", "/blog/a"])("compresses %s for those who ask", async (path) => {
    const packed = await get(path, { headers: { "accept-encoding": "gzip" } });
    expect(packed.headers).toMatchObject({ "content-encoding": "gzip", vary: "Accept-Encoding" });
    expect(packed.size).toBeLessThan(packed.text.length / 3);
    expect((await get(path)).headers).not.toHaveProperty("content-encoding");
  });

  test.each([
    ["a private page", { "reply-cache-control": "private, no-store" }],
    ["a reply that sets a cookie", { "reply-cache-control": PUBLIC, "reply-set-cookie": "a=1" }],
    ["an RSC payload", { "reply-cache-control": PUBLIC, "reply-content-type": "text/x-component" }],
    ["a 404", { "reply-cache-control": PUBLIC, status: 404 }],
    ["a 500", { "reply-cache-control": PUBLIC, status: 500 }],
    ["a reply to an RSC request", { "reply-cache-control": PUBLIC, rsc: 1 }, { rsc: "1" }],
    ["a reply to credentials", { "reply-cache-control": PUBLIC, auth: 1 }, { authorization: "Basic YTpi" }],
  ])("never hands %s to the next reader", async (_, parameters, headers = {}) => {
    const path = shaped("/blog/kept", parameters);
    const first = await seen(path, { headers });
    expect((await seen(path)).count).toBe(first.count + 1);
  });

  test(kind === "nginx" ? "caches a public page, signed in or not" : "asks the zone each time", async () => {
    const path = shaped("/blog/public", { "reply-cache-control": PUBLIC });
    const { count } = await seen(path);
    // However slow this machine is, the second reader comes in time.
    if (kind === "nginx") await front.elapse(-3600);
    const second = await get(path, { headers: { cookie: "signed_in=1" } });
    expect(JSON.parse(second.text).count).toBe(kind === "nginx" ? count : count + 1);
    expect(second.headers["cache-control"]).toBe(PUBLIC);
  });

  test("shows a changed page, and drops a removed one, when its time is up", async () => {
    let page = [200, "old"];
    const changing = await serve((_, response) => {
      response.writeHead(page[0], { "cache-control": PUBLIC }).end(page[1]);
    });
    const own = await start(layout.vercelJson, changing.url);
    onTestFinished(() => own.close().then(changing.close));
    for (page of [page, [200, "new"], [404, "gone"]]) {
      expect(await ask(own.url, "/blog/a")).toMatchObject({ status: page[0], text: page[1] });
      if (kind === "nginx") await own.elapse(3);
    }
  });

  test("serves over TLS, and tells the zone so", async () => {
    const certificate = await localCertificate(files.dir);
    const paths = { cert: join(files.dir, "https/cert.pem"), key: join(files.dir, "https/key.pem") };
    const own = await FRONTS[kind]({
      vercelJson: layout.vercelJson,
      root: files.dir,
      zone: zone.url,
      certificate: kind === "nginx" ? paths : certificate,
    });
    onTestFinished(own.close);
    const { text } = await ask(own.url, "/blog", { ca: certificate.cert });
    expect(JSON.parse(text).headers["x-forwarded-proto"]).toBe("https");
    expect(await localCertificate(files.dir)).toEqual(certificate);
  });

  test("answers 502 for the blog alone while the zone is down", async () => {
    const brief = await serve(echo("blog"));
    const own = await start(layout.vercelJson, brief.url);
    try {
      expect((await ask(own.url, "/blog")).status).toBe(200);
      await brief.close();
      for (const [path, method] of [["/blog"], ["/blog/feed.xml"], ["/blog/api/comments", "POST"]]) {
        const { status, headers, text } = await ask(own.url, path, { method });
        expect([status, headers["cache-control"], headers["retry-after"]]).toEqual([502, "no-store", "5"]);
        expect(headers["content-type"]).toBe("text/html; charset=utf-8");
        expect(text).toContain("Please try again");
      }
      expect((await ask(own.url, "/dashboard")).text).toBe(SHELL);
      const back = await serve(echo("blog"), Number(new URL(brief.url).port));
      expect((await ask(own.url, "/blog").finally(back.close)).status).toBe(200);
    } finally {
      await own.close();
    }
  });

  describe("with a team's own rules", () => {
    let docs, edited, own;
    const get = (path, headers) => ask(own.url, path, { headers });

    beforeAll(async () => {
      docs = await serve(echo("docs"));
      const config = projectConfig();
      config.cleanUrls = true;
      config.redirects.push(
        { source: "/old/:rest(.*)", destination: "/:rest", statusCode: 301 },
        { source: "/shop", destination: "https://shop.example/?ref=site#top", permanent: false },
        { source: "/home", has: [{ type: "header", key: "X-Lang", value: "(?<lang>fr|de)" }], destination: "/:lang" },
        { source: "/find", has: [{ type: "query", key: "q" }], destination: "/search/:q" },
        { source: "/(.*)", has: [{ type: "host", value: { pre: "www." } }], destination: "https://example.com/$1" },
        {
          source: "/account",
          missing: [{ type: "cookie", key: "my-id", value: { inc: ["a", "b"] } }],
          destination: "/in",
        },
      );
      config.headers.push({
        source: "/docs/(.*)",
        headers: [
          { key: "Cache-Control", value: "no-cache" },
          { key: "X-Price", value: 'a "b" \\ $host; }' },
        ],
      });
      config.rewrites.splice(-1, 1, { source: "/(.*)", destination: "/index" });
      config.rewrites.unshift(
        { source: "/sitemap.xml", destination: "/blog/sitemap.xml" },
        { source: "/blog/:rest(.*)", has: [{ type: "cookie", key: "canary" }], destination: `${docs.url}/blog/:rest` },
        { source: "/company", destination: "/about" },
        { source: "/docs/:rest(.*)", destination: `${docs.url}/v2/:rest?via=site` },
      );
      edited = directoryOf({ "vercel.json": JSON.stringify(config).replaceAll("blog-zone.example", "linked.example") });
      own = await start(join(edited.dir, "vercel.json"));
    });
    afterAll(async () => {
      await own?.close();
      await docs.close();
      edited.remove();
    });

    test.each([
      ["/old/a?b=1", {}, 301, "/a?b=1"],
      ["/old//other.example", {}, 301, "/other.example"],
      ["/shop?a=1", {}, 307, "https://shop.example/?ref=site&a=1#top"],
      ["/home", { "x-lang": "fr" }, 308, "/fr"],
      ["/home", { "x-lang": "french" }, 200, undefined],
      ["/find?a=1&q=cats", {}, 308, "/search/cats?a=1&q=cats"],
      ["/find?faq=1", {}, 200, undefined],
      ["/a", { host: "www.example.com:8080" }, 308, "https://example.com/a"],
      ["/account", {}, 308, "/in"],
      ["/account", { cookie: "my-id=ab" }, 308, "/in"],
      ["/account", { cookie: "my-id=b" }, 200, undefined],
      ["/about.html", {}, 308, "/about"],
    ])("%s with %j gets %i %s", async (path, headers, status, location) => {
      const reply = await get(path, headers);
      expect([reply.status, reply.headers.location]).toEqual([status, location]);
    });

    test("rewrites to files, to the blog wherever it is linked, and to other origins", async () => {
      expect((await get("/about")).text).toBe("About us");
      expect((await get("/company")).text).toBe("About us");
      expect((await get("/dashboard")).text).toBe(SHELL);
      expect(JSON.parse((await get("/sitemap.xml")).text)).toMatchObject({ name: "blog", url: "/blog/sitemap.xml" });
      expect(JSON.parse((await get("/docs/a?b")).text)).toMatchObject({ name: "docs", url: "/v2/a?via=site&b" });
    });

    test("keeps a canary zone's pages to the readers with its cookie", async () => {
      const path = shaped("/blog/canary", { "reply-cache-control": PUBLIC });
      const names = [];
      for (const cookie of ["canary=1", "", "canary=1"])
        names.push(JSON.parse((await get(path, { cookie })).text).name);
      expect(names).toEqual(["docs", "blog", "docs"]);
    });

    test("puts vercel.json's headers, as text, in place of the upstream's", async () => {
      const { headers } = await get("/docs/a?reply-cache-control=max-age=9");
      expect(headers).toMatchObject({ "cache-control": "no-cache", "x-price": 'a "b" \\ $host; }' });
    });
  });
}
