// Authors. Security plugins often close /users, but posts still say who wrote them.
import { shared } from "../cache/lifetime";
import { fromStoredSlug, isSlug } from "../model/slugs";
import { present, readAll, readBy, readList } from "./client";
import { isRefusal } from "./errors";
import { slugQuery, withSlug } from "./locate";
import { RestPost, RestUser, USER_FIELDS } from "./schemas";
import { askHead, readIndex } from "./site";
import { TAG } from "./tags";
import { Indexing, isBorrowed } from "./yoast-indexing";

const MOST_POSTS_SCANNED = 2000;
const SIDE = { side: true };

/** From the embedded author or, failing that, Yoast's graph. */
export function authorWithin(post: RestPost): RestUser | undefined {
  const [embedded] = post._embedded.author;
  if (embedded) return embedded;
  const graph = post.yoast_head_json?.schema["@graph"] ?? [];
  const name = post.yoast_head_json?.author;
  const person = graph.findLast((node) => [node["@type"]].flat().includes("Person") && (!name || node.name === name));
  const textOf = (value: unknown): string => (typeof value === "string" ? value : "");
  if (!post.author || !(name || person?.name)) return undefined;
  const link = textOf(person?.url);
  const slug = fromStoredSlug(/\/([^/?]+)\/?$/.exec(URL.parse(link)?.pathname ?? "")?.[1] ?? "");
  return {
    id: post.author,
    slug: isSlug(slug) ? slug : "",
    link,
    parent: 0,
    name: name ?? textOf(person?.name),
    description: textOf(person?.description),
  };
}

async function askThroughPosts(ids: number[]): Promise<RestUser[]> {
  const params = {
    per_page: 1,
    _embed: "author",
    _fields: ["id", "slug", "author", "yoast_head_json", "_links", "_embedded"],
  };
  const posts = await Promise.all(
    [...new Set(ids)].filter(Boolean).map((author) => readList("posts", { ...params, author }, RestPost)),
  );
  return posts.flat().map(authorWithin).filter(present);
}

async function withHead(author: RestUser): Promise<RestUser> {
  const embedded = author.yoast_head_json;
  if (embedded && !isBorrowed(Indexing.parse(embedded), author.link)) return author;
  return { ...author, yoast_head_json: await askHead(author.link, await readIndex()) };
}

export async function readAuthors(ids: number[], fields = USER_FIELDS): Promise<RestUser[]> {
  try {
    return await readBy("users", "include", ids, { _fields: fields }, RestUser, SIDE);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const authors = await askThroughPosts(ids);
    return fields.some((field) => field.startsWith("yoast")) ? Promise.all(authors.map(withHead)) : authors;
  }
}

export async function readAuthorBySlug(slug: string): Promise<RestUser | undefined> {
  try {
    const params = { slug: slugQuery(slug), _fields: [...USER_FIELDS, "link", "yoast_head_json"] };
    return withSlug(await readList("users", params, RestUser, SIDE), slug);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const authors = await shared("authors", [TAG.site, TAG.posts, TAG.details], async () => {
      const posts = await readAll("posts", { _fields: ["id", "slug", "author"] }, RestPost, {
        most: MOST_POSTS_SCANNED,
      });
      return askThroughPosts(posts.map(({ author }) => author));
    });
    const author = withSlug(authors, slug);
    return author && withHead(author);
  }
}
