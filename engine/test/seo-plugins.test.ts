// Yoast's settings, Rank Math and Co-Authors Plus, each with the companion plugin and without it.
import { describe, expect, test, vi } from "vitest";
import { CMS, PLUGIN, SITE, simulate } from "./support/simulated";
import { ARTICLE, awkwardSite, CONFIDENTIAL, term } from "./support/sites";

vi.setConfig({ testTimeout: 60_000 });

const BOTH = [
  ["with the plugin", { plugin: PLUGIN }],
  ["without it", {}],
];
const RANK_MATH = { yoast: false, rankMath: {} };
const listedIn = async (blog) =>
  (await blog.get("/blog/sitemap.xml")).all("url > loc").map((url) => url.slice(SITE.length));

/** A headless site sends its own pages away. */
const withoutFrontEnd = (request, wordpress) =>
  /wp-json|uploads/.test(request.url) ? wordpress(request) : Response.redirect(`${CMS}/wp-admin/`, 302);

describe("Rank Math", () => {
  test.for([
    ...BOTH,
    ["at its own route", { rankMath: { headless: true }, host: withoutFrontEnd }],
    ["with the plugin's last release", { rankMath: { headless: true }, plugin: { ...PLUGIN, version: "0.2.0" } }],
  ])("decides a page's metadata %s", async ([, settings]) => {
    const blog = await simulate({ site: awkwardSite(), ...RANK_MATH, ...settings });
    term(blog.site, "craft").seo = { title: "On craft" };
    const page = await blog.get("/blog/optimised");
    expect([
      page.title,
      ...["description", "og:title", "twitter:title", "og:image:width"].map((name) => page.meta(name)),
    ]).toEqual([
      "Search title & more",
      "It has 5 < 6 & a café.",
      "Social title",
      "Short title",
      String(blog.site.media[0].width),
    ]);
    expect([page.canonical, page.node("WebPage")["@id"], page.node("WebSite").url]).toEqual([
      `${SITE}/blog/optimised`,
      `${SITE}/blog/optimised#webpage`,
      `${SITE}/blog`,
    ]);
    expect((await blog.get("/blog/hidden-from-search")).headers["x-robots-tag"]).toBe("noindex, follow");
    expect((await blog.get("/blog/syndicated")).canonical).toBe("https://elsewhere.example.org/original/");
    expect((await blog.get("/blog/category/craft")).title).toBe("On craft");
    expect((await blog.get("/blog/members-only")).text).not.toContain(CONFIDENTIAL);
    const second = await blog.get("/blog/page/2");
    expect([second.meta("description"), second.node("CollectionPage").url]).toEqual([
      "The latest from Field Notes.",
      `${SITE}/blog/page/2`,
    ]);
  });

  test.for(BOTH)("decides the sitemap, and has its code on the index, %s", async ([, settings]) => {
    const blog = await simulate({ site: awkwardSite(), ...RANK_MATH, seo: { googleCode: "abc" }, ...settings });
    term(blog.site, "design").seo = { noindex: true };
    const paths = ["optimised", "category/craft", "hidden-from-search", "syndicated", "category/design"];
    const listed = await listedIn(blog);
    expect(paths.filter((path) => listed.includes(`/blog/${path}`))).toEqual(paths.slice(0, 2));
    expect([(await blog.get("/blog")).meta("google-site-verification"), await blog.warnings()]).toEqual(["abc", []]);
  });

  test("keeps a new post in the sitemap while its own sitemap lags", async () => {
    const host = async (request, wordpress) => {
      const reply = await wordpress(request);
      return request.url.includes("post-sitemap")
        ? new Response((await reply.text()).replace("read-it-aloud", ""))
        : reply;
    };
    expect(await listedIn(await simulate({ ...RANK_MATH, host }))).toContain("/blog/read-it-aloud");
  });

  test("hides nothing where it cannot place a URL, and health says that it is ignored", async () => {
    const host = (request, wordpress) => withoutFrontEnd(new Request(request.url.replace("url=", "url=x")), wordpress);
    const blog = await simulate({ yoast: false, rankMath: { headless: true }, host });
    expect((await blog.get(ARTICLE)).meta("robots")).toMatch(/^index/);
    expect(await listedIn(blog)).toContain(ARTICLE);
    expect(await blog.warnings()).toEqual([expect.stringMatching(/^Rank Math's titles.* cannot be read/)]);
  });
});

describe.for(BOTH)("Yoast, %s,", ([, settings]) => {
  test("puts the primary category first, and knows categories without their base", async () => {
    const blog = await simulate({ seo: { categoryCrumbs: true }, categoryBase: "", ...settings });
    const [craft, primary] = [term(blog.site, "craft"), blog.site.addCategory({ name: "Zeal" })];
    const content = '<a href="{{home}}/craft/">Craft</a>';
    const seo = { primaryCategory: primary.id };
    blog.site.addPost({
      title: "Two homes",
      date: "2026-12-01T00:00:00Z",
      categories: [craft.id, primary.id],
      content,
      seo,
    });
    const page = await blog.get("/blog/two-homes");
    expect(page.all("main .eyebrow a, .content a", "href").slice(1)).toEqual([
      "/blog/category/zeal",
      "/blog/category/craft",
    ]);
    expect(page.node("BreadcrumbList").itemListElement[1].item).toBe(`${SITE}/blog/category/zeal`);
    expect((await blog.get("/blog/category/craft")).all(".card .eyebrow")[0]).toBe("Zeal");
    expect((await blog.get("/blog/craft/page/2")).headers.location).toBe("/blog/category/craft/page/2");
    expect((await blog.get("/blog/other/craft")).status).toBe(404);
  });

  test("turns author archives off", async () => {
    const blog = await simulate({ seo: { noAuthorArchives: true }, ...settings });
    const page = await blog.get(ARTICLE);
    expect([page.all(".byline b").length, page.text.includes("/author/")]).toEqual([1, false]);
    expect((await blog.get("/blog/author/web-team")).headers.location).toBe("/blog");
    expect((await listedIn(blog)).filter((path) => path.includes("/author/"))).toEqual([]);
  });

  test("verifies the site at its root, where a static front page stands", async () => {
    const blog = await simulate({ seo: { googleCode: "a&amp;b" }, ...settings });
    blog.site.settings.frontPage = blog.site.post("about").id;
    const front = await blog.get("/blog");
    expect([front.heading, front.node("WebPage").url, front.node("WebSite").url]).toEqual([
      "About",
      `${SITE}/blog`,
      `${SITE}/blog`,
    ]);
    expect(front.meta("google-site-verification")).toBe("a&b");
  });
});

test("links in an FAQ's answers are moved, and the answers stay HTML", async () => {
  const blog = await simulate();
  const answer = (post, file) =>
    `<a class="x" href="${post}?a=1&amp;b=2">5 &lt; 6</a> <img src="${file}"> <a href="#top">up</a>`;
  const text = answer(`${CMS}/read-it-aloud/`, "/wp-content/uploads/a.png");
  const schema = { "@graph": [{ "@type": "Question", acceptedAnswer: { "@type": "Answer", text } }] };
  blog.site.addPost({ title: "Questions", rest: { yoast_head_json: { schema } } });
  expect((await blog.get("/blog/questions")).node("Question").acceptedAnswer.text).toBe(
    answer(`${SITE}/blog/read-it-aloud`, `${CMS}/wp-content/uploads/a.png`),
  );
});

test.for([...BOTH, ["with Rank Math", { ...RANK_MATH, plugin: PLUGIN }], ["with no SEO plugin", { yoast: false }]])(
  "Co-Authors Plus's authors are in bylines, archives and schema, %s",
  async ([, settings]) => {
    const blog = await simulate(settings);
    const { site } = blog;
    const [admin, desk] = [site.addUser({ name: "admin" }), site.addUser({ name: "Night desk" })];
    const guest = { id: 900, slug: "guest-desk", name: "Guest &amp; co", description: "Writes now and then.", seo: {} };
    site.settings.coauthors = [admin, desk, guest];
    const add = (title, day, fields) => site.addPost({ title, date: `2026-12-${day}T00:00:00Z`, ...fields });
    // Every other one is from before the plugin.
    const older = Array.from({ length: 13 }, (_, n) =>
      add(`Older ${n}`, 22 - n, { author: desk.id, coauthors: n % 2 ? [desk.id] : undefined }),
    );
    add("Together", 23, { author: admin.id, coauthors: [guest.id, desk.id] });
    add("Alone", 24, { author: admin.id, coauthors: [guest.id] });

    await blog.get("/blog");
    blog.requests.length = 0;
    const page = await blog.get("/blog/together");
    if (settings.plugin) expect(blog.requests.filter(({ pathname }) => pathname.includes("coauthors"))).toEqual([]);
    expect([page.all(".byline b"), page.all(".byline a", "href")]).toEqual([
      ["Guest & co, Night desk"],
      ["/blog/author/guest-desk", "/blog/author/night-desk"],
    ]);
    const { author } = page.node("Article") ?? page.node("BlogPosting");
    expect(author.map((each) => page.graph.find((node) => node["@id"] === each["@id"]).name)).toEqual([
      "Guest & co",
      "Night desk",
    ]);
    expect(page.text).not.toContain("admin");
    expect((await blog.get("/blog/feed.xml")).all("dc\\:creator").slice(0, 3)).toEqual([
      "Guest & co",
      "Guest & co",
      "Night desk",
    ]);

    const archive = await blog.get("/blog/author/guest-desk");
    expect([archive.heading, archive.listed]).toEqual(["Guest & co", ["/blog/alone", "/blog/together"]]);
    const pages = [await blog.get("/blog/author/night-desk"), await blog.get("/blog/author/night-desk/page/2")];
    expect(pages.flatMap(({ listed }) => listed)).toEqual([
      "/blog/together",
      ...older.map(({ slug }) => `/blog/${slug}`),
    ]);
    expect((await blog.get("/blog/author/admin")).status).toBe(404);
    expect((await listedIn(blog)).filter((path) => /admin|guest|night-desk/.test(path))).toEqual([
      "/blog/author/night-desk",
      "/blog/author/guest-desk",
    ]);
  },
);
