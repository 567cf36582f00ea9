// Everywhere that a post shows besides its own page. model.test.ts has the orders in which things can fail.
import { signWebhook } from "@blogzone/testing/signatures";
import { companySite, Site } from "@blogzone/testing/wordpress";
import { describe, expect, test, vi } from "vitest";
import { save } from "./support/changes";
import { PLUGIN, simulate } from "./support/simulated";

vi.setConfig({ testTimeout: 60_000 });

const SECRET_TEXT = "confidential";
const REDIS = { REDIS_URL: "redis://redis.test" };

/** `alter` changes the JSON of WordPress's replies. */
async function start({ alter = (text: string, _: Request) => text, ...options } = {}) {
  const state = { fails: undefined as RegExp | undefined };
  const site = options.site ?? new Site({ yoast: false });
  const post = site.addPost({ title: `A ${SECRET_TEXT} title`, slug: "plan", excerpt: `A ${SECRET_TEXT} summary` });
  const host = async (request, wordpress) => {
    if (state.fails === ALL) throw new Error("Connection refused");
    if (state.fails?.test(decodeURIComponent(request.url))) return new Response("", { status: 500 });
    const reply = await wordpress(request);
    return new Response(alter(await reply.text(), request), reply);
  };
  const blog = await simulate({ plugin: PLUGIN, ...options, site, host });
  const texts = (paths: string[]) => Promise.all(paths.map((path) => blog.send(path)));
  const holding = async (paths: string[]) => {
    const reading = texts(paths);
    await blog.wait(20);
    return (await reading).map(({ status, text }) => (status === 200 ? text.includes(SECRET_TEXT) : status));
  };
  return { ...blog, post, holding, fail: (only: RegExp | undefined) => Object.assign(state, { fails: only }) };
}

const ALL = /^/;
const LINK = `<a href="{{home}}/plan/">A ${SECRET_TEXT} title</a>`;

describe.for([
  ["Latest Posts", `<ul class="wp-block-latest-posts__list wp-block-latest-posts"><li>${LINK}</li></ul>`],
  [
    "a Query Loop with no links",
    `<div class="wp-block-query"><ul class="wp-block-post-template"><li>${SECRET_TEXT}</li></ul></div>`,
  ],
  ["another plugin's list", `<div class="grid"><article><h3>${LINK}</h3><p>${SECRET_TEXT}</p></article></div>`],
])("a post in %s", ([, block]) => {
  test.for([
    ["trashed", { status: "trash" }, ALL],
    ["locked", { password: "key" }, undefined],
  ])("is gone from the page, its Markdown and the feed once %s", async ([, fields, outage]) => {
    const blog = await start();
    const digest = blog.site.addPost({ title: "Digest", excerpt: "News", content: `<p>Lately</p>${block}` });
    const paths = ["/blog/digest.md", "/blog/feed.xml"];
    for (const n of [1, 2, 3, 4, 5]) blog.site.addPost({ title: `Between ${n}`, date: `2026-01-05T20:0${n}:00Z` });
    digest.date = "2026-02-01T00:00:00Z";
    digest.categories = [blog.site.addCategory({ name: "Digests" }).id];
    expect(await blog.holding(["/blog/digest", ...paths])).toEqual([true, true, true]);

    digest.content = "<p>Lately</p>";
    blog.fail(outage);
    await blog.notify({ ...save(blog.site, blog.post, fields), hasPassword: "password" in fields });
    expect(await blog.holding(paths)).toEqual([false, false]);
    expect((await blog.get("/blog/digest")).content).toBe("Lately");
  });
});

test("a synced pattern or a table refreshes the posts that embed it, and takes their copies with it", async () => {
  const embeds = JSON.stringify({ posts: [900], media: [], sources: ["table-1"] });
  const blog = await start({
    alter: (text) => text.replaceAll('"slug":"offer"', `"slug":"offer","blogzone_embeds":${embeds}`),
  });
  const offer = blog.site.addPost({ title: "Offer", excerpt: "Prices", content: "<p>First</p>" });
  await blog.get("/blog/offer");
  for (const change of [
    { type: "embedded", id: 900, public: true },
    { type: "source", name: "table-1" },
  ]) {
    offer.content = `<p>Changed by ${change.type}</p>`;
    await blog.notify(change);
    expect((await blog.get("/blog/offer")).content).toBe(`Changed by ${change.type}`);
  }
  expect((await blog.get("/blog/feed.xml")).text).toContain("Changed by");
  blog.fail(ALL);
  await blog.notify({ type: "embedded", id: 900, public: false });
  const feed = await blog.get("/blog/feed.xml");
  expect([(await blog.get("/blog/offer")).status, feed.status, feed.text.includes("Changed by")]).toEqual([
    503,
    200,
    false,
  ]);
});

