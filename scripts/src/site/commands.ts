import { buildStaleApps } from "./build";
import { runChecks } from "./checks";
import { layout } from "./layout";
import { exit, run } from "./processes.mjs";
import { serve } from "./serve";

export async function main([command, ...given]: string[]): Promise<void> {
  // npm takes the `--` of `npm run dev -- --https` for itself; pnpm passes it on.
  const args = given.filter((arg) => arg !== "--");
  if (command === "start" || command === "dev") {
    const unknown = args.find((arg) => arg !== "--https" && arg !== "--mock");
    if (unknown) throw new Error(`Unknown option ${unknown}. There are --https and --mock; settings go in .env.`);
    return serve({ dev: command === "dev", https: args.includes("--https"), mock: args.includes("--mock") });
  }
  if (command === "test") {
    await runChecks(args);
  } else if (command === "bench") {
    await buildStaleApps();
    await run(["pnpm", "-C", "bench", "start", ...args], { cwd: layout.root });
  } else if (command === "build") {
    await buildStaleApps();
  } else if (command === "plugin:zip") {
    console.log(`Wrote ${(await import("../plugin/zip")).zipPlugin()}`);
  } else if (command !== "install") {
    throw new Error("Usage: node scripts/bootstrap.mjs install|start|dev|build|test|bench|plugin:zip");
  }
  await exit(0);
}
