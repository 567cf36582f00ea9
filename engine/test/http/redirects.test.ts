import { describe, expect } from "vitest";
import { PLUGIN, sharedBlog, test } from "../support/instance-blog";
import { awkwardSite, term } from "../support/sites";

const HELLO = `/blog/${encodeURIComponent("привет-мир")}`;

describe.for([
  ["without the plugin", undefined],
  ["with the plugin", PLUGIN],
])("%s", ([, plugin]) => {
  const site = awkwardSite();
  site.post("привет-мир").oldSlugs.push("старое-имя");
  const blog = sharedBlog({ site, plugin });

  test.for([
    ["/", "/blog"],
    ["/blog/", "/blog"],
    ["/blog/renamed/?utm_source=a%20b&x=1", "/blog/renamed?utm_source=a%20b&x=1"],
    ["/blog/first-name", "/blog/renamed"],
    ["/blog/First-Name/?x=1", "/blog/renamed?x=1"],
    [`/blog/${encodeURIComponent("старое-имя")}`, HELLO],
    ["/blog/Read-It-Aloud", "/blog/read-it-aloud"],
    ["/blog/read.it.aloud", "/blog/read-it-aloud"],
    [`/blog/${encodeURIComponent("Привет-Мир")}/`, HELLO],
    ["/blog/page/1", "/blog"],
    ["/blog/page/2/", "/blog/page/2"],
    ["/blog/tag/habits/page/1/", "/blog/tag/habits"],
    ["/blog/category/Craft", "/blog/category/craft"],
    ["/blog/category/craft/editing/", "/blog/category/editing"],
    [`/blog?p=${site.post("renamed").id}`, "/blog/renamed"],
    [`/blog/?p=${site.post("привет-мир").id}`, HELLO],
    [`/blog?page_id=${site.post("house-style").id}`, "/blog/about/house-style"],
    [`/blog?cat=${term(site, "craft").id}`, "/blog/category/craft"],
    ["/blog/2026/06/09/the-first-sentence/", "/blog/the-first-sentence"],
    ["/blog/2026/06/the-first-sentence", "/blog/the-first-sentence"],
    ["/blog/2020/01/02/First-Name/", "/blog/renamed"],
    ["/blog/feed", "/blog/feed.xml"],
    ["/blog/feed/", "/blog/feed.xml"],
  ])("%s gets one 308 to %s", async ([from, to]) => {
    // The second answer comes from the cache.
    for (const { status, headers } of [await blog.get(from), await blog.get(from)]) {
      expect([status, headers.location]).toEqual([308, to]);
    }
    await blog.page(to);
  });

  test.for([
    "/blog/rename",
    "/blog/first-nam",
    "/blog?p=999999",
    `/blog?p=${site.post("status-draft").id}`,
    "/blog/2026/06/09/nothing",
  ])("%s is a 404", async (path) => {
    expect(await blog.status(path)).toBe(404);
  });

  test("one reader's query is not handed to the next", async () => {
    await blog.get("/blog/FIRST-NAME?token=mine");
    expect((await blog.get("/blog/FIRST-NAME")).headers.location).toBe("/blog/renamed");
  });

  test.for([
    ["//other.example/", 404, undefined],
    ["/blog//other.example/", 404, undefined],
    ["/\\other.example/", 404, undefined],
    ["/blog/..//other.example/", 404, undefined],
  ])("%s never leaves the main domain", async ([path, ...expected]) => {
    const { status, headers } = await blog.get(path, { host: "zone.example" });
    expect([status, headers.location]).toEqual(expected);
  });
});
