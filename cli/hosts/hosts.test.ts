import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { planRouting } from "../commands/adopt/routing";
import { Plan } from "../edit/plan";
import { contents, folder, read } from "../test/harness";
import { formatOf } from "./config-file";
import { parseHost } from "./index";
import { NETLIFY_TOML, REDIRECTS_FILE } from "./netlify-rules";

const ZONE = "https://blog-zone.example";
const PATHS = ["/blog", "/blog/*", "/_next/*"];
const ROUTES = "public/_routes.json";
const FUNCTION = "functions/[[blogzone]].js";
const REDIRECTS = "public/_redirects";
const CATCH_ALL = "/* /index.html 200\n";
const TOML_CATCH_ALL = '[[redirects]]\nfrom = "/*"\nto = "/index.html"\nstatus = 200\n';
const SPA_ASSETS = { directory: "dist", not_found_handling: "single-page-application" };
const OWN_WORKER = { "src/worker.ts": "export default { async fetch() {} } satisfies Handler" };

/** Plans and applies the routing. A second run, with no flag, must change nothing. */
function route(dir, { host = undefined, basePath = "/blog" } = {}) {
  const plan = new Plan(dir, basePath);
  planRouting(plan, host);
  plan.apply();
  const again = new Plan(dir, basePath);
  planRouting(again, host === "vercel" ? host : undefined);
  expect([...again.changes.keys()]).toEqual([]);
  const changed = [...plan.changes.keys()].filter((name) => name !== "vercel.json");
  return {
    dir,
    changed,
    byHand: plan.byHand.join("\n"),
    advice: plan.advice.join("\n"),
    file: (name) => read(dir, name),
  };
}

const adopt = (files, options?) => route(folder({ ".git": "", ...files }), options);
const order = (notation, text) => notation.redirects(text).map(({ from }) => from);
const wrangler = (config) => ({ "wrangler.json": JSON.stringify(config, null, 2) });

describe("the host", () => {
  test.each([
    [{}, []],
    [{ "netlify.toml": "" }, ["netlify.toml"]],
    [{ "netlify.toml": "", [REDIRECTS]: CATCH_ALL }, [REDIRECTS]],
    [{ "netlify.toml": 'redirects = [{ from = "/*", to = "/index.html" }]' }, [REDIRECTS]],
    [{ "netlify.toml": '[build]\ncommand = "vite build && cp _redirects dist"', _redirects: "" }, ["_redirects"]],
    [{ "netlify.toml": "", _redirects: CATCH_ALL }, ["netlify.toml"]],
    [{ "package.json": '{ "devDependencies": { "netlify-cli": "27" } }' }, [REDIRECTS]],
    [{ [REDIRECTS]: "/api/* https://api.example/:splat 200\n" }, [REDIRECTS]],
    [
      { "vite.config.ts": "export default { publicDir: 'static' }", "static/_redirects": "/a /b 301!" },
      ["static/_redirects"],
    ],
    [{ "wrangler.toml": 'pages_build_output_dir = "dist"', [REDIRECTS]: CATCH_ALL }, [FUNCTION, ROUTES]],
    [{ "functions/api/a.ts": "export async function onRequestGet() {}", [REDIRECTS]: CATCH_ALL }, [FUNCTION, ROUTES]],
    [{ ".github/workflows/deploy.yml": "command: pages deploy dist" }, [FUNCTION, ROUTES]],
    [wrangler({ assets: SPA_ASSETS }), ["blog-worker.js", "wrangler.json"]],
    [{ "wrangler.toml": 'main = "api.js"', "functions/index.js": "exports.a = https.onRequest(app)" }, []],
  ])("of %j gets %j", (files, names) => {
    const { changed, byHand, advice, file } = adopt(files);
    expect({ changed, byHand }).toEqual({ changed: names, byHand: "" });
    expect(advice).not.toContain("both read");
    const added = names.map((name) => file(name).split("\n").length - (files[name] ?? "").split("\n").length);
    expect(added.reduce((sum, lines) => sum + lines, 0)).toBeLessThanOrEqual(35);
  });

  test.each([
    ["apps/web", [REDIRECTS]],
    ["apps/web-admin", []],
  ])("is found from a monorepo's netlify.toml, for %s", (app, names) => {
    const root = folder({
      ".git": "",
      "netlify.toml": '[build]\npublish = "apps/web/dist"',
      [`${app}/index.html`]: "",
    });
    expect(route(join(root, app)).changed).toEqual(names);
  });

  test("is taken for Netlify from a bare _redirects, which --host cloudflare undoes", () => {
    const { dir, advice, file } = adopt({ [REDIRECTS]: CATCH_ALL });
    expect(advice).toMatch(/both read this file.*--host cloudflare/);
    expect(order(REDIRECTS_FILE, file(REDIRECTS))).toEqual([...PATHS, "/*"]);
    expect(route(dir, { host: "cloudflare" }).changed).toEqual([REDIRECTS, FUNCTION, ROUTES]);
    expect(file(REDIRECTS)).toBe(CATCH_ALL);
  });

  test("must be named where there are two, and only once", () => {
    const { dir, changed, byHand } = adopt({ "netlify.toml": "", ...wrangler({ assets: SPA_ASSETS }) });
    expect([changed, byHand]).toEqual([[], expect.stringContaining("--host netlify or --host cloudflare")]);
    expect(route(dir, { host: "netlify" }).changed).toEqual(["netlify.toml"]);
    expect(route(dir).byHand).toBe("");
  });

  test("can be Vercel in spite of a file that is left over", () => {
    expect(adopt({ "netlify.toml": "" }, { host: "vercel" }).changed).toEqual([]);
    expect(parseHost(" Cloudflare-Pages")).toBe("cloudflare");
    expect(() => parseHost("render")).toThrow("Give netlify, cloudflare or vercel");
  });

  test("gets the paths that vercel.json forwards, and a word on those that it cannot", () => {
    const rewrites = [
      { source: "/blog:rest(/.*)?", destination: `${ZONE}/blog:rest` },
      { source: "/_next/:rest(.*)", destination: `${ZONE}/_next/:rest` },
      { source: "/pricing/:path*", destination: `${ZONE}/pricing/:path*` },
      { source: "/llms.txt", destination: `${ZONE}/blog/llms.txt` },
    ];
    const { file, advice } = adopt({ "netlify.toml": "", "vercel.json": JSON.stringify({ rewrites }) });
    expect(order(NETLIFY_TOML, file("netlify.toml"))).toEqual([...PATHS, "/pricing", "/pricing/*"]);
    expect(advice).toMatch(/^vercel.json:1: this rule has a condition or changes the path/);
  });
});

