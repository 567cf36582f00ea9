// A comment goes to WordPress in the form that the post's own page has, whatever plugins have made of it.
import { describe, expect, test } from "vitest";
import type { Reply } from "./support/reply";
import { CMS, PLUGIN, SITE, simulate, sleep } from "./support/simulated";

const READER = { name: "A reader", email: "reader@example.com", url: "reader.example", comment: "Well said." };
const WHO = '<input name="author"><input name="email" type="email"><input name="url">';
const USUAL = `<textarea name="comment"></textarea>${WHO}`;

const die = (message: string, status = 500) => new Response(`<div class="wp-die-message">${message}</div>`, { status });
const alert = (reply: Reply): string => reply.all("[role=alert]").join();

/** `check` stands for a plugin: it may change what was sent, or answer in WordPress's place. */
async function open({ fields = USUAL, action = "/wp-comments-post.php", check = undefined, ...options } = {}) {
  const received = [];
  let visits = 0;
  async function host(request: Request, wordpress) {
    const { pathname, searchParams } = new URL(request.url);
    if (request.method === "GET" && pathname === "/discussed/" && searchParams.has("_blogzone")) {
      const hidden = `<input type="hidden" name="comment_post_ID" value="${post.id}"><input type="hidden" name="comment_parent" value="0">`;
      const inner = fields.replaceAll("{visit}", `${++visits}`).replace("{now}", `${Math.floor(Date.now() / 1000)}`);
      const page = `<form><textarea name="other"></textarea></form><form action="${action}" method="post">${inner}${hidden}</form>`;
      return new Response(page, { headers: { "set-cookie": `visit=${visits}; path=/` } });
    }
    if (request.method !== "POST" || !pathname.endsWith(".php")) return wordpress(request);
    const body = new URLSearchParams(await request.text());
    received.push({ url: request.url, fields: Object.fromEntries(body), headers: Object.fromEntries(request.headers) });
    const script = new Request(`${CMS}/wp-comments-post.php`, { method: "POST", headers: request.headers });
    return (await check?.(body, request)) ?? wordpress(new Request(script, { body: `${body}` }));
  }
  const blog = await simulate({ plugin: PLUGIN, host, ...options });
  const post = blog.site.addPost({ title: "Discussed" });
  async function send(typed = {}, page?: Reply): Promise<Reply> {
    const form = (page ?? (await blog.get("/blog/discussed"))).$(".comment-form");
    const held = Object.fromEntries(form.serializeArray().map(({ name, value }) => [name, value]));
    const body = new URLSearchParams({ ...held, ...(!page && READER), ...typed });
    return blog.get(form.attr("action"), { method: "POST", body, headers: { origin: SITE } });
  }
  const saved = () => blog.site.comments.filter((comment) => comment.post === post.id).map(({ content }) => content);
  return { ...blog, post, send, saved, received };
}

