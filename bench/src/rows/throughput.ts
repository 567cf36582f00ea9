import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { startNginx, startRedis } from "@blogzone/testing/servers";
import { startBareNext } from "../bare-next";
import { type Bench, interleave, ROOT } from "../bench";
import { addZone, POST_TEXT, startBlog } from "../blog";
import { type Load, read, requestRate, untilUp } from "../http";
import { startRealWordPress, THEME_POST } from "../real-wordpress";
import { figure, type Result } from "../table";

const POSTS = 200;

export async function throughput(bench: Bench): Promise<Result[]> {
  const { zone, wordpress } = await startBlog(bench, { posts: POSTS + 20 });
  const slugs = wordpress.site.posts.slice(-POSTS).map(({ slug }) => slug);
  const paths = slugs.map((slug) => `/blog/${slug}`);

  const redis = await startRedis();
  bench.defer(redis.kill);
  const withRedis = await addZone(bench, wordpress.url, { REDIS_URL: redis.url });
  await untilUp(`${withRedis.url}/blog/api/health`);
  const files = await bench.tempDir();
  for (const slug of slugs) await writeFile(join(files, `${slug}.html`), await read(`${zone.url}/blog/${slug}`));
  const nginx = await startNginx({ vercelJson: join(ROOT, "vercel.json"), root: files, zone: zone.url });
  bench.defer(nginx.close);

  async function warmedUp(load: Load) {
    for (const path of load.paths) await read(load.origin + path, POST_TEXT);
    await requestRate(load, bench.seconds);
    return () => requestRate(load, bench.seconds);
  }
  const rates = await interleave(bench.rounds, {
    bare: await warmedUp({ origin: await startBareNext(bench), paths: ["/"] }),
    zone: await warmedUp({ origin: zone.url, paths }),
    redis: await warmedUp({ origin: withRedis.url, paths }),
    next: await warmedUp({ origin: (await addZone(bench, wordpress.url, {}, "next")).url, paths }),
    nginx: await warmedUp({ origin: nginx.url, paths }),
    file: await warmedUp({ origin: nginx.url, paths: slugs.map((slug) => `/${slug}.html`) }),
    theme: await warmedUp({ origin: (await startRealWordPress(bench)).url, paths: [THEME_POST] }),
  });

  const ratio = (measure: string, ours: number, theirs: number, atLeast?: number): Result => ({
    measure: `Cached posts: ${measure}`,
    measured: `${figure(ours)} against ${figure(theirs)} requests/s`,
    value: ours / theirs,
    unit: "×",
    target: atLeast ? { atLeast } : undefined,
  });
  return [
    ratio("Node server against bare Next", rates.zone, rates.bare, 6),
    ratio("Node server with Redis against bare Next", rates.redis, rates.bare, 6),
    ratio("`next start` against bare Next", rates.next, rates.bare),
    ratio("Node server against WordPress's theme", rates.zone, rates.theme, 20),
    ratio("through nginx against nginx serving a file", rates.nginx, rates.file, 0.7),
  ];
}
