import { TYPICAL_ARTICLE } from "@blogzone/testing/wordpress";
import { describe, expect } from "vitest";
import { SITE, sharedBlog, test } from "../support/instance-blog";
import type { Reply } from "../support/reply";
import { ARTICLE, awkwardSite } from "../support/sites";

const AGENTS = [
  "Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36",
  "Mozilla/5.0 (compatible; Googlebot/2.1)",
  "curl/8.0",
];

/** References in the graph to a node that it does not hold. */
function danglingIds({ graph }: Reply): string[] {
  const [defined, used] = [new Set<string>(), new Set<string>()];
  JSON.stringify(graph, (_, value) => {
    if (value?.["@id"]) (value["@type"] ? defined : used).add(value["@id"]);
    return value;
  });
  expect(used.size).toBeGreaterThan(0);
  return [...used].filter((id) => !defined.has(id));
}

describe.for([
  ["with Yoast", true],
  ["without Yoast", false],
])("%s", ([, yoast]) => {
  const blog = sharedBlog({ site: awkwardSite(), yoast });

  test("a post has a title, a description, social tags and a canonical", async () => {
    const page = await blog.page(ARTICLE);
    expect(page.title).toMatch(new RegExp(`^${TYPICAL_ARTICLE.title} . Field Notes$`));
    expect(page.meta("description")).toBe(TYPICAL_ARTICLE.excerpt);
    expect([page.canonical, page.meta("og:url")]).toEqual([SITE + ARTICLE, SITE + ARTICLE]);
    expect(["og:type", "og:site_name", "twitter:card"].map((name) => page.meta(name))).toEqual([
      "article",
      "Field Notes",
      "summary_large_image",
    ]);
    expect(decodeURIComponent(page.meta("og:image"))).toMatch(/^https?:.*\/afternoon\.png/);
    expect(page.meta("robots")).toMatch(/^index, follow/);
  });

  test("a post's graph is whole, and on the main domain", async () => {
    const page = await blog.page(ARTICLE);
    const article = page.node("Article") ?? page.node("BlogPosting");
    expect(article).toMatchObject({ headline: TYPICAL_ARTICLE.title, mainEntityOfPage: { "@id": SITE + ARTICLE } });
    expect(page.node("WebPage").url).toBe(SITE + ARTICLE);
    expect((page.node("Person") ?? article.author).url).toBe(`${SITE}/blog/author/editorial-desk`);
    expect(page.node("BreadcrumbList").itemListElement[0].item).toBe(`${SITE}/blog`);
    expect(page.node("WebSite").description).toBe("Essays on writing & running a small publication");
    expect(JSON.stringify(page.node("WebSite").potentialAction)).toContain(`"${SITE}/blog?s={search_term_string}"`);
  });

  test.for(["/blog", "/blog/page/2", "/blog/category/editing", "/blog/about/house-style", ARTICLE])(
    "the graph of %s refers only to what it holds",
    async (path) => {
      const page = await blog.page(path);
      expect(danglingIds(page)).toEqual([]);
      expect(page.node("WebSite")["@id"]).toBe((await blog.page(ARTICLE)).node("WebSite")["@id"]);
    },
  );

  test("markup in a title stays text", async () => {
    const text = "</script><script>alert(1)</script>";
    const page = await blog.page("/blog/markup-in-metadata");
    expect(page.heading).toBe(text);
    expect(page.title).toContain(text);
    expect((page.node("Article") ?? page.node("BlogPosting")).headline).toBe(text);
    expect(page.text).not.toMatch(/<script>alert|<img src=x/);
  });

  test("a post with no picture gets a social card", async () => {
    const cards = [];
    for (const slug of ["late-night", "entities", encodeURIComponent("привет-мир")]) {
      const url = new URL((await blog.page(`/blog/${slug}`)).meta("og:image"));
      expect(url.origin).toBe(SITE);
      const { headers, bytes } = await blog.page(url.pathname + url.search);
      expect([headers["content-type"], bytes.readUInt32BE(16), bytes.readUInt32BE(20)]).toEqual([
        "image/png",
        1200,
        630,
      ]);
      cards.push(bytes.toString("base64"));
    }
    expect(new Set(cards).size).toBe(3);
    expect(await blog.status("/blog/status-draft.png")).toBe(404);
  });

  test.for(AGENTS)("metadata is in the head of the first response to %s", async (agent) => {
    const { slug } = blog.site.addPost({ title: `Fresh ${AGENTS.indexOf(agent)}` });
    blog.wordpress.latency(100);
    for (const path of [`/blog/${slug}`, `/blog?s=${slug}`]) {
      const { text } = await blog.page(path, { "user-agent": agent });
      const head = text.slice(0, text.indexOf("</head>"));
      for (const tag of ["<title>", 'name="robots"', 'rel="canonical"']) expect(head, path).toContain(tag);
    }
    blog.wordpress.latency(0);
  });

  test("the request's host reaches no URL", async () => {
    const page = await blog.page("/blog/read-it-aloud", { host: "other.example", "x-forwarded-host": "other.example" });
    expect(page.canonical).toBe(`${SITE}/blog/read-it-aloud`);
    expect(page.text).not.toContain("other.example");
  });
});

