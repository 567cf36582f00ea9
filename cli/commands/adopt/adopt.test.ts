import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { applyPatch, parsePatch } from "diff";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { readLayout } from "../../local/layout";
import { readRouting } from "../../routing/rules";
import { readZone } from "../../routing/zone-rules";
import { blogzone, contents, folder, read, repository } from "../../test/harness";
import { denylistFor } from "./service-worker";
import { withoutPlugin } from "./vite-plugin";

// Packing takes seconds. The journeys install what it makes.
vi.mock("../pack", () => ({ packSelf: () => Buffer.from("the package") }));

vi.setConfig({ testTimeout: 60_000 });

const DENIED = String.raw`/^\/blog(?:[/?]|$)/, /^\/_next\//, /^\/robots\.txt/`;
const ZONE_RULES = [
  '{ "source": "/blog:rest(/.*)?", "destination": "https://blog-zone.example/blog:rest" }',
  '{ "source": "/_next/:rest(.*)", "destination": "https://blog-zone.example/_next/:rest" }',
];
const CATCH_ALL = '{ "source": "/(.*)", "destination": "/index.html" }';

const viteConfig = (options, before = "") => `import { VitePWA } from 'vite-plugin-pwa'
${before}
export default defineConfig({
  plugins: [
    VitePWA(${options}),
  ],
})
`;

const SPA = {
  ".git": "",
  "package.json": '{\n  "scripts": {\n    "build": "vite build"\n  },\n  "devDependencies": { "vite": "8" }\n}\n',
  "vercel.json": `{\n  "rewrites": [\n    ${CATCH_ALL}\n  ]\n}\n`,
  "vite.config.ts": viteConfig("{ registerType: 'autoUpdate' }"),
};

const spa = (files = {}) =>
  folder(Object.fromEntries(Object.entries({ ...SPA, ...files }).filter(([, text]) => text !== null)));

/** Adopts twice, and expects the second time to change nothing. The zone is there already unless `withZone`. */
async function adopt(files, withZone = false) {
  const dir = spa({ ...(!withZone && { "blog/blogzone.mjs": "" }), ...files });
  const result = await blogzone(dir, "adopt", ".");
  const after = contents(dir);
  expect(await blogzone(dir, "adopt", ".")).toEqual({
    code: result.code,
    output: expect.stringContaining("Nothing to change."),
  });
  expect(contents(dir)).toEqual(after);
  // The plugin has tests of its own.
  return { ...result, dir, file: (name) => withoutPlugin(read(dir, name)) };
}

