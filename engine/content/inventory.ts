// All that is published, in as little as the sitemap needs. After an edit, only what was edited is read again.

import { now } from "../clock";
import type { Translation } from "../model/content";
import { authorPath, blogPath } from "../model/urls";
import { idsIn, TAG } from "../store/tags";
import { CATEGORIES, type Collection, POSTS, TAGS } from "../wordpress/collections";
import { toUtc } from "../wordpress/dates";
import { languageOf, tagOf } from "../wordpress/languages";
import { isRestricted } from "../wordpress/plugins/blogzone";
import { INDEXING_FIELDS, indexingOf } from "../wordpress/plugins/yoast-indexing";
import { isPublished, RestLink, RestMedia, RestPost } from "../wordpress/schemas";
import { hostsOf, type SiteFacts } from "../wordpress/site-facts";
import { termPath } from "../wordpress/site-index";
import { readAll, readBy } from "../wordpress/transport/client";
import { isRefusal } from "../wordpress/transport/errors";
import { readAuthors } from "./authors";
import { readCoauthorTerms } from "./coauthors";
import { indexed, isIndexable, isListable, LISTABLE_FIELDS, withOwnHeads } from "./listable";
import { rereadOnceJudged } from "./own-page";
import { readPaths } from "./page-tree";

const BY_ID = { orderby: "id", order: "asc" };
const ITEM_FIELDS = [...INDEXING_FIELDS, "blogzone_language", "blogzone_translations"];
const POST_FIELDS = [
  ...ITEM_FIELDS,
  ...LISTABLE_FIELDS,
  "blogzone_page",
  ...["date_gmt", "modified", "modified_gmt", "author", "featured_media", "categories", "tags", "coauthors"],
];
const TERM_PARAMS = { _fields: [...ITEM_FIELDS, "parent"] };

interface Identified {
  id: number;
  /** Search engines may be told of it. */
  listed: boolean;
}

export interface Item extends Identified {
  path: string;
  /** Its place in `languages`. Absent on a site that has one. */
  language?: number;
  translations?: number[];
}

export interface PostItem extends Item {
  modified?: string;
  author: number;
  /** Co-Authors Plus's terms, which stand in place of `author`. */
  coauthors?: number[];
  picture: number;
  categories: number[];
  tags: number[];
}

export interface TermItem extends Item {
  parent: number;
}

export interface AuthorItem extends Identified {
  slug: string;
}

export interface Inventory {
  /** When it was last read whole. */
  readAt: number;
  languages: (Pick<Translation, "language" | "root" | "isDefault"> & { indexPath: string })[];
  /** By type, in the order of their ids. */
  entries: Record<string, PostItem[]>;
  /** By taxonomy. */
  terms: Record<string, TermItem[]>;
  authors: AuthorItem[];
  coauthors: AuthorItem[];
  /** Empty for a picture that WordPress does not show. */
  pictures: Record<number, string>;
}

const byId = (a: Identified, b: Identified): number => a.id - b.id;

function languagePart(item: RestLink, { index }: SiteFacts): Pick<Item, "language" | "translations"> {
  if (index.languages.length === 1) return {};
  const language = index.languages.indexOf(languageOf(item, index));
  return { language, translations: Object.values(item.blogzone_translations ?? {}) };
}

