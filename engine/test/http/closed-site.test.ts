import { previewToken } from "@blogzone/testing/signatures";
import { expect } from "vitest";
import { PLUGIN, SECRET, sharedBlog, test } from "../support/instance-blog";
import { listen } from "../support/network";
import { ARTICLE, awkwardSite, CONFIDENTIAL } from "../support/sites";

const credentials = { username: "zone reader", password: "abcd EFGH 1234 ijkl MNOP 5678" };
const env = { WP_USERNAME: credentials.username, WP_APPLICATION_PASSWORD: credentials.password };
const SPELLINGS = /abcd.{0,3}EFGH|em9uZSByZWFkZXI6/;

const site = awkwardSite();
const blog = sharedBlog({ site, credentials, plugin: PLUGIN, env });

test("a closed site is read, and the login reaches no page and no log", async () => {
  for (const path of [
    "/blog",
    ARTICLE,
    "/blog/tag/habits",
    "/blog/feed.xml",
    "/blog/sitemap.xml",
    "/blog/api/health",
  ]) {
    const { text, headers } = await blog.page(path);
    expect(text + JSON.stringify(headers)).not.toMatch(SPELLINGS);
    expect(text).not.toContain(CONFIDENTIAL);
  }
  expect((await blog.page(ARTICLE)).all(".comment")).toHaveLength(2);
  expect(blog.zone.logs()).not.toMatch(SPELLINGS);
});

test.for(["draft", "pending", "future", "private", "trash"])(
  "a %s post does not show, by any way in",
  async (status) => {
    const { id, slug } = site.post(`status-${status}`);
    site.addPost({ title: `Links to ${status}`, content: `<a href="{{home}}/?p=${id}">there</a>` });
    for (const path of [`/blog/${slug}`, `/blog/${slug}.md`, `/blog?p=${id}`, `/blog/${slug}.png`]) {
      expect(await blog.status(path), path).toBe(404);
    }
    const replies = [
      await blog.get(`/blog/unlocked/${id}`),
      await blog.get(`/blog/api/comments?post=${id}&parent=0`),
      await blog.submit("/blog/api/unlock", { post: id, password: "" }),
      await blog.submit("/blog/api/unlock", { post: id, password: "guess" }),
      await blog.submit("/blog/api/comments", { post: id, comment: "" }),
      await blog.page(`/blog/links-to-${status}`),
    ];
    for (const { text, headers } of replies) expect(text + headers.location).not.toContain(CONFIDENTIAL);
    for (const { text, headers } of replies) expect(text + headers.location).not.toContain(slug);
  },
);

test("the login does not open a password post, its comments or a search of its text", async () => {
  expect((await blog.page("/blog/members-only")).text).not.toContain(CONFIDENTIAL);
  expect((await blog.page(`/blog?s=${CONFIDENTIAL}`)).listed).toEqual([]);
});

test("the login does not show a held comment's author on the reply form", async () => {
  const post = site.post("read-it-aloud").id;
  const { id } = site.addComment({ post, name: CONFIDENTIAL, content: "Held", status: "hold" });
  expect((await blog.get(`/blog/api/comments?post=${post}&parent=${id}`)).text).not.toContain(CONFIDENTIAL);
});

test("preview works", async () => {
  const { id } = site.post("status-draft");
  expect((await blog.page(`/blog/preview/${id}?token=${previewToken(SECRET, id)}`)).content).toContain(CONFIDENTIAL);
});

test("a wrong password is a 503, with a log line that names the setting and not its value", async ({ start }) => {
  const refused = await start({ credentials: { ...credentials, password: "another" }, env });
  expect(await refused.status("/blog")).toBe(503);
  expect(refused.zone.logs()).toContain("WP_APPLICATION_PASSWORD");
  expect(refused.zone.logs() + (await refused.get("/blog/api/health")).text).not.toMatch(SPELLINGS);
});

test("the login does not follow a redirect to another host", async ({ start }) => {
  const other = await start({ env });
  const elsewhere = other.wordpress.url.replace("127.0.0.1", "localhost");
  const moved = listen(({ url }) => Response.redirect(url.replace(moved, elsewhere), 301));
  await other.restart({ WP_BASE_URL: moved });
  other.wordpress.requests.reset();
  await other.page("/blog");
  expect(new Set(other.wordpress.requests.log.map(({ headers }) => headers.authorization))).toEqual(
    new Set([undefined]),
  );
});
