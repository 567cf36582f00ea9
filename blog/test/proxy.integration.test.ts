// The front as Vercel runs it: proxy.ts, with none of our server around Next.
import { createRequire } from "node:module";
import { join } from "node:path";
import { signWebhook } from "@blogzone/testing/signatures";
import { startWordPress } from "@blogzone/testing/wordpress";
import { startZone } from "@blogzone/testing/zone";
import { afterAll, beforeAll, expect, test } from "vitest";
import { SECRET, SITE } from "./support/blog";
import { save } from "./support/changes";
import { send } from "./support/reply";
import { awkwardSite, CONFIDENTIAL } from "./support/sites";

const NEXT_START = [
  createRequire(import.meta.url).resolve("next/dist/bin/next"),
  "start",
  join(import.meta.dirname, ".."),
  "-H",
  "127.0.0.1",
];
const site = awkwardSite();
let wordpress;
let zone;
const start = (siteUrl) =>
  startZone({ WP_BASE_URL: wordpress.url, PUBLIC_SITE_URL: siteUrl, BLOG_SECRET: SECRET, NO_COLOR: "1" }, NEXT_START);
const get = (path, options?) => send(zone.url, path, options);

beforeAll(async () => {
  wordpress = await startWordPress({ site });
  zone = await start(SITE);
});
afterAll(() => Promise.all([zone?.stop(), wordpress?.close()]));

test("a page has its headers, and is HTML even when a payload is asked for", async () => {
  const page = await get("/blog/from-draft-to-published", { headers: { rsc: "1" } });
  expect([page.status, page.canonical]).toEqual([200, `${SITE}/blog/from-draft-to-published`]);
  expect(page.headers).toMatchObject({
    "cache-control": "public, max-age=0, s-maxage=60, stale-while-revalidate=120",
    "x-robots-tag": "index, follow",
  });
  expect((await get("/blog/from-draft-to-published", { headers: { "if-none-match": page.headers.etag } })).status).toBe(
    304,
  );
});

test("another spelling gets one 308, which names no host", async () => {
  const { status, headers } = await get("/blog/2020/01/From-Draft-To-Published/?a=1");
  expect([status, headers.location]).toEqual([308, "/blog/from-draft-to-published?a=1"]);
});

test("a 404 reads without JavaScript", async () => {
  const page = await get("/blog/nothing-here");
  expect([page.status, page.heading, page.headers["cache-control"]]).toEqual([404, "Page not found", "no-store"]);
});

test("search and the sitemap answer", async () => {
  expect((await get("/blog?s=draft")).listed).toContain("/blog/from-draft-to-published");
  expect((await get("/blog/sitemap.xml")).all("url > loc")).toContain(`${SITE}/blog/from-draft-to-published`);
});

test("a form is answered with a page, or with its cookie", async () => {
  const { id, password } = site.post("members-only");
  const unlock = (typed) =>
    get("/blog/api/unlock", {
      method: "POST",
      headers: { origin: SITE },
      body: String(new URLSearchParams({ post: id, password: typed })),
    });
  const refused = await unlock("wrong");
  expect([refused.status, refused.all("main form", "action")]).toEqual([403, ["/blog/api/unlock"]]);
  const { headers } = await unlock(password);
  const opened = await get(headers.location, { headers: { cookie: headers["set-cookie"][0].split(";")[0] } });
  expect(opened.content).toContain(CONFIDENTIAL);
});

test("a webhook refreshes the page", async () => {
  const post = site.addPost({ title: "Before", slug: "edited" });
  expect((await get("/blog/edited")).heading).toBe("Before");
  expect((await get("/blog/api/revalidate", signWebhook(SECRET, [save(site, post, { title: "After" })]))).status).toBe(
    200,
  );
  expect((await get("/blog/edited")).heading).toBe("After");
});

test("no page outlives a change of settings, and one never seen is a 503 in an outage", async () => {
  await get("/blog");
  await zone.stop();
  zone = await start("https://other.example.com");
  expect((await get("/blog")).canonical).toBe("https://other.example.com/blog");
  await wordpress.fault("500");
  const page = await get("/blog/never-seen");
  expect([page.status, page.heading, page.headers["retry-after"]]).toEqual([503, "Back in a moment", "30"]);
});
