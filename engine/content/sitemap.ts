// Every page that search engines should find.

import { now } from "../clock";
import { settings } from "../config";
import { build } from "../instance";
import { alternatesOf } from "../model/alternates";
import { servedTypes } from "../model/registry";
import { authorPath, typePath } from "../model/urls";
import type { SitemapEntry } from "../model/views";
import { journal, store } from "../store";
import type { Entry } from "../store/entries";
import type { Stored } from "../store/store";
import { TAG } from "../store/tags";
import { CATEGORIES, POSTS, TAGS } from "../wordpress/collections";
import { withoutWithdrawn } from "./fallback";
import { askInventory, type Inventory, type Item, type PostItem, type TermItem, updateInventory } from "./inventory";
import { wholeSiteTags } from "./listable";
import { isRedirectedByConfig } from "./redirects/rules";
import { readSiteFacts } from "./site";

/** Where the plugin reports each change, reading the whole site again is only a safeguard. */
const LONGER_WITH_PLUGIN = 12;
const OLDEST_UPDATED_MS = 24 * 60 * 60 * 1000;

/** The tags that have expired since an inventory was read, if they are all that it lacks. */
function changesSince({ build: id, position, value }: Entry<Inventory>): string[] {
  const expired = journal().expiredSince(position);
  const isKnown = id === build().id && journal().covers(position) && !expired.includes(TAG.site);
  const isTouched = wholeSiteTags().some((tag) => expired.includes(tag));
  return isKnown && isTouched && now() - value.readAt < OLDEST_UPDATED_MS ? expired : [];
}

export function readInventory(): Promise<Stored<Inventory>> {
  let lifetime = settings().revalidateSeconds;
  return store().page<Inventory>({
    key: "inventory",
    async read(earlier) {
      const facts = await readSiteFacts();
      if (facts.index.blogzone?.connected && settings().secret) lifetime *= LONGER_WITH_PLUGIN;
      const changes = earlier ? changesSince(earlier) : [];
      return earlier && changes.length ? updateInventory(earlier.value, changes, facts) : askInventory(facts);
    },
    tags: () => wholeSiteTags(),
    seconds: ({ readAt }) => lifetime - (now() - readAt) / 1000,
    without: (inventory, withdrawn) => ({
      ...inventory,
      entries: Object.fromEntries(
        Object.entries(inventory.entries).map(([type, items]) => [type, withoutWithdrawn(items, withdrawn)]),
      ),
    }),
  });
}

/** The terms that hold one of `ids`, or whose children do. */
function inUse(terms: TermItem[], ids: number[]): TermItem[] {
  const parents = new Map(terms.map(({ id, parent }) => [id, parent]));
  const used = new Set(ids);
  for (const id of used) used.add(parents.get(id) ?? 0);
  return terms.filter(({ id }) => used.has(id));
}

/** `paths` are a page's, by each language's place in the inventory. */
function alternatesAt(paths: Map<number, string>, { languages }: Inventory): SitemapEntry["alternates"] {
  return alternatesOf(
    languages.flatMap((language, at) => {
      const path = paths.get(at);
      return path ? { ...language, path } : [];
    }),
  );
}

function withAlternates<T extends Item>(all: T[], inventory: Inventory): (T & SitemapEntry)[] {
  const items = all.filter(({ listed, path }) => listed && !isRedirectedByConfig(path));
  if (inventory.languages.length === 1) return items;
  const byId = new Map(items.map((item) => [item.id, item]));
  return items.map((item) => {
    const group = [...(item.translations ?? []).flatMap((id) => byId.get(id) ?? []), item];
    return {
      ...item,
      alternates: alternatesAt(new Map(group.map(({ language = 0, path }) => [language, path])), inventory),
    };
  });
}

/** A list, in each of `languages`. */
function lists(
  languages: Iterable<number>,
  pathIn: (language: Inventory["languages"][number]) => string,
  inventory: Inventory,
): SitemapEntry[] {
  const present = new Set(languages);
  const paths = new Map(
    inventory.languages.flatMap((language, at) => (present.has(at) ? [[at, pathIn(language)] as const] : [])),
  );
  const alternates = alternatesAt(paths, inventory);
  return [...paths.values()].map((path) => ({ path, alternates }));
}

function authorArchives(posts: PostItem[], inventory: Inventory): SitemapEntry[] {
  const { authors, coauthors } = inventory;
  const [users, terms] = [authors, coauthors].map((items) => new Map(items.map(({ id, slug }) => [id, slug])));
  const languagesBySlug = new Map<string, Set<number>>();
  for (const { author, coauthors: ids, language = 0 } of posts) {
    for (const slug of ids ? ids.map((id) => terms?.get(id)) : [users?.get(author)]) {
      if (slug) languagesBySlug.set(slug, (languagesBySlug.get(slug) ?? new Set<number>()).add(language));
    }
  }
  for (const { slug, listed } of authors) if (!listed) languagesBySlug.delete(slug);
  return [...languagesBySlug].flatMap(([slug, languages]) =>
    lists(languages, ({ root }) => authorPath(root, slug), inventory),
  );
}

const newestOf = (items: PostItem[]): string | undefined =>
  items.reduce((latest, { listed, modified = "" }) => (listed && modified > latest ? modified : latest), "") ||
  undefined;

export function sitemapEntries(inventory: Inventory): SitemapEntry[] {
  const { languages, entries, terms, pictures } = inventory;
  const posts = entries[POSTS.name] ?? [];
  const indexes = lists(languages.keys(), ({ indexPath }) => indexPath, inventory).map((entry, at) => ({
    ...entry,
    modified: newestOf(posts.filter(({ language = 0 }) => language === at)),
  }));
  const typeLists = Object.entries(entries).flatMap(([type, items]) =>
    servedTypes()[type]?.path
      ? lists(
          items.map(({ language = 0 }) => language),
          ({ root }) => typePath(root, type),
          inventory,
        )
      : [],
  );
  // Of two at one path, the earlier is the one that is served, even if it is not listed.
  const taken = new Set([...indexes, ...typeLists].map(({ path }) => path));
  const singles = Object.entries(entries).flatMap(([type, items]) => {
    const served = items.filter(({ path }) => !taken.has(path) && taken.add(path));
    return withAlternates(type === POSTS.name ? served.toReversed() : served, inventory);
  });
  const usedIds: Record<string, number[]> = {
    [CATEGORIES.name]: posts.flatMap((post) => post.categories),
    [TAGS.name]: posts.flatMap((post) => post.tags),
  };
  const archives = Object.entries(terms).flatMap(([taxonomy, items]) =>
    withAlternates(usedIds[taxonomy] ? inUse(items, usedIds[taxonomy]) : items, inventory),
  );
  return [
    ...indexes,
    ...singles.map(({ path, modified, picture, alternates }) => ({
      path,
      modified,
      image: pictures[picture] || undefined,
      alternates,
    })),
    ...typeLists,
    ...archives.map(({ path, alternates }) => ({ path, alternates })),
    ...authorArchives(posts, inventory),
  ];
}
