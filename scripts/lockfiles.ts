// Writes the npm lockfiles that a new site starts with, at the versions of pnpm-lock.yaml. Run: npm run lockfiles
import { execSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { lockfileTemplate } from "../cli/commands/lockfile";
import { readTemplate, toJson } from "../cli/commands/template";
import { PACKAGE } from "../cli/local/package";

const manifestOf = (dir: string) => JSON.parse(readTemplate(join(dir, "package.json")).toString());

/** The version of each dependency of a folder, as pnpm has installed it. */
function installedIn(dir: string): Record<string, string> {
  const names = Object.keys(manifestOf(dir).dependencies).filter((name) => name !== "blogzone");
  return Object.fromEntries(names.map((name) => [name, manifestOf(join(dir, "node_modules", name)).version]));
}

/** npm's `overrides`, which hold each major version of a package, such as `ajv@8` or `esbuild@0.28`, to one release. */
const overridesFor = (versions: string[][]): Record<string, string> =>
  Object.fromEntries(versions.map(([name, version = ""]) => [`${name}@${/^(0\.)?\d+/.exec(version)?.[0]}`, version]));

const locked = [...String(readTemplate("pnpm-lock.yaml")).matchAll(/^ {2}'?(\S+)@([^':]+)'?:\n {4}resolution/gm)];

// A zone also installs the package's own dependencies.
const APPS = { blog: { ...installedIn("."), ...installedIn("blog") }, spa: installedIn("spa") };

for (const [app, dependencies] of Object.entries(APPS)) {
  const scratch = mkdtempSync(join(tmpdir(), "blogzone-lock-"));
  const overrides = overridesFor([...locked.map((match) => match.slice(1)), ...Object.entries(dependencies)]);
  writeFileSync(join(scratch, "package.json"), toJson({ name: app, dependencies, overrides }));
  execSync("npm install --prefer-offline --package-lock-only --omit-lockfile-registry-resolved", {
    cwd: scratch,
    stdio: "inherit",
  });
  const lock = JSON.parse(readFileSync(join(scratch, "package-lock.json"), "utf8"));
  lock.packages[""] = { dependencies: manifestOf(app).dependencies };
  writeFileSync(join(PACKAGE, lockfileTemplate(app)), toJson(lock));
  rmSync(scratch, { recursive: true });
}
