// `blogzone dev` serves the blog by the Vite plugin, whether or not the app's configuration has it.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { VITE_CONFIGS } from "../edit/spa";
import type { Layout } from "./layout";

/** From the site's root. */
export const VITE_PLUGIN = "blog/vite.mjs";

/** Tells the plugin that the settings have been chosen, and WordPress started. */
export const PROVIDED = "BLOGZONE_PROVIDED";

/** For Vite's command line. */
export function configOption({ root, spa }: Layout, dataDir: string): string {
  const own = VITE_CONFIGS.map((name) => join(spa.dir, name)).find(existsSync);
  if (/\s(-c|--config)\b/.test(spa.dev) || (own && readFileSync(own, "utf8").includes(VITE_PLUGIN))) return "";
  const file = join(dataDir, "vite.config.mjs");
  writeFileSync(
    file,
    `${own ? `import own from ${JSON.stringify(own)};` : "const own = {};"}
    import { blogzone } from ${JSON.stringify(join(root, VITE_PLUGIN))};
    export default async (environment) => {
      const config = await (typeof own === "function" ? own(environment) : own);
      return { ...config, plugins: [config.plugins, blogzone()] };
    };`,
  );
  return ` --config "${file}"`;
}
