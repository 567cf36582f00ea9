// On an instance like the rest, but too slow for `npm test`.
import "../support/setup";
import { Site } from "@blogzone/testing/wordpress";
import { expect } from "vitest";
import { SITE, test } from "../support/instance-blog";

test("the sitemap of 25,000 posts is read once, for all its parts", { timeout: 180_000 }, async ({ start }) => {
  const large = await start({ site: new Site(), yoast: false, posts: 25_000 });
  const parts = (await large.page("/blog/sitemap.xml")).all("sitemap > loc").map((url) => url.slice(SITE.length));
  const countPosts = async () => {
    const pages = await Promise.all(parts.map((part) => large.page(part)));
    return pages.flatMap(({ text }) => text.match(/\/blog\/archive-/g)).length;
  };
  large.wordpress.requests.reset();
  expect([await countPosts(), large.wordpress.requests.count]).toEqual([25_000, 0]);

  await large.wordpress.fault("down");
  await large.restart();
  expect(await countPosts()).toBe(25_000);
});

test("the sitemap becomes an index before 50,000 URLs", { timeout: 180_000 }, async ({ start }) => {
  const large = await start({ site: new Site(), yoast: false, posts: 50_001 });
  const parts = (await large.page("/blog/sitemap.xml")).all("sitemapindex > sitemap > loc");
  expect(parts.length).toBeGreaterThan(1);
  // The ends are enough to show that the parts are in range, and that the last post is reached.
  const ends = [];
  for (const part of [parts[0], parts.at(-2), parts.at(-1)]) {
    expect(part.startsWith(`${SITE}/blog/`)).toBe(true);
    ends.push((await large.page(part.slice(SITE.length))).text.match(/(?<=<loc>)[^<]+/g));
  }
  for (const urls of ends) expect(urls.length).toBeLessThan(50_000);
  expect(ends.flat()).toEqual(expect.arrayContaining([`${SITE}/blog/archive-1`, `${SITE}/blog/archive-50001`]));
});
