// The one cheap way to learn what an SEO plugin hides is to see what its own sitemap lists.
import pLimit from "p-limit";
import { now } from "../clock";
import { perInstance } from "../instance";
import { servedTaxonomies, servedTypes } from "../model/registry";
import { fromStoredSlug } from "../model/slugs";
import { cache } from "../store";
import { TAG } from "../store/tags";
import { optionalPart } from "../store/trace";
import { askOwnPage } from "../wordpress/own-head";
import { seoPluginOf } from "../wordpress/plugins/yoast-indexing";
import { type RestIndex, RestLink } from "../wordpress/schemas";
import { parseSitemap, sitemapsNamedIn } from "../wordpress/sitemap";
import { readList } from "../wordpress/transport/client";
import { wordpressBase } from "../wordpress/transport/endpoint";

const FILES_AT_ONCE = 3;
const MOST_FILES = 1000;
const POSTS_AT_AN_END = 3;
const MOST_NAMED_IN_ROBOTS = 5;
/** WordPress's clock is not the zone's. */
const SLACK_MS = 5000;
const USUAL_NAMES = ["sitemap_index.xml", "sitemap.xml", "sitemaps.xml", "wp-sitemap.xml"];
const sitemapKinds = perInstance(() => [...Object.keys({ ...servedTypes(), ...servedTaxonomies() }), "author"]);

interface Listing {
  readAt: number;
  keys?: string[];
  /** Those that it lists whole. */
  kinds?: string[];
}

export interface OwnSitemap {
  isFound: boolean;
  lists(link: string): boolean;
  /** It lists all of the kind, but not this. */
  omits(link: string): boolean;
}

function keyOf(link: string): string {
  const url = URL.parse(link);
  return url ? (fromStoredSlug(url.pathname).replace(/\/$/, "") + url.search).toLowerCase() : link;
}

/** As in `post-sitemap2.xml`, `sitemap-post-type-page.xml` or `wp-sitemap-users-1.xml`. */
function kindOf(file: string): string | undefined {
  const words = /[^/]*$/
    .exec(file)?.[0]
    .replace(/\.xml$|post-type|\busers\b/g, (word) => (word === "users" ? "author" : ""));
  return sitemapKinds().findLast((kind) => new RegExp(`(^|-)${kind}(-sitemap\\d*|-\\d+)?$`).test(words ?? ""));
}

const isEntry = (kind: string): boolean => Object.hasOwn(servedTypes(), kind);

async function askFiles(named: string[], ofEntries: boolean, index: RestIndex): Promise<Omit<Listing, "readAt">> {
  const isByKind = named.some((file) => kindOf(file) === "post");
  const isWanted = (kind?: string): boolean => kind !== undefined && isEntry(kind) === ofEntries;
  const files = isByKind ? named.filter((file) => isWanted(kindOf(file))) : named;
  if (!named.length || files.length > MOST_FILES) return {};
  const lists = await pLimit(FILES_AT_ONCE).map(files, async (file) => {
    const sitemap = parseSitemap((await askOwnPage(file, index)) ?? "");
    return sitemap?.isWhole && !sitemap.isIndex ? sitemap.locations : undefined;
  });
  if (lists.includes(undefined)) return {};
  // Yoast has a file for every kind that it lets be indexed.
  const kinds = seoPluginOf(index) === "Yoast" ? sitemapKinds() : files.flatMap((file) => kindOf(file) ?? []);
  return { keys: lists.flatMap((links = []) => links.map(keyOf)), kinds: isByKind ? [...new Set(kinds)] : [] };
}

/** A sitemap in one file may be cut short, or out of date. It has all posts if it reaches both ends of them. */
async function judgeFile(keys: string[]): Promise<Omit<Listing, "readAt">> {
  const reaches = async (order: string): Promise<boolean> => {
    const params = { orderby: "modified", order, per_page: POSTS_AT_AN_END, _fields: ["id", "slug", "link"] };
    return (await readList("posts", params, RestLink, { optional: true })).some(({ link }) =>
      keys.includes(keyOf(link)),
    );
  };
  return { keys, kinds: (await Promise.all(["asc", "desc"].map(reaches))).every(Boolean) ? ["post"] : [] };
}

async function askListing(ofEntries: boolean, index: RestIndex): Promise<Omit<Listing, "readAt">> {
  const home = index.home || wordpressBase(index);
  const robots = (await askOwnPage(`${home}/robots.txt`, index)) ?? "";
  const named = sitemapsNamedIn(robots)
    .filter((url) => !/news|video|image|\.rss$/.test(url.slice(home.length)))
    .slice(0, MOST_NAMED_IN_ROBOTS);
  for (const url of new Set([...named, ...USUAL_NAMES.map((name) => `${home}/${name}`)])) {
    const sitemap = parseSitemap((await askOwnPage(url, index)) ?? "");
    if (!sitemap?.isWhole) continue;
    return sitemap.isIndex ? askFiles(sitemap.locations, ofEntries, index) : judgeFile(sitemap.locations.map(keyOf));
  }
  return {};
}

/**
 * Entries and archives are read apart, since the files of entries may be many. A copy from before `changedAt` would
 * take a new post for a hidden one, so it is then read anew.
 */
export async function readOwnSitemap(index: RestIndex, kind: string, changedAt = 0): Promise<OwnSitemap> {
  const read = (name: string, seconds?: () => number): Promise<Listing> =>
    cache().read<Listing>({
      key: `${name} ${isEntry(kind) ? "entries" : "archives"}`,
      read: async () => ({ readAt: now(), ...(await optionalPart(askListing(isEntry(kind), index), {})) }),
      tags: () => [TAG.lists, TAG.site],
      seconds,
    });
  const askedAt = now();
  const usual = await read("own-sitemap");
  const isBehind = usual.readAt < Math.min(askedAt, changedAt + SLACK_MS);
  const { keys, kinds } = isBehind ? await read("own-sitemap-now", () => 1) : usual;
  const listed = new Set(keys);
  const lists = (link: string): boolean => listed.has(keyOf(link));
  return {
    isFound: Boolean(keys),
    lists,
    omits: (link) => Boolean(link && kinds?.includes(kind)) && !lists(link),
  };
}
