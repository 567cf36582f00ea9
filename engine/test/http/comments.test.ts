import { beforeEach, describe, expect } from "vitest";
import { wait } from "../support/clock";
import { newReader, PLUGIN, SITE, sharedBlog, test } from "../support/instance-blog";
import type { Reply } from "../support/reply";
import { ARTICLE } from "../support/sites";

const blog = sharedBlog({ plugin: PLUGIN });
const READER = { parent: 0, name: "A reader", email: "reader@example.com", url: "" };

let posts = 0;
const newPost = (fields = {}) => blog.site.addPost({ title: `Discussed ${++posts}`, ...fields });
const commentsOn = ({ id }) => blog.site.comments.filter(({ post }) => post === id);
const comment = (post, fields = {}, headers = {}) =>
  blog.submit("/blog/api/comments", { post: post.id, ...READER, comment: "Well said.", ...fields }, headers);
const typed = (reply: Reply) => ({
  name: reply.$("input[name=name]").val(),
  email: reply.$("input[name=email]").val(),
  comment: reply.$("textarea[name=comment]").val(),
});

beforeEach(() => {
  blog.site.settings.moderatesComments = false;
  return () => blog.wordpress.fault("none");
});

describe("comments", () => {
  test("show in threads, with their links moved to the blog", async () => {
    const page = await blog.page(ARTICLE);
    expect(page.all("#comments > h2")).toEqual(["2 comments"]);
    expect(page.all("#comments > ol > li > .comment b")).toEqual(["A reader"]);
    expect(page.all("#comments > ol > li > ol > li > .comment b")).toEqual(["Editorial desk"]);
    expect(page.all('.comment a[href="/blog/read-it-aloud"]', "rel")).toEqual(["nofollow ugc"]);
  });

  test("show only when approved, and as harmless text", async () => {
    const post = newPost();
    const held = blog.site.addComment({ post: post.id, content: "Held back", status: "hold" });
    const content = 'Shown<script>run()</script><img src=x onerror="run()">';
    blog.site.addComment({ post: post.id, parent: held.id, name: "R &amp; D", url: "javascript:run()", content });
    const page = await blog.page(`/blog/${post.slug}`);
    expect([page.all(".comment b"), page.all(".comment > div")]).toEqual([["R & D"], ["Shown"]]);
    expect(page.text).not.toMatch(/Held back|run\(\)|reader@example/);
  });

  test("all show, past WordPress's hundred to a reply", async () => {
    const post = newPost();
    const expected = Array.from({ length: 230 }, (_, n) => `Remark ${n}`);
    for (const content of expected) blog.site.addComment({ post: post.id, content });
    expect((await blog.page(`/blog/${post.slug}`)).all(".comment > div")).toEqual(expected);
  });
});

