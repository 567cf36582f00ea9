import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { withLock } from "./lock.mjs";
import { log } from "./log.mjs";
import { run } from "./processes.mjs";

/**
 * Where the pinned pnpm and the records of installs and builds are kept.
 * @param {string} root
 */
export const cacheDir = (root) => join(root, "node_modules", ".cache", "blogzone");

const PACKAGE = fileURLToPath(new URL("../..", import.meta.url));

/** Puts the pinned pnpm on PATH. */
export async function providePnpm() {
  const pinned = JSON.parse(readFileSync(join(PACKAGE, "package.json"), "utf8")).packageManager.replace(/\+.*/, "");
  const home = join(cacheDir(PACKAGE), pinned.replace("@", "-"));
  const bin = join(home, "node_modules", ".bin");
  process.env.PATH = `${bin}${delimiter}${process.env.PATH}`;
  await withLock(home, async () => {
    if (existsSync(join(bin, "pnpm"))) return;
    log("install", `Getting ${pinned}.`);
    mkdirSync(home, { recursive: true });
    const flags = "--prefix . --no-save --no-audit --no-fund --ignore-scripts --loglevel=error";
    await run(`npm install ${pinned} ${flags}`, { cwd: home, service: "install" });
  });
}

/**
 * Installs the workspace's packages if their lists have changed.
 * @param {string} root
 */
export async function install(root) {
  await providePnpm();
  await withLock(`install ${root}`, async () => {
    const stamp = join(cacheDir(root), "installed");
    if (existsSync(stamp) && readFileSync(stamp, "utf8") === fingerprint(root)) return;
    log("install", "Installing packages.");
    // The builds need devDependencies, whatever NODE_ENV says. The lockfile is kept to wherever it fits package.json.
    const flags =
      "--prod=false --no-frozen-lockfile --config.confirm-modules-purge=false --config.update-notifier=false";
    await run(`pnpm install ${flags} --prefer-offline --reporter=append-only`, { cwd: root, service: "install" });
    writeFileSync(stamp, fingerprint(root));
  });
}

/** @param {string} root */
function fingerprint(root) {
  const hash = createHash("sha256").update(`${process.platform} ${process.arch}`);
  const packages = [".", ...readdirSync(root).sort()].filter((dir) => existsSync(join(root, dir, "package.json")));
  for (const dir of packages) hash.update(`${dir} ${existsSync(join(root, dir, "node_modules"))}`);
  for (const file of ["pnpm-lock.yaml", "pnpm-workspace.yaml", ...packages.map((dir) => join(dir, "package.json"))]) {
    if (existsSync(join(root, file))) hash.update(readFileSync(join(root, file)));
  }
  return hash.digest("hex");
}
