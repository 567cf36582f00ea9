import type { Bench } from "../bench";
import { simulate } from "../simulation";
import { figure, type Result, withOrWithout } from "../table";

const DAYS = 30;
/** In units of 8 KB, for a month. */
const HOBBY = { writes: 200_000, reads: 1_000_000 };

async function modelled(bench: Bench, plugin: boolean, days: number): Promise<Result[]> {
  const totals = await simulate("month", { posts: bench.posts, plugin, days });
  const [before, last] = totals.slice(-2);
  if (!before || !last) throw new Error("The simulation needs two days.");
  /** The days that were not simulated are taken to be like the last that was. */
  const total = (key: keyof typeof last) => last[key] + (DAYS - days) * (last[key] - before[key]);
  const measure = `A month on Vercel, ${withOrWithout(plugin)}${days < DAYS ? ` (scaled from ${days} days)` : ""}`;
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

/** Without the plugin nearly every view is rendered, which takes too long to simulate for a whole month. */
export const month = async (bench: Bench): Promise<Result[]> => [
  ...(await modelled(bench, true, bench.quick ? 2 : DAYS)),
  ...(await modelled(bench, false, bench.quick ? 2 : 4)),
];
