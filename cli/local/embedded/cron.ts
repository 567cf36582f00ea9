import { readFile } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import type { PhpPool } from "./php-pool";

const LONGEST_PAUSE_MS = 60_000;

/**
 * WordPress runs its scheduled jobs when a visitor comes, and none may come here. php/mu-plugin.php notes the time of
 * the next job in a file, so an idle site runs next to no PHP.
 */
export async function runCron(php: PhpPool, nextCronFile: string): Promise<never> {
  let lastRun = Date.now();
  for (;;) {
    await sleep(1000);
    const due = 1000 * Number(await readFile(nextCronFile, "utf8").catch(() => Number.POSITIVE_INFINITY));
    if (Date.now() < Math.min(due, lastRun + LONGEST_PAUSE_MS)) continue;
    await php.runTask("cron.php").catch((error) => console.error(`WordPress's cron failed: ${error.message}`));
    lastRun = Date.now();
  }
}
