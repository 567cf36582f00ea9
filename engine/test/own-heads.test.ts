// What plugins write on WordPress's own pages, and nowhere in REST.
import { describe, expect, test, vi } from "vitest";
import { CMS, PLUGIN, SITE, simulate } from "./support/simulated";
import { ARTICLE, awkwardSite, CONFIDENTIAL, term } from "./support/sites";

vi.setConfig({ testTimeout: 60_000 });

const ELSEWHERE = "https://elsewhere.example.org/original/";
const script = (data) => `<script type="application/ld+json">${JSON.stringify(data)}</script>`;
const RECIPE = { "@context": "http://schema.org/", "@type": "Recipe", name: "Soup </script>" };
const recipe = script(RECIPE).replace("</script>", "<\\/script>");
const FAQ = script({ "@type": "FAQPage", mainEntity: { "@type": "Question", url: `${CMS}/read-it-aloud/` } });

const listedIn = async (blog) =>
  (await blog.get("/blog/sitemap.xml")).all("url > loc").map((url) => url.slice(`${SITE}/blog/`.length));
const typesIn = (page) => page.graph.map((node) => node["@type"]).sort();
const ownPages = (blog) => blog.requests.map(({ pathname }) => pathname).filter((path) => !/^\/wp-(json|c)/.test(path));
const html = (head, body = "") =>
  new Response(`<html lang="en"><head>${head}<link rel="https://api.w.org/"></head><body>${body}</body></html>`);
const xml = (root, item, links) =>
  new Response(
    `<${root}>${links.map((link) => `<${item}><loc><![CDATA[${link}]]></loc></${item}>`).join("")}</${root}>`,
  );

/** Answers for the front end. */
const behind = (answer) => (request, wordpress) => {
  const { pathname } = new URL(request.url);
  return (
    (request.method === "GET" && !/^\/wp-(json|content)/.test(pathname) && answer(decodeURI(pathname))) ||
    wordpress(request)
  );
};

/** An SEO plugin with no trace in REST. It has no sitemap of tags or authors, and only robots.txt names its own. */
function quietPlugin(site, { sitemap = true } = {}) {
  const linkOf = (item) => `${CMS}/${{ category: "category/", post_tag: "tag/" }[item.taxonomy] ?? ""}${item.slug}/`;
  const shown = (items) => items.filter(({ seo }) => !seo.noindex && !seo.canonical).map(linkOf);
  function pageOf({ slug = "", seo = {} } = {}, path = `/${slug}/`) {
    const noindex = seo.noindex || (site.settings.discouragesSearch && !site.settings.plugin);
    const tags = [
      `<title>${seo.title ?? (slug || "Home")}</title>`,
      `<meta name="description" content="${seo.description ?? `Of ${slug}`}">`,
      `<meta name='ROBOTS' content='${noindex ? "noindex" : "index"}'><meta name="robots" content="index">`,
      seo.noindex ? "" : `<link rel="canonical" href="${seo.canonical ?? CMS + path}">`,
      slug ? "" : '<meta name="google-site-verification" content="abc">',
    ];
    const potentialAction = { "@type": "SearchAction", target: `${CMS}/search/{words}/` };
    const node = { "@type": "WebSite", "@id": `${CMS}/#site`, name: "Chosen name", potentialAction };
    return [tags.join(""), script(node) + FAQ];
  }
  for (const post of site.posts) post.page = { head: pageOf(post).join("") };
  return behind((path) => {
    if (path === "/robots.txt") return new Response(sitemap ? `User-agent: *\nSitemap: ${CMS}/map.xml\n` : "");
    if (path === "/map.xml") return xml("sitemapindex", "sitemap", [`${CMS}/map-post.xml`, `${CMS}/map-category.xml`]);
    if (path === "/map-post.xml") return xml("urlset", "url", shown(site.published()));
    if (path === "/map-category.xml")
      return xml("urlset", "url", shown(site.terms.filter(({ taxonomy }) => taxonomy === "category")));
    const slug = path.split("/").findLast(Boolean);
    const item = [...site.published(), ...site.terms, ...site.users].find((each) => each.slug === slug);
    if (slug && !item) return undefined;
    if (path.startsWith("/author/") && site.settings.seo?.noAuthorArchives) return Response.redirect(CMS, 301);
    return html(...pageOf(item, path));
  });
}

