// Builds dist/, which an installed package runs. Every library is inside, but for the `dependencies` of package.json.
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type BuildOptions, build } from "esbuild";
import { fingerprint } from "../cli/local/fingerprint";
import { withLock } from "../cli/local/lock.mjs";
import { PACKAGE } from "../cli/local/package";
import php from "../cli/package.json";
import { COMMONJS_GLOBALS, COMPILER } from "../engine/build/read-config";
import manifest from "../package.json";

const DIST = join(PACKAGE, "dist");
const STAMP = join(DIST, ".sources");
const SOURCES = [
  "cli",
  "engine",
  "scripts",
  "testing",
  "spa/src/lib",
  "wordpress/starter",
  "package.json",
  "pnpm-lock.yaml",
];

/** Programs, and the adapters that a zone's build bundles with its site. */
const FOR_NODE = [
  "cli/main",
  "cli/local/embedded/index",
  "cli/local/embedded/php-worker",
  "cli/local/vite",
  "engine/build/main",
  "engine/adapters/next",
  "engine/adapters/next-config",
  "engine/adapters/node/index",
];

/** A zone's build compiles each of these alone, for a browser or for the app's Vite. */
const STANDALONE = [
  "engine/build/app/vite",
  "engine/offline/worker",
  "engine/slots/in-app/browser",
  "engine/slots/in-app/early",
  "engine/slots/in-app/routers",
  "engine/slots/in-app/server",
];

/** `blogzone/client`. */
const CLIENT = "spa/src/lib/blog-client";

/** Where they go in dist/. The last three let pnpm install PHP at the tested versions, when a site first needs it. */
const COPIED = {
  "cli/local/reaper.mjs": "lib/reaper.mjs",
  "cli/package.json": "cli/package.json",
  "pnpm-lock.yaml": "pnpm-lock.yaml",
  "pnpm-workspace.yaml": "pnpm-workspace.yaml",
};

/** Returns the files that went in. */
async function bundle(names: string[], options: BuildOptions = {}): Promise<string[]> {
  const { metafile } = await build({
    ...COMPILER,
    absWorkingDir: PACKAGE,
    entryPoints: names.map((name) => ({ in: `${name}.ts`, out: name.replaceAll("/", "-") })),
    // Two folders deep, as are the sources that find the package's root from their own URL.
    outdir: join(DIST, "lib"),
    // The `main` of jsonc-parser is UMD, whose imports no bundler can follow.
    alias: { "jsonc-parser": "jsonc-parser/lib/esm/main.js" },
    external: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies, ...php.dependencies }),
    legalComments: "none",
    metafile: true,
    ...options,
  });
  return Object.keys(metafile?.inputs ?? {});
}

function licensesOf(inputs: string[]): string {
  const folders = new Set(inputs.flatMap((path) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  const sections = [...folders].sort().map((folder) => {
    const read = (name: string): string => readFileSync(join(PACKAGE, folder, name), "utf8");
    const { name, version, license } = JSON.parse(read("package.json"));
    const texts = readdirSync(join(PACKAGE, folder)).filter((file) => /^(licen[cs]e|notice)/i.test(file));
    return [`## ${name} ${version} (${license})`, ...texts.map(read)].join("\n\n");
  });
  return ["# Bundled libraries", ...sections].join("\n\n");
}

export const buildPackage = (): Promise<void> =>
  withLock(STAMP, async () => {
    const sources = fingerprint(SOURCES.map((name) => join(PACKAGE, name)));
    if (existsSync(STAMP) && readFileSync(STAMP, "utf8") === sources) return;
    rmSync(DIST, { recursive: true, force: true });
    const inputs = await Promise.all([
      bundle(FOR_NODE, { ...COMMONJS_GLOBALS, splitting: true }),
      bundle([...STANDALONE, CLIENT]),
    ]);
    for (const [from, to] of Object.entries(COPIED)) cpSync(join(PACKAGE, from), join(DIST, to));
    writeFileSync(join(DIST, "LICENSES.md"), licensesOf(inputs.flat()));
    writeFileSync(STAMP, sources);
  });
