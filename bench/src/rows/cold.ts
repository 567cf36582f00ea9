import type { WordPressOptions } from "@blogzone/testing/wordpress";
import { type Bench, secondsFor } from "../bench";
import { PLUGIN, POST, POST_TEXT, startBlog } from "../blog";
import { read } from "../http";
import { figure, type Result } from "../table";

const LATENCY = 200;

/** The longest chain of requests in which each began after the one before it had ended. */
export function roundTrips(requests: { startedAt: number; endedAt?: number }[]): number {
  const finished = requests.flatMap(({ startedAt, endedAt }) => (endedAt ? [{ startedAt, endedAt }] : []));
  let [count, lastEnd] = [0, 0];
  for (const { startedAt, endedAt } of finished.toSorted((a, b) => a.endedAt - b.endedAt)) {
    if (startedAt >= lastEnd) [count, lastEnd] = [count + 1, endedAt];
  }
  return count;
}

async function coldIndex(bench: Bench): Promise<Result> {
  const { zone, wordpress } = await startBlog(bench, { posts: 100 });
  await read(`${zone.url}/blog`, POST);
  const { bytes, count } = wordpress.requests;
  return {
    measure: "Asked of WordPress for a cold index, prefill off",
    measured: `${count} requests`,
    value: bytes / 1000,
    unit: "KB",
    target: { atMost: 60 },
  };
}

async function coldPost(bench: Bench, options?: WordPressOptions, { newZone = false } = {}) {
  const { zone, wordpress } = await startBlog(bench, options);
  if (!newZone) await read(`${zone.url}/blog`);
  wordpress.latency(LATENCY);
  wordpress.requests.reset();
  const seconds = await secondsFor(() => read(zone.url + POST, POST_TEXT));
  return {
    measured: `${roundTrips(wordpress.requests.log)} in a row, ${figure(seconds)} s with ${LATENCY} ms to WordPress`,
    value: wordpress.requests.count,
    unit: "requests",
  };
}

async function coldInOutage(bench: Bench): Promise<Result> {
  const { zone, wordpress } = await startBlog(bench);
  await wordpress.fault("hang");
  const value = await secondsFor(async () => {
    const { status } = await fetch(zone.url + POST);
    if (status !== 503) throw new Error(`A page never seen answered ${status} in an outage.`);
  });
  return {
    measure: "A page never seen, while WordPress hangs, prefill off",
    measured: "until its 503",
    value,
    unit: "s",
    target: { atMost: 10 },
  };
}

export const cold = async (bench: Bench): Promise<Result[]> => [
  await coldIndex(bench),
  {
    measure: "A cold post, with the plugin, prefill off",
    ...(await coldPost(bench, { plugin: PLUGIN })),
    target: { atMost: 2 },
  },
  {
    measure: "The same as a new zone's first request, prefill off",
    ...(await coldPost(bench, { plugin: PLUGIN }, { newZone: true })),
  },
  { measure: "A cold post, without the plugin, prefill off", ...(await coldPost(bench)) },
  await coldInOutage(bench),
];
