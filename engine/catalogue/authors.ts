// Authors. Security plugins often close /users, but posts still say who wrote them.
import { fromStoredSlug, isSlug } from "../model/slugs";
import { RestPost, RestUser, USER_FIELDS } from "../wordpress/schemas";
import { present, readBy, readList } from "../wordpress/transport/client";
import { unlessRefused } from "../wordpress/transport/errors";

/** From the embedded author or, failing that, Yoast's graph. */
export function authorWithin(post: RestPost): RestUser | undefined {
  const [embedded] = post._embedded.author;
  if (embedded) return embedded;
  const graph = post.yoast_head_json?.schema["@graph"] ?? [];
  const named = post.yoast_head_json?.author;
  const person = graph.findLast((node) => [node["@type"]].flat().includes("Person") && (!named || node.name === named));
  const user = RestUser.safeParse({
    ...person,
    id: post.author,
    slug: "-",
    link: person?.url,
    name: named ?? person?.name,
  }).data;
  const slug = fromStoredSlug(/\/([^/?]+)\/?$/.exec(URL.parse(user?.link ?? "")?.pathname ?? "")?.[1] ?? "");
  return user?.name ? { ...user, slug: isSlug(slug) ? slug : "" } : undefined;
}

async function askThroughPosts(ids: number[]): Promise<RestUser[]> {
  const params = {
    per_page: 1,
    _embed: "author",
    _fields: ["id", "slug", "author", "yoast_head_json", "_links", "_embedded"],
  };
  // As a list, since firewalls take `author=7` for an attempt to list users.
  const posts = await Promise.all(
    ids.filter(Boolean).map((id) => readList("posts", { ...params, "author[]": id }, RestPost)),
  );
  return posts.flat().map(authorWithin).filter(present);
}

export const askAuthors = async (ids: number[]): Promise<RestUser[]> =>
  (await unlessRefused(readBy("users", "include", ids, { _fields: USER_FIELDS }, RestUser, { optional: true }))) ??
  askThroughPosts(ids);