describe("the zone", () => {
  test("is a few files and the package, and finds the SPA", async () => {
    const { code, output, dir, file } = await adopt({}, true);
    expect(code).toBe(0);
    expect(output).toContain("To run your SPA with the blog: npm start");
    expect(JSON.parse(file("package.json")).scripts.start).toBe("node blog/blogzone.mjs start");
    expect(readLayout(dir)).toMatchObject({
      vercelJson: join(dir, "vercel.json"),
      spa: { dir, output: join(dir, "dist"), build: "npm run build" },
    });
    const added = Object.entries(contents(dir)).filter(
      ([name]) => !name.endsWith("package-lock.json") && !(name in SPA) && !name.endsWith(".tgz"),
    );
    expect(added.length).toBeLessThanOrEqual(15);
    expect(added.flatMap(([, text]) => text.trimEnd().split("\n")).length).toBeLessThanOrEqual(300);
    const { blogzone: tarball } = JSON.parse(file("blog/package.json")).dependencies;
    expect(contents(join(dir, "blog"))).toHaveProperty([tarball.replace("file:", "")]);

    await blogzone(join(dir, "blog"), "link", "zone.example");
    await blogzone(dir, "adopt", ".");
    expect(file("vercel.json").match(/https:\/\/[^/]+/g)).toEqual(Array(2).fill("https://zone.example"));
  });

  test.each(["pnpm", "yarn"])(
    "runs the SPA with %s, from its own outDir, and keeps its start script",
    async (manager) => {
      const { output, dir, file } = await adopt(
        {
          [manager === "pnpm" ? "pnpm-lock.yaml" : "yarn.lock"]: "",
          "package.json": '{ "scripts": { "start": "vite", "build": "vite build" } }',
          "vite.config.ts": "export default { test: { root: 'x' }, build: { outDir: 'build' } }",
        },
        true,
      );
      expect(output).toContain(`${manager} run start:blog`);
      expect(JSON.parse(file("package.json")).scripts.start).toBe("vite");
      expect(readLayout(dir).spa).toMatchObject({
        output: join(dir, "build"),
        install: `${manager} install`,
      });
    },
  );

  test("has git ignore its secrets and keep its package, in the app's own list", async () => {
    const { file, dir } = await adopt({ ".gitignore": "*.tgz" }, true);
    expect(file(".gitignore")).toMatch(/^\*\.tgz\n.*^\/blog\/\.env\n.*^!\/blog\/blogzone-\*\.tgz\n$/ms);
    expect(Object.keys(contents(dir))).not.toContain("blog/.gitignore");
  });

  test("--dry-run writes nothing, and its diff is what adopt then does", async () => {
    const dir = spa();
    const before = contents(dir);
    const { output } = await blogzone(dir, "adopt", "--dry-run", ".");
    expect(contents(dir)).toEqual(before);
    await blogzone(dir, "adopt", ".");
    const patches = parsePatch(output.split("\nWould change:")[0]);
    const names = patches.map((patch) => patch.newFileName.slice(2));
    expect(names).toEqual(["vercel.json", "public/robots.txt", "vite.config.ts", "public/sw-blog.js", "package.json"]);
    expect(patches.map((patch, n) => applyPatch(before[names[n]] ?? "", patch))).toEqual(
      names.map((name) => read(dir, name)),
    );
  });

  test.each([
    [{ "package.json": null }, /no package.json/],
    [{ "package.json": "{\n,}" }, /package.json:2: it is not valid JSON/],
    [{ "package.json": "{}", "vite.config.ts": null }, /Vite SPA/],
    [{ "blog/notes.txt": "mine" }, /holds something else/],
    [{ "blog/next.config.ts": "", "scripts/blogzone.mjs": "" }, /a Blogzone site already/],
    [{ "blogzone/blogzone.json": "{}" }, /run: blogzone upgrade/],
    [{ "blog/blogzone.mjs": "", "blog/package.json": '"file:blogzone-0.0.1.tgz"' }, /run: blogzone upgrade/],
  ])("refuses %j, and writes nothing", async (files, message) => {
    const dir = spa(files);
    const before = contents(dir);
    expect(await blogzone(dir, "adopt", ".")).toEqual({ code: 1, output: expect.stringMatching(message) });
    expect(contents(dir)).toEqual(before);
  });
});

