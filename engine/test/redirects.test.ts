// Rules of a redirect plugin, which answers before WordPress does, and of the config.
import { companySite } from "@blogzone/testing/wordpress";
import { expect, test } from "vitest";
import { CMS, PLUGIN, SITE, simulate } from "./support/simulated";

type Rule = [from: RegExp, status: number, to?: string, by?: string];

const CONFIG = { types: { release: { path: "changelog" } }, taxonomies: { topic: { path: "topics" } } };

async function start(rules: Rule[], options = {}) {
  const state = { isDown: false };
  const blog = await simulate({
    site: companySite(),
    config: CONFIG,
    ...options,
    host(request, wordpress) {
      if (state.isDown) throw new TypeError("fetch failed");
      const address = decodeURIComponent(request.url.slice(CMS.length));
      const rule = !address.startsWith("/wp-json") && rules.find(([from]) => from.test(address));
      if (!rule) return wordpress(request);
      const [from, status, to, by = "redirection"] = rule;
      const location = to && encodeURI(address.replace(from, to));
      return new Response(null, { status, headers: { "x-redirect-by": by, ...(location && { location }) } });
    },
  });
  /** Each path with its status and Location. */
  async function answers(paths: string[], zone = blog) {
    const found: Record<string, string> = {};
    for (const path of paths) {
      const { status, headers } = await zone.get(`/blog${path}`);
      found[path] = `${status} ${headers.location ?? ""}`.trim();
    }
    return found;
  }
  const check = async (wanted: Record<string, string>, zone = blog) =>
    expect(await answers(Object.keys(wanted), zone)).toEqual(wanted);
  const probes = () => blog.requests.filter(({ pathname }) => !pathname.startsWith("/wp-json"));
  return { ...blog, wordpress: state, check, probes };
}

test.for([PLUGIN, undefined])("editors' rules hold, in one hop (plugin: %o)", async (plugin) => {
  const blog = await start(
    [
      [/^\/old\/?$/, 301, "/tides/"],
      [/^\/Old_Page\.html$/, 301, `${CMS}/old/`],
      [/^\/article\.php\?id=7$/, 301, "/tides/#depth"],
      [/^\/blog\/typed-with-base$/, 301, "/blog/tides"],
      [/^\/sale$/, 302, "/old"],
      [/^\/docs\/(.*)$/, 302, "https://docs.example.org/$1"],
      [/^\/github$/, 301, "https://github.com/acme"],
      [/^\/fr\/été$/, 301, "/fr/"],
      [/^\/plans$/, 301, "/pricing"],
      [/^\/app$/, 307, `${SITE}/dashboard`],
      [/^\/unnamed$/, 302, `${CMS}/tides/`, "WordPress"],
      [/^\/2020\/01\/tides$/, 301, "https://press.example.org/tides"],
      [/^\/gone$/, 410],
      [/^\/to-gone$/, 301, "/gone"],
      [/^\/ping$/, 301, "/pong"],
      [/^\/pong$/, 301, "/ping"],
    ],
    { plugin },
  );
  await blog.check({
    "/old/?utm_source=a%20b": "301 /blog/tides?utm_source=a%20b",
    "/Old_Page.html": "301 /blog/tides",
    "/article.php?id=7&utm_medium=x": "301 /blog/tides?utm_medium=x#depth",
    "/article.php?id=8": "404",
    "/typed-with-base": "301 /blog/tides",
    "/sale": "302 /blog/tides",
    "/docs/a/b.html": "302 https://docs.example.org/a/b.html",
    "/github": "301 https://github.com/acme",
    "/fr/%C3%A9t%C3%A9": "301 /blog/fr",
    "/plans": "301 /pricing",
    "/app": "307 /dashboard",
    "/unnamed": "302 /blog/tides",
    "/2020/01/tides": "301 https://press.example.org/tides",
    "/old.md": "301 /blog/tides.md",
    "/to-gone": "410",
    "/ping": "404",
    // WordPress guesses at these.
    "/tid": "404",
    "/nonsense/tides": "404",
  });
  const gone = await blog.get("/blog/gone");
  expect([gone.status, gone.heading, gone.headers["x-robots-tag"]]).toEqual([
    410,
    "This page has been removed",
    "noindex",
  ]);
  expect(blog.logs).toEqual([expect.stringMatching(/circle.* from \/blog\/ping to \/blog\/pong/)]);
});

