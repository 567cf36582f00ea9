// Filling the store in the background. The clock is simulated. pictures.integration.test.ts has the built zone.
import { Site } from "@blogzone/testing/wordpress";
import { expect, test, vi } from "vitest";
import { save } from "./support/changes";
import { CMS, finish, PLUGIN, SITE, simulate, sleep } from "./support/simulated";

vi.setConfig({ testTimeout: 120_000 });

const POSTS = 14;

async function start({ latencyMs = 50, posts = POSTS, ...options } = {}) {
  const site = new Site({ yoast: false });
  site.addPost({ title: "Newest" });
  site.growTo(posts);
  const state = { fails: undefined as RegExp | undefined, inFlight: 0, mostInFlight: 0, latencyMs };
  const host = async (request, wordpress) => {
    if (state.fails?.test(request.url)) return new Response("", { status: 500 });
    state.mostInFlight = Math.max(state.mostInFlight, ++state.inFlight);
    await sleep(request.url.includes("search=") ? 5000 : state.latencyMs);
    state.inFlight--;
    return wordpress(request);
  };
  const blog = await simulate({ site, host, plugin: PLUGIN, ...options });
  blog.startPrefill();
  const isRecord = (url: URL) => url.pathname.endsWith("/posts") && url.search.includes("comment_status");
  const slugOf = (id: string) => site.posts.find((post) => post.id === Number(id)).slug;
  const postsRead = () =>
    blog.requests.filter(isRecord).flatMap((url) => url.searchParams.get("include").split(",").map(slugOf));
  return { ...blog, wordpress: state, postsRead };
}

const coverage = async (zone) => (await zone.get("/blog/api/health")).json.coverage;
const statuses = (zone, paths: string[]) =>
  finish(Promise.all(paths.map(async (path) => (await zone.send(path)).status)));

test("every URL of the sitemap, with further pages and feeds, outlives WordPress and a restart", async () => {
  const blog = await start();
  await blog.wait(30);
  expect(blog.postsRead()).toEqual(["newest", ...Array.from({ length: POSTS - 1 }, (_, n) => `archive-${n + 2}`)]);
  expect(blog.wordpress.mostInFlight).toBeLessThanOrEqual(8);

  blog.wordpress.fails = /^/;
  blog.kill();
  const zone = await blog.start();
  zone.startPrefill();
  const listed = (await zone.get("/blog/sitemap.xml")).all("url > loc").map((url) => url.slice(SITE.length));
  const lists = ["/blog", "/blog/category/uncategorized", "/blog/author/editorial-desk"];
  const more = [
    ...lists.flatMap((path) => [`${path}/page/2`, `${path}/feed.xml`]),
    "/blog/llms.txt",
    "/blog/api/posts",
  ];
  expect(new Set(await statuses(zone, [...listed, ...more]))).toEqual(new Set([200]));
  await blog.wait(10);
  expect(await coverage(zone)).toMatchObject({ stored: POSTS + 3, total: POSTS + 3 });
});

test("a restart resumes, and replicas share the work", async () => {
  const [posts, inHand] = [100, 40];
  const blog = await start({ env: { REDIS_URL: "redis://redis.test" }, posts, plugin: undefined, latencyMs: 500 });
  const second = await blog.start();
  second.startPrefill();
  for (let tenths = 0; tenths < 300 && !blog.postsRead().length; tenths++) await blog.wait(0.1);
  blog.kill();
  (await blog.start()).startPrefill();
  await blog.wait(90);
  expect([new Set(blog.postsRead()).size, blog.postsRead().length <= posts + inHand]).toEqual([posts, true]);
  expect(await coverage(second)).toMatchObject({ state: "whole", stored: posts + 3 });
});

test.for([
  ["with the plugin, within seconds", PLUGIN, 10],
  ["without it, within a minute", undefined, 60],
])("new posts, edits and withdrawals reach the copies %s", async ([, plugin, seconds]) => {
  const blog = await start({ plugin });
  await blog.wait(60);
  blog.requests.length = 0;
  const { site } = blog;
  const changes = [
    save(site, site.addPost({ title: "Just in" })),
    save(site, site.post("archive-9"), { title: "Edited" }),
    save(site, site.post("archive-13"), { status: "draft" }),
  ];
  if (plugin) await blog.notify(...changes);
  await blog.wait(seconds);
  expect(blog.postsRead()).not.toContain("archive-6");
  blog.wordpress.fails = /^/;
  expect(await statuses(blog, ["/blog/just-in", "/blog/archive-13"])).toEqual([200, 404]);
  expect((await blog.get("/blog/archive-9")).heading).toBe("Edited");
  expect((await blog.get("/blog/page/2")).listed).not.toContain("/blog/archive-13");
});

