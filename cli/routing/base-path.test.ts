import { join } from "node:path";
import { expect, test } from "vitest";
import { parseSiteConfig } from "../../engine/config/parse-site";
import { nginxConfig } from "../hosts/nginx/config";
import { blogzone, folder, read, repository } from "../test/harness";
import { configuredBasePath, withBasePath } from "./base-path";
import { readRouting } from "./rules";

const OWN_RULES = read(repository, "vercel.json");
const config = (options, before = "") => `${before}export default defineConfig(${options});`;

test.each([
  [config("{}"), "/blog"],
  [config("{ basePath: 'resources/' }"), "/resources"],
  [config("{ basePath }", "const basePath = `/a/b`;"), "/a/b"],
])("reads %s as %s", (text, path) => expect(configuredBasePath(folder({ "blogzone.config.ts": text }))).toBe(path));

test.each([
  [config("{ basePath: process.env.AT }"), /basePath in .* is computed/],
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it is the text of a file
  [config("{ basePath: `/a/${b}` }"), /basePath in .* is computed/],
  [config("{ basePath: '/é' }"), /basePath in .* has "é"/],
  ["export default {", /blogzone.config.ts: it could not be parsed/],
])("refuses %s", (text, message) =>
  expect(() => configuredBasePath(folder({ "blogzone.config.ts": text }))).toThrow(message),
);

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
