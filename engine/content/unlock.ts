import { siteIndex } from "../catalogue/site";
import { LIMITS } from "../model/limits";
import type { PostAnswer, PostLink } from "../model/views";
import { askComments } from "../records/comments";
import { toRecord } from "../records/entries";
import { readOwnPage } from "../records/own-page";
import { optionalPart } from "../store/trace";
import { isPublished, RECORD_FIELDS } from "../wordpress/schemas";
import { entryRequest, typeOf } from "../wordpress/site-index";
import { readOne } from "../wordpress/transport/client";
import { isWordPressError } from "../wordpress/transport/errors";
import { fullLimitMs } from "../wordpress/transport/time-limits";
import { findById } from "./by-id";
import { postAnswer } from "./post";

export type Unlocking =
  | { kind: "missing" }
  | { kind: "public" | "wrong"; link: PostLink }
  | { kind: "open"; link: PostLink; read(): Promise<PostAnswer> };

/** Nothing read here is cached or kept. */
export async function unlock(id: number, password: string): Promise<Unlocking> {
  const found = await findById(id);
  if (!found) return { kind: "missing" };
  const { card, link } = found;
  if (!card.hasPassword) return { kind: "public", link };
  if (!password || password.length > LIMITS.passwordLength) return { kind: "wrong", link };
  try {
    const index = siteIndex();
    const [params, schema] = entryRequest(index, RECORD_FIELDS);
    const options = { optional: true, timeLimitMs: fullLimitMs() };
    const post = await readOne(`wp/v2/${typeOf(card, index).route}/${id}`, { ...params, password }, schema, options);
    // With credentials, this route gives drafts too.
    if (!isPublished(post)) return { kind: "missing" };
    const read = async (): Promise<PostAnswer> => {
      const [page, comments] = await Promise.all([
        readOwnPage(post, index),
        optionalPart(askComments([id], {}, password), null),
      ]);
      return postAnswer(await toRecord(post, page), { comments, isOpened: true });
    };
    return { kind: "open", link, read };
  } catch (error) {
    if (isWordPressError(error) && error.details.code === "rest_post_incorrect_password")
      return { kind: "wrong", link };
    throw error;
  }
}
