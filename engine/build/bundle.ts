// Makes engine/dist. React is inside it, because the React that Next gives a route has no renderer for HTML.
import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, readFile } from "node:fs/promises";
import { basename, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import tailwind from "@tailwindcss/postcss";
import { type BuildOptions, build } from "esbuild";
import postcss from "postcss";
import writeFileAtomic from "write-file-atomic";
import type { Built } from "../built";
import { CONFIG_FILE, parseSiteConfig, type SiteConfig } from "../config/site-config";
import { log, messageOf } from "../log";
import { ASSETS_PATH } from "../model/urls";
import manifest from "../package.json";
import { ownRoutes } from "./own-paths";

export const ENGINE = fileURLToPath(new URL("..", import.meta.url));
const DIST = join(ENGINE, "dist");
const INSIDE = ["@blogzone/theme", "react", "react-dom"];

/** A font gets the same name whether the stylesheet or the code imports it. */
const COMMON = {
  absWorkingDir: ENGINE,
  outdir: DIST,
  bundle: true,
  write: false,
  loader: { ".woff2": "file" },
  assetNames: "[name]-[hash]",
  publicPath: ASSETS_PATH,
  logLevel: "warning",
} as const satisfies BuildOptions;

async function buildAssets(): Promise<Pick<Built, "stylesheet" | "assets">> {
  const from = join(ENGINE, "ui/styles.css");
  const { css } = await postcss([tailwind({ base: ENGINE, optimize: true })]).process(await readFile(from), { from });
  const stdin = { contents: css, loader: "css", resolveDir: join(ENGINE, "ui") } as const;
  const { outputFiles } = await build({ ...COMMON, stdin, entryNames: "styles-[hash]", minify: true });
  const assets = Object.fromEntries(
    outputFiles.map((file) => [basename(file.path), Buffer.from(file.contents).toString("base64")]),
  );
  return { assets, stylesheet: Object.keys(assets).find((name) => name.endsWith(".css")) ?? "" };
}

/** A wrong configuration ends the build with one line. */
async function readSiteConfig(): Promise<Required<SiteConfig>> {
  const file = resolve(CONFIG_FILE);
  try {
    return parseSiteConfig(existsSync(file) ? (await import(pathToFileURL(file).href)).default : {});
  } catch (error) {
    log(messageOf(error));
    process.exit(1);
  }
}

export async function bundleEngine({ developing = false } = {}): Promise<void> {
  const { basePath } = await readSiteConfig();
  const built: Built = {
    id: randomUUID(),
    developing,
    hasOwnRoutes: ownRoutes(process.cwd()).length > 0,
    ...(await buildAssets()),
  };
  const { outputFiles } = await build({
    ...COMMON,
    entryPoints: { next: "hosts/next.ts", "next-config": "hosts/next-config.ts", node: "hosts/node/index.ts" },
    platform: "node",
    format: "esm",
    target: "node20",
    external: Object.keys(manifest.dependencies).filter((name) => !INSIDE.includes(name)),
    define: {
      BLOGZONE_BASE_PATH: JSON.stringify(basePath),
      BLOGZONE_BUILT: JSON.stringify(built),
      "process.env.NODE_ENV": JSON.stringify(developing ? "development" : "production"),
    },
  });
  await mkdir(DIST, { recursive: true });
  // Whole files, since Next watches them in development.
  for (const { path, text } of outputFiles)
    if (path.endsWith(".js")) await writeFileAtomic(path, text, { fsync: false });
}
