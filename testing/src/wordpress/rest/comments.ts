import { postLink, withUrls } from "../links";
import type { CommentRecord, PostRecord } from "../records";
import { byId, type Site } from "../site";
import { localDate, paragraph, utcDate } from "../text";
import { among, between, type Json, list, type Reply } from "./collection";
import { type Query, RestError } from "./query";

function isReadable(query: Query, post: PostRecord | undefined): boolean {
  if (!post) return false;
  return query.signedIn || (post.status === "publish" && [query.text("password"), ""].includes(post.password));
}

export function listComments(query: Query): Reply {
  const { site } = query;
  const type = query.text("type") || "comment";
  const status = query.text("status") || "approve";
  if (!query.signedIn && (type !== "comment" || status !== "approve")) {
    throw new RestError(401, "rest_forbidden_param", "Query parameter not permitted.");
  }
  const asked = query.ids("post");
  if (asked.map((id) => byId(site.posts, id)).some((post) => post && !isReadable(query, post))) {
    throw new RestError(401, "rest_cannot_read_post", "Not allowed to read this comment's post.");
  }
  const date = (comment: CommentRecord) => Date.parse(comment.date);
  return list(query, site.comments, {
    tests: [
      among(asked, (comment) => comment.post),
      among(query.ids("parent"), (comment) => comment.parent),
      (comment) => comment.type === type && comment.status === (status === "approve" ? "approved" : status),
      (comment) => isReadable(query, byId(site.posts, comment.post)),
      between(query, "", (comment) => comment.date),
    ],
    orderBy: { date_gmt: date, date },
    order: "desc",
    present: (comment) => presentComment(site, comment),
  });
}

export function getComment(query: Query, id: number): Reply {
  const comment = byId(query.site.comments, id);
  if (!comment) throw new RestError(404, "rest_comment_invalid_id", "No such comment.");
  const isPublic = comment.status === "approved" && isReadable(query, byId(query.site.posts, comment.post));
  if (!isPublic && !query.signedIn) throw new RestError(401, "rest_cannot_read", "Not allowed.");
  return { body: presentComment(query.site, comment) };
}

export const commentLink = (site: Site, comment: CommentRecord): string =>
  `${postLink(site, byId(site.posts, comment.post) as PostRecord)}#comment-${comment.id}`;

export function presentComment(site: Site, comment: CommentRecord): Json {
  return {
    id: comment.id,
    post: comment.post,
    parent: comment.parent,
    author: 0,
    author_name: comment.name,
    author_url: comment.url,
    date: localDate(comment.date, site.settings.timeZone),
    date_gmt: utcDate(comment.date),
    content: { rendered: paragraph(withUrls(site, comment.content)) },
    link: commentLink(site, comment),
    status: comment.status,
    type: comment.type,
    meta: [],
  };
}
