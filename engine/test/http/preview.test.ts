import { previewToken, unixTime } from "@blogzone/testing/signatures";
import { expect } from "vitest";
import { PLUGIN, SECRET, sharedBlog, test } from "../support/instance-blog";
import { awkwardSite, CONFIDENTIAL, term } from "../support/sites";

const site = awkwardSite();
const draft = site.post("status-draft");
const blog = sharedBlog({ site, plugin: PLUGIN });

const link = ({ id }, token = previewToken(SECRET, id)) => `/blog/preview/${id}?token=${token}`;

test.for(["status-draft", "status-pending", "status-future", "status-private", "members-only"])(
  "%s previews, and is never cached, indexed or sent on as a referrer",
  async (slug) => {
    const post = site.post(slug);
    const page = await blog.page(link(post));
    expect(page.content).toBe(`The ${CONFIDENTIAL} body.`);
    expect(page.all(".preview-banner a", "href")).toEqual([
      `${blog.wordpress.url}/wp-admin/post.php?post=${post.id}&action=edit`,
    ]);
    expect(page.headers).toMatchObject({ "cache-control": "private, no-store", "referrer-policy": "no-referrer" });
    expect(page.headers["x-robots-tag"]).toMatch(/^noindex/);
    expect(page.meta("robots")).toMatch(/^noindex/);
    expect(page.all(".comment-form")).toEqual([]);
    expect((await blog.get(`/blog/${slug}`)).text).not.toContain(CONFIDENTIAL);
  },
);

test("a draft with no slug previews, with its picture and terms", async () => {
  const post = site.addPost({ title: "Begun", slug: "", status: "draft", tags: [term(site, "speed").id] });
  post.image = site.addMedia({ slug: "for-the-draft", parent: post.id }).id;
  const page = await blog.page(link(post));
  expect([page.heading, page.all(".terms a")]).toEqual(["Begun", ["Uncategorized", "Speed"]]);
  expect(page.all("article img", "src")[0]).toContain("for-the-draft");
});

test("a preview says what the blog leaves out of the post, and readers are not told", async () => {
  const post = site.addPost({ title: "With a widget", content: "<p>Whole.</p>" });
  expect((await blog.page(link(post))).all(".preview-losses")).toEqual([]);
  post.content += '<script src="https://widgets.test/w.js"></script><script>show("<b>it</b>")</script>';
  const page = await blog.page(link(post));
  expect(page.all(".preview-losses[open] b")).toEqual(["Scripts from widgets.test", "Scripts in the post"]);
  expect(page.all(".preview-losses samp")).toEqual(["https://widgets.test/w.js", 'show("<b>it</b>")']);
  expect((await blog.page("/blog/with-a-widget")).all(".preview-losses")).toEqual([]);
});

test("each unsaved change shows in the preview, and not to readers", async () => {
  const post = site.post("read-it-aloud");
  const url = link(post);
  for (const title of ["One try", "Another try"]) {
    post.autosave = { title };
    expect((await blog.page(url)).heading).toBe(title);
  }
  expect((await blog.page("/blog/read-it-aloud")).heading).toBe("Read it aloud");
});

test.for([
  ["no token", ""],
  ["a forged token", previewToken("another-secret", draft.id)],
  ["another post's token", previewToken(SECRET, site.post("status-private").id)],
  ["a token with its time moved on", previewToken(SECRET, draft.id, 1).replace(/^1/, `${unixTime() + 600}`)],
  ["a token cut short", previewToken(SECRET, draft.id).slice(0, -2)],
])("%s is refused without asking WordPress", async ([, token]) => {
  blog.wordpress.requests.reset();
  const reply = await blog.get(link(draft, token));
  expect(reply.status).toBe(403);
  expect(reply.text).not.toContain(CONFIDENTIAL);
  expect(reply.headers["cache-control"]).toContain("no-store");
  expect(blog.wordpress.requests.log.filter(({ url }) => url.includes("preview"))).toEqual([]);
});

test("an expired link says what to do", async () => {
  const reply = await blog.get(link(draft, previewToken(SECRET, draft.id, unixTime() - 120)));
  expect(reply.status).toBe(401);
  expect(reply.heading).toMatch(/expired/i);
  expect(reply.all("main p").join()).toMatch(/editor|WordPress/);
  expect(reply.text).not.toContain(CONFIDENTIAL);
});

test("a deleted post's preview is a 404", async () => {
  expect(await blog.status(link({ id: 999_999 }))).toBe(404);
});
