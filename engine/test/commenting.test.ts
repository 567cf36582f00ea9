// What a reader is told of a comment, and how a protected post stays open.
import { describe, expect, test, vi } from "vitest";
import type { Reply } from "./support/reply";
import { PLUGIN, SITE, simulate } from "./support/simulated";

const READER = { name: "A reader", email: "reader@example.com", comment: "Well said." };
const WITH_AND_WITHOUT = [
  ["with the plugin", PLUGIN],
  ["without it", undefined],
] as const;

/** A blog with one more post, and a browser that keeps its cookie and sends forms as they stand. */
async function open(options = {}, fields = {}) {
  const blog = await simulate({ plugin: PLUGIN, ...options });
  const post = blog.site.addPost({ title: "Discussed", ...fields });
  let cookie = "";
  async function go(path: string, init: RequestInit = {}): Promise<Reply> {
    const reply = await blog.get(path, { ...init, headers: { origin: SITE, cookie } });
    cookie = reply.headers["set-cookie"]?.split(";")[0] ?? cookie;
    return reply;
  }
  function send(page: Reply, typed = {}): Promise<Reply> {
    const form = page.$("form[method=post]");
    const held = Object.fromEntries(form.serializeArray().map(({ name, value }) => [name, value]));
    return go(form.attr("action"), { method: "POST", body: new URLSearchParams({ ...held, ...typed }) });
  }
  const saved = () => blog.site.comments.filter((comment) => comment.post === post.id);
  const add = (more = {}) => blog.site.addComment({ post: post.id, content: "Earlier", ...more });
  return { ...blog, post, go, send, saved, add, page: () => go("/blog/discussed") };
}

const alert = (reply: Reply): string => reply.all("[role=alert]").join();
const formOf = (reply: Reply) => ({
  heading: reply.heading,
  post: reply.all(".eyebrow a", "href"),
  labels: reply.all(".field:has(input)"),
  required: reply.all(".comment-form [required]", "name"),
  parent: reply.all("[name=parent]", "value"),
});

describe("a comment's outcome", () => {
  test.for([
    ["held", PLUGIN, READER.email, 202, /awaiting moderation. It will appear/],
    ["held", PLUGIN, "", 202, /awaiting moderation. It will appear/],
    ["held", undefined, READER.email, 202, /awaiting moderation. It will appear/],
    ["held", undefined, "", 202, /not published.*either awaiting moderation or/],
    ["trashed", PLUGIN, "", 422, /filters rejected your comment/],
    ["trashed", undefined, READER.email, 422, /filters rejected your comment/],
    ["trashed", undefined, "", 202, /not published.*either awaiting moderation or/],
  ] as const)("is told when it is %s (case %#)", async ([fate, plugin, email, status, words]) => {
    const rule = fate === "held" ? { moderatesComments: true } : { disallowedWords: ["said"] };
    const blog = await open({ plugin, commentsNeedNameAndEmail: false, ...rule });
    const reply = await blog.send(await blog.page(), { ...READER, email });
    expect([reply.status, reply.all("main")[0]]).toEqual([status, expect.stringMatching(words)]);
  });

  test("is not guessed when WordPress fails after saving it", async () => {
    let isSaved = false;
    const host = (request, wordpress) => {
      const answer = isSaved ? new Response("", { status: 500 }) : wordpress(request);
      isSaved ||= request.method === "POST";
      return answer;
    };
    const blog = await open({ plugin: undefined, host });
    expect((await blog.send(await blog.page(), READER)).heading).toBe("Your comment was received");
  });
});

