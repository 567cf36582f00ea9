// Filling the store in the background. The clock is simulated. pictures.integration.test.ts has the built zone.
import { Site } from "@blogzone/testing/wordpress";
import { expect, test, vi } from "vitest";
import { save } from "./support/changes";
import { CMS, finish, PLUGIN, SITE, simulate, sleep } from "./support/simulated";

vi.setConfig({ testTimeout: 120_000 });

const POSTS = 14;

async function start({ latencyMs = 50, ...options } = {}) {
  const site = new Site({ yoast: false });
  site.addPost({ title: "Newest" });
  site.growTo(POSTS);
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
  const postsRead = () =>
    blog.requests.flatMap(
      (url) =>
        (url.pathname.endsWith("/posts") && url.searchParams.has("_embed") && url.searchParams.get("slug")) || [],
    );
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
  const blog = await start({ env: { REDIS_URL: "redis://redis.test" }, latencyMs: 500 });
  const second = await blog.start();
  second.startPrefill();
  while (blog.postsRead().length < POSTS / 2) await blog.wait(0.1);
  const inHand = 4;
  blog.kill();
  (await blog.start()).startPrefill();
  await blog.wait(120);
  expect([new Set(blog.postsRead()).size, blog.postsRead().length <= POSTS + inHand]).toEqual([POSTS, true]);
  expect(await coverage(second)).toMatchObject({ state: "whole", stored: POSTS + 3 });
});

test.for([
  ["with the plugin, within seconds", PLUGIN, 10],
  ["without it, within minutes", undefined, 700],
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
  blog.wordpress.fails = /slug=archive-[2-9]&/;
  await blog.wait(200);
  expect(await coverage(blog)).toMatchObject({ state: "waiting", stored: POSTS + 3 - 8 });
  expect(blog.logs).toEqual([]);
  blog.wordpress.fails = undefined;
  await blog.wait(1000);
  expect(await coverage(blog)).toMatchObject({ state: "whole", stored: POSTS + 3 });
});

test("it gives way while a reader waits for WordPress", async () => {
  const blog = await start();
  while (!blog.postsRead().length) await blog.wait(0.02);
  const search = blog.send("/blog?s=archive");
  await blog.wait(4);
  expect(blog.postsRead().length).toBeLessThanOrEqual(4);
  await finish(search);
  await blog.wait(4);
  expect(blog.postsRead()).toHaveLength(POSTS);
});

test("it keeps to the store's limit, with the newest posts, and health says so", async () => {
  const blog = await start({ env: { REDIS_URL: "redis://redis.test" } });
  blog.redis.capacity = 50_000;
  await blog.wait(60);
  const { state, stored } = await coverage(blog);
  expect([state, stored > 1, stored < POSTS, blog.postsRead()[0]]).toEqual(["full", true, true, "newest"]);
  expect(await blog.warnings()).toEqual([expect.stringContaining(`room for ${stored} of ${POSTS + 3} pages`)]);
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

test("BLOG_PREFILL=0 turns it off", async () => {
  const blog = await start({ env: { BLOG_PREFILL: "0" } });
  await blog.wait(600);
  expect([blog.requests.length, (await coverage(blog)).state]).toEqual([0, "off"]);
});
