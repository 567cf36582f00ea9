// With our plugin, an entry is what its own page on WordPress gives a visitor. REST may give more.
import { Site } from "@blogzone/testing/wordpress";
import { expect, test, vi } from "vitest";
import { save } from "./support/changes";
import { CMS, PLUGIN, simulate, sleep } from "./support/simulated";

vi.setConfig({ testTimeout: 60_000 });

const HIDDEN = /confidential/i;
const SURFACES = [
  ...["/blog", "/blog/before", "/blog/after", "/blog/category/money", "/blog/about", "/blog/api/posts"],
  ...["/blog/feed.xml", "/blog/llms.txt", "/blog/sitemap.xml", "/blog?s=report", "/blog/report", "/blog/report.md"],
];
const TEASER = { access: "restricted", body: "<p>A free opening. Join to read on.</p>" } as const;

async function start(page?, { title = "The report", ...options } = {}) {
  const site = new Site({ yoast: true });
  const categories = [site.addCategory({ name: "Money" }).id];
  site.addPost({ title: "Before", categories, date: "2026-01-01T00:00:00Z" });
  const post = site.addPost({
    ...{ title, slug: "report", categories, date: "2026-01-02T00:00:00Z", page: page && { ...page } },
    content: "<p>A free opening.</p><p>The confidential figures.</p>",
    excerpt: "A confidential summary",
    image: site.addMedia({ slug: "confidential-chart" }).id,
    seo: { description: "Confidential, in short" },
    rest: { blogzone_fields: { note: "confidential" } },
  });
  site.addPost({ title: "After", categories, date: "2026-01-03T00:00:00Z" });
  site.addPage({ title: "About" });
  const comment = site.addComment({ post: post.id, authorName: "Confidential source", content: "Confidential too" });
  const blog = await simulate({ plugin: PLUGIN, site, ...options });
  async function leaking(paths = [...SURFACES, `/blog/api/comments?post=${post.id}&parent=${comment.id}`]) {
    const found = [];
    for (const path of paths) if (HIDDEN.test((await blog.get(path)).text)) found.push(path);
    return found;
  }
  return { ...blog, post, comment, leaking };
}

const redirectOf = ({ status, headers }) => [status, headers.location];

test("an open post's words are everywhere, so the tests below can fail", async () => {
  const { leaking } = await start();
  expect(await leaking(SURFACES)).toEqual(SURFACES.filter((path) => path !== "/blog/about"));
});

test.for([false, true])(
  "a restricted post shows only its teaser, and leads members on (unseen: %s)",
  async (isUnseen) => {
    const { get, leaking } = await start({ ...TEASER, isUnseen });
    expect(await leaking()).toEqual([]);
    const page = await get("/blog/report");
    expect([page.content, page.all(".members a", "href")]).toEqual([
      "A free opening. Join to read on.",
      [`${CMS}/report/`],
    ]);
    expect((await get("/blog/report.md")).text).toContain(`${CMS}/report/`);
    expect((await get("/blog")).all(".card p")).toContain("This post is for members.");
    const found = async (words) => (await get(`/blog?s=${words}`)).all(".card h2");
    expect([await found("figures"), await found("report")]).toEqual([[], ["The report"]]);
  },
);

test.for([false, true])(
  "a post that does not open is in no list, and its URL leads to WordPress (unseen: %s)",
  async (isUnseen) => {
    const { get, leaking } = await start(
      { access: "closed", body: null, isUnseen },
      { title: "A confidential report" },
    );
    expect(await leaking()).toEqual([]);
    expect(redirectOf(await get("/blog/report?a=1"))).toEqual([307, `${CMS}/report/?a=1`]);
    expect((await get("/blog/sitemap.xml")).text).not.toContain("/report");
    expect((await get("/blog/before")).all("a[rel=next]", "href")).toEqual(["/blog/after"]);
  },
);

test.for([200, 302, 403])("a post that REST hides leads to its own page, which answers %i", async (status) => {
  const headers = { "x-blogzone-published": "999", location: `${CMS}/` };
  const host = (request, wordpress) =>
    request.url === `${CMS}/vault` ? new Response(null, { status, headers }) : wordpress(request);
  const { get } = await start(undefined, { host });
  expect(redirectOf(await get("/blog/vault"))).toEqual([307, `${CMS}/vault`]);
});

test("a page that stays on WordPress is not listed for machines, and its URL leads there in an outage too", async () => {
  const state = { isDown: false };
  const host = (request, wordpress) => (state.isDown ? new Response("", { status: 500 }) : wordpress(request));
  const { get, site, wait } = await start(undefined, { host });
  site.addPage({ title: "Cart", page: { stays: true, isUnseen: true } });
  for (const path of ["/blog/sitemap.xml", "/blog/llms.txt"]) expect((await get(path)).text).not.toContain("/cart");
  const reply = await get("/blog/cart");
  expect([...redirectOf(reply), reply.headers["cache-control"]]).toEqual([
    307,
    `${CMS}/cart/`,
    "public, max-age=0, must-revalidate",
  ]);
  state.isDown = true;
  await wait(2 * 24 * 60 * 60);
  expect(redirectOf(await get("/blog/cart"))).toEqual([307, `${CMS}/cart/`]);
});

