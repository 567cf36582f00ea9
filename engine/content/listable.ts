// Which posts, pages and archives search engines should be told of.

import { z } from "zod";
import { log } from "../log";
import { servedTypes } from "../model/registry";
import { TAG } from "../store/tags";
import type { Hosts } from "../wordpress/hosts";
import { choiceIn } from "../wordpress/plugins/yoast";
import { type Exclusion, INDEXING_FIELDS, Indexing, indexingOf, isBorrowed } from "../wordpress/plugins/yoast-indexing";
import { namedId } from "../wordpress/relink";
import { hasPassword, isPublished, type RestIndex, type RestPost } from "../wordpress/schemas";
import { hostsOf, type SiteFacts } from "../wordpress/site-facts";
import { readList } from "../wordpress/transport/client";
import { isBlanketNoindex, readHome } from "./home";
import { asInOwnSitemap, markUnlisted } from "./own-indexing";
import { readOwnSitemap } from "./own-sitemap";
import { readIndex } from "./site";

export const wholeSiteTags = (): string[] => [...Object.keys(servedTypes()).map(TAG.type), TAG.details];

const MOST_HEADS_ASKED_FOR = 300;
const HEADS_AT_ONCE = 4;
const NO_CHOICE: Indexing = { noindex: false };

export interface Indexed {
  id: number;
  link: string;
  indexing: Indexing;
}

const WithHead = z.object({ yoast_head_json: Indexing });

/** Reads an item as `schema` does, but keeps of its head only what decides its indexing. */
export const indexed = <T>(schema: z.ZodType<T>): z.ZodType<T & { indexing: Indexing }> =>
  z.looseObject({}).transform(({ yoast_head_json, blogzone_indexing, ...fields }, context) => {
    const { data } = schema.safeParse(fields);
    if (data) return { ...data, indexing: indexingOf({ yoast_head_json, blogzone_indexing }) };
    context.addIssue("The item is malformed.");
    return z.NEVER;
  });

/** Asks again, one by one, for the items that came with another's head. Past so many, Yoast's sitemap decides. */
async function withoutBorrowed<T extends Indexed>(
  collection: string,
  kind: string,
  items: T[],
  index: RestIndex,
): Promise<T[]> {
  const borrowers = items.filter(({ indexing, link }) => isBorrowed(indexing, link)).sort((a, b) => b.id - a.id);
  const asked = borrowers.slice(0, MOST_HEADS_ASKED_FOR);
  const sitemap = asked.length < borrowers.length ? await readOwnSitemap(index, kind) : undefined;
  const own = new Map<number, Indexing>(
    borrowers.map(({ id, link }) => [id, { noindex: Boolean(sitemap?.omits(link)) }]),
  );
  if (sitemap && !sitemap.isFound) {
    log(
      `Yoast gave ${borrowers.length} ${collection} another's metadata and has no sitemap, so all but the newest ${asked.length} count as indexable. Install the Blogzone plugin, or set WP_ENVIRONMENT_TYPE to production.`,
    );
  }
  while (asked.length) {
    const reads = asked.splice(0, HEADS_AT_ONCE).map(async ({ id }) => {
      const [item] = await readList(collection, { include: id, _fields: INDEXING_FIELDS }, WithHead);
      own.set(id, item?.yoast_head_json ?? NO_CHOICE);
    });
    await Promise.all(reads);
  }
  return items.map((item) => ({ ...item, indexing: own.get(item.id) ?? item.indexing }));
}

/** A canonical such as `/?p=12` may name the item itself. */
function withoutOwnId<T extends Indexed>(item: T, kind: string, hosts: Hosts): T {
  const named = item.indexing.canonical && hosts.inner(item.indexing.canonical);
  const { id, kinds } = (named && namedId(named)) || {};
  const isOwn = id === item.id && kinds?.includes(kind);
  return isOwn ? { ...item, indexing: { ...item.indexing, canonical: item.link } } : item;
}

/** The items, each with the indexing that its own page has. */
export async function withOwnHeads<T extends Indexed>(collection: string, items: T[]): Promise<T[]> {
  const index = await readIndex();
  const kind = [...index.types, ...index.taxonomies].find(({ route }) => route === collection)?.name ?? "author";
  let own = await withoutBorrowed(collection, kind, items, index);
  if (await isBlanketNoindex(index)) own = await markUnlisted(kind, own, index);
  else if (own.some(({ indexing }) => indexing.isUnknown) && (await readHome(index)).describesPages)
    own = await asInOwnSitemap(kind, own, index);
  const hosts = hostsOf(index);
  return own.map((item) => withoutOwnId(item, kind, hosts));
}

/** Why an item is kept from search engines, if it is. */
export function exclusionOf({ link, indexing }: Indexed, path: string, facts: SiteFacts): Exclusion | undefined {
  if (!indexing.noindex && !indexing.canonical && !indexing.unlisted) return undefined;
  const { noindex, canonical } = choiceIn(indexing, { link, path }, facts, hostsOf(facts.index));
  if (noindex) return "noindex";
  return canonical ? "canonical" : undefined;
}

export const isIndexable = (item: Indexed, path: string, facts: SiteFacts): boolean => !exclusionOf(item, path, facts);

export const isOpen = (post: RestPost): boolean => isPublished(post) && !hasPassword(post);

export const LISTABLE_FIELDS = ["status", "content.protected", "blogzone_redirect"];
export const isListable = (post: RestPost): boolean => isOpen(post) && !post.blogzone_redirect;
