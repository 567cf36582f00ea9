import { expect, test } from "vitest";
import { read, repository } from "../test/harness";
import { lockfileTemplate } from "./lockfile";

const json = (...path: string[]) => JSON.parse(read(repository, ...path));
const FIX = "Run: npm run lockfiles";

test.each(["blog", "spa"])("a new site's %s is locked to the versions that this repository tests", (app) => {
  const { "": root, ...packages } = json(lockfileTemplate(app)).packages;
  expect(root.dependencies, FIX).toEqual(json(app, "package.json").dependencies);
  const tested = read(repository, "pnpm-lock.yaml");
  const untested = Object.entries(packages).filter(([, { integrity }]) => integrity && !tested.includes(integrity));
  expect(Object.keys(Object.fromEntries(untested)), FIX).toEqual([]);
  expect(Object.values(packages).filter(({ resolved }) => resolved)).toEqual([]);
});

test("the zone's lockfile has each dependency of the package, at its exact version", () => {
  const { packages } = json(lockfileTemplate("blog"));
  const { dependencies } = json("package.json");
  const locked = Object.keys(dependencies).map((name) => [name, packages[`node_modules/${name}`]?.version]);
  expect(Object.fromEntries(locked), FIX).toEqual(dependencies);
});
