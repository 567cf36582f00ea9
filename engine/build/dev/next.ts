// Next's development server, for a site's own pages. They read posts through an engine that has no components.
import { serve } from "../../adapters/node/server";
import { parseSettings } from "../../config/parse";
import { bundleEngine } from "../bundle";
import { readConfig } from "../read-config";

export async function develop(zoneDir: string): Promise<void> {
  await bundleEngine(zoneDir, { developing: true });
  // Before anything is served, so that a bad setting is the only line.
  parseSettings(process.env, (await readConfig(zoneDir)).chosen.basePath);
  serve({ dir: zoneDir, dev: true });
}
