// What a zone's type checker sees of ../next.ts, so that it never reads the rest of the engine.
import type { Post, PostSummary } from "../../model/content";

export type { Post, PostSummary };

/** The name of a type in the configuration, or the slug of one archive. With none, the index. */
export type PostQuery = {
  page?: number;
  /** Its code in WordPress. By default, the default language. */
  language?: string;
} & (
  | { type?: string; category?: never; tag?: never; author?: never }
  | { type?: never; category?: string; tag?: never; author?: never }
  | { type?: never; category?: never; tag?: string; author?: never }
  | { type?: never; category?: never; tag?: never; author?: string }
);

/** One page of the index or of an archive, as the blog lists it. Empty if there is no such page. */
export function readPosts(query?: PostQuery): Promise<PostSummary[]>;

/** The post with this slug, or the page at this path below /blog. A password post comes without its body. */
export function readPost(path: string): Promise<Post | undefined>;

declare function handle(request: Request): Promise<Response>;

export {
  handle as DELETE,
  handle as GET,
  handle as HEAD,
  handle as OPTIONS,
  handle as PATCH,
  handle as POST,
  handle as PUT,
};
