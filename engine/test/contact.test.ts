// What becomes of a Contact Form 7 form when sending it is not simple.
import { CONTACT_FORM } from "@blogzone/testing/wordpress";
import { expect, test } from "vitest";
import type { Reply } from "./support/reply";
import { CMS, SITE, simulate, sleep } from "./support/simulated";

const TYPED = { "your-name": "A reader", "your-message": "Hello,\nthere" };
const MORE = '<input type="hidden" name="_wpcf7_container_post" value="0"><input type="file" name="cv">';
const content = CONTACT_FORM.replace("<p>", `${MORE}<p>`);
const alert = (reply: Reply): string => reply.all("[role=alert]").join();
const file = (megabytes: number) => new File([new Uint8Array(megabytes * 1024 * 1024)], "résumé.pdf");

async function open(feedback = (request, wordpress) => wordpress(request), fields = {}) {
  const host = (request, wordpress) =>
    request.url.includes("/feedback") ? feedback(request, wordpress) : wordpress(request);
  const blog = await simulate({ host });
  const post = blog.site.addPost({ title: "Write", content, ...fields });
  async function send(page: Reply, typed = {}, cookie = ""): Promise<Reply> {
    const form = page.$(".wp-form");
    const held = Object.fromEntries(form.serializeArray().map(({ name, value }) => [name, value]));
    const body = new FormData();
    for (const [name, value] of Object.entries({ cv: "", ...held, ...TYPED, ...typed })) body.append(name, value);
    return blog.get(form.attr("action"), { method: "POST", body, headers: { origin: SITE, cookie } });
  }
  return { ...blog, post, send, page: await blog.get("/blog/write") };
}

test("the mail can name the post and its address, and has the file", async () => {
  let referer: string;
  const blog = await open((request, wordpress) => {
    referer = request.headers.get("referer");
    return wordpress(request);
  });
  await blog.send(blog.page, { cv: file(1) });
  const [{ _wpcf7_container_post: id, cv }] = blog.site.mail;
  expect([id, referer, cv.name, cv.size]).toEqual([`${blog.post.id}`, `${CMS}/write/`, "résumé.pdf", 1024 * 1024]);
});

test("slow mail may have been sent, and only the button that says so sends it again", async () => {
  const blog = await open((request, wordpress) => wordpress(request).then((reply) => sleep(60_000).then(() => reply)));
  const [first, reloaded] = [await blog.send(blog.page), await blog.send(blog.page)];
  expect([alert(first), alert(reloaded)]).toEqual(Array(2).fill(expect.stringContaining("may have been sent")));
  expect([blog.site.mail.length, first.all(".wp-form button, .wp-form [type=submit]")]).toEqual([
    1,
    ["Send it again anyway"],
  ]);
  await blog.send(first);
  expect(blog.site.mail).toHaveLength(2);
});

test("one that never left is not said to have been sent", async () => {
  const blog = await open(() => Promise.reject(new TypeError("fetch failed", { cause: { code: "ECONNREFUSED" } })));
  expect(alert(await blog.send(blog.page))).toContain("could not be sent");
});

test.for([
  ["takes for spam", () => Response.json({ status: "spam", message: "No." })],
  ["closes its API to", () => new Response("", { status: 403 })],
])("one that WordPress %s leads to its own page", async ([, answer]) => {
  const blog = await open(answer);
  expect((await blog.send(blog.page)).all(".own-page a", "href")).toEqual([`${CMS}/write/?blogzone=off`]);
});

test("a file that is too large for WordPress's host is named", async () => {
  const blog = await open(() => new Response("", { status: 413 }));
  expect(alert(await blog.send(blog.page, { cv: file(1) }))).toContain("as large as “résumé.pdf”");
});

test.for([5, 12])("a file of %i MB is named with the limit, and the text after it is kept", async (megabytes) => {
  const blog = await open();
  const reply = await blog.send(blog.page, { cv: file(megabytes) });
  expect([reply.status, alert(reply), reply.all("textarea"), reply.all(".own-page a", "href"), blog.site.mail]).toEqual(
    [413, expect.stringMatching(/résumé\.pdf.* 4 MB/), [TYPED["your-message"]], [`${CMS}/write/?blogzone=off`], []],
  );
});

test("one in a protected post is sent by a reader who has unlocked it, and anyone else gets only their text back", async () => {
  const blog = await open(undefined, { password: "sesame" });
  const body = new URLSearchParams({ post: `${blog.post.id}`, password: "sesame" });
  const { headers } = await blog.get("/blog/api/unlock", { method: "POST", body, headers: { origin: SITE } });
  const [cookie] = headers["set-cookie"].split(";");
  const page = await blog.get(headers.location, { headers: { cookie } });
  const refused = await blog.send(page);
  expect([refused.status, refused.all(".wp-form"), refused.all("textarea")]).toEqual([
    403,
    [],
    ["A reader\n\nHello,\nthere"],
  ]);
  expect([(await blog.send(page, {}, cookie)).status, blog.site.mail.length]).toEqual([200, 1]);
});

test.for([
  ["multipart/form-data; boundary=a", '--a\r\nContent-Disposition: form-data; name="cv"; filename="a"\r\n\r\ncut'],
  ["multipart/form-data", "a"],
  ["text/plain", "a"],
])("a broken body of %s is refused", async ([type, body]) => {
  const blog = await open();
  const headers = { origin: SITE, "content-type": type };
  expect((await blog.get("/blog/api/contact?from=write", { method: "POST", body, headers })).status).toBe(400);
});
