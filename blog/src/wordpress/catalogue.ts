// Lists of the whole site: for the sitemap, the feed, llms.txt and the SPA's home page.
import { dependOn, shared } from "../cache/lifetime";
import { parseContent } from "../html";
import type { PostSummary } from "../model/content";
import { type ArchiveKind, archivePath, BLOG_PATH, blogPath } from "../model/urls";
import type { Feed, Outline, SitemapEntry } from "../model/views";
import { readAuthors } from "./authors";
import { readAll, readBy, readList } from "./client";
import { toMoment } from "./dates";
import { isRefusal } from "./errors";
import { withLastGood } from "./fallback";
import { hostsOf, postTarget, readRelinker } from "./links";
import { summarise } from "./lists";
import { readPageTree } from "./page-tree";
import { renderBody } from "./post";
import { embeddedDetails, toSummary } from "./reshape";
import { hasPassword, isPublished, RestLink, RestMedia, RestPost, SUMMARY_FIELDS } from "./schemas";
import { readIndex, readSource, type Source } from "./site";
import { TAG } from "./tags";
import { isNoindex, otherCanonical } from "./yoast";

const FEED_POSTS = 20;
const OUTLINE_POSTS = 200;
const LATEST_POSTS = 6;
const TAGS = [TAG.site, TAG.posts, TAG.pages, TAG.details];
const INDEXING_FIELDS = ["id", "slug", "link", "yoast_head_json.robots", "yoast_head_json.canonical"];
const BY_ID = { orderby: "id", order: "asc" };

function isIndexable(item: RestLink, path: string, source: Source): boolean {
  const head = item.yoast_head_json;
  return !isNoindex(head, source) && !otherCanonical(head, { link: item.link, path }, hostsOf(source.index));
}

const isOpen = (post: RestPost): boolean => isPublished(post) && !hasPassword(post);

/** Only what the sitemap needs of a post, so that a large site's list stays small. */
const SitemapPost = RestPost.transform((post) => {
  const { id, slug, link, parent, author, featured_media, modified, modified_gmt, date_gmt, yoast_head_json } = post;
  return { id, slug, link, parent, author, featured_media, modified, modified_gmt, date_gmt, yoast_head_json, open: isOpen(post) };
});

async function askSitemap(source: Source, pagePaths: Map<number, string>): Promise<SitemapEntry[]> {
  const _fields = [...INDEXING_FIELDS, "status", "date_gmt", "modified", "modified_gmt", "author", "featured_media", "content.protected"];
  const terms = { ...BY_ID, hide_empty: true, _fields: INDEXING_FIELDS };
  const [posts, pages, categories, tags] = await Promise.all([
    readAll("posts", { ...BY_ID, _fields }, SitemapPost),
    readAll("pages", { ...BY_ID, _fields }, SitemapPost),
    readAll("categories", terms, RestLink),
    readAll("tags", terms, RestLink),
  ]);
  const pictureIds = [...posts, ...pages].map((post) => post.featured_media);
  const [authors, media] = await Promise.all([
    readAuthors(posts.map((post) => post.author), INDEXING_FIELDS),
    readBy("media", "include", pictureIds, { _fields: ["id", "source_url"] }, RestMedia, { side: true }).catch((error: unknown) => {
      if (!isRefusal(error)) throw error;
      return [];
    }),
  ]);
  const hosts = hostsOf(source.index);
  const pictures = new Map(media.filter((each) => each.source_url).map(({ id, source_url }) => [id, hosts.publicFile(source_url)]));
  const postSlugs = new Set(posts.map(({ slug }) => blogPath(slug)));
  const single = (post: (typeof posts)[number], path: string | undefined): SitemapEntry[] => {
    if (!path || !post.open || !isIndexable(post, path, source)) return [];
    const times = [toMoment(post.modified, post.modified_gmt, source.calendar)?.utc, post.date_gmt && `${post.date_gmt}Z`];
    return [{ postId: post.id, path, modified: times.filter(Boolean).sort().at(-1), image: pictures.get(post.featured_media) }];
  };
  const archives = (kind: ArchiveKind, items: RestLink[]): SitemapEntry[] =>
    items.filter((item) => item.slug && isIndexable(item, archivePath(kind, item.slug), source)).map(({ slug }) => ({ path: archivePath(kind, slug) }));
  const postEntries = posts.flatMap((post) => single(post, blogPath(post.slug))).reverse();
  const newest = postEntries.reduce<string | undefined>((latest, { modified = "" }) => (modified > (latest ?? "") ? modified : latest), undefined);
  return [
    { path: BLOG_PATH, modified: newest },
    ...postEntries,
    ...pages.flatMap((page) => single(page, pagePaths.get(page.id))).filter(({ path }) => !postSlugs.has(path)),
    ...archives("category", categories),
    ...archives("tag", tags),
    ...archives("author", authors),
  ];
}