test("in an outage, a withdrawn page is in no menu, list of pages or breadcrumb, nor a post among translations", async () => {
  const site = companySite();
  const blog = await start({ site });
  const parent = site.addPage({ title: `The ${SECRET_TEXT} page`, slug: "hidden-page" });
  site.addPage({ title: "Child", parent: parent.id });
  site.settings.languages[0].menu = [{ label: `A ${SECRET_TEXT} item`, href: "/blog/hidden-page", children: [] }];
  const french = site.post("marees");
  const paths = ["/blog", "/blog/hidden-page/child", "/blog/tides"];
  blog.post.status = "draft";
  expect(await blog.holding(paths)).toEqual([true, true, true]);
  expect((await blog.get(paths[2])).text).toContain("/blog/fr/marees");

  blog.fail(ALL);
  await blog.notify(...[parent, french].map((each) => save(site, each, { status: "private" })));
  expect(await blog.holding([...paths, "/blog/child"])).toEqual([false, 308, false, false]);
  expect((await blog.get(paths[2])).text).not.toContain("/blog/fr/marees");
});

test("once the log is lost, nothing of its snapshot shows in an outage", async () => {
  const site = companySite();
  const blog = await start({ site, env: REDIS });
  site.settings.languages[0].menu = [{ label: `A ${SECRET_TEXT} item`, href: "/blog/plan", children: [] }];
  expect((await blog.get("/blog/tides")).text).toContain(`A ${SECRET_TEXT} item`);
  blog.fail(ALL);
  await blog.notify(save(site, blog.post, { status: "trash" }));
  blog.kill();
  for (const key of blog.redis.items.keys()) if (key.endsWith(":catalogue")) blog.redis.items.delete(key);
  const { status, text } = await (await blog.start()).get("/blog/tides");
  expect([status, text.includes(SECRET_TEXT)]).toEqual([503, false]);
});

test("in an outage, a category that shares its slug with a withdrawn post keeps its feed and its link", async () => {
  const blog = await start();
  blog.site.addPost({ title: "Next year", categories: [blog.site.addCategory({ name: "Plan" }).id] });
  await blog.holding(["/blog", "/blog/category/plan/feed.xml"]);
  blog.fail(ALL);
  await blog.notify(save(blog.site, blog.post, { status: "trash" }));
  expect((await blog.get("/blog/category/plan/feed.xml")).all("item > title")).toEqual(["Next year"]);
  expect((await blog.get("/blog")).all("nav a", "href")).toContain("/blog/category/plan");
});

test("in an outage, the sitemap keeps a term that shares its id with a withdrawn post", async () => {
  const site = companySite();
  const blog = await start({ site });
  const listed = async () => (await blog.get("/blog/sitemap.xml")).all("url > loc");
  const before = await listed();
  blog.fail(ALL);
  const ids = site.terms.map(({ id }) => id).filter((id) => !site.posts.some((post) => post.id === id));
  await blog.notify(...ids.map((id) => ({ type: "post", id, public: false })));
  expect(before).toContainEqual(expect.stringContaining("/category/"));
  expect(await listed()).toEqual(before);
});

test("a comment that is trashed is in no copy", async () => {
  const blog = await start();
  const [removed] = ["Rude", "Kind"].map((content) => blog.site.addComment({ post: blog.post.id, content }));
  await blog.get("/blog/plan");
  blog.fail(ALL);
  await blog.notify({ type: "comment", post: blog.post.id, removed: removed.id });
  expect((await blog.get("/blog/plan")).all(".comment")).toEqual([expect.stringContaining("Kind")]);
});

test("without the plugin, a withdrawal that one reading finds holds for every copy", async () => {
  const blog = await start({ plugin: undefined });
  expect(await blog.holding(["/blog/plan", "/blog", "/blog/feed.xml"])).toEqual([true, true, true]);
  blog.post.status = "trash";
  await blog.wait(300);
  await blog.holding(["/blog/plan"]);
  blog.fail(ALL);
  expect(await blog.holding(["/blog/plan", "/blog", "/blog/feed.xml"])).toEqual([404, false, false]);
});

