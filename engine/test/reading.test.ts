// WordPress's reading settings, date archives, feeds of lists, and the order of posts.
import { Site } from "@blogzone/testing/wordpress";
import { expect, test } from "vitest";
import { PLUGIN, SITE, simulate } from "./support/simulated";

function siteWith(...posts: object[]) {
  const site = new Site({ timeZone: "Europe/Berlin" });
  for (const [at, fields] of posts.entries()) site.addPost({ title: `Post ${at + 1}`, ...fields });
  return site;
}
const numbered = (...numbers: number[]) => numbers.map((number) => `/blog/post-${number}`);

test("posts per page, and the feed's length and summary, are WordPress's", async () => {
  const reading = { postsPerPage: 2, feedLength: 3, feedSummary: true };
  const { get } = await simulate({ site: siteWith({}, {}, {}, {}, {}), plugin: PLUGIN, reading });
  expect((await get("/blog/page/2")).listed).toEqual(numbered(3, 2));
  expect((await get("/blog/category/uncategorized/page/3")).listed).toEqual(numbered(1));
  expect((await get("/blog?s=post&paged=3")).listed).toEqual(numbered(1));
  const feed = await get("/blog/feed.xml");
  expect(feed.all("item > description")).toHaveLength(3);
  expect(feed.text).not.toContain("<content:encoded");
});

test("search finds a page by its title before posts that only mention it, and repeats nothing", async () => {
  const mention = { content: "<p>See our pricing.</p>" };
  const site = siteWith();
  site.addPage({ title: "Pricing" });
  for (const number of [1, 2, 3]) site.addPost({ title: `Post ${number}`, ...mention });
  const { get } = await simulate({
    site,
    plugin: PLUGIN,
    reading: { postsPerPage: 2, feedLength: 10, feedSummary: false },
  });
  expect((await get("/blog?s=pricing")).listed).toEqual(["/blog/pricing", "/blog/post-3"]);
  expect((await get("/blog?s=pricing&paged=2")).listed).toEqual(numbered(2, 1));
  expect((await get("/blog?s=pricing&paged=3")).status).toBe(404);
});

test("a date's archive goes by the site's clock, and gives way to a post of that name", async () => {
  const times = ["2012-12-31T22:59:59Z", "2012-12-31T23:00:00Z", "2013-01-31T22:59:59Z", "2013-01-31T23:00:00Z"];
  const { get } = await simulate({ site: siteWith(...times.map((date) => ({ date })), { title: "2012" }) });
  const month = await get("/blog/2013/01");
  expect([month.heading, month.listed, month.meta("robots")]).toEqual([
    "January 2013",
    numbered(3, 2),
    "noindex, follow",
  ]);
  expect((await get("/blog/2013")).listed).toEqual(numbered(4, 3, 2));
  expect((await get("/blog/2013/02/01")).listed).toEqual(numbered(4));
  expect((await get("/blog/2012")).content).toContain("The body");
  for (const path of ["/blog/2013/01/", "/blog/2013/1", "/blog/date/2013/01"])
    expect((await get(path)).headers.location).toBe("/blog/2013/01");
  // As on WordPress, a month or a day that does not exist leads to its year or month.
  expect((await get("/blog/2013/13")).headers.location).toBe("/blog/2013");
  expect((await get("/blog/2013/02/30")).headers.location).toBe("/blog/2013/02");
  for (const path of ["/blog/2011", "/blog/2013/01/page/2"]) expect((await get(path)).status, path).toBe(404);
});

test("each archive has a feed, and a tag may be called feed", async () => {
  const site = siteWith({});
  site.addPost({ title: "Post 2", tags: [site.addTag({ name: "Feed" }).id] });
  const { get } = await simulate({ site });
  expect((await get("/blog/tag/feed")).listed).toEqual(numbered(2));
  const feed = await get("/blog/tag/feed/feed.xml");
  expect(feed.all("channel > title, channel > link, item > title")).toEqual([
    "Feed - Field Notes",
    `${SITE}/blog/tag/feed`,
    "Post 2",
  ]);
  for (const [from, to] of [
    ["/blog/tag/feed/feed/", "/blog/tag/feed/feed.xml"],
    ["/blog/author/editorial-desk/feed/atom/", "/blog/author/editorial-desk/feed.xml"],
    ["/blog/category/uncategorized/rss2", "/blog/category/uncategorized/feed.xml"],
    ["/blog/post-1/feed", "/blog/feed.xml"],
  ]) {
    expect((await get(from)).headers.location, from).toBe(to);
  }
  for (const path of ["/blog/tag/none/feed.xml", "/blog/post-1/feed.xml"]) expect((await get(path)).status).toBe(404);
});

test("posts of one moment are each other's neighbours", async () => {
  const date = "2020-05-05T12:00:00Z";
  const { get } = await simulate({
    site: siteWith({ date: "2019-01-01T00:00:00Z" }, { date }, { date }, { date }, {}),
  });
  const around = [];
  for (const path of numbered(1, 2, 3, 4, 5)) around.push((await get(path)).all("a[rel=prev], a[rel=next]", "href"));
  expect(around).toEqual([numbered(2), numbered(1, 3), numbered(2, 4), numbered(3, 5), numbered(4)]);
});

function withFrontPage(postsSlug?: string) {
  const site = siteWith(...Array(13).fill({}));
  const frontPage = site.addPage({ title: "Welcome" }).id;
  return { site, frontPage, postsPage: postsSlug ? site.addPage({ title: "Journal", slug: postsSlug }).id : 0 };
}

test.for([PLUGIN, undefined])("a static front page takes the root, and the posts move (plugin: %o)", async (plugin) => {
  const { get } = await simulate({ ...withFrontPage("journal"), plugin });
  const front = await get("/blog");
  expect([front.heading, front.canonical]).toEqual(["Welcome", `${SITE}/blog`]);
  expect(front.text).not.toMatch(/\/blog\.(md|png)/);
  expect((await get("/blog/journal")).canonical).toBe(`${SITE}/blog/journal`);
  expect((await get("/blog/journal/page/2")).listed).toEqual(numbered(1));
  expect((await get("/blog/welcome")).headers.location).toBe("/blog");
  expect((await get("/blog/page/2")).headers.location).toBe("/blog/journal/page/2");
  expect((await get("/blog/feed.xml")).status).toBe(200);
  const listed = (await get("/blog/sitemap.xml")).all("url > loc").filter((url) => !/post-|category|author/.test(url));
  expect(listed).toEqual([`${SITE}/blog/journal`, `${SITE}/blog`]);
});

test("with no posts page, the posts are at /posts", async () => {
  const { get } = await simulate(withFrontPage());
  expect((await get("/blog/posts")).listed).toHaveLength(12);
});

test.for([
  ["the posts page is WordPress's own /blog", "blog", {}],
  ["the configuration says so", "journal", { frontPage: "posts" }],
])("the posts stay at the root where %s", async ([, slug, config]) => {
  const { get } = await simulate({ ...withFrontPage(slug), config });
  expect((await get("/blog")).listed).toHaveLength(12);
  expect((await get("/blog/welcome")).heading).toBe("Welcome");
  expect((await get(`/blog/${slug}`)).headers.location).toBe("/blog");
});
