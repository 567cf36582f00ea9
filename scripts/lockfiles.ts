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

const locked = [...String(readTemplate("pnpm-lock.yaml")).matchAll(/^ {2}'?(\S+)@([^':]+)'?:\n {4}resolution/gm)];
// Any range that takes a locked version gets it. pnpm lists the latest last.
const overrides = Object.fromEntries(locked.reverse().map(([, name, version]) => [`${name}@${version}`, version]));

// A zone also installs the package's own dependencies.
const APPS = { blog: { ...installedIn("."), ...installedIn("blog") }, spa: installedIn("spa") };

for (const [app, dependencies] of Object.entries(APPS)) {
  const scratch = mkdtempSync(join(tmpdir(), "blogzone-lock-"));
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
