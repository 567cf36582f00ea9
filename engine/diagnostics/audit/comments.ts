// The comments that the blog would show.
import { askComments } from "../../records/comments";
import { isPublic } from "../../views/comments";
import type { RestComment, RestPost } from "../../wordpress/schemas";
import { readBatch } from "../../wordpress/transport/client";
import { unlessFailed } from "../../wordpress/transport/errors";
import { patiently } from "./patience";

/** By the entry's id. Where WordPress refuses them, the blog has none to show either. */
export async function commentsOf(posts: RestPost[]): Promise<Map<number, RestComment[]>> {
  const ids = posts.map(({ id }) => id);
  const { items = [] } = (ids.length && (await unlessFailed(patiently(() => readBatch(ids, askComments))))) || {};
  return new Map(ids.map((id) => [id, items.filter((comment) => comment.post === id && isPublic(comment))]));
}
