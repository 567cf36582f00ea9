import { startVercelMain } from "@blogzone/testing/zone";
import { buildForVercel } from "../../../testing/src/stages/vercel";
import type { Bench } from "../bench";
import { PLUGIN, POST_TEXT, startBlog } from "../blog";
import { read } from "../http";
import type { Result } from "../table";

const POSTS = 200;

/** A count and no speed, since the CDN is a model. */
export async function vercel(bench: Bench): Promise<Result[]> {
  await buildForVercel();
  const { zone, wordpress } = await startBlog(bench, { posts: POSTS + 20, plugin: PLUGIN }, "vercel");
  const main = await startVercelMain(zone.url);
  bench.defer(main.stop);
  const callsSoFar = async (): Promise<number> => Number(await read(`${zone.url}/.function-calls`));
  const calls = { cold: 0, cached: 0 };
  for (const { slug } of wordpress.site.posts.slice(-POSTS)) {
    for (const visit of ["cold", "cached"] as const) {
      const before = await callsSoFar();
      await read(`${main.url}/blog/${slug}`, POST_TEXT);
      calls[visit] += (await callsSoFar()) - before;
    }
  }
  return [
    {
      measure: "Vercel's build output: function calls for a cached post",
      measured: `${calls.cached} for ${POSTS} posts; ${calls.cold} when they were cold`,
      value: calls.cached / POSTS,
      unit: "",
      target: { atMost: 0 },
    },
  ];
}
