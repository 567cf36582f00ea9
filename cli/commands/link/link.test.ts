import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { applyPatch, parsePatch } from "diff";
import { expect, test } from "vitest";
import { Plan } from "../../edit/plan";
import { findDestination, toVisit } from "../../local/gateway/route";
import { readRouting } from "../../routing/rules";
import { blogzone, contents, folder, read } from "../../test/harness";
import { planRouting } from "../adopt/routing";

const VERCEL = `{
  "rewrites": [
    { "source": "/blog:rest(/.*)?", "destination": "https://blog-zone.example/blog:rest" },
    { "source": "/_next/:rest(.*)", "destination": "https://blog-zone.example/_next/:rest" },
    { "source": "/docs/:rest(.*)", "destination": "https://docs.example/docs/:rest" },
    { "source": "/(.*)", "destination": "/index.html" }
  ]
}
`;
const linkedTo = (origin, text = VERCEL) => text.replaceAll("https://blog-zone.example", origin);

/** Where the gateway, which executes vercel.json, would send a request. */
function originOf(dir, url, cookie?) {
  const visit = toVisit({ url, headers: { host: "example.com", cookie } });
  return findDestination(readRouting(join(dir, "vercel.json")), visit, () => undefined)?.origin;
}

test("release, canary and rollback are each one command", async () => {
  const dir = folder({ "vercel.json": VERCEL, "src/a.ts": "" });
  const link = async (...args) => expect((await blogzone(join(dir, "src"), "link", ...args)).code).toBe(0);
  await link("https://one.example");
  await link("https://two.example");
  await link("https://three.example", "--canary");
  await link("https://four.example", "--canary");
  for (const path of ["/blog", "/_next/a.js"]) {
    expect([originOf(dir, path), originOf(dir, path, "blog_canary=1")]).toEqual([
      "https://two.example",
      "https://four.example",
    ]);
  }
  expect((await blogzone(dir, "link")).output).toMatch(/two.example.\n.*blog_canary=1.*four.example/);

  await link("--rollback");
  expect(read(dir, "vercel.json")).toBe(linkedTo("https://two.example"));
  await link("https://five.example", "--canary");
  await link("https://five.example");
  expect(read(dir, "vercel.json")).toBe(linkedTo("https://five.example"));
  await link("--rollback");
  await link("--rollback");
  expect(contents(dir)).toEqual({ "vercel.json": linkedTo("https://one.example"), "src/a.ts": "" });
  expect(await blogzone(dir, "link", "--rollback")).toEqual({
    code: 1,
    output: expect.stringMatching(/no earlier zone/),
  });
});

test.each([
  ["a BOM, CRLF and tabs", `\uFEFF${VERCEL.replaceAll("  ", "\t").replaceAll("\n", "\r\n")}`],
  ["comments", VERCEL.replace("[\n", "[ // first\n    /* the blog */\n")],
  ["one line", JSON.stringify(JSON.parse(VERCEL))],
  ["a key to a line", JSON.stringify(JSON.parse(VERCEL), null, 4)],
  ["legacy routes", '{ "routes": [{ "src": "^/blog(/.*)?$", "dest": "https://blog-zone.example/blog$1" }] }'],
])("keeps a file with %s as it is, through a canary too", async (_, text) => {
  const dir = folder({ "vercel.json": text });
  await blogzone(dir, "link", "one.example");
  expect((await blogzone(dir, "link", "two.example", "--canary")).code).toBe(0);
  await blogzone(dir, "link", "--rollback");
  expect(read(dir, "vercel.json")).toBe(linkedTo("https://one.example", text));
});

test.each([
  [' "My-Blog.vercel.app/blog/" \r', "https://my-blog.vercel.app"],
  ["https://zone.example/?utm=1", "https://zone.example"],
  ["127.0.0.1:3001", "http://127.0.0.1:3001"],
])("reads %j as %s", async (typed, origin) => {
  const dir = folder({ "vercel.json": VERCEL });
  await blogzone(dir, "link", typed);
  expect(read(dir, "vercel.json")).toBe(linkedTo(origin));
});

test.each([
  [VERCEL, ["ftp://zone.example"], 2, /not a web address/],
  [VERCEL, ["https:/zone.example"], 2, /not a web address/],
  [VERCEL, ["https://me:hunter2@zone.example"], 2, /user name or password/],
  [VERCEL, ["https://vercel.com/team/project"], 2, /has the path/],
  [VERCEL, ["blog-zone.example"], 2, /placeholder/],
  [VERCEL, ["zone.example", "--rollback"], 2, /nothing else/],
  [VERCEL, ["zone.example", "--canary"], 1, /No zone is released/],
  [VERCEL.replace("},", "}"), ["zone.example"], 1, /vercel.json:4: it is not valid JSON/],
  ['{ "rewrites": [] }', ["zone.example"], 1, /blogzone adopt/],
])("refuses, and changes nothing: case %#", async (text, args, code, message) => {
  const dir = folder({ "vercel.json": text });
  expect(await blogzone(dir, "link", ...args)).toEqual({ code, output: expect.stringMatching(message) });
  expect(contents(dir)).toEqual({ "vercel.json": text });
});

