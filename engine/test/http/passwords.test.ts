import { expect } from "vitest";
import { newReader, SITE, sharedBlog, test } from "../support/instance-blog";
import { awkwardSite, CONFIDENTIAL } from "../support/sites";

const site = awkwardSite();
const locked = site.post("members-only");
const blog = sharedBlog({ site });

const unlock = (post, password: string, headers = {}) =>
  blog.submit("/blog/api/unlock", { post: post.id, password }, headers);
const cookieFrom = ({ headers }) => ({ cookie: headers["set-cookie"][0].split(";")[0] });

test("a password post shows a form, and nothing of its text", async () => {
  const page = await blog.page("/blog/members-only");
  expect([page.heading, page.all(".password-form", "action")]).toEqual(["Members only", ["/blog/api/unlock"]]);
  expect(page.text).not.toContain(CONFIDENTIAL);
});

test("the password opens it for that reader alone, on a URL that no cache keeps", async () => {
  const reply = await unlock(locked, locked.password);
  const path = `/blog/unlocked/${locked.id}`;
  expect([reply.status, reply.headers.location]).toEqual([303, path]);
  for (const attribute of [/HttpOnly/i, /Secure/i, /SameSite/i]) {
    expect(reply.headers["set-cookie"][0]).toMatch(attribute);
  }
  expect(reply.headers["set-cookie"][0]).not.toContain("sesame");

  const page = await blog.page(path, cookieFrom(reply));
  expect(page.content).toBe(`The ${CONFIDENTIAL} body.`);
  expect(page.headers["cache-control"]).toBe("private, no-store");
  expect(page.headers["x-robots-tag"]).toMatch(/^noindex/);

  const others = [blog.get(path), blog.get("/blog/members-only", cookieFrom(reply)), blog.get("/blog/members-only.md")];
  for (const other of await Promise.all(others)) expect(other.text).not.toContain(CONFIDENTIAL);
});

test("a cookie opens neither another post nor one whose password has changed", async () => {
  const [first, second] = ["one", "two"].map((key) =>
    site.addPost({ title: key, password: key, content: CONFIDENTIAL }),
  );
  const cookie = cookieFrom(await unlock(first, "one"));
  expect((await blog.get(`/blog/unlocked/${second.id}`, cookie)).text).not.toContain(CONFIDENTIAL);
  first.password = "changed";
  expect((await blog.get(`/blog/unlocked/${first.id}`, cookie)).text).not.toContain(CONFIDENTIAL);
});

test.for(["wrong", ""])("the password %j gets the form again", async (password) => {
  const reply = await unlock(locked, password);
  expect([reply.status, reply.headers["set-cookie"]]).toEqual([403, undefined]);
  expect(reply.all(".password-form [role=alert]")[0]).toMatch(/password/i);
  expect(reply.text).not.toContain(CONFIDENTIAL);
});

test("another origin is refused", async () => {
  const reply = await unlock(locked, locked.password, { origin: `${SITE}.other.example` });
  expect([reply.status, reply.headers["set-cookie"]]).toEqual([403, undefined]);
});

test("tries are rate-limited for each reader", async () => {
  const reader = newReader();
  blog.wordpress.requests.reset();
  for (let n = 0; n < 30; n++) await unlock(locked, `guess-${n}`, reader);
  expect(blog.wordpress.requests.log.filter(({ url }) => url.includes("guess-"))).toHaveLength(10);
  const refused = await unlock(locked, locked.password, reader);
  expect([refused.status, Number(refused.headers["retry-after"]) > 0]).toEqual([429, true]);
  expect((await unlock(locked, locked.password)).status).toBe(303);
});
