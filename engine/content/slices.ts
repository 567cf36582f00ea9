// One page's worth of entries, from one type or several, in one language.
import type { PostSummary } from "../model/content";
import { LIMITS } from "../model/limits";
import type { Pagination } from "../model/views";
import { store } from "../store";
import { TAG } from "../store/tags";
import { type Collection, POSTS } from "../wordpress/collections";
import { type Language, languageOf } from "../wordpress/languages";
import { isClosed } from "../wordpress/plugins/blogzone";
import { FIELDS_PARAMS } from "../wordpress/plugins/fields";
import { toSummary } from "../wordpress/reshape";
import { isPublished, LINK_FIELDS, RestLink, RestPost } from "../wordpress/schemas";
import type { SiteFacts } from "../wordpress/site-facts";
import { type SiteIndex, typeOf } from "../wordpress/site-index";
import { present, readAll, readBy, readSlots } from "../wordpress/transport/client";
import type { Params } from "../wordpress/transport/endpoint";
import { withByline } from "./coauthors";
import { readDetails } from "./details";
import { optionalPart } from "./fallback";
import { cardFieldNames, cardFields } from "./fields";
import { withVerdicts } from "./own-page";
import { pathOf } from "./page-tree";

const ORDER_FIELDS = [...LINK_FIELDS, "type", "status", "date_gmt", "title", "categories"];

export interface Query {
  types: Collection[];
  filter: Params;
  /** Absent where the filter implies it, as a term does. */
  language?: Language;
  /** Higher comes first. Entries of equal rank go by date. */
  rank?(entry: RestPost): number;
}

export interface Range {
  offset: number;
  size: number;
}

export interface Slice {
  posts: RestPost[];
  hasMore: boolean;
}

/** WordPress takes -1 for "all". */
export const withinLimit = (size: number): number =>
  size > 0 ? Math.min(size, LIMITS.mostPostsPerPage) : LIMITS.mostPostsPerPage;

export function rangeOf(page: number, index: SiteIndex): Range {
  const size = withinLimit(index.blogzone?.reading?.postsPerPage || LIMITS.postsPerPage);
  return { offset: (page - 1) * size, size };
}

/** What makes REST give one language, if anything can. Polylang alone filters only terms, but every post has a category. */
export function languageFilter(type: Collection, language: Language | undefined, index: SiteIndex): Params | undefined {
  if (!language || index.languages.length === 1) return {};
  if (!language.categories) return { blogzone_language: language.code };
  const topmost = language.categories.flatMap(({ id, parent }) => (parent ? [] : id));
  if (type.name !== POSTS.name || !topmost.length) return undefined;
  return { "categories[terms]": topmost, "categories[include_children]": true };
}

/** The first `most` in order. Where REST cannot filter by language, all are read, and kept unless they are a search's. */
async function askOrder(type: Collection, query: Query, most: number, index: SiteIndex): Promise<RestPost[]> {
  const inLanguage = languageFilter(type, query.language, index);
  const params = { ...query.filter, ...inLanguage, _fields: ORDER_FIELDS };
  if (inLanguage) return readAll(type.route, params, RestPost, { most });
  const all = await (Object.keys(query.filter).length
    ? readAll(type.route, params, RestPost, { most: LIMITS.searchResults })
    : store().part({
        key: `${type.name}-order`,
        read: () => readAll(type.route, params, RestPost),
        tags: () => [TAG.type(type.name)],
      }));
  return all.filter((entry) => languageOf(entry, index).code === query.language?.code).slice(0, most);
}

/** Keeps the order of each list, so that a later page begins where the last one ended. */
function interleave(lists: RestPost[][], { rank = () => 0 }: Query): RestPost[] {
  const queues = lists.map((list) => list.toReversed());
  const merged: RestPost[] = [];
  for (;;) {
    const [next] = queues
      .flatMap((queue) => queue.slice(-1).map((head) => ({ queue, head })))
      .sort((a, b) => rank(b.head) - rank(a.head) || (b.head.date_gmt ?? "").localeCompare(a.head.date_gmt ?? ""));
    if (!next) return merged;
    merged.push(next.head);
    next.queue.pop();
  }
}

/** One entry more than a page tells whether there is another, without the totals that proxies strip. */
export async function readSlice(
  query: Query,
  { offset, size }: Range,
  index: SiteIndex,
  fields = cardFieldNames(),
): Promise<Slice> {
  const { types, filter, language } = query;
  const toSlice = (slots: (RestPost | undefined)[]): Slice => ({
    posts: slots.slice(0, size).filter(present).filter(isPublished),
    hasMore: slots.length > size,
  });
  const filters = types.map((type) => languageFilter(type, language, index));
  if (filters.every(Boolean) && (types.length === 1 || !offset)) {
    const params = { ...filter, ...FIELDS_PARAMS, per_page: size + 1, offset: offset || undefined, _fields: fields };
    const lists = await Promise.all(
      types.map(({ route }, at) => readSlots(route, { ...params, ...filters[at] }, RestPost)),
    );
    return toSlice(
      lists.length === 1
        ? lists.flat()
        : interleave(
            lists.map((list) => list.filter(present)),
            query,
          ),
    );
  }
  const orders = await Promise.all(types.map((type) => askOrder(type, query, offset + size + 1, index)));
  const wanted = interleave(orders, query).slice(offset, offset + size + 1);
  const reads = types.map(({ name, route }) => {
    const ids = wanted.flatMap((entry) => (entry.type === name ? entry.id : []));
    return readBy(route, "include", ids, { ...FIELDS_PARAMS, _fields: fields }, RestPost);
  });
  const whole = new Map((await Promise.all(reads)).flat().map((entry) => [entry.id, entry]));
  return toSlice(wanted.map(({ id }) => whole.get(id)));
}

/** Only a post in several categories needs Yoast's word on which is the primary one. */
function readCrumbs(posts: RestPost[]): Promise<RestLink[]> {
  const ids = posts.filter(({ categories }) => categories.length > 1).map(({ id }) => id);
  const params = { _fields: ["id", "slug", "yoast_head_json.schema"] };
  return optionalPart(readBy(POSTS.route, "include", ids, params, RestLink, { optional: true }), []);
}

/** Without those that a visitor cannot open. */
export async function summarise(posts: RestPost[], facts: Promise<SiteFacts>): Promise<PostSummary[]> {
  const [details, known, written, crumbs, paths] = await Promise.all([
    readDetails(posts),
    facts,
    facts.then(async ({ index }) => Promise.all((await withVerdicts(posts, index)).map(withByline))),
    facts.then(({ categoryCrumbs }) => (categoryCrumbs ? readCrumbs(posts) : [])),
    facts.then(({ index }) => Promise.all(posts.map((post) => pathOf(typeOf(post, index), post, index)))),
  ]);
  return written.flatMap((post, at) => {
    if (isClosed(post)) return [];
    const { yoast_head_json } = crumbs.find(({ id }) => id === post.id) ?? post;
    const summary = toSummary({ ...post, yoast_head_json }, details, known);
    return { ...summary, path: paths[at] ?? summary.path, fields: cardFields(post, known) };
  });
}

export const paginate = (page: number, { hasMore }: Slice, pathAt: (page: number) => string): Pagination => ({
  page,
  newerPath: page > 1 ? pathAt(page - 1) : undefined,
  olderPath: hasMore && page < LIMITS.pageNumber ? pathAt(page + 1) : undefined,
});
