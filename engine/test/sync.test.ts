// How the catalogue keeps up with WordPress. No test here runs the background loop unless it says so, so each zone is
// as idle as a function on Vercel, and it is the first reader who must get the change.
import { Site } from "@blogzone/testing/wordpress";
import { describe, expect, test, vi } from "vitest";
import { save } from "./support/changes";
import { CMS, finish, PLUGIN, SITE, simulate, sleep } from "./support/simulated";

vi.setConfig({ testTimeout: 60_000 });

const REDIS = { REDIS_URL: "redis://redis.test" };
const optimised = (slug: string) =>
  `/_next/image?url=${encodeURIComponent(`${CMS}/wp-content/uploads/2026/01/${slug}.png`)}&w=96&q=75`;

/** `wordpress.answer` stands in for WordPress while it is set, and `stripsTotals` is a proxy that does. */
async function start({ posts = 3, stripsTotals = false, ...options } = {}) {
  const site = new Site({ yoast: false });
  site.addPost({ title: "Newest" });
  site.growTo(posts);
  const wordpress = { answer: undefined as ((request: Request) => Response | undefined) | undefined, delayMs: 0 };
  const host = async (request, real) => {
    const reply = (await wordpress.answer?.(request)) ?? (await real(request));
    if (stripsTotals) reply.headers.delete("x-wp-total");
    if (wordpress.delayMs) await sleep(wordpress.delayMs);
    return reply;
  };
  const blog = await simulate({ site, host, ...options });
  const status = async (path: string, zone = blog) => (await zone.get(path)).status;
  const sitemap = async () =>
    (await blog.get("/blog/sitemap.xml")).all("url > loc").map((url) => url.slice(SITE.length));
  const health = async (query = "") => await blog.get(`/blog/api/health${query}`);
  const stop = () => Object.assign(wordpress, { answer: () => new Response("", { status: 500 }) });
  return { ...blog, wordpress, status, sitemap, health, stop };
}

describe.for([false, true])("without the plugin, where a proxy strips the totals: %s", (stripsTotals) => {
  const OLD = "archive-140";
  test.for([
    ["a draft", { status: "draft" }, 404],
    ["a password", { password: "key" }, 200],
  ])(
    "the first reader after a minute finds no word of an old, unlisted post that got %s",
    async ([name, fields, status]) => {
      const blog = await start({ posts: 150, stripsTotals });
      const post = Object.assign(blog.site.post(OLD), { content: "<p>Quince</p>", seo: { noindex: true } });
      const paths = [`/blog/${OLD}`, "/blog/page/12"];
      const holds = () =>
        finish(Promise.all(paths.map(async (path) => (await blog.send(path)).text.includes("Quince"))));
      await blog.sitemap();
      expect(await holds()).toEqual([true, true]);
      // The trash leaves `modified` alone.
      if (name === "a draft") Object.assign(post, fields);
      else blog.site.update(post, fields);
      await blog.wait(60);
      expect([await holds(), await blog.status(paths[0])]).toEqual([[false, false], status]);
      blog.stop();
      await blog.wait(1000);
      expect(await holds()).toEqual([false, false]);
    },
  );

  test("a scheduled post that goes out does not hide an old one that leaves in the same moment", async () => {
    const blog = await start({ posts: 150, stripsTotals });
    const modified = "2001-01-01T12:00:00Z";
    const scheduled = blog.site.addPost({ title: "On time", status: "future", date: "2040-01-01T12:00:00Z", modified });
    await blog.sitemap();
    expect(await blog.status(`/blog/${OLD}`)).toBe(200);
    scheduled.status = "publish";
    blog.site.post(OLD).status = "trash";
    await blog.wait(60);
    expect([await blog.status(`/blog/${OLD}`), (await blog.get("/blog")).listed[0]]).toEqual([404, "/blog/on-time"]);
  });

  test("a back-dated post is listed within a minute", async () => {
    const blog = await start({ posts: 150, stripsTotals });
    await blog.sitemap();
    blog.site.addPost({ title: "Found in a drawer", date: "2001-01-01T12:00:00Z" });
    await blog.wait(60);
    expect((await blog.get("/blog/2001")).listed).toEqual(["/blog/found-in-a-drawer"]);
  });

  test("a post that a plugin takes out of each page costs the blog no other", async () => {
    const blog = await start({ posts: 210, stripsTotals });
    blog.site.hidden.add(blog.site.post("archive-200").id).add(blog.site.post("archive-3").id);
    expect((await blog.sitemap()).filter((path) => path.includes("archive-"))).toHaveLength(207);
    expect((await blog.get("/blog")).all("a[rel=next]", "href")).toEqual(["/blog/page/2"]);
    for (const _ of [1, 2]) {
      await blog.wait(60);
      blog.requests.length = 0;
      await blog.get("/blog");
    }
    expect(blog.requests.filter(({ search }) => /offset=[12]00\b/.test(search))).toEqual([]);
  });
});

