// The engine in Next's app router: on Vercel, under `next start` and in development.
import { connection } from "next/server.js";
import type { PostQuery } from "../content/posts";
import type { Post, PostSummary } from "../model/content";
import { engine } from "./engine";

export type { Post, PostQuery, PostSummary };

function handle(request: Request): Promise<Response> {
  // Next has written each space of the query as "+", which not every reader of a redirect takes for one.
  return engine.respond(request, new URL(request.url.replace(/\?.*/, (query) => query.replaceAll("+", "%20"))));
}

export {
  handle as DELETE,
  handle as GET,
  handle as HEAD,
  handle as OPTIONS,
  handle as PATCH,
  handle as POST,
  handle as PUT,
};

/** One page of the index or of an archive, as the blog lists it. Empty if there is no such page. */
export async function readPosts(query?: PostQuery): Promise<PostSummary[]> {
  // A build must not read WordPress.
  await connection();
  return engine.readPosts(query);
}

/** The post with this slug, or the page at this path below /blog. A password post comes without its body. */
export async function readPost(path: string): Promise<Post | undefined> {
  await connection();
  return engine.readPost(path);
}
