import { hostsOf } from "./links";
import { type PageNode, readPageTree } from "./page-tree";
import { hasPassword, isPublished, type RestLink, type RestPost } from "./schemas";
import type { Source } from "./site";
import { TAG } from "./tags";
import { isNoindex, otherCanonical } from "./yoast";

export const WHOLE_SITE_TAGS = [TAG.site, TAG.posts, TAG.pages, TAG.details];
export const INDEXING_FIELDS = ["id", "slug", "link", "yoast_head_json.robots", "yoast_head_json.canonical"];

export function isIndexable(item: RestLink, path: string, source: Source): boolean {
  const head = item.yoast_head_json;
  return !isNoindex(head, source) && !otherCanonical(head, { link: item.link, path }, hostsOf(source.index));
}

export const isOpen = (post: RestPost): boolean => isPublished(post) && !hasPassword(post);

/** All but the one that stands for the index. */
export async function readServedPages(source: Source): Promise<PageNode[]> {
  const { show_on_front, page_for_posts } = source.index;
  return (await readPageTree()).filter(({ id }) => show_on_front !== "page" || id !== page_for_posts);
}
