// The form that WordPress would give this reader for a comment.

import { now } from "../clock";
import { findCommentForm, findPasswordForm, type OwnForm } from "../html/forms/comment-form";
import type { CommentTarget } from "../model/discussion";
import { ownPageLink, reachable, visit, withCookies } from "./own-page";
import type { RestIndex } from "./schemas";
import { type Reader, sendAsReader } from "./send-form";
import { wordpressBase } from "./transport/endpoint";
import { WordPressError } from "./transport/errors";

/** It survives JSON, so that it can wait while the reader answers its questions. */
export interface OpenedForm extends OwnForm {
  cookie?: string;
  openedAt: number;
  /** Where the reader could comment without the blog. */
  ownPage?: string;
}

const USUAL_NAMES = { comment: "comment", author: "author", email: "email", url: "url" };

/** WordPress's files may be in a folder below its home. */
function scriptUrl({ home, url: core }: RestIndex, script: string): URL {
  const folder = home && core.startsWith(home) ? core.slice(home.length) : "";
  return new URL(`${wordpressBase({ home })}${folder}/${script}`);
}

/** A protected post shows its form, and takes a comment, only with the cookie that WordPress gives for its password. */
async function enterPassword(password: string, page: string, visitor: Reader, index: RestIndex): Promise<Reader> {
  const { html, reader } = await visit(page, visitor, index);
  const form = findPasswordForm(html);
  const url = (form && reachable(form.action, page, index)) ?? scriptUrl(index, "wp-login.php?action=postpass");
  const fields = new URLSearchParams(form?.fields);
  fields.set("post_password", password);
  const reply = await sendAsReader(url, fields, { ...reader, page });
  if (reply.headers.getSetCookie().some((each) => each.startsWith("wp-postpass_"))) return withCookies(reader, reply);
  throw new WordPressError(`WordPress answered a post's password with ${reply.status}, and no cookie`, {
    fix: `Let the zone reach ${url.pathname}?action=postpass, which comments on a protected post need.`,
  });
}

/** A page with no form that the zone can send, such as a headless theme's, counts as having WordPress's usual one. */
export async function openCommentForm(
  post: number,
  { link = "", password }: CommentTarget,
  visitor: Reader,
  index: RestIndex,
): Promise<OpenedForm> {
  const unlocked = password ? await enterPassword(password, link, visitor, index) : visitor;
  const { html, reader } = await visit(link, unlocked, index);
  const form = findCommentForm(html, post);
  const action = form && reachable(form.action, link, index)?.href;
  const usual = {
    action: scriptUrl(index, "wp-comments-post.php").href,
    fields: [],
    names: USUAL_NAMES,
    questions: [],
  };
  return {
    ...(action ? { ...form, action } : usual),
    cookie: reader.cookie,
    openedAt: now(),
    ownPage: form || /\bid=["']?respond\b/.test(html) ? ownPageLink(link, "respond") : undefined,
  };
}
