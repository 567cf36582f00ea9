import { type Asking, type CommentDraft, type CommentTarget, TRAP_FIELD } from "../model/discussion";
import { LIMITS } from "../model/limits";
import { commentsPath } from "../model/urls";
import { CommentQuestions } from "./comment-questions";
import { FormError } from "./form-error";
import { PostFields } from "./post-fields";
import { useStrings } from "./site-context";
import { Title } from "./title";

interface CommentFormProps extends Pick<CommentTarget, "post" | "parent" | "requiresNameAndEmail"> {
  draft: CommentDraft;
  error?: string;
  asking?: Asking;
  /** The post on WordPress, where a check that the comment failed may pass. */
  ownPage?: string;
}

export function CommentForm(props: CommentFormProps) {
  const { post, parent, draft, error, asking, ownPage, requiresNameAndEmail: required } = props;
  const text = useStrings().comments;
  return (
    <form className="comment-form" method="post" action={commentsPath()}>
      <FormError error={error} />
      {asking && <CommentQuestions {...{ asking, draft }} />}
      {ownPage && (
        <p className="own-page">
          {text.ownPageNote}{" "}
          <a href={parent ? ownPage.replace("#", `&replytocom=${parent.id}#`) : ownPage} target="_blank" rel="noopener">
            {text.ownPage}
          </a>
        </p>
      )}
      <PostFields id={draft.post} post={post} />
      <input type="hidden" name="parent" value={parent?.id ?? 0} />
      {parent && <input type="hidden" name="parent_name" value={parent.authorName} />}
      <label className="field">
        {text.comment}
        <textarea name="comment" rows={5} maxLength={LIMITS.commentLength} defaultValue={draft.comment} required />
      </label>
      <label className="field">
        {required ? text.name : text.optional(text.name)}
        <input name="name" autoComplete="name" defaultValue={draft.name} required={required} />
      </label>
      <label className="field">
        {required ? text.email : text.optional(text.email)}
        <input
          name="email"
          type="email"
          dir="ltr"
          autoComplete="email"
          defaultValue={draft.email}
          required={required}
        />
      </label>
      <label className="field">
        {text.optional(text.website)}
        {/* Not type="url", which refuses an address typed without its scheme. */}
        <input name="url" inputMode="url" dir="ltr" autoComplete="url" defaultValue={draft.url} />
      </label>
      <input name={TRAP_FIELD} autoComplete="off" hidden />
      <footer>
        <button className="button" type="submit">
          {text.submit}
        </button>
        {text.privacy}
      </footer>
    </form>
  );
}

/** The form on a page of its own: for a reply, or to try again after an error. */
export function CommentFormPanel(form: CommentFormProps) {
  const { comments: text, backToPost } = useStrings();
  const { post, parent } = form;
  return (
    <div className="form-page">
      <p className="eyebrow">
        <a href={post.path}>{post.title ? <Title of={post} /> : backToPost}</a>
      </p>
      <h1>{parent ? text.replyTo(parent.authorName || text.anonymous) : text.formTitle}</h1>
      <CommentForm {...form} />
    </div>
  );
}
