import { UNTIDINESS, type WordPressOptions } from "@blogzone/testing/wordpress";
import { beforeAll, describe, expect } from "vitest";
import { pathsOf, walk } from "../support/crawl";
import { type Blog, sharedBlog, test } from "../support/instance-blog";
import { startWordPress } from "../support/network";
import { ARTICLE, awkwardSite } from "../support/sites";

const PATHS = [
  ...[
    "",
    "/page/2",
    "/page/4",
    "/page/9",
    "/category/craft",
    "/tag/habits",
    "?s=drill",
    "/about",
    "/about/house-style",
  ],
  ...["/untitled", "/optimised", "/hidden-from-search", "/members-only", `/${encodeURIComponent("привет-мир")}`],
  ...["/nothing", "/feed.xml", "/sitemap.xml", "/llms.txt", "/read-it-aloud.md"],
].map((path) => `/blog${path}`);

/** More than a hundred posts, so that a missing total would shorten the sitemap. */
function site() {
  const made = awkwardSite();
  for (let n = 1; n <= 70; n++) made.addPost({ title: `Drill ${n}` });
  return made;
}

/** What each page says and where it leads, apart from WordPress's own address. */
async function snapshot(blog: Blog, paths: string[]) {
  const addresses = [blog.site.settings.url, blog.wordpress.url].flatMap((url) => [url, encodeURIComponent(url)]);
  const pages = {};
  for (const path of paths) {
    const page = await blog.get(path);
    const head = [page.title, page.canonical, page.meta("description"), page.meta("robots"), page.meta("og:image")];
    const parts = page.heading ? [head, page.graph, page.all("main"), page.all("main a, main img", "href")] : page.text;
    pages[path] = JSON.stringify([page.status, parts], null, 1);
    for (const address of addresses) pages[path] = pages[path].replaceAll(address, "WORDPRESS");
  }
  return pages;
}

describe("a WordPress as it is found gives the same pages as a clean one", () => {
  const paths = [...PATHS, ARTICLE, "/blog/author/web-team"];
  const clean = sharedBlog({ site: site() });
  let expected: Record<string, string>;
  beforeAll(async () => {
    expected = await snapshot(clean, paths);
  });

  test.for(UNTIDINESS)("with %s", async (fault, { start }) => {
    const wordpress = await startWordPress({ site: site() });
    await wordpress.fault(fault);
    expect(await snapshot(await start({}, wordpress), paths)).toEqual(expected);
  });

  test.for<WordPressOptions>([
    { permalinks: "plain" },
    { permalinks: "dated", subdirectory: "/cms" },
    { permalinks: "plain", subdirectory: "/cms" },
    { canonicalHost: "localhost" },
    { home: "https://cms.example.com" },
  ])("with %o", async (options, { start }) => {
    expect(await snapshot(await start({ site: site(), ...options }), paths)).toEqual(expected);
  });
});

test("one malformed post does not take a list down", async ({ start }) => {
  const blog = await start();
  const sound = pathsOf(blog.site.published("post"));
  const faults = [
    { id: "x", slug: null },
    { title: 7, excerpt: [], content: false },
    { date: "0000", date_gmt: null },
  ];
  for (const [n, rest] of [...faults, { yoast_head_json: "none", categories: {}, featured_media: "x" }].entries()) {
    blog.site.addPost({ title: `Malformed ${n}`, date: `2026-07-0${n + 1}T12:00:00Z`, rest });
  }
  const isSound = (path: string) => !path.includes("malformed");
  expect((await walk(blog, "/blog")).flat().filter(isSound)).toEqual(sound);
  for (const file of ["feed.xml", "sitemap.xml", "llms.txt"]) {
    expect((await blog.page(`/blog/${file}`)).text).toContain(ARTICLE);
  }
  await blog.page(ARTICLE);
});