describe("vercel.json", () => {
  test("keeps a BOM, CRLF, tabs and comments", async () => {
    const lines = (...rules) => [
      "\uFEFF{",
      '\t"rewrites": [ // in order',
      ...rules,
      "\t\t// the app",
      `\t\t${CATCH_ALL},`,
      "\t]",
      "}",
    ];
    const { file } = await adopt({ "vercel.json": lines().join("\r\n") });
    const uncached =
      '{ "source": "/blog:rest(/.*)?", "headers": [{ "key": "x-vercel-enable-rewrite-caching", "value": "0" }] }';
    const withRules = lines(...ZONE_RULES.map((rule) => `\t\t${rule},`)).join("\r\n");
    expect(file("vercel.json")).toBe(
      withRules.replace("\t]\r\n}", `\t],\r\n\t"headers": [\r\n\t\t${uncached}\r\n\t]\r\n}`),
    );
  });

  test.each([
    ["no file", null],
    ["an empty file", "\n"],
    ["an empty object", "{}"],
    ["no rewrites", '{\n  "cleanUrls": true\n}'],
    ["one line", `{"rewrites":[${CATCH_ALL}]}`],
    ["a list on one line", `{\n  "rewrites": [${CATCH_ALL}]\n}`],
    [
      "a catch-all to another host",
      '{ "rewrites": [{ "source": "/:path*", "destination": "https://app.example/:path*" }] }',
    ],
    ["simple legacy routes", '{ "routes": [{ "handle": "filesystem" }, { "src": "/.*", "dest": "/index.html" }] }'],
  ])("with %s, forwards the blog and imposes no other rule", async (_, text) => {
    const { code, dir, file } = await adopt({ "vercel.json": text });
    expect(code).toBe(0);
    const { rewrites, zoneOrigin } = readRouting(join(dir, "vercel.json"));
    expect(zoneOrigin).toBe("https://blog-zone.example");
    expect(rewrites.filter(({ origin }) => origin === zoneOrigin)).toHaveLength(2);
    expect(rewrites.some(({ pattern }) => pattern.test("/about"))).toBe(!text?.trim() || text.includes("dest"));
    expect(file("vercel.json")).not.toMatch(/dashboard|Content-Security-Policy|installCommand/);
  });

  test("adds legacy routes to legacy routes", async () => {
    const own = [{ src: "/api/(.*)", dest: "/api/index.js" }, { handle: "filesystem" }, { src: "/(.*)", dest: "/" }];
    const { file, output } = await adopt({ "vercel.json": JSON.stringify({ routes: own }, null, 2) });
    const [uncached, ...routes] = JSON.parse(file("vercel.json")).routes;
    expect(uncached).toEqual({
      src: routes[0].src,
      headers: { "x-vercel-enable-rewrite-caching": "0" },
      continue: true,
    });
    expect(routes.slice(2)).toEqual(own);
    expect("/blog/a/".replace(new RegExp(routes[0].src), routes[0].dest)).toBe("https://blog-zone.example/blog/a/");
    expect(output).toContain('vercel.json:2: Vercel runs legacy "routes"');
  });

  test.each([
    ['"trailingSlash": true', 1, /:2: "trailingSlash": true loops/],
    ['"redirects": [{ "source": "/blog/:a*", "destination": "https://old.example/:a*" }]', 1, /:2: this redirect/],
    [
      '"headers": [{ "source": "/(.*)", "headers": [{ "key": "Cache-Control", "value": "no-store" }] }]',
      1,
      /:2: .* own Cache-Control/,
    ],
    [
      '"rewrites": [{ "source": "/blog/:a*", "destination": "https://old.example/:a*" }]',
      0,
      /:2: .*old.example. Remove it/,
    ],
  ])("reports %s", async (rule, code, message) => {
    const result = await adopt({ "vercel.json": `{\n  ${rule}\n}` });
    expect(result).toMatchObject({ code, output: expect.stringMatching(message) });
    expect(readZone(result.file("vercel.json")).origin).toBe("https://blog-zone.example");
  });

  test.each([
    ['{\n"rewrites": [', /vercel.json:2: it is not valid JSON/],
    ['{ "rewrites": {} }', /is not an array/],
    ['{ "rewrites": [], "rewrites": [] }', /twice/],
    [Buffer.from("\uFEFF{}", "utf16le"), /not saved as UTF-8/],
  ])("says what to add where it cannot edit: case %#", async (text, message) => {
    const { code, output, dir } = await adopt({ "vercel.json": text }, true);
    expect(code).toBe(1);
    expect(output).toMatch(message);
    expect(output).toContain(ZONE_RULES[0]);
    expect(contents(dir)["vercel.json"]).toBe(Buffer.from(text).toString("latin1"));
  });
});

