// The app's own package manager. Beside the zone's package-lock.json, Vercel offers pnpm 6, Yarn 1 and perhaps no Bun.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import manifest from "../../package.json";
import { provide } from "./install.mjs";

/** The nearest, since a monorepo's is further up. */
function readAbove(dir: string, name: string, pattern = /.+/s): string | undefined {
  const found = existsSync(join(dir, name)) ? pattern.exec(readFileSync(join(dir, name), "utf8"))?.[0] : undefined;
  return (
    found ??
    (dir === dirname(dir) || existsSync(join(dir, ".git")) ? undefined : readAbove(dirname(dir), name, pattern))
  );
}

/** The version to fetch, and those that do as well. */
function versionFor(name: string, dir: string): [version: string, fits: RegExp] {
  const declared = readAbove(dir, "package.json", RegExp(`(?<="packageManager":\\s*"${name}@)[\\d.]+`));
  if (declared) return [declared, RegExp(`^${Number.parseInt(declared, 10)}\\.`)];
  if (name === "bun") return ["1.5.0", /^\d/];
  if (name === "yarn")
    return readAbove(dir, "yarn.lock", /^__metadata:/m) ? ["4.9.2", /^[2-9]\./] : ["1.22.22", /^1\./];
  const format = readAbove(dir, "pnpm-lock.yaml", /(?<=^lockfileVersion: ['"]?)\d+/);
  if (format === "5") return ["7.33.7", /^7\./];
  return format === "6" ? ["8.15.9", /^8\./] : [manifest.packageManager.replace(/.*@|\+.*/g, ""), /^(9|\d\d)\./];
}

/** The npm package that the app in `dir` needs for this command, unless what is on PATH will do. */
export function missingManager(command: string, dir: string): string | undefined {
  const name = /^(pnpm|yarn|bun)\b/.exec(command)?.[0];
  if (!name) return undefined;
  const [version, fits] = versionFor(name, dir);
  const present = spawnSync(`${name} --version`, { cwd: dir, shell: true, encoding: "utf8" }).stdout ?? "";
  if (fits.test(present)) return undefined;
  return `${name === "yarn" && !version.startsWith("1.") ? "@yarnpkg/cli-dist" : name}@${version}`;
}

export async function provideManager(command: string, dir: string): Promise<void> {
  const spec = missingManager(command, dir);
  if (spec) await provide(spec);
}
