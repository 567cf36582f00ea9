import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { output } from "./processes";

const SCRIPT = fileURLToPath(new URL("load.lua", import.meta.url));
const CONNECTIONS = 16;

/** A page's text. Throws unless it answers 200 and holds what is expected. */
export async function read(url: string, expected = ""): Promise<string> {
  const response = await fetch(url, { redirect: "manual" });
  const text = await response.text();
  if (response.status !== 200) throw new Error(`${url} answered ${response.status}.`);
  if (!text.includes(expected)) throw new Error(`${url} does not hold "${expected}".`);
  return text;
}

/** Waits for a running server to answer 200. */
export async function untilUp(url: string, seconds = 60): Promise<void> {
  const signal = AbortSignal.timeout(1000 * seconds);
  while ((await fetch(url, { signal })).status !== 200) await sleep(500);
}

export interface Load {
  origin: string;
  paths: string[];
}

/** Requests a second under wrk. Throws if a single answer is not 200. */
export async function requestRate({ origin, paths }: Load, seconds: number): Promise<number> {
  const options = ["-t1", `-c${CONNECTIONS}`, `-d${seconds}s`, "--timeout", "30s", "-s", SCRIPT];
  const printed = await output("wrk", [...options, "-H", "Accept-Encoding: gzip, br", origin, "--", ...paths]);
  const { requests, microseconds, failed } = JSON.parse(printed.slice(printed.lastIndexOf("{")));
  if (failed > 0) throw new Error(`${failed} of ${requests} requests to ${origin} did not answer 200.`);
  // Requests that wrk left behind must not run into the next contender's time.
  await read(origin + paths[0]);
  return (requests / microseconds) * 1e6;
}
