// The index, archives and search.
import { toText } from "../html";
import type { Link, PostSummary } from "../model/content";
import { LIMITS } from "../model/limits";
import type { SeoChoices } from "../model/seo";
import { type ArchiveKind, archivePath, BLOG_PATH, pagedPath, searchPath } from "../model/urls";
import type { ListAnswer, ListView, Pagination } from "../model/views";
import { readAuthorBySlug } from "./authors";
import { present, readAll, readList, readSlots } from "./client";
import type { Params } from "./endpoint";
import { sidePart } from "./fallback";
import { archiveTarget, hostsOf, readRelinker } from "./links";
import { slugQuery, withSlug } from "./locate";
import { childrenOf, readPageTree, toLink } from "./page-tree";
import type { Target } from "./relink";
import { readDetails, toSummary, toTerm } from "./reshape";
import {
  hasPassword,
  isPublished,
  RestLink,
  RestPost,
  RestTerm,
  type RestUser,
  SUMMARY_FIELDS,
  TERM_FIELDS,
} from "./schemas";
import { readSource, type Source } from "./site";
import { toSeoChoices, urlsIn } from "./yoast";

const TOPICS_SHOWN = 8;
const CHILDREN_SHOWN = 100;
const TERM_COLLECTIONS = { category: "categories", tag: "tags" } as const;

interface Slice {
  posts: RestPost[];
  hasMore: boolean;
}

/** One post more than a page tells whether there is another, without the totals that proxies strip. */
async function readSlice(filter: Params, page: number): Promise<Slice> {
  const size = LIMITS.postsPerPage;
  const params = { ...filter, per_page: size + 1, offset: (page - 1) * size || undefined, _fields: SUMMARY_FIELDS };
  const slots = await readSlots("posts", params, RestPost);
  return { posts: slots.slice(0, size).filter(present).filter(isPublished), hasMore: slots.length > size };
}

export async function summarise(posts: RestPost[], source: Promise<Source>): Promise<PostSummary[]> {
  const [details, known] = await Promise.all([readDetails(posts), source]);
  return posts.map((post) => toSummary(post, details, known));
}

const paginate = (page: number, { hasMore }: Slice, pathOf: (page: number) => string): Pagination => ({
  page,
  newerPath: page > 1 ? pathOf(page - 1) : undefined,
  olderPath: hasMore && page < LIMITS.pageNumber ? pathOf(page + 1) : undefined,
});

async function readTopics(params: Params): Promise<Link[]> {
  const read = readList("categories", { ...params, hide_empty: true, _fields: TERM_FIELDS }, RestTerm, { side: true });
  return (await sidePart(read, []))
    .map((term) => toTerm("category", term))
    .map(({ name, path }) => ({ title: name, path }));
}

async function readSeo(
  item: Pick<RestLink, "link" | "yoast_head_json">,
  path: string,
  source: Source,
  known: Target[] = [],
): Promise<SeoChoices> {
  const relinker = await readRelinker(urlsIn(item.yoast_head_json), source.index, known, hostsOf(source.index, item));
  return toSeoChoices(item.yoast_head_json, { link: item.link, path }, source, relinker);
}

/** With a static front page, the home page's head is that page's. The index takes the posts page's. */
async function readIndexSeo(source: Source): Promise<SeoChoices> {
  const { show_on_front, page_for_posts, home } = source.index;
  if (show_on_front !== "page") return readSeo({ link: home, yoast_head_json: source.homeHead }, BLOG_PATH, source);
  if (!page_for_posts) return {};
  const params = { include: page_for_posts, _fields: ["id", "slug", "link", "yoast_head_json"] };
  const [page] = await sidePart(readList("pages", params, RestLink, { side: true }), []);
  return page ? readSeo(page, BLOG_PATH, source) : {};
}

export async function readIndexPage(page: number): Promise<ListAnswer | undefined> {
  const first = page === 1;
  const sourceRead = readSource();
  const slicesRead = Promise.all([
    first ? readAll("posts", { sticky: true, _fields: SUMMARY_FIELDS }, RestPost) : [],
    readSlice({ sticky: false }, page),
  ]);
  const [source, [, slice], posts, topics, tree] = await Promise.all([
    sourceRead,
    slicesRead,
    slicesRead.then(([sticky, { posts }]) => summarise([...sticky.filter(isPublished), ...posts], sourceRead)),
    first ? readTopics({ orderby: "count", order: "desc", per_page: TOPICS_SHOWN }) : [],
    first ? sidePart(readPageTree({ side: true }), []) : [],
  ]);
  if (!first && !posts.length) return undefined;
  const { site, index } = source;
  const view: ListView = {
    site,
    kind: "index",
    title: site.name,
    description: site.description,
    posts,
    pagination: paginate(page, slice, (number) => pagedPath(BLOG_PATH, number)),
    topics,
    pages: childrenOf(tree, 0)
      .filter(({ id }) => id !== index.page_for_posts)
      .map(toLink),
  };
  return { kind: "list", path: BLOG_PATH, view, seo: await readIndexSeo(source) };
}

export async function readArchiveSubject(kind: ArchiveKind, slug: string): Promise<RestTerm | RestUser | undefined> {
  if (kind === "author") return readAuthorBySlug(slug);
  const params = { slug: slugQuery(slug), _fields: [...TERM_FIELDS, "description", "link", "yoast_head_json"] };
  return withSlug(await readList(TERM_COLLECTIONS[kind], params, RestTerm), slug);
}

function archiveFilter(kind: ArchiveKind, id: number): Params {
  if (kind === "category") return { "categories[terms]": id, "categories[include_children]": true };
  return kind === "tag" ? { tags: id } : { author: id };
}

export async function readArchivePage(
  kind: ArchiveKind,
  subject: RestTerm | RestUser,
  page: number,
): Promise<ListAnswer | undefined> {
  const path = archivePath(kind, subject.slug);
  const sourceRead = readSource();
  const sliceRead = readSlice(archiveFilter(kind, subject.id), page);
  const [{ site }, slice, posts, topics, seo] = await Promise.all([
    sourceRead,
    sliceRead,
    sliceRead.then((read) => summarise(read.posts, sourceRead)),
    kind === "category" && page === 1 ? readTopics({ parent: subject.id, per_page: CHILDREN_SHOWN }) : [],
    sourceRead.then((source) => readSeo(subject, path, source, [archiveTarget(kind, subject)])),
  ]);
  // With credentials, WordPress also names users who have written nothing.
  if (!posts.length && (page > 1 || kind === "author")) return undefined;
  const view: ListView = {
    site,
    kind,
    title: toText(subject.name) || subject.slug,
    description: toText(subject.description),
    posts,
    pagination: paginate(page, slice, (number) => pagedPath(path, number)),
    topics,
    pages: [],
  };
  return { kind: "list", path, subject: subject.id, view, seo };
}

export async function readSearchPage(words: string, page: number): Promise<ListView> {
  const sourceRead = readSource();
  const [{ site }, slice] = await Promise.all([sourceRead, readSlice({ search: words, orderby: "relevance" }, page)]);
  // With credentials, WordPress also matches words in a password post's hidden text.
  const posts = await summarise(
    slice.posts.filter((post) => !hasPassword(post)),
    sourceRead,
  );
  const pagination = paginate(page, slice, (number) => searchPath(words, number));
  return { site, kind: "search", title: words, description: "", posts, pagination, topics: [], pages: [] };
}
