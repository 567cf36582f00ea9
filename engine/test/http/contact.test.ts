import { CONTACT_FORM } from "@blogzone/testing/wordpress";
import { beforeAll, beforeEach, expect, test } from "vitest";
import { newReader, sharedBlog } from "../support/instance-blog";

const blog = sharedBlog();
const FIELDS = {
  _wpcf7: "5",
  _wpcf7_unit_tag: "wpcf7-f5-o1",
  "your-name": "A reader",
  "your-message": "Hello </textarea>",
};
let action;

const send = (fields = {}, headers = {}) => blog.submit(action, { ...FIELDS, ...fields }, headers);

beforeAll(async () => {
  blog.site.addPost({ title: "Связь", content: `<p>Write to us.</p>${CONTACT_FORM}` });
  [action] = (await blog.page(encodeURI("/blog/связь"))).all(".content form", "action");
});
beforeEach(() => {
  blog.site.mail.length = 0;
});

test("a contact form reaches WordPress with its own fields alone, and the reader is told in the editor's words", async () => {
  const reply = await send({ extra: "not in the form" });
  expect([reply.status, reply.all(".notice h1 + p")]).toEqual([200, ["Thanks & goodbye."]]);
  expect(blog.site.mail).toEqual([FIELDS]);
});

test("a refused one comes back as typed, with the fault by its field", async () => {
  const reply = await send({ "your-name": "" });
  expect([reply.status, reply.all(".form-error"), reply.all(".wp-fault")]).toEqual([
    400,
    ["Check the fields."],
    ["Who is writing?"],
  ]);
  expect([reply.$("textarea").val(), reply.all(".content form", "action")]).toEqual([FIELDS["your-message"], [action]]);
});

test("a double tap and a reload send one mail", async () => {
  const reader = newReader();
  const replies = [...(await Promise.all([send({}, reader), send({}, reader)])), await send({}, reader)];
  expect([replies.map(({ status }) => status), blog.site.mail]).toEqual([[200, 200, 200], [FIELDS]]);
});

test("the sixth in a minute is held back, with its text", async () => {
  const reader = newReader();
  for (let sent = 0; sent < 5; sent++) await send({ "your-name": `Reader ${sent}` }, reader);
  const reply = await send({}, reader);
  expect([reply.status, reply.$("textarea").val(), blog.site.mail.length]).toEqual([429, FIELDS["your-message"], 5]);
});

test("one from another site, one that no post shows, or one too large is not sent", async () => {
  const replies = [
    await send({}, { origin: "https://other.example" }),
    await send({ _wpcf7: "6" }),
    await send({ "your-message": "a".repeat(300_000) }),
  ];
  expect([replies.map(({ status }) => status), blog.site.mail]).toEqual([[403, 404, 413], []]);
});

test("while WordPress is down, it comes back with its text", async () => {
  await blog.wordpress.fault("500");
  const reply = await send();
  expect([reply.status, reply.$("textarea").val()]).toEqual([503, FIELDS["your-message"]]);
});
