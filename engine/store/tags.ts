// Cache tags: which pages each change in WordPress touches. All are ASCII.

import { createHash } from "node:crypto";
import { authorsOf } from "../model/byline";
import type { Embeds, PostSummary } from "../model/content";
import { foldSlug } from "../model/slugs";
import type { Answer, ListAnswer, PostView } from "../model/views";
import { EVERYTHING } from "./history";
import { embedsIn } from "./shown";

/** Vercel keeps 128 tags a page. */
const MOST_TAGS = 100;

const hashed = (text: string): string => createHash("sha256").update(text).digest("hex").slice(0, 16);

export const TAG = {
  /** On everything. */
  site: EVERYTHING,
  /** On what lists posts of the whole site: the index, the feed, the sitemap. */
  posts: "posts",
  pages: "pages",
  /** On what lists entries of a type. */
  type: (name: string): string => (name === "post" || name === "page" ? `${name}s` : `type-${name}`),
  /** On what shows more terms, authors or pictures than can be named. */
  details: "details",
  /** On 404s and redirects, which any change may end. */
  unresolved: "unresolved",
  post: (id: number): string => `post-${id}`,
  neighbours: (id: number): string => `neighbours-${id}`,
  comments: (postId: number): string => `comments-${postId}`,
  term: (id: number): string => `term-${id}`,
  author: (id: number): string => `author-${id}`,
  media: (id: number): string => `media-${id}`,
  archive: (kind: "term" | "author", id: number): string => `archive-${kind}-${id}`,
  /** On terms' archives, whose posts, children and translations follow other terms. */
  categoryTree: "category-tree",
  slug: (slug: string): string => `slug-${hashed(foldSlug(slug))}`,
  /** On a text that shows something which has no id, such as the newest posts. The plugin names these. */
  source: (name: string): string => `source-${name}`,
  /** On the copy of a picture, by its `fileName`. */
  file: (name: string): string => `file-${hashed(name)}`,
  /** On the copies of all pictures. */
  files: "files",
} as const;

/** The ids in those of `tags` that `tagOf` makes. */
export const idsIn = (tags: string[], tagOf: (id: number) => string): number[] =>
  tags.flatMap((tag) => {
    const id = Number(tag.slice(tag.lastIndexOf("-") + 1));
    return tagOf(id) === tag ? [id] : [];
  });

export const embedTags = ({ posts, media, sources }: Embeds): string[] => [
  ...posts.map(TAG.post),
  ...media.map(TAG.media),
  ...sources.map(TAG.source),
];

/** Of what the texts in a value show besides themselves. Without the plugin's word, a list of posts may show any. */
export const tagsWithin = (value: unknown): string[] =>
  embedsIn(value).flatMap((embeds) => (embeds === "posts" ? [TAG.posts, TAG.pages] : embedTags(embeds)));

function detailTags(post: PostSummary): string[] {
  const { image, categories } = post;
  return [
    ...authorsOf(post).map(({ id }) => TAG.author(id)),
    ...(image?.id ? [TAG.media(image.id)] : []),
    ...categories.map(({ id }) => TAG.term(id)),
  ];
}

function withDetails(own: string[], details: string[]): string[] {
  const all = [...new Set([...own, ...details])];
  return all.length > MOST_TAGS ? [...own, TAG.details] : all;
}

function postTags({ post, previous, next, related, translations }: PostView): string[] {
  const shown = [post, previous, next, ...related, ...translations].flatMap((each) =>
    each?.id ? TAG.post(each.id) : [],
  );
  const place = post.kind === "page" ? TAG.type(post.type) : TAG.neighbours(post.id);
  const terms = [...post.tags, ...post.taxonomies.flatMap((each) => each.terms)].map(({ id }) => TAG.term(id));
  return withDetails(
    [...new Set(shown), place, TAG.comments(post.id)],
    [...[post, ...related].flatMap(detailTags), ...terms],
  );
}

function listTags({ view: { kind, posts, translations }, types, subject, coauthored }: ListAnswer): string[] {
  const details = posts.flatMap(detailTags);
  if (kind === "index") return withDetails([TAG.posts, TAG.pages, TAG.categoryTree], details);
  if (!subject) return withDetails(types.map(TAG.type), details);
  const about = kind === "author" ? TAG.author(subject) : TAG.categoryTree;
  // A change names only a post's own author and terms, and not their translations, which it may fill or empty.
  const isNamed = !coauthored && !translations.length;
  const listed = isNamed ? [TAG.archive(kind === "author" ? kind : "term", subject)] : types.map(TAG.type);
  return withDetails([...listed, about], details);
}

export function answerTags(answer: Answer): string[] {
  if (answer.kind === "post") return postTags(answer.view);
  return answer.kind === "list" ? listTags(answer) : [TAG.unresolved];
}
