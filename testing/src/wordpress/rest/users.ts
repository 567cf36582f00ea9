import { userLink } from "../links";
import type { UserRecord } from "../records";
import { byId } from "../site";
import { type Json, list, type Reply, searching } from "./collection";
import { type Query, RestError } from "./query";
import { userHead, yoastFields } from "./yoast";

const hasPosts = (query: Query, user: UserRecord) =>
  query.site.posts.some((post) => post.author === user.id && post.status === "publish");

export function listUsers(query: Query): Reply {
  const showsAll = query.signedIn && !query.params.has("has_published_posts");
  return list(query, query.site.users, {
    tests: [(user) => showsAll || hasPosts(query, user), searching(query, (user) => user.name)],
    orderBy: { name: (user) => user.name.toLowerCase(), slug: (user) => user.slug },
    order: "asc",
    present: (user) => presentUser(query, user),
  });
}

export function getUser(query: Query, id: number): Reply {
  const user = byId(query.site.users, id);
  if (!user) throw new RestError(404, "rest_user_invalid_id", "No such user.");
  if (!query.signedIn && !hasPosts(query, user)) throw new RestError(401, "rest_user_cannot_view", "Not allowed.");
  return { body: presentUser(query, user) };
}

function presentUser(query: Query, user: UserRecord): Json {
  return {
    id: user.id,
    name: user.name,
    url: "",
    description: user.description,
    link: userLink(query.site, user),
    slug: user.slug,
    meta: [],
    ...yoastFields(query, () => userHead(query.site, user)),
  };
}
