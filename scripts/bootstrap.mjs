// The entry of this repository's npm scripts. It runs before anything is installed,
// so it and the .mjs files that it imports are plain JavaScript with no dependency.
import { installWorkspace } from "../cli/local/install.mjs";
import { exit, run } from "../cli/local/processes.mjs";
import { supervise } from "../cli/local/supervise.mjs";

await supervise(async () => {
  await installWorkspace();
  (await import("tsx/esm/api")).register();
  const { layout } = await import("../cli/local/layout");
  // npm takes the `--` of `npm run dev -- --https` for itself; pnpm passes it on.
  const [command = "", ...args] = process.argv.slice(2).filter((arg) => arg !== "--");
  if (command === "test") {
    await (await import("../testing/src/stages/checks")).runChecks(args);
  } else if (command === "bench") {
    await (await import("../cli/local/build")).buildStaleApps(layout);
    await run(["pnpm", "-C", "bench", "start", ...args], { cwd: layout.root });
  } else {
    return (await import("../cli/local/commands")).runSite(layout, [command, ...args]);
  }
  await exit(0);
});
