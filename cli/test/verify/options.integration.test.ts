import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { json, page, redirect, sitemap, startFakeSite, text, xml } from "./fake-site";
import { runVerify, verifyJson } from "./run-verify";

async function start(change?, origin?) {
  const site = await startFakeSite(change, origin);
  onTestFinished(site.close);
  return { ...site, proxy: { http_proxy: site.url, https_proxy: site.url } };
}

function folderWith(name, content) {
  const folder = mkdtempSync(join(tmpdir(), "blogzone-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, name), content);
  return folder;
}

const named = (result, name) => result.checks.find((check) => check.name === name);

test("prints a line for each check, and the fix under a failure", async () => {
  const site = await start(() => ({ "/blog/api/revalidate": json(200, {}) }));
  const { code, stdout } = await runVerify([` "${site.url.replace("http://", "")}/blog/"\r`]);
  expect(code).toBe(1);
  expect(stdout).toMatch(/^PASS {2}index +\/blog is the blog/m);
  expect(stdout).toMatch(/^FAIL {2}webhook +an unsigned webhook is accepted with 200\n +Fix: Anyone/m);
  expect(stdout).toContain(`${site.url} failed 1 of the checks.`);
});

test.each([
  [[], /give the site's URL/],
  [["ftp://127.0.0.1"], /http or https/],
  [["http://me:hunter2@localhost"], /holds a password/],
  [["localhost", "--sample", "0"], /whole number/],
  [["localhost", "--header"], /needs a value/],
  [["localhost", "--header", "a: b\nc: d"], /one line/],
  [["localhost", "--header", "x-bypass: "], /not be empty/],
  [["localhost", "--config=nothing.json"], /no file nothing.json/],
  [["localhost", "https://other.example/blog/a"], /must be on http:\/\/localhost/],
  [["192.168.1.5:3000", "https://other.example/blog/a"], /must be on http:\/\/192.168.1.5:3000/],
  [["10.example.com", "https://other.example/blog/a"], /must be on https:\/\/10.example.com/],
  [["localhost", "--al"], /unknown option --al/],
])("refuses %j with exit code 2", async (args, message) => {
  const site = await start();
  const { code, stderr } = await runVerify(args, site.proxy);
  expect({ code, requests: site.requests }).toEqual({ code: 2, requests: [] });
  expect(stderr).toMatch(message);
  expect(stderr).not.toContain("hunter2");
});

test("gives up on a site that hangs, with exit code 3", async () => {
  const site = await start(() => ({ "*": { hang: true } }));
  const { code, checks } = await verifyJson([site.url, "--timeout", "1"]);
  expect(code).toBe(3);
  expect(checks).toMatchObject([{ name: "site", status: "fail", message: expect.stringMatching(/timed out/) }]);
});

const russian = `/blog/${encodeURIComponent("привет")}`;
test.each([
  ["a slug", () => "привет"],
  ["WordPress's lower-case escapes", () => `${russian.toLowerCase()}/`],
  ["a URL", (site) => `${site}/blog/привет?utm=1#top`],
])("takes a non-Latin post as %s", async (_, post) => {
  const site = await start((origin) => ({ [russian]: page(origin + russian) }));
  const result = await verifyJson([site.url, post(site.url)]);
  expect(result.having("fail")).toEqual([]);
  expect(named(result, "post").message).toBe(`${russian} answers 200`);
});

test("passes a blog with no posts", async () => {
  const site = await start(() => ({ "/blog/sitemap.xml": xml("<urlset/>"), "/blog/feed.xml": xml("<rss></rss>") }));
  const result = await verifyJson([site.url]);
  expect(result.code).toBe(0);
  expect(result.having("skip").map((check) => check.name)).toEqual(["post", "pages", "hreflang", "placeholder"]);
});

test("samples a sitemap index evenly, and --all finds what a sample misses", async () => {
  const site = await start((origin) => {
    const urls = [1, 2, 3, 4, 5, 6].map((n) => `${origin}/blog/post-${n}`);
    const parts = [1, 2].map((n) => `<sitemap>\n<loc>\n${origin}/blog/sitemap-${n}.xml\n</loc></sitemap>`);
    return {
      ...Object.fromEntries(urls.map((url) => [new URL(url).pathname, page(url)])),
      "/blog/post-5": { status: 500 },
      "/blog/sitemap.xml": xml(`<sitemapindex>${parts.join("")}</sitemapindex>`),
      "/blog/sitemap-1.xml": sitemap(urls.slice(0, 3)),
      "/blog/sitemap-2.xml": sitemap(urls.slice(3)),
    };
  });
  expect((await verifyJson([site.url, "--sample=2"])).code).toBe(0);
  const asked = new Set(site.requests.map(({ url }) => url.pathname).filter((path) => /^\/blog\/post-\d$/.test(path)));
  expect([...asked]).toEqual(["/blog/post-1", "/blog/post-3", "/blog/post-6"]);
  expect(named(await verifyJson([site.url, "--all"]), "pages").message).toMatch(/^1 of 6 .*post-5 answers 500/);
});

test("checks a noindex staging copy against production's origin, and requests only the copy", async () => {
  const site = await start(
    (origin) => ({
      "/blog": page(`${origin}/blog`, '<meta name="robots" content="noindex"/>'),
      "/robots.txt": text("User-agent: *\nDisallow: /"),
    }),
    "https://www.example",
  );
  const result = await verifyJson(["http://staging.example", "--canonical", "WWW.example:443/"], site.proxy, tmpdir());
  expect(result.code).toBe(0);
  expect(result.having("warn").map((check) => check.name)).toEqual(["indexable", "robots-txt"]);
  expect(new Set(site.requests.map(({ url }) => url.host))).toEqual(new Set(["staging.example"]));
});

test("sends --header to the site alone, whatever redirects or .curlrc say, and never prints it", async () => {
  const site = await start(() => ({ "/blog/hello/": redirect("http://other.example/?echo=bypass-secret") }));
  const env = { ...site.proxy, HOME: folderWith(".curlrc", "location\n") };
  const { stdout } = await runVerify([site.url, "--header", "x-bypass: bypass-secret"], env);
  expect(new Set(site.requests.map(({ url, headers }) => `${url.origin} ${headers["x-bypass"]}`))).toEqual(
    new Set([`${site.url} bypass-secret`]),
  );
  expect(stdout).toContain("http://other.example/?echo=[hidden]");
  expect(stdout).not.toContain("bypass-secret");
});

test("keeps a server's bytes as text", async () => {
  const site = await start(() => {
    const reply = page("https://x.example/$(echo run)`id`\\%s\x1b[2J\x00\xff");
    return { "/blog/hello": { ...reply, body: Buffer.from(reply.body, "latin1") } };
  });
  const result = await verifyJson([site.url]);
  expect(named(result, "canonical").message).toContain("https://x.example/$(echo run)`id`\\%s%1B[2J %FF,");
  expect((await runVerify([site.url])).stdout).toMatch(/^[ -~\n]+$/);
});

test.each([
  ["https://blog-zone.example", "http://www.example", "fail", /blogzone link/],
  ["https://blog-zone.example", "http://localhost:3000", "skip", /^$/],
  ["https://blog-zone.example.com", "http://www.example", "pass", /^$/],
])("a vercel.json that points at %s, checked for %s: %s", async (zone, origin, status, fix) => {
  const site = await start(undefined, origin);
  const folder = folderWith("vercel.json", JSON.stringify({ rewrites: [{ destination: `${zone}/blog` }] }));
  const result = await verifyJson([origin], site.proxy, folder);
  expect(named(result, "placeholder").status).toBe(status);
  expect(named(result, "placeholder").fix ?? "").toMatch(fix);
  expect(result.code).toBe(status === "fail" ? 1 : 0);
});
