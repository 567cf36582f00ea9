import type { Strings } from "../i18n";
import type { Comment, Discussion } from "../model/discussion";
import { commentAnchor, replyPath } from "../model/urls";
import type { PostLink } from "../model/views";
import { Avatar } from "./avatar";
import { CommentForm } from "./comment-form";
import { useStrings } from "./site-context";

export function Comments({ post, discussion }: { post: PostLink; discussion: Discussion }) {
  const text = useStrings().comments;
  const { comments, acceptsComments, needsLogin, unavailable } = discussion;
  if (comments.length === 0 && !acceptsComments && !needsLogin && !unavailable) return null;
  const note = noteOn(discussion, text);
  return (
    <section className="discussion" id="comments">
      <h2>{text.title(discussion.count)}</h2>
      {note && <p>{note}</p>}
      <Thread comments={comments} postId={post.id} canReply={acceptsComments} />
      {acceptsComments ? (
        <section id="respond">
          <h2>{text.formTitle}</h2>
          <CommentForm
            post={post}
            draft={{ post: post.id, parent: 0, name: "", email: "", url: "", comment: "" }}
            requiresNameAndEmail={discussion.requiresNameAndEmail}
          />
        </section>
      ) : (
        !unavailable && <p>{needsLogin ? text.needsLogin : text.closed}</p>
      )}
    </section>
  );
}

function noteOn(
  { unavailable, truncated, comments, acceptsComments }: Discussion,
  text: Strings["comments"],
): string | undefined {
  if (unavailable) return text.unavailable;
  if (truncated) return text.truncated;
  return comments.length === 0 && acceptsComments ? text.none : undefined;
}

function Thread({ comments, postId, canReply }: { comments: Comment[]; postId: number; canReply: boolean }) {
  if (comments.length === 0) return null;
  return (
    <ol>
      {comments.map((comment) => (
        <li key={comment.id}>
          <CommentCard comment={comment} replyHref={canReply ? replyPath(postId, comment.id) : undefined} />
          <Thread comments={comment.replies} postId={postId} canReply={canReply} />
        </li>
      ))}
    </ol>
  );
}

function CommentCard({ comment, replyHref }: { comment: Comment; replyHref?: string }) {
  const text = useStrings().comments;
  const name = comment.authorName || text.anonymous;
  const anchor = commentAnchor(comment.id);
  return (
    <article className="comment" id={anchor}>
      <header>
        <Avatar name={name} />
        <p>
          {comment.isPing && text.ping}
          <b dir="auto">
            {comment.authorUrl ? (
              <a href={comment.authorUrl} rel="nofollow ugc">
                {name}
              </a>
            ) : (
              name
            )}
          </b>
          <a href={`#${anchor}`}>
            <time dateTime={comment.published.utc}>{comment.published.label}</time>
          </a>
          {comment.parent && (
            <a className="answers" href={`#${commentAnchor(comment.parent.id)}`}>
              {text.inReplyTo(comment.parent.authorName || text.anonymous)}
            </a>
          )}
        </p>
      </header>
      {/* biome-ignore lint/security/noDangerouslySetInnerHtml: sanitised by html/ */}
      <div dir="auto" dangerouslySetInnerHTML={{ __html: comment.html }} />
      {replyHref && !comment.isPing && !comment.endsThread && (
        <a href={replyHref} rel="nofollow" aria-label={text.replyTo(name)}>
          {text.reply}
        </a>
      )}
    </article>
  );
}