describe("the service worker", () => {
  /** Runs a config, and returns the options that it gives VitePWA. */
  function optionsOf(source) {
    const code = source
      .replace(/^import .*/gm, "")
      .replace("export default", "")
      .replace(/ satisfies \w+/, "");
    let options: unknown;
    const plugin = (given) => {
      options = given;
    };
    const defineConfig = (config) => typeof config === "function" && config({});
    new Function("VitePWA", "pwa", "defineConfig", code)(plugin, plugin, defineConfig);
    return options;
  }

  test("the denylist covers every rule that goes to the zone, and not /blogroll", () => {
    const examples = denylistFor("/blog").flatMap((entry) => entry.examples.map((example) => example.split("?")[0]));
    for (const rule of readZone(read(repository, "vercel.json")).rules) expect(examples.some(rule.matches)).toBe(true);
    for (const { pattern, examples } of denylistFor("/blog"))
      expect([...examples, "/blogroll"].filter((path) => pattern.test(path))).toEqual(examples);
  });

  test.each([
    ["no options", viteConfig("")],
    ["empty options", viteConfig("{}")],
    ["a workbox block", viteConfig("{ workbox: { globPatterns: ['**/*.js'] /* all */ } }")],
    [
      "a denylist and scripts",
      viteConfig("{ workbox: { navigateFallbackDenylist: [/^\\/api/], importScripts: ['push.js'] } }"),
    ],
    ["a denylist that misses a query", viteConfig("{ workbox: { navigateFallbackDenylist: [/^\\/blog(\\/|$)/] } }")],
    [
      "options in constants",
      viteConfig(
        "options",
        "const navigateFallbackDenylist = []\nconst options = { workbox: { navigateFallbackDenylist } } satisfies Options",
      ),
    ],
    ["a spread", viteConfig("{ ...base, manifest: false }", "const base = { 'workbox': {} }")],
    [
      "a function and an alias",
      'import { VitePWA as pwa } from "vite-plugin-pwa";\nexport default defineConfig(({ mode }) => { return { plugins: [mode !== "test" && pwa({})] }; });',
    ],
  ])("a config with %s", async (_, source) => {
    const { code, file } = await adopt({ "vite.config.ts": source });
    const { navigateFallbackDenylist, importScripts } = optionsOf(file("vite.config.ts")).workbox;
    const paths = ["/blog", "/blog?x=1", "/blog/a", "/_next/a.js", "/robots.txt", "/blogroll"];
    expect(paths.filter((path) => !navigateFallbackDenylist.some((pattern) => pattern.test(path)))).toEqual([
      "/blogroll",
    ]);
    expect(optionsOf(file("vite.config.ts"))).toMatchObject({
      workbox: { importScripts: [...(optionsOf(source)?.workbox?.importScripts ?? []), "sw-blog.js"] },
    });
    expect(file(`public/${importScripts.at(-1)}`)).toBe(read(repository, "spa/public/sw-blog.js"));
    expect(code).toBe(0);
  });

  test("keeps a JavaScript config's BOM, CRLF, tabs, quotes and comments", async () => {
    const config = (...lines) =>
      ['\uFEFFconst { VitePWA } = require("vite-plugin-pwa");', "module.exports = VitePWA({", ...lines, "});", ""].join(
        "\r\n",
      );
    const { file } = await adopt({ "vite.config.ts": null, "vite.config.js": config("\tmanifest: false // ours, é") });
    expect(file("vite.config.js")).toBe(
      config(
        "\tmanifest: false, // ours, é",
        "\tworkbox: {",
        `\t\tnavigateFallbackDenylist: [${DENIED}],`,
        '\t\timportScripts: ["sw-blog.js"],',
        "\t}",
      ),
    );
  });

  test("with injectManifest, edits the worker and not the config", async () => {
    const config = viteConfig("{ strategies: 'injectManifest', srcDir: 'src', filename: 'sw.ts' }");
    const worker =
      "let allowlist: RegExp[] | undefined\nregisterRoute(new NavigationRoute(shell, {\n  allowlist,\n}))\n";
    const { file, output } = await adopt({ "vite.config.ts": config, "src/sw.ts": worker });
    expect(output).toContain('src/sw.ts: for posts to open offline, put importScripts("sw-blog.js")');
    expect(file("vite.config.ts")).toBe(config);
    expect(file("src/sw.ts")).toBe(worker.replace("allowlist,\n", `allowlist,\n  denylist: [${DENIED}],\n`));
  });

  test.each(["registerRoute(new NavigationRoute(shell))", "precacheAndRoute(self.__WB_MANIFEST)"])(
    "a worker of the app's own that imports our script is given it: %s",
    async (routes) => {
      const worker = `importScripts('sw-blog.js')\n${routes}\n`;
      const { file } = await adopt({ "vite.config.ts": "export default {}", "src/sw.ts": worker });
      expect(file("public/sw-blog.js")).toBe(read(repository, "spa/public/sw-blog.js"));
    },
  );

  test("with no PWA plugin, leaves the config alone", async () => {
    const { code, dir } = await adopt({ "vite.config.ts": "export default {}" });
    expect(code).toBe(0);
    expect(Object.entries(contents(dir)).filter(([name]) => /vite|sw-blog/.test(name))).toEqual([
      ["vite.config.ts", "export default {}"],
    ]);
  });

  test.each([
    ["vite.config.ts", viteConfig("imported"), /vite.config.ts:5: VitePWA's argument is not written out/],
    ["vite.config.ts", viteConfig("{ workbox: {}, ...imported }"), /:5: a spread/],
    [
      "vite.config.ts",
      viteConfig("{ workbox: { navigateFallbackDenylist: list() } }"),
      /:5: navigateFallbackDenylist is not/,
    ],
    ["vite.config.ts", viteConfig("{ a: }"), /:5: it could not be parsed/],
    [
      "public/sw.js",
      "onfetch = (event) => {\n  if (event.request.mode === 'navigate') shell(event)\n}",
      /sw.js:2: this worker/,
    ],
  ])("says what to add where it cannot edit: case %#", async (name, source, message) => {
    const { code, output, file } = await adopt({ [name]: source });
    expect(code).toBe(1);
    expect(output).toMatch(message);
    expect(output).toContain(DENIED);
    expect(file(name)).toBe(source);
  });
});

test("reports routes and router links to /blog by file and line, and nothing else", async () => {
  const lines = [
    ['<Route path="/blog" element={<Blog />} />', "route"],
    ['<Route path="blog/:slug" />', "route"],
    ['createBrowserRouter([{ path: "/blog/*" }])', "route"],
    ['<Link to="/blog">Blog</Link>', "router link"],
    // biome-ignore lint/suspicious/noTemplateCurlyInString: it is source code
    ["<NavLink to={`/blog/${slug}`} />", "router link"],
    ["const BLOG = '/blog'; <Link to={{ pathname: BLOG }} />", "router link"],
    ['navigate("/blog?s=" + words)', "router navigation"],
    ['<Link to="/blogroll" />'],
    ['<Link to="/blog" reloadDocument />'],
    ['<a href="/blog" />'],
    ['fetch("/blog/api/posts") // <Link to="/blog">'],
  ];
  const { code, output } = await adopt({
    "src/App.tsx": lines.map(([line]) => `${line};`).join("\r\n"),
    "node_modules/a/index.jsx": '<Link to="/blog" />',
  });
  expect(output.match(/\S+:\d+: a (route\b|router \w+)/g)).toEqual(
    lines.flatMap(([, kind], index) => (kind ? [`src/App.tsx:${index + 1}: a ${kind}`] : [])),
  );
  expect(code).toBe(0);
});

describe("the SPA's own tools leave the zone alone", () => {
  test.each([
    ["tsconfig.json", '{ "compilerOptions": {} }', '{ "compilerOptions": {}, "exclude": ["node_modules", "blog"] }'],
    [
      "tsconfig.json",
      '{ "include": ["**/*.ts"], "exclude": ["a"] }',
      '{ "include": ["**/*.ts"], "exclude": ["a", "blog"] }',
    ],
    ["tsconfig.json", '{ "files": [], /* a */ }', '{ "files": [], /* a */ }'],
    ["tsconfig.app.json", '{ "include": ["src"] }', '{ "include": ["src"] }'],
    [
      "eslint.config.js",
      "export default defineConfig([\n  globalIgnores(['dist']),\n])",
      "export default defineConfig([\n  { ignores: ['blog/**', 'public/sw-blog.js'] },\n  globalIgnores(['dist']),\n])",
    ],
    [
      "eslint.config.mjs",
      "export default tseslint.config(a, b)",
      'export default tseslint.config({ ignores: ["blog/**", "public/sw-blog.js"] }, a, b)',
    ],
    [
      "eslint.config.cjs",
      "const all = [a]; module.exports = all",
      'const all = [{ ignores: ["blog/**", "public/sw-blog.js"] }, a]; module.exports = all',
    ],
  ])("%s: %s", async (name, before, after) => {
    expect((await adopt({ [name]: before })).file(name)).toBe(after);
  });

  test("ESLint 8 and Prettier", async () => {
    const { file } = await adopt({
      "package.json": '{ "devDependencies": { "prettier": "3", "oxlint": "1" } }',
      ".eslintrc.cjs": "",
      ".prettierignore": "dist\r\ncoverage",
    });
    expect([file(".eslintignore"), file(".prettierignore")]).toEqual([
      "/blog\n/public/sw-blog.js\n",
      "dist\r\ncoverage\r\n/blog\r\n/public/sw-blog.js\r\n",
    ]);
  });
});

test.each([
  ["if (event.request.mode === 'navigate') {\n    return\n  }", 0],
  ["if (isOff || event.request.mode == `navigate`) return", 0],
  ["if (event.request.mode !== 'navigate') return", 1],
  ["if (isOff && event.request.mode === 'navigate') return", 1],
  ["if (event.request.mode === 'navigate') return event.respondWith(shell())", 1],
])("a worker that begins %j gives exit code %i, and is not edited", async (opening, code) => {
  const worker = `onfetch = (event) => {\n  ${opening}\n  event.respondWith(mocked(event))\n}`;
  const result = await adopt({ "public/mockServiceWorker.js": worker });
  expect([result.code, result.file("public/mockServiceWorker.js")]).toEqual([code, worker]);
});

test.each([
  [["bun.lockb", "package-lock.json"], ["npm"], "npm"],
  [["bun.lockb", "package-lock.json"], ["npm", "bun"], "bun"],
  [["bun.lock"], ["npm"], "bun"],
])("with the lockfiles %j and %j installed, it uses %s", async (locks, installed, manager) => {
  const empty = (names) => Object.fromEntries(names.map((name) => [name, ""]));
  vi.stubEnv("PATH", folder(empty(installed)));
  onTestFinished(() => vi.unstubAllEnvs());
  const { dir } = await adopt(empty(locks), true);
  expect(readLayout(dir).spa.install).toBe(`${manager} install`);
});

test.each([{}, { "package.json": '{ "devDependencies": { "vite": "8" } }' }])(
  "at a monorepo's root with %j, it names the apps and writes nothing",
  async (root) => {
    const made = (place, ...names) =>
      ["package.json", "vite.config.ts", ...names].map((name) => [`${place}/${name}`, "{}"]);
    const packages = [
      made("apps/my web", "index.html"),
      made("admin", "index.html"),
      made("packages/ui"),
      made("node_modules/a", "index.html"),
    ];
    const dir = folder({ ...root, ...Object.fromEntries(packages.flat()) });
    const before = contents(dir);
    const { code, output } = await blogzone(dir, "adopt", ".");
    expect([code, output.match(/(?<=^ {2}blogzone adopt ).*/gm)]).toEqual([
      1,
      ["admin", expect.stringMatching(/^["']apps\/my web["']$/)],
    ]);
    expect(contents(dir)).toEqual(before);
  },
);

describe("--base-path", () => {
  const CONFIG = "blog/blogzone.config.ts";

  test("puts the blog there in every file, and a later change of the configuration moves it", async () => {
    const dir = spa({ "src/app.tsx": '<><Link to="/company/news/a" /><Link to="/blog" /></>' });
    const { code, output } = await blogzone(dir, "adopt", ".", "--base-path", "Company/News/");
    expect([code, output.match(/a router link to [^,]*/g)]).toEqual([0, ["a router link to /company/news"]]);
    const expectAt = (path) => {
      expect(readRouting(join(dir, "vercel.json"))).toMatchObject({
        basePath: path,
        zoneOrigin: "https://blog-zone.example",
      });
      expect(read(dir, "vercel.json").match(/\/[a-z/]+(?=:rest\(\/)/g)).toEqual([path, path]);
      expect(read(dir, "vite.config.ts")).toContain(`/^${path.replaceAll("/", "\\/")}(?:[/?]|$)/`);
      expect(read(dir, "public/sw-blog.js")).toContain(`BLOG_PATH = "${path}"`);
    };
    expectAt("/company/news");
    expect((await blogzone(dir, "adopt", ".")).output).toContain("Nothing to change.");
    expect(await blogzone(dir, "adopt", ".", "--base-path=/learn")).toEqual({
      code: 2,
      output: expect.stringContaining(CONFIG),
    });

    writeFileSync(join(dir, CONFIG), read(dir, CONFIG).replace("/company/news", "/learn"));
    await blogzone(dir, "adopt", ".");
    expectAt("/learn");
  });

  test.each(["/", "/a b", "/_next", "https://example.com/news", "/a/../b"])(
    "refuses %s, and writes nothing",
    async (path) => {
      const dir = spa();
      const before = contents(dir);
      expect(await blogzone(dir, "adopt", ".", "--base-path", path)).toEqual({
        code: 2,
        output: expect.stringMatching(/--base-path .*Write it like/),
      });
      expect(contents(dir)).toEqual(before);
    },
  );
});
