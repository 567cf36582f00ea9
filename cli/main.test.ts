import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { writeFiles } from "./commands/template";
import { blogzone, contents, folder, read, repository } from "./test/harness";

vi.setConfig({ testTimeout: 60_000 });

test.each([
  [["--help"], 0, /create <dir>/],
  [["help", "link"], 0, /--rollback/],
  [[], 2, /Usage: blogzone/],
  [["constructor"], 2, /no command "constructor"/],
  [["create"], 2, /Give the directory/],
  [["create", "my", "site"], 2, /in quotes/],
  [["adopt", ".", "--dry"], 2, /Unknown option '--dry'/],
  [["nginx", "--cert", "a.pem"], 2, /both --cert and --key/],
  [["nginx"], 1, /no vercel.json here/],
])("blogzone %j exits with %i", async (args, code, output) => {
  expect(await blogzone(folder({ ".git": "" }), ...args)).toEqual({ code, output: expect.stringMatching(output) });
});

test("create makes a site of the user's own, with nothing built or secret in it", async () => {
  const dir = folder({ "My Site!/.git/HEAD": "kept" });
  expect((await blogzone(dir, "create", "My Site!")).output).toContain("cd 'My Site!'\n  npm start");
  const files = contents(join(dir, "My Site!"));
  const manifest = JSON.parse(files["package.json"]);
  expect(manifest).toMatchObject({ name: "my-site", private: true, scripts: { start: expect.any(String) } });
  expect(files[".git/HEAD"]).toBe("kept");
  expect(files["vercel.json"]).toContain("https://blog-zone.example/blog");
  expect(Object.keys(files)).toEqual(expect.arrayContaining([".gitignore", "spa/index.html", "blog/next.config.ts"]));
  const forBlog = Object.entries(files).filter(([name]) => !/^(spa|\.git)\/|\.tgz$|package-lock/.test(name));
  expect(forBlog.length).toBeLessThanOrEqual(17);
  expect(forBlog.flatMap(([, text]) => text.trimEnd().split("\n")).length).toBeLessThanOrEqual(300);
  const unwanted = /(^|\/)(node_modules|dist|\.next|\.blogzone|\.env)(\/|$)/;
  expect(Object.keys(files).filter((name) => unwanted.test(name))).toEqual([]);
});

test.each([
  ["site/notes.txt", /is not empty/],
  ["site", /is a file/],
])("create leaves %s alone", async (name, message) => {
  const dir = folder({ [name]: "mine" });
  expect(await blogzone(dir, "create", "site")).toEqual({ code: 1, output: expect.stringMatching(message) });
  expect(contents(dir)).toEqual({ [name]: "mine" });
});

test("a copy that fails half-way leaves nothing of its own", () => {
  const dir = folder({ mine: "kept" });
  const clash = new Map(["a", "a/b"].map((name) => [name, { content: "" }]));
  expect(() => writeFiles(join(dir, "new/site"), clash)).toThrow();
  expect(() => writeFiles(dir, clash)).toThrow();
  expect([existsSync(join(dir, "new")), existsSync(join(dir, "a")), read(dir, "mine")]).toEqual([false, false, "kept"]);
});

test("client writes its one file into the app, and replaces only itself", async () => {
  const dir = folder({
    "vercel.json": "{}",
    "blog/package.json": '{ "blogzone": { "spa": { "dir": "." } } }',
    "blog/blogzone.config.ts": 'export default { basePath: "/news" };',
    "src/mine.ts": "// mine",
    "src/old.ts": "// Blogzone's client, of an earlier release",
  });
  expect((await blogzone(dir, "client")).output).toContain("from src/lib/blog-client.ts");
  expect((await blogzone(join(dir, "src"), "client", "old.ts")).code).toBe(0);
  expect(await blogzone(dir, "client", "src/mine.ts")).toEqual({
    code: 1,
    output: expect.stringMatching(/holds something/),
  });
  const client = read(repository, "spa/src/lib/blog-client.ts").replace('= "/blog"', '= "/news"');
  expect(["lib/blog-client.ts", "old.ts", "mine.ts"].map((name) => read(dir, "src", name))).toEqual([
    client,
    client,
    "// mine",
  ]);
});
