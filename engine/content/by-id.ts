import { blogPath } from "../model/urls";
import type { PostLink } from "../model/views";
import { titleOf } from "../wordpress/reshape";
import { isPublished, RestPost } from "../wordpress/schemas";
import { readList } from "../wordpress/transport/client";
import { readPageTree } from "./page-tree";

export interface Found {
  collection: "posts" | "pages";
  post: RestPost;
  link: PostLink;
}

/** The published post or page that a form names. It asks the lists: with credentials, `/posts/<id>` gives drafts too. */
export async function findById(id: number): Promise<Found | undefined> {
  const params = { include: id, _fields: ["id", "slug", "status", "title", "comment_status", "content.protected"] };
  for (const collection of ["posts", "pages"] as const) {
    const post = (await readList(collection, params, RestPost)).find((each) => each.id === id && isPublished(each));
    if (!post) continue;
    const node = collection === "pages" ? (await readPageTree()).find((page) => page.id === id) : undefined;
    return { collection, post, link: { id, title: titleOf(post), path: node?.path ?? blogPath(post.slug) } };
  }
  return undefined;
}
