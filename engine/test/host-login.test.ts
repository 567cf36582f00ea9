// A WordPress whose whole host is behind Basic authentication.
import { expect, test, vi } from "vitest";
import { exchange } from "../wordpress/transport/http";
import { CMS, finish, PLUGIN, SITE, simulate } from "./support/simulated";
import { ARTICLE } from "./support/sites";

vi.setConfig({ testTimeout: 60_000 });

const env = { WP_USERNAME: "staging", WP_APPLICATION_PASSWORD: "open sesame" };
const LOGIN = `Basic ${btoa("staging:open sesame")}`;

const guarded =
  (only = /^/, behind = (request, wordpress) => wordpress(request)) =>
  (request, wordpress) =>
    only.test(request.url) && request.headers.get("authorization") !== LOGIN
      ? new Response("<h1>401</h1>", { status: 401, headers: { "www-authenticate": 'Basic realm="Staging"' } })
      : behind(request, wordpress);

function comment(blog) {
  const post = blog.site.post("the-first-sentence").id;
  const body = new URLSearchParams({ post, name: "A reader", email: "reader@example.com", comment: "Let me in." });
  return blog.get("/blog/api/comments", { method: "POST", headers: { origin: SITE }, body });
}
const isSaved = (blog): boolean => blog.site.comments.some(({ content }) => content.includes("Let me in."));

test.for([PLUGIN, undefined])("pages, pictures, comments and health work, with the plugin as %o", async (plugin) => {
  const blog = await simulate({ host: guarded(), env, plugin });
  const page = await blog.get(ARTICLE);
  const [picture] = page.all("main img[src^='/_next/image']", "src");
  expect((await blog.get(picture)).headers["content-type"]).toMatch(/^image\//);
  await comment(blog);
  expect(isSaved(blog)).toBe(true);
  expect((await blog.get("/blog/api/health")).json).toMatchObject({ status: "ok", warnings: [] });
});

test("the password goes only to the part of the host that asks for it", async () => {
  const got = new Set<string>();
  const host = guarded(/\/wp-json/, (request, wordpress) => {
    if (request.headers.has("authorization")) got.add(new URL(request.url).pathname.split("/")[1]);
    return wordpress(request);
  });
  const blog = await simulate({ host, env });
  await blog.get((await blog.get(ARTICLE)).all("main img", "src")[0]);
  await comment(blog);
  expect([isSaved(blog), ...got]).toEqual([true, "wp-json"]);
});

test("no comment is sent where a plugin would sign a user in with the host's password", async () => {
  const host = guarded(/^/, (request, wordpress) =>
    request.url.includes("action=rest-nonce") ? new Response("0123abcdef") : wordpress(request),
  );
  const blog = await simulate({ host, env });
  expect([(await comment(blog)).status, isSaved(blog)]).toEqual([503, false]);
});

test.for([
  [{}, /host asks for a password: set WP_USERNAME/],
  [{ ...env, WP_APPLICATION_PASSWORD: "wrong" }, /host asks for a password, and does not take WP_USERNAME/],
])("with %o, health names the host's password", async ([env, fix]) => {
  const blog = await simulate({ host: guarded(), env });
  expect((await blog.get("/blog/api/health")).json.wordpress.fix).toMatch(fix);
});

test.for([
  [true, 200],
  [false, 429],
])("after a 429, a form with isRead as %s ends in %i", async ([isRead, status]) => {
  const statuses = [429, 200];
  const { engine } = await simulate({ host: () => new Response("", { status: statuses.shift() }) });
  const send = () => exchange(new URL(CMS), { form: new URLSearchParams("a=1"), isRead });
  expect((await finish(engine.run(send))).status).toBe(status);
});
