// A closed REST API without our plugin: the zone's user is a member, and a visitor is not.
import { expect, test, vi } from "vitest";
import { CMS, PLUGIN, SITE, simulate, sleep } from "./support/simulated";

vi.setConfig({ testTimeout: 60_000 });

const credentials = { username: "zone", password: "abcd efgh" };
const login = { WP_USERNAME: credentials.username, WP_APPLICATION_PASSWORD: credentials.password };
const SECRET = /quince/i;
const html = (body: string, status = 200) => new Response(`<html><body><main>${body}</main></body></html>`, { status });
const toLogin = () => new Response(null, { status: 302, headers: { location: "/wp-login.php?redirect_to=%2F" } });

/** `pages` has what a visitor gets at a slug, in place of the post's text and comments. */
async function closedSite(pages = {}, { env = {}, ...options } = {}) {
  const host = (request: Request, wordpress) => {
    const url = new URL(request.url);
    if (/wp-json|uploads|\.php/.test(url.pathname)) return wordpress(request);
    expect(request.headers.has("authorization")).toBe(false);
    const slug = url.pathname.split("/").findLast(Boolean) ?? "";
    const post = blog.site.posts.find((each) => each.slug === slug);
    const comments = blog.site.comments.filter((each) => each.post === post?.id).map(({ content }) => content);
    return (pages[slug] ?? pages["*"])?.(request, url) ?? html(`${post?.content}${comments.join("")}`);
  };
  const blog = await simulate({ credentials, env: { ...login, ...env }, host, ...options });
  return blog;
}

test.for([
  ["a notice", () => html("<p>Please log in.</p>"), 200],
  ["a notice and the words in a script", () => html('<script>words = "Add a quince."</script>'), 200],
  ["the login", toLogin, 200],
  ["a 404", () => html("", 404), 404],
])("where a visitor gets %s, no word of the post or its comments is anywhere", async ([, page, status]) => {
  const blog = await closedSite({ recipe: page });
  const { id } = blog.site.addPost({ title: "Recipe", content: "<p>Add a quince.</p>" });
  blog.site.addComment({ post: id, content: "Why a quince?" });
  blog.site.addPost({ title: "Open", content: "<p>For everyone.</p>" });
  expect((await blog.get("/blog/recipe")).status).toBe(status);
  for (const path of ["", "/recipe", "/recipe.md", "/open", "/feed.xml", "/llms.txt", "?s=Recipe", "/api/posts"]) {
    const reply = await blog.get(`/blog${path}`);
    expect([path, reply.status < 500, SECRET.test(reply.text)]).toEqual([path, true, false]);
  }
  expect((await blog.get("/blog/open")).content).toBe("For everyone.");
});

test("of a post that is partly for members, the rest shows, with its comments", async () => {
  const open =
    '<p>It’s a long paragraph, and most of the post, which is <a href="https://example.org/menu">open</a>.</p>';
  const blog = await closedSite({ mixed: () => html(`${open}<aside>An advert</aside><p>Get it</p><p>Nice one</p>`) });
  const members =
    '<p>Add a quince.</p><p><a href="/quince.pdf">Get it</a></p><img src="https://example.org/quince.png">' +
    '<iframe src="https://www.youtube.com/embed/quince12345"></iframe>';
  const { id } = blog.site.addPost({ title: "Mixed", content: `<div>${open}${members}</div>` });
  blog.site.addComment({ post: id, content: "Nice one" });
  const page = await blog.get("/blog/mixed");
  expect(page.text).not.toMatch(SECRET);
  expect(page.all(".content a", "href")).toContain("https://example.org/menu");
  expect(page.all(".comment").join()).toContain("Nice one");
});

test("a teaser shows, and leads a member to WordPress", async () => {
  const blog = await closedSite({ teased: () => html("<p>It begins.</p><p>Please log in.</p>") });
  blog.site.addPost({ title: "Teased", content: "<p>It begins.</p><p>Then you add a quince, and stir.</p>" });
  const page = await blog.get("/blog/teased");
  expect([page.content.includes("It begins."), SECRET.test(page.text)]).toEqual([true, false]);
  expect(page.all("main a", "href").filter((href) => href.startsWith(`${CMS}/teased`))).toHaveLength(1);
});

test("every page of a post counts, and an edit shows at once", async () => {
  const blog = await closedSite({
    long: (_, url) => html(post.content.split("<!--nextpage-->")[Number(url.searchParams.get("page") ?? 1) - 1]),
  });
  const post = blog.site.addPost({ title: "Long", content: "<p>First.</p><!--nextpage--><p>Second.</p>" });
  expect((await blog.get("/blog/long")).content).toMatch(/First.*Second/s);
  post.content += "<p>Third.</p>";
  await blog.notify({ type: "site" });
  expect((await blog.get("/blog/long")).content).toContain("Third.");
});

test("a password post opens as it does for a visitor who has its password", async () => {
  const blog = await closedSite({
    locked: ({ headers }) =>
      html(headers.get("cookie")?.startsWith("wp-postpass_") ? "<p>Unlocked, for those who know the word.</p>" : ""),
  });
  const { id } = blog.site.addPost({
    title: "Locked",
    password: "key",
    content: "<p>Unlocked, for those who know the word.</p><p>Quince.</p>",
  });
  const body = new URLSearchParams({ post: id, password: "key" });
  const { headers } = await blog.get("/blog/api/unlock", { method: "POST", headers: { origin: SITE }, body });
  const page = await blog.get(headers.location, { headers: { cookie: headers["set-cookie"].split(";")[0] } });
  expect([page.content.includes("Unlocked"), SECRET.test(page.text)]).toEqual([true, false]);
});

test("where a visitor gets no page at all, nothing is published, and the log and health say what to do", async () => {
  const blog = await closedSite({ "*": toLogin });
  expect((await blog.get("/blog")).status).toBe(503);
  expect(blog.logs.join()).toMatch(/Install the Blogzone plugin.*WP_TRUST_LOGIN=1/);
  expect((await blog.get("/blog/api/health")).json.wordpress.fix).toMatch(/WP_TRUST_LOGIN=1/);
});

test.for([{ plugin: PLUGIN }, { env: { WP_TRUST_LOGIN: "1" } }])("with %o, such a site is read", async (options) => {
  const blog = await closedSite({ "*": toLogin }, options);
  expect((await blog.get("/blog")).listed.length).toBeGreaterThan(0);
});

test.for([0, 1000])(
  "an open REST API with a membership plugin's routes is held against the pages too, from the first request, if posts take %i ms",
  async (ms) => {
    const host = async (request: Request, wordpress) => {
      const { pathname } = new URL(request.url);
      if (!pathname.includes("wp-json")) return html(pathname === "/open/" ? "<p>For everyone.</p>" : "Please log in.");
      if (pathname.endsWith("/posts")) await sleep(ms);
      const reply = await wordpress(request);
      return new Response((await reply.text()).replace('"namespaces":[', '"namespaces":["acme-paywall/v1",'), reply);
    };
    const blog = await simulate({ host });
    blog.site.addPost({ title: "Recipe", content: "<p>Add a quince.</p>" });
    blog.site.addPost({ title: "Open", content: "<p>For everyone.</p>" });
    for (const path of ["/recipe", "", "/recipe.md", "/open", "/feed.xml", "/llms.txt", "?s=Recipe", "/api/posts"]) {
      const reply = await blog.get(`/blog${path}`);
      expect([path, reply.status, SECRET.test(reply.text)]).toEqual([path, 200, false]);
    }
    expect((await blog.get("/blog/open")).content).toBe("For everyone.");
  },
);
