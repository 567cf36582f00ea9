// Content types and taxonomies that the configuration names.
import { previewToken, signWebhook } from "@blogzone/testing/signatures";
import { companySite } from "@blogzone/testing/wordpress";
import { expect, test } from "vitest";
import { save } from "./support/changes";
import { CMS, PLUGIN, SITE, simulate } from "./support/simulated";

const CONFIG = {
  types: { release: { path: "/Changelog/" }, guide: { path: "help/guides", label: "How-tos" } },
  taxonomies: { topic: { path: "topics" } },
};
const start = (options = {}) => simulate({ site: companySite(), plugin: PLUGIN, config: CONFIG, ...options });

test.for([PLUGIN, undefined])("a type has its list, entries, feed and place in search (plugin: %o)", async (plugin) => {
  const { get, site } = await start({ plugin });
  const list = await get("/blog/changelog");
  expect([list.heading, list.listed]).toEqual(["Releases", ["/blog/changelog/v2", "/blog/changelog/v1"]]);
  expect(list.all('link[type="application/rss+xml"]', "href")[0]).toBe(`${SITE}/blog/changelog/feed.xml`);
  expect((await get("/blog/changelog/feed.xml")).all("item > title")).toEqual(["Version 2", "Version 1"]);

  const entry = await get("/blog/changelog/v1");
  expect([entry.heading, entry.canonical]).toEqual(["Version 1", `${SITE}/blog/changelog/v1`]);
  expect(entry.all("a[rel=prev], a[rel=next]", "href")).toEqual(["/blog/changelog/v2"]);
  expect((await get("/blog/changelog/v1.md")).text).toContain("# Version 1");
  expect((await get(`/blog?p=${site.post("v1").id}`)).headers.location).toBe("/blog/changelog/v1");
  expect((await get("/blog?s=version")).listed).toEqual(["/blog/changelog/v2", "/blog/changelog/v1"]);
  expect((await get("/blog/llms.txt")).text).toContain(`## Releases\n\n- [Version 2](${SITE}/blog/changelog/v2.md)`);
  expect((await get("/blog")).listed).not.toContain("/blog/changelog/v2");
  expect((await get("/blog/changelog/tides")).status).toBe(404);
});

test("a hierarchical type nests as pages do", async () => {
  const { get } = await start();
  const child = await get("/blog/help/guides/setup/linux");
  expect(child.node("BreadcrumbList") && child.heading).toBe("On Linux");
  expect(child.all("article header a", "href")).toEqual(
    expect.arrayContaining(["/blog/help/guides", "/blog/help/guides/setup"]),
  );
  const list = await get("/blog/help/guides");
  expect([list.heading, list.listed]).toEqual([
    "How-tos",
    ["/blog/help/guides/setup/linux", "/blog/help/guides/setup"],
  ]);
});

test("a term lists every served type that has it, page after page", async () => {
  const { get } = await start({ reading: { postsPerPage: 2, feedLength: 10, feedSummary: false } });
  expect((await get("/blog/topics/security")).listed).toEqual(["/blog/changelog/v2", "/blog/changelog/v1"]);
  expect((await get("/blog/topics/security/page/2")).listed).toEqual(["/blog/tides"]);
  expect((await get("/blog/topics/security/page/3")).status).toBe(404);
});

test("links to entries and terms lead to the blog", async () => {
  const { get, site } = await start();
  site.post("tides").content = ["release/v2/", "topic/security/", "guide/setup/linux/"]
    .map((link) => `<a href="${CMS}/${link}">a</a>`)
    .join("");
  expect((await get("/blog/tides")).all(".content a", "href")).toEqual([
    ...["/blog/changelog/v2", "/blog/topics/security", "/blog/help/guides/setup/linux"],
  ]);
});

test("an entry is previewed, published and withdrawn, even in an outage", async () => {
  let isDown = false;
  const { get, site } = await start({
    host: (request, wordpress) => (isDown ? new Response("", { status: 502 }) : wordpress(request)),
  });
  const { terms } = site.post("v2");
  const draft = site.addEntry("release", { title: "Version 3", slug: "v3", status: "draft", language: "en", terms });
  const lists = ["/blog/changelog", "/blog/topics/security", "/blog/changelog/feed.xml", "/blog/sitemap.xml"];
  const showing = async () => {
    const pages = [];
    for (const path of [...lists, "/blog", "/blog/fr/changelog"])
      if ((await get(path)).text.includes("/v3")) pages.push(path);
    return pages;
  };
  const change = (status) =>
    get("/blog/api/revalidate", signWebhook(PLUGIN.secret, [{ ...save(site, draft, { status }), terms }]));

  expect((await get(`/blog/preview/${draft.id}?token=${previewToken(PLUGIN.secret, draft.id)}`)).heading).toBe(
    "Version 3",
  );
  expect([(await get("/blog/changelog/v3")).status, await showing()]).toEqual([404, []]);
  await change("publish");
  expect([(await get("/blog/changelog/v3")).status, await showing()]).toEqual([200, lists]);
  isDown = true;
  await change("draft");
  expect([(await get("/blog/changelog/v3")).status, await showing()]).toEqual([404, []]);
  expect((await get("/blog/changelog")).listed).toHaveLength(2);
});

test("a type that is not named is not served", async () => {
  const { get } = await start({ config: {} });
  for (const path of ["/blog/release", "/blog/changelog/v1", "/blog/topic/security"])
    expect((await get(path)).status).toBe(404);
  expect((await get("/blog?s=version")).listed).toEqual([]);
  expect((await get("/blog/sitemap.xml")).text).not.toMatch(/v1|security/);
});

test("the plugin can learn the registry, and health names what WordPress lacks", async () => {
  const { get, warnings } = await start({ config: { types: { releases: { path: "changelog" } } } });
  expect((await get("/blog/api/registry")).json).toEqual({
    types: { post: { path: "" }, page: { path: "" }, releases: { path: "changelog" } },
    taxonomies: { category: { path: "category" }, post_tag: { path: "tag" } },
    frontPage: "wordpress",
  });
  expect(await warnings()).toContainEqual(expect.stringMatching(/^types\.releases .* show_in_rest/));
  expect((await get("/blog")).status).toBe(200);
});

test("a site's own pages read a type, and a language", async () => {
  const site = companySite();
  const { wait, engine } = await start({ site, frontPage: site.post("welcome").id });
  const { readPosts } = engine;
  const titles = async (query) => (await Promise.all([readPosts(query), wait(1)]))[0].map(({ title }) => title);
  expect(await titles({ type: "release", language: "fr" })).toEqual(["Première version"]);
  expect(await titles({ language: "en" })).toEqual(["Paris in spring", "Tides explained", "Only in English"]);
  await expect(readPosts({ type: "event" })).rejects.toThrow("blogzone.config.ts");
});
