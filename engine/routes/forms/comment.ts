import { createHash } from "node:crypto";
import { siteIndex } from "../../catalogue/site";
import { settings } from "../../config";
import { isEmail, leaveComment } from "../../content/commenting";
import { readerAddress } from "../../guards/reader";
import { seal, unseal } from "../../guards/seal";
import type { Strings } from "../../i18n";
import { ANSWER_PREFIX, type Asking, type CommentDraft, type CommentTarget, type Fate } from "../../model/discussion";
import { LIMITS } from "../../model/limits";
import { parseId } from "../../model/slugs";
import { doOnce, storedSecret } from "../../store/agreements";
import { type OpenedForm, openCommentForm } from "../../wordpress/comment-form";
import { isWithinRates } from "./rates";

type Words = Strings["comments"];

export interface Refusal {
  status: number;
  error: string;
  asking?: Asking;
  ownPage?: string;
}

/** `asks` means that nothing was sent yet. */
export type Outcome = (Fate | { kind: "asks" }) & Pick<Refusal, "asking" | "ownPage">;

export function toDraft(post: number, fields: URLSearchParams): CommentDraft {
  const text = (name: string): string => (fields.get(name) ?? "").replace(/\r\n?/g, "\n").trim();
  const asked = [...fields.keys()].filter((name) => name.startsWith(ANSWER_PREFIX));
  return {
    post,
    parent: parseId(fields.get("parent")) ?? 0,
    name: text("name"),
    email: text("email"),
    url: text("url"),
    comment: text("comment"),
    answers: Object.fromEntries(asked.map((name) => [name.slice(ANSWER_PREFIX.length), text(name)])),
  };
}

/** Why the comment is not worth sending, if so. */
export function faultIn(draft: CommentDraft, target: CommentTarget, words: Words): Refusal | undefined {
  const { errors } = words;
  if (target.barrier) return { status: 403, error: { ...errors, needsLogin: words.needsLogin }[target.barrier] };
  if (draft.parent && !target.parent) return { status: 409, error: errors.parentGone };
  if (!draft.comment) return { status: 400, error: errors.empty };
  if (draft.comment.length <= LIMITS.commentLength) return undefined;
  return { status: 400, error: errors.tooLong(LIMITS.commentLength) };
}

/** `asked` is the sealed form whose questions the reader has answered, if they have. */
async function deliver(draft: CommentDraft, target: CommentTarget, headers: Headers, asked: string): Promise<Outcome> {
  const reader = { address: readerAddress(headers), userAgent: headers.get("user-agent") ?? "", page: target.link };
  if (!(await isWithinRates(reader.address))) return { kind: "refused", status: 429 };
  const secret = async (): Promise<string> => `${settings().secret ?? (await storedSecret())} comment ${draft.post}`;
  const open = (): Promise<OpenedForm> => openCommentForm(draft.post, target, reader, siteIndex());
  const ask = async (form: OpenedForm): Promise<Asking | undefined> =>
    form.questions.length
      ? { questions: form.questions, sealed: seal(await secret(), JSON.stringify(form)) }
      : undefined;

  const answered = asked && unseal(await secret(), asked);
  const form: OpenedForm = answered ? JSON.parse(answered) : await open();
  const { ownPage } = form;
  if (form.questions.some(({ name }) => !answered || !draft.answers?.[name]))
    return { kind: "asks", asking: await ask(form), ownPage };
  const fate = await leaveComment(form, draft, reader, target.password);
  // A question may be good for one answer only.
  return { ...fate, ownPage, asking: answered && fate.kind === "refused" ? await ask(await open()) : undefined };
}

/** A second tap or a reload sends nothing, and is told what became of the first. */
export const sendOnce = (
  draft: CommentDraft,
  target: CommentTarget,
  headers: Headers,
  asked: string,
): Promise<Outcome> =>
  doOnce(
    `comment:${createHash("sha256").update(JSON.stringify(draft)).digest("base64url")}`,
    () => deliver(draft, target, headers, asked),
    { seconds: LIMITS.sameFormSeconds, isFinal: ({ kind }) => !["refused", "asks", "unsure"].includes(kind) },
  );

/** WordPress refuses in its own language, so the usual reasons are put in the page's. */
export function explain(
  { status, reason, ownPage }: Extract<Outcome, { kind: "refused" }>,
  draft: CommentDraft,
  target: CommentTarget,
  { errors }: Words,
): Refusal {
  if (status === 429) return { status, error: errors.tooMany };
  if (status === 400 && target.requiresNameAndEmail) {
    if (!draft.name || !draft.email) return { status, error: errors.nameAndEmail };
    if (!isEmail(draft.email)) return { status, error: errors.email };
  }
  // A plugin's reason may be about the zone, such as that it runs no scripts.
  return { status, error: (reason && ownPage ? errors.refusedWith(reason) : reason) ?? errors.refused, ownPage };
}
