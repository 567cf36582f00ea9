import type { PostRecord, Site } from "@blogzone/testing/wordpress";

const union = <T>(...lists: T[][]) => [...new Set(lists.flat())];

/** Edits a post, and returns the change that the plugin would send. */
export function save(site: Site, post: PostRecord, fields: Partial<PostRecord> = {}) {
  const before = { ...post };
  site.update(post, fields);
  const withAncestors = (id: number): number[] =>
    id ? [id, ...withAncestors(site.terms.find((term) => term.id === id).parent)] : [];
  const others = site.published("post").toSorted((a, b) => a.date.localeCompare(b.date));
  const adjacent = [others.findLast(({ date }) => date < post.date), others.find(({ date }) => date > post.date)];
  return {
    type: "post",
    id: post.id,
    kind: post.type,
    public: post.status === "publish",
    slugs: union([post.slug, before.slug]).map((slug) => encodeURIComponent(slug).toLowerCase()),
    categories: union(...[...before.categories, ...post.categories].map(withAncestors)),
    tags: union(before.tags, post.tags),
    authors: union([before.author, post.author]),
    adjacent: post.type === "post" ? adjacent.filter(Boolean).map(({ id }) => id) : [],
  };
}
