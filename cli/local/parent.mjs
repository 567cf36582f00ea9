import { readFileSync } from "node:fs";

/**
 * Calls back when whatever started this process has gone without a word, as after `kill -9` of npm.
 * @param {() => void} onGone
 */
export function watchParent(onGone) {
  process.on("disconnect", onGone);
  // Started by hand, as under nohup, a server is meant to outlive its shell.
  if (!process.env.npm_lifecycle_event) return;
  const first = ancestry();
  setInterval(() => ancestry() !== first && onGone(), 250).unref();
}

/** npm runs scripts through `sh -c`, and on Linux that shell may stay in between; then its parent counts too. */
function ancestry() {
  try {
    const stat = readFileSync(`/proc/${process.ppid}/stat`, "utf8");
    return `${process.ppid} ${/^\d+ \((?:sh|dash)\) \S (\d+)/.exec(stat)?.[1]}`;
  } catch {
    return String(process.ppid);
  }
}
