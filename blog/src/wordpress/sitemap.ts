// Every page that search engines should find.
import { dependOn, shared } from "../cache/lifetime";
import { type ArchiveKind, archivePath, BLOG_PATH, blogPath } from "../model/urls";
import type { SitemapEntry } from "../model/views";
import { readAuthors } from "./authors";
import { readAll, readBy } from "./client";
import { toMoment } from "./dates";
import { isRefusal } from "./errors";
import { withLastGood } from "./fallback";
import { hostsOf } from "./links";
import { type Indexed, indexed, isIndexable, isOpen, readServedPages, WHOLE_SITE_TAGS, withOwnHeads } from "./listable";
import { RestLink, RestMedia, RestPost } from "./schemas";
import { readSource, type Source } from "./site";
import { INDEXING_FIELDS, Indexing } from "./yoast-indexing";

const BY_ID = { orderby: "id", order: "asc" };

/** Only what the sitemap needs of a post, so that a large site's list stays small. */
const SitemapPost = RestPost.transform((post) => {
  const { id, slug, link, parent, author, featured_media, modified, modified_gmt, date_gmt } = post;
  return {
    id,
    slug,
    link,
    parent,
    author,
    featured_media,
    modified,
    modified_gmt,
    date_gmt,
    open: isOpen(post),
  };
});

async function askSitemap(source: Source, pagePaths: Map<number, string>): Promise<SitemapEntry[]> {
  const _fields = [
    ...INDEXING_FIELDS,
    "status",
    "date_gmt",
    "modified",
    "modified_gmt",
    "author",
    "featured_media",
    "content.protected",
  ];
  const terms = { ...BY_ID, hide_empty: true, _fields: INDEXING_FIELDS };
  const [posts, pages, categories, tags] = await Promise.all([
    readAll("posts", { ...BY_ID, _fields }, indexed(SitemapPost)).then((all) => withOwnHeads("posts", all)),
    readAll("pages", { ...BY_ID, _fields }, indexed(SitemapPost)).then((all) => withOwnHeads("pages", all)),
    readAll("categories", terms, indexed(RestLink)).then((all) => withOwnHeads("categories", all)),
    readAll("tags", terms, indexed(RestLink)).then((all) => withOwnHeads("tags", all)),
  ]);
  const pictureIds = [...posts, ...pages].map((post) => post.featured_media);
  const [authors, media] = await Promise.all([
    readAuthors(
      posts.map((post) => post.author),
      INDEXING_FIELDS,
    ).then((users) =>
      withOwnHeads(
        "users",
        users.map((user) => ({ ...user, indexing: Indexing.parse(user.yoast_head_json) })),
      ),
    ),
    readBy("media", "include", pictureIds, { _fields: ["id", "source_url"] }, RestMedia, { side: true }).catch(
      (error: unknown) => {
        if (!isRefusal(error)) throw error;
        return [];
      },
    ),
  ]);
  const hosts = hostsOf(source.index);
  const pictures = new Map(
    media.filter((each) => each.source_url).map(({ id, source_url }) => [id, hosts.publicFile(source_url)]),
  );
  const postSlugs = new Set(posts.map(({ slug }) => blogPath(slug)));
  const single = (post: (typeof posts)[number], path: string | undefined): SitemapEntry[] => {
    if (!path || !post.open || !isIndexable(post, path, source)) return [];
    const times = [
      toMoment(post.modified, post.modified_gmt, source.calendar)?.utc,
      post.date_gmt && `${post.date_gmt}Z`,
    ];
    return [
      {
        postId: post.id,
        path,
        modified: times.filter(Boolean).sort().at(-1),
        image: pictures.get(post.featured_media),
      },
    ];
  };
  const archives = (kind: ArchiveKind, items: (RestLink & Indexed)[]): SitemapEntry[] =>
    items
      .filter((item) => item.slug && isIndexable(item, archivePath(kind, item.slug), source))
      .map(({ slug }) => ({ path: archivePath(kind, slug) }));
  const postEntries = posts.flatMap((post) => single(post, blogPath(post.slug))).reverse();
  const newest = postEntries.reduce<string | undefined>(
    (latest, { modified = "" }) => (modified > (latest ?? "") ? modified : latest),
    undefined,
  );
  return [
    { path: BLOG_PATH, modified: newest },
    ...postEntries,
    ...pages.flatMap((page) => single(page, pagePaths.get(page.id))).filter(({ path }) => !postSlugs.has(path)),
    ...archives("category", categories),
    ...archives("tag", tags),
    ...archives("author", authors),
  ];
}

export async function readSitemap(): Promise<SitemapEntry[]> {
  await dependOn(WHOLE_SITE_TAGS);
  const read = async (): Promise<SitemapEntry[]> => {
    const source = await readSource();
    const pagePaths = new Map((await readServedPages(source)).map(({ id, path }) => [id, path]));
    // The parts of a sitemap index share one reading.
    return shared("sitemap", WHOLE_SITE_TAGS, () => askSitemap(source, pagePaths));
  };
  return withLastGood("sitemap", read, {
    without: (entries, withdrawn) => entries.filter(({ postId = 0 }) => !withdrawn.has(postId)),
  });
}