describe("without the plugin, within a minute", () => {
  test("an edit shows, also a second one in the same second", async () => {
    const blog = await start();
    const post = blog.site.update(blog.site.post("newest"), { title: "First try" });
    expect((await blog.get("/blog")).all(".card h2")).toContain("First try");
    post.title = "Second try";
    await blog.wait(60);
    expect((await blog.get("/blog")).all(".card h2")).toContain("Second try");
  });

  test.for([3, 150])("a backup of %i posts that is restored shows its older text", async (posts) => {
    const blog = await start({ posts });
    const post = blog.site.post(`archive-${posts}`);
    const backup = { ...post };
    blog.site.update(post, { content: "<p>Newer</p>" });
    await blog.wait(10);
    await blog.sitemap();
    expect((await blog.get(`/blog/${post.slug}`)).content).toBe("Newer");
    Object.assign(post, backup);
    await blog.wait(60);
    expect((await blog.get(`/blog/${post.slug}`)).content).toMatch(/^The body/);
  });

  test.for([0, 120])("a comment with %i newer ones is removed, and another approved", async (newer) => {
    const blog = await start();
    const rude = blog.site.addComment({ post: blog.site.post("newest").id, content: "Rude" });
    for (let n = 0; n < newer; n++) blog.site.addComment({ post: blog.site.post("archive-2").id, content: "Fine" });
    expect((await blog.get("/blog/newest")).text).toContain("Rude");
    rude.status = "trash";
    await blog.wait(60);
    expect((await blog.get("/blog/newest")).text).not.toContain("Rude");
    blog.site.addComment({ post: rude.post, content: "Kind" });
    await blog.wait(60);
    expect((await blog.get("/blog/newest")).text).toContain("Kind");
  });

  test("an image gets its new alt text, and is gone once deleted, and no other is fetched again", async () => {
    const blog = await start();
    const [hills] = ["hills", "other"].map((slug) => blog.site.addMedia({ slug, width: 200, height: 100 }));
    blog.site.post("newest").image = hills.id;
    await blog.get("/blog/newest");
    const statuses = async () => [await blog.status(optimised("hills")), await blog.status(optimised("other"))];
    expect(await statuses()).toEqual([200, 200]);
    blog.requests.length = 0;
    Object.assign(hills, { alt: "At dusk", modified: new Date().toISOString() });
    await blog.wait(60);
    expect((await blog.get("/blog/newest")).all("main img", "alt")).toContain("At dusk");
    blog.site.media.shift();
    await blog.wait(60);
    expect([await statuses(), (await blog.get("/blog/newest")).text.includes("hills")]).toEqual([[404, 200], false]);
    expect(blog.requests.filter(({ pathname }) => pathname.endsWith("/other.png"))).toEqual([]);
  });
});

test("without the plugin, the sweep finds what leaves no mark: a renamed term or author, and a category added by code", async () => {
  const blog = await start({ env: { BLOG_PREFILL: "0" } });
  blog.startPrefill();
  await blog.get("/blog");
  Object.assign(blog.site.terms[0], { name: "Sundries", slug: "sundries" });
  blog.site.users[0].name = "Night desk";
  blog.site.post("newest").categories = [blog.site.addCategory({ name: "By code" }).id];
  await blog.wait(310);
  blog.stop();
  expect((await blog.get("/blog")).text).toMatch(/By code.*Night desk.*Sundries/s);
  expect((await blog.get("/blog/category/uncategorized")).headers.location).toBe("/blog/category/sundries");
});

