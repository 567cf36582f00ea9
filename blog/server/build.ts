// Makes dist/: Next's standalone output, its static files and our server. It runs anywhere Node does.
import { spawnSync } from "node:child_process";
import { cp, readdir, rename, rm, stat, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import { build } from "esbuild";

/** A CDN or an open tab may still hold a page that names an earlier build's files. */
const KEEP_OLD_ASSETS_MS = 30 * 24 * 60 * 60 * 1000;
const STAGING = ".next/standalone";
const APP = basename(process.cwd());
const STATIC = join(APP, ".next/static");

function buildNext(): void {
  const next = createRequire(import.meta.url).resolve("next/dist/bin/next");
  const env = { ...process.env, BLOGZONE_STANDALONE: "1", NEXT_TELEMETRY_DISABLED: "1" };
  const { status } = spawnSync(process.execPath, [next, "build"], { stdio: "inherit", env });
  if (status !== 0) process.exit(status ?? 1);
}

async function bundleServer(): Promise<void> {
  await build({
    entryPoints: { main: "server/main.ts", "page-cache": "src/cache/page-cache.ts" },
    outdir: join(STAGING, APP, "server"),
    outExtension: { ".js": ".mjs" },
    bundle: true,
    splitting: true,
    platform: "node",
    format: "esm",
    target: "node20",
    external: ["next"],
    // Bundled CommonJS libraries require Node's own modules.
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
    },
    logLevel: "warning",
  });
  await rm(join(STAGING, APP, "server.js"));
  await writeFile(join(STAGING, "server.mjs"), `import "./${APP}/server/main.mjs";\n`);
}

async function copyAssets(): Promise<void> {
  await cp(".next/static", join(STAGING, STATIC), { recursive: true });
  const earlier = join("dist", STATIC);
  for (const name of await readdir(earlier, { recursive: true }).catch(() => [])) {
    const facts = await stat(join(earlier, name));
    if (!facts.isFile() || Date.now() - facts.mtimeMs > KEEP_OLD_ASSETS_MS) continue;
    await cp(join(earlier, name), join(STAGING, STATIC, name), { force: false, preserveTimestamps: true });
  }
}

buildNext();
await bundleServer();
await copyAssets();
await rm("dist", { recursive: true, force: true });
await rename(STAGING, "dist");
