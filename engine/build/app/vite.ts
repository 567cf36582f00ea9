// Runs in a process of its own, in the app's folder, as the app's own build does. Tailwind and many plugins need that.
import { createRequire } from "node:module";
import { dirname, join, posix } from "node:path";
import { pathToFileURL } from "node:url";

export interface Job {
  side: "server" | "browser";
  entry: string;
  /** Modules that are on no disk, by the path that they pretend to have. */
  modules: Record<string, string>;
  /** Below the site's root. */
  assetsDir: string;
  outDir: string;
}

export interface Outcome {
  root: string;
  publicDir: string;
  /** Where the app's own build serves files under the names that this one gives them, if it does. */
  appAssets?: string;
  /** The imports of each module. */
  graph: Record<string, string[]>;
  chunks: { fileName: string; isEntry: boolean; imports: string[]; modules: string[] }[];
}

// As much of Vite's API as is used. The app's Vite is 4 or later, and this package has none.
interface Plugin {
  name?: string;
  [hook: string]: unknown;
}
interface Config {
  plugins?: unknown;
  [key: string]: unknown;
}
interface Context {
  resolve(id: string, importer: string): Promise<unknown>;
  getModuleIds(): Iterable<string>;
  getModuleInfo(id: string): { importedIds: string[]; dynamicallyImportedIds: string[] } | null;
}
type Output = { type: "asset" } | (Omit<Outcome["chunks"][number], "modules"> & { type: "chunk"; modules: object });
interface Vite {
  loadConfigFromFile(environment: object): Promise<{ config: Config } | null>;
  build(config: Config): Promise<unknown>;
}

/** These check, repackage or deploy a whole app. */
const FOR_THE_APP_ALONE =
  /pwa:build|checker|eslint|legacy|singlefile|sentry|compress|visuali[sz]er|cloudflare|netlify|prerender/i;

async function appsPlugins(option: unknown): Promise<Plugin[]> {
  const given = await option;
  if (Array.isArray(given)) return (await Promise.all(given.map(appsPlugins))).flat();
  const plugin = given as Plugin | undefined;
  if (!plugin || FOR_THE_APP_ALONE.test(plugin.name ?? "")) return [];
  // With these a plugin writes beside the app's own build, or uploads it.
  return [Object.assign(plugin, { writeBundle: undefined, closeBundle: undefined })];
}

function appAssetsOf({ base = "/", build = {}, experimental = {} }: Config): string | undefined {
  const { assetsDir = "assets", rollupOptions, rolldownOptions } = build as Config;
  const outputs = [rollupOptions, rolldownOptions].flatMap((options) => (options as Config | undefined)?.output ?? []);
  const isRenamed = outputs.some((output) => (output as Config).assetFileNames);
  if (isRenamed || (experimental as Config).renderBuiltUrl || String(base).includes("//")) return undefined;
  return posix.join("/", String(base), String(assetsDir), "/");
}

async function run({ side, entry, modules, assetsDir, outDir }: Job): Promise<Outcome> {
  const manifest = createRequire(join(process.cwd(), "package.json")).resolve("vite/package.json");
  // Its ES module, which `require` would not choose.
  const vite: Vite = await import(pathToFileURL(join(dirname(manifest), "dist/node/index.js")).href);
  const { config = {} } = (await vite.loadConfigFromFile({ command: "build", mode: "production" })) ?? {};
  const outcome: Outcome = { root: "", publicDir: "", appAssets: appAssetsOf(config), graph: {}, chunks: [] };
  const blogzone = {
    name: "blogzone",
    enforce: "pre",
    configResolved: ({ root, publicDir }: Outcome) => void Object.assign(outcome, { root, publicDir }),
    resolveId(this: Context, id: string, importer = "") {
      if (id in modules) return id;
      // Vite looks for a package from its root, unless the importer is on the disk.
      const isInPackage = importer in modules && importer.includes("/node_modules/");
      return isInPackage ? this.resolve(id, join(dirname(importer), "package.json")) : undefined;
    },
    load: (id: string) => modules[id],
    generateBundle(this: Context, _: unknown, bundle: Record<string, Output>) {
      for (const id of this.getModuleIds()) {
        const { importedIds = [], dynamicallyImportedIds = [] } = this.getModuleInfo(id) ?? {};
        outcome.graph[id] = [...importedIds, ...dynamicallyImportedIds];
      }
      for (const each of Object.values(bundle)) {
        if (each.type !== "chunk") continue;
        outcome.chunks.push({
          fileName: each.fileName,
          isEntry: each.isEntry,
          imports: each.imports,
          modules: Object.keys(each.modules),
        });
      }
    },
  };
  const isServer = side === "server";
  const { assetsInlineLimit, commonjsOptions, target } = (config.build ?? {}) as Config;
  const { conditions = [] } = (config.resolve ?? {}) as { conditions?: string[] };
  const script = isServer ? "[name]-[hash].mjs" : `${assetsDir}/[name]-[hash].js`;
  await vite.build({
    ...config,
    configFile: false,
    logLevel: "error",
    base: "/",
    plugins: [blogzone, ...(await appsPlugins(config.plugins))],
    // Without `module-sync`, React Router 7 comes as CommonJS, in which each entry has contexts of its own.
    ssr: { noExternal: true, resolve: { conditions: [...conditions, "module-sync", "module", "node", "production"] } },
    build: {
      ...Object.fromEntries(
        Object.entries({ assetsInlineLimit, commonjsOptions, target }).filter(([, value]) => value !== undefined),
      ),
      ssr: isServer,
      outDir,
      minify: !isServer,
      cssMinify: false,
      cssCodeSplit: false,
      copyPublicDir: false,
      modulePreload: false,
      reportCompressedSize: false,
      rollupOptions: {
        input: { components: entry },
        output: {
          entryFileNames: script,
          chunkFileNames: script,
          assetFileNames: `${assetsDir}/[name]-[hash][extname]`,
        },
      },
    },
  });
  return outcome;
}

process.once("message", async (job: Job) => {
  const reply = await run(job).catch((error: Error) => ({ error: error.message }));
  process.send?.(reply, () => process.exit());
});
