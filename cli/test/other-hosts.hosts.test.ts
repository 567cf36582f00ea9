// An adopted app under its host's own local server, in front of the built zone.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { signWebhook } from "@blogzone/testing/signatures";
import { startWordPress } from "@blogzone/testing/wordpress";
import { startServer } from "@blogzone/testing/zone";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { copyWorkingTree } from "../../testing/src/stages/working-tree";
import { freePort } from "../local/ports";
import { OPEN_ROBOTS } from "../routing/main-domain";
import { blogzone, folder, repository, shell } from "./harness";
import { installHostTools, serveWith } from "./host-tools";
import { verifyJson } from "./verify/run-verify";

const SECRET = "a-secret-for-tests-0123456789abcdef";
const NESTED = "/company/news";
const NAVIGATION = ["--header", "Sec-Fetch-Mode: navigate"];

const APP = {
  ".git/HEAD": "",
  "package.json": '{ "type": "module", "devDependencies": { "vite": "8" } }',
  "vite.config.js": "export default {};",
  "index.html": '<!doctype html><title>The app</title><script type="module" src="/main.js"></script>',
  "main.js": 'document.body.append("The app");',
  "public/_headers": "/*\n  Content-Security-Policy: default-src 'none'\n  Cache-Control: no-store\n",
};
const OWN_ROBOTS = { "public/robots.txt": "User-agent: *\nDisallow: /account\n" };
const OWN_API = 'return new Response("The app\'s API")';

const NETLIFY_TOML = `[build]
  publish = "dist"

[[headers]]
  for = "/*"
  [headers.values]
    X-Robots-Tag = "noindex"

# The app
[[redirects]]
  from = "/*"
  to = "/index.html"
  status = 200
`;

const WRANGLER_JSONC = `{
  "name": "app", // on workers.dev
  "compatibility_date": "2026-01-01",
  "assets": { "directory": "dist", "not_found_handling": "single-page-application" }
}
`;

const WRANGLER_TOML = `name = "app"
main = "worker/index.ts"
compatibility_date = "2026-01-01"

[assets]
directory = "dist"
not_found_handling = "single-page-application"
run_worker_first = ["/api/*"]
`;

const CASES = [
  { name: "Netlify, from netlify.toml", tool: "netlify", blog: "/blog", files: { "netlify.toml": NETLIFY_TOML } },
  {
    name: "Netlify, from _redirects",
    tool: "netlify",
    blog: NESTED,
    files: { "public/_redirects": "/* /index.html 200\n", ...OWN_ROBOTS },
  },
  {
    name: "Pages, first taken for Netlify",
    tool: "pages",
    blog: "/blog",
    files: { "public/_redirects": "/* /index.html 200\n" },
    again: ["--host", "cloudflare"],
  },
  {
    name: "Pages, with functions of its own",
    tool: "pages",
    blog: NESTED,
    files: {
      "functions/api/hello.js": `export function onRequest() { ${OWN_API} }`,
      "public/_routes.json": '{ "version": 1, "include": ["/api/*"], "exclude": [] }',
      ...OWN_ROBOTS,
    },
    hasApi: true,
  },
  { name: "a Worker of assets alone", tool: "workers", blog: "/blog", files: { "wrangler.jsonc": WRANGLER_JSONC } },
  {
    name: "a Worker with code of its own",
    tool: "workers",
    blog: NESTED,
    files: {
      "wrangler.toml": WRANGLER_TOML,
      "worker/index.ts": `export default { fetch(): Response { ${OWN_API} } };`,
      ...OWN_ROBOTS,
    },
    hasApi: true,
  },
];

const zones = { "/blog": join(repository, "blog/dist/server.mjs") };

// A zone's path is fixed when it is built, so the nested one is built in a copy.
beforeAll(async () => {
  const copy = mkdtempSync(join(tmpdir(), "blogzone-hosts-"));
  const config = join(copy, "blog/blogzone.config.ts");
  copyWorkingTree(copy);
  writeFileSync(config, readFileSync(config, "utf8").replace(/(?<=basePath: )".*?"/, `"${NESTED}"`));
  zones[NESTED] = join(copy, "blog/dist/server.mjs");
  const build = (dir: string) => shell(dir, process.execPath, "scripts/bootstrap.mjs", "build");
  await Promise.all([installHostTools(), build(repository), build(copy)]);
  return () => rmSync(copy, { recursive: true, force: true });
}, 900_000);

async function startBlog(blog: string, site: string, title: string, reader?: string) {
  const wordpress = await startWordPress({ plugin: { secret: SECRET, siteUrl: site } });
  onTestFinished(() => wordpress.close());
  const post = wordpress.site.addPost({ title, slug: "which-zone" });
  const locked = wordpress.site.addPost({ title: "Locked", password: "sesame", content: "For members" });
  const settings = { WP_BASE_URL: wordpress.url, PUBLIC_SITE_URL: site, BLOG_SECRET: SECRET };
  const zone = await startServer([process.execPath, zones[blog]], { ...settings, BLOG_READER_HEADER: reader });
  onTestFinished(() => zone.stop("SIGKILL"));
  return { ...zone, wordpress, post, locked };
}

