import { isBuiltin } from "node:module";
import { posix } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { read, repository } from "../test/harness";
import { packSelf } from "./pack";
import { readArchive } from "./upgrade/archive";

const manifest = JSON.parse(read(repository, "package.json"));
let files: Map<string, string>;
const named = (pattern: RegExp) => [...files.keys()].filter((name) => pattern.test(name));
const importsOf = (name: string) =>
  [...files.get(name).matchAll(/^(?:import|export|\})[^"\n]* from "([^"]+)";$/gm)].map(([, source]) => source);

beforeAll(() => {
  files = new Map([...readArchive(packSelf())].map(([name, bytes]) => [name.replace("package/", ""), String(bytes)]));
}, 120_000);

test("the package holds no test, and nothing that a local run or build leaves", () => {
  expect(named(/\.(test|spec)\.|(^|\/)(test|testing|e2e|bench)\/|harness|test-helpers/)).toEqual([]);
  expect(named(/(^|\/)((node_modules|\.next|\.blogzone)\/|\.env)|.\/dist\//)).toEqual([]);
});

test("of the test code, only the WordPress of --mock is bundled", () => {
  const sources = named(/^dist\/lib\//).flatMap((name) => files.get(name).match(/(?<=^\/\/ )\S+\.tsx?$/gm) ?? []);
  const ofTests = sources.filter((name) => /^(testing|e2e|bench)\/|\/test\/|\.test\.|harness/.test(name));
  expect(ofTests).toContain("testing/src/wordpress/server.ts");
  expect(ofTests.filter((name) => !/^testing\/src\/(wordpress\/|signatures\.ts$)/.test(name))).toEqual([]);
});

test("the built code imports only what a site installs", () => {
  const packages = named(/^dist\/lib\//)
    .flatMap(importsOf)
    .filter((source) => !source.startsWith(".") && !isBuiltin(source))
    .map((source) => /^(@[^/]+\/)?[^/]+/.exec(source)[0]);
  const installed = { ...manifest.dependencies, ...manifest.peerDependencies };
  const others = new Set(packages.filter((name) => !(name in installed)));
  expect(others).toEqual(new Set(["@php-wasm/node", "@php-wasm/universal"]));
});

test("each export is there", () => {
  const targets = Object.values(manifest.exports).flatMap((each) => each.default ?? []);
  expect(targets.filter((name) => !files.has(posix.normalize(name)))).toEqual([]);
  expect(importsOf(posix.normalize(manifest.exports["./client"].default))).toEqual(["react"]);
});

test("the types that a site's checker reads are all there", () => {
  const types = new Set(Object.values(manifest.exports).flatMap(({ types }) => (types ? posix.normalize(types) : [])));
  for (const name of types) {
    for (const source of importsOf(name).filter((source) => source.startsWith("."))) {
      const path = posix.join(posix.dirname(name), source);
      const found = [`${path}.ts`, `${path}/index.ts`].find((each) => files.has(each));
      expect(found, `${name} imports ${source}`).toBeDefined();
      types.add(found);
    }
  }
  expect(types).toContain("engine/model/content.ts");
});