test("the body, the comments and the form are those of the page, in the feed too", async () => {
  const { get, site, post, comment } = await start();
  site.addComment({ post: post.id, authorName: "Shy", content: "Only for the author" });
  post.page = { body: "<p>Text</p><ol><li>A footnote</li></ol>", comments: [comment.id], hasCommentForm: false };
  const page = await get("/blog/report");
  expect([/A footnote/, /Confidential too/, /Shy/, /<textarea/].map((each) => each.test(page.text))).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect((await get("/blog/feed.xml")).text).toContain("A footnote");
});

test("a rule that closes a stored post takes it out of the outage copies", async () => {
  const state = { isDown: false };
  const host = (request, wordpress) => (state.isDown ? new Response("", { status: 500 }) : wordpress(request));
  const { get, site, post, notify, leaking } = await start(undefined, { host });
  await leaking(SURFACES);
  state.isDown = true;
  await notify({ ...save(site, post, { page: TEASER }), restricted: true });
  expect(await leaking(SURFACES.filter((path) => !path.includes("sitemap")))).toEqual([]);
  expect((await get("/blog")).status).toBe(200);
});

test.for([
  ["a cache answers with a page", () => new Response("<html>The confidential figures</html>"), /X-Blogzone-Page/],
  [
    "a cache answers with an old record",
    () => Response.json({ nonce: "old", access: "open", stays: false }),
    /firewall/,
  ],
  ["PHP crashes", () => new Response("", { status: 500 }), /PHP error log/],
] as const)("where %s, REST does not stand in for the page", async ([, answer, advice]) => {
  const host = (request, wordpress) => (request.method === "POST" ? answer() : wordpress(request));
  const { get, leaking, logs } = await start({ ...TEASER, isUnseen: true }, { host });
  expect(await leaking(SURFACES.filter((path) => !path.includes("sitemap")))).toEqual([]);
  expect([(await get("/blog/report")).status, (await get("/blog")).status]).toEqual([503, 200]);
  expect(logs.join("\n")).toMatch(advice);
});

test("a list does not wait for every page of a slow host, shows nothing unjudged, and fills in by itself", async () => {
  const host = async (request, wordpress) => {
    if (request.method === "POST") await sleep(5000);
    return wordpress(request);
  };
  const { send, get, site, wait } = await start({ ...TEASER, isUnseen: true }, { host });
  for (let n = 0; n < 9; n++)
    site.addPost({ title: `Newer ${n}`, excerpt: "In short", date: "2026-02-01T00:00:00Z", page: { isUnseen: true } });
  const replies = [];
  void send("/blog").then((reply) => replies.push(reply));
  await wait(9);
  const excerptsIn = (reply) => reply.all(".card p").filter((text) => text === "In short").length;
  expect(replies.map((reply) => [reply.all(".card").length, excerptsIn(reply), HIDDEN.test(reply.text)])).toEqual([
    [12, 6, false],
  ]);
  await wait(20);
  expect(excerptsIn(await get("/blog"))).toBe(9);
});

test("health says so where no page reaches the plugin, or none opens", async () => {
  const state = { isBlocked: true };
  const host = (request, wordpress) =>
    request.method === "POST" && state.isBlocked ? new Response("", { status: 403 }) : wordpress(request);
  const { get, site, wait, warnings } = await start(undefined, { host });
  const { status, json } = await get("/blog/api/health");
  expect([status, json.wordpress.fix]).toEqual([503, expect.stringContaining("X-Blogzone-Page")]);
  state.isBlocked = false;
  await wait(2);
  expect(await warnings()).toEqual([]);
  for (const post of site.posts) post.page = { access: "closed" };
  await wait(301);
  expect(await warnings()).toEqual([expect.stringContaining("do not open for a visitor")]);
});

test("where only the REST API is let through, the page is asked for there", async () => {
  const host = (request, wordpress) =>
    request.url.includes("/wp-json/") ? wordpress(request) : new Response("Forbidden", { status: 403 });
  const { get } = await start(TEASER, { host });
  expect((await get("/blog/report")).content).toBe("A free opening. Join to read on.");
});

test.for(["", "another secret"])("with the secret %j, the plugin's last verdict still holds", async (BLOG_SECRET) => {
  const { get, leaking, logs } = await start(TEASER, { env: { BLOG_SECRET } });
  expect(await leaking()).toEqual([]);
  expect([(await get("/blog/report")).all(".members a", "href"), (await get("/blog/after")).status]).toEqual([
    [`${CMS}/report/`],
    200,
  ]);
  expect(logs.filter((line) => line.includes("same BLOG_SECRET"))).toHaveLength(BLOG_SECRET ? 1 : 0);
});

test("a post takes one signed request, and a redirect on its page is followed", async () => {
  const signed = [];
  const host = (request, wordpress) => {
    if (request.headers.has("x-blogzone-page")) signed.push(`${request.method} ${request.url}`);
    return wordpress(request);
  };
  const { get } = await start({ redirect: { status: 301, location: "https://elsewhere.example/" } }, { host });
  await get("/blog/before");
  expect(signed).toEqual([`POST ${CMS}/before/`]);
  expect(redirectOf(await get("/blog/report"))).toEqual([301, "https://elsewhere.example/"]);
});

test("a feed has WordPress's own guids, so a blog that moves in sends no post twice", async () => {
  const { get, post } = await start();
  post.rest = { guid: { rendered: "http://old.example/?post_type=post&#038;p=7" } };
  expect((await get("/blog/feed.xml")).all("item > guid")[1]).toBe("http://old.example/?post_type=post&p=7");
});
