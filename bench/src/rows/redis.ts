import { setTimeout as sleep } from "node:timers/promises";
import { startRedis } from "@blogzone/testing/servers";
import { startWordPress } from "@blogzone/testing/wordpress";
import type { Bench } from "../bench";
import { addZone, PLUGIN, untilCovered } from "../blog";
import { photo, servesUploads } from "../photo";
import { output } from "../processes";
import { grownSite } from "../sites";
import { figure, type Result, withOrWithout } from "../table";

const MONTH_SECONDS = 30 * 24 * 3600;

async function commandsSoFar(port: number): Promise<number> {
  const stats = await output("redis-cli", ["-p", `${port}`, "info", "stats"]);
  return Number(/total_commands_processed:(\d+)/.exec(stats)?.[1]);
}

/** On the real clock, since Redis expires keys by its own. */
async function idleReplica(bench: Bench, plugin: boolean): Promise<Result> {
  const file = await photo(64, 36, 10);
  const options = { site: grownSite(bench.posts), theme: servesUploads(() => file) };
  const wordpress = await startWordPress({ ...options, ...(plugin && { plugin: PLUGIN }) });
  bench.defer(wordpress.close);
  const server = await startRedis();
  bench.defer(server.kill);
  const zone = await addZone(bench, wordpress.url, { REDIS_URL: server.url, BLOG_PREFILL: "1" });
  await untilCovered(zone.url);
  await sleep(10_000);
  const seconds = bench.quick ? 30 : 300;
  const before = await commandsSoFar(server.port);
  await sleep(1000 * seconds);
  // The first INFO is among them.
  const commands = (await commandsSoFar(server.port)) - before - 1;
  return {
    measure: `Redis commands of an idle replica in a month, ${withOrWithout(plugin)}`,
    measured: `scaled from ${figure(commands)} in ${seconds} s`,
    value: (commands * MONTH_SECONDS) / seconds,
    unit: "",
    target: { atMost: 500_000 },
  };
}

export const redis = (bench: Bench): Promise<Result[]> =>
  Promise.all([idleReplica(bench, false), idleReplica(bench, true)]);
