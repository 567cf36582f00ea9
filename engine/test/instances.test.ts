// Two blogs in one process. Nothing global is faked: each has only what it was given.
import { createHandlers, getResponse, Site } from "@blogzone/testing/wordpress";
import { expect, onTestFinished, test, vi } from "vitest";
import { setTimer } from "../clock";
import { settings } from "../config";
import { parseSettings } from "../config/parse";
import { createEngine } from "../create-engine";
import { Redis } from "./support/machines";

function blogOf(name: string, basePath: string, env = {}) {
  const site = new Site({ url: `https://cms.${name}.example` });
  const post = site.addPost({ slug: "hello", title: `Hello from ${name}`, date: "2026-07-01T00:00:00Z" });
  const handlers = createHandlers(site);
  const world = { time: Date.UTC(2026, 7), isDown: false, asked: new Set<string>(), timers: new Set<() => void>() };
  const redis = new Redis();
  const backend = { ...redis.connect(() => true), shared: false };
  const origin = `https://${name}.example`;
  const engine = createEngine({
    config: { basePath },
    settings: parseSettings({ WP_BASE_URL: site.settings.url, PUBLIC_SITE_URL: origin, ...env }, basePath),
    store: { pages: backend, pictures: backend },
    async fetch(url, init) {
      world.asked.add(url.host);
      return world.isDown ? new Response("", { status: 403 }) : getResponse(handlers, new Request(url, init));
    },
    now: () => world.time,
    setTimer(work) {
      world.timers.add(work);
      return () => world.timers.delete(work);
    },
  });
  const get = (path: string) => engine.respond(new Request(origin + path));
  const stored = () => [...redis.items.values()].map(({ text }) => text).join();
  return { engine, world, post, get, stored, read: async () => (await get(`${basePath}/hello`)).text() };
}

const twoBlogs = () => [blogOf("north", "/blog"), blogOf("south", "/company/news", { BLOG_NOINDEX: "1" })];

test("each has its own base path, settings, WordPress and store", async () => {
  const [north, south] = twoBlogs();
  const [first, second] = await Promise.all([north.read(), south.read()]);
  expect(first).toContain('<link rel="canonical" href="https://north.example/blog/hello"');
  expect(second).toContain("https://south.example/company/news/hello");
  expect([first.includes("noindex"), second.includes("noindex")]).toEqual([false, true]);
  expect((await south.get("/blog/hello")).status).toBe(404);
  expect([north.world.asked, south.world.asked]).toEqual([
    new Set(["cms.north.example"]),
    new Set(["cms.south.example"]),
  ]);
  const names = (text) => new Set(text.match(/Hello from \w+/g));
  expect([first, north.stored()].map(names)).toEqual(Array(2).fill(new Set(["Hello from north"])));
  expect([second, south.stored()].map(names)).toEqual(Array(2).fill(new Set(["Hello from south"])));
});

test("each goes by its own clock", async () => {
  const [north, south] = twoBlogs();
  for (const blog of [north, south]) {
    await blog.read();
    Object.assign(blog.post, { title: "Edited", modified: "2026-12-31T00:00:00Z" });
  }
  north.world.time += 2 * 24 * 60 * 60 * 1000;
  expect([(await north.read()).includes("Edited"), (await south.read()).includes("Edited")]).toEqual([true, false]);
});

test("the outage of one is not the other's", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const [north, south] = twoBlogs();
  north.world.isDown = true;
  expect([(await north.get("/blog/hello")).status, (await south.get("/company/news/hello")).status]).toEqual([
    503, 200,
  ]);
});

test("a timer's work stays with its instance, whoever fires it", () => {
  const [north, south] = twoBlogs();
  const seen = [];
  north.engine.run(() => setTimer(() => seen.push(settings().siteUrl), 1000));
  south.engine.run(() => [...north.world.timers].map((fire) => fire()));
  expect(seen).toEqual(["https://north.example"]);
});
