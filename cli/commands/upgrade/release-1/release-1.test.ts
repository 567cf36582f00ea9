import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { applyPatch } from "diff";
import { expect, onTestFinished, test, vi } from "vitest";
import { readConfig } from "../../../../engine/build/read-config";
import { completeStrings } from "../../../../engine/config/rewording";
import { readLayout } from "../../../local/layout";
import { tryLock } from "../../../local/lock.mjs";
import { readSettings } from "../../../local/settings";
import { blogzone, contents, folder, read, repository } from "../../../test/harness";
import { CRON } from "../../zone-files";
import { adoptedSite, branded, createdSite, edited } from "../harness";

vi.mock("../../pack", () => ({ packSelf: () => Buffer.from("the package") }));
vi.setConfig({ testTimeout: 60_000 });

async function upgrade(files, from = ".") {
  const dir = folder({ ".git": "", ...files });
  const result = await blogzone(dir, "upgrade", from);
  expect(result.output).toContain("Upgraded from release 1");
  return { dir, ...result, config: (await readConfig(join(dir, "blog"))).chosen };
}

const SITES = [
  ["create", createdSite, ""],
  ["adopt", adoptedSite, "blogzone/"],
];

test.each(SITES)("a branded site from %s keeps its look and wording", async (_, site, below) => {
  const { dir, code, config } = await upgrade(branded(site(), below));
  expect(code).toBe(0);
  expect(config).toMatchObject({
    name: "Nordlicht",
    description: "Werkzeuge für den Norden",
    language: "de",
    navigation: [
      { label: "Preise", href: "/pricing" },
      { label: "Blog", href: "/blog" },
    ],
    account: { href: "/dashboard", signedOutLabel: "Anmelden" },
    signedInCookie: "session",
    colors: { light: { accent: "#0b5fa5", page: "#fdfcfa" }, dark: { accent: "#ff9466", page: "#0b1420" } },
    fonts: { heading: '"Iowan Old Style", Georgia, serif' },
    columnWidth: 736,
  });
  for (const picture of [config.logo, config.icon]) expect(decodeURIComponent(picture)).toContain('d="M9 23V9');
  expect(read(config.stylesheet)).toMatch(/@theme static {\s+--radius: 0.125rem;\s+}/);
  expect(Object.keys(config.strings)).toEqual(["shell", "post", "comments", "notFound"]);
  const { shell, post, comments, notFound } = completeStrings(config, "de", true);
  expect([shell.skip, notFound.title, post.readingTime(3), comments.title(1), comments.title(1200)]).toEqual([
    "Zum Inhalt",
    "Nicht gefunden",
    "3 Min. Lesezeit",
    "1 Kommentar",
    "1.200 Kommentare",
  ]);
  expect(read(dir, "vercel.json")).toContain("x-vercel-enable-rewrite-caching");
  const after = contents(dir);
  expect((await blogzone(dir, "upgrade")).output).toContain("Nothing to change.");
  expect(contents(dir)).toEqual(after);
});

