import { Site, TYPICAL_ARTICLE } from "@blogzone/testing/wordpress";
import { describe, expect } from "vitest";
import { pathsOf, walk } from "../support/crawl";
import { SITE, sharedBlog, test } from "../support/instance-blog";
import { ARTICLE, awkwardSite, term } from "../support/sites";

const site = awkwardSite();
const [craft, editing, habits] = ["craft", "editing", "habits"].map((slug) => term(site, slug));
const news = site.addCategory({ name: "Новости &amp; views", slug: "новости" });
for (let n = 1; n <= 14; n++) {
  site.addPost({
    title: `Exercise ${n}`,
    categories: [editing.id, news.id],
    tags: [habits.id],
    content: "<p>Drill</p>",
  });
}
craft.seo = { title: "All about craft", description: "Written for search." };
term(site, "trust").seo = { noindex: true };
site.addCategory({ name: "Unused" });
const blog = sharedBlog({ site });
const posts = site.published("post");

describe("the index", () => {
  test("reaches every post once, with the sticky one first", async () => {
    const pages = await walk(blog, "/blog");
    expect(pages.length).toBeGreaterThan(3);
    expect(pages.flat()).toEqual(["/blog/pinned", ...pathsOf(posts.filter((post) => !post.sticky))]);
  });

  test("has the site's name and description, decoded", async () => {
    const page = await blog.page("/blog");
    expect(page.heading).toBe("Field Notes");
    expect(page.title).toBe("Field Notes - Essays on writing & running a small publication");
    expect([page.meta("description"), page.canonical]).toEqual(["The latest from Field Notes.", `${SITE}/blog`]);
  });

  test("says so when there are no posts", async ({ start }) => {
    const empty = await start({ site: new Site() });
    expect((await empty.page("/blog")).all(".empty h2")).toEqual(["No posts yet"]);
    expect((await empty.page("/blog/feed.xml")).all("item")).toEqual([]);
    expect(await empty.status("/blog/page/2")).toBe(404);
  });

  test("reaches every post once when there are more sticky posts than a page holds", async ({ start }) => {
    const crowded = new Site();
    for (let n = 1; n <= 40; n++) crowded.addPost({ title: `Post ${n}`, sticky: n % 2 === 0 });
    const bySticky = (sticky: boolean) => pathsOf(crowded.posts.filter((post) => post.sticky === sticky));
    expect((await walk(await start({ site: crowded }), "/blog")).flat()).toEqual([true, false].flatMap(bySticky));
  });
});

describe("an archive", () => {
  test.for([
    ["category/craft", "Craft", (post) => post.categories.some((id) => [craft.id, editing.id].includes(id))],
    ["category/editing", "Editing", (post) => post.categories.includes(editing.id)],
    [`category/${encodeURIComponent("новости")}`, "Новости & views", (post) => post.categories.includes(news.id)],
    ["tag/habits", "Habits", (post) => post.tags.includes(habits.id)],
    ["author/web-team", "Web team", (post) => post.author === site.users[1].id],
  ])("at /blog/%s lists just its posts, newest first", async ([path, name, belongs]) => {
    const page = await blog.page(`/blog/${path}`);
    expect([page.heading, page.canonical]).toEqual([name, `${SITE}/blog/${path}`]);
    expect((await walk(blog, `/blog/${path}`)).flat()).toEqual(pathsOf(posts.filter(belongs)));
  });

  test("has its description, its children and its own Yoast metadata", async () => {
    const page = await blog.page("/blog/category/craft");
    expect(page.all(".listing > header")[0]).toContain("Finding something to say, and saying it.");
    expect(page.all(".listing > header nav a", "href")).toEqual(["/blog/category/editing"]);
    expect([page.title, page.meta("description")]).toEqual(["All about craft", "Written for search."]);
    expect((await blog.page("/blog/author/web-team")).all(".listing > header")[0]).toContain("looks after the site");
  });

  test("is noindex when Yoast says so", async () => {
    const page = await blog.page("/blog/tag/trust");
    expect(page.meta("robots")).toMatch(/^noindex/);
    expect(page.headers["x-robots-tag"]).toMatch(/^noindex/);
  });

  test("with no posts says so", async () => {
    expect((await blog.page("/blog/category/unused")).all(".empty h2")).toEqual(["No posts yet"]);
  });
});

test.for(["/blog", "/blog/category/craft", "/blog/tag/habits", "/blog/author/editorial-desk"])(
  "page 2 of %s is its own canonical, and leads back to the first",
  async (first) => {
    const url = `${SITE}${first}/page/2`;
    const page = await blog.page(`${first}/page/2`);
    expect([page.canonical, page.meta("og:url"), page.node("CollectionPage").url]).toEqual([url, url, url]);
    expect(page.title).not.toBe((await blog.page(first)).title);
    expect(page.all(".pagination a[rel=prev]", "href")).toEqual([first]);
  },
);

describe("search", () => {
  test("finds posts, and is noindex", async () => {
    const page = await blog.page("/blog?s=coffee+laptop");
    expect(page.listed).toEqual(["/blog/pictures-that-earn-their-place"]);
    expect(page.all("input[name=s]", "value")).toEqual(["coffee laptop"]);
    expect(page.meta("robots")).toMatch(/^noindex/);
    expect(page.headers["x-robots-tag"]).toMatch(/^noindex/);
    expect((await blog.page(`/blog?s=${encodeURIComponent("привет")}`)).all(".card h2")).toEqual(["Called привет-мир"]);
  });

  test("is paginated", async () => {
    const pages = await walk(blog, "/blog?s=drill");
    expect(pages).toHaveLength(2);
    expect(pages.flat()).toEqual(pathsOf(posts.filter((post) => post.title.startsWith("Exercise"))));
  });

  test("keeps the reader's words as text", async () => {
    const words = '"><script>alert(1)</script>&per_page=100 $& 100%';
    const page = await blog.page(`/blog?s=${encodeURIComponent(words)}`);
    expect([page.all("input[name=s]", "value"), page.all(".empty h2")]).toEqual([[words], ["Nothing found"]]);
    expect(page.text).not.toContain("<script>alert");
  });

  test("with no words is a page with the search form", async () => {
    expect((await blog.page("/blog?s=")).all("input[name=s]")).toHaveLength(1);
  });
});

test("the SPA gets the latest posts as JSON", async () => {
  const { posts: latest } = (await blog.page("/blog/api/posts")).json;
  expect(latest.map(({ path }) => path)).toEqual(pathsOf(posts).slice(0, 6));
  expect(latest.find(({ path }) => path === ARTICLE)).toMatchObject({
    title: TYPICAL_ARTICLE.title,
    excerpt: TYPICAL_ARTICLE.excerpt,
    published: { label: "June 16, 2026" },
    image: { src: expect.stringMatching(/^\/_next\/image\?/), width: 1600, height: 900 },
  });
});
