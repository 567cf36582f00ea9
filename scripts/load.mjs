import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** @param {string} name */
const inPackage = (name) => new URL(`../${name}`, import.meta.url);

/** The packed package has no source. */
export const IS_CHECKOUT = existsSync(inPackage("cli/main.ts"));

/**
 * Imports a program: as built in an installed package, and from its source in a checkout.
 * @param {string} name
 */
export async function load(name) {
  if (!IS_CHECKOUT) return import(inPackage(`dist/lib/${name.replaceAll("/", "-")}.js`).href);
  if (!existsSync(inPackage("node_modules/tsx"))) {
    const bootstrap = fileURLToPath(inPackage("scripts/bootstrap.mjs"));
    // Progress goes to stderr, since stdout may be a config file or JSON.
    if (spawnSync(process.execPath, [bootstrap, "install"], { stdio: ["ignore", 2, 2] }).status !== 0) process.exit(1);
  }
  // The tsconfig.json in the working directory is the user's, and has no say here.
  (await import("tsx/esm/api")).register({ tsconfig: fileURLToPath(inPackage("engine/tsconfig.json")) });
  return import(inPackage(`${name}.ts`).href);
}
