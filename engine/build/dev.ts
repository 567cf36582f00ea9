// Next's development server, with the engine bundled again as the site's files change.
import { type FSWatcher, watch } from "node:fs";
import { dirname, join, sep } from "node:path";
import pLimit from "p-limit";
import { serve } from "../adapters/node/server";
import { parseSettings } from "../config/parse";
import { log, messageOf } from "../log";
import { bundleEngine } from "./bundle";
import { ENGINE, IS_CHECKOUT } from "./places";
import { readConfig } from "./read-config";

const SETTLE_MS = 100;
const isInstalled = (path: string): boolean => path.includes(`${sep}node_modules${sep}`);

export async function develop(zoneDir: string): Promise<void> {
  const inTurn = pLimit(1);
  let timer: NodeJS.Timeout | undefined;
  let watchers: FSWatcher[] = [];

  function onChange(): void {
    clearTimeout(timer);
    timer = setTimeout(() => inTurn(bundle).catch((error: unknown) => log(messageOf(error))), SETTLE_MS);
  }

  async function bundle(): Promise<void> {
    const sources = new Set((await bundleEngine(zoneDir, { developing: true })).filter((path) => !isInstalled(path)));
    for (const watcher of watchers) watcher.close();
    // Folders, because many editors save by putting a new file in place of the old.
    watchers = [...new Set([...sources].map(dirname))].map((dir) =>
      watch(dir, (_, name) => sources.has(join(dir, name ?? "")) && onChange()),
    );
  }

  await bundle();
  // Before anything is served, so that a bad setting is the only line.
  parseSettings(process.env, (await readConfig(zoneDir)).chosen.basePath);
  if (IS_CHECKOUT) watch(ENGINE, { recursive: true }, onChange);
  serve({ dir: zoneDir, dev: true });
}