test("while side requests fail, an edit shows, with the comments and links that the page had", async () => {
  const blog = await start({ plugin: undefined });
  const content = `<p>See ${LINK}.</p>`;
  const post = blog.site.addPost({ title: "Talked about", content });
  blog.site.addComment({ post: post.id, content: "A remark" });
  const gist = async () => {
    const page = await blog.get("/blog/talked-about");
    return [page.heading, page.all(".comment").length, ...page.all(".content a, a[rel=prev]", "href")];
  };
  expect(await gist()).toEqual(["Talked about", 1, "/blog/plan", "/blog/plan"]);
  blog.fail(/wp\/v2\/(?!posts\?)/);
  await blog.notify(save(blog.site, post, { title: "Renamed" }), { type: "comment", post: post.id });
  expect(await gist()).toEqual(["Renamed", 1, "/blog/plan", "/blog/plan"]);
  blog.fail(ALL);
  await blog.wait(1000);
  expect(await gist()).toEqual(["Renamed", 1, "/blog/plan", "/blog/plan"]);
});

describe("a webhook", () => {
  test("with a change of an unknown type refreshes everything, and its other changes count", async () => {
    const blog = await start();
    const other = blog.site.addPost({ title: "Other" });
    await blog.holding(["/blog/plan", "/blog/other"]);
    other.title = "Changed";
    const reply = await blog.notify({ type: "hologram" }, null, save(blog.site, blog.post, { status: "trash" }));
    expect([reply.status, (await blog.get("/blog/other")).heading]).toEqual([200, "Changed"]);
    blog.fail(ALL);
    expect(await blog.holding(["/blog/plan"])).toEqual([404]);
  });

  test("reaches a replica that has lost Redis within 5 s, and is refused by that one until Redis is back", async () => {
    const blog = await start({ env: REDIS });
    const second = await blog.start();
    await second.get("/blog/plan");
    second.state.reachesRedis = false;
    const change = save(blog.site, blog.post, { status: "trash" });
    expect((await blog.notify(change)).status).toBe(200);
    await blog.wait(4);
    expect((await second.get("/blog/plan")).status).toBe(404);

    const webhook = signWebhook(PLUGIN.secret, [change]);
    const deliver = async () => (await second.get("/blog/api/revalidate", webhook)).status;
    expect(await deliver()).toBe(503);
    second.state.reachesRedis = true;
    expect([await deliver(), await deliver()]).toEqual([200, 409]);
  });

  test.for([
    ["full", 200, 200],
    ["filling", 503, 503],
    ["read-only", 503, 200],
  ])(
    "on a disk that is %s answers %i, and after a restart in an outage another post answers %i",
    async ([fault, ...statuses]) => {
      const blog = await start();
      // Enough that making room never reaches the last.
      for (const title of [...Array.from({ length: 20 }, (_, n) => `Old ${n}`), "Other"])
        await blog.get(`/blog/${blog.site.addPost({ title }).slug}`);
      await blog.get("/blog/plan");
      await blog.wait(2);
      blog.disk.fault = fault;
      const { status } = await blog.notify(save(blog.site, blog.post, { status: "trash" }));
      blog.fail(ALL);
      blog.kill();
      const restarted = await blog.start();
      expect([status, (await restarted.get("/blog/other")).status]).toEqual(statuses);
      if (status === 200) expect((await restarted.get("/blog/plan")).status).toBe(404);
    },
  );
});

describe("an administrator's application password", () => {
  const credentials = { username: "admin", password: "abcd efgh" };
  const env = { WP_USERNAME: credentials.username, WP_APPLICATION_PASSWORD: credentials.password, WP_TRUST_LOGIN: "1" };
  const item = (status: string, text: string) =>
    `<li class='wp-block-post post-7 status-${status}'><ul><li>${text}</li></ul></li>`;
  const alter = (text: string, { headers }: Request) =>
    text.replaceAll("PRIVATE", headers.has("authorization") ? item("private", SECRET_TEXT) : "");

  test.for([
    ["an open site", undefined, 0],
    ["a closed site", credentials, 1],
  ])("on %s adds nothing to a Query Loop", async ([, required, warnings]) => {
    const blog = await start({ env, alter, credentials: required, plugin: undefined });
    blog.post.status = "private";
    const content = `<ul class="wp-block-post-template">PRIVATE${item("publish", "For all")}</ul><p>status-private</p>`;
    blog.site.addPost({ title: "Loop", excerpt: "A loop", content });
    expect(await blog.holding(["/blog/loop", "/blog/loop.md", "/blog/feed.xml"])).toEqual([false, false, false]);
    expect((await blog.get("/blog/loop")).content).toMatch(/^For all\s*status-private$/);
    expect((await blog.warnings()).filter((line) => line.includes("Subscriber"))).toHaveLength(warnings);
  });
});
