// WordPress's own pages, for what its API does not tell: above all their heads, whichever plugin writes them.
import { z } from "zod";
import { parseHead } from "./plugins/page-head";
import { seoPluginOf } from "./plugins/yoast-indexing";
import { type RestIndex, YoastHead } from "./schemas";
import { readOne } from "./transport/client";
import { exchangeOrThrow } from "./transport/diagnosis";
import { pageUrl, uncached } from "./transport/endpoint";
import { isWordPressError, unlessRefused } from "./transport/errors";

const OPTIONAL = { optional: true };
const OF_WORDPRESS = /\/wp-(content|includes)\/|api\.w\.org/;

/** The text at one of WordPress's links, read where the zone reaches it. Nothing if it redirects or is refused. */
export async function askOwnPage(link: string, index: RestIndex): Promise<string | undefined> {
  const url = URL.canParse(link) ? pageUrl(link, index.home) : undefined;
  const reply = url && (await exchangeOrThrow(uncached(url), { optional: true }));
  return reply?.status === 200 ? reply.text : undefined;
}

/** A challenge says noindex, but names no URL. Nor does Rank Math's answer for a URL that it cannot place. */
function headIn(html: string | undefined, isList: boolean): YoastHead | undefined {
  const head = html ? YoastHead.parse(parseHead(html, isList)) : undefined;
  return head?.og_url || head?.canonical || OF_WORDPRESS.test(html ?? "") ? head : undefined;
}

/** This route is off until "Headless CMS Support" is on, and takes no URL whose host is an IP address. */
async function askRankMathRoute(url: string): Promise<string | undefined> {
  const read = readOne("rankmath/v1/getHead", { url }, z.object({ head: z.string() }), OPTIONAL);
  try {
    return (await unlessRefused(read))?.head;
  } catch (error) {
    if (isWordPressError(error) && error.details.status === 400) return undefined;
    throw error;
  }
}

/** Nothing if the page is closed. Pass `page` where it is being read already. */
export async function askOwnHead(
  url: string,
  index: RestIndex,
  { isList = false, page = askOwnPage(url, index) } = {},
): Promise<YoastHead | undefined> {
  const head =
    headIn(await page.catch(() => undefined), isList) ??
    (seoPluginOf(index) === "Rank Math" ? headIn(await askRankMathRoute(url), isList) : undefined);
  // With nothing in its place, the page's failure counts.
  if (!head) await page;
  return head;
}

export async function askYoastHead(url: string, index: RestIndex): Promise<YoastHead | undefined> {
  if (seoPluginOf(index) !== "Yoast") return undefined;
  // No `_fields`: this route answers with an object, and WordPress dies trying to filter it.
  return (await unlessRefused(readOne("yoast/v1/get_head", { url }, z.object({ json: YoastHead }), OPTIONAL)))?.json;
}
