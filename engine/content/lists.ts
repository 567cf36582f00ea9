// One page of a list.
import type { Link, Translation } from "../model/content";
import { pagedPath } from "../model/urls";
import type { ListAnswer, ListView } from "../model/views";
import { CATEGORIES, type Collection, PAGES, POSTS } from "../wordpress/collections";
import { type Language, languageOf } from "../wordpress/languages";
import { FIELDS_PARAMS } from "../wordpress/plugins/fields";
import { toTerm } from "../wordpress/reshape";
import { isPublished, LINK_FIELDS, RestPost, RestTerm, TERM_FIELDS } from "../wordpress/schemas";
import type { SiteFacts } from "../wordpress/site-facts";
import type { SiteIndex } from "../wordpress/site-index";
import { readAll, readList } from "../wordpress/transport/client";
import type { Params } from "../wordpress/transport/endpoint";
import { optionalPart } from "./fallback";
import { cardFieldNames } from "./fields";
import { isCoauthor, type List, readEntries } from "./find-list";
import { readListSeo } from "./list-seo";
import { childrenOf, linksTo, type PageNode, readTree } from "./page-tree";
import { readSiteFacts } from "./site";
import { paginate, rangeOf, type Slice, summarise } from "./slices";
import { readTermTranslations, toTranslations } from "./translations";

const TOPICS_SHOWN = 8;
const CHILDREN_SHOWN = 100;

async function askTopics(taxonomy: Collection, filter: Params, index: SiteIndex): Promise<Link[]> {
  const params = { ...filter, hide_empty: true, _fields: TERM_FIELDS };
  const terms = await optionalPart(readList(taxonomy.route, params, RestTerm, { optional: true }), []);
  return terms.map((term) => toTerm(taxonomy, term, index)).map(({ name, path }) => ({ title: name, path }));
}

async function readTopics({ kind, taxonomy, subject, language }: List, index: SiteIndex): Promise<Link[]> {
  if (taxonomy?.nests) return askTopics(taxonomy, { parent: subject?.id, per_page: CHILDREN_SHOWN }, index);
  if (kind !== "index") return [];
  const inLanguage = language.code ? { [language.categories ? "lang" : "blogzone_language"]: language.code } : {};
  return askTopics(CATEGORIES, { ...inLanguage, orderby: "count", order: "desc", per_page: TOPICS_SHOWN }, index);
}

async function readTopPages({ code, root, indexPath }: Language, index: SiteIndex): Promise<Link[]> {
  const tree = await optionalPart(readTree(PAGES, { optional: true }), []);
  const isOwn = ({ language, path }: PageNode): boolean => language === code && path !== root && path !== indexPath;
  return linksTo(childrenOf(tree, 0).filter(isOwn), index);
}

/** Sticky posts head the index, and are not listed again. */
async function readPosts(list: List, page: number, index: SiteIndex): Promise<Slice> {
  const range = rangeOf(page, index);
  if (list.kind !== "index") return readEntries(list, range, index);
  const [sticky, slice] = await Promise.all([
    page === 1 ? readAll(POSTS.route, { sticky: true, ...FIELDS_PARAMS, _fields: cardFieldNames() }, RestPost) : [],
    readEntries({ ...list, query: { ...list.query, filter: { sticky: false } } }, range, index),
  ]);
  const own = sticky.filter((post) => isPublished(post) && languageOf(post, index).code === list.language.code);
  return { ...slice, posts: [...own, ...slice.posts] };
}

/** Every language has an index. It has another list only if it has something to put in it. */
async function readTranslations(list: List, index: SiteIndex, facts: Promise<SiteFacts>): Promise<Translation[]> {
  const { taxonomy, subject, pathIn } = list;
  if (taxonomy && subject) return readTermTranslations(taxonomy, subject, list.path, facts);
  const has = async (language: Language): Promise<boolean> => {
    if (list.kind === "index" || language.code === list.language.code) return true;
    const there = { ...list, query: { ...list.query, language } };
    const read = readEntries(there, { offset: 0, size: 1 }, index, [...LINK_FIELDS, "status"]);
    return (await optionalPart(read, { posts: [], hasMore: false })).posts.length > 0;
  };
  const found = await Promise.all(index.languages.map(has));
  return toTranslations(list.language, index, (language) =>
    pathIn && found[index.languages.indexOf(language)] ? { path: pathIn(language), isAlternate: true } : undefined,
  );
}

export async function readListPage(list: List, page: number, index: SiteIndex): Promise<ListAnswer | undefined> {
  const { kind, label, path, subject, language } = list;
  const first = page === 1;
  const factsRead = readSiteFacts(language);
  const sliceRead = readPosts(list, page, index);
  const [{ site }, slice, posts, topics, pages, translations, seo] = await Promise.all([
    factsRead,
    sliceRead,
    sliceRead.then((read) => summarise(read.posts, factsRead)),
    first ? readTopics(list, index) : [],
    first && kind === "index" ? readTopPages(language, index) : [],
    readTranslations(list, index, factsRead),
    factsRead.then((facts) => readListSeo(list, facts)),
  ]);
  // With credentials, WordPress also names users who have written nothing.
  if (!slice.posts.length && (!first || kind === "author" || kind === "date")) return undefined;
  const { title, description } = kind === "index" ? { title: site.name, description: site.description } : list;
  const pagination = paginate(page, slice, (number) => pagedPath(path, number));
  const view: ListView = { site, kind, label, title, description, posts, pagination, topics, pages, translations };
  const types = list.query.types.map(({ name }) => name);
  return {
    kind: "list",
    path,
    types,
    subject: subject?.id,
    ...(isCoauthor(subject) && { coauthored: true }),
    view,
    seo,
  };
}
