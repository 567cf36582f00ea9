// Cache tags. A change invalidates some, and with them the records and the CDN's replies that have them. All are ASCII.
import { fingerprint } from "../config";
import type { Embeds } from "../model/content";

export const TAG = {
  /** On everything but images. */
  site: "site",
  /** On what any entry may change: lists, feeds, the sitemap, and findings that nothing is there. */
  lists: "lists",
  post: (id: number): string => `post-${id}`,
  comments: (postId: number): string => `comments-${postId}`,
  allComments: "comments",
  term: (id: number): string => `term-${id}`,
  author: (id: number): string => `author-${id}`,
  media: (id: number): string => `media-${id}`,
  /** On a text that shows something which has no id, such as the newest posts. The plugin names these. */
  source: (name: string): string => `source-${name}`,
  /** On an image, by its `fileName`. */
  file: (name: string): string => `file-${fingerprint(name)}`,
  allFiles: "files",
} as const;

export const embedTags = ({ posts, media, sources }: Embeds): string[] => [
  ...posts.map(TAG.post),
  ...media.map(TAG.media),
  ...sources.map(TAG.source),
];
