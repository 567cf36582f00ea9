// The posts that a post's page leads on to.

import { isPublished, RestPost, SUMMARY_FIELDS } from "../wordpress/schemas";
import { readList } from "../wordpress/transport/client";
import { optionalPart } from "./fallback";

const RELATED_SHOWN = 3;

export interface Neighbours {
  previous?: RestPost;
  next?: RestPost;
  related: RestPost[];
}

export async function readNeighbours(post: RestPost): Promise<Neighbours> {
  const ask = async (wanted: boolean, params: Parameters<typeof readList>[1]): Promise<RestPost[]> => {
    const posts = wanted
      ? await optionalPart(readList("posts", { exclude: post.id, ...params }, RestPost, { optional: true }), [])
      : [];
    return posts.filter(isPublished);
  };
  const date = post.date ?? (post.date_gmt && `${post.date_gmt}Z`);
  const link = { per_page: 1, _fields: ["id", "slug", "status", "title"] };
  const card = {
    per_page: RELATED_SHOWN,
    _embed: "wp:featuredmedia",
    _fields: [...SUMMARY_FIELDS, "_links", "_embedded"],
  };
  const [[previous], [next], sameTag, sameCategory] = await Promise.all([
    ask(Boolean(date), { ...link, before: date, order: "desc" }),
    ask(Boolean(date), { ...link, after: date, order: "asc" }),
    ask(post.tags.length > 0, { ...card, tags: post.tags.slice(0, 20) }),
    ask(post.categories.length > 0, { ...card, categories: post.categories.slice(0, 20) }),
  ]);
  const related = new Map([...sameTag, ...sameCategory].map((each) => [each.id, each]));
  return { previous, next, related: [...related.values()].slice(0, RELATED_SHOWN) };
}
