// Each check can fail: a site broken in one way fails that check, with its advice, and no unrelated one.
import { describe, test } from "vitest";
import {
  feed,
  html,
  json,
  page,
  redirect,
  script,
  shell,
  sitemap,
  startFakeSite,
  text,
  translated,
  worker,
  xml,
} from "./fake-site";
import { verifyJson } from "./run-verify";

const CMS = "https://cms.example";
const ZONE = "https://zone.example";
const withHeaders = (reply, headers) => ({ ...reply, headers: { ...reply.headers, ...headers } });
const postWith = (headers) => (site) => ({ "/blog/hello": withHeaders(page(`${site}/blog/hello`), headers) });
const at = (path, reply) => (site) => ({ [path]: typeof reply === "function" ? reply(site) : reply });
const everywhere = (reply) => () => ({ "*": reply, "/blog": reply });
const map = (reply) => at("/blog/sitemap.xml", reply);
const NOINDEX = '<meta name="robots" content="noindex, follow"/>';
const unlisted = (site, hello) => ({ "/blog/sitemap.xml": sitemap([`${site}/blog`]), "/blog/hello": hello });
const onNetlify = (change) => (site) => ({ "/": withHeaders(shell, { server: "Netlify" }), ...change(site) });
const indexWithSlash = at("/blog/", (site) => page(`${site}/blog`));
const languages = (change) => (site) => translated(site, change);
const seeing = (seenAs, doubt?) => json(200, { status: "ok", reader: { seenAs, doubt } });
const robots = (body) => at("/robots.txt", text(body));

