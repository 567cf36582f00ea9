import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { withLock } from "./lock.mjs";
import { log } from "./log.mjs";
import { run } from "./processes.mjs";

const PACKAGE = fileURLToPath(new URL("../..", import.meta.url));
const STAMP = "node_modules/.blogzone-installed";
const LOCKFILES = ["package-lock.json", "pnpm-lock.yaml", "pnpm-workspace.yaml", "yarn.lock", "bun.lock", "bun.lockb"];

export const PNPM_INSTALL =
  "pnpm install --prefer-offline --reporter=append-only --config.confirm-modules-purge=false --config.update-notifier=false";

/**
 * Puts a package manager on PATH.
 * @param {string} spec Its npm package, with an exact version.
 */
export async function provide(spec) {
  const home = join(PACKAGE, "node_modules/.cache/blogzone", spec.replace(/^@.*\//, "").replace("@", "-"));
  const bin = join(home, "node_modules", ".bin");
  process.env.PATH = `${bin}${delimiter}${process.env.PATH}`;
  await withLock(home, async () => {
    if (existsSync(bin)) return;
    log("install", `Getting ${spec}.`);
    mkdirSync(home, { recursive: true });
    const flags = "--global=false --prefix . --no-save --no-audit --no-fund --ignore-scripts --loglevel=error";
    await run(`npm install ${spec} ${flags}`, { cwd: home, service: "install" });
    // Bun's script puts the binary for this machine in its place.
    if (spec.startsWith("bun@")) await run([process.execPath, "install.js"], { cwd: join(home, "node_modules/bun") });
  });
}

export const providePnpm = () =>
  provide(JSON.parse(readFileSync(join(PACKAGE, "package.json"), "utf8")).packageManager.replace(/\+.*/, ""));

/**
 * Runs an install command in a folder, unless it has run there since the lists of packages last changed.
 * @param {string} dir
 * @param {string} command
 * @param {string[]} members The folders below `dir` that the command installs too.
 */
export function installIfStale(dir, command, members = []) {
  const stamp = join(dir, STAMP);
  return withLock(stamp, async () => {
    if (isInstalled(dir, members)) return;
    log("install", `Installing packages in ${dir}.`);
    // The builds need devDependencies, which NODE_ENV=production would leave out.
    await run(command, { cwd: dir, env: { ...process.env, NODE_ENV: "development" }, service: "install" });
    mkdirSync(join(dir, "node_modules"), { recursive: true });
    writeFileSync(stamp, fingerprint(dir, members));
  });
}

const workspace = () => readdirSync(PACKAGE).filter((name) => existsSync(join(PACKAGE, name, "package.json")));

/** Installs this repository's packages. The lockfile is kept to wherever it fits package.json. */
export async function installWorkspace() {
  await providePnpm();
  await installIfStale(PACKAGE, `${PNPM_INSTALL} --no-frozen-lockfile`, workspace());
}

/** Installs as much of this repository as it takes to build the package. */
export async function installPackageAlone() {
  if (isInstalled(PACKAGE, workspace())) return;
  await providePnpm();
  // Those of `npm install --global` would send pnpm elsewhere.
  const env = { ...process.env, NODE_ENV: "development", npm_config_global: undefined, npm_config_prefix: undefined };
  const command = `${PNPM_INSTALL} --frozen-lockfile --filter blogzone...`;
  await withLock(join(PACKAGE, STAMP), () => run(command, { cwd: PACKAGE, env, service: "install" }));
}

/**
 * @param {string} dir
 * @param {string[]} members
 */
const isInstalled = (dir, members) =>
  existsSync(join(dir, STAMP)) && readFileSync(join(dir, STAMP), "utf8") === fingerprint(dir, members);

/**
 * @param {string} dir
 * @param {string[]} members
 */
function fingerprint(dir, members) {
  const hash = createHash("sha256").update(`${process.platform} ${process.arch}`);
  for (const member of members) hash.update(`${member} ${existsSync(join(dir, member, "node_modules"))}`);
  for (const file of [...LOCKFILES, ...[".", ...members].map((member) => join(member, "package.json"))]) {
    if (existsSync(join(dir, file))) hash.update(readFileSync(join(dir, file)));
  }
  return hash.digest("hex");
}