describe.for(WITH_AND_WITHOUT)("%s, a comment is sent once", ([, plugin]) => {
  test("after a double tap, or a reload a day later", async () => {
    const blog = await open({ plugin });
    const page = await blog.page();
    const replies = await Promise.all([blog.send(page, READER), blog.send(page, READER)]);
    expect(blog.requests.filter(({ pathname }) => pathname === "/wp-comments-post.php")).toHaveLength(1);
    const [{ id }] = blog.saved();
    const later = await simulate({ site: blog.site, plugin });
    const body = new URLSearchParams({ post: String(blog.post.id), ...READER });
    replies.push(await later.get("/blog/api/comments", { method: "POST", body, headers: { origin: SITE } }));
    const location = `/blog/discussed?comment=${id}#comment-${id}`;
    expect([replies.map(({ headers }) => headers.location), blog.saved().length]).toEqual([Array(3).fill(location), 1]);
  });

  test("however often the thanks page is reloaded", async () => {
    const blog = await open({ plugin, moderatesComments: true });
    const page = await blog.page();
    for (let reloads = 0; reloads < 8; reloads++) expect((await blog.send(page, READER)).heading).toBe("Thank you");
    expect(blog.saved()).toHaveLength(1);
  });
});

describe("a form that comes back", () => {
  test.for([true, false])("is the same form after a 429 or a 503 (name required: %s)", async (required) => {
    let isDown = false;
    const host = (request, wordpress) => (isDown ? new Response("", { status: 500 }) : wordpress(request));
    const blog = await open({ commentsNeedNameAndEmail: required, host });
    blog.add({ name: "First reader" });
    const form = await blog.go((await blog.page()).all(".comment > a", "href")[0]);
    expect(formOf(form).required.includes("name")).toBe(required);
    for (let n = 0; n < 5; n++) await blog.send(form, { ...READER, comment: `Remark ${n}` });
    const limited = await blog.send(form, READER);
    isDown = true;
    const failed = await blog.send(limited);
    expect([limited.status, failed.status, failed.all("textarea")]).toEqual([429, 503, [READER.comment]]);
    expect([formOf(limited), formOf(failed)]).toEqual([formOf(form), formOf(form)]);
  });

  test("can be sent after the comment that it answers is deleted", async () => {
    const blog = await open();
    const parent = blog.add();
    const form = await blog.go((await blog.page()).all(".comment > a", "href")[0]);
    parent.status = "trash";
    const again = await blog.send(form, READER);
    expect([again.status, alert(again)]).toEqual([409, expect.stringContaining("has been removed")]);
    expect((await blog.send(again)).status).toBe(303);
    expect(blog.saved().at(-1)).toMatchObject({ parent: 0, content: READER.comment });
  });

  test("never leads to another site", async () => {
    const blog = await open();
    const reply = await blog.send(await blog.page(), { post: "999999", post_path: "//other.example/blog/a" });
    expect([reply.status, formOf(reply).post]).toEqual([404, ["/blog?p=999999"]]);
  });
});

describe("WordPress's settings", () => {
  /** Each comment by its words, with its depth, whom it answers and whether it can be answered. */
  async function outline(discussion) {
    const blog = await open({ discussion });
    let parent = 0;
    for (const [at, name] of ["A", "B", "C", "D"].entries()) {
      parent = blog.add({ name, parent: name === "D" ? 0 : parent, date: `2026-01-0${at + 1}T10:00:00Z` }).id;
    }
    const { $ } = await blog.page();
    return $(".comment")
      .toArray()
      .map((node) => {
        const answers = $(node).find(".answers").text().replace("In reply to ", ">");
        return `${$(node).parents("ol").length}${$(node).find("b").text()}${answers}${$(node).children("a").length ? "" : "."}`;
      })
      .join(" ");
  }

  test.for([
    [{ threadDepth: 5 }, "1A 2B>A 3C>B 1D"],
    [{ threadDepth: 2 }, "1A 2B>A. 2C>B. 1D"],
    [{ threadDepth: 1 }, "1A. 1B>A. 1C>B. 1D."],
    [{ threadDepth: 5, newestFirst: true }, "1D 1A 2B>A 3C>B"],
  ])("%j gives %s", async ([discussion, expected]) => expect(await outline(discussion)).toBe(expected));

  test.for([
    [{ closesCommentsAfterDays: 14 }, "Comments are closed.", /does not take comments/],
    [{ commentsNeedLogin: true }, expect.stringContaining("logged in"), /logged in/],
  ])("%j gives the reason in place of the form", async ([settings, note, error]) => {
    const blog = await open(settings, { date: "2020-01-01T00:00:00Z" });
    blog.add();
    const page = await blog.page();
    expect([page.all("#comments > p"), page.all(".comment-form")]).toEqual([[note], []]);
    const body = new URLSearchParams({ post: String(blog.post.id), ...READER });
    expect(alert(await blog.go("/blog/api/comments", { method: "POST", body }))).toMatch(error);
  });
});

