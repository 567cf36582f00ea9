import { expect, test } from "vitest";
import vercel from "../../vercel.json";
import { zonePatterns } from "./zone-patterns";

const isForwarded = (url, rewrites = vercel.rewrites) => zonePatterns(rewrites).some((pattern) => pattern.test(url));

test.each(["/blog", "/blog/", "/blog?s=a/b", "/blog/a-post", "/blog/a-post/?x=1", "/_next/image?url=x"])(
  "%s belongs to the zone",
  (url) => expect(isForwarded(url)).toBe(true),
);

test.each(["/", "/blogroll", "/blog-tips?x=1", "/dashboard", "/dashboard?next=/blog", "/team/blog", "/robots.txt"])(
  "%s belongs to the SPA",
  (url) => expect(isForwarded(url)).toBe(false),
);

test("a second zone needs nothing but its rewrite", () => {
  const rewrites = [{ source: "/docs/:path*", destination: "https://docs.example/docs/:path*" }, ...vercel.rewrites];
  expect(["/docs", "/docs?q=1", "/docs/a/b", "/docsify"].map((url) => isForwarded(url, rewrites))).toEqual([
    true,
    true,
    true,
    false,
  ]);
});
