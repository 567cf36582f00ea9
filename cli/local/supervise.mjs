import { constants } from "node:os";
import { watchParent } from "./parent.mjs";
import { exit, isExiting } from "./processes.mjs";

/**
 * Does work that starts other processes, and ends them all on a signal or a failure.
 * @param {() => Promise<void>} work
 */
export async function supervise(work) {
  for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP"])) {
    process.on(signal, () => exit(128 + constants.signals[signal]));
  }
  watchParent(() => exit(1));
  try {
    const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
    if (major < 20 || (major === 20 && minor < 19)) {
      throw new Error(`Blogzone needs Node 20.19 or later, and this is ${process.version}.`);
    }
    await work();
  } catch (error) {
    if (isExiting()) return;
    console.error(`[site] ${error instanceof Error ? error.message : error}`);
    await exit(1);
  }
}
