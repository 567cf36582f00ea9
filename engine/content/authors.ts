// Authors. Security plugins often close /users, but posts still say who wrote them.
import { store } from "../store";
import { TAG } from "../store/tags";
import { Indexing, isBorrowed } from "../wordpress/plugins/yoast-indexing";
import { authorWithin } from "../wordpress/reshape";
import { HEAD_FIELDS, RestPost, RestUser, USER_FIELDS } from "../wordpress/schemas";
import { present, readAll, readBy, readList } from "../wordpress/transport/client";
import type { Params } from "../wordpress/transport/endpoint";
import { isRefusal } from "../wordpress/transport/errors";
import { askHead } from "./heads";
import { slugQuery, withSlug } from "./locate";
import { readIndex } from "./site";

const MOST_POSTS_SCANNED = 2000;
const OPTIONAL = { optional: true };

/** As a list, since firewalls take `author=7` for an attempt to list users. */
export const byAuthor = (id: number): Params => ({ "author[]": id });

async function askThroughPosts(ids: number[]): Promise<RestUser[]> {
  const params = {
    per_page: 1,
    _embed: "author",
    _fields: ["id", "slug", "author", "yoast_head_json", "_links", "_embedded"],
  };
  const posts = await Promise.all(
    [...new Set(ids)].filter(Boolean).map((author) => readList("posts", { ...params, ...byAuthor(author) }, RestPost)),
  );
  return posts.flat().map(authorWithin).filter(present);
}

async function askRecentAuthors(): Promise<RestUser[]> {
  const posts = await readAll("posts", { _fields: ["id", "slug", "author"] }, RestPost, { most: MOST_POSTS_SCANNED });
  return askThroughPosts(posts.map(({ author }) => author));
}

async function withHead(author: RestUser): Promise<RestUser> {
  const embedded = author.yoast_head_json;
  if (embedded && !isBorrowed(Indexing.parse(embedded), author.link)) return author;
  return { ...author, yoast_head_json: await askHead(author.link, await readIndex()) };
}

export async function readAuthors(ids: number[], fields = USER_FIELDS): Promise<RestUser[]> {
  try {
    return await readBy("users", "include", ids, { _fields: fields }, RestUser, OPTIONAL);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const authors = await askThroughPosts(ids);
    return fields.some((field) => field.startsWith("yoast")) ? Promise.all(authors.map(withHead)) : authors;
  }
}

export async function readAuthorBySlug(slug: string): Promise<RestUser | undefined> {
  try {
    const params = { slug: slugQuery(slug), _fields: [...USER_FIELDS, "link", ...HEAD_FIELDS] };
    return withSlug(await readList("users", params, RestUser, OPTIONAL), slug);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const authors = await store().part({
      key: "authors",
      read: askRecentAuthors,
      tags: () => [TAG.posts, TAG.details],
    });
    const author = withSlug(authors, slug);
    return author && withHead(author);
  }
}