describe("an unlocked post", () => {
  const LOCKED = { password: "open sesame", content: "<p>Under the mat.</p>" };

  async function unlocked(options = {}) {
    const blog = await open(options, LOCKED);
    const locked = await blog.page();
    const { headers } = await blog.send(locked, { password: LOCKED.password });
    return { ...blog, locked, path: headers.location, cookie: headers["set-cookie"].split(";")[0] };
  }

  test.for([PLUGIN.secret, ""])("has a cookie that tells nothing, with the secret %j", async (secret) => {
    const blog = await unlocked({ env: { BLOG_SECRET: secret } });
    const [name, value] = blog.cookie.split("=");
    expect(Buffer.from(value, "base64url").toString()).not.toMatch(/sesame|open/);
    expect((await blog.go(blog.path)).content).toBe("Under the mat.");
    const plain = Buffer.from(LOCKED.password).toString("base64url");
    for (const cookie of [`${name}=${value.slice(4)}`, `${name}=${plain}`, `post_password=${plain}`]) {
      expect((await blog.get(blog.path, { headers: { cookie } })).headers.location).toBe("/blog/discussed");
    }
  });

  test("is found from its own URL, whose reply is the same for everyone", async () => {
    const blog = await unlocked();
    expect((await blog.page()).text).toBe(blog.locked.text);
    const check = /content="0;url=([^"]+)"/.exec(blog.locked.text)[1];
    const [reader, stranger] = [await blog.go(check), await blog.get(check)];
    expect([reader.headers.location, stranger.status]).toEqual([blog.path, 204]);
    expect([reader, stranger].map(({ headers }) => headers["cache-control"])).toEqual(
      Array(2).fill("private, no-store"),
    );
    blog.post.password = "changed";
    expect((await blog.go(check)).status).toBe(204);
  });

  test("stays open for ten days, through another unlocking and a stranger's guesses", async () => {
    const blog = await unlocked();
    blog.site.addPost({ title: "Second", password: "another" });
    expect((await blog.send(await blog.go("/blog/second"), { password: "another" })).status).toBe(303);
    for (let n = 0; n < 10; n++) await blog.send(blog.locked, { password: `guess ${n}` });
    const limited = await blog.send(blog.locked, { password: LOCKED.password });
    expect([limited.status, limited.heading]).toEqual([429, "Discussed"]);
    expect((await blog.go(blog.path)).status).toBe(200);
    vi.setSystemTime(Date.now() + 10 * 24 * 3600 * 1000);
    expect((await blog.go(blog.path)).status).toBe(307);
  });

  test.for(WITH_AND_WITHOUT)("takes comments and replies %s, from that reader alone", async ([, plugin]) => {
    const blog = await unlocked({ plugin });
    const { headers } = await blog.send(await blog.go(blog.path), READER);
    const page = await blog.go(headers.location);
    expect([headers.location.split("?")[0], page.all(".comment > div")]).toEqual([blog.path, [READER.comment]]);
    const [replyPath] = page.all(".comment > a", "href");
    await blog.send(await blog.go(replyPath), { ...READER, comment: "And more." });
    expect(blog.saved().map(({ parent }) => parent)).toEqual([0, blog.saved()[0].id]);

    expect((await blog.get(replyPath)).headers.location).toBe("/blog/discussed");
    const body = new URLSearchParams({ post: String(blog.post.id), ...READER });
    const refused = await blog.get("/blog/api/comments", { method: "POST", body, headers: { origin: SITE } });
    expect([refused.status, alert(refused)]).toEqual([403, expect.stringContaining("Enter its password")]);
  });
});
