// Makes the zone's dist/: Next's traced output, its static files and our server. It runs anywhere Node does.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { cp, readdir, realpath, rename, rm, stat, symlink, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { basename, dirname, join, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type BuildOptions, build } from "esbuild";
import { bundleEngine } from "./bundle";
import { bundleWithCodeCache } from "./code-cache";
import { ownPaths } from "./own-paths";
import { BUNDLE_DIR } from "./places";
import { COMMONJS_GLOBALS } from "./read-config";

/** A CDN or an open tab may still hold a page that names an earlier build's files. */
const KEEP_OLD_ASSETS_MS = 30 * 24 * 60 * 60 * 1000;
const STAGING = resolve(".next/standalone");
const APP = basename(process.cwd());
const STATIC = join(APP, ".next/static");
const fromZone = createRequire(resolve("package.json"));
const NEXT = dirname(fromZone.resolve("next/package.json"));

const NOT_RUN = /\.(map|d\.ts|md)$|^(node_modules|dist.esm)$/;

const EXTERNAL = ["next", "sharp"];
const FOR_NODE: BuildOptions = {
  bundle: true,
  platform: "node",
  format: "esm",
  target: "node20",
  external: EXTERNAL,
  alias: { "blogzone/next-config": resolve(BUNDLE_DIR, "next-config.js") },
  ...COMMONJS_GLOBALS,
  logLevel: "warning",
};

function buildNext(): void {
  const env = { ...process.env, BLOGZONE_STANDALONE: "1", NEXT_TELEMETRY_DISABLED: "1" };
  const { status } = spawnSync(process.execPath, [join(NEXT, "dist/bin/next"), "build"], { stdio: "inherit", env });
  if (status !== 0) process.exit(status ?? 1);
}

/** Next traces only what its own server loads. Ours also has it read next.config, where the settings decide. */
async function completeNext(): Promise<void> {
  const copy = await realpath(join(STAGING, APP, "node_modules/next"));
  const filter = (path: string): boolean => !NOT_RUN.test(relative(NEXT, path));
  await cp(NEXT, copy, { recursive: true, force: false, filter });
  await rm(join(STAGING, APP, "server.js"));
}

/** The server is bundled apart from the package that depends on sharp, so it needs its own way to Next's traced copy. */
async function linkSharp(): Promise<void> {
  const entry = fromZone.resolve("sharp");
  const installed = entry.replace(/(.*node_modules.sharp).*/, "$1");
  const link = join(STAGING, APP, "node_modules/sharp");
  if (!existsSync(link)) await symlink(relative(dirname(link), join(STAGING, relative("..", installed))), link);
}

async function bundleServer(): Promise<void> {
  const configFile = join(STAGING, APP, "next.config.mjs");
  await rm(join(STAGING, APP, "next.config.ts"), { force: true });
  await build({ ...FOR_NODE, entryPoints: ["next.config.ts"], outfile: configFile });
  await bundleWithCodeCache(join(BUNDLE_DIR, "node.js"), join(STAGING, APP, "engine"), EXTERNAL);
  // A module of its own, since it may use `await`.
  await cp(join(BUNDLE_DIR, "config.js"), join(STAGING, APP, "config.mjs"));
  const { default: config } = await import(pathToFileURL(configFile).href);
  const paths = JSON.stringify(await ownPaths(process.cwd(), config));
  const lines = [
    `import { config } from "./${APP}/config.mjs";`,
    `import engine from "./${APP}/engine.mjs";`,
    `engine.start(config, \`\${import.meta.dirname}/${APP}\`, ${paths});`,
  ];
  await writeFile(join(STAGING, "server.mjs"), `${lines.join("\n")}\n`);
}

async function copyAssets(): Promise<void> {
  await cp(".next/static", join(STAGING, STATIC), { recursive: true });
  if (existsSync("public")) await cp("public", join(STAGING, APP, "public"), { recursive: true });
  const earlier = join("dist", STATIC);
  for (const name of await readdir(earlier, { recursive: true }).catch(() => [])) {
    const facts = await stat(join(earlier, name));
    if (!facts.isFile() || Date.now() - facts.mtimeMs > KEEP_OLD_ASSETS_MS) continue;
    await cp(join(earlier, name), join(STAGING, STATIC, name), { force: false, preserveTimestamps: true });
  }
}

/** Of the zone in the working directory. */
export async function buildDist(): Promise<void> {
  await bundleEngine(process.cwd());
  buildNext();
  await completeNext();
  await linkSharp();
  await bundleServer();
  await copyAssets();
  await rm("dist", { recursive: true, force: true });
  await rename(STAGING, "dist");
}
