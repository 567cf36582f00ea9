import { startSite } from "@blogzone/testing/site";
import { type Bench, median } from "../bench";
import { figure, type Result } from "../table";

export async function start(bench: Bench): Promise<Result[]> {
  const env = { BLOGZONE_DATA_DIR: await bench.tempDir() };
  const seconds: number[] = [];
  for (let run = 0; run <= bench.rounds; run++) {
    const started = performance.now();
    const site = await startSite(env);
    seconds.push((performance.now() - started) / 1000);
    await site.stop();
  }
  const [first = 0, ...later] = seconds;
  return [
    {
      measure: "Second `npm start` to ready",
      measured: `the first, which installs WordPress, took ${figure(first)} s`,
      value: median(later),
      unit: "s",
      target: { atMost: 10 },
    },
  ];
}