test.for(CASES)("$name, at $blog", { timeout: 400_000 }, async ({ tool, blog, files, again, hasApi }) => {
  const port = await freePort();
  const site = `http://127.0.0.1:${port}`;
  // Each host names the reader in a header of its own. Its local server passes on the one that it is given.
  const reader = tool === "netlify" ? "x-nf-client-connection-ip" : "cf-connecting-ip";
  // Cloudflare's script copies it to X-Forwarded-For.
  const setting = tool === "netlify" ? reader : undefined;
  const [released, canary] = await Promise.all(
    ["Released", "Canary"].map((title) => startBlog(blog, site, title, setting)),
  );
  const dir = folder({ ...APP, ...files });
  for (const command of [
    ["adopt", ".", "--base-path", blog],
    ...(again ? [["adopt", ".", ...again]] : []),
    ["link", released.url, "--site", site],
    ["link", canary.url, "--canary"],
  ]) {
    expect(await blogzone(dir, ...command)).toMatchObject({ code: 0 });
  }
  await shell(dir, process.execPath, join(repository, "spa/node_modules/vite/bin/vite.js"), "build");
  const toolOutput = await serveWith(tool, dir, port);

  const send = (path: string, options: RequestInit = {}) => fetch(site + path, { redirect: "manual", ...options });
  const text = async (path: string, cookie = "") => (await send(path, { headers: { cookie } })).text();
  // Node's fetch replaces Sec-Fetch-Mode.
  const navigate = (path: string) => shell(dir, "curl", "--silent", ...NAVIGATION, site + path);
  const submit = (path: string, fields, headers = {}) =>
    send(blog + path, { method: "POST", headers: { origin: site, ...headers }, body: new URLSearchParams(fields) });

  const { code, having } = await verifyJson([site, "--all", ...NAVIGATION]);
  expect({ code, failed: having("fail") }).toEqual({ code: 0, failed: [] });
  expect(having("skip").map(({ name }) => name)).toEqual(["service-worker", "placeholder"]);

  // The app keeps its own paths, headers and robots.txt, and the blog gets none of its headers.
  for (const path of ["/", "/account/plan", `${blog}roll`]) expect(await navigate(path)).toContain("<title>The app");
  if (hasApi) expect(await text("/api/hello")).toBe("The app's API");
  expect(await text("/robots.txt")).toBe(
    `${files["public/robots.txt"] ?? OPEN_ROBOTS}Sitemap: ${site}${blog}/sitemap.xml\n`,
  );
  const elsewhere = await fetch(`http://localhost:${port}${blog}`);
  expect(elsewhere.headers.get("x-robots-tag").includes("noindex")).toBe(tool !== "netlify");
  const policy = async (url: string) => (await fetch(url)).headers.get("content-security-policy");
  expect([await policy(site), await policy(site + blog)]).toEqual([
    "default-src 'none'",
    await policy(released.url + blog),
  ]);

  // Netlify's local server has no cache, so these are only seen to arrive.
  const index = await send(blog);
  expect(index.headers.get("netlify-cdn-cache-control")).toBe("no-store");
  const picture = /\/_next\/image[^" ]+/.exec(await index.text())[0].replaceAll("&amp;", "&");
  expect((await send(picture)).headers.get("netlify-cdn-cache-control")).toBe("no-store");

  expect(await text(`${blog}?s=caf%C3%A9+%26+tea`)).toContain('value="café &amp; tea"');
  const shortlink = await send(`${blog}?p=${released.post.id}`);
  expect([shortlink.status, shortlink.headers.get("location")]).toEqual([308, `${blog}/which-zone`]);

  const unlocked = await submit("/api/unlock", { post: released.locked.id, password: "sesame" });
  const cookie = unlocked.headers.get("set-cookie").split(";")[0];
  expect(await text(unlocked.headers.get("location"), cookie)).toContain("For members");

  // One reader may send five comments in a minute.
  for (const n of [1, 2, 3, 4, 5, 6, 7]) {
    const fields = { post: released.post.id, name: "A reader", email: "reader@example.com", comment: `Remark ${n}` };
    const headers = { "x-forwarded-for": "192.0.2.99", [reader]: `192.0.2.${n}` };
    expect((await submit("/api/comments", fields, headers)).status).toBe(303);
  }

  expect(await text(`${blog}/which-zone`, "a=1; blog_canary=1")).toContain("Canary");
  expect(await text(`${blog}/which-zone`, "my_blog_canary=1")).toContain("Released");
  released.wordpress.site.update(released.post, { title: "Edited" });
  expect((await send(`${blog}/api/revalidate`, signWebhook(SECRET, [{ type: "site" }]))).status).toBe(200);
  expect(await text(`${blog}/which-zone`)).toContain("Edited");
  expect(toolOutput()).not.toMatch(/\[ERROR\]|syntax errors|matcher errors|Proxy \(200\) redirects/);

  await released.stop("SIGKILL");
  expect((await send(blog)).status).toBe(tool === "netlify" ? 504 : 502);
  expect(await navigate("/account")).toContain("<title>The app");
  expect((await send("/robots.txt")).status).toBe(200);
});
