import { TYPICAL_ARTICLE } from "@blogzone/testing/wordpress";
import { describe, expect } from "vitest";
import { pathsOf } from "../support/crawl";
import { SITE, sharedBlog, test } from "../support/instance-blog";
import { ARTICLE, awkwardSite, CONFIDENTIAL, term } from "../support/sites";

const site = awkwardSite();
site.growTo(250);
site.addCategory({ name: "Unused" });
term(site, "trust").seo = { noindex: true };
site.post("control-characters").date = "2026-06-20T12:00:00Z";
site.post("entities").date = "2026-06-21T12:00:00Z";
site.post("members-only").date = "2026-06-22T12:00:00Z";
const blog = sharedBlog({ site });

describe("the sitemap", () => {
  test("lists what may be indexed, once, and nothing else", async () => {
    const leftOut = ["hidden-from-search", "members-only", "syndicated"];
    const paths = [
      ...pathsOf(site.published("post").filter(({ slug }) => !leftOut.includes(slug))),
      ...["/blog", "/blog/about", "/blog/about/house-style", "/blog/contact"],
      ...["uncategorized", "craft", "editing", "design", "engineering"].map((slug) => `/blog/category/${slug}`),
      ...["habits", "structure", "typography", "the-web", "speed"].map((slug) => `/blog/tag/${slug}`),
      ...["/blog/author/editorial-desk", "/blog/author/web-team"],
    ];
    const sitemap = await blog.page("/blog/sitemap.xml");
    expect(sitemap.all("urlset", "xmlns")).toEqual(["http://www.sitemaps.org/schemas/sitemap/0.9"]);
    expect(sitemap.all("url > loc").toSorted()).toEqual(paths.map((path) => SITE + path).toSorted());
  });

  test("gives lastmod in UTC, and pictures", async () => {
    const sitemap = await blog.page("/blog/sitemap.xml");
    expect(sitemap.all('url:contains("/late-night") lastmod')[0]).toMatch(/^2026-07-02T03:15:00(\.000)?(Z|\+00:00)$/);
    expect(sitemap.all(`url:contains("${ARTICLE}") image\\:loc`)[0]).toMatch(/^http.*afternoon\.png/);
  });

  test("is named by robots.txt", async () => {
    expect((await blog.page("/robots.txt")).text).toContain(`Sitemap: ${SITE}/blog/sitemap.xml`);
  });
});

describe("the feed", () => {
  test("is RSS, with the newest posts first", async () => {
    const feed = await blog.page("/blog/feed.xml");
    expect(feed.all("rss", "version")).toEqual(["2.0"]);
    expect(feed.all("channel > title, channel > link, channel > description").toSorted()).toEqual([
      "Essays on writing & running a small publication",
      "Field Notes",
      `${SITE}/blog`,
    ]);
    expect(feed.all("atom\\:link[rel=self]", "href")).toEqual([`${SITE}/blog/feed.xml`]);
    expect(feed.all("item > link")[0]).toBe(`${SITE}/blog/late-night`);
    expect(feed.all("item > pubDate")[0]).toMatch(/^Wed, 01 Jul 2026 06:30:00 (GMT|\+0000)$/);
    expect(new Set(feed.all("item > guid")).size).toBe(feed.all("item").length);
  });

  test("carries whole posts, with absolute URLs", async () => {
    const [html] = (await blog.page("/blog/feed.xml")).all(`item:contains("${ARTICLE}") content\\:encoded`);
    expect(html).toContain(`href="${SITE}/blog/the-first-sentence"`);
    expect(html).toContain("Press the button before you go home.");
    expect(html).not.toMatch(/(href|src|srcset)="[/#]/);
  });

  test("survives entities and control characters in titles", async () => {
    const titles = (await blog.page("/blog/feed.xml")).all("item > title");
    expect(titles).toContain("Fish & chips – café &amp; 5 < 6");
    expect(titles).toContainEqual(expect.stringMatching(/^Bell ?and tab ]]>$/));
  });

  test.for(["/blog", ARTICLE])("is announced by %s", async (path) => {
    const page = await blog.page(path);
    expect(page.all('head link[rel=alternate][type="application/rss+xml"]', "href")).toEqual([`${SITE}/blog/feed.xml`]);
  });
});

describe("for answer engines", () => {
  test("llms.txt names the site and links to posts", async () => {
    const { text, headers } = await blog.page("/blog/llms.txt");
    expect(headers["content-type"]).toMatch(/^text\/(plain|markdown); charset=utf-8/);
    expect(text).toMatch(/^# Field Notes\n/);
    expect(text).toContain(`[${TYPICAL_ARTICLE.title}](${SITE}${ARTICLE}.md)`);
    expect(text).not.toContain("hidden-from-search");
  });

  test("a post is served as Markdown", async () => {
    const { text, headers } = await blog.page(`${ARTICLE}.md`);
    expect(headers["content-type"]).toBe("text/markdown; charset=utf-8");
    expect(text).toContain(`# ${TYPICAL_ARTICLE.title}\n`);
    expect(text).toContain("\n## Cut it hard\n");
    expect(text).toContain(`[the first sentence](${SITE}/blog/the-first-sentence)`);
    expect(text).toMatch(/```\w*\nfunction minutesToRead/);
    expect((await blog.page(`/blog/${encodeURIComponent("привет-мир")}.md`)).text).toContain("# Called привет-мир");
    expect((await blog.page("/blog/hidden-from-search.md")).headers["x-robots-tag"]).toMatch(/noindex/);
  });

  test.for(["nothing", "status-draft"])("%s.md is a 404", async (slug) => {
    expect(await blog.status(`/blog/${slug}.md`)).toBe(404);
  });
});

test.for([
  ["feed.xml", 200],
  ["sitemap.xml", 200],
  ["llms.txt", 200],
  ["members-only.md", 404],
  ["api/posts", 200],
])("/blog/%s leaks neither a password post nor a WordPress page", async ([path, expected]) => {
  const { text, status } = await blog.get(`/blog/${path}`);
  expect(status).toBe(expected);
  expect(text).not.toContain(CONFIDENTIAL);
  // A guid is a name, which no reader follows.
  const linked = text.replace(/<guid isPermaLink="false">.*?<\/guid>/g, "");
  expect(linked.replaceAll(`${blog.wordpress.url}/wp-content/uploads/`, "")).not.toContain(blog.wordpress.url);
});