test("no link chooses the host that a reader is sent to", async () => {
  const blog = await start([
    [/^\/go\/(.*)$/, 302, "https://$1"],
    [/^\/suffix(.*)$/, 302, "https://docs.example.org$1"],
    [/^\/shop(.*)$/, 302, "https://shop$1.example"],
    [/^\/slashes\/(.*)$/, 302, "//$1"],
    [/^\/own\/(.*)$/, 302, `${SITE}//$1`],
    [/^\/path\/(.*)$/, 302, "/$1"],
  ]);
  await blog.check({
    "/go/other.example": "404",
    "/go/x": "404",
    "/go/%25%36%66ther.example": "404",
    "/suffix.other.example": "404",
    "/suffix@other.example": "404",
    "/suffix/guide": "302 https://docs.example.org/guide",
    "/shopother": "404",
    "/slashes/other.example": "404",
    "/own/other.example": "302 /other.example",
    "/path//other.example": "302 /other.example",
    "/path/%5Cother.example": "404",
  });
  expect(blog.logs).toEqual([expect.stringContaining("lets a link choose the host")]);
});

test.for([
  ["sends 404s home", `${CMS}/`],
  ["sends all to a front end", "https://front.example.org/$1"],
  ["asks for a login", `${CMS}/wp-login.php?redirect_to=/$1`],
])("a rule that %s leaves a 404 a 404", async ([, to]) => {
  const blog = await start([
    [/^\/old$/, 301, "/tides/"],
    [/^\/(.+)$/, 302, to],
  ]);
  await blog.check({ "/junk": "404", "/a/b.php?c=d": "404", "/old": "301 /blog/tides", "/tides": "200" });
});

test("a rule on a live entry holds, and takes it out of the sitemap", async () => {
  const blog = await start([], { plugin: PLUGIN });
  const rule = (slug: string, status: number, location = "") =>
    Object.assign(blog.site.post(slug), { rest: { blogzone_redirect: { status, location } } });
  await blog.check({ "/tides": "200" });
  rule("tides", 301, "/release/v1/");
  rule("v2", 410);
  await blog.notify({ type: "site" });
  await blog.check({ "/tides/": "301 /blog/changelog/v1", "/changelog/v2": "410", "/changelog/v2.md": "410" });
  const listed = (await blog.get("/blog/sitemap.xml")).all("loc").join(" ");
  expect([/changelog\/v1/.test(listed), /blog\/tides|changelog\/v2/.test(listed)]).toEqual([true, false]);

  rule("v1", 301, "/tides/");
  await blog.notify({ type: "site" });
  await blog.check({ "/tides": "200", "/changelog/v1": "200" });
});

test("the config's rules come first, and leave the blog's own routes alone", async () => {
  const redirects = [
    { from: "/old", to: "/tides" },
    { from: "/blog/Manual/:rest*", to: "https://docs.example.org/v2/:rest*", permanent: false },
    { from: "/article.php?id=7", to: "/old" },
    { from: "/changelog/v1", to: "/pricing" },
    { from: "/any/*", to: "/:splat" },
    { from: "/api/:name", to: "/tides" },
  ];
  const blog = await start([[/^\/old$/, 410]], { config: { ...CONFIG, redirects } });
  await blog.check({
    "/OLD/?a=1": "308 /blog/tides?a=1",
    "/manual/a%20b/c": "307 https://docs.example.org/v2/a%20b/c",
    "/article.php?id=7": "308 /blog/tides",
    "/changelog/v1": "308 /pricing",
    "/any/%2F%2Fother.example": "404",
    "/any//other.example": "308 /other.example",
    "/api/health": "200",
  });
  expect((await blog.get("/blog/sitemap.xml")).text).not.toContain("/changelog/v1<");
});

