// Finds where a post or page stands now, without reading it whole.
import { foldSlug, toStoredSlug } from "../model/slugs";
import { blogPath } from "../model/urls";
import { isPublished, type RestIndex, RestPost } from "../wordpress/schemas";
import { readList } from "../wordpress/transport/client";
import { findSuccessor } from "./old-slugs";
import { readPageTree } from "./page-tree";

const LOCATION_FIELDS = ["id", "slug", "status", "link"];

/** What to give `?slug=`. WordPress folds case itself only where it has mbstring. */
export const slugQuery = (slug: string): string[] => [...new Set([slug, foldSlug(slug)].map(toStoredSlug))];

/** `?slug=` is a fuzzy search, so its results are checked. */
export function withSlug<T extends { slug: string }>(items: T[], slug: string): T | undefined {
  return items.find((item) => item.slug === slug) ?? items.find((item) => foldSlug(item.slug) === foldSlug(slug));
}

export async function locatePost(slug: string): Promise<RestPost | undefined> {
  const posts = await readList("posts", { slug: slugQuery(slug), _fields: LOCATION_FIELDS }, RestPost);
  return withSlug(posts.filter(isPublished), slug);
}

export async function locateId(id: number): Promise<string | undefined> {
  const [posts, tree] = await Promise.all([
    readList("posts", { include: id, _fields: LOCATION_FIELDS }, RestPost),
    readPageTree(),
  ]);
  const post = posts.find((each) => each.id === id && isPublished(each));
  return post ? blogPath(post.slug) : tree.find((page) => page.id === id)?.path;
}

export async function locateSuccessor(oldSlug: string, index: RestIndex): Promise<string | undefined> {
  const successor = await findSuccessor(oldSlug, index);
  if (!successor) return undefined;
  if ("id" in successor) return locateId(successor.id);
  const post = await locatePost(successor.slug);
  return post && blogPath(post.slug);
}
