// The comment form on a page of its own, and where every comment form goes.
import { stringsOf } from "../config";
import { lastRequiredNameAndEmail, readCommentTarget } from "../content/commenting";
import { log } from "../log";
import type { Site } from "../model/content";
import { type CommentDraft, type CommentTarget, TRAP_FIELD } from "../model/discussion";
import { parseId } from "../model/slugs";
import { blogPath, commentAnchor, unlockedPath } from "../model/urls";
import { CommentFormPanel, NoticePanel } from "../ui";
import { isWordPressError } from "../wordpress/transport/errors";
import { explain, faultIn, type Refusal, sendOnce, toDraft } from "./forms/comment";
import { readForm, retryHeader, seeOther } from "./forms/form";
import { passwordInCookie } from "./forms/unlock-cookie";
import { noticePage, siteAt } from "./notices";
import type { Reply } from "./replies";

function formPage(site: Site, target: CommentTarget, draft: CommentDraft, refusal?: Refusal): Reply {
  const { post, parent, requiresNameAndEmail } = target;
  const { status = 200, error, asking, ownPage } = refusal ?? {};
  const title = [stringsOf(site).comments.formTitle, post.title].filter(Boolean).join(" - ");
  return noticePage(
    site,
    { status, title, path: post.path, headers: retryHeader(status) },
    <CommentFormPanel {...{ post, parent, draft, error, asking, ownPage, requiresNameAndEmail }} />,
  );
}

export async function replyForm({ searchParams: query }: URL, headers: Headers): Promise<Reply | undefined> {
  const id = parseId(query.get("post"));
  if (!id) return seeOther(blogPath());
  const draft = toDraft(id, new URLSearchParams({ parent: query.get("parent") ?? "" }));
  const target = await readCommentTarget(draft, await passwordInCookie(headers, id));
  if (!target) return undefined;
  if (target.barrier) return seeOther(target.post.path);
  const site = siteAt(target.post.path);
  const error = stringsOf(site).comments.errors.parentGone;
  return formPage(site, target, draft, draft.parent && !target.parent ? { status: 200, error } : undefined);
}

async function send(
  draft: CommentDraft,
  target: CommentTarget,
  headers: Headers,
  fields: URLSearchParams,
): Promise<Reply> {
  const site = siteAt(target.post.path);
  const { comments: words, backToPost } = stringsOf(site);
  const again = (refusal: Refusal): Reply => formPage(site, target, draft, refusal);
  const fault = faultIn(draft, target, words);
  if (fault) return again(fault);

  if (fields.get(TRAP_FIELD)) return again({ status: 422, error: words.errors.filtered });

  const fate = await sendOnce(draft, target, headers, fields.get("asked") ?? "");
  const { asking, ownPage } = fate;
  if (fate.kind === "refused") return again({ ...explain(fate, draft, target, words), asking });
  if (fate.kind === "asks") return again({ status: 422, error: words.errors.questions, asking, ownPage });
  if (fate.kind === "filtered") return again({ status: 422, error: words.errors.filtered, ownPage });
  if (fate.kind === "unsure") return again({ status: 503, error: words.errors.unsure, ownPage });
  const path = target.password ? unlockedPath(draft.post) : target.post.path;
  // The query gets this reader past a CDN's older copy.
  if (fate.kind === "published") return seeOther(`${path}?comment=${fate.id}#${commentAnchor(fate.id)}`);
  const title = words[`${fate.kind}Title`];
  return noticePage(
    site,
    { status: 202, title, path: target.post.path },
    <NoticePanel title={title} action={{ title: backToPost, path }}>
      {words[fate.kind]}
    </NoticePanel>,
  );
}

/** Whatever stops a comment, its form comes back with what was typed. */
export async function postComment(request: Request): Promise<Reply> {
  const form = await readForm(request);
  if ("status" in form) return form;
  const draft = toDraft(form.post.id, form.fields);
  const named: CommentTarget = {
    post: form.post,
    parent: draft.parent ? { id: draft.parent, authorName: form.fields.get("parent_name") ?? "" } : undefined,
    requiresNameAndEmail: lastRequiredNameAndEmail(),
  };
  function again(target: CommentTarget, status: number, reason: "closed" | "unavailable"): Reply {
    const site = siteAt(target.post.path);
    return formPage(site, target, draft, { status, error: stringsOf(site).comments.errors[reason] });
  }

  let target: CommentTarget | undefined;
  try {
    target = await readCommentTarget(draft, await passwordInCookie(request.headers, draft.post));
    // Behind a barrier, WordPress is not asked for the parent.
    if (target?.barrier) target.parent = named.parent;
    return await (target ? send(draft, target, request.headers, form.fields) : again(named, 404, "closed"));
  } catch (error) {
    if (!isWordPressError(error)) throw error;
    log(`A comment on post ${draft.post} was not sent: ${error.message}. ${error.details.fix}`);
    return again(target ?? named, 503, "unavailable");
  }
}
