import { signWebhook, signWebhookBody, unixTime } from "@blogzone/testing/signatures";
import { describe, expect } from "vitest";
import { save } from "../support/changes";
import { finish, settle, wait } from "../support/clock";
import { PLUGIN, SECRET, SITE, sharedBlog, test } from "../support/instance-blog";
import { ARTICLE, term } from "../support/sites";

const blog = sharedBlog({ plugin: PLUGIN });
const LISTS = ["/blog", "/blog/feed.xml", "/blog/llms.txt"];

/** Reads the pages so that they are cached, makes a change, then expects the text on the first request for each. */
async function expectRefresh(paths: string[], text: string, change: () => unknown) {
  for (const path of paths) expect((await blog.page(path)).text, `${path} before`).not.toContain(text);
  await blog.notify(change());
  for (const path of paths) expect.soft((await blog.page(path)).text.includes(text), `${path} after`).toBe(true);
}

describe("the first request after a webhook", () => {
  test("gets an edited post, wherever it shows", async () => {
    const post = blog.site.post("the-first-sentence");
    const own = ["/blog/the-first-sentence", "/blog/the-first-sentence.md", "/blog/api/posts"];
    const archives = ["/blog/category/craft", "/blog/tag/habits", "/blog/author/editorial-desk"];
    const neighbours = [ARTICLE, "/blog/a-column-you-can-read"];
    const paths = [...own, ...LISTS, ...archives, ...neighbours];
    await expectRefresh(paths, "How to begin", () => save(blog.site, post, { title: "How to begin" }));
  });

  test("gets an edit on a later page of the index, and under the parent category", async () => {
    const post = blog.site.post("lists-tables-plain-prose");
    const paths = ["/blog/page/2", "/blog/category/editing", "/blog/category/craft"];
    await expectRefresh(paths, "Three shapes", () => save(blog.site, post, { title: "Three shapes" }));
  });

  test("still gets an untouched page from the cache", async () => {
    const untouched = ["/blog/the-weight-of-a-page", "/blog/tag/speed", "/blog/about"];
    for (const path of untouched) await blog.page(path);
    const unannounced = { title: "Unannounced" };
    for (const slug of ["the-weight-of-a-page", "about"]) Object.assign(blog.site.post(slug), unannounced);
    await blog.notify(save(blog.site, blog.site.post("the-first-sentence"), { content: "<p>Shorter.</p>" }));
    blog.wordpress.requests.reset();
    for (const path of untouched) expect((await blog.page(path)).text).not.toContain("Unannounced");
    expect(blog.wordpress.requests.log.filter(({ url }) => /weight|speed|about/.test(url))).toEqual([]);
  });

  test.for(["brand-new", "совсем-новое"])("gets the post %s, which was a cached 404", async (slug) => {
    const path = `/blog/${encodeURIComponent(slug)}`;
    const post = blog.site.addPost({ title: "News", slug, status: "future", date: "2026-08-01T12:00:00Z" });
    expect([await blog.status(path), await blog.status(path)]).toEqual([404, 404]);
    await expectRefresh([...LISTS, "/blog/sitemap.xml"], path, () => save(blog.site, post, { status: "publish" }));
    expect((await blog.page(path)).heading).toBe("News");
  });

  test.for([
    ["draft", { status: "draft" }, "read-it-aloud"],
    ["trashed", { status: "trash" }, "what-a-cache-is-for"],
    ["private", { status: "private" }, "comments-worth-having"],
  ])("finds a %s post gone", async ([, fields, slug]) => {
    const post = blog.site.post(slug);
    const lists = [...LISTS, "/blog/sitemap.xml"];
    const own = [`/blog/${slug}`, `/blog/${slug}.md`, `/blog/${slug}.png`];
    for (const path of [...own, ...lists]) await blog.page(path);
    await blog.notify(save(blog.site, post, fields));
    for (const path of own) expect.soft(await blog.status(path), path).toBe(404);
    // Other posts' own links to it are the editors' to mend.
    const entry = new RegExp(`(<h2><a href="|<link>|<loc>|\\]\\()(${SITE})?/blog/${slug}`);
    for (const path of lists) expect.soft(entry.test((await blog.page(path)).text), path).toBe(false);
  });

  test("finds a post locked once it has a password", async () => {
    const paths = ["/blog/a-schedule-you-can-keep", "/blog/feed.xml"];
    for (const path of paths) expect((await blog.page(path)).text).toContain("busiest month");
    await blog.notify(save(blog.site, blog.site.post("a-schedule-you-can-keep"), { password: "key" }));
    for (const path of paths) expect((await blog.page(path)).text).not.toContain("busiest month");
  });

  test("follows a rename, and a rename back, with no loop", async () => {
    const post = blog.site.post("keep-every-link-alive");
    for (const slug of ["links-that-last", "keep-every-link-alive"]) {
      const old = `/blog/${post.slug}`;
      await blog.page(old);
      await blog.notify(save(blog.site, post, { slug }));
      expect((await blog.get(old)).headers.location).toBe(`/blog/${slug}`);
      expect((await blog.page(`/blog/${slug}`)).canonical).toBe(`${SITE}/blog/${slug}`);
      expect((await blog.page("/blog")).listed).toContain(`/blog/${slug}`);
    }
  });

  test("moves a post between categories", async () => {
    const archives = ["/blog/category/design", "/blog/category/engineering"];
    const holds = () => Promise.all(archives.map(async (path) => (await blog.page(path)).text.includes("Dark pages")));
    expect(await holds()).toEqual([true, false]);
    const categories = [term(blog.site, "engineering").id];
    await blog.notify(save(blog.site, blog.site.post("dark-pages-need-different-colours"), { categories }));
    expect(await holds()).toEqual([false, true]);
  });

  test("gets an edited page, and finds its children under its new slug", async () => {
    const paths = ["/blog/about", "/blog/about/house-style", "/blog"];
    await expectRefresh(paths, "Who we are", () => save(blog.site, blog.site.post("about"), { title: "Who we are" }));
    await blog.notify(save(blog.site, blog.site.post("about"), { slug: "us" }));
    expect((await blog.page("/blog/us/house-style")).canonical).toBe(`${SITE}/blog/us/house-style`);
    expect((await blog.get("/blog/about/house-style")).headers.location).toBe("/blog/us/house-style");
  });

  test("gets Yoast's noindex, in the header and the sitemap too", async () => {
    const path = "/blog/headings-are-signposts";
    expect((await blog.page(path)).headers["x-robots-tag"]).toBe("index, follow");
    expect((await blog.page("/blog/sitemap.xml")).text).toContain(path);
    await blog.notify(save(blog.site, blog.site.post("headings-are-signposts"), { seo: { noindex: true } }));
    expect((await blog.page(path)).headers["x-robots-tag"]).toMatch(/^noindex/);
    expect((await blog.page("/blog/sitemap.xml")).text).not.toContain(path);
  });

  test("gets an approved comment", async () => {
    const { id } = blog.site.post(ARTICLE.slice("/blog/".length));
    await expectRefresh([ARTICLE], "Newly approved", () => {
      blog.site.addComment({ post: id, content: "Newly approved" });
      return { type: "comment", post: id };
    });
  });

  test("gets a term's new name", async () => {
    await expectRefresh(["/blog/category/craft", ARTICLE, "/blog"], "Handiwork", () => {
      const { id, slug } = Object.assign(term(blog.site, "craft"), { name: "Handiwork" });
      return { type: "term", id, slug };
    });
  });

  test("gets an author's new name", async () => {
    await expectRefresh(["/blog/author/editorial-desk", ARTICLE, "/blog", "/blog/feed.xml"], "Night desk", () => {
      const { id, slug } = Object.assign(blog.site.users[0], { name: "Night desk" });
      return { type: "author", id, slug };
    });
  });

  test("gets a picture's new description", async () => {
    await expectRefresh([ARTICLE, "/blog/api/posts"], "Hills at dusk", () => {
      const picture = blog.site.media.find(({ slug }) => slug === "afternoon");
      picture.alt = "Hills at dusk";
      return { type: "media", id: picture.id };
    });
  });

  test("gets the site's new title", async () => {
    await expectRefresh([...LISTS, ARTICLE, "/blog/tag/habits", "/blog/contact"], "Margin Notes", () => {
      blog.site.settings.name = "Margin Notes";
      return { type: "site" };
    });
  });

  test("gets the change even when an older read was still on its way", async () => {
    const post = blog.site.addPost({ title: "Racing" });
    blog.wordpress.requests.reset();
    blog.wordpress.latency(1500);
    // Unlike `get`, this leaves the clock alone.
    const slow = blog.engine.replyTo(new Request(`${SITE}/blog/racing`));
    await settle();
    blog.wordpress.latency(0);
    await blog.notify(save(blog.site, post, { title: "Overtaken" }));
    const [older] = blog.wordpress.requests.log.filter(({ url }) => url.includes("racing"));
    expect(older.endedAt).toBeUndefined();
    await finish(slow);
    expect((await blog.page("/blog/racing")).heading).toBe("Overtaken");
  });

  test("gets each post of a bulk edit", async () => {
    const posts = Array.from({ length: 100 }, (_, n) => blog.site.addPost({ title: `Bulk ${n}` }));
    const read = [posts[0], posts[50], posts[99]];
    for (const { slug } of read) await blog.page(`/blog/${slug}`);
    await blog.notify(...posts.map((post) => save(blog.site, post, { title: "Edited together" })));
    for (const { slug } of read) expect((await blog.page(`/blog/${slug}`)).heading).toBe("Edited together");
  });
});

