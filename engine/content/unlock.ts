import { LIMITS } from "../model/limits";
import type { PostAnswer, PostLink } from "../model/views";
import { hasPassword, RestPost, WHOLE_POST } from "../wordpress/schemas";
import { readOne } from "../wordpress/transport/client";
import { isWordPressError } from "../wordpress/transport/errors";
import { fullLimitMs } from "../wordpress/transport/time-limits";
import { findById } from "./by-id";
import { asOnPage, readOwnPage } from "./own-page";
import { readPostPage } from "./post";
import { readIndex } from "./site";

export type Unlocking =
  | { kind: "missing" }
  | { kind: "public" | "wrong"; link: PostLink }
  | { kind: "open"; link: PostLink; read(): Promise<PostAnswer> };

/** Nothing read here is cached or kept. */
export async function unlock(id: number, password: string): Promise<Unlocking> {
  const found = await findById(id);
  if (!found) return { kind: "missing" };
  const { collection, link } = found;
  if (!hasPassword(found.post)) return { kind: "public", link };
  if (!password || password.length > LIMITS.passwordLength) return { kind: "wrong", link };
  try {
    const params = { ...WHOLE_POST, password };
    const post = await readOne(`wp/v2/${collection}/${id}`, params, RestPost, {
      optional: true,
      timeLimitMs: fullLimitMs(),
    });
    const read = async (): Promise<PostAnswer> => {
      const page = await readOwnPage(post, await readIndex());
      return readPostPage(asOnPage(post, page), page, { password });
    };
    return { kind: "open", link, read };
  } catch (error) {
    if (isWordPressError(error) && error.details.code === "rest_post_incorrect_password")
      return { kind: "wrong", link };
    throw error;
  }
}
