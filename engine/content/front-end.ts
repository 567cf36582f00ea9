// WordPress's own pages, for what its API does not tell.
import type { RestIndex } from "../wordpress/schemas";
import { exchangeOrThrow } from "../wordpress/transport/diagnosis";
import { pageUrl, uncached } from "../wordpress/transport/endpoint";

/** The text at one of WordPress's links, read where the zone reaches it. Nothing if it redirects or is refused. */
export async function askOwnPage(link: string, index: RestIndex): Promise<string | undefined> {
  const url = URL.canParse(link) ? pageUrl(link, index.home) : undefined;
  const reply = url && (await exchangeOrThrow(uncached(url), { optional: true }));
  return reply?.status === 200 ? reply.text : undefined;
}
