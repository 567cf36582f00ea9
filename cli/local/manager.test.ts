import { chmodSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import manifest from "../../package.json";
import { folder } from "../test/harness";
import { missingManager } from "./manager";

test.each([
  ["pnpm", "6.35.1", { "pnpm-lock.yaml": "lockfileVersion: '9.0'" }, manifest.packageManager],
  ["pnpm", "9.1.0", { "pnpm-lock.yaml": "lockfileVersion: '9.0'" }, undefined],
  ["pnpm", "10.1.0", { "pnpm-lock.yaml": "lockfileVersion: '6.0'" }, "pnpm@8.15.9"],
  ["pnpm", "6.35.1", { "package.json": '{ "packageManager": "pnpm@9.4.0+sha512.ab" }' }, "pnpm@9.4.0"],
  ["yarn", "1.22.19", { "yarn.lock": "# yarn lockfile v1" }, undefined],
  ["yarn", "1.22.19", { "yarn.lock": "# Generated\n\n__metadata:\n  version: 8" }, "@yarnpkg/cli-dist@4.9.2"],
  ["yarn", "", { "yarn.lock": "# yarn lockfile v1" }, "yarn@1.22.22"],
  ["bun", "", { "bun.lock": "" }, "bun@1.5.0"],
  ["npm", "", {}, undefined],
])("with %s %s on PATH, an app below %j is given %s", (name, version, files, wanted) => {
  const dir = folder({ ...files, ".git": "", "app/package.json": "{}", [`bin/${name}`]: `#!/bin/sh\necho ${version}` });
  chmodSync(join(dir, "bin", name), 0o755);
  vi.stubEnv("PATH", join(dir, "bin"));
  onTestFinished(() => vi.unstubAllEnvs());
  expect(missingManager(`${name} install`, join(dir, "app"))).toBe(wanted);
});