test("with WordPress off, what nobody has asked for answers: lists, dates, feeds, ids, old slugs and search", async () => {
  const blog = await start({ posts: 30, plugin: PLUGIN, env: { BLOG_PREFILL: "0" } });
  const post = Object.assign(blog.site.post("archive-20"), { oldSlugs: ["first-name"], excerpt: "About quinces" });
  blog.startPrefill();
  await blog.wait(5);
  blog.stop();
  blog.kill();
  const zone = await blog.start();
  for (const path of [
    "/page/3",
    "/2025",
    "/2025/01",
    "/2025/feed.xml",
    "/category/uncategorized/page/2",
    "/author/editorial-desk",
    "/api/posts",
  ])
    expect([path, await blog.status(`/blog${path}`, zone)]).toEqual([path, 200]);
  for (const path of [`/blog?p=${post.id}`, "/blog/first-name"])
    expect((await zone.get(path)).headers.location).toBe("/blog/archive-20");
  expect((await zone.get("/blog?s=quince")).listed).toEqual(["/blog/archive-20"]);
  expect(await blog.status("/blog/2026/07", zone)).toBe(404);
});

test("a month with no posts is a 404, and not its year", async () => {
  const { status } = await start();
  expect([await status("/blog/2026/01"), await status("/blog/2026/07")]).toEqual([200, 404]);
});

test("a restart asks only whether anything has changed, and no reader waits for that", async () => {
  const blog = await start({ posts: 120, plugin: PLUGIN });
  blog.startPrefill();
  await blog.wait(100);
  blog.kill();
  blog.requests.length = 0;
  blog.wordpress.delayMs = 3000;
  const zone = await blog.start();
  zone.startPrefill();
  const startedAt = Date.now();
  for (const path of ["/blog", "/blog/archive-100", "/blog/feed.xml"]) expect(await blog.status(path, zone)).toBe(200);
  expect(Date.now() - startedAt).toBeLessThan(1000);
  await blog.wait(25);
  expect(new Set(blog.requests.map(({ searchParams }) => searchParams.get("orderby")))).toEqual(new Set(["modified"]));
});

test("an edit costs ten requests at most, prefill included", async () => {
  const blog = await start({ posts: 120, plugin: PLUGIN });
  blog.startPrefill();
  await blog.wait(400);
  blog.requests.length = 0;
  await blog.notify(save(blog.site, blog.site.post("archive-2"), { title: "Edited" }));
  for (const path of ["/blog", "/blog/archive-2", "/blog/feed.xml"])
    expect((await blog.get(path)).text).toContain("Edited");
  await blog.wait(60);
  expect(blog.requests.filter(({ search }) => !search.includes("orderby=modified")).length).toBeLessThanOrEqual(10);
});

test("a new access rule closes an old post's card at once, and no reader waits for a long sweep", async () => {
  const blog = await start({ posts: 400, plugin: PLUGIN });
  const post = Object.assign(blog.site.post("archive-390"), { excerpt: "Quince" });
  blog.wordpress.delayMs = 500;
  await blog.get("/blog");
  await blog.wait(60);
  const path = "/blog/page/33";
  expect((await blog.get(path)).text).toContain("Quince");
  post.page = { access: "restricted", body: "<p>Join us.</p>" };
  blog.wordpress.answer = ({ url }) => (url.includes("offset=100") ? sleep(20_000).then(() => undefined) : undefined);
  await blog.notify({ type: "site" });
  const askedAt = Date.now();
  const { status, text } = await blog.get(path);
  expect([status, text.includes("Quince"), Date.now() - askedAt < 5000]).toEqual([200, false, true]);
});

test("while a large site's first sweep runs, the index and any post answer, and nothing is called missing or whole", async () => {
  const blog = await start({ posts: 400 });
  blog.wordpress.answer = ({ url }) => (url.includes("offset=100") ? new Response("", { status: 500 }) : undefined);
  const paths = ["", "/feed.xml", "/archive-250", "/nothing", "/sitemap.xml", "/category/uncategorized", "/page/2"];
  const statuses = async () => {
    const found = [];
    for (const path of paths) found.push(await blog.status(`/blog${path}`));
    return found;
  };
  expect(await statuses()).toEqual([200, 200, 200, 503, 503, 503, 503]);
  expect((await blog.get("/blog/archive-250")).all("a[rel=prev], a[rel=next]")).toEqual([]);
  blog.wordpress.answer = undefined;
  await blog.wait(10);
  await blog.get("/blog/sitemap.xml");
  expect(await statuses()).toEqual([200, 200, 200, 404, 200, 200, 200]);
});

