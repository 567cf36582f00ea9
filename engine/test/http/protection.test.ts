import { expect } from "vitest";
import { newReader, sharedBlog, test } from "../support/instance-blog";
import { ARTICLE } from "../support/sites";

const blog = sharedBlog({ posts: 100 });

const times = <T>(count: number, make: (n: number) => T) => Array.from({ length: count }, (_, n) => make(n));
const statuses = async (replies) => new Set((await Promise.all(replies)).map(({ status }) => status));

async function cost(read: () => Promise<unknown>): Promise<number> {
  blog.wordpress.requests.reset();
  await read();
  return blog.wordpress.requests.count;
}

test("a cached page costs WordPress nothing, whatever its query", async () => {
  const paths = ["/blog", ARTICLE, "/blog/tag/habits", "/blog/feed.xml", "/blog/sitemap.xml", "/blog/nothing"];
  for (const path of paths) await blog.get(path);
  expect(await cost(() => Promise.all(paths.map((path) => blog.get(`${path}?utm_source=mail`))))).toBe(0);
});

test("200 readers at once on a cold page cost WordPress what one does", async ({ start }) => {
  const costs = [];
  for (const readers of [1, 200]) {
    const cold = await start();
    await cold.page("/blog/about");
    cold.wordpress.latency(200);
    cold.wordpress.requests.reset();
    expect(await statuses(times(readers, () => cold.get(ARTICLE, newReader())))).toEqual(new Set([200]));
    costs.push(cold.wordpress.requests.count);
  }
  expect(costs[0]).toBeGreaterThan(0);
  expect(costs[1]).toBe(costs[0]);
});

test("requests in flight to WordPress are capped", async () => {
  blog.wordpress.latency(100);
  blog.wordpress.requests.reset();
  const replies = times(25, (n) => blog.get(`/blog/archive-${n + 20}`, newReader()));
  expect(await statuses(replies)).toEqual(new Set([200]));
  blog.wordpress.latency(0);
  expect(blog.wordpress.requests.mostInFlight).toBe(12);
});

test.for([
  ...["wp-login.php", ".env", "a,b", "a%20b", "%20", "%00", "a%2Fb", "%ff", "%3Cscript%3E", "a".repeat(201)],
  ...["page/99999999", "page/-1", "page/10001", "tag/habits/page/99999999", "tag/a,b", `${"a/".repeat(30)}b`],
])("/blog/%s is a 404 that never reaches WordPress", async (path) => {
  await blog.get("/blog/nothing");
  expect(await cost(async () => expect(await blog.status(`/blog/${path}`)).toBe(404))).toBe(0);
});

test("a search past the limit says so, and never reaches WordPress", async () => {
  blog.wordpress.requests.reset();
  const reply = await blog.get(`/blog?s=${"long".repeat(100)}`);
  expect(reply.all("main")[0]).toContain("200");
  expect(blog.wordpress.requests.log.filter(({ url }) => url.includes("longlong"))).toEqual([]);
});

test("a post past the limits of size or nesting harms nothing else", async ({ start }) => {
  const blog = await start();
  blog.site.addPost({ title: "Deep", content: `${"<div>".repeat(20_000)}At the bottom` });
  blog.site.addPost({ title: "Huge", content: `<p>${"word ".repeat(8_000_000)}</p>` });
  expect((await blog.page("/blog/deep")).heading).toBe("Deep");
  const huge = await blog.get("/blog/huge");
  expect(huge.status).toBe(503);
  expect([huge.heading !== "", huge.bytes.length < 5_000_000]).toEqual([true, true]);
  await blog.page("/blog/read-it-aloud");
});