describe("the comment form", () => {
  test("posts to WordPress, and leads to a page that shows the comment", async () => {
    const post = newPost();
    const [action] = (await blog.page(`/blog/${post.slug}`)).all("#respond form", "action");
    expect(action).toBe("/blog/api/comments");
    const reply = await comment(post, { comment: "Привет & 100% +1" }, { "x-forwarded-for": "10.0.0.1, 203.0.113.7" });
    const [saved] = commentsOn(post);
    expect(saved).toMatchObject({ ...READER, content: "Привет & 100% +1", address: "203.0.113.7" });
    const { origin, pathname, search, hash } = new URL(reply.headers.location, SITE);
    expect([reply.status, origin, pathname, hash]).toEqual([303, SITE, `/blog/${post.slug}`, `#comment-${saved.id}`]);
    expect((await blog.page(pathname + search)).all(`${hash} > div`)).toEqual(["Привет & 100% +1"]);
  });

  test("replies to a comment", async () => {
    const post = newPost();
    const parent = blog.site.addComment({ post: post.id, name: "First reader", content: "A question" });
    const form = await blog.page((await blog.page(`/blog/${post.slug}`)).all(".comment > a", "href")[0]);
    expect([form.heading, form.$("input[name=parent]").val()]).toEqual(["Reply to First reader", `${parent.id}`]);
    await comment(post, { parent: parent.id });
    expect(commentsOn(post).map((saved) => saved.parent)).toEqual([0, parent.id]);
  });

  test("says when a comment is held", async () => {
    blog.site.settings.moderatesComments = true;
    const post = newPost();
    const reply = await comment(post);
    expect(reply.status).toBe(202);
    expect(reply.all("main")[0]).toMatch(/approv|moderat|review/i);
    expect(reply.headers["cache-control"]).toContain("no-store");
    expect((await blog.page(`/blog/${post.slug}`)).all(".comment")).toEqual([]);
  });

  test.for([
    ["a bad address", { email: "not-an-address" }, 400, /email/i],
    ["no name", { name: "" }, 400, /name/i],
    ["too long a comment", { comment: "x".repeat(10_001) }, 400, /10,?000|long/i],
  ])("keeps what was typed after %s", async ([, fields, status, error]) => {
    const post = newPost();
    const sent = { name: '"R" <b>', email: READER.email, comment: "One $& two\n</textarea><b>three", ...fields };
    const reply = await comment(post, sent);
    expect(reply.status).toBe(status);
    expect(reply.all("[role=alert]")[0]).toMatch(error);
    expect([typed(reply), commentsOn(post)]).toEqual([sent, []]);
  });

  test("sends a comment once after a double tap", async () => {
    const post = newPost();
    const replies = await Promise.all([comment(post), comment(post)]);
    expect([replies.map(({ status }) => status), commentsOn(post).length]).toEqual([[303, 303], 1]);
  });

  test("passes on WordPress's own refusal", async () => {
    const post = newPost();
    await blog.page(`/blog/${post.slug}`);
    blog.site.settings.commentsNeedLogin = true;
    const reply = await comment(post).finally(() => (blog.site.settings.commentsNeedLogin = false));
    expect(reply.all("[role=alert]")).toEqual(["You must be logged in to comment."]);
    expect([typed(reply).comment, commentsOn(post)]).toEqual(["Well said.", []]);
  });

  test("is absent, and refused, where comments are closed", async () => {
    const post = newPost({ commentsOpen: false });
    expect((await blog.page(`/blog/${post.slug}`)).all(".comment-form")).toEqual([]);
    expect((await comment(post)).status).toBe(403);
    expect(commentsOn(post)).toEqual([]);
  });

  test.for(["https://other.example", `${SITE}.other.example`, "null", undefined])(
    "refuses the origin %s",
    async (origin) => {
      const post = newPost();
      expect([(await comment(post, {}, { origin })).status, commentsOn(post)]).toEqual([403, []]);
    },
  );

  test("is rate-limited for each reader, whatever address they claim", async () => {
    const post = newPost();
    const address = newReader()["x-forwarded-for"];
    let last: Reply;
    for (let n = 1; n <= 30; n++) {
      last = await comment(post, { comment: `Again ${n}` }, { "x-forwarded-for": `10.0.0.${n}, ${address}` });
    }
    expect([last.status, typed(last).comment]).toEqual([429, "Again 30"]);
    expect(Number(last.headers["retry-after"])).toBeGreaterThan(0);
    expect(commentsOn(post)).toHaveLength(5);
    expect((await comment(post)).status).toBe(303);
  });

  test.for(["500", "html"])("keeps what was typed, and sends it once, when WordPress answers %s", async (fault) => {
    const post = newPost();
    await wait(5);
    await blog.page(`/blog/${post.slug}`);
    await blog.wordpress.fault(fault, /wp-comments-post/);
    blog.wordpress.requests.reset();
    const reply = await comment(post);
    expect([reply.status, typed(reply).comment]).toEqual([503, "Well said."]);
    expect(blog.wordpress.requests.log.filter(({ method }) => method === "POST")).toHaveLength(1);
  });
});
