// Sends a reader's comment as WordPress's own form does, so that its moderation and spam filters apply.
import { z } from "zod";
import { now, sleep } from "../clock";
import { toText } from "../html";
import { asText, toCommentHtml } from "../html/typed";
import { log } from "../log";
import type { CommentDraft, Fate } from "../model/discussion";
import type { OpenedForm } from "./comment-form";
import { mayHaveArrived, type Reader, sendAsReader } from "./send-form";
import { diagnose } from "./transport/diagnosis";
import { restUrl } from "./transport/endpoint";
import { isWordPressError } from "./transport/errors";
import type { Reply } from "./transport/http";
import { extractJson } from "./transport/json";

/** Spam filters refuse a form that comes back sooner than a person could fill it in. */
const LEAST_FILLING_MS = 6000;
const DAY_SECONDS = 24 * 60 * 60;

const RestOutcome = z.object({
  id: z.number().optional(),
  status: z.string().optional(),
  message: z.string().optional(),
});

/** Without the plugin, WordPress's form may say only that it has `saved` a comment. */
export type Sent = Fate | { kind: "saved"; id: number } | { kind: "duplicate" };

function byStatus(id: number, status = ""): Sent {
  if (status === "approved") return { kind: "published", id };
  return { kind: status === "spam" || status === "trash" ? "filtered" : "held" };
}

function refusal(status: number, html = ""): Sent {
  if (status === 409) return { kind: "duplicate" };
  const reason = toText(html).slice(0, 300) || undefined;
  return { kind: "refused", status: status === 429 || status === 403 ? status : 400, reason };
}

function fromForm(url: URL, reply: Reply): Sent {
  const [, told, status] = /^(\d+) (\w+)$/.exec(reply.headers.get("x-blogzone-comment") ?? "") ?? [];
  if (told) return byStatus(Number(told), status);
  const location = reply.status >= 300 && reply.status < 400 ? (reply.headers.get("location") ?? "") : "";
  const id = /#comment-(\d+)$/.exec(location)?.[1];
  if (id) return /[?&]unapproved=/.test(location) ? { kind: "held" } : { kind: "saved", id: Number(id) };
  const message = /class="wp-die-message">(.*?)<\/div>/s.exec(reply.text)?.[1];
  // 500 is what a plugin's refusal has by default. WordPress's own page for a fatal error links to its manual.
  const isRefusal = message
    ? reply.status <= 500 && !message.includes("wordpress.org/")
    : reply.status >= 400 && reply.status < 500;
  if (isRefusal) return refusal(reply.status, message);
  // A plugin leads to a page of its own, whether to thank a reader or to be rid of a robot.
  if (reply.status === 302 || reply.status === 303) return { kind: "unsure" };
  throw diagnose(url, reply, undefined);
}

function fromRest(url: URL, reply: Reply): Sent {
  const json = extractJson(reply.text, true);
  const { id, status, message } = RestOutcome.safeParse(json).data ?? {};
  if (reply.status < 300 && id) return byStatus(id, status);
  if (reply.status >= 400 && reply.status < 500) return refusal(reply.status === 401 ? 403 : reply.status, message);
  throw diagnose(url, reply, json);
}

/** Whether a field holds the time at which the form was made, in any time zone. */
const isTimed = ({ fields, openedAt }: OpenedForm): boolean =>
  fields.some(
    ([, value]) => Math.abs(Number(/^(\d{10})(?:\d{3})?(?!\d)/.exec(value)?.[1]) - openedAt / 1000) < DAY_SECONDS,
  );

function fillIn(form: OpenedForm, draft: CommentDraft): URLSearchParams {
  const fields = new URLSearchParams(form.fields);
  const typed = {
    comment: toCommentHtml(draft.comment),
    author: asText(draft.name),
    email: draft.email,
    url: draft.url,
  };
  for (const role of ["comment", "author", "email", "url"] as const) {
    if (form.names[role]) fields.set(form.names[role], typed[role]);
  }
  for (const { name } of form.questions) fields.set(name, draft.answers?.[name] ?? "");
  fields.set("comment_post_ID", String(draft.post));
  fields.set("comment_parent", String(draft.parent));
  // The reader gave none, and with it WordPress would not say that it holds a comment.
  if (!draft.answers?.["wp-comment-cookies-consent"]) fields.delete("wp-comment-cookies-consent");
  return fields;
}

async function post(form: OpenedForm, draft: CommentDraft, reader: Reader): Promise<Sent> {
  const formUrl = new URL(form.action);
  const reply = await sendAsReader(formUrl, fillIn(form, draft), reader);
  if (reply.status !== 404 && reply.status !== 405) return fromForm(formUrl, reply);

  // Some headless set-ups remove the form's script, and open REST to commenters instead.
  const apiUrl = restUrl("wp/v2/comments");
  const author = { author_name: asText(draft.name), author_email: draft.email, author_url: draft.url };
  const fields = { post: `${draft.post}`, parent: `${draft.parent}`, content: toCommentHtml(draft.comment), ...author };
  const filled = new URLSearchParams(Object.entries(fields).filter(([, value]) => value));
  const sent = fromRest(apiUrl, await sendAsReader(apiUrl, filled, reader));
  // Where WordPress's page takes comments, it is untrue that the reader must log in, as REST says.
  return form.ownPage && sent.kind === "refused" && sent.status === 403 ? refusal(403) : sent;
}

export async function sendComment(form: OpenedForm, draft: CommentDraft, reader: Reader): Promise<Sent> {
  // The reader took their time over the blog's form, but WordPress's was made only now.
  if (isTimed(form)) await sleep(Math.max(0, form.openedAt + LEAST_FILLING_MS - now()));
  try {
    return await post(form, draft, { ...reader, cookie: form.cookie });
  } catch (error) {
    if (!isWordPressError(error) || !mayHaveArrived(error)) throw error;
    log(`A comment on post ${draft.post} may not have arrived: ${error.message}. ${error.details.fix}`);
    return { kind: "unsure" };
  }
}
