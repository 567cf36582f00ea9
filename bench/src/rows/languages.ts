import { sampleSite } from "@blogzone/testing/wordpress";
import type { Bench } from "../bench";
import { PLUGIN, startBlog } from "../blog";
import { read, untilUp } from "../http";
import { processorSeconds } from "../processes";
import { figure, type Result } from "../table";

const LANGUAGES = ["en_US", "fr_FR", "de_DE", "ja", "ar"].map((locale) => ({
  code: locale.slice(0, 2),
  locale,
  name: locale,
}));

/** Counts the zone's own work. The stand-in's grows faster than the site does, and would hide it. */
async function wholeSitemap(bench: Bench, posts: number) {
  const site = sampleSite();
  site.growTo(posts);
  for (const [at, post] of site.published("post").entries()) {
    post.language = LANGUAGES[at % LANGUAGES.length]?.code;
    post.translationGroup = 1 + Math.floor(at / LANGUAGES.length);
  }
  const { zone, wordpress } = await startBlog(bench, { site, languages: LANGUAGES, plugin: PLUGIN });
  const before = await processorSeconds(zone.pid);
  await untilUp(`${zone.url}/blog/sitemap.xml`, 600);
  const first = await read(`${zone.url}/blog/sitemap.xml`);
  const parts = first.match(/\/blog\/sitemap-\d+\.xml/g) ?? [];
  const files = [first, ...(await Promise.all(parts.map((path) => read(zone.url + path))))];
  const links = files.join("").split('hreflang="x-default"').length - 1;
  if (links < 0.9 * posts) throw new Error(`Only ${links} of ${posts} posts name their translations.`);
  return {
    seconds: (await processorSeconds(zone.pid)) - before,
    requests: wordpress.requests.count,
    megabytes: Math.max(...files.map((file) => Buffer.byteLength(file))) / 1e6,
  };
}

export async function languages(bench: Bench): Promise<Result[]> {
  const [small, large] = [await wholeSitemap(bench, 1000), await wholeSitemap(bench, 10_000)];
  const growth = (key: "seconds" | "requests", measure: string, unit: string): Result => ({
    measure: `1,000 to 10,000 posts in five languages: cold sitemap, ${measure}`,
    measured: `${figure(small[key])} to ${figure(large[key])} ${unit}`,
    value: large[key] / small[key],
    unit: "×",
    target: { atMost: 11.5 },
  });
  return [
    growth("seconds", "the zone's processor time", "s"),
    growth("requests", "requests", "requests"),
    {
      measure: "10,000 posts in five languages: the sitemap's largest file",
      measured: "Vercel's limit is 4.5 MB",
      value: large.megabytes,
      unit: "MB",
      target: { atMost: 4.5 },
    },
  ];
}
