import { siteIndex } from "../catalogue/site";
import type { Loss } from "../losses";
import type { PostAnswer } from "../model/views";
import { toRecord } from "../records/entries";
import { readOwnPage } from "../records/own-page";
import { optionalPart } from "../store/trace";
import { RestPreview } from "../wordpress/schemas";
import { readOne } from "../wordpress/transport/client";
import { isRefusal, isWordPressError } from "../wordpress/transport/errors";
import { fullLimitMs } from "../wordpress/transport/time-limits";
import { lossesIn } from "./losses";
import { postAnswer } from "./post";

export type Preview =
  | { kind: "missing" | "expired" | "forged" | "not-set-up" }
  | { kind: "open"; answer: PostAnswer; status: string; editUrl?: string; losses: Loss[] };

/** The token is the plugin's leave to read this one post, so the zone needs no credentials. */
export async function readPreview(id: number, token: string): Promise<Preview> {
  try {
    const saved = await readOne(`blogzone/v1/preview/${id}`, { token }, RestPreview, {
      optional: true,
      timeLimitMs: fullLimitMs(),
    });
    const page = await optionalPart(readOwnPage(saved, siteIndex(), token), undefined);
    // An editor wants to see their text, also where a visitor would not.
    const record = await toRecord(saved, page?.access === "open" ? { ...page, stays: false } : undefined, {
      isDraft: true,
    });
    const editUrl = saved.edit_link && /^https?:\/\//.test(saved.edit_link) ? saved.edit_link : undefined;
    const answer = await postAnswer(record, { isOpened: true });
    return { kind: "open", answer, status: saved.status, editUrl, losses: lossesIn(record.post, answer) };
  } catch (error) {
    if (!isWordPressError(error) || !isRefusal(error) || !error.details.code) throw error;
    const { code, status } = error.details;
    if (code === "blogzone_token_expired") return { kind: "expired" };
    if (code === "blogzone_token_invalid") return { kind: "forged" };
    return { kind: status === 404 && code !== "rest_no_route" ? "missing" : "not-set-up" };
  }
}
