import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** How long to measure, and what to end after each row. */
export class Bench {
  readonly rounds: number;
  /** Of load, in each round. */
  readonly seconds: number;
  /** Of the site, unless a row says otherwise. */
  readonly posts: number;
  #cleanUps: (() => unknown)[] = [];

  constructor(readonly quick: boolean) {
    this.rounds = quick ? 1 : 3;
    this.seconds = quick ? 2 : 4;
    this.posts = quick ? 100 : 1000;
  }

  defer(cleanUp: () => unknown): void {
    this.#cleanUps.unshift(cleanUp);
  }

  async tempDir(): Promise<string> {
    const dir = await mkdtemp(join(tmpdir(), "blogzone-bench-"));
    this.defer(() => rm(dir, { recursive: true, force: true }));
    return dir;
  }

  async close(): Promise<void> {
    for (const cleanUp of this.#cleanUps.splice(0)) await cleanUp();
  }
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = sorted.slice((sorted.length - 1) >> 1, (sorted.length >> 1) + 1);
  return middle.reduce((sum, value) => sum + value, 0) / middle.length;
}

export async function secondsFor(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await work();
  return (performance.now() - started) / 1000;
}

/** Each contender's median. They take turns, so that a busy moment on the machine falls on all of them. */
export async function interleave<Name extends string>(
  rounds: number,
  contenders: Record<Name, () => Promise<number>>,
): Promise<Record<Name, number>> {
  const runs = (Object.keys(contenders) as Name[]).map((name) => ({ name, values: [] as number[] }));
  for (let round = 0; round < rounds; round++) {
    for (const { name, values } of round % 2 ? runs.toReversed() : runs) values.push(await contenders[name]());
  }
  return Object.fromEntries(runs.map(({ name, values }) => [name, median(values)])) as Record<Name, number>;
}
