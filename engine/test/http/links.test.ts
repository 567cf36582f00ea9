import { sampleSite } from "@blogzone/testing/wordpress";
import { expect } from "vitest";
import { crawl, pathsOf } from "../support/crawl";
import { SITE, test } from "../support/instance-blog";
import { awkwardSite, CONFIDENTIAL, term } from "../support/sites";

test("links in content lead to the blog, however WordPress's address is spelt", async ({ start }) => {
  const site = sampleSite();
  const blog = await start({ site, home: "https://cms.example.com/news", subdirectory: "/news", permalinks: "dated" });
  const upload = `${blog.wordpress.url}/wp-content/uploads/2026/01/afternoon.png`;
  const expected = {
    "https://cms.example.com/news/2026/05/19/read-it-aloud/": "/blog/read-it-aloud",
    "http://www.cms.example.com/news/read-it-aloud/?a=1#part": "/blog/read-it-aloud?a=1#part",
    "//CMS.example.com/news/read-it-aloud": "/blog/read-it-aloud",
    "/news/read-it-aloud/": "/blog/read-it-aloud",
    [`${blog.wordpress.url}/read-it-aloud/`]: "/blog/read-it-aloud",
    [`https://cms.example.com/news/?p=${site.post("read-it-aloud").id}#part`]: "/blog/read-it-aloud#part",
    [`https://cms.example.com/news/?page_id=${site.post("house-style").id}`]: "/blog/about/house-style",
    [`https://cms.example.com/news/?cat=${term(site, "craft").id}`]: "/blog/category/craft",
    "https://cms.example.com/news/about/house-style/": "/blog/about/house-style",
    "https://cms.example.com/news/category/craft/editing/": "/blog/category/editing",
    "https://cms.example.com/news/tag/habits/": "/blog/tag/habits",
    "https://cms.example.com/news/author/web-team/": "/blog/author/web-team",
    "https://cms.example.com/news/page/2/": "/blog/page/2",
    "https://cms.example.com/news/?s=cache": "/blog?s=cache",
    "https://cms.example.com/news/feed/": "/blog/feed.xml",
    "https://cms.example.com/news/": "/blog",
    [upload]: upload,
    "https://cms.example.com/shop/": "https://cms.example.com/shop/",
    "https://cms.example.com.example.org/news/a/": "https://cms.example.com.example.org/news/a/",
    "https://elsewhere.example.org/read-it-aloud/": "https://elsewhere.example.org/read-it-aloud/",
    "mailto:desk@example.com": "mailto:desk@example.com",
  };
  const links = Object.keys(expected).map((href) => `<a href="${href}">${href}</a>`);
  site.addPost({ title: "Links", content: `<p>${links.join(" ")}</p>` });

  const page = await blog.page("/blog/links");
  const hrefs = page.all(".content a", "href");
  expect(Object.fromEntries(page.all(".content a").map((text, index) => [text, hrefs[index]]))).toEqual(expected);
  expect(page.canonical).toBe(`${SITE}/blog/links`);
  expect(JSON.stringify(page.graph)).not.toContain("cms.example.com");
});

test("a crawl finds every post, no dead link, one canonical a page and no WordPress page", async ({ start }) => {
  const blog = await start({ site: awkwardSite() });
  const pages = await crawl(blog);
  expect([...pages.keys()]).toEqual(
    expect.arrayContaining([...pathsOf(blog.site.published("post")), "/blog/about/house-style", "/blog/feed.xml"]),
  );

  const wordpressPage = new RegExp(`${new URL(blog.wordpress.url).host}(?!/wp-content/uploads/).{0,60}`);
  for (const [path, page] of pages) {
    expect.soft(page.status, path).toBe(200);
    // A feed's guid is a name, which no reader follows.
    expect.soft(wordpressPage.exec(page.text.replace(/<guid.*?<\/guid>/g, ""))?.[0], path).toBeUndefined();
    expect.soft(page.text.includes(CONFIDENTIAL), `${path} leaks`).toBe(false);
    // The reply form is not a page of the blog, and the feed is not HTML.
    if (path.startsWith("/blog/api/") || path.endsWith(".xml")) continue;
    expect.soft(page.all("link[rel=canonical]"), path).toHaveLength(1);
    if (path !== "/blog/syndicated") expect.soft(page.canonical).toBe(SITE + path);
    const fetched = [...page.all("script[src]", "src"), ...page.all("link[rel=stylesheet]", "href")];
    expect.soft(fetched.filter((url) => !url.startsWith("/_next/"))).toEqual([]);
  }
});