describe("a webhook is refused", () => {
  const everything = [{ type: "site" }];
  const withHeader = (name: string, value?: string) => {
    const webhook = signWebhook(SECRET, everything);
    return { ...webhook, headers: { ...webhook.headers, [name]: value } };
  };

  test.for([
    ["unsigned", 401, () => withHeader("x-blogzone-signature")],
    ["with a signature cut short", 401, () => withHeader("x-blogzone-signature", "sha256=ab")],
    ["under another secret", 401, () => signWebhook("another-secret", everything)],
    ["with its body changed", 401, () => ({ ...signWebhook(SECRET, []), body: signWebhook(SECRET, everything).body })],
    ["with its time changed", 401, () => withHeader("x-blogzone-timestamp", `${unixTime() - 30}`)],
    ["when old", 401, () => signWebhook(SECRET, everything, unixTime() - 400)],
    ["from the future", 401, () => signWebhook(SECRET, everything, unixTime() + 3600)],
    ["when too large", 413, () => signWebhook(SECRET, [{ type: "site", padding: "x".repeat(270_000) }])],
    ["when not JSON", 400, () => signWebhookBody(SECRET, "changes=all")],
    ["with a malformed change", 400, () => signWebhook(SECRET, [{ type: "post", id: "seven" }])],
  ])("%s, with %i, and refreshes nothing", async ([name, status, make]) => {
    const { heading } = await blog.page("/blog/contact");
    blog.site.post("contact").title = `Changed ${name}`;
    const reply = await blog.deliver(make());
    expect([reply.status, reply.json]).toEqual([status, { error: expect.any(String) }]);
    expect((await blog.page("/blog/contact")).heading).toBe(heading);
  });

  test("the second time", async () => {
    const webhook = signWebhook(SECRET, []);
    expect([(await blog.deliver(webhook)).status, (await blog.deliver(webhook)).status]).toEqual([200, 409]);
  });

  test("when the zone has no secret", async ({ start }) => {
    const open = await start({ env: { BLOG_SECRET: undefined } });
    expect((await open.deliver(signWebhook("", everything))).status).toBe(404);
    expect((await open.page("/blog/api/health")).json.webhook).toBe("off");
  });
});