describe.for([
  ["with the plugin", { plugin: PLUGIN }],
  ["without it", {}],
])("any SEO plugin, %s,", ([, settings]) => {
  const start = (options, more = {}) => {
    const site = awkwardSite();
    return simulate({ site, yoast: false, host: quietPlugin(site, options), ...settings, ...more });
  };

  test("decides a page's metadata", async () => {
    const blog = await start();
    term(blog.site, "craft").seo = { title: "On craft" };
    const page = await blog.get("/blog/optimised");
    expect([page.title, page.meta("description"), page.canonical]).toEqual([
      "Search title & more",
      "It has 5 < 6 & a café.",
      `${SITE}/blog/optimised`,
    ]);
    expect(typesIn(page)).toEqual(["BlogPosting", "BreadcrumbList", "FAQPage", "Person", "WebPage", "WebSite"]);
    expect(page.node("WebSite")).toMatchObject({ name: "Chosen name", ...page.node("WebPage").isPartOf });
    expect(page.node("WebSite").potentialAction.target).toBe(`${SITE}/blog?s={words}`);
    expect((await blog.get("/blog/hidden-from-search")).headers["x-robots-tag"]).toBe("noindex, follow");
    expect((await blog.get("/blog/syndicated")).canonical).toBe(ELSEWHERE);
    const list = await blog.get("/blog/category/craft");
    expect([list.title, typesIn(list)]).toEqual(["On craft", ["BreadcrumbList", "CollectionPage", "WebSite"]]);
    expect((await blog.get("/blog")).meta("google-site-verification")).toBe("abc");
    expect((await blog.get("/blog/members-only")).text).not.toMatch(new RegExp(`${CONFIDENTIAL}|FAQPage|Of members`));
  });

  test.for([true, false])("decides the sitemap and llms.txt; it has a sitemap: %s", async (sitemap) => {
    const blog = await start({ sitemap });
    for (const slug of ["design", "trust"]) term(blog.site, slug).seo = { noindex: true };
    const shown = ["optimised", "category/craft", "tag/habits", "author/web-team"];
    const hidden = ["hidden-from-search", "syndicated", "category/design", "tag/trust"];
    const listed = await listedIn(blog);
    expect([...shown, ...hidden].filter((path) => listed.includes(path))).toEqual(shown);
    expect((await blog.get("/blog/llms.txt")).text.match(/optimised|hidden-from-search/g)).toEqual(["optimised"]);
  });

  test("turns author archives off", async () => {
    const blog = await start({}, { seo: { noAuthorArchives: true } });
    expect((await blog.get("/blog/author/web-team")).headers.location).toBe("/blog");
  });

  test("hides one post of a WordPress that discourages search engines", async () => {
    const blog = await start({}, { discouragesSearch: true });
    const robots = async (slug) => (await blog.get(`/blog/${slug}`)).headers["x-robots-tag"];
    const paths = ["optimised", "tag/habits", "syndicated", "hidden-from-search"];
    const said = [];
    for (const path of paths) said.push(await robots(path));
    expect(said).toEqual([...Array(3).fill("index, follow"), "noindex, follow"]);
    const listed = await listedIn(blog);
    expect(paths.filter((path) => listed.includes(path))).toEqual(paths.slice(0, 2));

    await blog.wait(30);
    blog.site.addPost({ title: "Just out", date: new Date(Date.now() - 1000).toISOString() });
    expect(await robots("just-out")).toBe("index, follow");
  });
});

test("of many posts that the plugin's sitemap lacks, only ten are asked for", async () => {
  const site = awkwardSite();
  const many = Array.from({ length: 30 }, (_, n) => site.addPost({ title: `Quiet ${n}`, seo: { noindex: true } }));
  const blog = await simulate({ site, yoast: false, host: quietPlugin(site) });
  const listed = await listedIn(blog);
  expect(many.filter(({ slug }) => listed.includes(slug))).toEqual([]);
  expect(ownPages(blog).filter((path) => path.startsWith("/quiet"))).toHaveLength(10);
});

/** The plugin's sitemap is one file, with those of the posts that `pick` gives. */
function withOneFile(site, pick) {
  const plugin = quietPlugin(site);
  const links = () => pick(site.published()).map(({ slug }) => `${CMS}/${slug}/`);
  return (request, wordpress) =>
    request.url.includes("/map.xml") ? xml("urlset", "url", links()) : plugin(request, wordpress);
}

