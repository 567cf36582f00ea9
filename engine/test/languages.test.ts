// Polylang, with our plugin and without it.
import { signWebhook } from "@blogzone/testing/signatures";
import { companySite } from "@blogzone/testing/wordpress";
import { describe, expect, test } from "vitest";
import { save } from "./support/changes";
import { CMS, PLUGIN, SITE, simulate } from "./support/simulated";

const ARABIC = `/blog/ar/${encodeURIComponent("المد-والجزر")}`;
const config = { types: { release: { path: "changelog" } }, taxonomies: { topic: { path: "topics" } } };
const start = (options = {}) => simulate({ site: companySite(), plugin: PLUGIN, config, ...options });
const paths = (urls: string[]) => urls.map((url) => url.replace(SITE, ""));
const alternates = (links) =>
  Object.fromEntries(links.toArray().map(({ attribs }) => [attribs.hreflang, attribs.href]));
const inHead = (page) => alternates(page.$("head link[hreflang]"));

describe.for([
  ["with our plugin", PLUGIN],
  ["without it", undefined],
])("%s,", ([, plugin]) => {
  test("each language has its own index, archives, search and feed", async () => {
    const { get } = await start({ plugin });
    const french = ["/blog/fr/paris", "/blog/fr/marees", "/blog/fr/seulement"];
    expect((await get("/blog")).listed).toEqual(["/blog/paris", "/blog/tides", "/blog/english-only"]);
    expect((await get("/blog/ar")).listed).toEqual([ARABIC]);
    for (const list of ["", "/category/actualites", "/author/editorial-desk", "/2026/01"]) {
      expect((await get(`/blog/fr${list}`)).listed, list).toEqual(french);
      expect(paths((await get(`/blog/fr${list}/feed.xml`)).all("item > link")), list).toEqual(french);
    }
    expect((await get("/blog/fr/changelog")).listed).toEqual(["/blog/fr/changelog/v1-fr"]);
    expect((await get("/blog/fr?s=paris")).listed).toEqual(["/blog/fr/paris"]);
    expect((await get("/blog?s=paris")).listed).toEqual(["/blog/paris"]);
    expect((await get("/blog/fr")).all(".chips a", "href")).toEqual([
      ...["/blog/fr/category/actualites", "/blog/fr/a-propos", "/blog/fr/bienvenue", "/blog/fr/carnet"],
    ]);
    expect((await get("/blog/api/posts")).json.posts).toHaveLength(3);
  });

  test("a post is in its language, and leads only to others in it", async () => {
    const { get } = await start({ plugin });
    const [french, arabic] = [await get("/blog/fr/marees"), await get(ARABIC)];
    expect(
      [french, arabic].map((page) => [page.all("html", "lang"), page.all("html", "dir"), page.meta("og:locale")]),
    ).toEqual([
      [["fr-FR"], ["ltr"], "fr_FR"],
      [["ar"], ["rtl"], "ar"],
    ]);
    expect(french.canonical).toBe(`${SITE}/blog/fr/marees`);
    expect(french.all(".byline time")[0]).toMatch(/^\d+ janvier 2026$/);
    expect(french.all("a[rel=prev], a[rel=next]", "href")).toEqual(["/blog/fr/seulement", "/blog/fr/paris"]);
    expect(french.all(".related h3 a", "href").sort()).toEqual(["/blog/fr/paris", "/blog/fr/seulement"]);
    expect(french.all("article a", "href").filter((href) => !href.startsWith("/blog/fr"))).toEqual([]);
    expect(french.node("WebPage").inLanguage).toBe("fr-FR");
    expect(JSON.stringify(french.graph)).not.toContain(`${CMS}/fr`);
  });

  test("two languages share a slug, and a post does not hide another language's page", async () => {
    const { get, site } = await start({ plugin });
    site.addPost({
      title: "À propos de nous",
      slug: "about",
      language: "fr",
      categories: site.post("marees").categories,
    });
    expect((await get("/blog/paris")).heading).toBe("Paris in spring");
    expect((await get("/blog/fr/paris")).heading).toBe("Paris au printemps");
    expect((await get("/blog/about")).heading).toBe("About");
    expect((await get("/blog/fr/about")).heading).toBe("À propos de nous");
  });

  test("an address in the wrong language gets one redirect", async () => {
    const { get, site } = await start({ plugin });
    for (const [from, to] of [
      ["/blog/marees?utm=1", "/blog/fr/marees?utm=1"],
      ["/blog/marees.md", "/blog/fr/marees.md"],
      ["/blog/a-propos/equipe", "/blog/fr/a-propos/equipe"],
      ["/blog/category/actualites", "/blog/fr/category/actualites"],
      ["/blog/category/actualites/feed", "/blog/fr/category/actualites/feed.xml"],
      ["/blog/fr/tides", "/blog/tides"],
      ["/blog/en/tides", "/blog/tides"],
      ["/blog/en", "/blog"],
      ["/blog/FR/", "/blog/fr"],
      ["/blog/fr/feed", "/blog/fr/feed.xml"],
      [`/blog?p=${site.post("marees").id}`, "/blog/fr/marees"],
    ]) {
      const { status, headers } = await get(from);
      expect([from, status, headers.location]).toEqual([from, 308, to]);
    }
  });

  test("links in a post keep their language", async () => {
    const { get, site } = await start({ plugin });
    const links = ["fr/", "fr/paris/", "paris/", "fr/category/actualites/", "fr/2026/01/", "fr/feed/"];
    site.post("tides").content = links.map((link) => `<a href="${CMS}/${link}">a</a>`).join("");
    expect((await get("/blog/tides")).all(".content a", "href")).toEqual(
      ["/fr", "/fr/paris", "/paris", "/fr/category/actualites", "/fr/2026/01", "/fr/feed.xml"].map(
        (path) => `/blog${path}`,
      ),
    );
  });

  test("every URL of the sitemap is served, and names the same translations as the sitemap does", async () => {
    const { get } = await start({ plugin });
    const { $ } = await get("/blog/sitemap.xml");
    const listed = new Map(
      $("url")
        .toArray()
        .map((url) => [$(url).children("loc").text(), alternates($(url).find("[hreflang]"))]),
    );
    expect(paths([...listed.keys()])).toEqual(
      expect.arrayContaining([
        "/blog/ar",
        "/blog/fr/paris",
        "/blog/fr/changelog",
        "/blog/fr/topics/securite",
        "/blog/ar/author/editorial-desk",
      ]),
    );
    for (const [url, group] of listed) {
      const page = await get(url.replace(SITE, ""));
      expect([page.status, page.canonical, inHead(page)]).toEqual([200, url, group]);
      for (const other of Object.values(group)) expect(listed.get(other), `${url} and ${other}`).toEqual(group);
    }
  });

  test("a static front page stands at each root that has one", async () => {
    const site = companySite();
    const { get } = await start({
      site,
      plugin,
      frontPage: site.post("welcome").id,
      postsPage: site.post("journal").id,
    });
    expect((await get("/blog/fr")).heading).toBe("Bienvenue");
    expect((await get("/blog/fr/carnet")).listed).toHaveLength(3);
    expect((await get("/blog/fr/bienvenue")).headers.location).toBe("/blog/fr");
    expect((await get("/blog/fr?s=paris")).listed).toEqual(["/blog/fr/paris"]);
    expect((await get("/blog/ar")).listed).toEqual([ARABIC]);
  });
});

