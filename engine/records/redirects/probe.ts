// One question to WordPress's front end, where every redirect plugin answers: what is at this path?
import { REDIRECT_STATUSES } from "../../model/redirects";
import { parseId } from "../../model/slugs";
import type { RestIndex } from "../../wordpress/schemas";
import { exchangeOrThrow } from "../../wordpress/transport/diagnosis";
import { wordpressBase } from "../../wordpress/transport/endpoint";

/** A rule for an exact URL would miss one with `_blogzone` in its query. Page caches pass these cookies by instead. */
const HEADERS = {
  "x-blogzone-probe": "1",
  "cache-control": "no-cache",
  cookie: "wordpress_no_cache=1; comment_author_blogzone=1",
};
const REST_LINK = /<[^>]*\/wp\/v2\/([\w/-]+)\/(\d+)[^>]*>\s*;\s*rel="alternate"/;
const SHORTLINK = /<[^>]*[?&]p=(\d+)>\s*;\s*rel="?shortlink/;

export interface Probed {
  status: number;
  /** As it was sent. Empty unless this is a redirect. */
  location: string;
  /** Its X-Redirect-By, in lower case. */
  by: string;
  /** What the page shows, as REST names it. */
  thing?: { collection: string; id: number };
  /** Our plugin names the entry that is published here, whoever may read it. */
  published?: number;
}

function thingIn(links: string): Probed["thing"] {
  const [, collection = "posts", id = SHORTLINK.exec(links)?.[1]] = REST_LINK.exec(decodeSlashes(links)) ?? [];
  return parseId(id) ? { collection, id: Number(id) } : undefined;
}

const decodeSlashes = (text: string): string => text.replace(/%2f/gi, "/");

/** `address` is a path below WordPress's home, with any query. */
export async function probe(address: string, index: RestIndex): Promise<Probed> {
  const url = new URL(wordpressBase(index) + address);
  const { status, headers } = await exchangeOrThrow(url, { optional: true, headersOnly: true, headers: HEADERS });
  return {
    status,
    // Headers are read as Latin-1, and some plugins send UTF-8.
    location: REDIRECT_STATUSES.includes(status) ? Buffer.from(headers.get("location") ?? "", "latin1").toString() : "",
    by: headers.get("x-redirect-by")?.toLowerCase() ?? "",
    published: parseId(headers.get("x-blogzone-published") ?? ""),
    thing: status === 200 || status === 404 ? thingIn(headers.get("link") ?? "") : undefined,
  };
}
