import { TYPICAL_ARTICLE } from "@blogzone/testing/wordpress";
import { describe, expect } from "vitest";
import { PLUGIN, SITE, sharedBlog, test } from "../support/instance-blog";
import { ARTICLE, AWKWARD_SLUGS, awkwardSite } from "../support/sites";

const site = awkwardSite();
site.addPage({ title: "Style of letters", slug: "house-style", parent: site.post("contact").id });
site.addPage({ title: "The page", slug: "shared" });
site.addPost({ title: "The post", slug: "shared" });
const blog = sharedBlog({ site });

describe("a post", () => {
  test("shows its title, author, date, picture, categories and tags", async () => {
    const page = await blog.page(ARTICLE);
    expect(page.heading).toBe(TYPICAL_ARTICLE.title);
    expect(page.all(".byline a[rel=author]")).toEqual(["Editorial desk"]);
    expect(page.all(".byline a[rel=author]", "href")).toEqual(["/blog/author/editorial-desk"]);
    expect(page.all(".byline time")).toEqual(["June 16, 2026"]);
    expect(decodeURIComponent(page.all("article img", "src")[0])).toContain("/afternoon.png");
    expect(page.all(".terms a", "href")).toEqual(["/blog/category/craft", "/blog/tag/habits", "/blog/tag/structure"]);
    expect(page.content).toContain("Press the button before you go home.");
  });

  test("is dated in the site's time zone for people, and in UTC for machines", async () => {
    const page = await blog.page("/blog/late-night");
    expect(page.all(".byline time")).toEqual(["June 30, 2026"]);
    for (const date of [page.all(".byline time", "datetime")[0], page.meta("article:published_time")]) {
      expect(date).toMatch(/^2026-07-01T06:30:00(\.000)?(Z|\+00:00)$/);
    }
  });

  test("has a reading time, and contents that lead to its headings when it is long", async () => {
    const page = await blog.page(ARTICLE);
    expect(page.all(".byline")[0]).toMatch(/[34] min read/);
    expect(page.all(".toc a", "href")).toHaveLength(5);
    expect(page.all(".toc a", "href")).toEqual(page.all(".content h2", "id").map((id) => `#${id}`));
    expect((await blog.page("/blog/read-it-aloud")).all(".toc")).toEqual([]);
  });

  test("leads to the posts before and after it, and to related ones", async () => {
    const page = await blog.page("/blog/keep-every-link-alive");
    expect(page.all("article a[rel=prev]", "href")).toEqual(["/blog/read-it-aloud"]);
    expect(page.all("article a[rel=next]", "href")).toEqual(["/blog/a-column-you-can-read"]);
    const related = page.all(".related h3 a", "href");
    expect(related).toContain("/blog/in-praise-of-the-feed");
    expect(related).not.toContain("/blog/keep-every-link-alive");
    expect((await blog.page("/blog/late-night")).all("article a[rel=next]")).toEqual([]);
  });

  test("shows whole when WordPress would split it into pages", async () => {
    expect((await blog.page("/blog/in-parts")).all(".content p")).toEqual(["First part.", "Second part."]);
  });

  test("has its entities decoded exactly once", async () => {
    expect((await blog.page("/blog/entities")).heading).toBe("Fish & chips – café &amp; 5 < 6");
  });

  test("works with no title, and when its author and picture are gone", async () => {
    expect((await blog.page("/blog/untitled")).heading).toBe("Untitled");
    const page = await blog.page("/blog/author-gone");
    expect([page.heading, page.all("article.post img"), page.all("a[rel=author]")]).toEqual(["Author gone", [], []]);
  });

  test("is sanitised", async () => {
    const content = '<p onclick="run()">Kept</p><script>run()</script><a href="javascript:run()">link</a></div></main>';
    blog.site.addPost({ title: "Active", content });
    const page = await blog.page("/blog/active");
    expect(page.all(".content p")).toEqual(["Kept"]);
    expect(page.text).not.toContain("run()");
    expect(page.all("main #comments")).toHaveLength(1);
  });

  test.for(AWKWARD_SLUGS)("may have the slug %s", async (slug) => {
    const path = `/blog/${encodeURIComponent(slug)}`;
    const page = await blog.page(path);
    expect([page.heading, page.canonical]).toEqual([`Called ${slug}`, SITE + path]);
  });
});

