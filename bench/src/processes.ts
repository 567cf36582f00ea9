import { execFile } from "node:child_process";
import { readFile } from "node:fs/promises";
import { promisify } from "node:util";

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

export const residentMegabytes = async (pid: number): Promise<number> =>
  (Number(await output("ps", ["-o", "rss=", "-p", `${pid}`])) * 1024) / 1e6;

export async function peakMegabytes(pid: number): Promise<number> {
  const status = await readFile(`/proc/${pid}/status`, "utf8");
  return (Number(/VmHWM:\s*(\d+)/.exec(status)?.[1]) * 1024) / 1e6;
}

const TICKS_A_SECOND = 100;

/** Of all its threads, in user and kernel mode. */
export async function processorSeconds(pid: number): Promise<number> {
  const [user, system] = (await readFile(`/proc/${pid}/stat`, "utf8")).replace(/.*\) /, "").split(" ").slice(11, 13);
  return (Number(user) + Number(system)) / TICKS_A_SECOND;
}
