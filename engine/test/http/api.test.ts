// /blog/api/posts, which the app reads.
import { expect } from "vitest";
import { save } from "../support/changes";
import { pathsOf } from "../support/crawl";
import { PLUGIN, sharedBlog, test } from "../support/instance-blog";
import { ARTICLE, awkwardSite, CONFIDENTIAL, term } from "../support/sites";

const blog = sharedBlog({ site: awkwardSite(), plugin: PLUGIN });
const listed = async (query: string) =>
  (await blog.page(`/blog/api/posts?${query}`)).json.posts.map(({ path }) => path);
const open = () => blog.site.published("post").filter(({ password }) => !password);

test("filters combine, and limit and page cut the list", async () => {
  const [habits, desk] = [term(blog.site, "habits").id, blog.site.users[0]];
  const tagged = open().filter(({ tags }) => tags.includes(habits));
  expect(await listed("tag=habits&limit=99")).toEqual(pathsOf(tagged));
  expect(await listed(`tag=HABITS&author=${desk.slug}&limit=99`)).toEqual(
    pathsOf(tagged.filter(({ author }) => author === desk.id)),
  );
  expect(await listed("limit=2&page=2&category=")).toEqual(pathsOf(open()).slice(2, 4));
  expect(await listed("category=craft&page=99")).toEqual([]);
  expect(await listed("type=page")).toContain("/blog/about");
});

test.for([
  "category=none",
  "tag=none",
  "author=none",
  "type=product",
  "language=xx",
  "limit=0",
  "limit=100",
  "page=two",
])("%s is a 400 that names it", async (query) => {
  const { status, json } = await blog.get(`/blog/api/posts?${query}`);
  const [name, value] = query.split("=");
  expect([status, json.error]).toEqual([400, expect.stringContaining(`${name} is "${value}"`)]);
});

test("one post comes with its body, unless it has a password or is not published", async () => {
  const one = (slug: string) => blog.get(`/blog/api/posts?slug=${slug}`);
  expect((await one(ARTICLE.slice("/blog/".length))).json.posts).toMatchObject([
    { path: ARTICLE, html: expect.stringContaining("Press the button") },
  ]);
  const locked = await one("members-only");
  expect([locked.json.posts[0].html, locked.text.includes(CONFIDENTIAL)]).toEqual(["", false]);
  for (const slug of ["status-draft", "tag/habits", "a,b"]) expect((await one(slug)).status).toBe(404);
});

test("it works with WordPress off, and never shows a withdrawn post", async ({ start }) => {
  const own = await start({ plugin: PLUGIN });
  const post = own.site.post("read-it-aloud");
  await own.page("/blog/api/posts?slug=read-it-aloud");
  await own.wordpress.fault("down");
  expect((await own.page("/blog/api/posts?limit=99")).text).toContain("/blog/read-it-aloud");
  await own.notify(save(own.site, post, { status: "trash" }));
  expect((await own.page("/blog/api/posts?limit=99")).text).not.toContain("/blog/read-it-aloud");
  expect(await own.status("/blog/api/posts?slug=read-it-aloud")).toBe(404);
});
