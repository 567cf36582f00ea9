import type { Bench } from "../bench";
import { simulate } from "../simulation";
import { figure, type Result, withOrWithout } from "../table";

const DAYS = 30;
/** In units of 8 KB, for a month. */
const HOBBY = { writes: 200_000, reads: 1_000_000 };

async function modelled(bench: Bench, plugin: boolean, days: number): Promise<Result[]> {
  const totals = await simulate("month", { posts: bench.posts, plugin, days });
  const [first, last] = [totals[0], totals.at(-1)];
  if (!first || !last) throw new Error("The simulation needs two days.");
  /** The days that were not simulated are taken to be like those that were, but for the first, which fills the cache. */
  const total = (key: keyof typeof last) => last[key] + ((DAYS - days) * (last[key] - first[key])) / (days - 1);
  const measure = `A month on Vercel, ${withOrWithout(plugin)}, scaled from ${days} days`;
  const ofHobby = (key: keyof typeof HOBBY): Result => ({
    measure: `${measure}: cache ${key}, of Hobby's`,
    measured: `${figure(total(key))} of ${figure(HOBBY[key])} units`,
    value: (100 * total(key)) / HOBBY[key],
    unit: "%",
    target: { atMost: 50 },
  });
  const [views, called, forPage] = [total("views"), total("called"), total("calledForPage")];
  return [
    ofHobby("writes"),
    ofHobby("reads"),
    {
      measure: `${measure}: views that call the function`,
      measured: `${figure(called)} of ${figure(views)}, ${figure(forPage)} for the page itself; ${figure(total("instances"))} instances, ${figure(total("requests"))} requests to WordPress`,
      value: (100 * called) / views,
      unit: "%",
      target: plugin ? { atMost: 30 } : undefined,
    },
  ];
}

/** A day takes half a minute with the plugin, and longer without, when nearly every view is rendered. */
export const month = async (bench: Bench): Promise<Result[]> => [
  ...(await modelled(bench, true, bench.quick ? 2 : 10)),
  ...(await modelled(bench, false, 2)),
];
