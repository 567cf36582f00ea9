// What only Vercel has: its CDN, instances that come and go, and a second project in front.
import { createHash } from "node:crypto";
import { Site } from "@blogzone/testing/wordpress";
import { startVercelMain } from "@blogzone/testing/zone";
import { expect } from "vitest";
import { type BuiltBlog, newReader, PLUGIN, SITE, test } from "../support/built-blog";
import { save } from "../support/changes";
import { send } from "../support/reply";
import { ARTICLE, awkwardSite, CONFIDENTIAL } from "../support/sites";

const PATH = "/blog/read-it-aloud";
const functionCalls = async (blog: BuiltBlog) => Number((await blog.get("/.function-calls")).text);

test("a cached page, file or stylesheet calls no function, until a change touches it", async ({ start }) => {
  const blog = await start({ plugin: PLUGIN });
  const [stylesheet] = (await blog.page(ARTICLE)).all("link[rel=stylesheet]", "href");
  const paths = [ARTICLE, PATH, "/blog", "/blog/about", "/blog/feed.xml", stylesheet];
  const callsFor = async () => {
    const before = await functionCalls(blog);
    for (const path of paths) await blog.page(path);
    return (await functionCalls(blog)) - before;
  };
  expect([await callsFor(), await callsFor()]).toEqual([paths.length - 1, 0]);
  await blog.notify({ type: "comment", post: blog.site.post("read-it-aloud").id });
  // The post, and the feed that holds its record.
  expect(await callsFor()).toBe(2);
});

test("instances share pages, changes and withdrawals through the Runtime Cache", async ({ start }) => {
  // On Vercel they would share the CDN too.
  const env = { BLOG_CDN_SECONDS: "0" };
  const first = await start({ env, plugin: { ...PLUGIN, language: "he-IL" } });
  const second = await start({ env: { ...env, BLOGZONE_DATA_DIR: first.dataDir } }, first.wordpress);
  for (const path of [ARTICLE, PATH, "/blog"]) await first.page(path);
  first.wordpress.requests.reset();
  await second.page(PATH);
  // A new instance polls, and asks nothing else.
  expect(first.wordpress.requests.log.filter(({ url }) => !url.includes("orderby=modified"))).toEqual([]);

  await first.notify(save(first.site, first.site.post("read-it-aloud"), { title: "Say it" }));
  expect((await second.page(PATH)).heading).toBe("Say it");

  await first.notify({ type: "site" }, save(first.site, first.site.post("read-it-aloud"), { status: "draft" }));
  await first.wordpress.fault("down");
  await second.restart();
  const missing = await second.get("/blog/wp-login.php");
  expect([missing.status, missing.title, missing.$("html").attr("lang")]).toEqual([
    404,
    "Page not found - Field Notes",
    "he-IL",
  ]);
  expect([await second.status(ARTICLE), await second.status(PATH)]).toEqual([200, 404]);
  expect((await second.page("/blog")).listed).not.toContain(PATH);
});

test("through the main domain, redirects stay there, a password opens, and each reader counts alone", async ({
  start,
  onTestFinished,
}) => {
  const blog = await start({ site: awkwardSite(), plugin: PLUGIN });
  const main = await startVercelMain(blog.zone.url);
  onTestFinished(() => main.stop());
  const get = (path, headers?) => send(main.url, path, { headers });
  const submit = (path, fields) =>
    send(main.url, path, {
      method: "POST",
      headers: { origin: SITE, ...newReader() },
      body: String(new URLSearchParams(fields)),
    });

  const { id } = blog.site.post("renamed");
  const moved = await Promise.all(["/blog/?a=1", "/blog/first-name", `/blog?p=${id}`].map((path) => get(path)));
  expect(moved.map(({ headers }) => headers.location)).toEqual(["/blog?a=1", "/blog/renamed", "/blog/renamed"]);

  const locked = blog.site.post("members-only");
  const { headers } = await submit("/blog/api/unlock", { post: locked.id, password: locked.password });
  expect((await get(headers.location, { cookie: headers["set-cookie"][0].split(";")[0] })).content).toContain(
    CONFIDENTIAL,
  );

  for (let n = 1; n <= 7; n++) {
    const fields = { post: id, name: "A reader", email: `reader-${n}@example.com`, comment: `Remark ${n}` };
    expect((await submit("/blog/api/comments", fields)).status).toBe(303);
  }
  expect((await get("/blog/renamed")).all(".comment")).toHaveLength(7);
});

test("a post that is larger than an item of the Runtime Cache outlasts a restart", async ({ start }) => {
  const blog = await start({ site: new Site() });
  // Hashes, since the cache's items are compressed.
  const words = Array.from({ length: 40_000 }, (_, n) => createHash("sha256").update(`${n}`).digest("base64url"));
  blog.wordpress.site.addPost({ title: "Long", content: `<p>${words.join(" ")}</p>` });
  await blog.page("/blog/long");
  await blog.wordpress.fault("down");
  await blog.restart();
  expect((await blog.page("/blog/long")).text).toContain(words.at(-1));
});