describe("a WordPress that lists nothing", () => {
  const empty = ({ url }: Request) =>
    /\/(posts|pages)\?/.test(url) ? Response.json([], { headers: { "x-wp-total": "0" } }) : undefined;

  test("gives 503, health says why, and all is back within a minute of its repair, without being read again", async () => {
    const blog = await start();
    await blog.get("/blog/newest");
    blog.wordpress.answer = empty;
    await blog.wait(60);
    for (const path of ["/blog", "/blog/newest", "/blog/archive-2"]) expect(await blog.status(path)).toBe(503);
    expect((await blog.health()).json).toMatchObject({
      readers: "hurt",
      wordpress: { ok: false, cause: expect.stringContaining("lists no posts") },
    });
    blog.wordpress.answer = undefined;
    await blog.wait(60);
    const page = await blog.get("/blog/newest");
    expect([page.status, page.headers["cache-status"], await blog.status("/blog/archive-2")]).toEqual([
      200,
      expect.not.stringContaining("miss"),
      200,
    ]);
  });

  test("for one read withdraws nothing", async () => {
    const blog = await start();
    await blog.get("/blog");
    blog.wordpress.answer = (request) => {
      blog.wordpress.answer = undefined;
      return empty(request);
    };
    await blog.notify({ ...save(blog.site, blog.site.post("newest")), adjacent: [] });
    expect((await blog.get("/blog")).listed).toContain("/blog/newest");
  });

  test("is believed after an hour", async () => {
    const blog = await start();
    await blog.get("/blog");
    for (const post of blog.site.posts) post.status = "trash";
    for (const status of [503, 404]) {
      await blog.wait(3601);
      expect(await blog.status("/blog/newest")).toBe(status);
    }
  });
});

test("images outlast a host that says 404 of everything", async () => {
  const blog = await start({ plugin: PLUGIN });
  const { id } = blog.site.addMedia({ slug: "hills", width: 200, height: 100 });
  await blog.get("/blog");
  await blog.get(optimised("hills"));
  blog.wordpress.answer = () => new Response("No such site", { status: 404 });
  await blog.notify({ type: "media", id });
  await blog.wait(2 * 24 * 60 * 60);
  for (const _ of [1, 2]) {
    expect(await blog.status(optimised("hills"))).toBe(200);
    await blog.wait(10);
  }
});

test("a post of 17 MB is a 503, and its category's feed has the others whole", async () => {
  const blog = await start();
  blog.site.addPost({ title: "Huge", excerpt: "Long", content: `<p>${"x".repeat(17 * 1024 * 1024)}</p>` });
  const feed = await blog.get("/blog/category/uncategorized/feed.xml");
  expect([feed.all("item").length, feed.text.match(/The body of/g).length >= 3]).toEqual([4, true]);
  expect([await blog.status("/blog/huge"), await blog.status("/blog/archive-3")]).toEqual([503, 200]);
});

test("1,050 junk feeds and unlocked posts leave posts and health served", async () => {
  const blog = await start({ plugin: PLUGIN });
  await blog.get("/blog");
  blog.wordpress.delayMs = 200;
  const junk = Array.from({ length: 1050 }, (_, n) =>
    blog.send(n % 2 ? `/blog/tag/junk-${n}/feed.xml` : `/blog/unlocked/${1000 + n}`),
  );
  await blog.wait(1);
  expect([await blog.status("/blog/archive-2"), (await blog.health()).status]).toEqual([200, 200]);
  await finish(Promise.all(junk));
  expect((await blog.health("?for=readers")).status).toBe(200);
});

test("a field's rich text may link to a post that is then unpublished", async () => {
  const blog = await start({ plugin: PLUGIN });
  const body = { blogzone: "html", html: `<p><a href="${CMS}/archive-2/">That</a></p>` };
  blog.site.post("newest").rest = { blogzone_fields: { box: { title: "See", body } } };
  await blog.get("/blog/newest");
  await blog.notify(save(blog.site, blog.site.post("archive-2"), { status: "draft" }));
  expect(await blog.status("/blog/newest")).toBe(200);
});

