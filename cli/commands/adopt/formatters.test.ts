import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test, vi } from "vitest";
import { blogzone, contents, folder, read, repository, shell } from "../../test/harness";

vi.mock("../pack", () => ({ packSelf: () => Buffer.from("the package") }));
vi.setConfig({ testTimeout: 120_000 });

const APP = {
  "package.json": '{ "devDependencies": { "vite": "8" } }',
  "index.html": '<!doctype html><html lang="en"><script src="/src/main.tsx"></script></html>',
  "vite.config.ts": 'import { VitePWA } from "vite-plugin-pwa";\n\nexport default {plugins:  [VitePWA({})] };',
  "src/main.tsx": 'import { Provider } from "redux"; import "./a.css";\n\nrender(<Provider><p /></Provider>);',
  "src/Navbar.tsx": "export default () => <nav />;",
  "src/Footer.tsx": "export const Footer = () => <footer />;",
};
const ADOPT = ["adopt", ".", "--header", "src/Navbar.tsx", "--footer", "src/Footer.tsx", "--host", "cloudflare"];

function appWith(formatter: string, files: Record<string, string>): string {
  const dir = folder({ ...APP, ...files });
  const installed = join(dir, "node_modules", formatter);
  mkdirSync(dirname(installed), { recursive: true });
  symlinkSync(join(repository, "node_modules", formatter), installed);
  return dir;
}

test.each([
  ["prettier", { ".prettierrc": '{ "semi": false, "singleQuote": true }' }, "bin/prettier.cjs", "--check"],
  ["@biomejs/biome", { "biome.json": "{}" }, "bin/biome", "check"],
])("an app that passed %s passes it after adopt, link and a build", async (formatter, config, bin, check) => {
  const dir = appWith(formatter, config);
  const run = (...args: string[]) => shell(dir, process.execPath, join("node_modules", formatter, bin), ...args, ".");
  await run(check, "--write");
  const verdict = await run(check);
  expect((await blogzone(dir, ...ADOPT)).code).toBe(0);
  const adopted = contents(join(dir, "src"));
  expect((await blogzone(dir, ...ADOPT)).output).toMatch(/^Nothing to change\.(?!.*already)/s);
  expect(contents(join(dir, "src"))).toEqual(adopted);
  expect((await blogzone(dir, "link", "one.example")).code).toBe(0);
  expect((await blogzone(dir, "link", "two.example", "--canary")).code).toBe(0);
  mkdirSync(join(dir, "blog/dist"));
  writeFileSync(join(dir, "blog/dist/server.mjs"), "var a=1;debugger");
  expect(await run(check)).toBe(verdict);
});

test("a file that did not pass the formatter keeps its own layout", async () => {
  const dir = appWith("prettier", {});
  await blogzone(dir, "adopt", ".");
  expect(read(dir, "vite.config.ts")).toContain("export default {plugins:  [");
});

test("a formatter that is not installed is left to the user", async () => {
  const dir = folder({ ...APP, "package.json": '{ "devDependencies": { "vite": "8", "prettier": "3" } }' });
  expect((await blogzone(dir, "adopt", ".")).output).toContain(
    "prettier is not installed. Once it is, run it on vercel.json, vite.config.ts, package.json.",
  );
});

test.each([
  [{ files: { includes: ["**", "!dist"] } }, { includes: ["**", "!dist", "!blog", "!public/sw-blog.js"] }],
  [{ extends: "//" }, undefined],
  [{ $schema: "https://biomejs.dev/schemas/1.9.4/schema.json" }, { ignore: ["blog", "public/sw-blog.js"] }],
])("Biome's config %j gets the files %j", async (config, files) => {
  const dir = folder({ ...APP, "biome.json": JSON.stringify(config) });
  await blogzone(dir, "adopt", ".");
  expect(JSON.parse(read(dir, "biome.json"))).toEqual({ ...config, files });
});
