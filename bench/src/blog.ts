// What is measured: the built zone, reading the WordPress stand-in.
import { setTimeout as sleep } from "node:timers/promises";
import { startWordPress, TYPICAL_ARTICLE, type WordPressOptions } from "@blogzone/testing/wordpress";
import { type Host, startServer, startZone } from "@blogzone/testing/zone";
import type { Bench } from "./bench";
import { serverOf } from "./old-release";

export const POST = `/blog/${TYPICAL_ARTICLE.slug}`;
/** From the article's last paragraph: a page that holds it is the whole post. */
export const POST_TEXT = "Press the button before you go home.";

/** The article, for a baseline to be built from. */
export const articleEnv = (origin: string) => ({
  ARTICLE_TITLE: TYPICAL_ARTICLE.title,
  ARTICLE_SLUG: TYPICAL_ARTICLE.slug,
  ARTICLE_HTML: TYPICAL_ARTICLE.content.replaceAll(/{{(home|uploads)}}/g, origin),
});

const SITE = "https://www.example.com";
const SECRET = "a-secret-for-the-benchmark";
export const PLUGIN = { secret: SECRET, siteUrl: SITE };

export const zoneEnv = (wordpressUrl: string) => ({
  WP_BASE_URL: wordpressUrl,
  PUBLIC_SITE_URL: SITE,
  BLOG_SECRET: SECRET,
});

type Env = Record<string, string>;

export async function addZone(bench: Bench, wordpressUrl: string, env: Env = {}, host: Host = "node") {
  const zone = await startZone({ ...zoneEnv(wordpressUrl), ...env }, host);
  bench.defer(zone.stop);
  return zone;
}

/** The Node server of this checkout or another. */
export async function addZoneOf(bench: Bench, checkout: string, wordpressUrl: string, env: Env) {
  const zone = await startServer([process.execPath, serverOf(checkout)], { ...zoneEnv(wordpressUrl), ...env });
  bench.defer(zone.stop);
  return zone;
}

export async function startBlog(bench: Bench, options?: WordPressOptions) {
  const wordpress = await startWordPress(options);
  bench.defer(wordpress.close);
  return { wordpress, zone: await addZone(bench, wordpress.url) };
}

interface Coverage {
  state: string;
  stored: number;
  total: number;
}

/** Waits until health says that the blog is whole, or that so many of its URLs are stored. */
export async function untilCovered(zoneUrl: string, stored = Number.POSITIVE_INFINITY): Promise<Coverage> {
  const signal = AbortSignal.timeout(3_600_000);
  for (;;) {
    // Seldom, since health may ask WordPress.
    await sleep(5000);
    const { coverage } = (await (await fetch(`${zoneUrl}/blog/api/health`, { signal })).json()) as {
      coverage: Coverage;
    };
    if (coverage.state === "whole" || coverage.stored >= stored) return coverage;
    if (coverage.state === "full") throw new Error("The store has no room for the whole blog.");
  }
}
