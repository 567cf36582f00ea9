// Co-Authors Plus without our plugin. Each author, user or guest, is a term, and a post's own `author` may be whoever pressed Publish.
import { z } from "zod";
import { cache } from "../store";
import { TAG } from "../store/tags";
import { optionalPart } from "../store/trace";
import { type RestPost, RestUser } from "../wordpress/schemas";
import { readOne } from "../wordpress/transport/client";
import { unlessRefused } from "../wordpress/transport/errors";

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

/** Posts with the same terms have the same byline, so one of them is asked about. */
const readByline = ({ id, coauthors }: RestPost): Promise<RestUser[]> =>
  cache().read({
    key: `byline ${coauthors}`,
    read: async () =>
      (await unlessRefused(readOne("coauthors/v1/coauthors", { post_id: id }, z.array(Profile), { optional: true }))) ??
      [],
    tags: (authors) => [TAG.site, ...authors.map((author) => TAG.author(author.id))],
  });

/** The posts with their bylines, as our plugin would have sent them. */
export const withBylines = (posts: RestPost[]): Promise<RestPost[]> =>
  Promise.all(
    posts.map(async (post) =>
      post.blogzone_authors.length || !post.coauthors.length
        ? post
        : { ...post, blogzone_authors: await optionalPart(readByline(post), []) },
    ),
  );