async function readServedPages(source: Source): Promise<Awaited<ReturnType<typeof readPageTree>>> {
  const { show_on_front, page_for_posts } = source.index;
  return (await readPageTree()).filter(({ id }) => show_on_front !== "page" || id !== page_for_posts);
}

export async function readSitemap(): Promise<SitemapEntry[]> {
  await dependOn(TAGS);
  const read = async (): Promise<SitemapEntry[]> => {
    const source = await readSource();
    const pagePaths = new Map((await readServedPages(source)).map(({ id, path }) => [id, path]));
    // The parts of a sitemap index share one reading.
    return shared("sitemap", TAGS, () => askSitemap(source, pagePaths));
  };
  return withLastGood("sitemap", read, { without: (entries, withdrawn) => entries.filter(({ postId = 0 }) => !withdrawn.has(postId)) });
}

async function askFeed(): Promise<Feed> {
  const sourceRead = readSource();
  const params = { per_page: FEED_POSTS + 10, _fields: [...SUMMARY_FIELDS, "content"] };
  const [{ site }, index, listed] = await Promise.all([sourceRead, readIndex(), readList("posts", params, RestPost)]);
  const posts = listed.filter(isOpen).slice(0, FEED_POSTS);
  const contents = posts.map((post) => parseContent(post.content.rendered));
  const [summaries, relinker] = await Promise.all([
    summarise(posts, sourceRead),
    readRelinker(contents.flatMap(({ links }) => links), index, posts.map(postTarget)),
  ]);
  const bodies = await Promise.all(contents.map((content) => renderBody(content, relinker, true)));
  return { site, posts: summaries.map((summary, at) => ({ ...summary, html: bodies[at]?.html ?? "" })) };
}

export async function readFeed(): Promise<Feed> {
  await dependOn(TAGS);
  return withLastGood("feed", askFeed, {
    without: (feed, withdrawn) => ({ ...feed, posts: feed.posts.filter(({ id }) => !withdrawn.has(id)) }),
  });
}

async function askOutline(): Promise<Outline> {
  const sourceRead = readSource();
  const params = { _fields: [...SUMMARY_FIELDS, ...INDEXING_FIELDS] };
  const [source, posts, pages] = await Promise.all([
    sourceRead,
    readAll("posts", params, RestPost, { most: OUTLINE_POSTS }),
    readAll("pages", params, RestPost, { most: OUTLINE_POSTS }),
  ]);
  const paths = new Map((await readServedPages(source)).map(({ id, path }) => [id, path]));
  const describe = (items: RestPost[], pathOf: (item: RestPost) => string | undefined): PostSummary[] =>
    items.flatMap((item) => {
      const path = pathOf(item);
      return path && isOpen(item) && isIndexable(item, path, source) ? [{ ...toSummary(item, embeddedDetails([]), source), path }] : [];
    });
  return { site: source.site, posts: describe(posts, ({ slug }) => blogPath(slug)), pages: describe(pages, ({ id }) => paths.get(id)) };
}

export async function readOutline(): Promise<Outline> {
  await dependOn(TAGS);
  return withLastGood("outline", askOutline, {
    without: ({ site, posts, pages }, withdrawn) => ({
      site,
      posts: posts.filter(({ id }) => !withdrawn.has(id)),
      pages: pages.filter(({ id }) => !withdrawn.has(id)),
    }),
  });
}

async function askLatest(): Promise<PostSummary[]> {
  const sourceRead = readSource();
  const [posts] = await Promise.all([readList("posts", { per_page: LATEST_POSTS * 2, _fields: SUMMARY_FIELDS }, RestPost), sourceRead]);
  return summarise(posts.filter(isOpen).slice(0, LATEST_POSTS), sourceRead);
}

export async function readLatest(): Promise<PostSummary[]> {
  await dependOn(TAGS);
  return withLastGood("latest", askLatest, { without: (posts, withdrawn) => posts.filter(({ id }) => !withdrawn.has(id)) });
}