test("a post that the plugin's sitemap lists is left out while its page names another canonical", async () => {
  const site = awkwardSite();
  const blog = await simulate({ site, yoast: false, host: withOneFile(site, (posts) => posts) });
  await blog.get("/blog/syndicated");
  expect(await listedIn(blog)).not.toContain("syndicated");
  site.post("syndicated").seo = {};
  await blog.notify({ type: "site" });
  expect(await listedIn(blog)).toContain("syndicated");
});

test.for([
  ["hides a post that it skips", (posts) => posts.filter(({ seo }) => !seo.noindex), "noindex, follow"],
  ["hides nothing if it is cut short", (posts) => posts.filter(({ slug }) => slug === "optimised"), "index, follow"],
])("on a WordPress that discourages search engines, a sitemap in one file %s", async ([, pick, robots]) => {
  const site = awkwardSite();
  const blog = await simulate({ site, yoast: false, discouragesSearch: true, host: withOneFile(site, pick) });
  expect((await blog.get("/blog/hidden-from-search")).headers["x-robots-tag"]).toBe(robots);
});

test("an SEO plugin is found though the home page leads elsewhere", async () => {
  const site = awkwardSite();
  const plugin = quietPlugin(site);
  const host = (request, wordpress) =>
    new URL(request.url).pathname === "/" ? Response.redirect(SITE, 302) : plugin(request, wordpress);
  const blog = await simulate({ site, yoast: false, host });
  expect((await blog.get("/blog/hidden-from-search")).meta("robots")).toMatch(/^noindex/);
});

test.for([
  ["a challenge", '<meta name="robots" content="noindex"><title>Wait</title>'],
  [
    "a holding page",
    `<title>Soon</title><meta property="og:url" content="${CMS}/"><link rel="canonical" href="${CMS}/">`,
  ],
])("%s at every address is not taken for a post's own", async ([, tags]) => {
  const blog = await simulate({ yoast: false, host: behind(() => new Response(tags)) });
  const page = await blog.get(ARTICLE);
  expect([page.title, page.canonical, page.headers["x-robots-tag"]]).toEqual([
    `${page.heading} - Field Notes`,
    SITE + ARTICLE,
    "index, follow",
  ]);
});

test("a theme that fails does not have pages read again and again", async () => {
  const blog = await simulate({ yoast: false, host: behind(() => new Response("No theme", { status: 500 })) });
  await blog.get("/blog/read-it-aloud");
  blog.requests.length = 0;
  await blog.wait(60);
  const { status } = await blog.get("/blog/read-it-aloud");
  expect([status, blog.requests.filter((url) => !url.pathname.includes("wp-json"))]).toEqual([200, []]);
});

test("with no SEO plugin, only the home page is read", async () => {
  const blog = await simulate({ yoast: false });
  for (const path of ["/blog", "/blog/read-it-aloud", "/blog/category/craft", "/blog/sitemap.xml"])
    await blog.get(path);
  expect(ownPages(blog)).toEqual(["/"]);
});

describe.for([
  ["Yoast's", true, "Article"],
  ["our own", false, "BlogPosting"],
])("beside %s graph", ([, yoast, article]) => {
  const usual = [article, "BreadcrumbList", "Person", "WebPage", "WebSite"];
  const CORE = `<title>Soup &#8211; Field Notes</title><link rel="canonical" href="${CMS}/soup/">`;

  test("JSON-LD in the text is kept as data, and what is not JSON is dropped", async () => {
    const blog = await simulate({ yoast });
    const deep = `{"a":${"[".repeat(5000)}${"]".repeat(5000)}}`;
    const others = ["alert(1)", deep, "null", "[1]"].map(
      (text) => `<script type="application/ld+json">${text}</script>`,
    );
    const wrapped =
      '<SCRIPT id=a type=application/ld+json>/* <![CDATA[ */[{"@type":"Event","name":"A\nB"}]/* ]]> */</SCRIPT>';
    const content = `<p>Ask.</p>${FAQ}${FAQ}${others.join("")}${wrapped}<!-- ${recipe} -->`;
    blog.site.addPost({ title: "Questions", content });
    const page = await blog.get("/blog/questions");
    expect([typesIn(page), page.node("Event").name]).toEqual([[...usual, "Event", "FAQPage"].sort(), "A B"]);
    expect(page.node("FAQPage").mainEntity.url).toBe(`${SITE}/blog/read-it-aloud`);
    expect(page.text).not.toContain("alert(1)");
  });

  test("a plugin's markup in the text has the page read for its JSON-LD", async () => {
    const blog = await simulate({ yoast, host: behind((path) => path === "/soup/" && html(CORE + recipe, FAQ)) });
    blog.site.addPost({ title: "Soup", content: `<div class="recipe-card">Boil it.</div>${FAQ}` });
    const page = await blog.get("/blog/soup");
    expect([typesIn(page), page.node("Recipe")]).toEqual([
      [...usual, "FAQPage", "Recipe"].sort(),
      { "@type": "Recipe", name: "Soup </script>" },
    ]);
  });

  test("the head that our plugin gives adds what only it has, at no further request", async () => {
    const blog = await simulate({ yoast, plugin: PLUGIN });
    const crumbs = script({ "@type": "BreadcrumbList", itemListElement: [] });
    const head = `${CORE}<meta name="robots" content="none">${recipe}${crumbs}${FAQ}`;
    blog.site.addPost({ title: "Soup", content: `<p class="recipe-card">Boil it.</p>${FAQ}`, page: { head } });
    const page = await blog.get("/blog/soup");
    expect([page.title, page.meta("robots"), page.meta("description"), page.meta("og:image")]).toEqual([
      "Soup - Field Notes",
      "noindex, nofollow",
      "Boil it.",
      `${SITE}/blog/soup.png`,
    ]);
    expect([typesIn(page), page.node("FAQPage").mainEntity.url]).toEqual([
      [...usual, "FAQPage", "Recipe"].sort(),
      `${SITE}/blog/read-it-aloud`,
    ]);
    expect(ownPages(blog).filter((path) => path === "/soup/")).toHaveLength(1);
  });
});