const HOSTS = [
  ["netlify.toml", { "netlify.toml": '[[redirects]]\nfrom = "/*"\nto = "/index.html"\nstatus = 200\n' }],
  ["blog-worker.js", { "wrangler.jsonc": '{ "assets": { "directory": "dist" } }' }],
  ["functions/[[blogzone]].js", { "wrangler.toml": 'pages_build_output_dir = "dist"' }],
];

test.each(HOSTS)("%s follows a release, a canary, a rollback and a new path", async (name, files) => {
  const dir = folder({ "vercel.json": VERCEL, "blog/blogzone.config.ts": "export default {}", ...files });
  const link = async (...args) => {
    expect((await blogzone(dir, "link", ...args)).code).toBe(0);
    return [...new Set(read(dir, name).match(/(?<=https:\/\/)\w+/g))].sort();
  };
  expect(await link("one.example")).toEqual(["one"]);
  const released = contents(dir);
  expect(await link("two.example")).toEqual(["two"]);
  expect(await link("three.example", "--canary")).toEqual(["three", "two"]);
  expect(await link("--rollback")).toEqual(["two"]);
  await link("--rollback");
  await link();
  expect(contents(dir)).toEqual(released);

  writeFileSync(join(dir, "blog/blogzone.config.ts"), 'export default { basePath: "/company/news" }');
  await link();
  expect(
    read(dir, name)
      .match(/(?<=")\/[^"]*\*(?=")/g)
      .slice(0, 2),
  ).toEqual(["/company/news/*", "/_next/*"]);
});

test("--dry-run writes nothing, and its diff is what link then does", async () => {
  const dir = folder({ "vercel.json": linkedTo("https://one.example"), ...HOSTS[1][1] });
  const before = contents(dir);
  const { output } = await blogzone(dir, "link", "two.example", "--dry-run");
  expect(contents(dir)).toEqual(before);
  await blogzone(dir, "link", "two.example");
  const after = parsePatch(output.split("\nWould change:")[0]).map((patch) => {
    const name = patch.newFileName.slice(2);
    return [name, applyPatch(before[name] ?? "", patch)];
  });
  expect(contents(dir)).toEqual({ ...Object.fromEntries(after), ".zone-history": "https://one.example\n" });
});

test("a host's file that cannot be edited fails the release, until it is mended", async () => {
  const dir = folder({ "vercel.json": VERCEL, "netlify.toml": "[build" });
  expect(await blogzone(dir, "link", "one.example")).toEqual({
    code: 1,
    output: expect.stringMatching(/To do by hand:\n {2}netlify.toml:1: .*one.example.*in vercel.json alone/s),
  });
  writeFileSync(join(dir, "netlify.toml"), "[build]");
  expect((await blogzone(dir, "link")).code).toBe(0);
  expect(read(dir, "netlify.toml")).toContain('to = "https://one.example/blog/:splat"');
});

test("--host names a host that no file does", async () => {
  const dir = folder({ "vercel.json": VERCEL });
  expect((await blogzone(dir, "link", "one.example", "--host", "heroku")).code).toBe(2);
  await blogzone(dir, "link", "one.example", "--host", "cloudflare");
  expect(read(dir, "functions/[[blogzone]].js")).toContain('const ZONE = "https://one.example"');
});

test("a changed path reaches the worker's script, in the public directory that Vite is given", async () => {
  const dir = folder({
    "vercel.json": VERCEL,
    "blog/blogzone.config.ts": 'export default { basePath: "/news" };',
    "spa/vite.config.ts": 'export default { publicDir: "static" };',
    "spa/static/sw-blog.js": 'const BLOG_PATH = "/blog";',
  });
  await blogzone(dir, "link");
  expect(read(dir, "spa/static/sw-blog.js")).toBe('const BLOG_PATH = "/news";');
});

const SITE = ["--site", "www.example.com"];
const SITEMAP = "Sitemap: https://www.example.com/blog/sitemap.xml";
const ADOPTED = { "vercel.json": VERCEL, "blog/blogzone.config.ts": "export default {};" };
const withRule = (rule) => VERCEL.replace('    { "source": "/docs', `    ${rule},\n$&`);
/** As 0.4.0 wrote it. */
const FORWARDS_ROBOTS = withRule('{ "source": "/robots.txt", "destination": "https://blog-zone.example/robots.txt" }');

test.each([
  [undefined, `User-agent: *\nAllow: /\n${SITEMAP}\n`],
  ["User-agent: *\r\nDisallow: /app", `User-agent: *\r\nDisallow: /app\r\n${SITEMAP}\r\n`],
  ["sitemap: http://old.example/blog/sitemap.xml\nSitemap: /a.xml\n", `Sitemap: /a.xml\n${SITEMAP}\n`],
])("--site makes a robots.txt of %j name the sitemap, and the zone no longer serves it", async (before, after) => {
  const dir = folder({ "vercel.json": FORWARDS_ROBOTS, ...(before && { "public/robots.txt": before }) });
  expect((await blogzone(dir, "link", "one.example", ...SITE)).code).toBe(0);
  expect([read(dir, "public/robots.txt"), originOf(dir, "/robots.txt")]).toEqual([after, undefined]);
  const linked = contents(dir);
  await blogzone(dir, "link", ...SITE);
  expect(contents(dir)).toEqual(linked);
});

test("the zone's robots.txt stays until the app has one, and then leaves a Worker's paths too", async () => {
  const dir = folder({ "vercel.json": FORWARDS_ROBOTS, ...HOSTS[1][1] });
  const paths = () => JSON.parse(read(dir, "wrangler.jsonc")).assets.run_worker_first;
  expect((await blogzone(dir, "link", "one.example")).output).toContain("--site");
  expect([originOf(dir, "/robots.txt"), paths().at(-1)]).toEqual(["https://one.example", "/robots.txt"]);
  await blogzone(dir, "link", ...SITE);
  expect(paths()).toEqual(["/blog", "/blog/*", "/_next/*"]);
  expect(read(dir, "blog-worker.js")).toContain('const SITE = "www.example.com"');
});

test("a robots.txt that a rule of the app's serves is not hidden by a file", async () => {
  const dir = folder({ "vercel.json": withRule('{ "source": "/robots.txt", "destination": "/api/robots" }') });
  expect((await blogzone(dir, "link", ...SITE)).output).toContain(SITEMAP);
  expect(Object.keys(contents(dir))).toEqual(["vercel.json"]);
});

test("the main domain can change, and its files follow a new path", async () => {
  const dir = folder(ADOPTED);
  await blogzone(dir, "link", "--site", "old.example");
  await blogzone(dir, "link", ...SITE);
  const moved = { "blog/blogzone.config.ts": 'export default { basePath: "/news" }' };
  writeFileSync(join(dir, "blog/blogzone.config.ts"), moved["blog/blogzone.config.ts"]);
  await blogzone(dir, "link");
  const fresh = folder({ ...ADOPTED, ...moved });
  await blogzone(fresh, "link", ...SITE);
  expect(contents(dir)).toEqual(contents(fresh));
});

test.each([
  [["--site", "example.com/app"], /site's address has the path/],
  [["--site", ""], /like https:..example.com/],
  [["one.example", "--site", "one.example"], /zone's own address/],
  [["--remove", "one.example"], /nothing else/],
])("refuses %j", async (args, message) => {
  expect(await blogzone(folder(ADOPTED), "link", ...args)).toEqual({ code: 2, output: expect.stringMatching(message) });
});

test("the zone learns where the app's host puts the reader's address", async () => {
  const dir = folder(ADOPTED);
  const linked = async (host) => {
    expect((await blogzone(dir, "link", "--host", host)).code).toBe(0);
    return read(dir, "blog/blogzone.config.ts");
  };
  const config = 'import { defineConfig } from "blogzone";\n\nexport default defineConfig({\n  name: "A",\n});\n';
  writeFileSync(join(dir, "blog/blogzone.config.ts"), config);
  expect(await linked("netlify")).toBe(config.replace("})", '  readerHeader: "X-Nf-Client-Connection-Ip",\n})'));
  expect(await linked("vercel")).toBe(config);
  await linked("netlify");
  expect(await linked("cloudflare")).toBe(config.replace("})", '  readerHeader: "CF-Connecting-IP",\n})'));
  writeFileSync(join(dir, "blog/blogzone.config.ts"), 'export default { readerHeader: "True-Client-IP" };');
  expect(await linked("cloudflare")).toContain("True-Client-IP");
});

test.each([
  ['{\n  "rewrites": [\n    { "source": "/(.*)", "destination": "/index.html" }\n  ]\n}\n'],
  ['{\r\n\t// ours\r\n\t"headers": [\r\n\t\t{ "source": "/a", "headers": [] }\r\n\t],\r\n\t"cleanUrls": true\r\n}'],
  ['{ "routes": [{ "src": "/a", "dest": "/b" }, { "src": "/(.*)", "dest": "/index.html" }] }'],
])("--remove gives back the files as they were before adopt: case %#", async (vercelJson) => {
  const files = { "vercel.json": vercelJson, "public/robots.txt": "User-agent: *\n", ...HOSTS[0][1] };
  const dir = folder(files);
  const plan = new Plan(dir);
  planRouting(plan);
  plan.apply();
  for (const args of [["one.example", ...SITE], ["two.example"], ["three.example", "--canary"], ["--remove"]])
    expect((await blogzone(dir, "link", ...args)).code).toBe(0);
  expect(contents(dir)).toEqual(files);
});
