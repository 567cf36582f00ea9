// Each part of a request reaches the engine as it was sent: path, query, body, cookie and the reader's address.
import { previewToken, signWebhook } from "@blogzone/testing/signatures";
import { CONTACT_FORM } from "@blogzone/testing/wordpress";
import { HOST } from "@blogzone/testing/zone";
import { expect } from "vitest";
import { version } from "../../../package.json";
import { PLUGIN, SECRET, SITE, sharedBlog, test } from "../support/built-blog";
import { save } from "../support/changes";
import { ARTICLE, awkwardSite, CONFIDENTIAL } from "../support/sites";

const HELLO = `/blog/${encodeURIComponent("привет-мир")}`;

const site = awkwardSite();
site.addPost({ title: "Write", content: CONTACT_FORM });
const blog = sharedBlog({ site, plugin: PLUGIN });

test("health names the version, the host's store and the reader", async () => {
  expect((await blog.page("/blog/api/health")).json).toMatchObject({
    status: "ok",
    version,
    cache: { store: HOST === "vercel" ? "vercel" : "local", ok: true },
    reader: { seenAs: expect.not.stringMatching(/^0\.0\.0\.0$/) },
  });
});

test.for([
  ["/", "/blog"],
  ["/blog/", "/blog"],
  ["/blog/renamed/?utm_source=a%20b&x=1", "/blog/renamed?utm_source=a%20b&x=1"],
  ["/blog/read.it.aloud", "/blog/read-it-aloud"],
  [`/blog/${encodeURIComponent("Привет-Мир")}/`, HELLO],
  [`/blog/?p=${site.post("привет-мир").id}`, HELLO],
])("%s gets one 308 to %s", async ([from, to]) => {
  for (const { status, headers } of [await blog.get(from), await blog.get(from)]) {
    expect([status, headers.location]).toEqual([308, to]);
  }
  await blog.page(to);
});

test("one reader's query is not handed to the next", async () => {
  await blog.get("/blog/FIRST-NAME?token=mine");
  expect((await blog.get("/blog/FIRST-NAME")).headers.location).toBe("/blog/renamed");
});

test.for([
  ["//other.example/", 404],
  ["/blog//other.example/", 404],
  ["/\\other.example/", 400],
  ["/blog/..//other.example/", 404],
])("%s never leaves the main domain", async ([path, onNode]) => {
  const { status, headers } = await blog.get(path, { host: "zone.example" });
  // Next takes a repeated slash out before any route sees it.
  expect(status).toBe(HOST === "node" ? onNode : 308);
  expect(new URL(headers.location ?? "/", "https://main.example").host).toBe("main.example");
});

test("a comment arrives as typed, from the reader's address", async () => {
  const post = site.post("read-it-aloud").id;
  const fields = { post, name: "A reader", email: "reader@example.com", comment: "Привет & 100% +1" };
  const reply = await blog.submit("/blog/api/comments", fields, { "x-forwarded-for": "10.0.0.1, 203.0.113.7" });
  expect(site.comments.at(-1)).toMatchObject({ content: fields.comment, address: "203.0.113.7" });
  const { origin, pathname, search, hash } = new URL(reply.headers.location, SITE);
  expect([reply.status, origin]).toEqual([303, SITE]);
  expect((await blog.page(pathname + search)).all(`${hash} > div`)).toEqual([fields.comment]);
  expect((await blog.submit("/blog/api/comments", fields, { origin: undefined })).status).toBe(403);
});

test("a contact form arrives, unless it is too large", async () => {
  const [action] = (await blog.page("/blog/write")).all(".content form", "action");
  const fields = { _wpcf7: "5", _wpcf7_unit_tag: "wpcf7-f5-o1", "your-name": "A reader", "your-message": "Hello" };
  const replies = [
    await blog.submit(action, fields),
    await blog.submit(action, { ...fields, "your-message": "a".repeat(300_000) }),
  ];
  expect([replies.map(({ status }) => status), site.mail]).toEqual([[200, 413], [fields]]);
});

test("a password's cookie opens the post for that reader alone", async () => {
  const { id, password } = site.post("members-only");
  const { headers } = await blog.submit("/blog/api/unlock", { post: id, password });
  const page = await blog.page(headers.location, { cookie: headers["set-cookie"][0].split(";")[0] });
  expect([page.content, page.headers["cache-control"]]).toEqual([`The ${CONFIDENTIAL} body.`, "private, no-store"]);
  expect((await blog.get(headers.location)).text).not.toContain(CONFIDENTIAL);
});

test("a preview is never kept", async () => {
  const draft = site.post("status-draft");
  const link = `/blog/preview/${draft.id}?token=${previewToken(SECRET, draft.id)}`;
  for (const title of ["One try", "Another try"]) {
    draft.autosave = { title };
    const { heading, headers } = await blog.page(link);
    expect([heading, headers["cache-control"]]).toEqual([title, "private, no-store"]);
  }
});

test("a webhook's signature holds over its body, once, and the next request gets the change", async () => {
  const paths = [ARTICLE, `${ARTICLE}.md`, "/blog", "/blog/feed.xml"];
  for (const path of paths) await blog.page(path);
  const webhook = signWebhook(SECRET, [save(site, site.post(ARTICLE.slice("/blog/".length)), { title: "Заново" })]);
  expect([(await blog.deliver(webhook)).status, (await blog.deliver(webhook)).status]).toEqual([200, 409]);
  for (const path of paths) expect((await blog.page(path)).text, path).toContain("Заново");
});

test("what the build loads late is there: the social card and the grammars of code", async () => {
  const card = new URL((await blog.page("/blog/late-night")).meta("og:image"));
  expect((await blog.page(card.pathname + card.search)).headers["content-type"]).toBe("image/png");
  site.addPost({ title: "Code", content: '<pre><code class="language-js">const a = 1;</code></pre>' });
  expect((await blog.page("/blog/code")).all(".content .hljs-keyword")).toEqual(["const"]);
});
