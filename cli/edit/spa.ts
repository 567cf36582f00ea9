// What adopt needs to know of an SPA.
import { existsSync } from "node:fs";
import { dirname, join, posix, relative } from "node:path";
import { parse } from "jsonc-parser";
import { escapePath, globSync } from "tinyglobby";
import { shellWord } from "../command";
import { locate } from "../locate";
import { ZONE_DIR } from "../project";
import { readJson } from "./json";
import type { Plan } from "./plan";
import { ownValue, Script, stringOf } from "./script";
import { Uneditable } from "./text";

const MANAGERS = {
  pnpm: { locks: ["pnpm-lock.yaml"], vite: "pnpm exec vite" },
  yarn: { locks: ["yarn.lock"], vite: "yarn vite" },
  bun: { locks: ["bun.lock", "bun.lockb"], vite: "bun run vite" },
  npm: { locks: ["package-lock.json"], vite: "npx --no -- vite" },
};
type Manager = keyof typeof MANAGERS;

export const VITE_CONFIGS = ["js", "mjs", "ts", "cjs", "mts", "cts"].map((extension) => `vite.config.${extension}`);
const APP_DEPTH = 3;
const NOT_SOURCE = ["**/{node_modules,dist,dev-dist,coverage}/**"];

type ViteDirs = Partial<Record<"root" | "outDir" | "publicDir", string>> & { hasComputedOutDir?: boolean };
export type Spa = ReturnType<typeof readSpa>;

export function readSpa(plan: Plan) {
  const viteConfig = viteConfigIn(plan, ".");
  if (!plan.has("index.html") && !viteConfig) refuseMonorepo(plan.dir);
  if (!plan.has("package.json")) throw new Error(`There is no package.json in ${plan.dir}. Name the SPA's directory.`);
  const manifest = readManifest(plan);
  const packages = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });
  if (!viteConfig && !packages.includes("vite")) {
    throw new Error(`${plan.dir} has no Vite config and does not depend on vite. Name the directory of a Vite SPA.`);
  }
  const vite = viteConfig ? readViteDirs(plan, viteConfig) : {};
  if (vite.hasComputedOutDir) {
    plan.advice.push(
      `${viteConfig}: outDir is computed. If it is not dist, set blogzone.spa.output in ${ZONE_DIR}/package.json.`,
    );
  }
  const root = vite.root ?? ".";
  const output = deployedOutput(plan) ?? posix.join(root, vite.outDir ?? "dist");
  const manager = managerOf(plan.dir, manifest.packageManager);
  return {
    root,
    packages,
    manager,
    vite: MANAGERS[manager].vite,
    scripts: (manifest.scripts ?? {}) as Record<string, string>,
    output,
    publicDir: publicDirOf(plan, "."),
    sources: sourcesOf(plan.dir, [ZONE_DIR, output]),
  };
}

export const viteConfigIn = (plan: Plan, dir: string): string | undefined =>
  VITE_CONFIGS.map((name) => posix.join(dir, name)).find((name) => plan.has(name));

/** The directory that Vite copies to its output, for the app in `dir`. Both begin at the plan's directory. */
export function publicDirOf(plan: Plan, dir: string): string {
  const viteConfig = viteConfigIn(plan, dir);
  const { root = ".", publicDir = "public" } = viteConfig ? readViteDirs(plan, viteConfig) : {};
  return posix.join(dir, root, publicDir);
}

function appsBelow(cwd: string): string[] {
  const configs = globSync(`*/**/{${VITE_CONFIGS}}`, { cwd, deep: APP_DEPTH, ignore: NOT_SOURCE }).sort();
  const folders = [...new Set(configs.map((config) => join(cwd, dirname(config))))];
  // A library has a Vite config too, but no page.
  return folders.filter((app) => ["package.json", "index.html"].every((file) => existsSync(join(app, file))));
}

function refuseMonorepo(dir: string): void {
  const commands = appsBelow(dir).map((app) => `\n  blogzone adopt ${shellWord(relative("", app))}`);
  if (commands.length)
    throw new Error(`${dir} is not itself a Vite app. Name one of the apps in it:${commands.join("")}`);
}

function readManifest(plan: Plan) {
  try {
    return readJson(plan.read("package.json"));
  } catch (error) {
    throw error instanceof Uneditable
      ? new Error(`${plan.place("package.json", error.offset)}: ${error.message}.`)
      : error;
  }
}

/** Where vercel.json is broken, the edit of it says so. */
function deployedOutput(plan: Plan): string | undefined {
  const output = parse(plan.read("vercel.json"))?.outputDirectory;
  return typeof output === "string" ? posix.normalize(output) : undefined;
}

/** The directories that the config gives as plain strings. */
function readViteDirs(plan: Plan, name: string): ViteDirs {
  try {
    const script = new Script(plan.read(name), name);
    // Not just any object: a plugin's options, or those of the tests, may have keys of the same names.
    const config = script.nodes.find((node) => ["plugins", "build", "publicDir"].some((key) => ownValue(node, key)));
    const outDir = ownValue(ownValue(config, "build"), "outDir");
    const [root, publicDir] = ["root", "publicDir"].map((key) => stringOf(ownValue(config, key)));
    return { root, publicDir, outDir: stringOf(outDir), hasComputedOutDir: outDir && !stringOf(outDir) };
  } catch (error) {
    if (error instanceof Uneditable) return {};
    throw error;
  }
}

const isInstalled = (manager: Manager): boolean =>
  Boolean(locate({ names: [manager, `${manager}.cmd`, `${manager}.exe`] }));

/** In a monorepo, the lockfile is further up. */
function managerOf(dir: string, declared?: string): Manager {
  const names = Object.keys(MANAGERS) as Manager[];
  const locked = names.filter((name) => MANAGERS[name].locks.some((lock) => existsSync(join(dir, lock))));
  // Some tools export a project with the lockfiles of two managers.
  const found = names.find((name) => declared?.startsWith(`${name}@`)) ?? locked.find(isInstalled) ?? locked[0];
  return found ?? (dir === dirname(dir) || existsSync(join(dir, ".git")) ? "npm" : managerOf(dirname(dir)));
}

function sourcesOf(cwd: string, except: string[]): string[] {
  const ignore = [...NOT_SOURCE, "**/*.{test,spec,d,min}.*", ...except.map((dir) => `${escapePath(dir)}/**`)];
  return globSync("**/*.{,c,m}{j,t}s{,x}", { cwd, ignore, followSymbolicLinks: false }).sort();
}
