import { createHash } from "node:crypto";
import { join } from "node:path";
import { applyPatch } from "diff";
import { create } from "tar";
import { beforeEach, expect, test, vi } from "vitest";
import { blogzone, contents, folder, read, repository } from "../../test/harness";
import { packSelf } from "../pack";
import { TARBALL, VERSION, zoneFiles } from "../zone-files";

vi.mock("../pack", () => ({ packSelf: vi.fn() }));
vi.setConfig({ testTimeout: 60_000 });

const pack = (files, level = 1) =>
  create({ cwd: folder(files), gzip: { level }, sync: true, portable: true }, ["package"]).read();

const PACKAGE = { "package/engine.ts": "mended" };
let ours;

beforeEach(() => {
  vi.mocked(packSelf).mockReturnValue(pack(PACKAGE));
  const files = [...zoneFiles("// mine", { spa: { dir: "." } })];
  ours = Object.fromEntries(files.map(([name, { content }]) => [name, name === TARBALL ? content : String(content)]));
});

/** A site of a release whose files differed by `was`, with the edits that `edit` makes. */
function site(version, was = {}, edit = (_files) => ({})) {
  const tarball = `blogzone-${version}.tgz`;
  const { [TARBALL]: _, ...files } = { ...ours, ...was };
  files["package.json"] = files["package.json"].replace(TARBALL, tarball);
  const under = (top, some) => Object.fromEntries(Object.entries(some).map(([name, text]) => [top + name, text]));
  const packed = pack({
    ...under("package/blog/", files),
    "package/spa/public/sw-blog.js": 'const BLOG_PATH = "/blog";',
    "package/scripts/src/cli/launcher.mjs": files["blogzone.mjs"],
  });
  const all = Object.entries({ ...files, [tarball]: packed, ...edit(files) }).filter(([, text]) => text !== null);
  return folder({ ".git": "", ...under("blog/", Object.fromEntries(all)) });
}

const withNext = (manifest, version) => manifest.replace(/(?<="next": ")[^"]+/, version);

async function upgrade(dir) {
  const before = contents(dir);
  const plan = await blogzone(dir, "upgrade", "--dry-run");
  expect(contents(dir)).toEqual(before);
  const result = await blogzone(join(dir, "blog"), "upgrade");
  expect(plan.code).toBe(result.code);
  const after = contents(dir);
  expect(await blogzone(dir, "upgrade")).toEqual({ code: 0, output: expect.stringContaining("Nothing to change.") });
  expect(contents(dir)).toEqual(after);
  return result;
}

test("an unedited site becomes what this release makes", async () => {
  const was = {
    "slots.d.ts": "// old",
    "blogzone.mjs": "// old",
    "package.json": withNext(ours["package.json"], "1.0.0"),
  };
  const dir = site("0.4.0-rc.1", was);
  expect(await upgrade(dir)).toEqual({ code: 0, output: expect.stringContaining(`from 0.4.0-rc.1 to ${VERSION}`) });
  expect(contents(join(dir, "blog"))).toEqual(contents(folder(ours)));
});

test("the app's part of the service worker is renewed, at the blog's path", async () => {
  const dir = site("0.4.0-rc.1", {}, () => ({
    "blogzone.config.ts": 'export default { basePath: "/news" };',
    "../public/sw-blog.js": 'const BLOG_PATH = "/news";',
  }));
  await upgrade(dir);
  expect(read(dir, "public/sw-blog.js")).toBe(read(repository, "spa/public/sw-blog.js").replace('"/blog"', '"/news"'));
});

test("a new site has the crons of this repository's zone", () => {
  expect(JSON.parse(ours["vercel.json"]).crons).toEqual(JSON.parse(read(repository, "blog/vercel.json")).crons);
});

test.each([`file:${TARBALL}`, "git+https://git.example/blogzone"])(
  "so does one that has installed %s",
  async (spec) => {
    const dir = site("0.4.0-rc.1", { "slots.d.ts": "// old" }, (files) => ({
      "package.json": files["package.json"].replace("file:blogzone-0.4.0-rc.1.tgz", spec),
      [TARBALL]: spec.startsWith("file:") ? ours[TARBALL] : null,
    }));
    await upgrade(dir);
    expect(contents(join(dir, "blog"))).toEqual(contents(folder(ours)));
  },
);

