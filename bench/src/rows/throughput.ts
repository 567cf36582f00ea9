import { startBareNext } from "../bare-next";
import { type Bench, interleave } from "../bench";
import { POST, POST_TEXT, startBlog, startGateway } from "../blog";
import { type Load, read, requestRate } from "../http";
import { figure, type Result } from "../table";
import { startWordPressTheme, THEME_POST } from "../wordpress-theme";

const MANY_POSTS = 64;

export async function throughput(bench: Bench): Promise<Result[]> {
  const { zone, wordpress } = await startBlog(bench, { posts: 100 });
  const gateway = await startGateway(bench, zone.url);
  const copies = wordpress.site.posts.slice(-MANY_POSTS).map(({ slug }) => `/blog/${slug}`);

  async function warmedUp(load: Load) {
    for (const path of load.paths) await read(load.origin + path, POST_TEXT);
    await requestRate(load, bench.seconds);
    return () => requestRate(load, bench.seconds);
  }
  const rates = await interleave(bench.rounds, {
    bare: await warmedUp({ origin: await startBareNext(bench), paths: ["/"] }),
    zone: await warmedUp({ origin: zone.url, paths: [POST] }),
    gateway: await warmedUp({ origin: gateway, paths: [POST] }),
    zoneMany: await warmedUp({ origin: zone.url, paths: copies }),
    gatewayMany: await warmedUp({ origin: gateway, paths: copies }),
    theme: await warmedUp({ origin: await startWordPressTheme(bench), paths: [THEME_POST] }),
  });

  const ratio = (measure: string, ours: number, theirs: number, atLeast: number): Result => ({
    measure,
    measured: `${figure(ours)} against ${figure(theirs)} requests/s`,
    value: ours / theirs,
    unit: "×",
    target: { atLeast },
  });
  return [
    ratio("Cached post: zone against bare Next", rates.zone, rates.bare, 0.8),
    ratio("Cached post: zone against WordPress's theme", rates.zone, rates.theme, 20),
    ratio("Cached post: gateway against zone", rates.gateway, rates.zone, 0.8),
    ratio(`${MANY_POSTS} cached posts in turn: gateway against zone`, rates.gatewayMany, rates.zoneMany, 0.8),
  ];
}
