// PHP and msw are for local runs alone. They are no dependencies of the package, so that a deployed zone has neither.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { providePnpm } from "./install.mjs";
import { withLock } from "./lock.mjs";
import { log } from "./log.mjs";
import { IS_CHECKOUT, PACKAGE } from "./package";
import { run } from "./processes.mjs";

const FOLDERS = { PHP: "cli", msw: "testing" };

export async function provideTool(name: keyof typeof FOLDERS): Promise<void> {
  const dir = join(PACKAGE, FOLDERS[name]);
  const stamp = join(dir, "node_modules", ".installed");
  if (IS_CHECKOUT || existsSync(stamp)) return;
  await providePnpm();
  await withLock(stamp, async () => {
    log("install", `Getting ${name}, once.`);
    // For its overrides, which npm cannot state.
    const settings = readFileSync(join(PACKAGE, "pnpm-workspace.yaml"), "utf8").replace(/^packages:\n( .*\n)+/, "");
    writeFileSync(join(dir, "pnpm-workspace.yaml"), settings);
    await run("pnpm install --no-frozen-lockfile --prefer-offline --reporter=silent", { cwd: dir, service: "install" });
    writeFileSync(stamp, "");
  });
}
