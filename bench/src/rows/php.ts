import { type Bench, ROOT } from "../bench";
import { addZoneOf, untilCovered } from "../blog";
import { oldRelease } from "../old-release";
import { type RealWordPress, startRealWordPress } from "../real-wordpress";
import { figure, type Result, withOrWithout } from "../table";

/** The URLs between which 0.4.0's pace is taken. The first ones also pay for the sitemap and for compiling. */
const SAMPLE = { from: 15, to: 65 };

/** PHP's processor time for a first fill by the zone in `checkout`, with that checkout's plugin. */
async function firstFill(bench: Bench, wordpress: RealWordPress, checkout: string, plugin: boolean) {
  await wordpress.switchPlugin(plugin ? checkout : undefined);
  const before = await wordpress.processorSeconds();
  const zone = await addZoneOf(bench, checkout, wordpress.url, { BLOG_PREFILL: "1" });
  const until = async (stored?: number) => ({
    ...(await untilCovered(zone.url, stored)),
    seconds: (await wordpress.processorSeconds()) - before,
  });
  const [from, to] =
    checkout === ROOT ? [undefined, await until()] : [await until(SAMPLE.from), await until(SAMPLE.to)];
  await zone.stop();
  if (!from || to.state === "whole") return to.seconds;
  return to.seconds + ((to.total - to.stored) * (to.seconds - from.seconds)) / (to.stored - from.stored);
}

export async function php(bench: Bench): Promise<Result[]> {
  const old = await oldRelease();
  const wordpress = await startRealWordPress(bench, bench.posts);
  const results: Result[] = [];
  for (const plugin of [false, true]) {
    const then = await firstFill(bench, wordpress, old, plugin);
    const now = await firstFill(bench, wordpress, ROOT, plugin);
    results.push({
      measure: `PHP's processor time for the first fill, ${withOrWithout(plugin)}, against 0.4.0`,
      measured: `${figure(now)} against ${figure(then)} s, which is scaled from ${SAMPLE.to} URLs`,
      value: now / then,
      unit: "×",
      target: { atMost: plugin ? 1 / 4 : 1 / 30 },
    });
  }
  return results;
}
