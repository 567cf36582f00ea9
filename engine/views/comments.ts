import { decode } from "html-entities";
import { renderComment } from "../html/comment";
import { toText } from "../html/text";
import type { Barrier, Comment, Discussion } from "../model/discussion";
import { LIMITS } from "../model/limits";
import { toMoment } from "../wordpress/dates";
import type { Relinker } from "../wordpress/relink";
import type { RestComment, RestIndex, RestPost } from "../wordpress/schemas";
import type { SiteFacts } from "../wordpress/site-facts";

/** WordPress's deepest setting, for when the plugin does not tell the site's. */
const DEEPEST_THREAD = 10;

export function linksInComments(comments: RestComment[] = []): string[] {
  return comments.flatMap(({ author_url, content }) => [
    author_url,
    ...[...content.rendered.matchAll(/href=["']([^"']+)/g)].map(([, href]) => decode(href)),
  ]);
}

function toComment(comment: RestComment, facts: SiteFacts, relinker: Relinker): Comment {
  return {
    id: comment.id,
    authorName: toText(comment.author_name),
    authorUrl: /^https?:\/\/\S+$/i.test(comment.author_url) ? relinker.relink(comment.author_url) : undefined,
    published: toMoment(comment.date, comment.date_gmt, facts.calendar) ?? { utc: "", label: "" },
    html: renderComment(comment.content.rendered, relinker.relink),
    isPing: comment.type === "pingback" || comment.type === "trackback",
    replies: [],
  };
}

/** As in WordPress, a reply past the deepest level follows its parent there, and only whole threads go newest first. */
function toThreads(comments: RestComment[], facts: SiteFacts, relinker: Relinker): Comment[] {
  const { threadDepth = DEEPEST_THREAD, newestFirst } = facts.index.blogzone?.discussion ?? {};
  const threads: Comment[] = [];
  const places = new Map<number, { comment: Comment; repliesGoTo: Comment[]; depth: number }>();
  // A parent has a lower id than its replies, whatever dates an import gave them.
  for (const raw of comments.toSorted((a, b) => a.id - b.id)) {
    const above = places.get(raw.parent);
    const [siblings, depth] = [above?.repliesGoTo ?? threads, (above?.depth ?? 0) + 1];
    const comment: Comment = {
      ...toComment(raw, facts, relinker),
      ...(above && { parent: { id: raw.parent, authorName: above.comment.authorName } }),
      ...(depth >= threadDepth && { endsThread: true }),
    };
    siblings.push(comment);
    places.set(raw.id, { comment, repliesGoTo: comment.endsThread ? siblings : comment.replies, depth });
  }
  for (const list of new Set([threads, ...[...places.values()].map((place) => place.repliesGoTo)])) {
    list.sort((a, b) => a.published.utc.localeCompare(b.published.utc));
  }
  return newestFirst ? threads.reverse() : threads;
}

export const isPublic = ({ status, type }: RestComment): boolean => /^(approved|)$/.test(status) && type !== "note";

/** Only the plugin tells that comments have closed with age, or that the entry's own page has no form. */
export function barrierOf(post: RestPost, index: RestIndex): Barrier | undefined {
  if (!(post.blogzone_comments_open ?? post.comment_status === "open")) return "closed";
  if (index.blogzone?.commentsNeedLogin) return "needsLogin";
  return post.blogzone_page?.hasCommentForm === false ? "closed" : undefined;
}

export const requiresNameAndEmail = (index: RestIndex | undefined): boolean =>
  index?.blogzone?.commentsNeedNameAndEmail ?? true;

export function toDiscussion(
  post: RestPost,
  comments: RestComment[] | undefined,
  facts: SiteFacts,
  relinker: Relinker,
): Discussion {
  const approved = (comments ?? []).filter(isPublic);
  const shown = approved.slice(0, LIMITS.commentsShown);
  const barrier = barrierOf(post, facts.index);
  return {
    comments: toThreads(shown, facts, relinker),
    count: shown.length,
    truncated: approved.length > shown.length,
    unavailable: !comments,
    acceptsComments: !barrier,
    needsLogin: barrier === "needsLogin",
    requiresNameAndEmail: requiresNameAndEmail(facts.index),
  };
}