test("junk costs the front end little, and a refusal is not remembered", async () => {
  const rules: Rule[] = [[/^\/(old|late)\.php$/, 301, "/tides/"]];
  const blog = await start(rules, { plugin: PLUGIN });
  await blog.check({ "/old.php": "301 /blog/tides" });
  const before = blog.probes().length;
  await Promise.all(Array.from({ length: 20 }, (_, n) => blog.get(`/blog/same.php?utm_source=${n}`)));
  for (const path of ["wp-cron.php", "wp-admin/a", "wp-content/plugins/a.php", ".git/config"])
    await blog.get(`/blog/${path}`);
  expect(blog.probes().length - before).toBe(2);

  for (let n = 0; n < 120; n++) await blog.get(`/blog/junk-${n}.php`);
  expect(blog.probes().length - before).toBe(100);
  await blog.check({ "/late.php": "404", "/old.php": "301 /blog/tides" });
  expect(blog.logs).toEqual([expect.stringContaining("So many unknown URLs")]);
  await blog.wait(11);
  await blog.check({ "/late.php": "301 /blog/tides" });
});

test("known redirects outlive WordPress and a restart, and unknown paths are not called missing", async () => {
  const blog = await start([
    [/^\/(old|old\.php)$/, 301, "/tides/"],
    [/^\/gone$/, 410],
  ]);
  const known = { "/old": "301 /blog/tides", "/old.php": "301 /blog/tides", "/gone": "410" };
  await blog.check(known);
  blog.wordpress.isDown = true;
  blog.kill();
  await blog.wait(2 * 24 * 3600);
  await blog.check({ ...known, "/other": "503", "/other.php": "503" }, await blog.start());
});

test("what the zone has served keeps its address, even without the plugin", async () => {
  const blog = await start([]);
  const { site } = blog;
  await blog.check({ "/topics/security": "200", "/tides": "200", "/about/team": "200" });
  Object.assign(
    site.terms.find(({ slug }) => slug === "security"),
    { slug: "safety" },
  );
  site.post("tides").slug = "tides-explained";
  site.post("about").status = "draft";
  for (let round = 0; round < 2; round++) {
    await blog.notify({ type: "site" });
    await blog.check({
      "/topics/security": "308 /blog/topics/safety",
      "/topics/security/feed/": "308 /blog/topics/safety/feed.xml",
      "/tides": "308 /blog/tides-explained",
      "/about/team": "308 /blog/team",
    });
  }
});

test("each address of WordPress's gets one redirect, to a page", async () => {
  const blog = await start([]);
  const { id, date, categories } = blog.site.post("tides");
  const category = blog.site.terms.find((term) => term.id === categories[0]);
  const [year, month] = date.split("-");
  const moves = {
    "/tides": [
      ...[`/${category.slug}/tides/`, `/archives/${id}/tides`, "/index.php/2020/01/tides.html", "/en/tides/"],
      ...["/tides/embed/", "/tides/amp/", "/2020/01/tides/2/", `/index.php?p=${id}`, `/fr/?p=${id}`],
    ],
    [`/${year}/${month}`]: [`?m=${year}${month}`, `/?year=${year}&monthnum=${Number(month)}`],
    "/fr": ["?lang=fr", "/language/fr/"],
    "/changelog": ["/release/", "?post_type=release"],
    "/changelog/v1": ["/release/v1/", "?release=v1", "?post_type=release&name=v1", "/en/release/v1/"],
    "/topics/security": ["/topic/security/", "?topic=security", "?taxonomy=topic&term=security"],
    "/topics/security/feed.xml": ["/topic/security/feed/", "?topic=security&feed=rss2"],
    [`/category/${category.slug}/feed.xml`]: [`?cat=${category.id}&feed=atom`],
    "/feed.xml": ["/comments/feed/", "/tides/feed/", "?feed=comments-rss2", "/tides.html/feed", `?p=${id}&feed=rss2`],
    "/sitemap.xml": ["/post-sitemap2.xml", "/fr/wp-sitemap-posts-post-1.xml", "?sitemap=index"],
    "?s=tides": ["/search/tides/"],
  };
  for (const [to, paths] of Object.entries(moves)) {
    await blog.check({ ...Object.fromEntries(paths.map((path) => [path, `308 /blog${to}`])), [to]: "200" });
  }
  const picture = blog.site.addMedia({ slug: "chart" });
  await blog.check({
    "/wp-content/uploads/2013/01/My%20Chart.PNG?v=2": `308 ${CMS}/wp-content/uploads/2013/01/My%20Chart.PNG?v=2`,
    [`?attachment_id=${picture.id}`]: `308 ${CMS}/wp-content/uploads/2026/01/chart.png`,
    "?m=1": "200",
    "?lang=xx": "200",
    "/release/nothing": "404",
    "/nothing/feed": "404",
  });
});
