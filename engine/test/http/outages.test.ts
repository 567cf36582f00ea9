import { signWebhook } from "@blogzone/testing/signatures";
import { OUTAGES } from "@blogzone/testing/wordpress";
import { describe, expect } from "vitest";
import { save } from "../support/changes";
import { wait } from "../support/clock";
import { type Blog, SECRET, test } from "../support/instance-blog";
import { startWordPress } from "../support/network";
import { ARTICLE } from "../support/sites";

const SEEN = ["/blog", ARTICLE, "/blog/tag/habits", "/blog/feed.xml", "/blog/sitemap.xml"];
const UNSEEN = ["/blog/about", "/blog/nothing"];
const LISTS = ["/blog/page/2", "/blog/category/design", "/blog/2026", "/blog/tag/speed/feed.xml", "/blog?s=cache"];

/** What a reader gets from each page: for HTML the words, and for XML all of it. */
async function read(blog: Blog, paths: string[]): Promise<string[]> {
  const pages = await Promise.all(paths.map((path) => blog.page(path)));
  return pages.map((page) => page.all("main")[0] ?? page.text);
}

/** Ends the outage. Once the zone has stopped backing off, a reader's visit has it read the pages again. */
async function recover(blog: Blog, paths: string[] = []) {
  await blog.wordpress.fault("none");
  await wait(10);
  for (const path of paths) await blog.get(path);
  await wait(10);
}

async function expectUnavailable(blog: Blog, path: string) {
  const reply = await blog.get(path);
  expect(reply.status, path).toBe(503);
  expect(Number(reply.headers["retry-after"])).toBeGreaterThan(0);
  expect(reply.headers["cache-control"]).toContain("no-store");
  expect(reply.headers["x-robots-tag"] ?? "").not.toMatch(/\bindex/);
  return reply;
}

