import { readFileSync } from "node:fs";
import type { Server } from "node:http";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type createNext from "next";
import { settings } from "../src/settings";
import { optimiserSources } from "../src/settings/images";

/** In a build and in the source tree alike, this file's folder is inside the Next app's. */
const here = dirname(fileURLToPath(import.meta.url));
const dir = join(here, "..");

/** Hands Next its built configuration as its own standalone server does, with what depends on the settings. */
function configureBuild(): void {
  const { config } = JSON.parse(readFileSync(join(dir, ".next/required-server-files.json"), "utf8"));
  process.env.__NEXT_PRIVATE_STANDALONE_CONFIG = JSON.stringify({
    ...config,
    images: { ...config.images, ...optimiserSources(settings()) },
    cacheHandler: join(here, "page-cache.mjs"),
  });
}

export async function prepareNext(options: {
  dev: boolean;
  hostname: string;
  port: number;
  httpServer: Server;
}): Promise<ReturnType<typeof createNext>> {
  Object.assign(process.env, { NODE_ENV: options.dev ? "development" : "production" });
  if (!options.dev) configureBuild();
  // Next reads NODE_ENV as it loads.
  const next: typeof createNext = createRequire(import.meta.url)("next");
  const app = next({ ...options, dir });
  await app.prepare();
  return app;
}
