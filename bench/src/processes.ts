import { execFile, spawn } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import type { Bench } from "./bench";

interface Options {
  cwd?: string;
  /** Added to this process's own. */
  env?: Record<string, string>;
}

const missing = (program: string) => new Error(`${program} is not installed. See docs/performance.md.`);

/** Runs a program to its end, and gives what it printed. */
export async function output(program: string, args: string[], { cwd, env }: Options = {}): Promise<string> {
  const options = { cwd, env: { ...process.env, ...env }, maxBuffer: 100_000_000 };
  const { stdout } = await promisify(execFile)(program, args, options).catch((error) => {
    throw error.code === "ENOENT" ? missing(program) : new Error(`${error.message}${error.stdout}`);
  });
  return stdout;
}

/** Runs a server until the row ends. Returns a function that throws if the server has stopped. */
export function startServer(bench: Bench, program: string, args: string[], { cwd, env }: Options = {}): () => void {
  const child = spawn(program, args, { cwd, env: { ...process.env, ...env }, stdio: ["ignore", "ignore", "pipe"] });
  let errors = "";
  let failure: Error | undefined;
  child.stderr.on("data", (text) => {
    errors += text;
  });
  child.on("error", () => {
    failure = missing(program);
  });
  const ended = new Promise((resolve) => child.on("close", resolve)).then(() => {
    failure ??= new Error(`${program} stopped:\n${errors}`);
  });
  bench.defer(() => child.kill() && ended);
  return () => {
    if (failure) throw failure;
  };
}

/** Waits for a URL to answer 200. */
export async function untilUp(url: string, ...checks: (() => void)[]): Promise<void> {
  const deadline = Date.now() + 60_000;
  while ((await fetch(url).catch(() => undefined))?.status !== 200) {
    for (const check of checks) check();
    if (Date.now() > deadline) throw new Error(`${url} did not answer 200 within a minute.`);
    await sleep(100);
  }
}

export const residentMegabytes = async (pid: number): Promise<number> =>
  (Number(await output("ps", ["-o", "rss=", "-p", `${pid}`])) * 1024) / 1e6;
