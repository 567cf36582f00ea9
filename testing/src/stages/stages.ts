// Runs the stages of `npm test`. A run ends with what failed, since the end is often all that is kept of CI's log.
import { log } from "../../../cli/local/log.mjs";
import { type Command, isExiting, run } from "../../../cli/local/processes.mjs";

const LINES_TO_REPEAT = 80;

/** A failure carries the command's last lines. A terminal is left to the command, for its colours and progress. */
export async function runCheck(command: Command, cwd: string): Promise<void> {
  const lines: string[] = [];
  const onLine = (line: string): void => {
    console.log(line);
    lines.push(line);
  };
  await run(command, { cwd, onLine: process.stdout.isTTY ? undefined : onLine }).catch((error: Error) => {
    throw new Error([...lines.slice(-LINES_TO_REPEAT), error.message].join("\n"));
  });
}

/** Waits for all, so that none runs on into the next stage, and reports each that failed. */
export async function sideBySide(works: Promise<void>[]): Promise<void> {
  const results = await Promise.allSettled(works);
  const reasons = results.flatMap((result) => (result.status === "rejected" ? (result.reason as Error).message : []));
  if (reasons.length > 0) throw new Error(reasons.join("\n"));
}

/** A failure does not stop the later stages, so that one run shows everything. */
export async function runStages(stages: [string, () => Promise<void>][]): Promise<void> {
  const failures = new Map<string, string>();
  const times: string[] = [];
  for (const [name, stage] of stages) {
    const startedAt = performance.now();
    log("test", `Running: ${name}`);
    await stage().catch((error: Error) => failures.set(name, error.message));
    if (isExiting()) return;
    const seconds = Math.round((performance.now() - startedAt) / 1000);
    times.push(`${name} ${seconds} s`);
    log("test", `${failures.has(name) ? "Failed" : "Passed"}: ${name} (${seconds} s)`);
  }
  for (const [name, reason] of failures) log("test", `How ${name} failed:\n${reason}`);
  log("test", `Times: ${times.join(", ")}.`);
  const failed = [...failures.keys()];
  if (failed.length > 0) throw new Error(`Failed: ${failed.join(", ")}. To run again: npm test -- ${failed.join(" ")}`);
}