test("hreflang names each translation and the default, and leaves out what is not indexed", async () => {
  const { get, site } = await start();
  site.post("v1-fr").seo = { noindex: true };
  expect(inHead(await get("/blog/fr/marees"))).toEqual({
    "en-US": `${SITE}/blog/tides`,
    "fr-FR": `${SITE}/blog/fr/marees`,
    ar: SITE + ARABIC,
    "x-default": `${SITE}/blog/tides`,
  });
  for (const path of ["/blog/fr/seulement", "/blog/changelog/v1", "/blog/fr/changelog/v1-fr", "/blog/fr?s=paris"]) {
    expect(inHead(await get(path)), path).toEqual({});
  }
});

test("a new translation reaches its own lists alone, its original's head and the sitemap", async () => {
  const { get, site } = await start();
  const original = site.post("english-only");
  const seen = ["/blog", "/blog/fr", "/blog/english-only", "/blog/sitemap.xml"];
  for (const path of seen) await get(path);
  const post = site.addPost({ title: "Enfin traduit", language: "fr", categories: site.post("marees").categories });
  site.translate(original, post);
  await get("/blog/api/revalidate", signWebhook(PLUGIN.secret, [{ ...save(site, post), adjacent: [original.id] }]));

  expect((await get("/blog")).listed).toHaveLength(3);
  expect((await get("/blog/fr")).listed[0]).toBe("/blog/fr/enfin-traduit");
  expect(inHead(await get("/blog/english-only"))["fr-FR"]).toBe(`${SITE}/blog/fr/enfin-traduit`);
  expect((await get("/blog/sitemap.xml")).all(`[hreflang="fr-FR"][href$="enfin-traduit"]`)).toHaveLength(2);
});

test("a post's own query is no search", async () => {
  const { get } = await start();
  const page = await get("/blog/tides?s=09");
  expect([page.heading, page.headers["cache-control"]]).toEqual(["Tides explained", expect.stringMatching(/^public/)]);
});

test("a cold translated post takes four requests, and the sitemap one after an edit", async () => {
  const { get, site, requests } = await start();
  for (const path of ["/blog/fr", "/blog/sitemap.xml"]) await get(path);
  requests.length = 0;
  await get("/blog/fr/marees");
  expect(requests).toHaveLength(4);
  await get("/blog/api/revalidate", signWebhook(PLUGIN.secret, [save(site, site.post("marees"), { title: "Marées" })]));
  await get("/blog/fr");
  requests.length = 0;
  await get("/blog/sitemap.xml");
  expect(requests.filter(({ pathname }) => pathname.endsWith("/posts"))).toHaveLength(1);
});
