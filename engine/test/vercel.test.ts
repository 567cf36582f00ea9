// What the zone tells Vercel's CDN, and how it does with a Runtime Cache that fails. Both are objects of the test's.
import { Site } from "@blogzone/testing/wordpress";
import { expect, onTestFinished, test, vi } from "vitest";
import { save } from "./support/changes";
import { CMS, PLUGIN, simulate } from "./support/simulated";

vi.setConfig({ testTimeout: 60_000 });

const DAY = 24 * 60 * 60;
const optimised = (slug: string) =>
  `/_next/image?url=${encodeURIComponent(`${CMS}/wp-content/uploads/2026/01/${slug}.png`)}&w=96&q=75`;

async function start(options = {}) {
  const site = new Site({ yoast: false });
  for (const slug of ["first", "second"]) {
    const { id } = site.addPost({ title: slug, image: site.addMedia({ slug, alt: slug }).id });
    site.addComment({ post: id, content: `On the ${slug}` });
  }
  const [items, purged, platform] = [new Map(), new Set(), { isPaused: false }];
  // A paused cache reports no failure.
  const cache = {
    get: async (key) => (platform.isPaused ? null : (items.get(key) ?? null)),
    set: async (key, value) => void (platform.isPaused || items.set(key, value)),
    delete: async (key) => void items.delete(key),
  };
  const purge = { dangerouslyDeleteByTag: async (tags) => tags.map((tag) => purged.add(tag)) };
  vi.stubGlobal(Symbol.for("@vercel/request-context"), { get: () => ({ cache, purge, waitUntil() {} }) });
  onTestFinished(() => vi.unstubAllGlobals());
  const blog = await simulate({ site, env: { VERCEL: "1" }, ...options });
  const header = async (path, name) => (await blog.get(path)).headers[name];
  const keptFor = async (path) => Number(/max-age=(\d+)/.exec(await header(path, "vercel-cdn-cache-control"))[1]);

  /** Those of the paths whose copies the change takes out of the CDN. */
  async function purgedBy(paths: string[], change: () => unknown) {
    const tags = await Promise.all(paths.map(async (path) => (await header(path, "vercel-cache-tag")).split(",")));
    await blog.wait(70);
    purged.clear();
    await blog.notify(change());
    await blog.wait(70);
    return paths.filter((_, at) => tags[at].some((tag) => purged.has(tag)));
  }
  return { ...blog, platform, keptFor, purgedBy };
}

test.for([
  ["a day with the plugin", PLUGIN, DAY],
  ["a minute without it", undefined, 60],
])("the CDN keeps a page for %s, and an image for a month", async ([, plugin, seconds]) => {
  const { keptFor } = await start({ plugin });
  expect([await keptFor("/blog/first"), await keptFor(optimised("first"))]).toEqual([seconds, 31 * DAY]);
});

test("a removed comment, and a new alt text, purge only what shows them", async () => {
  const { site, purgedBy } = await start({ plugin: PLUGIN });
  const paths = ["/blog/second", optimised("first"), optimised("second")];
  const removal = () => ({ type: "comment", post: site.post("second").id, removed: site.comments.pop().id });
  expect(await purgedBy(["/blog", "/blog/first", ...paths], removal)).toEqual(["/blog/second"]);
  const rewording = () => ({ type: "media", id: Object.assign(site.media[1], { alt: "Anew" }).id });
  expect(await purgedBy(paths, rewording)).toEqual(["/blog/second", optimised("second")]);
});

test("while the Runtime Cache is paused, webhooks are accepted, and other instances follow in 5 s", async () => {
  const blog = await start({ plugin: PLUGIN });
  const other = await blog.start();
  for (const zone of [blog, other]) for (const slug of ["first", "second"]) await zone.get(`/blog/${slug}`);
  blog.platform.isPaused = true;
  const changes = [
    save(blog.site, blog.site.post("first"), { title: "Edited" }),
    save(blog.site, blog.site.post("second"), { status: "trash" }),
  ];
  expect((await blog.notify(...changes)).status).toBe(200);
  await blog.wait(5);
  for (const zone of [blog, other, await blog.start()])
    expect([(await zone.get("/blog/first")).heading, (await zone.get("/blog/second")).status]).toEqual(["Edited", 404]);
});
