import { startWordPress } from "@blogzone/testing/wordpress";
import { type Bench, interleave, ROOT } from "../bench";
import { addZoneOf, POST, POST_TEXT } from "../blog";
import { read, untilUp } from "../http";
import { oldRelease } from "../old-release";
import { processorSeconds } from "../processes";
import { grownSite } from "../sites";
import { figure, type Result } from "../table";

export async function boot(bench: Bench): Promise<Result[]> {
  const old = await oldRelease();
  const wordpress = await startWordPress({ site: grownSite(bench.posts) });
  bench.defer(wordpress.close);

  async function withStoredPage(checkout: string) {
    const env = { BLOGZONE_DATA_DIR: await bench.tempDir() };
    const first = await addZoneOf(bench, checkout, wordpress.url, env);
    await untilUp(`${first.url}/blog/sitemap.xml`);
    await read(first.url + POST);
    await first.stop();
    return async () => {
      const zone = await addZoneOf(bench, checkout, wordpress.url, env);
      await read(zone.url + POST, POST_TEXT);
      const seconds = await processorSeconds(zone.pid);
      await zone.stop();
      return seconds;
    };
  }
  const seconds = await interleave(3 * bench.rounds, {
    now: await withStoredPage(ROOT),
    old: await withStoredPage(old),
  });
  return [
    {
      measure: "Processor time from process start to the first stored page, against 0.4.0",
      measured: `${figure(seconds.now)} against ${figure(seconds.old)} s`,
      value: seconds.now / seconds.old,
      unit: "×",
      target: { atMost: 0.5 },
    },
  ];
}
