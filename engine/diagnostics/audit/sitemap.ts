// WordPress's own sitemap, whether core or an SEO plugin makes it.
import { hostOf } from "../../losses/addresses";
import { parseSitemap, sitemapsNamedIn } from "../../wordpress/sitemap";
import { exchangeOrThrow } from "../../wordpress/transport/diagnosis";
import { wordpressBase } from "../../wordpress/transport/endpoint";
import type { Audit } from ".";
import { patiently } from "./patience";
import type { Found } from "./report";

const USUAL_PLACES = ["/wp-sitemap.xml", "/sitemap_index.xml", "/sitemap.xml", "/?sitemap=index"];
const MOST_REDIRECTS = 3;
const MOST_FILES = 2000;
const UNREAD: Found = { cause: "url-unchecked", example: "This part of the sitemap could not be read" };

export const onOtherHost = (url: string): Found => ({
  cause: "url-host",
  subject: hostOf(url) ?? "no host",
  example: "",
});

export interface Listed {
  url: string;
  /** The post type or taxonomy that its file is named after. */
  type: string;
}

/** `wp-sitemap-posts-product-1.xml`, `product-sitemap2.xml` and `?sitemap-subtype=product` all list products. */
function typeOf({ pathname, searchParams }: URL): string {
  const file = pathname.split("/").at(-1) ?? "";
  const named = /^wp-sitemap-(?:(?:posts|taxonomies)-)?(.+)-\d+\.xml$|^(.+)-sitemap-?\d*\.xml$/.exec(file);
  return (searchParams.get("sitemap-subtype") ?? named?.[1] ?? named?.[2] ?? "other").slice(0, 60);
}

/** The same file where the audit reads WordPress. No other host is ever asked, whatever a sitemap names. */
function onWordPress(address: string, from: URL, { index, hosts }: Audit): URL | undefined {
  const url = URL.parse(address, from);
  const base = new URL(`${wordpressBase(index)}/`);
  if (!url || url.origin === base.origin) return url ?? undefined;
  const home = URL.parse(`${index.home}/`)?.pathname ?? "/";
  if (!hosts.isOwn(url.href) || !url.pathname.startsWith(home)) return undefined;
  const moved = new URL(base);
  moved.pathname += url.pathname.slice(home.length);
  moved.search = url.search;
  return moved;
}

/** Nothing, if it redirects to another host. */
async function download(first: URL, audit: Audit): Promise<string | undefined> {
  let url: URL | undefined = first;
  for (let hops = 0; url && hops <= MOST_REDIRECTS; hops++) {
    const reply = await exchangeOrThrow(url, { ...audit.reading, authenticate: true });
    const location = reply.status < 400 && reply.headers.get("location");
    // Core sends some of its sitemaps with a 404.
    if (!location) return reply.text;
    url = onWordPress(location, url, audit);
  }
  return undefined;
}

/** Nothing, if WordPress has no sitemap. */
export async function readSitemap(audit: Audit): Promise<Listed[] | undefined> {
  const at = (path: string): URL => new URL(wordpressBase(audit.index) + path);
  const read = async (url: URL): Promise<string> => {
    const text = await audit.attempt(patiently(() => download(url, audit)));
    return typeof text === "string" ? text : "";
  };
  const listed = new Map<string, Listed>();
  const visited = new Set<string>();

  async function visit(url: URL): Promise<boolean> {
    if (visited.has(url.href)) return true;
    const sitemap = visited.size < MOST_FILES ? parseSitemap(await read(url)) : undefined;
    if (!sitemap) return false;
    visited.add(url.href);
    for (const location of sitemap.locations) {
      const part = sitemap.isIndex && onWordPress(location, url, audit);
      if (!sitemap.isIndex) listed.set(location, listed.get(location) ?? { url: location, type: typeOf(url) });
      else if (!part) audit.tally.add({ url: location }, onOtherHost(location));
      else if (!(await visit(part))) audit.tally.add({ url: location }, UNREAD);
    }
    audit.progress("Reading the sitemap", listed.size);
    return true;
  }

  const robots = at("/robots.txt");
  for (const address of sitemapsNamedIn(await read(robots))) {
    const url = onWordPress(address, robots, audit);
    if (url) await visit(url);
  }
  for (const path of USUAL_PLACES) if (!visited.size) await visit(at(path));
  return visited.size ? [...listed.values()] : undefined;
}