describe("a WordPress page", () => {
  test("is served at its nested path, and leads to its parent and children", async () => {
    expect((await blog.page("/blog/about")).all(".tiles a", "href")).toEqual(["/blog/about/house-style"]);
    const child = await blog.page("/blog/about/house-style");
    expect([child.heading, child.canonical]).toEqual(["House style", `${SITE}/blog/about/house-style`]);
    expect(child.all("article header nav a", "href")).toEqual(["/blog", "/blog/about"]);
  });

  test("is told from a page with the same slug under another parent", async () => {
    expect((await blog.page("/blog/contact/house-style")).heading).toBe("Style of letters");
  });

  test("gives way to a post with its slug", async () => {
    expect((await blog.page("/blog/shared")).heading).toBe("The post");
  });
});

describe("what is not there", () => {
  test.for([
    ...["no-such-post", "read-it", "read-it-aloud,the-first-sentence", "about/nothing", "%E0%A4%A"],
    ...["status-draft", "status-pending", "status-future", "status-private", "status-trash"],
    ...[
      "page/99",
      "page/0",
      "page/1e0",
      "page/two",
      "category/nothing",
      "category/craft/page/9",
      "tag/nothing",
      "author/nobody",
    ],
  ])("/blog/%s is a 404 that reads without JavaScript", async (path) => {
    const reply = await blog.get(`/blog/${path}`);
    expect([reply.status, reply.heading]).toEqual([404, "Page not found"]);
    expect(reply.headers["x-robots-tag"]).toMatch(/noindex/);
    expect(reply.canonical).toBe("");
  });
});

describe("pictures", () => {
  test("go through the optimiser, with the first preloaded and the rest lazy", async () => {
    const page = await blog.page(ARTICLE);
    const [first, ...rest] = page.$("main img").toArray();
    for (const { attribs } of [first, ...rest]) {
      expect(attribs.srcset).toMatch(/^\/_next\/image\?url=.* \d+w,/);
      expect(Object.keys(attribs)).toEqual(expect.arrayContaining(["sizes", "width", "height", "alt"]));
    }
    expect(page.all("head link[rel=preload][as=image]", "imagesrcset")).toEqual([first.attribs.srcset]);
    expect(new Set(rest.map(({ attribs }) => attribs.loading))).toEqual(new Set(["lazy"]));
    const image = await blog.page(first.attribs.srcset.split(" ")[0], { accept: "image/webp" });
    expect(image.headers["content-type"]).toBe("image/webp");
  });

  test("are not fetched from the rest of the WordPress host", async () => {
    blog.wordpress.requests.reset();
    const url = encodeURIComponent(`${blog.wordpress.url}/wp-admin/logo.png`);
    expect(await blog.status(`/_next/image?url=${url}&w=640&q=75`)).toBe(400);
    expect(blog.wordpress.requests.log.filter((request) => request.url.includes("logo.png"))).toEqual([]);
  });

  test("on other hosts are left as they are", async () => {
    blog.site.addPost({ title: "Borrowed", content: '<img src="https://pictures.example.org/a.jpg" alt="">' });
    expect((await blog.page("/blog/borrowed")).all(".content img", "src")).toEqual([
      "https://pictures.example.org/a.jpg",
    ]);
  });
});

test("language, direction and date format follow the site", async ({ start }) => {
  const other = await start({ plugin: { ...PLUGIN, language: "he-IL", dateFormat: "d.m.Y" } });
  const page = await other.page(ARTICLE);
  expect(page.$("html").attr()).toMatchObject({ lang: "he-IL", dir: "rtl" });
  expect(page.all(".byline time")).toEqual(["16.06.2026"]);
});

test("a 404 that is a new zone's first request has the site's name and language", async ({ start }) => {
  const other = await start({ plugin: { ...PLUGIN, language: "he-IL" } });
  const page = await other.get("/blog/wp-login.php");
  expect([page.status, page.title, page.$("html").attr("lang")]).toEqual([
    404,
    "Page not found - Field Notes",
    "he-IL",
  ]);
});
