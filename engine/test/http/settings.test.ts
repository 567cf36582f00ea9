import { expect } from "vitest";
import { version } from "../../../package.json";
import { SITE, test } from "../support/instance-blog";
import { startWordPress } from "../support/network";
import { ARTICLE } from "../support/sites";

test.for([
  [' "http://HOST/cms/wp-json/" \r', "www.example.com/"],
  ["HOST/cms/wp-admin", `'${SITE}/blog/'\r`],
])("WP_BASE_URL=%j and PUBLIC_SITE_URL=%j work as typed", async ([address, siteUrl], { start }) => {
  const wordpress = await startWordPress({ subdirectory: "/cms" });
  const env = { WP_BASE_URL: address.replace("HOST", new URL(wordpress.url).host), PUBLIC_SITE_URL: siteUrl };
  expect((await (await start({ env }, wordpress)).page(ARTICLE)).canonical).toBe(SITE + ARTICLE);
});

test("a page cached under one site URL or WordPress never shows under another", async ({ start, onTestFinished }) => {
  const blog = await start();
  const paths = ["/blog", ARTICLE, "/blog/sitemap.xml", "/blog/feed.xml"];
  for (const path of paths) await blog.page(path);

  await blog.restart({ PUBLIC_SITE_URL: "https://staging.example.org" });
  for (const path of paths) {
    const { text } = await blog.page(path);
    expect([text.includes("https://staging.example.org/blog"), text.includes(SITE)], path).toEqual([true, false]);
  }

  const other = await startWordPress({ name: "Another site" });
  onTestFinished(other.close);
  other.site.posts = [];
  await blog.restart({ WP_BASE_URL: other.url });
  expect([(await blog.page("/blog")).heading, await blog.status(ARTICLE)]).toEqual(["Another site", 404]);
});

test("health describes a working zone", async ({ start }) => {
  const { json, headers } = await (await start()).page("/blog/api/health");
  expect(json).toMatchObject({
    status: "ok",
    version,
    wordpress: { ok: true, yoast: true, plugin: false },
    cache: { store: "local", ok: true },
    webhook: "on",
    reader: { seenAs: expect.not.stringMatching(/^0\.0\.0\.0$/) },
    siteUrl: SITE,
  });
  expect(headers["cache-control"]).toContain("no-store");
});