/** With `ids`, only those. */
async function askEntries(type: Collection, facts: SiteFacts, ids?: number[]): Promise<PostItem[]> {
  const pathOf = await readPaths(type, facts.index);
  // Shrunk as each reply comes, so that a large site's list stays small.
  const schema = indexed(
    RestPost.transform((post) => {
      const { id, link, author, featured_media: picture, categories, tags, date_gmt } = post;
      const times = [toUtc(post.modified, post.modified_gmt, facts.calendar), date_gmt && `${date_gmt}Z`];
      const path = isPublished(post) ? pathOf(post) : undefined;
      const modified = times.filter(Boolean).sort().at(-1);
      const coauthors = post.coauthors.length ? post.coauthors : undefined;
      const item = { id, link, path, open: isListable(post), modified, author, coauthors, picture, categories, tags };
      return { ...item, blogzone_page: post.blogzone_page, ...languagePart(post, facts) };
    }),
  );
  const params = { _fields: POST_FIELDS };
  const read = await (ids
    ? readBy(type.route, "include", ids, params, schema)
    : readAll(type.route, { ...BY_ID, ...params }, schema));
  const judged = await rereadOnceJudged(read, facts.index, (some) =>
    readBy(type.route, "include", some, params, schema),
  );
  return (await withOwnHeads(type.route, judged)).flatMap((post) => {
    const { link, indexing, open, path, blogzone_page, ...item } = post;
    const picture = isRestricted(post) ? 0 : item.picture;
    return path
      ? [{ ...item, path, picture, listed: open && !blogzone_page?.stays && isIndexable(post, path, facts) }]
      : [];
  });
}

async function askTerms({ name, route }: Collection, facts: SiteFacts, ids?: number[]): Promise<TermItem[]> {
  const read = ids
    ? readBy(route, "include", ids, TERM_PARAMS, indexed(RestLink))
    : readAll(route, { ...BY_ID, ...TERM_PARAMS, hide_empty: true }, indexed(RestLink));
  return (await withOwnHeads(route, await read)).map((term) => {
    const { id, parent } = term;
    const path = termPath(name, term, facts.index);
    return { id, parent, path, listed: isIndexable(term, path, facts), ...languagePart(term, facts) };
  });
}

async function askAuthors(ids: number[], facts: SiteFacts): Promise<AuthorItem[]> {
  const users = facts.authorArchives ? await readAuthors(ids, INDEXING_FIELDS) : [];
  const withIndexing = users.map((user) => ({ ...user, indexing: indexingOf(user) }));
  return (await withOwnHeads("users", withIndexing)).map((user) => {
    const { id, slug } = user;
    return { id, slug, listed: slug !== "" && isIndexable(user, authorPath(blogPath(), slug), facts) };
  });
}

async function askCoauthors(ids: number[], facts: SiteFacts): Promise<AuthorItem[]> {
  const terms = facts.authorArchives ? await readCoauthorTerms(ids) : [];
  return terms.map(({ id, slug }) => ({ id, slug, listed: true })).sort(byId);
}

async function askPictures(ids: number[], facts: SiteFacts): Promise<Inventory["pictures"]> {
  const params = { _fields: ["id", "source_url"] };
  const media = await readBy("media", "include", ids, params, RestMedia, { optional: true }).catch((error: unknown) => {
    if (!isRefusal(error)) throw error;
    return [];
  });
  const hosts = hostsOf(facts.index);
  const found = media.map(({ id, source_url }) => [id, source_url && hosts.publicFile(source_url)]);
  return Object.fromEntries([...ids.map((id) => [id, ""]), ...found]);
}

const byName = async <T>(
  collections: Collection[],
  ask: (each: Collection) => T | Promise<T>,
): Promise<Record<string, T>> =>
  Object.fromEntries(await Promise.all(collections.map(async (each) => [each.name, await ask(each)])));

const languagesOf = ({ index }: SiteFacts): Inventory["languages"] =>
  index.languages.map((each) => ({
    language: tagOf(each),
    root: each.root,
    indexPath: each.indexPath,
    isDefault: each.isDefault,
  }));

const pictureIdsIn = (entries: Inventory["entries"]): number[] =>
  Object.values(entries).flatMap((items) => items.map(({ picture }) => picture));

