// Co-Authors Plus. Each author, user or guest, is a term, and a post's own `author` may be whoever pressed Publish.
import { z } from "zod";
import { store } from "../store";
import { TAG } from "../store/tags";
import { type RestIndex, RestLink, RestPost, RestUser } from "../wordpress/schemas";
import { readAll, readBy, readList, readOne } from "../wordpress/transport/client";
import type { Params } from "../wordpress/transport/endpoint";
import { unlessRefused } from "../wordpress/transport/errors";
import { byAuthor } from "./authors";
import { optionalPart } from "./fallback";
import { slugQuery, withSlug } from "./locate";

const OPTIONAL = { optional: true };
const NAMED = { _fields: ["id", "slug"] };
const DATED = { _fields: ["id", "slug", "date_gmt", "coauthors"] };

const Profile = z
  .object({
    id: z.number().int().positive(),
    user_nicename: z.string().min(1),
    display_name: z.string().catch(""),
    description: z.object({ raw: z.string() }).catch({ raw: "" }),
  })
  .transform(({ id, user_nicename: slug, display_name: name, description }) =>
    RestUser.parse({ id, slug, name, description: description.raw }),
  );

/** With the author's own slug. Terms made by old releases have no prefix. */
const Term = RestLink.transform((term) => ({ ...term, slug: term.slug.replace(/^cap-/, "") }));

export interface Coauthor extends RestUser {
  term: number;
  /** Zero for a guest. */
  user: number;
}

export const hasCoauthors = (index: RestIndex): boolean => index.namespaces.includes("coauthors/v1");

/** Posts with the same terms have the same byline, so one of them is asked about. */
function readByline({ id, coauthors }: RestPost): Promise<RestUser[]> {
  const ask = (): Promise<RestUser[]> => readOne("coauthors/v1/coauthors", { post_id: id }, z.array(Profile), OPTIONAL);
  return store().part({
    key: `byline ${coauthors}`,
    read: async () => (await unlessRefused(ask())) ?? [],
    tags: () => [TAG.details],
  });
}

/** The post with its byline, as our plugin would have sent it. */
export async function withByline(post: RestPost): Promise<RestPost> {
  if (post.blogzone_authors.length || !post.coauthors.length) return post;
  return { ...post, blogzone_authors: await optionalPart(readByline(post), []) };
}

export const readCoauthorTerms = async (ids: number[]): Promise<RestLink[]> =>
  (await unlessRefused(readBy("coauthors", "include", ids, NAMED, Term, OPTIONAL))) ?? [];

/** `known` is whom WordPress itself has under that slug. */
export async function readCoauthor(slug: string, known: RestUser | undefined): Promise<Coauthor | undefined> {
  const params = { ...NAMED, slug: [...slugQuery(`cap-${slug}`), ...slugQuery(slug)] };
  const term = withSlug((await unlessRefused(readList("coauthors", params, Term, OPTIONAL))) ?? [], slug);
  if (!term) return undefined;
  const route = `coauthors/v1/coauthors/${encodeURIComponent(term.slug)}`;
  const profile = (await unlessRefused(readOne(route, {}, Profile, OPTIONAL))) ?? known;
  const { id = term.id, name = term.slug, description = "" } = profile ?? {};
  return { ...(known ?? term), id, name, description, term: term.id, user: known?.id ?? 0 };
}

/** A post from before the plugin came has no terms, and is its `author`'s. */
async function askPostsWithoutTerms({ user, term }: Coauthor, wanted: number, filter: Params): Promise<RestPost[]> {
  const busiest = await readList("coauthors", { ...NAMED, orderby: "count", order: "desc", per_page: 100 }, Term);
  const params = { ...DATED, ...filter, ...byAuthor(user), coauthors_exclude: [term, ...busiest.map(({ id }) => id)] };
  for (let most = wanted; ; most = 2 * most + 100) {
    const posts = await readAll("posts", params, RestPost, { most });
    const own = posts.filter(({ coauthors }) => !coauthors.length);
    if (own.length >= wanted || posts.length < most) return own;
  }
}

/** The ids of an author's newest posts, where their term alone would miss some. REST cannot ask for one or the other. */
export async function readMixedPostIds(
  author: Coauthor,
  wanted: number,
  filter: Params = {},
): Promise<number[] | undefined> {
  const untagged = author.user ? await askPostsWithoutTerms(author, wanted, filter) : [];
  if (!untagged.length) return undefined;
  const tagged = await readAll("posts", { ...DATED, ...filter, coauthors: author.term }, RestPost, { most: wanted });
  return [...tagged, ...untagged]
    .sort((a, b) => (b.date_gmt ?? "").localeCompare(a.date_gmt ?? "") || b.id - a.id)
    .slice(0, wanted)
    .map(({ id }) => id);
}
