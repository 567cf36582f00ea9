// Whether a post takes a reader's comment, and what became of one.
import { z } from "zod";
import { applyChanges } from "../catalogue/changes";
import { knownSite, siteIndex } from "../catalogue/site";
import { toText } from "../html";
import { asText, toCommentHtml } from "../html/typed";
import type { CommentDraft, CommentTarget, Fate } from "../model/discussion";
import { readRecords } from "../records/entries";
import { Trace, traced } from "../store/trace";
import { barrierOf, isPublic, requiresNameAndEmail } from "../views/comments";
import type { OpenedForm } from "../wordpress/comment-form";
import { RestComment } from "../wordpress/schemas";
import { type Sent, sendComment } from "../wordpress/send-comment";
import type { Reader } from "../wordpress/send-form";
import { readList } from "../wordpress/transport/client";
import type { Params } from "../wordpress/transport/endpoint";
import { isWordPressError } from "../wordpress/transport/errors";
import { fullLimitMs } from "../wordpress/transport/time-limits";
import { findById } from "./by-id";
import { unlock } from "./unlock";

/** A comment that is sent again is looked for among so many of the newest. */
const RECENT_COMMENTS = 50;

export const isEmail = (typed: string): boolean => z.email().safeParse(typed).success;

async function readPublic(post: number, password: string | undefined, params: Params): Promise<RestComment[]> {
  const asked = { post, password, ...params, _fields: Object.keys(RestComment.shape) };
  const options = { optional: true, timeLimitMs: fullLimitMs() };
  return (await readList("comments", asked, RestComment, options)).filter(isPublic);
}

/** `kept` is the password that the reader last unlocked the post with. */
export async function readCommentTarget(
  { post: id, parent: parentId }: CommentDraft,
  kept?: string,
): Promise<CommentTarget | undefined> {
  const found = await findById(id);
  const record = found && (await traced(new Trace(true), async () => (await readRecords([found.card]))[0]));
  if (!found || !record) return undefined;
  const [index, isProtected] = [siteIndex(), found.card.hasPassword];
  const password = isProtected && kept && (await unlock(id, kept)).kind === "open" ? kept : undefined;
  const barrier = barrierOf(record.post, index) ?? (isProtected && !password ? "locked" : undefined);
  const candidates = parentId && !barrier ? await readPublic(id, password, { include: parentId }) : [];
  const parent = candidates.find((each) => each.id === parentId);
  return {
    post: found.link,
    link: found.card.link,
    barrier,
    parent: parent && { id: parentId, authorName: toText(parent.author_name) },
    requiresNameAndEmail: requiresNameAndEmail(index),
    password,
  };
}

/** For a form that comes back while WordPress is down. */
export const lastRequiredNameAndEmail = (): boolean => requiresNameAndEmail(knownSite()?.index);

/** WordPress changes a comment's quotes, dashes and tags, but not its letters. */
const lettersOf = (html: string): string => toText(html).replace(/[^\p{L}\p{N}]/gu, "");

/** Where WordPress's reply leaves it open, what visitors can read tells. */
async function fateOf(sent: Sent, draft: CommentDraft, password?: string): Promise<Fate> {
  if (sent.kind === "saved") {
    const shown = await readPublic(draft.post, password, { include: sent.id });
    if (shown.some(({ id }) => id === sent.id)) return { kind: "published", id: sent.id };
    // It would have said that it holds the comment, if there was an email address.
    return { kind: isEmail(draft.email) ? "filtered" : "unpublished" };
  }
  if (sent.kind !== "duplicate") return sent;
  const words = lettersOf(asText(draft.name) + toCommentHtml(draft.comment));
  const first = (await readPublic(draft.post, password, { per_page: RECENT_COMMENTS })).find(
    ({ parent, author_name, content }) =>
      parent === draft.parent && lettersOf(author_name + content.rendered) === words,
  );
  return first ? { kind: "published", id: first.id } : { kind: "received" };
}

export async function leaveComment(
  form: OpenedForm,
  draft: CommentDraft,
  reader: Reader,
  password?: string,
): Promise<Fate> {
  const sent = await sendComment(form, draft, reader);
  const fate = await fateOf(sent, draft, password).catch((error: unknown): Fate => {
    if (!isWordPressError(error)) throw error;
    return { kind: "received" };
  });
  if (fate.kind === "published" || fate.kind === "received")
    await applyChanges([{ type: "comment", post: draft.post }]);
  return fate;
}
