// Bundles the engine for one site. React is inside, because the React that Next gives a route has no renderer for HTML.
import { randomUUID } from "node:crypto";
import { mkdir } from "node:fs/promises";
import { extname, join } from "node:path";
import { build, type Plugin } from "esbuild";
import { contentType } from "mime-types";
import writeFileAtomic from "write-file-atomic";
import type { ZoneFacts } from "../adapters/next-config";
import { completeSite } from "../config/complete-site";
import { CONFIG_FILE } from "../config/site-config";
import type { Build } from "../instance";
import { log } from "../log";
import { buildApp } from "./app";
import { ownRoutes } from "./own-paths";
import { BUNDLE_DIR, ENGINE, engineModule } from "./places";
import { COMMONJS_GLOBALS, COMPILER, readConfig } from "./read-config";
import { buildStyles } from "./styles";
import { buildWorker } from "./worker";

const adapter = (name: string): string => JSON.stringify(engineModule(`adapters/${name}`));

/** Modules that exist only as this code, under the names `zone:<name>`. */
const generated = (modules: Record<string, string>): Plugin => ({
  name: "zone",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^zone:/ }, ({ path }) => ({ path: path.slice("zone:".length), namespace: "zone" }));
    onLoad({ filter: /./, namespace: "zone" }, ({ path }) => ({ contents: modules[path], resolveDir: ENGINE }));
  },
});

/** Returns the site's files that went into it. */
export async function bundleEngine(zoneDir: string, { developing = false } = {}): Promise<string[]> {
  const { chosen, sources } = await readConfig(zoneDir);
  const ofApp = chosen.components ? await buildApp(chosen.components, chosen, !developing) : undefined;
  const { faults = [], warnings = [] } = ofApp?.checked ?? {};
  if (faults.length && !developing) throw new Error(faults.join("\n"));
  for (const line of [...faults, ...warnings].concat(ofApp?.accentNote ?? [])) log(line);
  const look = ofApp?.look ?? {};
  const site = completeSite(chosen, look);
  const styles = await buildStyles(site, chosen.stylesheet, ofApp?.styles);
  const built: Build = {
    id: randomUUID(),
    developing,
    stylesheet: styles.stylesheet,
    preloadedFonts: styles.preloadedFonts,
    look,
    app: ofApp?.app,
    assets: Object.fromEntries(
      [...styles.files, ...(ofApp?.files ?? []), await buildWorker(site.basePath)].map(([name, bytes]) => [
        name,
        {
          type: contentType(extname(name)) || "application/octet-stream",
          base64: Buffer.from(bytes).toString("base64"),
        },
      ]),
    ),
  };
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
  // Whole files, since Next watches them in development.
  for (const { path, text } of outputFiles) await writeFileAtomic(path, text, { fsync: false });
  return [...sources, ...styles.sources, ...(ofApp?.sources ?? [])];
}
