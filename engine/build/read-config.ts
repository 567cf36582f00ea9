import { existsSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { type Chosen, parseSiteConfig } from "../config/parse-site";
import { CONFIG_FILE } from "../config/site-config";
import { PACKAGE } from "./places";

/** The same whatever tsconfig.json is near, and wherever this package is installed. */
export const COMPILER = {
  bundle: true,
  platform: "node",
  format: "esm",
  target: "node20",
  jsx: "automatic",
  tsconfigRaw: {},
  alias: { blogzone: join(PACKAGE, "scripts/define-config.mjs") },
  logLevel: "silent",
} as const;

/** What bundled CommonJS libraries expect. The banner declares no name that a second bundling could clash with. */
export const COMMONJS_GLOBALS = {
  banner: { js: 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);' },
  define: { __filename: "import.meta.url" },
};

/** Runs a zone's configuration afresh. `sources` are the files that it is made of. */
export async function readConfig(zoneDir: string): Promise<{ chosen: Chosen; sources: string[] }> {
  const file = join(zoneDir, CONFIG_FILE);
  if (!existsSync(file)) throw new Error(`There is no ${CONFIG_FILE} in ${zoneDir}. Run this in the zone's folder.`);
  const scratch = await mkdtemp(join(tmpdir(), "blogzone-config-"));
  try {
    const outfile = join(scratch, "config.mjs");
    const { metafile } = await build({
      ...COMPILER,
      absWorkingDir: zoneDir,
      entryPoints: [file],
      outfile,
      metafile: true,
    });
    const chosen = parseSiteConfig((await import(pathToFileURL(outfile).href)).default);
    for (const key of ["components", "stylesheet"] as const) {
      const path = chosen[key] && resolve(zoneDir, chosen[key]);
      if (path && !existsSync(path)) {
        const advice = process.env.VERCEL
          ? "Let the project include files outside its root directory"
          : "Give its path from the zone's folder";
        throw new Error(`${key} in ${CONFIG_FILE} names ${path}, which does not exist. ${advice}.`);
      }
      chosen[key] = path;
    }
    return { chosen, sources: Object.keys(metafile.inputs).map((name) => resolve(zoneDir, name)) };
  } finally {
    await rm(scratch, { recursive: true });
  }
}
