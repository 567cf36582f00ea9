// What the forms share.

import { settings, stringsOf } from "../../config";
import { readLimited } from "../../guards/read-limited";
import { isSameOrigin } from "../../guards/reader";
import { LIMITS } from "../../model/limits";
import { parseId } from "../../model/slugs";
import { blogPath, isOnBlog, shortlinkPath } from "../../model/urls";
import type { PostLink } from "../../model/views";
import { NoticePanel } from "../../ui";
import { noticePage, siteAt } from "../notices";
import { type HeaderValues, PRIVATE, type Reply, reply } from "../replies";

export const seeOther = (location: string, headers: HeaderValues = {}): Reply =>
  reply(303, { location, ...PRIVATE, ...headers });

export const retryHeader = (status: number, seconds = 60): HeaderValues =>
  status === 429 || status === 503 ? { "retry-after": String(seconds) } : {};

/** Nothing, unless the address is of this blog. */
function pathInBlog(address: string | null): string | undefined {
  const { siteUrl } = settings();
  const url = address ? URL.parse(address, siteUrl) : null;
  return url?.origin === siteUrl && isOnBlog(url.pathname) ? url.pathname : undefined;
}

/** The page that the reader was on, which tells their language where nothing else does. */
export const cameFrom = (headers: Headers): string => pathInBlog(headers.get("referer")) ?? blogPath();

const REFUSALS = { otherOrigin: 403, tooLarge: 413, malformed: 400 };

/** `path` is of the page that the form was on. */
export function refuse(reason: keyof typeof REFUSALS, path: string): Reply {
  const site = siteAt(path);
  const { form } = stringsOf(site);
  const title = form.refusedTitle;
  return noticePage(
    site,
    { status: REFUSALS[reason], title, path: site.root },
    <NoticePanel title={title}>{form[reason]}</NoticePanel>,
  );
}

/**
 * The fields of a form about one post, or the reply that refuses it. `post` is as the form names it, so that the form
 * can come back while WordPress cannot be asked.
 */
export async function readForm(request: Request): Promise<{ post: PostLink; fields: URLSearchParams } | Reply> {
  const { headers } = request;
  if (!isSameOrigin(headers, settings().siteUrl)) return refuse("otherOrigin", cameFrom(headers));
  const body = await readLimited(request, LIMITS.formBytes);
  if (body === undefined) return refuse("tooLarge", cameFrom(headers));
  const fields = new URLSearchParams(body);
  const id = parseId(fields.get("post"));
  if (!id) return refuse("malformed", cameFrom(headers));
  const path = pathInBlog(fields.get("post_path")) ?? shortlinkPath(id);
  return { post: { id, title: fields.get("post_title") ?? "", path }, fields };
}
