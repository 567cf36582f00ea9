// Hosts that are slow, or limit the rate of requests. The clock is simulated.
import { expect, test, vi } from "vitest";
import { PLUGIN, simulate, sleep } from "./support/simulated";
import { ARTICLE } from "./support/sites";

vi.setConfig({ testTimeout: 60_000 });

const WHOLE = 4;
const partsOf = (page) => page.all(".comment, .related, a[rel=prev]").length;

const delayed =
  (seconds: number, only = /^/) =>
  async (request, wordpress) => {
    if (only.test(request.url)) await sleep(1000 * seconds);
    return wordpress(request);
  };

/** Refused requests count too, as they do in most firewalls. */
function limited(most: number, headers = {}) {
  const state = { times: [], refused: 0 };
  const host = async (request, wordpress) => {
    state.times = [...state.times.filter((time) => Date.now() - time < 1000), Date.now()];
    if (state.times.length <= most) return sleep(50).then(() => wordpress(request));
    state.refused++;
    return new Response("Slow down", { status: 429, headers });
  };
  return { host, state };
}

test("with replies of 4 s, the first reader gets the post, the next one all of its page, and health warns", async () => {
  const blog = await simulate({ host: delayed(4) });
  expect((await blog.get(ARTICLE)).content).toContain("Press the button");
  await blog.wait(20);
  expect(partsOf(await blog.get(ARTICLE))).toBe(WHOLE);
  expect((await blog.get("/blog/sitemap.xml")).text).toContain(ARTICLE);
  expect(await blog.warnings()).toEqual([expect.stringMatching(/slow: it takes about 4 s .*WP_TIMEOUT_SECONDS/)]);
});

test.for([7, 20])("with replies of %i s, only the first reader gets a 503", async (seconds) => {
  const blog = await simulate({ host: delayed(seconds), plugin: PLUGIN });
  expect((await blog.get(ARTICLE)).status).toBe(503);
  blog.startPrefill();
  await blog.wait(40 * seconds);
  const page = await blog.get(ARTICLE);
  expect([partsOf(page), page.headers["cache-status"]]).toEqual([WHOLE, expect.not.stringContaining("miss")]);
  expect((await blog.get("/blog/sitemap.xml")).text).toContain(ARTICLE);
  expect(await blog.warnings()).toEqual([expect.stringContaining(`about ${seconds} s`)]);
});

test("slow comments do not hold a post up, and are added with no further reader", async () => {
  const blog = await simulate({ host: delayed(12, /\/comments/) });
  expect((await blog.get(ARTICLE)).all(".comment")).toEqual([]);
  await blog.wait(20);
  expect(partsOf(await blog.get(ARTICLE))).toBe(WHOLE);
});

test.for([
  ["10", 200],
  ["5", 503],
])("with WP_TIMEOUT_SECONDS at %s, replies of 7 s always give %i", async ([seconds, status]) => {
  const blog = await simulate({ host: delayed(7), env: { WP_TIMEOUT_SECONDS: seconds } });
  expect((await blog.get(ARTICLE)).status).toBe(status);
  await blog.wait(100);
  expect((await blog.get(ARTICLE)).status).toBe(status);
});

test("a host that never answers is given up on", async () => {
  const blog = await simulate({ host: () => new Promise(() => {}) });
  expect((await blog.get(ARTICLE)).status).toBe(503);
  await blog.wait(200);
  const asked = blog.requests.length;
  await blog.wait(1000);
  expect([asked <= 10, blog.requests.length]).toEqual([true, asked]);
});

test.for([
  [5, {}],
  [5, { "retry-after": "1" }],
  [3, { "retry-after": "4" }],
])("at 429 above %i a second, with %o, pages end whole and the refusals stop", async ([most, headers]) => {
  const { host, state } = limited(most, headers);
  const blog = await simulate({ host, env: { BLOG_PREFILL: "0" } });
  const read = () => Promise.all([ARTICLE, "/blog/sitemap.xml", "/blog"].map((path) => blog.get(path)));
  await read();
  blog.startPrefill();
  await blog.wait(120);
  const [post, sitemap, index] = await read();
  expect([partsOf(post), sitemap.status, index.all(".card img").length > 0]).toEqual([WHOLE, 200, true]);

  state.refused = 0;
  for (const path of index.listed.slice(0, 3)) expect((await blog.get(path)).all(".related")).toHaveLength(1);
  expect(state.refused).toBe(0);
  expect(await blog.warnings()).toEqual([expect.stringMatching(/limits the rate .*at most [\d.]+ a second/)]);
  await blog.wait(700);
  expect(blog.logs.filter((line) => line.includes("limits the rate"))).toHaveLength(1);
});

test("a Retry-After that only a post's comments met is logged once, when it costs a reader a page", async () => {
  const refusal = () => new Response("Slow down", { status: 429, headers: { "retry-after": "60" } });
  const blog = await simulate({
    host: (request, wordpress) => (/comments.*post=/.test(request.url) ? sleep(500).then(refusal) : wordpress(request)),
  });
  expect((await blog.get(ARTICLE)).status).toBe(200);
  await blog.wait(50);
  for (const path of ["/blog/what-a-cache-is-for", "/blog/read-it-aloud"]) {
    expect((await blog.get(path)).status).toBe(503);
  }
  expect(blog.logs.filter((line) => /answered 429.*Exempt the zone/.test(line))).toHaveLength(1);
  await blog.wait(15);
  expect((await blog.get("/blog/category/design")).status).toBe(200);
});