describe("WordPress's own form", () => {
  test.for([PLUGIN, undefined])(
    "is sent with its names, hidden fields, empty traps, action and cookies (%#)",
    async (plugin) => {
      const blog = await open({
        plugin,
        action: `${CMS}/talk.php?key=1&amp;v=2`,
        fields: `<textarea name="comment" id="comment" aria-hidden="true"></textarea><textarea name="x1"></textarea>
        <p style="display: none"><input name="email" type="email"></p><input name="x2" autocomplete="email">
        <p class="comment-form-author"><input name="x3"></p><input type="hidden" name="token" value="a&amp;b">
        <input type="checkbox" name="subscribe"><select name="mood"><option>Calm<option>Cross</select>
        <input name="off" disabled><input type="submit" name="submit" value="Post"><button name="preview">Preview</button>`,
        check(body) {
          for (const [name, from] of Object.entries({ comment: "x1", email: "x2", author: "x3" }))
            body.set(name, body.get(from));
        },
      });
      expect([(await blog.send()).status, blog.saved()]).toEqual([303, [READER.comment]]);
      expect(blog.received).toEqual([
        {
          url: `${CMS}/talk.php?key=1&v=2`,
          headers: expect.objectContaining({ cookie: "visit=1", referer: `${CMS}/discussed/` }),
          fields: {
            ...{ x1: READER.comment, x2: READER.email, x3: READER.name, comment: "", email: "" },
            ...{ token: "a&b", mood: "Calm", submit: "Post", comment_post_ID: `${blog.post.id}`, comment_parent: "0" },
          },
        },
      ]);
    },
  );

  test("is never sent to another host", async () => {
    const blog = await open({ action: "https://other.example/talk.php" });
    await blog.send();
    expect(blog.received.map(({ url }) => url)).toEqual([`${CMS}/wp-comments-post.php`]);
  });

  test("is not sent sooner than a filter that notes the time allows", async () => {
    const check = (body) => (Date.now() / 1000 - body.get("made") < 5 ? die("Too fast") : undefined);
    const blog = await open({ fields: `${USUAL}<input type="hidden" name="made" value="{now}">`, check });
    expect((await blog.send()).status).toBe(303);
  });

  test("puts its required questions to the reader, and new ones after a wrong answer", async () => {
    const blog = await open({
      fields: `${USUAL}<label for="s">{visit} + 1 =</label><input id="s" name="sum" required>
        <label><input type="checkbox" name="agree" value="yes" aria-required="true"> I <b>agree</b></label>`,
      check: (body, { headers }) =>
        headers.get("cookie") === `visit=${body.get("sum") - 1}` ? undefined : die("Wrong sum"),
    });
    const labels = (reply: Reply) => reply.all("label:has([name^=answer])");
    const asked = await blog.send();
    expect([labels(asked), blog.received]).toEqual([["1 + 1 =", "I agree"], []]);
    const wrong = await blog.send({ "answer:sum": "7", "answer:agree": "yes" }, asked);
    expect([alert(wrong), labels(wrong)]).toEqual([expect.stringContaining("Wrong sum"), ["2 + 1 =", "I agree"]]);
    await blog.send({ "answer:sum": "3" }, wrong);
    expect([blog.saved(), blog.received.at(-1).fields.agree]).toEqual([[READER.comment], "yes"]);
  });

  test("asks what only a star marks as required, whatever is filled in", async () => {
    const blog = await open({
      fields: `${USUAL}<p><label>This year <b>*</b></label><input name="year" value="1"></p>`,
    });
    await blog.send({ "answer:year": "2030" }, await blog.send());
    expect(blog.received.map(({ fields }) => fields.year)).toEqual(["2030"]);
  });

  test.for([
    ["refuses it", { check: () => die("Turn on scripts") }, /did not accept.*“Turn on scripts”/],
    ["hides its address", { check: () => new Response("", { status: 405 }) }, /^The comment was not accepted/],
    ["takes it for spam", { disallowedWords: ["said"] }, /filters rejected/],
    ["leads elsewhere", { check: () => Response.redirect(CMS) }, /may or may not have arrived/],
    ["takes too long", { check: () => sleep(60_000) }, /may or may not have arrived/],
  ])("is linked to, and the text kept, when a plugin %s", async ([, options, words]) => {
    const reply = await (await open(options)).send();
    expect([alert(reply), reply.all("textarea"), reply.all(".own-page a", "href")]).toEqual([
      expect.stringMatching(words),
      [READER.comment],
      [`${CMS}/discussed/?blogzone=off#respond`],
    ]);
  });

  test("gets nothing from a robot that fills in every field of the blog's", async () => {
    const blog = await open();
    const [trap] = (await blog.get("/blog/discussed")).all(".comment-form input[hidden]", "name");
    expect([(await blog.send({ [trap]: "Offer" })).status, blog.received]).toEqual([422, []]);
  });
});

test.for([
  ["Use List<String>, and i < 10 && j > 2", "Use List&lt;String&gt;, and i &lt; 10 && j &gt; 2"],
  ["Write &lt; or <b> <!-- so", "Write &amp;lt; or &lt;b&gt; &lt;!-- so"],
  ['<a href="https://a.example/?b&c">A <em>x<y</em></a>', '<a href="https://a.example/?b&c">A <em>x&lt;y</em></a>'],
  ["<code><b>x</b></code>", "<code>&lt;b&gt;x&lt;/b&gt;</code>"],
  ['<b onclick="run()">x</b>', '&lt;b onclick="run()"&gt;x&lt;/b&gt;'],
])("WordPress gets %s with nothing that it would delete", async ([comment, expected]) => {
  const blog = await open();
  await blog.send({ comment });
  expect(blog.saved()).toEqual([expected]);
});