test("with no webhook, a change shows once the page's time has passed", async ({ start }) => {
  const timed = await start({ env: { BLOG_REVALIDATE_SECONDS: "1" } });
  for (const path of ["/blog/read-it-aloud", "/blog/the-first-sentence"]) await timed.page(path);
  expect(await timed.status("/blog/later")).toBe(404);
  timed.site.post("read-it-aloud").title = "Say it";
  timed.site.post("the-first-sentence").status = "draft";
  timed.site.addPost({ title: "Later" });
  await wait(2);
  // The first reader after that sets off the new read.
  for (const slug of ["read-it-aloud", "the-first-sentence", "later"]) await timed.get(`/blog/${slug}`);
  await wait(1);
  expect((await timed.get("/blog/read-it-aloud")).heading).toBe("Say it");
  expect([await timed.status("/blog/the-first-sentence"), await timed.status("/blog/later")]).toEqual([404, 200]);
});

test.for([
  ["with the plugin", PLUGIN],
  ["without the plugin", undefined],
])("behind a host's cache, %s, each change shows at once", async ([, plugin], { start }) => {
  const hosted = await start({ hostCache: true, plugin });
  const { site } = hosted;
  const listed = async () => (await hosted.page("/blog")).listed;
  const post = site.addPost({ title: "Coming", status: "draft", date: "2026-08-01T12:00:00Z" });
  expect([await hosted.status("/blog/coming"), await listed()]).toEqual([
    404,
    expect.not.arrayContaining(["/blog/coming"]),
  ]);

  await hosted.notify(save(site, post, { status: "publish" }));
  expect([(await hosted.page("/blog/coming")).heading, (await listed())[0]]).toEqual(["Coming", "/blog/coming"]);
  await hosted.notify(save(site, post, { title: "Here" }));
  expect((await hosted.page("/blog/coming")).heading).toBe("Here");
  await hosted.notify(save(site, post, { slug: "here" }));
  expect((await hosted.get("/blog/coming")).headers.location).toBe("/blog/here");
  await hosted.page("/blog/here");
  await hosted.notify(save(site, post, { status: "draft" }));
  expect([await hosted.status("/blog/here"), await listed()]).toEqual([
    404,
    expect.not.arrayContaining(["/blog/here"]),
  ]);
});
