import { once } from "node:events";
import { createServer } from "node:http";
import { companySite, startWordPress } from "@blogzone/testing/wordpress";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { checkAddresses } from "../../engine/diagnostics/doctor/addresses";
import { namePlugins } from "../../engine/diagnostics/doctor/known-plugins";
import { version } from "../../package.json";
import { blogzone, clearSettings, folder } from "../test/harness";
import { themeWith } from "../test/theme";

vi.setConfig({ testTimeout: 60_000 });

const credentials = { username: "editor", password: "abcd efgh ijkl mnop" };
const login = (password = credentials.password) => `WP_USERNAME=editor\r\nWP_APPLICATION_PASSWORD="${password}"\r\n`;

beforeEach(clearSettings);

async function start(options = {}) {
  const wordpress = await startWordPress({ theme: themeWith(), ...options });
  onTestFinished(wordpress.close);
  return wordpress;
}

/** A main domain that answers these paths, and has an SPA at all others. */
async function mainDomain(replies = {}) {
  const server = createServer(({ url, headers }, response) => {
    const [status, body] = (!headers.authorization && replies[url.replace(/&_blogzone=\w+/, "")]) || [
      200,
      "<!doctype html><div id=root></div>",
    ];
    response.writeHead(status).end(typeof body === "string" ? body : JSON.stringify(body));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => server.close().closeAllConnections();
  onTestFinished(close);
  return { url: `http://127.0.0.1:${server.address().port}`, close };
}
const health = (version, status = 200) => [status, { status: "ok", version, wordpress: { ok: true } }];

const doctor = (env, ...args) => blogzone(folder({ ".env": env, ".git": "" }), "doctor", ...args);
const sentCredentials = (wordpress) => wordpress.requests.log.filter(({ headers }) => headers.authorization);

test("passes a closed site with Yoast and the plugin, from a Windows .env alone", async () => {
  const plugin = { secret: "secret", siteUrl: "https://example.com", version };
  const { url } = await start({ credentials, plugin, yoast: true, subdirectory: "/cms" });
  const env = `\uFEFFWP_BASE_URL=${url}/wp-admin/\r\n${login()}`;
  const { code, output } = await doctor(env);
  expect(output.match(/^\w+ +\w+/gm)).toEqual(
    ["rest", "posts", "permalinks", "yoast", "indexing", "plugin", "credentials", "versions"].map(
      (name) => `PASS  ${name}`,
    ),
  );
  expect(code).toBe(0);
  const other = await mainDomain({ "/blog/api/health": health(version) });
  expect((await doctor(`${env}PUBLIC_SITE_URL=${other.url}`)).output).toMatch(
    RegExp(`WARN +plugin .* ${other.url}.*PASS +zone`, "s"),
  );
});

test.each([
  [version, version, [`this command, the zone and the plugin are ${version}`], /PASS +versions/],
  [
    "0.0.9",
    version,
    [`the plugin (0.0.9) is behind this command (${version}) and the zone (${version})`],
    /plugin:zip/,
  ],
  [
    version,
    "0.0.9",
    [`the zone (0.0.9) is behind this command (${version}) and the plugin (${version})`],
    /Fix: .*blogzone upgrade/,
  ],
  [
    "90.10.0",
    "90.9.0",
    [
      `this command (${version}) is behind the zone (90.9.0) and the plugin (90.10.0)`,
      "the zone (90.9.0) is behind the plugin (90.10.0)",
    ],
    /Fix: Install the newer release/,
  ],
])("says which is behind, of plugin %s and zone %s", async (plugin, zone, lines, fix) => {
  const site = await mainDomain({
    "/_next/static/blogzone/base-path": [200, "/company/news"],
    "/company/news/api/health": health(zone, 503),
  });
  const { url } = await start({ plugin: { secret: "secret", siteUrl: site.url, version: plugin } });
  const { code, output } = await doctor(`PUBLIC_SITE_URL=${site.url}`, url);
  expect([code, output.match(/(?<=^\w+ +versions +)\w.*/gm)]).toEqual([0, lines]);
  expect(output).toMatch(fix);
});

test("does not call a plugin of another protocol connected", async () => {
  const { url } = await start({ plugin: { secret: "secret", siteUrl: "https://example.com", version: "0.2.0" } });
  const { code, output } = await doctor("", url);
  expect([code, output]).toEqual([0, expect.stringMatching(/WARN +plugin .*0\.2\.0 is older .* Update the plugin\./)]);
  expect(output).not.toContain("is connected");
});

test("only warns of a zone that is not deployed", async () => {
  const [site, { url }] = [await mainDomain(), await start()];
  const ask = () => doctor(`PUBLIC_SITE_URL=${site.url}`, url);
  expect(await ask()).toEqual({ code: 0, output: expect.stringMatching(/WARN +zone .*not as a zone does\n.*\n$/) });
  site.close();
  expect(await ask()).toEqual({ code: 0, output: expect.stringMatching(/WARN +zone +no whole answer.*\n.*\n$/) });
});

test.each([
  ["down", 3, /FAIL +connection .*ECONNREFUSED.*\n +Fix: Check the address/],
  ["hang", 3, /nothing within 1 s/],
  ["500", 1, /answers 500\n +Fix: Read its PHP error log/],
  ["429", 1, /Fix: Exempt the zone from its rate limit/],
  ["401", 1, /FAIL +credentials .*\n +Fix: Make an application password/],
  ["403", 1, /firewall/],
  ["404", 1, /no REST API here/],
  ["html", 1, /web page .*\n +Fix: .*maintenance mode/],
  ["half-json", 1, /cut short/],
  ["bom", 0, /WARN +rest +a byte order mark/],
  ["php-notice", 0, /Fix: Set WP_DEBUG_DISPLAY/],
  ["no-totals", 0, /PASS +posts +posts can be read\n/],
])("a WordPress with the fault %s: exit code %i", async (fault, code, advice) => {
  const wordpress = await start();
  await wordpress.fault(fault);
  const result = await doctor("", wordpress.url, "--timeout", fault === "hang" ? "1" : "30");
  expect(result).toEqual({ code, output: expect.stringMatching(advice) });
});

const forAll = (seo) => (site) => {
  for (const post of site.posts) post.seo = seo;
};

test.each([
  [{}, forAll({ noindex: true }), 1, /FAIL +indexing .*leaves out 16 of the 16 .*noindex\n +Fix: In Yoast's settings/],
  [{ staging: true }, forAll({ canonical: "https://other.example/" }), 1, /FAIL +indexing .*canonical URL of another/],
  [{ discouragesSearch: true }, () => {}, 0, /WARN +indexing +WordPress discourages/],
  [{ staging: true }, () => {}, 0, /WARN +indexing .*\n +Fix: .*WP_ENVIRONMENT_TYPE/],
  [{ yoastHome: "https://old.example.org" }, () => {}, 0, /WARN +indexing .*https:\/\/old.example.org/],
  [{}, (site) => Object.assign(site.post("read-it-aloud").seo, { noindex: true }), 0, /PASS +indexing +15 of the 16/],
])("says whether Yoast hides the posts: %o, case %#", async (options, change, code, advice) => {
  const { url, site } = await start(options);
  change(site);
  expect(await doctor("", url)).toEqual({ code, output: expect.stringMatching(advice) });
  expect(site.phpErrors).toEqual([]);
});

test("does not take a closed route of Yoast's for a closed site", async () => {
  const wordpress = await start({ discouragesSearch: true });
  await wordpress.fault("401", /get_head/);
  expect((await doctor("", wordpress.url)).output).toMatch(
    /FAIL +indexing .*reach yoast\/v1\/get_head.*SKIP +credentials/s,
  );
});

test("warns of what the zone can do without", async () => {
  const { url } = await start({ yoast: false, permalinks: "plain" });
  const { code, output } = await doctor("", url);
  expect(output.match(/^WARN +\w+/gm)).toEqual(["WARN  permalinks", "WARN  yoast", "WARN  plugin", "WARN  settings"]);
  expect(code).toBe(0);
});

test("lists the types that are not served, and fails one that REST lacks", async () => {
  const { url } = await start({ site: companySite() });
  const config = `export default { types: { release: { path: "changelog" }, releases: { path: "news" } } };`;
  const dir = folder({ ".git": "", "vercel.json": "{}", "blog/blogzone.config.ts": config });
  const { code, output } = await blogzone(dir, "doctor", url);
  expect([
    code,
    output.match(/^\w+ +(types|taxonomies|languages) .*/gm).map((line) => line.replace(/ +/g, " ")),
  ]).toEqual([
    1,
    [
      expect.stringMatching(/^WARN languages Polylang alone/),
      "FAIL types blogzone.config.ts names releases, which wp/v2 does not have",
      "PASS types the blog serves release",
      "WARN types not named in blogzone.config.ts, so not served: guide",
      "WARN taxonomies not named in blogzone.config.ts, so not served: topic",
    ],
  ]);
  expect(output).toContain('types: { "guide": { path: "guide" } }');
});

test("fails wrong credentials without printing them", async () => {
  const { url } = await start({ credentials });
  const { code, output } = await doctor(login("wrong password"), url);
  expect(code).toBe(1);
  expect(output).toMatch(/FAIL +credentials +WordPress refuses them/);
  expect(output).not.toContain("wrong password");
  expect(await doctor("", url.replace("//", "//editor:hunter2@"))).toEqual({
    code: 2,
    output: expect.not.stringContaining("hunter2"),
  });
});

test("does not send credentials on through a redirect to another host", async () => {
  const wordpress = await start({ credentials, canonicalHost: "localhost" });
  expect((await doctor(login(), wordpress.url)).output).toMatch(/not sent on to http:\/\/localhost/);
  expect(new Set(sentCredentials(wordpress).map(({ headers }) => headers.host))).toEqual(
    new Set([new URL(wordpress.url).host]),
  );
});

test("does not send one WordPress's credentials to another", async () => {
  const [own, other] = [await start({ credentials }), await start({ credentials })];
  expect((await doctor(`WP_BASE_URL=${own.url}\n${login()}`, other.url)).output).toContain("so they are not used");
  expect(other.requests.count).toBeGreaterThan(0);
  expect(sentCredentials(other)).toEqual([]);
});

test.each([
  [
    "/blog",
    true,
    1,
    /FAIL +addresses .*\/blog\/wp-json\/, which is the zone's\n +Fix: .*set both addresses to WORDPRESS\./,
  ],
  ["", true, 1, /FAIL +addresses .*which is the app's/],
  ["/blog", false, 0, /WARN +addresses .*if that is the main domain/],
])("names the fix for a Site Address of <main>%s, with PUBLIC_SITE_URL set: %s", async (path, isSet, code, advice) => {
  const site = await mainDomain();
  const { url } = await start({ home: site.url + path });
  const result = await doctor(isSet ? `PUBLIC_SITE_URL=${site.url}` : "", url);
  expect([result.code, result.output.replaceAll(url, "WORDPRESS")]).toEqual([code, expect.stringMatching(advice)]);
});

test("passes a Site Address on the main domain once the API has been moved off it", () => {
  const addresses = { home: "https://example.com/blog", core: "https://cms.example.com", basePath: "/blog" };
  const moved = { api: new URL(`${addresses.core}/wp-json/`), base: addresses.core, siteUrl: "https://example.com" };
  expect(checkAddresses({ ...addresses, ...moved })).toBeUndefined();
});

test("reads a site on WordPress.com's shared API", async () => {
  const api = await mainDomain({
    "/wp-json/?rest_route=%2Fsites%2Fa.blog%2F&_fields=home%2Curl%2Cnamespaces%2Cpage_on_front%2Cpage_for_posts%2Cblogzone":
      [200, { namespaces: ["wp/v2"] }],
    "/wp/v2/sites/a.blog/posts?per_page=1&_fields=link": [200, [{ link: "https://a.blog/first/" }]],
  });
  const { code, output } = await doctor("", `${api.url}/wp/v2/sites/a.blog/posts`);
  expect([code, output]).toEqual([0, expect.stringMatching(/PASS +rest +a.blog is read through.*\nPASS +posts/)]);
});

test("knows any SEO plugin by what it writes on the home page", async () => {
  const page = '<html><head><meta property="og:title" content="Home"></head><body>Home</body></html>';
  const theme = (url, site) => (url.pathname === "/" ? new Response(page) : themeWith()(url, site));
  expect((await doctor("", (await start({ yoast: false, theme })).url)).output).toMatch(/PASS +seo +an SEO plugin/);
});

test("says whether Rank Math hides the posts", async () => {
  const { url, site } = await start({ yoast: false, rankMath: {} });
  expect((await doctor("", url)).output).toMatch(/PASS +rank-math .*\nWARN +plugin/);
  site.settings.plugin = { secret: "secret", siteUrl: "https://example.com" };
  forAll({ noindex: true })(site);
  expect((await doctor("", url)).output).toMatch(/PASS +rank-math .*\nFAIL +indexing .*Rank Math marks them noindex/);
});

const asset = (slug) => `<script src="/wp-content/plugins/${slug}/a.js"></script>`;

test.each([
  [{ namespaces: ["wc/v3", "wc-admin", "wp/v2"], types: ["product"] }, ["shop WooCommerce"]],
  [{ namespaces: ["pmpro/v1", "pll/v1"] }, ["membership Paid Memberships Pro", "translation Polylang"]],
  [
    { html: [asset("acme-paywall") + asset("babel-translator")] },
    ["membership acme-paywall", "translation babel-translator"],
  ],
  [{ namespaces: ["tinycart/v1"], html: ['<meta name="generator" content="TinyCart 2.1">'] }, ["shop tinycart"]],
  [{ types: ["acme_product"] }, ["shop the type acme_product"]],
  [
    {
      types: ["team_member", "workshop"],
      html: [asset("cartography") + asset("loco-translate") + asset("accessibility")],
    },
    [],
  ],
])("names the plugins that %j tell of", (traces, expected) => {
  const named = namePlugins({ namespaces: [], types: [], html: [], ...traces });
  expect(named.map(({ role, name }) => `${role} ${name}`)).toEqual(expected);
});

test("fails where the blog would publish what a post's own page holds back", async () => {
  const forMembers = ({ slug }) => (slug === "read-it-aloud" ? { content: asset("acme-members") } : undefined);
  const { url } = await start({ theme: themeWith(forMembers) });
  expect(await doctor("", url)).toEqual({
    code: 1,
    output: expect.stringMatching(
      /WARN +membership +acme-members \(by its name\).*\n.*\nFAIL +restricted .*1 entry\n +\/read-it-aloud\/\n +Fix: Install the newest Blogzone plugin and connect it/,
    ),
  });
});

test.each([
  [[], 0, /SKIP +restricted +WordPress's front end answers 403/],
  [["acme-user-access/v1"], 1, /FAIL +restricted .*answers 403.*acme-user-access/],
  [["acme-members/v1"], 0, /WARN +restricted .*answers 403/],
])("a closed front end with the namespaces %j: exit code %i", async (namespaces, code, says) => {
  const theme = ({ pathname, origin }) => {
    if (pathname === "/wp-json/") return Response.json({ home: origin, url: origin, namespaces });
    return pathname.startsWith("/wp-json") ? undefined : new Response("No", { status: 403 });
  };
  expect(await doctor("", (await start({ theme })).url)).toEqual({ code, output: expect.stringMatching(says) });
});

test("with the plugin connected, says what stays on WordPress and what is restricted", async () => {
  const theme = ({ pathname }) => (pathname === "/" ? new Response(asset("woocommerce") + asset("weglot")) : undefined);
  const { url, site } = await start({ theme, plugin: { secret: "secret", siteUrl: "https://example.com", version } });
  site.addPage({ title: "Cart", page: { stays: true } });
  site.addPost({ title: "Paid", page: { access: "restricted" } });
  site.addPost({ title: "New", page: { isUnseen: true } });
  const { code, output } = await doctor("", url);
  expect([code, output.match(/^\w+ +(shop|translation|stays|restricted) .*(\n +\/.*)*/gm)]).toEqual([
    0,
    [
      /^PASS +shop +WooCommerce: .* stay on WordPress/,
      /^WARN +translation +Weglot/,
      /^PASS +stays .*1 entry\n +\/cart\/$/,
      /^PASS +restricted .*1 entry\n +\/paid\/$/,
      /^SKIP +stays .*yet to see the page of 1 entry/,
    ].map((line) => expect.stringMatching(line)),
  ]);
});

test("fails where a membership plugin hides a post's comments on its page alone", async () => {
  const pages = themeWith(({ slug }) => (slug === "paid" ? { comment: "For members" } : undefined));
  const theme = (url, site) => (url.pathname === "/" ? new Response(`Home${asset("acme-members")}`) : pages(url, site));
  const { url, site } = await start({ theme });
  site.addComment({ post: site.addPost({ title: "Paid" }).id, content: "We found doubloons" });
  expect(await doctor("", url)).toEqual({
    code: 1,
    output: expect.stringMatching(/FAIL +restricted .*1 entry\n +\/paid\//),
  });
});

test("only warns of text that the zone itself holds back, where REST names a membership plugin", async () => {
  const pages = themeWith(({ slug }) => (slug === "read-it-aloud" ? { content: "Join us" } : undefined));
  const index = (home) => Response.json({ home, url: home, namespaces: ["acme-members/v1"] });
  const theme = (url, site) => (url.pathname === "/wp-json/" ? index(url.origin) : pages(url, site));
  const result = await doctor("", (await start({ theme })).url);
  expect(result).toEqual({ code: 0, output: expect.stringMatching(/WARN +restricted .*1 entry; the zone holds/) });
});
