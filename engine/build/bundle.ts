// Bundles the engine for one site. React is inside, because the React that Next gives a route has no renderer for HTML.
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";
import type { ZoneFacts } from "../adapters/next-config";
import { completeSite } from "../config/complete-site";
import { CONFIG_FILE } from "../config/site-config";
import { log } from "../log";
import { buildApp } from "./app";
import { ownRoutes } from "./own-files";
import { BUNDLE_DIR, ENGINE, engineModule } from "./places";
import { COMMONJS_GLOBALS, COMPILER, readConfig } from "./read-config";
import { buildStyles } from "./styles";
import { toBuild } from "./to-build";

const adapter = (name: string): string => JSON.stringify(engineModule(`adapters/${name}`));

/** Modules that exist only as this code, under the names `zone:<name>`. */
const generated = (modules: Record<string, string>): Plugin => ({
  name: "zone",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^zone:/ }, ({ path }) => ({ path: path.slice("zone:".length), namespace: "zone" }));
    onLoad({ filter: /./, namespace: "zone" }, ({ path }) => ({ contents: modules[path], resolveDir: ENGINE }));
  },
});

/** In development the Vite plugin has the components, and this bundle serves only a site's own pages. */
export async function bundleEngine(zoneDir: string, { developing = false } = {}): Promise<void> {
  const { chosen } = await readConfig(zoneDir);
  const ofApp = chosen.components && !developing ? await buildApp(chosen.components, chosen) : undefined;
  const { faults = [], warnings = [] } = ofApp?.checked ?? {};
  if (faults.length) throw new Error(faults.join("\n"));
  for (const line of warnings.concat(ofApp?.accentNote ?? [])) log(line);
  const site = completeSite(chosen, ofApp?.look ?? {});
  const built = await toBuild(
    site.basePath,
    await buildStyles(site, chosen.stylesheet, ofApp?.styles),
    ofApp,
    developing,
  );
  const facts: ZoneFacts = { basePath: site.basePath, hasOwnRoutes: ownRoutes(zoneDir).length > 0 };
  const outdir = join(zoneDir, BUNDLE_DIR);
  const { outputFiles } = await build({
    ...COMPILER,
    absWorkingDir: ENGINE,
    outdir,
    write: false,
    entryPoints: { next: "zone:next", "next-config": "zone:next-config", node: "zone:node", config: "zone:config" },
    external: ["next", "sharp"],
    banner: COMMONJS_GLOBALS.banner,
    define: {
      ...COMMONJS_GLOBALS.define,
      "process.env.NODE_ENV": JSON.stringify(developing ? "development" : "production"),
    },
    plugins: [
      generated({
        config: `export { default as config } from ${JSON.stringify(join(zoneDir, CONFIG_FILE))};`,
        data: `export const build = ${JSON.stringify(built)};`,
        next: `import { config } from "zone:config";
          import { build } from "zone:data";
          import { nextAdapter } from ${adapter("next")};
          export const { DELETE, GET, HEAD, OPTIONS, PATCH, POST, PUT, readPost, readPosts } = nextAdapter({ config, build });`,
        node: `import { build } from "zone:data";
          import * as adapter from ${adapter("node/index")};
          export const start = (config, dir, ownPaths) => adapter.start({ config, build }, dir, ownPaths);`,
        "next-config": `import * as adapter from ${adapter("next-config")};
          export const withBlogzone = (own) => adapter.withBlogzone(own, ${JSON.stringify(facts)});`,
      }),
    ],
  });
  await mkdir(outdir, { recursive: true });
  for (const { path, text } of outputFiles) await writeFile(path, text);
}