// What is broken, the checks that fail (the first is the one meant), its cause, its fix, and the broken routes.
// biome-ignore format: a table
const faults = [
  ["deployment protection", "site", /deployment protection/, /x-vercel-protection-bypass/, everywhere({ status: 401 })],
  ["a login redirect", "site", /deployment protection/, /--header/, everywhere(redirect("https://vercel.com/sso-api?url=x", 302))],
  ["a site that has moved", "site", /redirects to https:\/\/www.example/, /that address/, everywhere(redirect("https://www.example/"))],
  ["no SPA", "site", /home page answers 404/, /deploy the SPA/, at("/", { status: 404 })],
  ["the shell at /blog", "index", /SPA's shell/, /ahead of the catch-all/, at("/blog", shell)],
  ["the shell at /blog, for browsers alone", "index", /a browser gets/, /run_worker_first/, at("/blog", (site) => ({ ...page(`${site}/blog`), toBrowser: shell }))],
  ["a zone that is down", "index", /502/, /blogzone link/, at("/blog", { status: 502 })],
  ["a protected zone", "index", /401/, /Deployment Protection/, at("/blog", { status: 401 })],
  ["a dead WordPress", "health", /It said "no"/, /Start it/, at("/blog/api/health", json(503, { status: "degraded", wordpress: { cause: 'It said "no"', fix: "Start it." } }))],
  ["the shell as sitemap", "sitemap", /SPA's shell/, /catch-all/, map(shell)],
  ["a sitemap on the WordPress host", "sitemap", /lists "https:\/\/cms.example\/hello\/"/, /PUBLIC_SITE_URL/, map(sitemap([`${CMS}/hello/`]))],
  ["a sitemap part on the zone's host", "sitemap", /zone.example/, /PUBLIC_SITE_URL/, map(xml(`<sitemapindex><sitemap><loc>${ZONE}/blog/sitemap-1.xml</loc></sitemap></sitemapindex>`))],
  ["a missing sitemap part", "sitemap", /sitemap-1.xml answers 404/, /vercel.json/, map((site) => xml(`<sitemapindex><sitemap><loc>${site}/blog/sitemap-1.xml</loc></sitemap></sitemapindex>`))],
  ["a sitemap cut short", "sitemap", /cut short/, /proxy/, map((site) => xml(`<urlset><url><loc>${site}/blog</loc></url>`))],
  ["a lastmod in local time", "sitemap", /time zone/, /zone's own sitemap/, map((site) => sitemap([`${site}/blog`], "2026-01-02T03:04:05"))],
  ["a bare ampersand", "sitemap", /unescaped &/, /zone's own sitemap/, map((site) => sitemap([`${site}/blog/hello`, `${site}/blog/a&b`]))],
  ["an oversized sitemap", "sitemap", /more than 50000/, /zone's own sitemap/, map((site) => sitemap(Array(50_001).fill(`${site}/blog`)))],
  ["the shell at a post", "post pages", /SPA's shell/, /catch-all/, at("/blog/hello", shell)],
  ["a canonical on the WordPress host", "canonical pages", /cms.example/, /PUBLIC_SITE_URL/, at("/blog/hello", page(`${CMS}/hello/`))],
  ["a canonical on a look-alike host", "canonical pages", /not on/, /PUBLIC_SITE_URL/, at("/blog/hello", (site) => page(`${site}@zone.example/blog/hello`))],
  ["the canonical of another page", "canonical pages", /another page/, /Yoast/, at("/blog/hello", (site) => page(`${site}/blog`))],
  ["two canonicals", "canonical pages", /more than one/, /Remove/, at("/blog/hello", (site) => page(`${site}/blog/hello`, '<link href="/" rel="canonical">'))],
  ["a canonical in the body", "canonical pages", /no canonical/, /metadata/, at("/blog/hello", (site) => page(`${site}/blog/hello`, "</head>"))],
  ["the shell at a trailing slash", "trailing-slash", /200, not 308/, /:rest/, at("/blog/hello/", shell)],
  ["the index at /blog/", "trailing-slash", /200, not 308/, /:rest/, indexWithSlash],
  ["the shell at /blog/ on Netlify", "trailing-slash", /200, not 308/, /:rest/, onNetlify(at("/blog/", shell))],
  ["a temporary redirect", "trailing-slash", /307, not 308/, /:rest/, at("/blog/", redirect("/blog?from=verify", 307))],
  ["a redirect that drops the query", "trailing-slash", /not to \/blog\?from/, /:rest/, at("/blog/", redirect("/blog"))],
  ["a redirect to the zone's host", "redirects trailing-slash", /off the main domain/, /rewrite/, at("/blog/hello/", redirect(`${ZONE}/blog/hello`))],
  ["a redirect loop", "redirects index", /loop: \/blog -> \/blog\/ -> \/blog$/, /trailing slash/, at("/blog", redirect("/blog/"))],
  ["a redirect chain", "redirects", /chain of 2/, /one step/, at("/blog/page/1", redirect("/blog/"))],
  ["a noindex header", "indexable pages", /X-Robots-Tag: noindex/, /production domain/, postWith({ "x-robots-tag": "NoIndex" })],
  ["a noindex tag", "indexable pages", /meta tag/, /BLOG_NOINDEX/, at("/blog/hello", (site) => page(`${site}/blog/hello`, '<meta name="robots" content="noindex, follow"/>'))],
  ["a closed robots.txt", "robots-txt", /Disallow: \//, /Allow: \/blog/, robots("\uFEFFUser-agent: *\r\nDisallow: /\r\n")],
  ["a wildcard rule for Google", "robots-txt", /\/blog\/hello to googlebot/, /Remove that rule/, robots("User-agent: *\nAllow: /\n\nuser-agent: x\nuser-agent: Googlebot\ndisallow: /*/h*o$")],
  ["a failing robots.txt", "robots-txt", /503/, /status 200/, at("/robots.txt", { status: 503 })],
  ["the shell as a script", "assets", /a.js is answered by the SPA's shell/, /\/_next/, at("/_next/static/a.js", shell)],
  ["a missing stylesheet", "assets", /a.css answers 404/, /same zone/, at("/_next/static/a.css", { status: 404 })],
  ["assets on the zone's host", "assets", /another host/, /assetPrefix/, at("/blog/hello", (site) => page(`${site}/blog/hello`, '<script src="//zone.example/_next/static/b.js">'))],
  ["the shell as an image", "images", /url=a.png&w=640 is answered by the SPA's shell/, /catch-all/, at("/_next/image", shell)],
  ["a refused image", "images", /400/, /BLOG_IMAGE_HOSTS/, at("/_next/image", { status: 400 })],
  ["a soft 404", "not-found", /soft 404/, /404 through/, at("/blog/*", html("Nothing here"))],
  ["uncacheable pages", "cache", /cannot be cached/, /Cache-Control rule/, postWith({ "cache-control": "private, no-store" })],
  ["pages cached for a day", "cache", /edits will not show/, /Cache-Control rule/, postWith({ "cache-control": "max-age=86400" })],
  ["no s-maxage", "cache", /no s-maxage/, /Cache-Control rule/, postWith({ "cache-control": "public, max-age=0" })],
  ["uncached assets", "cache", /do not keep/, /_next\/static/, at("/_next/static/a.js", withHeaders(script(""), { "cache-control": "no-cache" }))],
  ["a feed on the WordPress host", "feed", /cms.example/, /PUBLIC_SITE_URL/, at("/blog/feed.xml", feed(`${CMS}/hello/`))],
  ["a control character in the feed", "feed", /control character/, /XML/, at("/blog/feed.xml", xml("<rss><title>\b</title></rss>"))],
  ["a sitemap with no posts", "coverage", /lacks 1 post .* \/blog\/hello/, /Refresh everything/, map((site) => sitemap([`${site}/blog`]))],
  ["a sitemap that lacks two posts", "coverage", /lacks 2 posts/, /Refresh everything/, (site) => ({ "/blog/feed.xml": feed(...["hello", "third", "fourth"].map((slug) => `${site}/blog/${slug}`)) })],
  ["posts that are all noindex", "coverage", /leaves out 1 of the 1 .* noindex/, /Yoast/, (site) => unlisted(site, page(`${site}/blog/hello`, NOINDEX))],
  ["canonicals that are all on an old domain", "coverage", /is https:\/\/cms.example\/hello/, /doctor/, (site) => unlisted(site, page(`${CMS}/hello/`))],
  ["a cause that health knows", "coverage", /^Its cause$/, /^Its fix$/, (site) => ({ ...unlisted(site, page(`${CMS}/hello/`)), "/blog/api/health": json(200, { status: "ok", sitemap: { problem: "Its cause", advice: "Its fix" } }) })],
  ["an open webhook", "webhook", /accepted/, /signature/, at("/blog/api/revalidate", json(200, { ok: true }))],
  ["a blocked webhook", "webhook", /405/, /firewall/, at("/blog/api/revalidate", { status: 405 })],
  ["a dead sitemap entry", "pages", /1 of 3 .* \/blog\/second answers 404/, /Refresh everything/, at("/blog/second", { status: 404 })],
  ["a translation that names none back", "hreflang", /hello names .*salut as its translation, which does not name it back/, /Refresh everything/, languages({ french: { "en-US": "" } })],
  ["no x-default", "hreflang", /hello has hreflang links, but no x-default/, /whole set/, languages({ english: { "x-default": "" } })],
  ["a page that leaves itself out", "hreflang", /salut does not name itself/, /whole set/, languages({ french: { "fr-FR": "" } })],
  ["a sitemap that lacks a translation", "hreflang", /fr-FR version of .*hello is ".*salut" in its head, but "" in the sitemap/, /Refresh everything/, languages({ listed: { "fr-FR": "" } })],
  ["a translation in the sitemap alone", "hreflang", /de version of .* is "" in its head/, /Refresh everything/, languages({ listed: { de: "/blog/de/hallo" } })],
  ["a French page that says it is English", "hreflang", /salut has <html lang="en-US">, but the hreflang fr-FR/, /sets lang/, languages({ frenchLang: "en-US" })],
  ["a locale for a language tag", "hreflang", /"fr_FR", which is no language tag/, /Polylang/, languages({ english: { fr_FR: "/blog/fr/salut" } })],
  ["a translation that is gone", "hreflang", /will not take: \/blog\/de\/hallo answers 404/, /unlink it/, languages({ english: { de: "/blog/de/hallo" } })],
  ["a translation on the WordPress host", "hreflang", /"https:\/\/cms.example\/de", which is not below/, /PUBLIC_SITE_URL/, languages({ english: { de: `${CMS}/de` } })],
  ["no denylist", "service-worker", /answers \/blog with/, /navigateFallbackDenylist/, at("/sw.js", worker(""))],
  ["a denylist that misses a query", "service-worker", /\/blog\?s=words/, /navigateFallbackDenylist/, at("/sw.js", worker(String.raw`,{denylist:[/^\/blog(\/|$)/]}`))],
  ["a worker of another name", "service-worker", /^\/app-sw.js/, /navigateFallbackDenylist/, () => ({ "/registerSW.js": script("navigator.serviceWorker.register('./app-sw.js')"), "/app-sw.js": worker("") })],
];

// biome-ignore format: a table
const harmless = [
  ["Vercel's CDN, which strips s-maxage", [], postWith({ "cache-control": "public, max-age=0", "x-vercel-cache": "HIT" })],
  ["the index at /blog/ on Netlify", [], onNetlify(indexWithSlash)],
  ["BLOG_CDN_SECONDS=0", [], postWith({ "cache-control": "public, max-age=0, s-maxage=0" })],
  ["max-image-preview:none", [], postWith({ "x-robots-tag": "index, max-image-preview:none" })],
  ["a closed home page", [], at("/", { status: 401 })],
  ["a denylist in a variable", [], at("/sw.js", script(String.raw`var a=1,$d=[/^\/blog/];class N{constructor(e,{allowlist:t=[/./],denylist:s=[]}={}){}};r(new N(h,{denylist:$d}))`))],
  ["an unminified worker", [], at("/sw.js", worker(', {\n  denylist: [\n    /^\\/blog/,\n  ]\n}'))],
  ["an allowlist", [], at("/sw.js", worker(String.raw`,{allowlist:[/^\/$/,/^\/app\//]}`))],
  ["a worker written by hand", ["service-worker"], at("/sw.js", script('onfetch = (e) => e.request.mode === "navigate"'))],
  ["rules for other paths and crawlers", [], robots("User-agent: GPTBot\nDisallow: /\n\nUser-agent: *\nDisallow:\nDisallow: /blogroll\nDisallow: /\nAllow: /blog\nAllow: /_next/")],
  ["no robots.txt", ["robots-txt"], at("/robots.txt", shell)],
  ["one post that an editor has hidden", [], (site) => ({ ...unlisted(site, page(`${site}/blog/hello`, NOINDEX)), "/blog/sitemap.xml": sitemap([`${site}/blog/second`]), "/blog/feed.xml": feed(`${site}/blog/hello`, `${site}/blog/second`) })],
  ["two posts of three hidden", ["coverage"], (site) => ({ ...unlisted(site, page(`${site}/blog/hello`, NOINDEX)), "/blog/third": page(`${CMS}/third/`), "/blog/sitemap.xml": sitemap([`${site}/blog/second`]), "/blog/feed.xml": feed(...["hello", "second", "third"].map((slug) => `${site}/blog/${slug}`)) })],
  ["a post that a rule redirects", [], (site) => ({ "/blog/moved": redirect("/blog/hello", 301), "/blog/feed.xml": feed(`${site}/blog/hello`, `${site}/blog/moved`) })],
  ["a post that is newer than the sitemap", ["coverage"], map((site) => sitemap([`${site}/blog/second`]))],
  ["a post and its translation", [], languages({})],
  ["two languages with no link between them", ["hreflang"], at("/blog/second", (site) => page(`${site}/blog/second`, "", "fr"))],
  ["a zone that sees the reader", [], at("/blog/api/health", seeing("198.51.100.1"))],
  ["a zone that doubts the reader's address", ["health"], at("/blog/api/health", seeing("10.0.0.5", "Pass it on."))],
  ["a zone that sees a pool of proxies", ["health"], at("/blog/api/health", { ...seeing("203.0.113.1"), toForwarded: seeing("203.0.113.2") })],
  ["no BLOG_SECRET", ["webhook"], at("/blog/api/revalidate", json(404, { error: "off" }))],
];

async function verify(change) {
  const site = await startFakeSite(change);
  return verifyJson([site.url]).finally(site.close);
}
const names = (checks) => checks.map((check) => check.name);

describe.concurrent("verify.sh", () => {
  test("passes a healthy site, and every check has a fault below", async ({ expect }) => {
    const { code, checks, having, stderr } = await verify();
    expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
    expect(names(checks.filter((check) => check.status !== "pass"))).toEqual(["placeholder"]);
    expect(new Set(faults.map((fault) => fault[1].split(" ")[0]))).toEqual(new Set(names(having("pass"))));
  });

  test.for(faults)("fails on %s", async ([, failing, cause, fix, change], { expect }) => {
    const { code, having, stderr } = await verify(change);
    const expected = failing.split(" ");
    expect(names(having("fail")).sort()).toEqual(expected.toSorted());
    const check = having("fail").find(({ name }) => name === expected[0]);
    expect(check.message).toMatch(cause);
    expect(check.fix).toMatch(fix);
    expect(code).not.toBe(0);
    expect(stderr).toBe("");
  });

  test.for(harmless)("accepts %s", async ([, warnings, change], { expect }) => {
    const { code, having } = await verify(change);
    expect(having("fail")).toEqual([]);
    expect(names(having("warn"))).toEqual(warnings);
    expect(code).toBe(0);
  });
});
