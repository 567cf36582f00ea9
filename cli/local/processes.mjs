import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { stripVTControlCharacters } from "node:util";
import { log } from "./log.mjs";

/** @typedef {string | string[]} Command A line for the shell, or a program and its arguments. */
/** @typedef {{ cwd: string, env?: NodeJS.ProcessEnv }} Place */

/** @type {import("node:child_process").ChildProcess | undefined} */
let reaper;
let exiting = false;

export const isExiting = () => exiting;

/**
 * Starts a process in a group of its own, which ends when this process does.
 * @param {Command} command
 * @param {Place & { onLine?: (line: string) => void, ipc?: boolean }} options Without `onLine`, output is passed on.
 */
export function launch(command, { cwd, env, onLine, ipc }) {
  if (exiting) throw new Error("Stopped.");
  reaper ??= spawn(process.execPath, [fileURLToPath(new URL("reaper.mjs", import.meta.url))], {
    stdio: ["pipe", "ignore", "ignore"],
    detached: true,
    windowsHide: true,
  });
  const [program = "", ...args] = typeof command === "string" ? [command] : command;
  const output = onLine ? "pipe" : "inherit";
  const child = spawn(program, args, {
    cwd,
    env,
    // On Windows, npm and pnpm are batch files.
    shell: typeof command === "string" || (process.platform === "win32" && program !== process.execPath),
    detached: process.platform !== "win32",
    stdio: ipc ? ["ignore", output, output, "ipc"] : ["ignore", output, output],
  });
  const { pid } = child;
  if (pid) reaper.stdin?.write(`+${pid}\n`);
  child.on("exit", () => {
    if (exiting || !pid) return;
    try {
      process.kill(-pid, "SIGKILL");
    } catch {
      // It left no process of its own behind.
    }
    reaper?.stdin?.write(`-${pid}\n`);
  });
  for (const input of [child.stdout, child.stderr]) {
    if (input) createInterface({ input }).on("line", (line) => line.trim() && onLine?.(stripVTControlCharacters(line)));
  }
  return child;
}

/**
 * Runs a command to its end, and throws if it fails.
 * @param {Command} command
 * @param {Place & { service?: string, onLine?: (line: string) => void }} options `service` prefixes its output.
 */
export async function run(command, { service, onLine, ...place }) {
  const child = launch(command, { ...place, onLine: service ? (line) => log(service, line) : onLine });
  const [code, signal] = await once(child, "close");
  if (code !== 0) {
    throw new Error(`\`${[command].flat().join(" ")}\` failed in ${place.cwd} (${signal ?? `exit code ${code}`}).`);
  }
}

/**
 * Ends every process that was launched, then this one.
 * @param {number} code
 */
export async function exit(code) {
  if (exiting) return;
  exiting = true;
  if (reaper?.exitCode === null && !reaper.signalCode) {
    reaper.stdin?.end();
    await once(reaper, "exit");
  }
  process.exit(code);
}
