// Compiling the engine is a fifth of the server's start. V8 can keep that work, though only for a classic script.
import { execFileSync } from "node:child_process";
import { writeFile } from "node:fs/promises";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

/** A cache from another version of Node is ignored. */
const loader = (name: string): string => `import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Script } from "node:vm";

const filename = join(import.meta.dirname, ${JSON.stringify(name)});
const cachedData = existsSync(filename + ".cache") ? readFileSync(filename + ".cache") : undefined;
export const script = new Script(readFileSync(filename, "utf8"), { filename, cachedData });
const module = { exports: {} };
script.runInThisContext()(module, createRequire(filename), import.meta.url);
export default module.exports;
`;

/** Bundles a module as `<path>.mjs`, whose default export has the module's exports. */
export async function bundleWithCodeCache(entry: string, path: string, external: string[]): Promise<void> {
  await build({
    entryPoints: [entry],
    outfile: `${path}.js`,
    bundle: true,
    platform: "node",
    format: "cjs",
    target: "node20",
    external,
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "__moduleUrl" },
    banner: { js: '(function (module, require, __moduleUrl) { "use strict";' },
    footer: { js: "})" },
    logLevel: "warning",
  });
  await writeFile(`${path}.mjs`, loader(`${basename(path)}.js`));
  // Once it has run, the cache also holds the functions that loading calls.
  const save = `import { writeFileSync } from "node:fs";
    writeFileSync(process.argv[2], (await import(process.argv[1])).script.createCachedData());`;
  const files = [pathToFileURL(`${path}.mjs`).href, `${path}.js.cache`];
  execFileSync(process.execPath, ["--input-type=module", "--eval", save, ...files]);
}
