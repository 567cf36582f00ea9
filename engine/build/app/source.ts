// A site's components file, and the app that it lies in.
import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Chosen } from "../../config/parse-site";
import { CONFIG_FILE } from "../../config/site-config";
import { log } from "../../log";
import { COLLECT_STYLES, SLOTS } from "../../slots/names";
import { collectorsOf, type Library, packageDir, routerOf } from "./libraries";
import { Module } from "./module";
import { type Piece, splitComponents } from "./split";

export interface Source {
  appDir: string;
  file: string;
  setup: string;
  pieces: Piece[];
  /** The slots that it exports, and those of them that run in the browser too. */
  names: string[];
  live: string[];
  router?: Library;
  collectors: Library[];
}

function exportedSlots(module: Module, file: string, chosen: Chosen): string[] {
  if (module.statements.some(({ type }) => type === "ExportAllDeclaration")) {
    throw new Error(`${file} has "export *". Name each component, as in: export { Header } from "./header";`);
  }
  const exported = [...module.exports.keys()];
  const wanted = { static: chosen.static ?? [], blocks: Object.values(chosen.blocks ?? {}) };
  for (const [key, names] of Object.entries(wanted)) {
    const missing = names.find((name) => !exported.includes(name));
    if (missing)
      throw new Error(
        `${key} in ${CONFIG_FILE} names ${missing}. Export it from ${file}, which has: ${exported.join(", ")}.`,
      );
  }
  const known: string[] = [...SLOTS, ...wanted.blocks];
  for (const name of exported.filter((each) => /^([A-Z][a-z]|default$)/.test(each) && !known.includes(each))) {
    log(`${file} exports ${name}, which the blog does not use. Name it in blocks, or as one of: ${SLOTS.join(", ")}.`);
  }
  return exported.filter((name) => known.includes(name));
}

function appDirOf(file: string): string {
  let dir = dirname(file);
  while (!existsSync(join(dir, "package.json")) && dir !== dirname(dir)) dir = dirname(dir);
  return dir;
}

function codeBelow(dir: string): string[] {
  return readdirSync(dir, { withFileTypes: true }).flatMap((entry) => {
    const path = join(dir, entry.name);
    if (entry.isDirectory()) return /^(\.|node_modules$|dist$)/.test(entry.name) ? [] : codeBelow(path);
    return entry.isFile() && /\.[jt]sx?$/.test(entry.name) ? readFileSync(path, "utf8") : [];
  });
}

const manifestIn = (dir: string) => JSON.parse(readFileSync(join(dir, "package.json"), "utf8").replace(/^\uFEFF/, ""));

export function readSource(components: string, chosen: Chosen): Source {
  const file = realpathSync(components);
  const appDir = appDirOf(file);
  function installedMajor(name: string): number {
    const dir = packageDir(name, appDir);
    return dir ? Number.parseInt(manifestIn(dir).version, 10) : 0;
  }
  for (const [name, least] of Object.entries({ vite: 4, "react-dom": 18 })) {
    if (installedMajor(name) >= least) continue;
    throw new Error(`The components are built with the app's own ${name}, ${least} or later. Install it in ${appDir}.`);
  }
  const module = new Module(readFileSync(file, "utf8"), file);
  // A package that is only installed near the app, as in a monorepo, is not the app's.
  const { dependencies, devDependencies } = manifestIn(appDir);
  const majorOf = (name: string): number =>
    name in { ...dependencies, ...devDependencies } ? installedMajor(name) : 0;
  const names = exportedSlots(module, file, chosen);
  return {
    ...{ appDir, file, names },
    ...splitComponents(module, module.exports.has(COLLECT_STYLES) ? [...names, COLLECT_STYLES] : names),
    live: names.filter((name) => !["Head", "Providers", ...(chosen.static ?? [])].includes(name)),
    router: routerOf(appDir, majorOf, () => codeBelow(appDir).join("\n")),
    collectors: collectorsOf(appDir, majorOf),
  };
}
