// The fake clock of the HTTP suite. It moves only when a test waits, and there is nothing else to wait for.
import { setImmediate as nextTurn } from "node:timers/promises";
import sharp from "sharp";
import { vi } from "vitest";

const STEP_MS = 100;

let waiting = 0;
let isDriving = false;

function hasRealWork(): boolean {
  const { queue, process: resizing } = sharp.counters();
  return queue + resizing > 0 || process.getActiveResourcesInfo().some((kind) => /Immediate|Req/.test(kind));
}

/** Real work takes no time on this clock, so a busy machine changes no result. */
export async function settle(): Promise<void> {
  do {
    await nextTurn();
    await vi.dynamicImportSettled();
  } while (hasRealWork());
}

async function drive(): Promise<void> {
  isDriving = true;
  while (waiting > 0) {
    await settle();
    if (waiting > 0) vi.advanceTimersByTime(STEP_MS);
  }
  isDriving = false;
}

/** Lets the clock run until the work is done. Any number of callers share one pace. */
export function finish<T>(work: Promise<T>): Promise<T> {
  waiting++;
  if (!isDriving) void drive();
  return work.finally(() => waiting--);
}

/** Lets time pass, and what falls due in it run to its end. */
export async function wait(seconds: number): Promise<void> {
  await settle();
  await vi.advanceTimersByTimeAsync(1000 * seconds);
  await settle();
}
