// Bundles the engine for one site. React is inside, because the React that Next gives a route has no renderer for HTML.
import { randomUUID } from "node:crypto";
import { mkdir } from "node:fs/promises";
import { extname, join } from "node:path";
import { build, type Plugin } from "esbuild";
import { contentType } from "mime-types";
import writeFileAtomic from "write-file-atomic";
import manifest from "../../package.json";
import type { Built } from "../built";
import { completeSite } from "../config/complete-site";
import { CONFIG_FILE } from "../config/site-config";
import { buildApp } from "./app";
import { ownRoutes } from "./own-paths";
import { DIST, ENGINE } from "./places";
import { COMPILER, readConfig } from "./read-config";
import { buildStyles } from "./styles";
import { buildWorker } from "./worker";

const EXTERNAL = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).filter(
  (name) => !["react", "react-dom"].includes(name),
);

/** Puts code in place of the engine's modules of these names. */
const replacing = (modules: Record<string, string>): Plugin => ({
  name: "site",
  setup({ onLoad }) {
    const byPath = new Map(Object.entries(modules).map(([name, code]) => [join(ENGINE, name), code]));
    onLoad({ filter: /given\.ts$/ }, ({ path }) => (byPath.has(path) ? { contents: byPath.get(path) } : undefined));
  },
});

/** Returns the site's files that went into it. */
export async function bundleEngine(zoneDir: string, { developing = false, outdir = DIST } = {}): Promise<string[]> {
  const { chosen, sources } = await readConfig(zoneDir);
  const ofApp = chosen.components ? await buildApp(chosen.components, chosen, !developing) : undefined;
  const look = ofApp?.look ?? {};
  const site = completeSite(chosen, look);
  const styles = await buildStyles(site, chosen.stylesheet, ofApp?.styles);
  const built: Built = {
    id: randomUUID(),
    developing,
    stylesheet: styles.stylesheet,
    preloadedFonts: styles.preloadedFonts,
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
  const { outputFiles } = await build({
    ...COMPILER,
    absWorkingDir: ENGINE,
    outdir,
    write: false,
    entryPoints: { next: "adapters/next.ts", "next-config": "adapters/next-config.ts", node: "adapters/node/index.ts" },
    external: EXTERNAL,
    define: {
      BLOGZONE_BUILT: JSON.stringify(built),
      BLOGZONE_HAS_OWN_ROUTES: String(ownRoutes(zoneDir).length > 0),
      "process.env.NODE_ENV": JSON.stringify(developing ? "development" : "production"),
    },
    plugins: [
      replacing({
        "slots/given.ts": `export const app = ${JSON.stringify(ofApp?.app)};`,
        "config/given.ts": `export { default as config } from ${JSON.stringify(join(zoneDir, CONFIG_FILE))};
          export const look = ${JSON.stringify(look)};`,
      }),
    ],
  });
  await mkdir(outdir, { recursive: true });
  // Whole files, since Next watches them in development.
  for (const { path, text } of outputFiles) await writeFileAtomic(path, text, { fsync: false });
  return [...sources, ...styles.sources, ...(ofApp?.sources ?? [])];
}
