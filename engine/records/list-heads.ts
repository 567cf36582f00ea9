// What an SEO plugin says of a list.
import { type Author, rowsOf, table } from "../catalogue/rows";
import { siteRow } from "../catalogue/site";
import { cache } from "../store";
import type { Reading } from "../store/cache";
import { TAG } from "../store/tags";
import type { List } from "../views/find-list";
import { archiveLinkOf } from "../views/links";
import { PAGES } from "../wordpress/collections";
import { Indexing, isBorrowed, seoPluginOf } from "../wordpress/plugins/yoast-indexing";
import { HEAD_FIELDS, RestLink, type YoastHead } from "../wordpress/schemas";
import { readBy } from "../wordpress/transport/client";
import { isRefusal } from "../wordpress/transport/errors";
import { askHead, readHead } from "./heads";
import { askExcludedTranslations } from "./indexing";
import { together } from "./together";

export interface ListHead {
  head?: YoastHead;
  /** The list's address on WordPress. */
  link?: string;
  /** Those of a term's translations that search engines may not be told of. */
  excluded?: number[];
}

/** Yoast's data, for the terms or authors that are read together. */
const askerOf = (route: string) =>
  together(
    (ids, options) =>
      readBy(route, "include", ids, { _fields: ["id", "slug", "link", ...HEAD_FIELDS] }, RestLink, {
        ...options,
        optional: true,
      }),
    ({ id }) => id,
  );
type Asker = ReturnType<typeof askerOf>;

/** A co-author has a head only as the user with their slug. */
const userOf = (author: Author): Author =>
  rowsOf("authors").find(({ slug }) => slug === author.slug) ?? { ...author, link: "" };

async function askHeadOf(
  ask: Asker,
  kind: string,
  id: number,
  link: string,
  peers: Set<string>,
): Promise<YoastHead | undefined> {
  const { index } = siteRow();
  if (seoPluginOf(index) !== "Yoast") return readHead({ link }, index, kind);
  try {
    let [item] = await ask(id, peers);
    if (item && peers.size > 1 && isBorrowed(Indexing.parse(item.yoast_head_json), item.link))
      [item] = await ask(id, new Set());
    return item && (await readHead(item, index, kind));
  } catch (error) {
    // Security plugins often close /users.
    if (!isRefusal(error) || kind !== "author") throw error;
    return askHead(link, index);
  }
}

/** A value where nothing need be asked. The home page's head is in the default language, and with a static front page it is that page's. */
function readingOf({ kind, subject, collection, language }: List, ask: Asker): Reading<ListHead> | ListHead {
  const { index, home } = siteRow();
  const hasHeads = seoPluginOf(index) === "Yoast" || home.describesPages;
  const reading = (name: string, tags: string[], read: Reading<ListHead>["read"]): Reading<ListHead> => ({
    key: `head ${name}`,
    read,
    tags: () => [...tags, TAG.site],
  });
  if (subject && (hasHeads || subject.blogzone_translations)) {
    const { id, link } = kind === "author" ? userOf(subject) : subject;
    if (!link && kind === "author") return {};
    const { route = "users", name = "author" } = collection ?? {};
    const tags = collection
      ? [id, ...Object.values(subject.blogzone_translations ?? {})].map(TAG.term)
      : [TAG.author(id)];
    return reading(`${route} ${id}`, tags, async (_, peers) => ({
      link,
      head: await askHeadOf(ask, name, id, link, peers),
      excluded: await askExcludedTranslations(route, subject),
    }));
  }
  const archive = kind === "type" && language.isDefault && collection && archiveLinkOf(collection, language, index);
  if (archive && hasHeads)
    return reading(archive, [], async () => ({ link: archive, head: await askHead(archive, index) }));
  if (kind !== "index") return {};
  const link = table().get("cards", language.postsPage)?.link;
  const id = language.postsPage;
  if (link && hasHeads)
    return reading(`pages ${id}`, [TAG.post(id)], async () => ({
      link,
      head: await askHeadOf(askerOf(PAGES.route), "", id, link, new Set()),
    }));
  return language.isDefault && index.show_on_front !== "page" && !id ? { link: index.home, head: home.head } : {};
}

/** The lists must be of one kind, such as one taxonomy's. */
export async function readListHeads(lists: List[]): Promise<Promise<ListHead>[]> {
  const ask = askerOf(lists[0]?.collection?.route ?? "users");
  const all = lists.map((list) => readingOf(list, ask));
  const isReading = (each: (typeof all)[number]): each is Reading<ListHead> => "key" in each;
  const reads = await cache().readEach(all.filter(isReading));
  return all
    .map((each) => (isReading(each) ? reads.shift() : undefined))
    .map(async (read, at) => (await read)?.value ?? (all[at] as ListHead));
}
