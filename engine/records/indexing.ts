// Which posts, pages and archives search engines should be told of.

import { z } from "zod";
import { catalogue } from "../catalogue/catalogue";
import { type Item, rowsOf, type Term } from "../catalogue/rows";
import { isBlanketNoindex, safeguardSeconds, siteIndex, siteRow } from "../catalogue/site";
import { now } from "../clock";
import { log } from "../log";
import { authorPath, blogPath } from "../model/urls";
import { cache } from "../store";
import type { Entry } from "../store/cache";
import { hasExpired } from "../store/history";
import { TAG } from "../store/tags";
import { optionalPart } from "../store/trace";
import { toFacts } from "../views/site";
import type { Exclusions } from "../views/sitemap";
import type { Hosts } from "../wordpress/hosts";
import { defaultLanguage } from "../wordpress/languages";
import { choiceIn } from "../wordpress/plugins/yoast";
import { INDEXING_FIELDS, Indexing, indexingOf, isBorrowed, seoPluginOf } from "../wordpress/plugins/yoast-indexing";
import { namedId } from "../wordpress/relink";
import type { RestIndex } from "../wordpress/schemas";
import { hostsOf } from "../wordpress/site-facts";
import { termPath } from "../wordpress/site-index";
import {
  batchesOf,
  Identified,
  PAGE_SIZE,
  type ReadOptions,
  readBatch,
  readBy,
  readList,
} from "../wordpress/transport/client";
import { unlessRefused } from "../wordpress/transport/errors";
import { askHead } from "./heads";
import { asInOwnSitemap, type Indexed, markUnlisted } from "./own-indexing";
import { readOwnSitemap } from "./own-sitemap";

/** Yoast's fields are dear, so all are read again only this seldom: once an hour on a site of 1,000 entries. */
const WHOLE_AGAIN_MS_AN_ENTRY = 3600;
const MOST_HEADS_ASKED_FOR = 300;
const HEADS_AT_ONCE = 4;
const NO_CHOICE: Indexing = { noindex: false };

const WithHead = z.object({ yoast_head_json: Indexing });
const Row = Identified.loose().transform((row) => ({
  id: row.id,
  indexing: indexingOf({ yoast_head_json: row.yoast_head_json, blogzone_indexing: row.blogzone_indexing }),
}));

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

async function askIndexing(route: string, items: Item[], index: RestIndex): Promise<Indexed[]> {
  const hasYoast = seoPluginOf(index) === "Yoast";
  const unknown = (): Indexing => indexingOf({});
  if (!hasYoast && !index.blogzone) return items.map(({ id, link }) => ({ id, link, indexing: unknown() }));
  const ask = (ids: number[], options?: ReadOptions) =>
    readBy(route, "include", ids, { _fields: INDEXING_FIELDS }, Row, options);
  const found: Indexed[] = [];
  for (const batch of batchesOf(items, PAGE_SIZE)) {
    const ids = batch.map(({ id }) => id);
    // Security plugins often close /users.
    const rows =
      route === "users" ? await unlessRefused(ask(ids, { optional: true })) : (await readBatch(ids, ask)).items;
    for (const { id, link } of batch) {
      const head = !rows && hasYoast && link ? await askHead(link, index) : undefined;
      const indexing = rows ? rows.find((row) => row.id === id)?.indexing : head ? Indexing.parse(head) : unknown();
      if (indexing) found.push({ id, link, indexing });
    }
  }
  return found;
}

