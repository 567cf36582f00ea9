import { join } from "node:path";
import { expect, test } from "vitest";
import { parseSiteConfig } from "../../engine/config/parse-site";
import { nginxConfig } from "../hosts/nginx/config";
import { configOf } from "../project";
import { blogzone, folder, read, repository } from "../test/harness";
import { withBasePath } from "./base-path";
import { readRouting } from "./rules";

const OWN_RULES = read(repository, "vercel.json");
const config = (options, before = "") =>
  `import { defineConfig } from "blogzone";${before}export default defineConfig(${options});`;

test.each([
  [config("{}"), "/blog"],
  [config("{ basePath: 'resources/' }"), "/resources"],
  [config("{ basePath }", "const basePath = `/a/b`;"), "/a/b"],
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it is the text of a file
  [config("{ basePath: `/a/${b}` }", "const b = 'c';"), "/a/c"],
  [config("{ ...shared }", 'import { shared } from "./shared";'), "/news"],
])("reads %s as %s", async (text, basePath) => {
  const dir = folder({ "blogzone.config.ts": text, "shared.ts": 'export const shared = { basePath: "/news" };' });
  expect(await configOf(dir)).toMatchObject({ basePath });
});

test.each([
  [config("{ basePath: '/é' }"), /basePath in .* has "é"/],
  ["export default {", /blogzone.config.ts:1:16: ERROR/],
])("refuses %s", (text, message) => expect(configOf(folder({ "blogzone.config.ts": text }))).rejects.toThrow(message));

test.each([
  [undefined, /exports no configuration/],
  [{ basepath: "/a" }, /unknown key "basepath". The keys are: basePath/],
  [{ basePath: 7 }, /basePath in blogzone.config.ts is not a string/],
  [{ basePath: "/a".repeat(51) }, /longer than 100/],
])("a build refuses the configuration %j", (given, message) => expect(() => parseSiteConfig(given)).toThrow(message));

test("link moves every rule to a changed basePath, canary included, and nginx follows", async () => {
  const dir = folder({
    ".git": "",
    "vercel.json": OWN_RULES,
    "blog/blogzone.config.ts": config("{ basePath: '/blog/news' }"),
  });
  const vercelJson = join(dir, "vercel.json");
  expect((await blogzone(dir, "link", "zone.test/blog/news")).output).toContain("/blog/news goes to http://zone.test");
  await blogzone(dir, "link", "next.test", "--canary");

  const { basePath, redirects, headers, rewrites } = readRouting(vercelJson);
  const actOn = (path) =>
    [redirects, headers, rewrites.filter(({ origin }) => origin)].map(
      (rules) => rules.filter(({ pattern }) => pattern.test(path)).length,
    );
  expect([basePath, actOn("/blog/news/a/"), actOn("/blog/a/")]).toEqual(["/blog/news", [0, 0, 2], [1, 1, 0]]);
  expect(nginxConfig({ vercelJson, root: dir })).toContain('"~^/blog/news(/|$)" @blog;');
});

test("a move and its reverse leave the rules as they were, legacy routes too", () => {
  const legacy = String.raw`{ "src": "^\\/blog(\\/.*)?$", "dest": "https://zone.example/blog$1" }, { "src": "/blogroll" }`;
  expect(withBasePath(legacy, "/blog", "/a/b")).toBe(
    legacy.replace("\\\\/blog", "\\\\/a\\\\/b").replace("/blog$", "/a/b$"),
  );
  expect(withBasePath(withBasePath(OWN_RULES, "/blog", "/a/b"), "/a/b", "/blog")).toBe(OWN_RULES);
});