describe("when WordPress fails", () => {
  test.for(OUTAGES)(
    "with %s, old pages and all lists stay, unread posts are 503, and all recovers",
    async (outage, { start }) => {
      const blog = await start({ env: { BLOG_REVALIDATE_SECONDS: "2" } });
      const before = await read(blog, SEEN);
      await blog.wordpress.fault(outage);

      for (const reply of await Promise.all(UNSEEN.map((path) => expectUnavailable(blog, path)))) {
        expect(reply.heading).toBe("Back in a moment");
      }
      for (const path of LISTS) await blog.page(path);
      await wait(2.1);
      expect(await read(blog, SEEN), "past their time").toEqual(before);

      const health = await blog.get("/blog/api/health");
      expect([health.status, health.json.status, health.json.wordpress.ok]).toEqual([503, "degraded", false]);
      const { cause, fix } = health.json.wordpress;
      expect([cause, fix]).toEqual([expect.stringMatching(/\w+ \w+/), expect.stringMatching(/\w+ \w+/)]);
      const lines = blog.zone.logs().trim().split("\n");
      expect(lines.filter((line) => line.includes(cause) && line.includes(fix))).toHaveLength(1);
      expect(lines.length, blog.zone.logs()).toBeLessThan(10);
      expect(health.text + blog.zone.logs()).not.toContain(SECRET);

      const post = blog.site.post("the-first-sentence");
      const webhook = signWebhook(SECRET, [{ type: "site" }, save(blog.site, post, { title: "Edited meanwhile" })]);
      expect((await blog.deliver(webhook)).status).toBe(200);
      expect(await read(blog, SEEN), "after a webhook").toEqual(before);

      await blog.restart();
      expect(await read(blog, SEEN), "after a restart").toEqual(before);

      await recover(blog, ["/blog"]);
      expect(await blog.status("/blog/about")).toBe(200);
      expect((await blog.page("/blog")).text).toContain("Edited meanwhile");
      expect(await blog.status("/blog/api/health")).toBe(200);
    },
  );

  test("from the start, the zone starts, and recovers by itself", async ({ start }) => {
    const wordpress = await startWordPress();
    await wordpress.fault("down");
    const blog = await start({}, wordpress);
    const files = ["sitemap.xml", "feed.xml", "llms.txt", "read-it-aloud.md", "api/posts"].map(
      (file) => `/blog/${file}`,
    );
    for (const path of ["/blog", ...files]) await expectUnavailable(blog, path);
    await recover(blog);
    for (const path of ["/blog", ...files]) expect(await blog.status(path)).toBe(200);
  });

  test("an unpublished post stays gone after a restart", async ({ start }) => {
    const blog = await start();
    const paths = ["/blog/read-it-aloud", "/blog/read-it-aloud.md", "/blog/the-first-sentence"];
    for (const path of paths) await blog.page(path);
    await blog.notify(save(blog.site, blog.site.post("read-it-aloud"), { status: "draft" }));
    await blog.wordpress.fault("down");
    // This one is withdrawn while WordPress cannot be asked.
    await blog.deliver(
      signWebhook(SECRET, [save(blog.site, blog.site.post("the-first-sentence"), { status: "trash" })]),
    );
    await blog.restart();
    expect(await Promise.all(paths.map((path) => blog.status(path)))).toEqual([404, 503, 404]);
    await recover(blog);
    for (const path of paths) expect(await blog.status(path)).toBe(404);
  });

  test.for([
    ["comments fail", "500", /\/comments/],
    ["comments hang", "hang", /\/comments/],
  ])("and only %s, the post is served, and later made whole", async ([, fault, only], { start }) => {
    const blog = await start({ env: { BLOG_REVALIDATE_SECONDS: "2" } });
    const parts = async () => (await blog.page(ARTICLE)).all(".comment, .related, a[rel=prev]").length;
    await blog.wordpress.fault(fault, only);
    expect((await blog.page(ARTICLE)).content).toContain("Press the button");
    expect(await parts()).toBeLessThan(4);
    expect((await blog.page("/blog/read-it-aloud")).heading).toBe("Read it aloud");
    await recover(blog, [ARTICLE]);
    expect(await parts()).toBe(4);
  });

  test("part-way through a sitemap, it is never served short", async ({ start }) => {
    const blog = await start({ posts: 350 });
    const count = async () => (await blog.get("/blog/sitemap.xml")).text.match(/\/blog\/archive-/g)?.length;
    const thirdPage = /\/posts\?.*(\bpage=3|offset=200)\b/;
    await blog.wordpress.fault("500", thirdPage);
    await expectUnavailable(blog, "/blog/sitemap.xml");
    await recover(blog);
    expect(await count()).toBe(350 - 16);

    await blog.wordpress.fault("500", thirdPage);
    await blog.deliver(signWebhook(SECRET, [{ type: "site" }]));
    expect([await count(), await count()]).toEqual([350 - 16, 350 - 16]);
  });

  test("with 500, retries are bounded", async ({ start }) => {
    const blog = await start();
    await blog.page("/blog");
    await blog.wordpress.fault("500");
    blog.wordpress.requests.reset();
    await expectUnavailable(blog, ARTICLE);
    const tries = blog.wordpress.requests.log.filter(({ url }) => url.includes("/posts?"));
    expect(tries).toHaveLength(2);
  });

  test("with 429, it is left alone for as long as Retry-After says", async ({ start }) => {
    const blog = await start();
    await blog.page("/blog");
    await blog.wordpress.fault("429");
    blog.wordpress.requests.reset();
    const asked = () => blog.wordpress.requests.log.filter(({ url }) => url.includes("/posts?"));
    for (let tenths = 0; tenths < 40 && asked().length < 2; tenths++) {
      await blog.get(ARTICLE);
      await wait(0.1);
    }
    expect(asked()[1].startedAt - asked()[0].startedAt).toBeGreaterThan(2900);
  });
});
