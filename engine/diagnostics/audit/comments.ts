// The comments that the blog would show, in few requests: most entries have none.
import { z } from "zod";
import { isPublic, readComments } from "../../content/comments";
import type { RestComment, RestPost } from "../../wordpress/schemas";
import { readList } from "../../wordpress/transport/client";
import { unlessFailed } from "../../wordpress/transport/errors";
import type { Audit } from ".";
import { patiently, wholly } from "./patience";

const PAGE_SIZE = 100;

/** By the entry's id. Where WordPress refuses them, the blog has none to show either. */
export async function commentsOf(posts: RestPost[], { reading }: Audit): Promise<Map<number, RestComment[]>> {
  const comments = new Map<number, RestComment[]>();
  if (!posts.length) return comments;
  const params = { post: posts.map(({ id }) => id), per_page: PAGE_SIZE, _fields: ["id", "post"] };
  const some = await unlessFailed(
    patiently(() => readList("comments", params, z.object({ post: z.number() }), reading)),
  );
  for (const post of posts) {
    if (some && some.length < PAGE_SIZE && !some.some((comment) => comment.post === post.id)) continue;
    comments.set(post.id, ((await unlessFailed(wholly(() => readComments(post)))) ?? []).filter(isPublic));
  }
  return comments;
}
