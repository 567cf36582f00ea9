import type { PostLink } from "../model/views";
import { languageOf } from "../wordpress/languages";
import { titleOf } from "../wordpress/reshape";
import { isPublished, LINK_FIELDS, RestPost } from "../wordpress/schemas";
import { readList } from "../wordpress/transport/client";
import { shownOf } from "./own-page";
import { pathOf } from "./page-tree";
import { readIndex, readSiteFacts } from "./site";

const FIELDS = [
  ...LINK_FIELDS,
  ...["type", "status", "title", "categories", "comment_status", "blogzone_comments_open", "content.protected"],
  "blogzone_page",
];

export interface Found {
  /** Its type's route below `wp/v2`. */
  collection: string;
  post: RestPost;
  link: PostLink;
}

/** The published entry that a form names. It asks the lists: with credentials, `/posts/<id>` gives drafts too. */
export async function findById(id: number): Promise<Found | undefined> {
  const index = await readIndex();
  for (const type of index.types) {
    const entries = await readList(type.route, { include: id, _fields: FIELDS }, RestPost);
    const [post] = await shownOf(
      entries.filter((each) => each.id === id && isPublished(each)),
      index,
    );
    if (!post) continue;
    const [{ site }, path] = await Promise.all([readSiteFacts(languageOf(post, index)), pathOf(type, post, index)]);
    return { collection: type.route, post, link: { id, title: titleOf(post, site), path } };
  }
  return undefined;
}
