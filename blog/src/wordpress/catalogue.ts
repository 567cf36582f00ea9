// The latest posts, for the feed, llms.txt and the SPA's home page.
import { dependOn } from "../cache/lifetime";
import { withoutWithdrawn } from "../cache/withdrawn";
import { parseContent } from "../html";
import type { PostSummary } from "../model/content";
import { blogPath } from "../model/urls";
import type { Feed, Outline } from "../model/views";
import { readAll, readList } from "./client";
import { withLastGood } from "./fallback";
import { postTarget, readRelinker } from "./links";
import { type Indexed, indexed, isIndexable, isOpen, readServedPages, WHOLE_SITE_TAGS, withOwnHeads } from "./listable";
import { summarise } from "./lists";
import { renderBody } from "./post";
import { embeddedDetails, toSummary } from "./reshape";
import { RestPost, SUMMARY_FIELDS } from "./schemas";
import { readIndex, readSource } from "./site";
import { INDEXING_FIELDS } from "./yoast-indexing";

const FEED_POSTS = 20;
const OUTLINE_POSTS = 200;
const LATEST_POSTS = 6;

async function askFeed(): Promise<Feed> {
  const sourceRead = readSource();
  const params = { per_page: FEED_POSTS + 10, _fields: [...SUMMARY_FIELDS, "content"] };
  const [{ site }, index, listed] = await Promise.all([sourceRead, readIndex(), readList("posts", params, RestPost)]);
  const posts = listed.filter(isOpen).slice(0, FEED_POSTS);
  const contents = posts.map((post) => parseContent(post.content.rendered));
  const [summaries, relinker] = await Promise.all([
    summarise(posts, sourceRead),
    readRelinker(
      contents.flatMap(({ links }) => links),
      index,
      posts.map(postTarget),
    ),
  ]);
  const bodies = await Promise.all(contents.map((content) => renderBody(content, relinker, true)));
  return { site, posts: summaries.map((summary, at) => ({ ...summary, html: bodies[at]?.html ?? "" })) };
}

export async function readFeed(): Promise<Feed> {
  await dependOn(WHOLE_SITE_TAGS);
  return withLastGood("feed", askFeed, {
    without: (feed, withdrawn) => ({ ...feed, posts: withoutWithdrawn(feed.posts, withdrawn) }),
  });
}

async function askOutline(): Promise<Outline> {
  const sourceRead = readSource();
  const params = { _fields: [...SUMMARY_FIELDS, ...INDEXING_FIELDS] };
  const ask = async (collection: string): Promise<(RestPost & Indexed)[]> =>
    withOwnHeads(collection, await readAll(collection, params, indexed(RestPost), { most: OUTLINE_POSTS }));
  const [source, posts, pages] = await Promise.all([sourceRead, ask("posts"), ask("pages")]);
  const paths = new Map((await readServedPages(source)).map(({ id, path }) => [id, path]));
  const describe = (items: (RestPost & Indexed)[], pathOf: (item: RestPost) => string | undefined): PostSummary[] =>
    items.flatMap((item) => {
      const path = pathOf(item);
      return path && isOpen(item) && isIndexable(item, path, source)
        ? [{ ...toSummary(item, embeddedDetails([]), source), path }]
        : [];
    });
  return {
    site: source.site,
    posts: describe(posts, ({ slug }) => blogPath(slug)),
    pages: describe(pages, ({ id }) => paths.get(id)),
  };
}

export async function readOutline(): Promise<Outline> {
  await dependOn(WHOLE_SITE_TAGS);
  return withLastGood("outline", askOutline, {
    without: ({ site, posts, pages }, withdrawn) => ({
      site,
      posts: withoutWithdrawn(posts, withdrawn),
      pages: withoutWithdrawn(pages, withdrawn),
    }),
  });
}

async function askLatest(): Promise<PostSummary[]> {
  const sourceRead = readSource();
  const [posts] = await Promise.all([
    readList("posts", { per_page: LATEST_POSTS * 2, _fields: SUMMARY_FIELDS }, RestPost),
    sourceRead,
  ]);
  return summarise(posts.filter(isOpen).slice(0, LATEST_POSTS), sourceRead);
}

export async function readLatest(): Promise<PostSummary[]> {
  await dependOn(WHOLE_SITE_TAGS);
  return withLastGood("latest", askLatest, {
    without: withoutWithdrawn,
  });
}
