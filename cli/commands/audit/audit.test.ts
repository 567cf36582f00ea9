import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { companySite, type PageRecord, Site, startWordPress } from "@blogzone/testing/wordpress";
import { load } from "cheerio";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import type { Report } from "../../../engine/diagnostics/audit/report";
import { blogzone, clearSettings, folder, read } from "../../test/harness";
import { type Plugin, themeWith } from "../../test/theme";
import { showProgress } from "./progress";

vi.setConfig({ testTimeout: 120_000 });

beforeEach(() => {
  clearSettings();
  const quiet = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  return () => quiet.mockRestore();
});

async function start(site: Site, options = {}) {
  const wordpress = await startWordPress({ site, yoast: false, theme: themeWith(), ...options });
  onTestFinished(wordpress.close);
  return wordpress;
}

/** A host in front of WordPress. `answer` gives a text, a status or a place to redirect to, for the URLs that it takes. */
async function hostOf(site: Site, answer: (url: URL) => string | number | URL | undefined): Promise<string> {
  const wordpress = await start(site);
  const server = createServer(async ({ url = "" }, response) => {
    const own = answer(new URL(url, site.settings.home));
    if (typeof own === "number") return response.writeHead(own).end();
    if (own instanceof URL)
      return response.writeHead(301, { location: own.href, "x-redirect-by": "redirection" }).end();
    const reply = own ? new Response(own) : await fetch(wordpress.url + url, { redirect: "manual" });
    response.writeHead(reply.status, { "content-type": reply.headers.get("content-type") }).end(await reply.text());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  site.settings.home = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return site.settings.home;
}

async function audit(url: string, args: string[] = [], files = {}): Promise<Report & { code: number }> {
  const { code, output } = await blogzone(folder({ ".git": "", ...files }), "audit", url, "--json", ...args);
  expect(output).toContain("{");
  return { code, ...JSON.parse(output.slice(output.indexOf("{"))) };
}

const placesOf = ({ findings }: Report): Record<string, string[]> =>
  Object.fromEntries(
    findings.map(({ cause, subject, where }) => [
      [cause, subject].filter(Boolean).join(":"),
      where.map(({ url }) => url.replace(/^http:..[^/]+/, "")),
    ]),
  );

test("reports by cause, as text and as a page in which an editor's words stay text", async () => {
  const site = new Site();
  site.addPost({ title: "Whole", content: '<p><a href="{{home}}/one/">One</a></p>' });
  site.addPost({ title: "One", content: "<p>Hi</p><script>alert('<b>')</script>" });
  const title = "Two &lt;script&gt;";
  site.addPage({
    title,
    slug: "two",
    content: '<script>a()</script><script>b()</script><a href="{{home}}/shop/">Shop</a>',
  });
  site.addPost({ title: "Locked", password: "enter" });
  const { url } = await start(site);
  const dir = folder({ ".git": "" });
  const { code, output } = await blogzone(dir, "audit", url, "--html", "audit.html");

  expect(code).toBe(1);
  expect(output.match(/^[A-Z]{4,} .*/gm)).toEqual([
    "LOST     Scripts in the post: 3 scripts in 2 posts (script)",
    "CHANGED  Links that still lead to WordPress: 1 link in 1 post (wordpress-link)",
    "NOTE     The text of 1 post with a password was not checked.",
    "NOTE     WordPress has no sitemap, so the permalinks that its REST API names were checked.",
  ]);
  expect(output).toMatch(RegExp(`Fix: If readers need .*\n +${url}/two/\n +a\\(\\)\n +${url}/one/\n`));
  expect(output).toContain(`Checked 2 posts, 1 page and 6 URLs of ${url}.\nThe blog would lose 3 scripts.`);
  const $ = load(read(dir, "audit.html"));
  expect(
    $(".lost li")
      .map((_, item) => $(item).text())
      .get(),
  ).toEqual(["Two <script> · 2 scriptsa()", "Onealert('<b>')"]);
  expect($("script")).toHaveLength(0);
});

test.for([
  [["--ignore", "provider-script:w.test"], 0, ["relative-link"]],
  [["--ignore", "provider-script", "--strict"], 1, ["relative-link"]],
  [["--ignore", "provider-script:other.test,relative-link"], 1, ["provider-script"]],
] as const)("%j exits as CI needs", async ([args, code, causes]) => {
  const site = new Site();
  site.addPost({ title: "One", content: '<a href="/pricing">Prices</a><script src="https://w.test/w.js"></script>' });
  const report = await audit((await start(site)).url, [...args]);
  expect([report.code, report.findings.map(({ cause }) => cause)]).toEqual([code, causes]);
  expect(report.notes.at(-1)).toMatch(/^Left out by --ignore/);
});

test("names the URLs of the sitemap that the blog would not serve, below the site's own path", async () => {
  const site = new Site();
  const feed = site.addTag({ name: "Feed" });
  site.addPost({ title: "Tides", tags: [feed.id] });
  site.addPage({ title: "Tides" });
  site.addPost({ title: "Imported", slug: "a b" });
  const LONG = "a".repeat(201);
  site.addPost({ title: "Long", slug: LONG });
  const numbered = site.addPost({ title: "Numbered" });
  const files: Record<string, string> = {};
  const home = await hostOf(site, ({ pathname, searchParams }) =>
    pathname === "/archives/77" && searchParams.has("blogzone") ? numbered.content : files[pathname],
  );
  numbered.rest = { link: `${home}/archives/77` };
  const list = (tag: string, paths: string[]): string =>
    `\uFEFF<?xml version="1.0"?>\r\n<${tag}>${paths.map((path) => `<x><loc> <![CDATA[${new URL(path, home)}]]></loc><image:loc>a.png</image:loc></x>`).join("")}</${tag}>`;
  Object.assign(files, {
    "/robots.txt": `User-agent: *\r\nSitemap: ${home}/maps.xml\r\n`,
    "/maps.xml": list("sitemapindex", [
      "/post-sitemap.xml",
      "/wp-sitemap-posts-product-1.xml",
      "/gone.xml",
      "/maps.xml",
    ]),
    "/post-sitemap.xml": list("urlset", [
      "/",
      "/tides/",
      "/archives/77",
      "/a b/",
      `/${LONG}/`,
      "/tag/feed/",
      "/category/uncategorized/",
      "https://old.test/a/",
    ]),
    "/wp-sitemap-posts-product-1.xml": list("urlset", [
      "/product/lamp/",
      "/?product=rope",
      "/product/oar/",
      "/product/net/",
    ]),
  });
  const redirects = [
    { source: "/news/product/oar", destination: "/shop/oar" },
    { source: "/news/product/net", destination: "/news/nothing" },
  ];
  const rewrites = [{ source: "/news:rest(/.*)?", destination: "https://zone.test/news:rest" }];
  const config = {
    "vercel.json": JSON.stringify({ redirects, rewrites }),
    "blog/blogzone.config.ts": 'export default { basePath: "/news" };',
  };
  const report = await audit(home, [], config);
  expect(placesOf(report)).toEqual({
    "url-type:product": ["/?product=rope", "/product/lamp/", "/product/net/"],
    "url-moved": ["/a%20b/", "/archives/77"],
    "url-slug": [`/${LONG}/`],
    "url-taken": ["/tides/"],
    "url-unchecked": ["/gone.xml"],
    "url-host:old.test": ["https://old.test/a/"],
  });
  expect(report.findings.find(({ cause }) => cause === "url-moved")?.where[1]?.example).toBe(
    "/news/archives/77 is a 404; the post is at /news/numbered",
  );
});

test("knows languages, the types and taxonomies that the config names, and its redirects", async () => {
  const { url } = await start(companySite());
  const lost = async (config: object): Promise<string[]> => {
    const files = { "vercel.json": "{}", "blog/blogzone.config.ts": `export default ${JSON.stringify(config)};` };
    return Object.keys(placesOf(await audit(url, [], files))).filter((cause) => cause.startsWith("url-"));
  };
  expect((await lost({})).sort()).toEqual(["url-type:guide", "url-type:release", "url-type:topic"]);
  const served = { types: { release: { path: "changelog" } }, taxonomies: { topic: { path: "topics" } } };
  expect(await lost({ ...served, redirects: [{ from: "/guide/*", to: "https://docs.example.com/*" }] })).toEqual([]);
});

test("reads the entries of every language and served type, and finds a slug that two languages share", async () => {
  const site = companySite();
  const scripted = site.posts.filter(({ slug, language }) =>
    /^(paris fr|المد-والجزر ar|v1-fr fr|linux )$/.test(`${decodeURI(slug)} ${language}`),
  );
  for (const post of site.posts) post.content = scripted.includes(post) ? "<p>Hi</p><script>a()</script>" : "<p>Hi</p>";
  const config = {
    types: { release: { path: "changelog" }, guide: { path: "guides" } },
    taxonomies: { topic: { path: "topics" } },
  };
  const files = { "vercel.json": "{}", "blog/blogzone.config.ts": `export default ${JSON.stringify(config)};` };
  const { findings } = await audit((await start(site)).url, ["--every-url"], files);
  expect(findings.map(({ cause }) => cause)).toEqual(["script"]);
  expect(scripted).toHaveLength(4);
  expect(findings[0]?.where.map(({ id }) => id).sort()).toEqual(scripted.map(({ id }) => id).sort());
});

test("a URL that a rule in WordPress sends on, or removes, is not lost", async () => {
  const paths = ["/moved/", "/elsewhere/", "/removed/", "/forgotten/"];
  const site = new Site();
  site.addPost({ title: "Tides", content: "<p>Hi</p>" });
  const home = await hostOf(site, ({ pathname, origin }) => {
    if (pathname === "/sitemap.xml")
      return `<urlset>${paths.map((path) => `<loc>${origin}${path}</loc>`).join("")}</urlset>`;
    const rules = { moved: new URL("/tides/", origin), elsewhere: new URL("https://docs.example.com/"), removed: 410 };
    return rules[pathname.replaceAll("/", "")];
  });
  expect(placesOf(await audit(home))).toEqual({ "url-type:other": ["/forgotten/"] });
});

test("a featured picture that belongs to a draft is not missed where the plugin gives it", async () => {
  const site = new Site();
  const picture = site.addMedia({ slug: "lent", parent: site.addPost({ title: "Owner", status: "draft" }).id });
  const post = site.addPost({ title: "Borrower", content: "<p>Hi</p>", image: picture.id });
  const { url } = await start(site);
  expect(placesOf(await audit(url))).toEqual({ "featured-picture": ["/borrower/"] });
  post.rest = { blogzone_image: { id: picture.id, source_url: `${url}/wp-content/uploads/lent.png` } };
  expect(placesOf(await audit(url))).toEqual({});
});

test("a site that loses nothing passes, in little more than a request for each post", async () => {
  const site = new Site();
  site.addPost({ title: "Tides", content: '<p><a href="{{home}}/?p=3">Tides</a></p>' });
  const wordpress = await start(site, { posts: 400, permalinks: "dated" });
  await wordpress.fault("no-totals");
  expect(await audit(wordpress.url)).toMatchObject({ code: 0, checked: { posts: 400, urls: 402 }, findings: [] });
  expect(wordpress.requests.log.length).toBeLessThan(540);
});

test("a post that crashes WordPress hides no other, and a passing 429 loses no link", async () => {
  const site = new Site();
  const crashing = site.addPost({ title: "Crashing" });
  site.addPost({ title: "Linking", content: '<a href="{{home}}/crashing/">On</a><script>a()</script>' });
  let refusals = 1;
  const home = await hostOf(site, ({ pathname, searchParams }) => {
    const wantsText = /\b(content|excerpt),/.test(searchParams.get("_fields") ?? "");
    if (wantsText && searchParams.get("include")?.split(",").includes(String(crashing.id))) return 500;
    return pathname.endsWith("/posts") && searchParams.has("include") && refusals-- > 0 ? 429 : undefined;
  });
  const crashed = ["/crashing/"];
  expect(placesOf(await audit(home))).toEqual({ unread: crashed, "url-unchecked": crashed, script: ["/linking/"] });
  expect(refusals).toBeLessThan(0);
});

const SECRET = "0123456789abcdef0123456789abcdef";
const CONNECTED = { secret: SECRET, siteUrl: "https://example.com" };
const withSecret = (url: string, secret = SECRET) => ({ ".env": `WP_BASE_URL=${url}\nBLOG_SECRET=${secret}\n` });

test("a picture in a post's own CSS is lost without the plugin, and kept with it", async () => {
  const site = new Site();
  const post = site.addPost({ title: "Hero" });
  const { url } = await start(site);
  post.content = `<style>.hero{background-image:url(${url}/wp-content/uploads/sea.jpg)}</style><div class="hero">Sea</div>`;
  expect(placesOf(await audit(url))).toEqual({ "background-picture": ["/hero/"] });
  site.settings.plugin = CONNECTED;
  post.page = { body: `<style data-blogzone="theme">p{margin:0}</style>${post.content}` };
  expect(await audit(url, [], withSecret(url))).toMatchObject({ checked: { posts: 1 }, findings: [] });
});

const redirect = (location: string): Response => new Response(null, { status: 302, headers: { location } });
const bySlug =
  (showings: Record<string, ReturnType<Plugin>>): Plugin =>
  ({ slug }) => {
    const showing = showings[slug];
    return showing instanceof Response ? showing.clone() : showing;
  };

/** Its entries, and what its plugins do on their own pages. */
function membersSite(): [Site, Plugin] {
  const site = new Site();
  const opening = "<p>The harbour opens at dawn in summer.</p>";
  const secret = `${opening}<p>Treasure lies beneath the zebrawood jetty.</p>`;
  for (const title of ["Teased", "Sent on", "Withdrawn"]) site.addPost({ title, content: secret });
  for (const title of ["Noted", "Hidden", "Copied", "Quiet"]) site.addPost({ title, content: opening });
  for (const slug of ["noted", "quiet"])
    site.addComment({ post: site.post(slug).id, content: "We found doubloons there" });
  site.addPage({ title: "Cart", content: "<p>Your cart is empty</p><script>cart()</script>" });
  site.addPage({ title: "Checkout", content: '<div class="checkout"></div>' });
  site.addPage({ title: "Login", content: '<form><input type="password"></form>' });
  const plugin = bySlug({
    teased: {
      content: `${opening}<p>Join us to read on.</p>`,
      head: '<meta name="description" content="Treasure lies beneath the zebrawood jetty.">',
    },
    "sent-on": redirect("/login/?to=sent-on"),
    withdrawn: new Response("Not found", { status: 404 }),
    noted: { content: `${opening}<ol><li>Admiralty tables, 1911.</li></ol>` },
    hidden: { headers: { "x-robots-tag": "noindex" } },
    copied: { head: '<link rel="canonical" href="https://first.example/a">' },
    quiet: { comment: "For members" },
    cart: { headers: { "cache-control": "no-cache, private" } },
    checkout: redirect("/cart/"),
  });
  return [site, plugin];
}

test("names what one side alone shows, with leaks first", async () => {
  const [site, plugin] = membersSite();
  const { url } = await start(site, { theme: themeWith(plugin) });
  const report = await audit(url);
  expect(Object.entries(placesOf(report))).toEqual([
    ["closed-page", ["/sent-on/", "/withdrawn/"]],
    ["restricted-words", ["/teased/"]],
    ["hidden-comments", ["/quiet/"]],
    ["wordpress-only", ["/cart/", "/checkout/", "/login/"]],
    ["page-words", ["/noted/"]],
    ["robots", ["/hidden/"]],
    ["canonical", ["/copied/"]],
  ]);
  expect(report.findings.slice(0, 4).map(({ level }) => level)).toEqual(["leaked", "leaked", "leaked", "lost"]);
  const ignored = ["--ignore", "wordpress-only,page-words,robots,canonical"];
  expect(await blogzone(folder({ ".git": "" }), "audit", url, ...ignored)).toEqual({
    code: 1,
    output: expect.stringMatching(
      /Treasure lies.*would show 2 posts, 6 words and 1 comment that WordPress keeps from visitors/s,
    ),
  });
});

/** Our plugin has seen what those plugins do. */
function connect(site: Site, isUnseen = false): void {
  site.settings.plugin = CONNECTED;
  const records: Record<string, PageRecord> = {
    teased: { access: "restricted", body: "<p>Join us to read on.</p>" },
    "sent-on": { access: "closed" },
    withdrawn: { access: "closed" },
    noted: { body: `${site.post("noted").content}<ol><li>Admiralty tables, 1911.</li></ol>` },
    hidden: { head: '<meta name="robots" content="noindex">' },
    copied: { head: '<link rel="canonical" href="https://first.example/a">' },
    quiet: { comments: [] },
  };
  for (const post of site.posts) post.page = { ...(records[post.slug] ?? { stays: true }), isUnseen };
}

test("with the plugin and its secret, it judges the record of each page", async () => {
  const [site, plugin] = membersSite();
  const { url } = await start(site, { theme: themeWith(plugin) });
  connect(site);
  const report = await audit(url, ["--every-url"], withSecret(url));
  expect([report.code, report.findings]).toEqual([0, []]);
  expect(report.notes.join(" ")).toMatch(/leads to WordPress for 5 pages.*only what a visitor may read of 1 post\./);
  site.post("teased").page = {};
  expect(placesOf(await audit(url, [], withSecret(url)))).toEqual({ "restricted-words": ["/teased/"] });
});

test.for([true, false])("with the plugin and no secret, it raises no alarm (pages unseen: %s)", async (isUnseen) => {
  const [site, plugin] = membersSite();
  const { url } = await start(site, { theme: themeWith(plugin) });
  connect(site, isUnseen);
  const { code, findings, notes } = await audit(url);
  expect([code, findings, notes[0]]).toEqual([0, [], expect.stringContaining("with the site's BLOG_SECRET")]);
});

test("a secret that the plugin refuses is named, with what then leaks", async () => {
  const [site, plugin] = membersSite();
  const { url } = await start(site, { theme: themeWith(plugin) });
  connect(site, true);
  const report = await audit(url, [], withSecret(url, "f".repeat(32)));
  expect(placesOf(report)["restricted-words"]).toEqual(["/teased/"]);
  expect(report.notes[0]).toMatch(/^The plugin refuses BLOG_SECRET/);
});

test("with the plugin, a type that the blog does not serve stays on WordPress, and is not lost", async () => {
  const site = new Site();
  site.settings.types = { product: { label: "Products" } };
  site.addPost({ title: "Lamp", type: "product" });
  const report = await audit((await start(site, { plugin: CONNECTED })).url);
  expect([report.code, placesOf(report)]).toEqual([0, { "url-stays:product": ["/product/lamp/"] }]);
});

test.for(["entry-content", ""])("a theme whose text is in “%s” is no loss, and a footnote in it is", async (holder) => {
  const site = new Site();
  site.addPost({ title: "Parts", content: "<p>We left Falmouth.</p><!--nextpage--><p>Biscay was rough.</p>" });
  site.addPost({ title: "Mail", content: "<p>Write to skipper@example.com about the big spring tide.</p>" });
  site.addPost({ title: "Chinese", content: "<p>潮汐是海水的周期性涨落。</p>" });
  site.addPage({ title: "Login", content: '<form><input type="password"></form>' });
  site.addPost({ title: "Noted", content: "<p>The moon pulls the sea.</p>" });
  const plugin = bySlug({
    mail: {
      content: "<p><b>W</b>rite to [email&#160;protected] about the big <span hidden>tip</span> spring tide.</p>",
    },
    noted: { content: "<p>The moon pulls the sea.<sup>1</sup></p><ol><li>Newton, Principia</li></ol>" },
  });
  const report = await audit((await start(site, { theme: themeWith(plugin, holder) })).url);
  expect(placesOf(report)).toEqual({ "page-words": ["/noted/"], "wordpress-only": ["/login/"] });
  expect(report.findings[0]?.where[0]?.example).toBe("Newton, Principia");
});

test("what every page has, such as buttons for sharing and a ban on caches, fails no audit", async () => {
  const site = new Site();
  for (const title of ["One", "Two", "Three"]) site.addPost({ title, content: `<p>All about ${title}</p>` });
  const plugin: Plugin = ({ id, content }) => ({
    content: `${content}<h3>Shared ${id} times</h3><p><a href="{{home}}/other-${id}/">Related ${"x".repeat(id)}</a></p>`,
    headers: { "cache-control": "no-store" },
  });
  const report = await audit((await start(site, { theme: themeWith(plugin) })).url);
  expect([report.code, placesOf(report)]).toEqual([0, { "repeated-words": ["/one/", "/three/", "/two/"] }]);
});

test.for([
  ["answers 403", () => new Response("No", { status: 403 })],
  ["is blank", () => new Response("<html><body></body></html>")],
  ["shows one page at every address", () => new Response("<p>Coming soon</p>")],
  ["redirects to https://app.example/", () => redirect("https://app.example/")],
] as const)("a front end that %s is said once, and then left alone", async ([says, answer]) => {
  const site = new Site();
  site.addPost({ title: "One", content: "<p>Tides</p>" });
  const theme = ({ pathname }: URL) => (pathname.startsWith("/wp-json") ? undefined : answer());
  const wordpress = await start(site, { theme, posts: 30 });
  const { code, findings, notes } = await audit(wordpress.url);
  expect([code, findings]).toEqual([0, []]);
  expect(notes.filter((note) => note.includes("front end"))).toEqual([
    expect.stringContaining(`front end ${says}, so`),
  ]);
  expect(wordpress.requests.log.filter(({ url }) => url.includes("blogzone=off"))).toHaveLength(7);
});

test("entries whose pages all fail, below an open home page, are said once too", async () => {
  const site = new Site();
  for (const title of ["One", "Two", "Three"]) site.addPost({ title });
  const { findings, notes } = await audit(
    (await start(site, { theme: themeWith(() => new Response("", { status: 500 })) })).url,
  );
  expect([findings, notes[0]]).toEqual([[], expect.stringContaining("front end answers 500")]);
});

test("entries that all lead to a login, below an open home page, are a leak and no closed front end", async () => {
  const site = new Site();
  for (const title of ["One", "Two"]) site.addPost({ title, content: "<p>Tides</p>" });
  const { url } = await start(site, { theme: themeWith(() => redirect("/wp-login.php")) });
  expect(placesOf(await audit(url))).toEqual({ "closed-page": ["/one/", "/two/"] });
});

test("when WordPress stops answering, what was found is kept and the exit code is 3", async () => {
  const site = new Site();
  site.addPost({ title: "One", content: "<script>a()</script>" });
  let isDown = false;
  const home = await hostOf(site, ({ pathname }) => {
    isDown ||= pathname === "/robots.txt";
    return isDown ? 502 : undefined;
  });
  const report = await audit(home);
  expect(report).toMatchObject({ code: 3, complete: false, findings: [{ cause: "script" }] });
  expect(report.notes[0]).toMatch(/^The audit did not finish: .* answered 502\. Look in/);
});

test("credentials open the site's own WordPress, and go to no other", async () => {
  const credentials = { username: "editor", password: "abcd efgh" };
  const [own, other] = [await start(new Site(), { credentials }), await start(new Site())];
  const files = {
    ".env": `\uFEFFWP_BASE_URL=${own.url}\r\nWP_USERNAME=editor\r\nWP_APPLICATION_PASSWORD="abcd efgh"\r\n`,
  };
  expect((await audit(own.url, [], files)).code).toBe(0);
  expect((await audit(other.url, [], files)).code).toBe(0);
  expect(other.requests.log.filter(({ headers }) => headers.authorization)).toEqual([]);
});

test.for([
  [[], /Give WordPress's address/],
  [["not an address"], /That address must be a web address/],
  [["--ignore", "scripts"], /no cause "scripts". The causes are: /],
  [["--timeout", "0"], /from 1 to 9999/],
  [["--html", "missing/audit.html"], /cannot be written/],
  [["--html", "."], /name of a file/],
] as const)("%j is wrong usage", async ([args, message]) => {
  const result = await blogzone(folder({ ".git": "" }), "audit", ...args);
  expect(result).toEqual({ code: 2, output: expect.stringMatching(message) });
});

test("progress is a bar on a terminal, and a line for each tenth in a log", () => {
  const run = (isTTY: boolean): string[] => {
    const written: string[] = [];
    const { update } = showProgress({ isTTY, write: (text) => written.push(text) });
    for (const done of [500, 501, 1000]) update("Posts", done, 1000);
    return written;
  };
  expect(run(true)[0]).toBe(`\u001b[2KPosts ${"█".repeat(12)}${"░".repeat(12)} 500 of 1,000\r`);
  expect(run(false)).toEqual(["Posts: 500 of 1,000\n", "Posts: 1,000 of 1,000\n"]);
});
