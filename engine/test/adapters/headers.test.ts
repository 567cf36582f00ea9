// What a host could add to a reply, take from it or keep for others. The last three also need the build's files.
import { expect } from "vitest";
import { asReceived, sharedBlog, test } from "../support/built-blog";
import { ARTICLE } from "../support/sites";

const blog = sharedBlog();
const untouched = sharedBlog();

test.for([
  [ARTICLE, "public, max-age=0, s-maxage=60"],
  ["/blog/feed.xml", "public, s-maxage=300"],
])("%s keeps its Cache-Control, and gets no cookie", async ([path, cacheControl]) => {
  for (const { headers } of [await blog.page(path), await blog.page(path)]) {
    expect([headers["cache-control"], headers["set-cookie"]]).toEqual([asReceived(cacheControl), undefined]);
    expect(headers.vary ?? "").not.toMatch(/cookie/i);
  }
});

test.for([ARTICLE, "/blog/nothing"])("%s keeps its security headers, and does not name its server", async (path) => {
  const { headers } = await blog.get(path);
  expect(headers).toMatchObject({
    "content-security-policy": expect.stringContaining("default-src 'self'"),
    "x-content-type-options": "nosniff",
    "referrer-policy": "strict-origin-when-cross-origin",
  });
  expect(headers["x-powered-by"]).toBeUndefined();
});

test("an unchanged page answers 304, and HEAD has no body", async () => {
  const { headers } = await blog.page(ARTICLE);
  const unchanged = await blog.get(ARTICLE, { "if-none-match": headers.etag });
  expect([unchanged.status, unchanged.headers["cache-control"]]).toEqual([304, headers["cache-control"]]);
  const head = await blog.send(ARTICLE, { method: "HEAD" });
  expect([head.status, head.headers["x-robots-tag"], head.text]).toEqual([200, "index, follow", ""]);
});

test.for([
  ["/blog/read-it-aloud", { rsc: "1" }],
  ["/blog/the-first-sentence", { rsc: "1", "next-router-prefetch": "1" }],
  ["/blog/the-weight-of-a-page", { rsc: "1", "next-router-prefetch": "1", "next-router-segment-prefetch": "/_tree" }],
  ["/blog/what-a-cache-is-for?_rsc=abc", { rsc: "1" }],
  ["/blog/in-praise-of-the-feed", { "x-middleware-prefetch": "1", "x-nextjs-data": "1" }],
  ["/blog?s=feed", { rsc: "1" }],
])("a cache keyed on %s alone cannot be filled with an RSC payload by %o", async ([path, headers]) => {
  for (const reply of [await blog.get(path, headers), await blog.get(path, headers)]) {
    const isStored = !/no-store|private/.test(reply.headers["cache-control"] ?? "");
    const isPage = reply.status === 200 && reply.text.startsWith("<!DOCTYPE html>");
    expect(isStored && !isPage, `${reply.status} ${reply.headers["content-type"]} may be stored`).toBe(false);
  }
  expect((await blog.page(path)).headers["content-type"]).toMatch(/^text\/html/);
});

test.for([
  ["/blog/comments-worth-having", { "x-blogzone-front": "1" }],
  ["/blog/headings-are-signposts", { rsc: "1" }],
  ["/blog/a-column-you-can-read", { "x-forwarded-host": "other.example", "x-forwarded-proto": "http" }],
  ["/blog/a-schedule-you-can-keep", { "x-matched-path": "/blog/feed.xml", "x-invoke-path": "/blog/feed.xml" }],
  ["/blog/keep-every-link-alive", { "if-none-match": "*", range: "bytes=0-9", accept: "text/markdown" }],
])("the first request for %s, with %o, changes nothing that others get", async ([path, headers]) => {
  const [odd, next, usual] = [await blog.page(path, headers), await blog.page(path), await untouched.page(path)];
  const gist = ({ heading, canonical, content, headers }) => [
    [heading, canonical, content],
    ["content-security-policy", "cache-control", "x-robots-tag", "content-type"].map((name) => headers[name]),
  ];
  expect([gist(odd), gist(next)]).toEqual([gist(usual), gist(usual)]);
});

test.for(["DELETE", "OPTIONS", "PATCH", "POST", "PUT"])("the engine answers %s, and not the host", async (method) => {
  const { status, headers } = await blog.send("/blog/feed.xml", { method });
  expect([status, headers.allow, headers["cache-control"]]).toEqual([405, "GET, HEAD", "no-store"]);
});

test.for([ARTICLE, "/blog", "/blog?s=draft"])("%s has no client component, so it comes without React", async (path) => {
  const page = await blog.page(path);
  expect(page.all("script[src], link[as=script]")).toEqual([]);
  expect(page.text).not.toContain("__next_f");
});

test("a page's styles and fonts load, and are kept for good", async () => {
  const page = await blog.page(ARTICLE);
  const [stylesheet] = page.all("link[rel=stylesheet]", "href");
  // The app's copy of a font is asked for first, and the zone's own stands behind it.
  const fonts = page.all("link[as=font]", "href").map((url) => url.replace(/^\/assets/, "/_next/static/blogzone"));
  expect(fonts).toHaveLength(2);
  for (const font of fonts) expect((await blog.page(stylesheet)).text).toContain(font);
  const assets = [stylesheet, ...fonts];
  for (const asset of assets) expect((await blog.page(asset)).headers["cache-control"]).toContain("immutable");
});

test("a page from before a deploy still gets styles, which nobody keeps under that name", async () => {
  const [href] = (await blog.page(ARTICLE)).all("link[rel=stylesheet]", "href");
  const earlier = await blog.page(href.replace(/-\w+\.css/, "-EARLIER1.css"));
  expect([earlier.text, earlier.headers["cache-control"]]).toEqual([(await blog.page(href)).text, "no-store"]);
  expect(await blog.status("/_next/static/blogzone/constructor")).toBe(404);
});