test("posts that crash WordPress hold up neither the rest nor readers", async () => {
  const blog = await start();
  const ids = [2, 3, 4, 5, 6, 7, 8, 9].map((n) => blog.site.post(`archive-${n}`).id);
  blog.wordpress.fails = new RegExp(`comment_status.*include=(\\d+%2C)*(${ids.join("|")})(%2C|&)`);
  await blog.wait(30);
  expect(await coverage(blog)).toMatchObject({ state: "waiting", stored: POSTS + 3 - 8 });
  expect(blog.logs).toEqual([]);
  blog.wordpress.fails = undefined;
  await blog.wait(120);
  expect(await coverage(blog)).toMatchObject({ state: "whole", stored: POSTS + 3 });
});

test("it gives way while a reader waits for WordPress", async () => {
  const blog = await start({ env: { BLOG_PREFILL: "0" } });
  await blog.wait(5);
  blog.kill();
  const zone = await blog.start({ BLOG_PREFILL: "1" });
  const search = zone.send("/blog?s=archive");
  zone.startPrefill();
  await blog.wait(4);
  expect(blog.postsRead()).toEqual([]);
  await finish(search);
  await blog.wait(4);
  expect(blog.postsRead()).toHaveLength(POSTS);
});

test("it keeps to the store's limit, with the newest posts, and health says so", async () => {
  const blog = await start({ env: { REDIS_URL: "redis://redis.test" }, posts: 60 });
  blog.redis.capacity = 20_000;
  await blog.wait(60);
  const { state, stored } = await coverage(blog);
  expect([state, stored > 1, stored < 60, blog.postsRead()[0]]).toEqual(["full", true, true, "newest"]);
  expect(await blog.warnings()).toEqual([expect.stringContaining(`room for ${stored} of 63 pages`)]);
});

test("it brings no page into memory", async () => {
  const blog = await start();
  await blog.get("/blog/newest");
  await blog.wait(30);
  blog.wordpress.fails = /^/;
  for (const file of blog.disk.files.keys()) if (file.includes("entries")) blog.disk.files.delete(file);
  expect(await statuses(blog, ["/blog/newest", "/blog/archive-5"])).toEqual([200, 503]);
});

test("it keeps a picture that a post's styles show, and none that a comment names", async () => {
  const site = new Site({ yoast: false });
  const [hills, other] = ["hills", "other"].map((slug) => site.addMedia({ slug, width: 200, height: 100 }));
  const fileOf = ({ slug }) => `${CMS}/wp-content/uploads/2026/01/${slug}.png`;
  const sheet = `<style data-blogzone="blocks">.hero{background-image:url(${fileOf(hills)})}</style>`;
  const post = site.addPost({ title: "Only", content: `${sheet}<div class="hero">Hello</div>` });
  site.addComment({ post: post.id, content: `/_next/image?url=${encodeURIComponent(fileOf(other))}&w=96` });
  const blog = await simulate({ site, plugin: PLUGIN });
  blog.startPrefill();
  await vi.waitFor(async () => expect((await coverage(blog)).state).toBe("whole"), { timeout: 100_000 });
  const files = blog.requests.map(String).filter((url) => url.includes("/uploads/"));
  expect([files.includes(fileOf(hills)), (await coverage(blog)).pictures]).toEqual([true, { stored: 1, total: 1 }]);
});

test("it fetches no picture that only the metadata names", async () => {
  const host = async (request, wordpress) => {
    const reply = await wordpress(request);
    const image = JSON.stringify({ url: "https://secure.gravatar.com/avatar/1", alt: "A face" });
    return new Response((await reply.text()).replaceAll('"og_type"', `"og_image":[${image}],"og_type"`), reply);
  };
  const site = new Site();
  site.addPost({ title: "Only" });
  const blog = await simulate({ site, host });
  blog.startPrefill();
  await blog.wait(10);
  expect((await blog.get("/blog/only")).meta("og:image")).toContain("gravatar");
  expect(await coverage(blog)).toMatchObject({ state: "whole", pictures: { total: 0 } });
});

test("BLOG_PREFILL=0 stops records and images from being read ahead, and not the catalogue", async () => {
  const blog = await start({ env: { BLOG_PREFILL: "0" } });
  await blog.wait(60);
  expect([blog.postsRead(), (await coverage(blog)).state]).toEqual([[], "off"]);
  blog.wordpress.fails = /^/;
  expect(await statuses(blog, ["/blog/page/2", "/blog/newest"])).toEqual([200, 503]);
});
