import { strings } from "@blogzone/theme/strings";
import { submitComment, toDraft } from "../../../../forms/comment";
import { fragment, readForm, seeOther } from "../../../../forms/fragment";
import { parseId } from "../../../../model/slugs";
import { BLOG_PATH, commentAnchor } from "../../../../model/urls";
import type { CommentDraft, CommentTarget } from "../../../../model/views";
import { CommentFormPanel, NoticePanel } from "../../../../ui";
import { readCommentTarget } from "../../../../wordpress/send-comment";

function formPage(target: CommentTarget, draft: CommentDraft, status = 200, error?: string): Promise<Response> {
  const { post, replyingTo, requiresNameAndEmail } = target;
  const retryAfter = status === 429 || status === 503 ? 60 : undefined;
  return fragment(
    { status, title: `${strings.comments.formTitle} - ${post.title}`, path: post.path, retryAfter },
    <CommentFormPanel {...{ post, draft, replyingTo, error, requiresNameAndEmail }} />,
  );
}

/** The form for a reply. */
export async function GET(request: Request): Promise<Response> {
  const fields = new URL(request.url).searchParams;
  const post = parseId(fields.get("post"));
  if (!post) return seeOther(BLOG_PATH);
  const draft = toDraft(post, new URLSearchParams({ parent: fields.get("parent") ?? "" }));
  const target = await readCommentTarget(post, draft.parent);
  if (!target) return new Response(null, { status: 404 });
  return target.open ? formPage(target, draft) : seeOther(target.post.path);
}

export async function POST(request: Request): Promise<Response> {
  const form = await readForm(request);
  if (form instanceof Response) return form;
  const draft = toDraft(form.post, form.fields);
  const { target, outcome } = await submitComment(draft, request.headers);
  const { path } = target.post;
  if (outcome.kind === "refused") return formPage(target, draft, outcome.status, outcome.reason);
  // The query gets this reader past a CDN's older copy.
  if (outcome.kind === "approved") return seeOther(`${path}?comment=${outcome.id}#${commentAnchor(outcome.id)}`);
  const title = strings.comments.heldTitle;
  return fragment(
    { status: 202, title, path },
    <NoticePanel title={title} action={{ title: strings.backToPost, path }}>
      {strings.comments.held}
    </NoticePanel>,
  );
}
