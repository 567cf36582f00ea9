// What is measured: the built zone, reading the WordPress stand-in.
import { signWebhook } from "@blogzone/testing/signatures";
import { startWordPress, TYPICAL_ARTICLE, type WordPressOptions } from "@blogzone/testing/wordpress";
import { type Host, startZone } from "@blogzone/testing/zone";
import type { Bench } from "./bench";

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

export async function addZone(
  bench: Bench,
  wordpressUrl: string,
  env: Record<string, string> = {},
  host: Host = "node",
) {
  const zone = await startZone({ WP_BASE_URL: wordpressUrl, PUBLIC_SITE_URL: SITE, BLOG_SECRET: SECRET, ...env }, host);
  bench.defer(zone.stop);
  return zone;
}

export async function startBlog(bench: Bench, options?: WordPressOptions, host?: Host) {
  const wordpress = await startWordPress(options);
  bench.defer(wordpress.close);
  return { wordpress, zone: await addZone(bench, wordpress.url, {}, host) };
}

export async function notify(zoneUrl: string, change: object): Promise<void> {
  const { status } = await fetch(`${zoneUrl}/blog/api/revalidate`, signWebhook(SECRET, [change]));
  if (status !== 200) throw new Error(`The webhook answered ${status}.`);
}
