// A form's reply, as a fragment that the front puts in the site's frame.
import { strings } from "@blogzone/theme/strings";
import type { ReactNode } from "react";
import { FRAGMENT_HEADER, FRAGMENT_SPLIT } from "../front/notices";
import { readLimited } from "../guards/read-limited";
import { isSameOrigin } from "../guards/reader";
import { LIMITS } from "../model/limits";
import { parseId } from "../model/slugs";
import { BLOG_PATH } from "../model/urls";
import { onMainDomain, settings } from "../settings";
import { NoticePanel } from "../ui";

interface Page {
  status: number;
  title: string;
  /** The post that the page is about. */
  path: string;
  retryAfter?: number;
}

export async function fragment({ status, title, path, retryAfter }: Page, content: ReactNode): Promise<Response> {
  // Next refuses a static import of it in server code.
  const { renderToStaticMarkup } = await import("react-dom/server");
  const head = [<title key="title">{title}</title>, <link key="canonical" rel="canonical" href={onMainDomain(path)} />];
  return new Response(renderToStaticMarkup(head) + FRAGMENT_SPLIT + renderToStaticMarkup(content), {
    status,
    headers: {
      "content-type": "text/html; charset=utf-8",
      [FRAGMENT_HEADER]: "1",
      ...(retryAfter && { "retry-after": String(retryAfter) }),
    },
  });
}

export const seeOther = (location: string, headers: Record<string, string> = {}): Response =>
  new Response(null, { status: 303, headers: { location, ...headers } });

function refuse(status: number, reason: string): Promise<Response> {
  const title = strings.form.refusedTitle;
  return fragment(
    { status, title, path: BLOG_PATH },
    <NoticePanel title={title} action={{ title: strings.backToBlog, path: BLOG_PATH }}>
      {reason}
    </NoticePanel>,
  );
}

/** The fields of a form about one post, or the reply that refuses it. */
export async function readForm(request: Request): Promise<{ post: number; fields: URLSearchParams } | Response> {
  if (!isSameOrigin(request.headers, settings().siteUrl)) return refuse(403, strings.form.otherOrigin);
  const body = await readLimited(request, LIMITS.formBytes);
  if (body === undefined) return refuse(413, strings.form.tooLarge);
  const fields = new URLSearchParams(body);
  const post = parseId(fields.get("post"));
  return post ? { post, fields } : refuse(400, strings.form.malformed);
}
