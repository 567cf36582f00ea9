// An entry's newest comments.
import type { Card } from "../catalogue/rows";
import { safeguardSeconds } from "../catalogue/site";
import { perInstance } from "../instance";
import { LIMITS } from "../model/limits";
import { cache } from "../store";
import type { Reading } from "../store/cache";
import { TAG } from "../store/tags";
import { RestComment } from "../wordpress/schemas";
import { type ReadOptions, readAll } from "../wordpress/transport/client";
import { isRefusal, isWordPressError } from "../wordpress/transport/errors";
import { Lane } from "../wordpress/transport/lanes";
import { isFailing } from "../wordpress/transport/outage";
import { together } from "./together";

/** Of all the entries that are read together. */
const MOST_TOGETHER = 2000;

/** Nobody waits long for comments, so slow ones would otherwise take up all of the requests. */
const lane = perInstance(() => new Lane("comments", { atOnce: 4, mostWaiting: 300, longestWaitMs: 30_000 }));

/** One more than are shown, if there is one. */
export async function askComments(ids: number[], options?: ReadOptions, password?: string): Promise<RestComment[]> {
  const params = { post: ids, password, order: "desc", _fields: Object.keys(RestComment.shape) };
  const most = ids.length > 1 ? MOST_TOGETHER : LIMITS.commentsShown + 1;
  const comments = await readAll("comments", params, RestComment, { ...options, optional: true, most });
  if (ids.length === 1) return comments.map((comment) => ({ ...comment, post: ids[0] as number }));
  if (comments.length < most * 0.9) return comments;
  const half = ids.length >> 1;
  return [...(await askComments(ids.slice(0, half), options)), ...(await askComments(ids.slice(half), options))];
}

/** Where comments are closed to the zone, each entry has this one, which is never shown. */
const REFUSED = 0;

async function askUnlessRefused(ids: number[], options?: ReadOptions): Promise<Pick<RestComment, "id" | "post">[]> {
  try {
    return await lane().run(() => askComments(ids, options));
  } catch (error) {
    const isOfOne = ids.length > 1 && isWordPressError(error) && error.details.code === "rest_cannot_read_post";
    if (!isRefusal(error) || isOfOne || isFailing()) throw error;
    return ids.map((post) => ({ id: REFUSED, post }));
  }
}

const askOf = together(askUnlessRefused, ({ post }) => post);

const readingOf = ({ id }: Card): Reading<RestComment[] | null> => ({
  key: `comments ${id}`,
  async read(_, peers) {
    const comments = await askOf(id, peers);
    return comments[0]?.id === REFUSED ? null : (comments as RestComment[]).slice(0, LIMITS.commentsShown + 1);
  },
  tags: () => [TAG.comments(id), TAG.allComments, TAG.site],
  seconds: safeguardSeconds,
  without(comments, withdrawn) {
    if (withdrawn.has(id)) return undefined;
    const rest = comments?.filter((comment) => !withdrawn.has(-comment.id));
    return rest && rest.length < (comments?.length ?? 0) ? rest : comments;
  },
});

/** Null where WordPress refuses them. */
export const readComments = async (cards: Card[], patienceMs?: number): Promise<Promise<RestComment[] | null>[]> =>
  (await cache().readEach(cards.map((card) => ({ ...readingOf(card), patienceMs })))).map(
    async (read) => (await read).value,
  );