test("each label of release 1 is still one of the blog's", async () => {
  const site = createdSite();
  const name = "theme/src/strings.ts";
  const { output, config } = await upgrade({
    ...site,
    [name]: site[name].replace(/(?<=(: |=> )["`])(?=\w|\$)/g, "Our "),
  });
  expect(config.strings).toMatchObject({
    blog: "Our Blog",
    comments: { errors: { closed: expect.stringMatching(/^Our /) } },
  });
  expect(output).not.toContain("has no label like");
});

test.each(SITES)("a site from %s with other line ends has no edits", async (_, site) => {
  const files = Object.entries(site()).map(([name, text]) => [name, text.trimEnd().replaceAll("\n", "\r\n")]);
  const { dir, code, config } = await upgrade(Object.fromEntries(files));
  expect(code).toBe(0);
  expect(existsSync(join(dir, "blogzone-edits"))).toBe(false);
  expect([config.strings, config.stylesheet, config.logo, config.icon, config.fonts].filter(Boolean)).toEqual([]);
});

test.each([
  ["create", createdSite(), "spa/public/sw-blog.js"],
  [
    "adopt",
    {
      ...adoptedSite(),
      "vite.config.ts": 'export default { plugins: [], publicDir: "static" }',
      "static/sw-blog.js": createdSite()["spa/public/sw-blog.js"],
    },
    "static/sw-blog.js",
  ],
])("a site from %s gets this release's part of the service worker, unless it has edited it", async (_, site, name) => {
  const ours = read(repository, "spa/public/sw-blog.js");
  expect(read((await upgrade(site)).dir, name)).toBe(ours);

  const { dir, code, output } = await upgrade({ ...site, [name]: `${site[name]}mine();\n` });
  expect([code, read(dir, name)]).toEqual([0, `${site[name]}mine();\n`]);
  expect(output).toContain(`This release's change is in blogzone-edits/${name}.patch`);
  expect(applyPatch(site[name], read(dir, `blogzone-edits/${name}.patch`))).toBe(ours);
});

test("the example app of release 1 learns to read its cookie again after Back", async () => {
  const { dir } = await upgrade(createdSite());
  expect(read(dir, "spa/src/session.ts").match(/(?<=window\.addEventListener\(")\w+/g)).toEqual(["focus", "pageshow"]);
});

test("every other change is kept, and reported with what now does its job", async () => {
  const { "blog/src/ui/avatar.tsx": _, ...stock } = createdSite();
  const edits = edited(stock, {
    "theme/src/shell.tsx": [["<header", "<Promo /><header"]],
    "blog/src/ui/post-card.tsx": [["<footer", "<Badge /><footer"]],
    "blog/src/front/headers.ts": [["default-src", "connect-src https://plausible.io; default-src"]],
    "blog/package.json": [['"colord"', '"dayjs": "^1.11.0",\n    "colord"']],
    "blog/vercel.json": [['"framework"', '"regions": ["fra1"],\n  "crons": [{ "path": "/mine" }],\n  "framework"']],
    "blog/src/app/blog/jobs/page.tsx": [["", "export default () => <p>Jobs</p>;\n"]],
    "blog/Dockerfile": [["", "FROM mine\n"]],
  });
  const left = { "spa/src/app.tsx": "mine", "api/hello.ts": "mine", "docs/ours.md": "mine", "e2e/.env": "KEY=secret" };
  const state = { ".env": "PORT=1", ".zone-history": "https://a.example\n", ".blogzone/database/db": "posts" };
  const picture = Buffer.from([137, 80, 0, 255]);
  const { dir, output } = await upgrade({ ...edits, ...left, ...state, "blog/src/ui/logo.png": picture });

  for (const name of Object.keys(edits).filter((each) => edits[each] !== stock[each])) {
    expect(applyPatch(stock[name] ?? "", read(dir, `blogzone-edits/${name}.patch`))).toBe(edits[name]);
  }
  expect(contents(dir)).toMatchObject({
    ...left,
    ...state,
    "theme/src/shell.tsx": edits["theme/src/shell.tsx"],
    "blogzone-edits/blog/src/ui/logo.png": picture.toString("latin1"),
  });
  expect(Object.values(contents(join(dir, "blogzone-edits"))).join()).not.toContain("KEY=secret");
  for (const line of [
    "theme/src/shell.tsx (edited). Now: the slots Header and Footer.",
    "blog/src/ui/post-card.tsx (edited). Now: the slot PostCard.",
    "blog/src/front/headers.ts (edited). Now: the key allow.",
    "blog/src/app/blog/jobs/page.tsx (added). Now: a route in blog/app/.",
    "blog/src/ui/avatar.tsx (deleted). Now: the slot PostLayout.",
    "docs/ours.md: you added it, and it stays.",
  ]) {
    expect(output).toContain(line);
    expect(read(dir, "blogzone-edits/report.txt")).toContain(line);
  }
  expect(JSON.parse(read(dir, "blog/package.json")).dependencies.dayjs).toBe("^1.11.0");
  expect(JSON.parse(read(dir, "blog/vercel.json"))).toMatchObject({
    regions: ["fra1"],
    crons: [{ path: "/mine" }, CRON],
  });
  expect(existsSync(join(dir, "blog/src"))).toBe(false);
  expect(read(dir, "pnpm-workspace.yaml")).toContain("packages:\n  - spa\n  - theme\n\n");
});

test.each([
  ["", ".blogzone"],
  ["BLOGZONE_DATA_DIR=data/local", "data/local"],
])("an adopted zone moves to blog/ with its settings %j and its WordPress", async (env, data) => {
  const { dir, output } = await upgrade(
    {
      ...adoptedSite(),
      "blogzone/.env": `${env}\nBLOG_SECRET=mine`,
      [`blogzone/${data}/database/db`]: "posts",
      "blogzone/blog/public/ads.txt": "mine",
      "blogzone/node_modules/next/index.js": "",
    },
    "blogzone/blog",
  );
  const layout = readLayout(dir);
  const { dataDir, secret } = readSettings(layout.home, {});
  expect([secret, read(dataDir, "database/db"), read(dir, "blog/public/ads.txt")]).toEqual(["mine", "posts", "mine"]);
  expect(layout.spa).toMatchObject({ dir, output: join(dir, "dist"), install: "npm install" });
  expect(readdirSync(join(dir, "blogzone"))).toEqual([".gitignore", "scripts"]);
  expect(JSON.parse(read(dir, "package.json")).scripts).toMatchObject({
    start: "node blog/blogzone.mjs start",
    "dev:blog": "node blog/blogzone.mjs dev",
    blogzone: "node blog/blogzone.mjs",
  });
  expect(JSON.parse(read(dir, "tsconfig.json")).exclude).toContain("blog");
  expect(output).toContain("Root Directory from blogzone/blog to blog");
});

test("an adopted app that imports the theme keeps it", async () => {
  const { dir } = await upgrade({ ...adoptedSite(), "src/a.ts": 'import { site } from "../blogzone/theme/src/site";' });
  expect(readdirSync(join(dir, "blogzone"))).toEqual([".gitignore", "scripts", "theme", "tsconfig.base.json"]);
});

test("a label follows its edited helper, or an import", async () => {
  const { config } = await upgrade(
    edited(adoptedSite(), {
      "blogzone/theme/src/words.ts": [["", 'export const PAGE = "Seite ";']],
      "blogzone/theme/src/strings.ts": [
        ["n === 1 ? one", "n < 3 ? one"],
        ["import { site }", 'import { PAGE } from "./words";\nimport { site }'],
        ["`Page $", "PAGE + `$"],
      ],
    }),
  );
  expect([config.strings.comments.title(2), config.strings.list.page(2)]).toEqual(["2 comment", "Seite 2"]);
});

test("changed rules, a font and a colour of the site's own go into its stylesheet", async () => {
  const { dir, config } = await upgrade(
    edited(adoptedSite(), {
      "blogzone/theme/src/site.ts": [['page: "#fdfcfa",', 'page: "#fdfcfa", gold: "#ffd700",']],
      "blogzone/theme/src/styles/controls.css": [["small-caps text-accent", "small-caps text-gold"]],
      "blogzone/theme/src/styles/fonts.css": [["", "@font-face { font-family: Own; src: url(../own.woff2) }\n"]],
      "blogzone/theme/src/own.woff2": [["", "\0font"]],
    }),
  );
  expect(read(config.stylesheet).replace(/\s+/g, " ").split("*/ ")[1]).toBe(
    '@theme static { --color-gold: #ffd700; } @font-face { font-family: Own; src: url("./assets/own.woff2") } .eyebrow { @apply small-caps text-gold; } ',
  );
  expect(read(dir, "blog/assets/own.woff2")).toBe("\0font");
});

test("what the configuration cannot take is left to do by hand, and the blog still builds", async () => {
  const { code, output, config } = await upgrade(
    edited(createdSite(), {
      "theme/src/site.ts": [['"en"', '"not a language"']],
      "theme/src/styles/controls.css": [["small-caps text-accent", "no-such-class"]],
    }),
  );
  expect([code, config.language, config.stylesheet]).toEqual([1, undefined, undefined]);
  expect(output).toMatch(/blog.css: your CSS does not compile.*no-such-class.*language is not carried over/s);
});

test("--dry-run shows the plan and writes nothing", async () => {
  const dir = folder(edited(createdSite(), { "blog/src/ui/document.tsx": [["<head>", "<head><Pixel />"]] }));
  const before = contents(dir);
  const { output } = await blogzone(dir, "upgrade", "--dry-run");
  expect(output).toMatch(/blog\/blogzone.config.ts: new.*document.tsx \(edited\). Now: the slots Head/s);
  expect(contents(dir)).toEqual(before);
});

test.each([
  ["whose theme is broken", { "blogzone/theme/src/site.ts": "export const site = {" }, "does not run"],
  ["with a blog/ of its own", { "blog/hello.md": "" }, "holds something else"],
  ["that is running", { "blogzone/.blogzone/secret": "" }, "This site is running"],
])("a site %s is refused and left alone", async (_, files, message) => {
  const dir = folder({ ...adoptedSite(), ...files });
  onTestFinished(await tryLock(`data ${join(dir, "blogzone/.blogzone")}`));
  const before = contents(dir);
  expect(await blogzone(dir, "upgrade")).toEqual({ code: 1, output: expect.stringContaining(message) });
  expect(contents(dir)).toEqual(before);
});