/** Why each item is kept from search engines, as its own page would say. `route` is its collection's. */
export async function askExclusions(route: string, items: Item[]): Promise<Exclusions[string]> {
  if (!items.length) return {};
  const site = siteRow();
  const { index } = site;
  const isEntry = index.types.some((type) => type.route === route);
  const kind = [...index.types, ...index.taxonomies].find((each) => each.route === route)?.name ?? "author";
  let own = await withoutBorrowed(route, kind, await askIndexing(route, items, index), index);
  if (isBlanketNoindex()) own = await markUnlisted(kind, own, index);
  else if (own.some(({ indexing }) => indexing.isUnknown) && site.home.describesPages)
    own = await asInOwnSitemap(kind, own, index);

  const [hosts, facts, byId] = [
    hostsOf(index),
    toFacts(site, defaultLanguage(index)),
    new Map(items.map((item) => [item.id, item])),
  ];
  const pathOf = (item: Item): string =>
    isEntry
      ? catalogue().pathOf(item as never)
      : kind === "author"
        ? authorPath(blogPath(), item.slug)
        : termPath(kind, item as Term, index);
  const exclusionOf = ({ id, link, indexing }: Indexed): Exclusions[string][number] => {
    if (!indexing.noindex && !indexing.canonical && !indexing.unlisted) return 0;
    const { noindex, canonical } = choiceIn(indexing, { link, path: pathOf(byId.get(id) as Item) }, facts, hosts);
    return noindex ? "noindex" : canonical ? "canonical" : 0;
  };
  return Object.fromEntries(own.map((item) => [item.id, exclusionOf(withoutOwnId(item, kind, hosts))]));
}

/** The ids of those of an entry's or a term's translations that search engines may not be told of. */
export async function askExcludedTranslations(
  route: string,
  { blogzone_translations = {} }: Pick<Item, "blogzone_translations">,
): Promise<number[]> {
  const ids = Object.values(blogzone_translations);
  const find = siteIndex().types.some((type) => type.route === route) ? catalogue().card : catalogue().term;
  const exclusions = await optionalPart(
    askExclusions(
      route,
      ids.flatMap((id): Item | [] => find(id) ?? []),
    ),
    {},
  );
  return ids.filter((id) => exclusions[id] !== 0);
}

interface Listed {
  /** When all were last read. */
  wholeAt: number;
  exclusions: Exclusions;
}

const wholeAgainMs = (): number =>
  Math.max(1000 * safeguardSeconds(), WHOLE_AGAIN_MS_AN_ENTRY * catalogue().open().length);

/** After a change, only what it touched is asked about again. */
async function askListed(earlier: Entry<Listed> | undefined): Promise<Listed> {
  const { index, listed, terms, isUsed, authors } = catalogue();
  const isUsable =
    earlier &&
    !earlier.partial &&
    !hasExpired([TAG.site], earlier.position) &&
    hasExpired([TAG.lists], earlier.position);
  const users = rowsOf("authors").filter(({ slug }) => authors.named(slug).length);
  const groups: [route: string, Item[], (id: number) => string][] = [
    ...index.types.map(({ name, route }): (typeof groups)[number] => [route, listed(name), TAG.post]),
    ...index.taxonomies.map(({ name, route }): (typeof groups)[number] => [
      route,
      terms.all().filter((term) => term.taxonomy === name && isUsed(term)),
      TAG.term,
    ]),
    ["users", siteRow().authorArchives ? users : [], TAG.author],
  ];
  const wholeAt = isUsable ? earlier.value.wholeAt : now();
  const reads = groups.map(async ([route, items, tagOf]) => {
    const known = (isUsable && earlier.value.exclusions[route]) || {};
    const holds = ({ id }: Item): boolean => id in known && !hasExpired([tagOf(id)], earlier?.position ?? 0);
    const kept = items.filter(holds).map(({ id }) => [id, known[id]]);
    return [
      route,
      {
        ...Object.fromEntries(kept),
        ...(await askExclusions(
          route,
          items.filter((item) => !holds(item)),
        )),
      },
    ];
  });
  return { wholeAt, exclusions: Object.fromEntries(await Promise.all(reads)) };
}

/** Of all that the sitemap might list. */
export async function readExclusions(): Promise<Exclusions> {
  const { exclusions } = await cache().read<Listed>({
    key: "exclusions",
    read: askListed,
    tags: () => [TAG.lists, TAG.site],
    seconds: ({ wholeAt }) => (wholeAt + wholeAgainMs() - now()) / 1000,
  });
  return exclusions;
}