describe("what an editor set in Yoast", () => {
  const blog = sharedBlog({ site: awkwardSite() });

  test("wins, decoded once", async () => {
    const page = await blog.page("/blog/optimised");
    expect([page.heading, page.title]).toEqual(["Optimised", "Search title & more"]);
    expect(["description", "og:title", "og:description", "twitter:title"].map((name) => page.meta(name))).toEqual([
      "It has 5 < 6 & a café.",
      "Social title",
      "Social description",
      "Short title",
    ]);
    expect(page.meta("robots")).toContain("max-image-preview:large");
  });

  test("keeps an external canonical as typed", async () => {
    expect((await blog.page("/blog/syndicated")).canonical).toBe("https://elsewhere.example.org/original/");
  });

  test("moves a canonical that names another post to the main domain", async () => {
    blog.site.addPost({ title: "Second copy", seo: { canonical: `${blog.wordpress.url}/read-it-aloud/` } });
    expect((await blog.page("/blog/second-copy")).canonical).toBe(`${SITE}/blog/read-it-aloud`);
  });

  test("takes noindex to the tag and the header, cached or not", async () => {
    for (const page of [await blog.page("/blog/hidden-from-search"), await blog.page("/blog/hidden-from-search")]) {
      expect(page.meta("robots")).toMatch(/^noindex, follow/);
      expect(page.headers["x-robots-tag"]).toMatch(/^noindex/);
    }
  });
});

test("a WordPress that discourages search engines does not take the blog out of the index", async ({ start }) => {
  const blog = await start({ discouragesSearch: true });
  for (const path of ["/blog", ARTICLE, "/blog/category/craft"]) {
    const page = await blog.page(path);
    expect(page.meta("robots")).toMatch(/^index, follow/);
    expect([page.headers["x-robots-tag"], page.canonical]).toEqual(["index, follow", SITE + path]);
  }
  expect((await blog.page("/blog/sitemap.xml")).all("url > loc")).toContain(SITE + ARTICLE);
  expect((await blog.page("/blog/api/health")).json.warnings.join()).toMatch(/search engines/i);
});

test.for([{ BLOG_NOINDEX: "1" }, { VERCEL_ENV: "preview" }])("%o makes every page noindex", async (env, { start }) => {
  const blog = await start({ env });
  for (const path of ["/blog", ARTICLE]) {
    const page = await blog.page(path);
    expect(page.meta("robots")).toMatch(/^noindex/);
    expect(page.headers["x-robots-tag"]).toMatch(/^noindex/);
  }
});