test("another build of the same version is installed afresh, under its own checksum", async () => {
  const packages = { "": { dependencies: {} }, "node_modules/blogzone": { integrity: "old" }, "node_modules/zod": {} };
  const dir = site(VERSION, {}, () => ({
    "package-lock.json": JSON.stringify({ packages }),
    "node_modules/blogzone/engine.ts": "faulty",
    "node_modules/.package-lock.json": "",
    "node_modules/zod/index.js": "",
  }));
  await upgrade(dir);
  const integrity = `sha512-${createHash("sha512").update(ours[TARBALL]).digest("base64")}`;
  expect(JSON.parse(read(dir, "blog/package-lock.json")).packages).toMatchObject({
    "node_modules/blogzone": { integrity, version: VERSION, resolved: `file:${TARBALL}` },
    "node_modules/zod": {},
  });
  expect(Object.keys(contents(join(dir, "blog/node_modules")))).toEqual(["zod/index.js"]);
});

test("the same files in other bytes are no new build", async () => {
  const repacked = pack(PACKAGE, 0);
  expect(repacked).not.toEqual(ours[TARBALL]);
  const dir = site(VERSION, {}, () => ({ [TARBALL]: repacked }));
  expect((await blogzone(dir, "upgrade")).output).toContain("Nothing to change.");
});

test("edits, deletions and line ends stay, beside this release's changes", async () => {
  const crlf = (text) => text.replaceAll("\n", "\r\n");
  const dir = site("0.4.0-rc.1", { Dockerfile: ours.Dockerfile.replace("node:24", "node:20") }, (files) => ({
    Dockerfile: crlf(`${files.Dockerfile}EXPOSE 3000\n`),
    "Dockerfile.dockerignore": null,
    "next.config.ts": "// my own",
    "package.json": crlf(withNext(files["package.json"], "99.0.0").replaceAll("  ", "\t")),
  }));
  expect((await upgrade(dir)).code).toBe(0);
  const { "Dockerfile.dockerignore": _, ...rest } = contents(folder(ours));
  expect(contents(join(dir, "blog"))).toEqual({
    ...rest,
    Dockerfile: crlf(`${ours.Dockerfile}EXPOSE 3000\n`),
    "next.config.ts": "// my own",
    "package.json": crlf(withNext(ours["package.json"], "99.0.0").replaceAll("  ", "\t")),
  });
});

test("where both changed the same line, the site's stays and ours is left as a patch", async () => {
  const was = { "slots.d.ts": "// old\n", "package.json": withNext(ours["package.json"], "1.0.0") };
  const dir = site("0.4.0-rc.1", was, (files) => ({
    "slots.d.ts": "// mine\n",
    "package.json": withNext(files["package.json"], "2.0.0"),
  }));
  const { code, output } = await upgrade(dir);
  expect(code).toBe(1);
  expect(output).toMatch(
    /"next" is left as you have it.*blog\/slots.d.ts: it differs|slots.d.ts: it differs.*"next" is left/s,
  );
  expect(read(dir, "blog/slots.d.ts")).toBe("// mine\n");
  expect(read(dir, "blog/package.json")).toBe(withNext(ours["package.json"], "2.0.0"));
  expect(applyPatch("// old\n", read(dir, "blogzone-edits/blog/slots.d.ts.patch"))).toBe(ours["slots.d.ts"]);
});

test.each([null, "not a tarball"])(
  "with %s for its tarball, a site gets a new one and keeps its edits",
  async (held) => {
    const dir = site(VERSION, {}, () => ({ [TARBALL]: held, "next.config.ts": "// my own" }));
    await upgrade(dir);
    expect(contents(join(dir, "blog"))).toEqual(contents(folder({ ...ours, "next.config.ts": "// my own" })));
  },
);

test.each([
  ["0.3.0", () => site("0.3.0"), "This site is on 0.3.0. Upgrade it with the command of 0.4.0 first"],
  ["0.1.0 from create", () => folder({ "scripts/src/site/layout.ts": "" }), "is on 0.1.0. Upgrade it with"],
  ["0.1.0 from adopt", () => folder({ "blogzone/blogzone.json": "{}" }), "is on 0.1.0. Upgrade it with"],
  ["a later release", () => site("0.100.0"), "This site is on 0.100.0"],
  [
    "no tarball",
    () => folder({ "blog/blogzone.mjs": "", "blog/package.json": '{"dependencies":{"blogzone":"^1"}}' }),
    "is ^1, and only",
  ],
  ["a broken manifest", () => site("0.4.0-rc.1", { "package.json": "{" }), "blog/package.json: it is not valid JSON"],
  ["no blog", () => folder({ ".git": "" }), "is not in a Blogzone site"],
])("a site with %s is refused and left alone", async (_, make, message) => {
  const dir = make();
  const before = contents(dir);
  expect(await blogzone(dir, "upgrade")).toEqual({ code: 1, output: expect.stringContaining(message) });
  expect(contents(dir)).toEqual(before);
});