export async function askInventory(facts: SiteFacts): Promise<Inventory> {
  const readAt = now();
  const [entries, terms] = await Promise.all([
    byName(facts.index.types, (type) => askEntries(type, facts)),
    byName(facts.index.taxonomies, (taxonomy) => askTerms(taxonomy, facts)),
  ]);
  const posts = entries[POSTS.name] ?? [];
  const [coauthors, authors, pictures] = await Promise.all([
    askCoauthors(
      posts.flatMap((post) => post.coauthors ?? []),
      facts,
    ),
    askAuthors(
      posts.map(({ author }) => author),
      facts,
    ),
    askPictures(pictureIdsIn(entries), facts),
  ]);
  return { readAt, languages: languagesOf(facts), entries, terms, authors: authors.sort(byId), coauthors, pictures };
}

/** What is asked for and does not come is gone. */
async function renewed<T extends Identified>(
  items: T[],
  ids: number[],
  ask: (ids: number[]) => Promise<T[]>,
): Promise<T[]> {
  if (!ids.length) return items;
  const asked = new Set(ids);
  const fresh = (await ask(ids)).filter(({ id }) => asked.has(id));
  return [...items.filter(({ id }) => !asked.has(id)), ...fresh].sort(byId);
}

/** `expired` holds the tags of every change since `earlier` was read. */
export async function updateInventory(earlier: Inventory, expired: string[], facts: SiteFacts): Promise<Inventory> {
  const { types, taxonomies, languages } = facts.index;
  const isMultilingual = languages.length > 1;
  // A change names an entry's translations among its neighbours.
  const changedIds = [...idsIn(expired, TAG.post), ...(isMultilingual ? idsIn(expired, TAG.neighbours) : [])];
  const isTouched = (type: string): boolean => expired.includes(TAG.type(type));
  const entries = await byName(types, (type) => {
    const known = earlier.entries[type.name];
    if (known && !isTouched(type.name)) return known;
    // An entry that nests takes its children's paths with it.
    return known && !type.nests
      ? renewed(known, changedIds, (ids) => askEntries(type, facts, ids))
      : askEntries(type, facts);
  });
  const changed = (entries[POSTS.name] ?? []).filter(({ id }) => changedIds.includes(id));
  const newIn = (known: Identified[], idsOf: (post: PostItem) => number | number[]): number[] =>
    changed.flatMap(idsOf).filter((id) => id && !known.some((item) => item.id === id));
  const termIds = idsIn(expired, TAG.term);
  const renewTerms = (taxonomy: Collection): TermItem[] | Promise<TermItem[]> => {
    const known = earlier.terms[taxonomy.name] ?? [];
    // There may be thousands of tags, but a changed one may have changed its translations too.
    if (taxonomy.name === TAGS.name && !(isMultilingual && termIds.length))
      return renewed(known, [...termIds, ...newIn(known, (post) => post.tags)], (ids) =>
        askTerms(taxonomy, facts, ids),
      );
    const mayDiffer =
      taxonomy.name === CATEGORIES.name
        ? newIn(known, (post) => post.categories).length
        : taxonomy.types.some(isTouched);
    return termIds.length || mayDiffer ? askTerms(taxonomy, facts) : known;
  };
  const newPictures = pictureIdsIn(entries).filter((id) => !(id in earlier.pictures));
  const changedPictures = idsIn(expired, TAG.media).filter((id) => id in earlier.pictures);
  // A change names an author, and not their term.
  const renamed = idsIn(expired, TAG.author).length ? earlier.coauthors.map(({ id }) => id) : [];

  const [coauthors, terms, authors, pictures] = await Promise.all([
    renewed(earlier.coauthors, [...renamed, ...newIn(earlier.coauthors, (post) => post.coauthors ?? [])], (ids) =>
      askCoauthors(ids, facts),
    ),
    byName(taxonomies, renewTerms),
    renewed(earlier.authors, [...idsIn(expired, TAG.author), ...newIn(earlier.authors, (post) => post.author)], (ids) =>
      askAuthors(ids, facts),
    ),
    askPictures([...newPictures, ...changedPictures], facts),
  ]);
  const current = { languages: languagesOf(facts), entries, terms, authors, coauthors };
  return { ...earlier, ...current, pictures: { ...earlier.pictures, ...pictures } };
}