describe("a withdrawal holds", () => {
  test("when Redis goes back to an older state, and the zone restarts", async () => {
    const blog = await start({ plugin: PLUGIN, env: REDIS });
    await blog.get("/blog/archive-2");
    await blog.wait(2);
    const older = [...blog.redis.items];
    await blog.notify(save(blog.site, blog.site.post("archive-2"), { status: "trash" }));
    blog.kill();
    blog.redis.items.clear();
    for (const [key, item] of older) blog.redis.items.set(key, item);
    expect(await blog.status("/blog/archive-2", await blog.start())).toBe(404);
  });

  test("within a minute in a zone that got no webhook, such as another region or a canary", async () => {
    const blog = await start({ plugin: PLUGIN });
    await blog.get("/blog/archive-2");
    blog.site.post("archive-2").status = "trash";
    await blog.wait(60);
    expect(await blog.status("/blog/archive-2")).toBe(404);
  });

  test("in an outage, after a return to earlier settings", async () => {
    const blog = await start({ plugin: PLUGIN });
    await blog.get("/blog/archive-2");
    await blog.wait(2);
    blog.kill();
    const other = await blog.start({ WP_USERNAME: "zone", WP_APPLICATION_PASSWORD: "abcd" });
    await other.get("/blog");
    await other.notify(save(blog.site, blog.site.post("archive-2"), { status: "trash" }));
    blog.stop();
    expect(await blog.status("/blog/archive-2", await blog.start())).toBe(503);
  });
});

test("a store that gives nothing for a while in an outage has lost nothing", async () => {
  const blog = await start({ posts: 80, plugin: PLUGIN, env: REDIS });
  await blog.get("/blog/archive-2");
  await blog.wait(2);
  blog.stop();
  const items = [...blog.redis.items];
  blog.redis.items.clear();
  await blog.wait(60);
  const zones = [blog, await blog.start()];
  const statuses = async () => [
    await blog.status("/blog/archive-2", zones[0]),
    await blog.status("/blog/archive-2", zones[1]),
  ];
  expect([...(await statuses()), ...(await statuses())]).toEqual([503, 503, 503, 503]);
  for (const [key, item] of items) blog.redis.items.set(key, item);
  expect(await statuses()).toEqual([200, 200]);
});

describe("an operator", () => {
  test("reads in Cache-Status where a reply came from", async () => {
    const blog = await start({ plugin: PLUGIN });
    const statusOf = async (path = "/blog/newest") =>
      (await blog.get(path)).headers["cache-status"].replace("Blogzone; ", "");
    const seen = [await statusOf(), await statusOf(), await statusOf("/blog?s=a")];
    await blog.wait(60);
    seen.push(await statusOf());
    await blog.wait(300);
    seen.push(await statusOf());
    await blog.wait(1);
    blog.stop();
    await blog.notify(save(blog.site, blog.site.post("newest")));
    expect([...seen, await statusOf()]).toEqual([
      "fwd=miss",
      "hit",
      "fwd=bypass",
      "fwd=stale; detail=sync",
      "hit; detail=stale",
      "hit; detail=outage",
    ]);
  });

  test("gets one line of JSON for each request, sync and warning, without the query", async () => {
    const blog = await start({ env: { BLOG_LOG_JSON: "1" } });
    await blog.get("/blog?s=private+words");
    blog.stop();
    await blog.get("/blog/newest");
    const lines = blog.logs.map((line) => JSON.parse(line));
    expect(lines).toContainEqual({
      time: expect.any(String),
      event: "request",
      method: "GET",
      path: "/blog",
      status: 200,
      cache: "Blogzone; fwd=bypass",
      ms: expect.any(Number),
    });
    expect([new Set(lines.map(({ event }) => event)), blog.logs.join().includes("private")]).toEqual([
      new Set(["sync", "request", "warning"]),
      false,
    ]);
  });

  test("is told by health whether an outage hurts readers", async () => {
    const blog = await start();
    await blog.get("/blog/newest");
    blog.stop();
    const told = async () => {
      await blog.wait(2);
      const [whole, short] = [await blog.health(), await blog.health("?for=readers")];
      return [whole.status, whole.json.readers, short.status];
    };
    await blog.get("/blog/junk");
    expect(await told()).toEqual([503, "fine", 200]);
    await blog.get("/blog/archive-2");
    expect(await told()).toEqual([503, "hurt", 503]);
  });
});