test("the sitemap follows what our plugin saw on a post's page", async () => {
  const blog = await simulate({ yoast: false, plugin: PLUGIN });
  const told = { kept: { canonical: `${CMS}/kept/` }, shy: { noindex: true }, copy: { canonical: ELSEWHERE } };
  for (const [title, indexing] of Object.entries(told))
    blog.site.addPost({ title, rest: { blogzone_indexing: { noindex: false, ...indexing } } });
  expect((await listedIn(blog)).filter((path) => path in told)).toEqual(["kept"]);
});

describe("Yoast's canonical", () => {
  const url = `${CMS}:8443`;

  test.for([
    ["names the post by its id", ({ id }) => `${url}/?p=${id}`, "own"],
    ["names it by its type and id", ({ id }) => `${url}/?post_type=post&p=${id}`, "own"],
    ["lacks WordPress's port", () => `${CMS}/own/`, "own"],
    ["names another post by its id", (_, site) => `${url}/?p=${site.post("read-it-aloud").id}`, "read-it-aloud"],
    ["names another post without the port", () => `${CMS}/read-it-aloud/`, "read-it-aloud"],
  ])("%s", async ([, canonical, slug]) => {
    const blog = await simulate({ url });
    const post = blog.site.addPost({ title: "Own" });
    post.seo = { canonical: canonical(post, blog.site) };
    const page = await blog.get("/blog/own");
    expect([page.canonical, page.node("WebPage").url]).toEqual(Array(2).fill(`${SITE}/blog/${slug}`));
    expect((await listedIn(blog)).includes("own")).toBe(slug === "own");
  });
});

test("Yoast's sitemap tells what is hidden on a WordPress that discourages search engines", async () => {
  const site = awkwardSite();
  const blog = await simulate({ site, discouragesSearch: true, host: quietPlugin(site) });
  const [shown, hidden, copy] = [
    await blog.get(ARTICLE),
    await blog.get("/blog/hidden-from-search"),
    await blog.get("/blog/syndicated"),
  ];
  expect([shown, hidden, copy].map((page) => [page.headers["x-robots-tag"], page.canonical])).toEqual([
    ["index, follow", SITE + ARTICLE],
    ["noindex, follow", `${SITE}/blog/hidden-from-search`],
    ["index, follow", ELSEWHERE],
  ]);
  const listed = await listedIn(blog);
  expect(["optimised", "hidden-from-search", "syndicated"].filter((slug) => listed.includes(slug))).toEqual([
    "optimised",
  ]);
});

test("Yoast's sitemap decides for the posts that are too many to ask for, where it mixes up heads", async () => {
  const site = awkwardSite();
  for (let n = 0; n < 310; n++) site.addPost({ title: `Later ${n}` });
  const listed = await listedIn(await simulate({ site, staging: true, host: quietPlugin(site) }));
  expect(["optimised", "hidden-from-search"].filter((slug) => listed.includes(slug))).toEqual(["optimised"]);
});