describe("Netlify", () => {
  test("_redirects keeps its BOM, CRLF and comments, and narrower rules stay ahead", () => {
    const own = ["\uFEFF# Ours", "/blog/old   /blog/new  301", "", "# The app", "/*   /index.html  200"];
    const { dir, file } = adopt({ [REDIRECTS]: own.join("\r\n") });
    expect(file(REDIRECTS).split("\r\n")).toEqual([
      ...own.slice(0, 3),
      expect.stringMatching(/^# Blogzone/),
      `/blog  ${ZONE}/blog  200`,
      `/blog/*  ${ZONE}/blog/:splat  200`,
      `/_next/*  ${ZONE}/_next/:splat  200`,
      expect.stringMatching(/^# End/),
      ...own.slice(2),
    ]);
    route(dir, { host: "vercel" });
    expect(file(REDIRECTS)).toBe(own.join("\r\n"));
  });

  test.each([
    [REDIRECTS, `\uFEFF${CATCH_ALL}`, ["/*"]],
    [REDIRECTS, "/a /b 301\n", []],
    ["netlify.toml", `\uFEFF${TOML_CATCH_ALL}`.replaceAll("\n", "\r\n"), ["/*"]],
    [
      "netlify.toml",
      `[build]\ncommand = """\n[[redirects]]\n# build"""\n${TOML_CATCH_ALL}[[headers]]\nfor = "/*"`,
      ["/*"],
    ],
    ["netlify.toml", `  # The app\n  ${TOML_CATCH_ALL.replaceAll('"', "'")}`, ["/*"]],
    ["netlify.toml", '[build]\npublish = "dist" # here\n', []],
  ])("%s with %j gets the rules before %j, and can lose them again", (name, text, after) => {
    const { dir, file, byHand } = adopt({ [name]: text }, { host: "netlify" });
    const rules = order(name === REDIRECTS ? REDIRECTS_FILE : NETLIFY_TOML, file(name));
    expect([byHand, rules.slice(rules.indexOf("/blog"))]).toEqual(["", [...PATHS, ...after]]);
    expect(file(name).lastIndexOf("\uFEFF")).toBe(text.lastIndexOf("\uFEFF"));
    route(dir, { host: "vercel" });
    expect(file(name)).toBe(text);
  });

  test("the rules get ahead of a catch-all that is added later, in either file", () => {
    const { dir, file } = adopt({ "netlify.toml": "", "public/a.txt": "" });
    writeFileSync(join(dir, "netlify.toml"), TOML_CATCH_ALL + file("netlify.toml"));
    expect(order(NETLIFY_TOML, route(dir).file("netlify.toml"))).toEqual([...PATHS, "/*"]);
    writeFileSync(join(dir, REDIRECTS), CATCH_ALL);
    expect(order(REDIRECTS_FILE, route(dir).file(REDIRECTS))).toEqual([...PATHS, "/*"]);
    expect(file("netlify.toml")).toBe(TOML_CATCH_ALL);
  });

  test("a formatter's layout of the rules is kept", () => {
    const { dir, file } = adopt({ "netlify.toml": "" });
    writeFileSync(join(dir, "netlify.toml"), file("netlify.toml").replace(/^ +/gm, "").replaceAll("[[", "\n[["));
    expect(route(dir).changed).toEqual([]);
  });

  test.each([
    [(text) => text.replace("# End", "/mine /there 301\n# End"), /_redirects:5: this line .* would be lost/],
    [(text) => text.replace(/# End.*/, ""), /_redirects:1: the line "# End .* is missing/],
  ])("a block that was edited is left as it is: case %#", (edit, message) => {
    const { dir, file } = adopt({ [REDIRECTS]: CATCH_ALL });
    writeFileSync(join(dir, REDIRECTS), edit(file(REDIRECTS)));
    expect(route(dir, { basePath: "/news" })).toMatchObject({ changed: [], byHand: expect.stringMatching(message) });
  });

  test.each([
    [
      { "netlify.toml": "[build]\npublish = dist" },
      "byHand",
      /netlify.toml:2: it is not valid TOML[\s\S]*from = "\/blog"/,
    ],
    [{ [REDIRECTS]: Buffer.from(`\uFEFF${CATCH_ALL}`, "utf16le") }, "byHand", /UTF-8[\s\S]*\/blog\/:splat {2}200/],
    [{ "netlify.toml": "[build]\ncommand = \"echo '/* / 200' > dist/_redirects\"" }, "byHand", /build seems to write/],
    [{ [REDIRECTS]: "/blog/* https://old.example/:splat 301!" }, "advice", /from \/blog\/\* to .* does not act/],
    [{ [REDIRECTS]: "", "netlify.toml": '[[redirects]]\nfrom = "/blog/a"\nto = "/b"' }, "advice", /toml: .* \/blog\/a/],
    [{ [REDIRECTS]: "", "netlify.toml": "[" }, "advice", /not valid TOML .* not looked at/],
    [{ "netlify.toml": '[[edge_functions]]\npath = "/*"\nfunction = "csp"' }, "advice", /edge function for \/\*/],
  ])("reports case %#", (files, list, message) => {
    expect(adopt(files)[list]).toMatch(message);
  });
});

describe("Cloudflare", () => {
  const valueIn = (name, text) => JSON.parse(JSON.stringify(formatOf(name).read(text)));

  test.each([
    ["wrangler.jsonc", '\uFEFF{\r\n\t// ours\r\n\t"assets": {\r\n\t\t"directory": "dist", // built\r\n\t},\r\n}'],
    ["wrangler.json", '{"assets":{"directory":"dist","run_worker_first":false}}'],
    ["wrangler.toml", '\uFEFF# ours\r\n[assets]\r\n  directory = "dist" # built\r\n\r\n[vars]\r\nA = "1"'],
    ["wrangler.toml", 'name = "a" # ours\nassets = { directory = "dist" } # built\n[vars]\n'],
    ["wrangler.toml", "assets.directory = 'dist' # built"],
    ["wrangler.toml", "[assets] # empty\n[vars]"],
  ])("%s of %j gets a Worker, and keeps the rest", (name, text) => {
    const { file, byHand } = adopt({ [name]: text });
    const before = valueIn(name, text);
    const assets = { ...before.assets, binding: "ASSETS", run_worker_first: PATHS };
    expect([byHand, valueIn(name, file(name))]).toEqual(["", { ...before, main: "blog-worker.js", assets }]);
    const kept = (source) => [source.match(/(\/\/|#) \w+|^\uFEFF/g), /(?<!\r)\n/.test(source.trim())];
    expect(kept(file(name))[0]).toEqual(kept(text)[0]);
    if (text.includes("\r")) expect(kept(file(name))[1]).toBe(false);
  });

  test.each([
    [{ ...SPA_ASSETS, run_worker_first: ["/api/*"] }, ["/api/*", ...PATHS]],
    [{ ...SPA_ASSETS, run_worker_first: ["/*", "!/assets/*"] }, ["/*", "!/assets/*"]],
    [{ ...SPA_ASSETS, run_worker_first: true }, true],
    [{ directory: "dist" }, PATHS],
  ])("a Worker of the app's own with %j is wrapped", (assets, first) => {
    const { file, byHand } = adopt({
      ...OWN_WORKER,
      ...wrangler({ main: "./src/worker.ts", assets: { ...assets, binding: "FILES" } }),
    });
    expect([byHand, JSON.parse(file("wrangler.json"))]).toEqual([
      "",
      { main: "blog-worker.js", assets: { ...assets, binding: "FILES", run_worker_first: first } },
    ]);
    expect(file("blog-worker.js")).toMatch(/^import app from ".\/src\/worker.ts"[\s\S]*app\.fetch/);
  });

  const withFirst = (first) => wrangler({ assets: { ...SPA_ASSETS, run_worker_first: first } });

  test.each([
    [{ ...OWN_WORKER, ...wrangler({ main: "src/worker.ts", assets: SPA_ASSETS }) }, /json:3: .*List those of src/],
    [
      { "a.js": "export default class extends WorkerEntrypoint {}", ...wrangler({ main: "a.js", assets: {} }) },
      /can be wrapped/,
    ],
    [
      { "blog-worker.js": 'import app from "./api.ts";', ...wrangler({ main: "blog-worker.js", assets: SPA_ASSETS }) },
      /List those of api.ts/,
    ],
    [withFirst(["/*", "!/blog/*"]), /excludes \/blog\/\*/],
    [withFirst(["/blog/feed"]), /\/blog\/feed would overlap/],
    [withFirst("yes"), /assets.run_worker_first is not as Wrangler expects/],
    [{ "wrangler.toml": '[site]\nbucket = "dist"' }, /no "assets"/],
    [{ "wrangler.jsonc": "{\n,}" }, /wrangler.jsonc:2: it is not valid JSON/],
    [{ "blog-worker.js": "// mine", ...wrangler({ assets: {} }) }, /blog-worker.js: it has no constant ZONE/],
    [{ "package.json": '{ "scripts": { "deploy": "wrangler deploy --assets dist" } }' }, /Give it a wrangler.jsonc/],
  ])("changes nothing, and says why: case %#", (files, message) => {
    expect(adopt(files)).toMatchObject({ changed: [], byHand: expect.stringMatching(message) });
  });

  const HANDLER = "export const onRequest = () => {}";

  test.each([
    [
      wrangler({ assets: {}, env: { staging: { assets: {} }, other: {} } }),
      "byHand",
      /^[^\n]*environment staging[^\n]*$/,
    ],
    [{ "package.json": '"@cloudflare/vite-plugin"', ...wrangler({ assets: {} }) }, "advice", /dist\/client/],
    [{ "public/_worker.js": "" }, "byHand", /Pages ignores functions/],
    [{ "functions/[slug].ts": HANDLER }, "byHand", /\[slug\].ts: this function takes/],
    [{ "functions/blog/feed.js": HANDLER }, "byHand", /feed.js: this function takes/],
    [{ "functions/_middleware.js": HANDLER }, "advice", /_middleware.js: it runs on the blog too/],
    [{ "public/_routes.json": '{ "include": ["/*"], "exclude": ["/_next/*"] }' }, "byHand", /excludes \/_next/],
    [{ [REDIRECTS]: "/blog/a /blog/b 301" }, "advice", /from \/blog\/a to \/blog\/b no longer runs/],
  ])("reports case %#", (files, list, message) => {
    expect(adopt(files, { host: "cloudflare" })[list]).toMatch(message);
  });

  test.each([
    [[], PATHS],
    [
      ["api/hello.js", "api/users/[id].js", "index.js"],
      ["/api/hello", "/api/users", "/api/users/*", "/", ...PATHS],
    ],
    [
      ["api/_middleware.js", "api/hello.js"],
      ["/api", "/api/*", ...PATHS],
    ],
    [["_middleware.js", "api/hello.js"], ["/*"]],
  ])("Pages with the functions %j gets a _routes.json for %j", (names, include) => {
    const files = Object.fromEntries(names.map((name) => [`functions/${name}`, HANDLER]));
    expect(JSON.parse(adopt(files, { host: "cloudflare" }).file(ROUTES))).toEqual({ version: 1, include, exclude: [] });
  });

  test("the script's own edits and quotes outlive a change", () => {
    const { dir, file } = adopt({}, { host: "cloudflare" });
    const edited = `${file(FUNCTION).replaceAll('"', "'").replaceAll(";\n", "\n")}// mine\n`;
    writeFileSync(join(dir, FUNCTION), edited);
    route(dir, { basePath: "/news" });
    expect(file(FUNCTION)).toBe(edited.replaceAll("'/blog", "'/news"));
  });
});

test.each([
  { "netlify.toml": TOML_CATCH_ALL },
  { [REDIRECTS]: CATCH_ALL },
  { "public/_routes.json": '{ "version": 1, "include": ["/api/*"], "exclude": [] }' },
  { "wrangler.toml": '[assets]\nrun_worker_first = [\n  "/api/*", # ours\n]\n' },
])("with %j, a blog that has moved is as if it had begun there", (files) => {
  const { dir } = adopt(files);
  route(dir, { basePath: "/company/news" });
  expect(contents(dir)).toEqual(contents(adopt(files, { basePath: "/company/news" }).dir));
});
