import { mkdirSync, readFileSync, renameSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { directoryOf } from "../test/fronts";
import { buildIfStale } from "./build";
import { fingerprint } from "./fingerprint";

vi.setConfig({ testTimeout: 60_000 });

async function builtApp() {
  const { dir, remove } = directoryOf({ "app/src/a.ts": "1", "app/src/coverage/b.ts": "1", builds: "" });
  onTestFinished(remove);
  const path = (name) => join(dir, "app", name);
  const app = {
    name: "app",
    dir: path("."),
    command: "echo >> ../builds && test -s src/a.ts && mkdir -p dist && cp src/a.ts dist/a.js",
    product: path("dist/a.js"),
    sources: () => fingerprint([path(".")]),
  };
  const build = () => buildIfStale(app, dir);
  await build();
  return { path, build, builds: () => readFileSync(join(dir, "builds")).length };
}

test.each([
  ["nothing", 1, () => {}],
  ["a touched file", 1, (path) => utimesSync(path("src/a.ts"), 1, 1)],
  ["a new test", 1, (path) => writeFileSync(path("src/a.test.ts"), "")],
  ["a tool's output", 1, (path) => writeFileSync(join(mkdirSync(path(".next"), { recursive: true }), "a"), "")],
  ["an edit", 2, (path) => writeFileSync(path("src/coverage/b.ts"), "2")],
  ["a rename", 2, (path) => renameSync(path("src/coverage/b.ts"), path("src/b.ts"))],
  ["a removed build", 2, (path) => rmSync(path("dist"), { recursive: true })],
  ["a build by hand", 2, (path) => utimesSync(path("dist/a.js"), 1, 1)],
])("after %s, two sites starting at once bring the builds to %i", async (_, expected, change) => {
  const { path, build, builds } = await builtApp();
  change(path);
  await Promise.all([build(), build()]);
  expect(builds()).toBe(expected);
});

test("a failed build is tried again", async () => {
  const { path, build, builds } = await builtApp();
  writeFileSync(path("src/a.ts"), "");
  await expect(build()).rejects.toThrow(/failed in .*exit code 1/);
  await expect(build()).rejects.toThrow(/failed in/);
  expect(builds()).toBe(3);
});
