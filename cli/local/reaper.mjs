// Ends the site's processes when its standard input closes, which it does even if the site was killed outright.
// Each line of input is `+pid` or `-pid`: a process group to watch, or to forget.
import { spawnSync } from "node:child_process";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";

const GRACE_MS = 4000;

/** @type {Set<number>} */
const groups = new Set();

/** @param {NodeJS.Signals | 0} signal */
function signalAll(signal) {
  for (const pid of groups) {
    try {
      if (process.platform === "win32") {
        spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"]);
        groups.delete(pid);
      } else process.kill(-pid, signal);
    } catch {
      groups.delete(pid);
    }
  }
}

for await (const line of createInterface({ input: process.stdin })) {
  groups[line.startsWith("+") ? "add" : "delete"](Number(line.slice(1)));
}
signalAll("SIGTERM");
for (const end = Date.now() + GRACE_MS; groups.size > 0 && Date.now() < end; signalAll(0)) await setTimeout(25);
signalAll("SIGKILL");
