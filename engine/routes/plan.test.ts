import fc from "fast-check";
import { expect, it } from "vitest";
import { inEngine, testEngine } from "../test/support/in-engine";
import { planFor as planForUrl } from "./plan";

inEngine();

const planFor = (target) => planForUrl(new URL(`http://zone${target}`));
const page = (address) => ({ kind: "page", address });

it.each([
  ["/blog", page([])],
  ["/blog?utm_source=x", page([])],
  ["/blog/page/2", page(["page", "2"])],
  ["/blog/page", page(["page"])],
  ["/blog/api", page(["api"])],
  ["/blog/index", page(["index"])],
  ["/blog/constructor", page(["constructor"])],
  ["/blog/%d0%bf", page(["п"])],
  ["/blog/%D0%BF", page(["п"])],
  ["/blog/what-%2520-means", page(["what-%20-means"])],
  ["/blog?p=12", page({ kind: "post", id: 12 })],
  ["/blog?s=a+b&paged=2", { kind: "search" }],
  ["/blog/a/b.md", { kind: "markdown", slugs: ["a", "b"] }],
  ["/blog/sitemap-2.xml", { kind: "sitemap", part: 2 }],
  ["/blog/preview/7?token=t", { kind: "preview", id: 7 }],
  ["/blog/preview/draft", page(["preview", "draft"])],
])("takes %s for %j", (target, plan) => {
  expect(planFor(target)).toMatchObject(plan);
  expect(planFor(target).rightPath).toBeUndefined();
});

it.each([
  ["/blog/", "/blog"],
  ["/Blog//Hello/", "/blog/hello"],
  ["/blog/page/1", "/blog"],
  ["/blog/tag/a/page/1/", "/blog/tag/a"],
  ["/blog/2020/01/hello.html", "/blog/2020/01/hello"],
  ["/blog?tag=tides", "/blog/tag/tides"],
])("knows that %s is spelt %s", (target, rightPath) => expect(planFor(target)).toMatchObject({ rightPath }));

it.each([
  ["/?a=1", "/blog?a=1"],
  ["/blog/feed/", "/blog/feed.xml"],
  ["/blog?feed=rss2", "/blog/feed.xml"],
  ["/blog/sitemap.xml/", "/blog/sitemap.xml"],
  ["/blog/sitemap_index.xml", "/blog/sitemap.xml"],
  ["/blog?paged=3&a=1", "/blog/page/3?a=1"],
  ["/blog/?s=a", "/blog?s=a"],
  ["/blog/page/2?s=a", "/blog?s=a&paged=2"],
])("sends %s to %s", (target, location) => expect(planFor(target)).toEqual({ kind: "redirect", location }));

it.each([
  "/blogroll",
  "//elsewhere.example/",
  "/blog/post.12",
  "/blog/a,b",
  "/blog/a%20b",
  "/blog/a%2Fb",
  "/blog/a--b",
  "/blog/%E0%A4%A",
  "/blog/wp-login.php",
  "/blog/page/0",
  "/blog/page/10001",
  "/blog?p=abc",
  `/blog/${"a".repeat(201)}`,
  `/blog${"/a".repeat(11)}`,
])("stops %s", (target) => expect(planFor(target)).toEqual({ kind: "missing" }));

const piece = fc.oneof(
  fc.constantFrom(
    "/",
    "//",
    "page",
    "1",
    "2",
    "feed",
    "A",
    ".md",
    ".html",
    "%2F",
    "%",
    "%C3%89",
    "\\",
    "?",
    "&",
    "s=a",
    "paged=2",
    "tag=a",
  ),
  fc.string({ unit: "grapheme", maxLength: 3 }).map(encodeURIComponent),
);

it("redirects only within the blog, in ASCII, and to a URL that it does not redirect again", () => {
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 7 }), (pieces) => {
      const plan = planFor(`/blog/${pieces.join("")}`);
      const location = plan.kind === "redirect" ? plan.location : plan.rightPath;
      if (!location) return;
      expect(location).toMatch(/^\/blog([/?][!-~]*)?$/);
      expect(planFor(location).kind).not.toBe("redirect");
      expect(planFor(location).rightPath).toBeUndefined();
    }),
    { seed: 1, numRuns: 3000 },
  );
});

it("follows a base path of two segments", () => {
  const moved = testEngine({ config: { basePath: "/company/news" } });
  const targets = [
    "/company/news/a",
    "/Company//news/a/",
    "/company/news/feed",
    "/company",
    "/company/newsroom",
    "/blog/a",
  ];
  expect(targets.map((target) => moved.run(() => planFor(target)))).toMatchObject([
    { address: ["a"], rightPath: undefined },
    { address: ["a"], rightPath: "/company/news/a" },
    { location: "/company/news/feed.xml" },
    ...Array(3).fill({ kind: "missing" }),
  ]);
});
