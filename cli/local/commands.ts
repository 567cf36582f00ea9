import { join } from "node:path";
import { buildStaleApps, installSpa } from "./build";
import type { Layout } from "./layout";
import { exit } from "./processes.mjs";
import { serve } from "./serve";

/** What runs or builds a site. After `start` and `dev` the process stays. */
export async function runSite(layout: Layout, [command, ...args]: string[]): Promise<void> {
  if (command === "start" || command === "dev") {
    const unknown = args.find((arg) => arg !== "--https" && arg !== "--mock");
    if (unknown) throw new Error(`Unknown option ${unknown}. There are --https and --mock; settings go in .env.`);
    return serve(layout, { dev: command === "dev", https: args.includes("--https"), mock: args.includes("--mock") });
  }
  if (command === "build") {
    await buildStaleApps(layout);
  } else if (command === "plugin:zip") {
    console.log(`Wrote ${(await import("./plugin-zip")).zipPlugin(join(layout.root, "blogzone-plugin.zip"))}`);
  } else if (command === "install") {
    await installSpa(layout);
  } else {
    throw new Error("Usage: node scripts/bootstrap.mjs install|start|dev|build|test|bench|plugin:zip");
  }
  await exit(0);
}
