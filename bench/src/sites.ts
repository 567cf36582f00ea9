// The stand-in's sites that the benchmark needs beyond the sample one.
import { type PostRecord, type Site, sampleSite, TYPICAL_ARTICLE } from "@blogzone/testing/wordpress";

const TWO_DAYS = 2 * 24 * 3_600_000;

/** Numbers from 0 to 1, the same in every run. */
export function seededRandom(): () => number {
  let state = 1;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

/** As bench/wordpress/grow.php makes: 12 more categories, 100 tags, 5 authors, an image a post, and comments on a third. */
export function grownSite(posts: number): Site {
  const site = sampleSite();
  const random = seededRandom();
  const several = (count: number, add: (n: number) => { id: number }) => {
    const ids = Array.from({ length: count }, (_, n) => add(n + 1).id);
    return () => ids[Math.floor(random() * count)] as number;
  };
  const category = several(12, (n) => site.addCategory({ name: `Topic ${n}` }));
  const tag = several(100, (n) => site.addTag({ name: `Label ${n}` }));
  const author = several(5, (n) => site.addUser({ name: `Writer ${n}` }));
  for (let n = site.published("post").length + 1; n <= posts; n++) {
    const date = new Date(Date.parse("2026-01-01T09:00:00Z") - n * TWO_DAYS).toISOString();
    const tags = [...new Set([tag(), tag(), tag()])];
    const { id } = addArticle(site, `Post ${n}`, { date, author: author(), categories: [category()], tags });
    for (let left = n % 3 ? 0 : 1 + (n % 5); left > 0; left--)
      site.addComment({ post: id, date, content: "Well put." });
  }
  return site;
}

export function addArticle(site: Site, title: string, fields: Partial<PostRecord>): PostRecord {
  const { content, excerpt } = TYPICAL_ARTICLE;
  const image = site.addMedia({ slug: `photo-${site.media.length}`, alt: title }).id;
  return site.addPost({ title, content, excerpt, image, ...fields });
}

export const newestFirst = (site: Site): PostRecord[] =>
  site.published("post").toSorted((a, b) => b.date.localeCompare(a.date));

/** What the plugin sends when a public post is saved. */
export function changeOf(site: Site, post: PostRecord) {
  const { id, type, slug, categories, tags, author } = post;
  const posts = newestFirst(site);
  const adjacent = [-1, 1].flatMap((step) => posts[posts.indexOf(post) + step]?.id ?? []);
  return { type: "post", id, kind: type, public: true, slugs: [slug], categories, tags, authors: [author], adjacent };
}
