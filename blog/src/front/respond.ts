// Turns what Next rendered into what the reader gets: the status, the headers and a page for every error.
import { createHash } from "node:crypto";
import { settings } from "../settings";
import { CACHE, securityHeaders } from "./headers";
import { withoutHydration, withoutNeedlessHydration } from "./hydration";
import { FRAGMENT_HEADER, fillFrame, NOTICE_PATH, type Notice, STATUS_META } from "./notices";
import type { Plan, Render } from "./plan";

const RETRY_AFTER_SECONDS = 30;
const NOTICE_TIME_LIMIT_MS = 3000;
const HTML = "text/html; charset=utf-8";
const PLAIN_NOTICES: Record<Notice, string> = {
  "not-found": "Page not found",
  unavailable: "Back in a moment",
  frame: "",
};
const KEPT_HEADERS = ["content-type", "link", "set-cookie", "retry-after", "allow", "x-nextjs-cache", "x-robots-tag"];

export type HeaderMap = Record<string, string | number | string[] | undefined>;

export interface Reply {
  status: number;
  headers: HeaderMap;
  body: Buffer;
}

export interface Asker {
  method: string;
  /** Fetches a page from this zone. */
  fetchOwn(path: string, signal: AbortSignal): Promise<Response>;
}

const reply = (status: number, headers: HeaderMap, body = ""): Reply => ({
  status,
  headers: { ...securityHeaders(), ...headers },
  body: Buffer.from(body),
});

const redirect = (location: string): Reply => reply(308, { location, "cache-control": CACHE.redirect });

async function noticePage(notice: Notice, asker: Asker): Promise<string> {
  const html = await asker
    .fetchOwn(`${NOTICE_PATH}/${notice}`, AbortSignal.timeout(NOTICE_TIME_LIMIT_MS))
    .then((response) => (response.ok ? response.text() : undefined))
    .catch(() => undefined);
  const words = PLAIN_NOTICES[notice];
  // Shown at another URL, the page must not hydrate.
  return html
    ? withoutHydration(html)
    : `<!DOCTYPE html><html lang="en"><title>${words}</title><h1>${words}</h1></html>`;
}

async function errorPage(status: 404 | 503, asker: Asker, cache = CACHE.error): Promise<Reply> {
  const retry = status === 503 && { "retry-after": RETRY_AFTER_SECONDS };
  const headers = { "content-type": HTML, "cache-control": cache, "x-robots-tag": "noindex", ...retry };
  return reply(status, headers, await noticePage(status === 404 ? "not-found" : "unavailable", asker));
}

function metaContent(body: Buffer, name: string): string | undefined {
  const opening = `<meta name="${name}" content="`;
  const start = body.indexOf(opening);
  return start < 0
    ? undefined
    : body.toString("latin1", start + opening.length, body.indexOf('"', start + opening.length));
}

function publicReply({ type }: Render, { status, headers, body }: Reply): Reply {
  headers.etag = `"${createHash("sha1").update(body).digest("base64url")}"`;
  headers["cache-control"] = type === "file" ? CACHE.file : CACHE.page();
  // The page's own meta tag decides, so the two cannot disagree.
  if (type === "page") headers["x-robots-tag"] = metaContent(body, "robots")?.split(", ", 2).join(", ");
  else if (type === "data" || settings().noindex) headers["x-robots-tag"] = "noindex";
  return { status, headers, body };
}

export function unlessUnchanged(reply: Reply, ifNoneMatch: string | null | undefined): Reply {
  const { etag } = reply.headers;
  return etag && ifNoneMatch?.includes(String(etag)) ? { ...reply, status: 304, body: Buffer.alloc(0) } : reply;
}

async function privateReply(
  plan: Render,
  { status, headers, body }: Reply,
  isFragment: boolean,
  asker: Asker,
): Promise<Reply> {
  headers["cache-control"] = CACHE.private;
  headers["x-robots-tag"] = "noindex";
  // A preview's URL holds its token.
  if (plan.inner.startsWith("/inner/preview/")) headers["referrer-policy"] = "no-referrer";
  if (isFragment)
    return { status, headers, body: Buffer.from(fillFrame(await noticePage("frame", asker), body.toString())) };
  return { status: Number(metaContent(body, STATUS_META)) || status, headers, body };
}

/** The reply to a request that Next need not see; undefined if it must. */
export function respondAtOnce(plan: Plan, asker: Asker): Promise<Reply> | Reply | undefined {
  if (plan.kind === "missing") return errorPage(404, asker);
  if (plan.kind === "redirect") return redirect(plan.location);
  if (plan.kind === "pass" || plan.takesForms || asker.method === "GET" || asker.method === "HEAD") return undefined;
  return reply(405, { allow: "GET, HEAD", "cache-control": CACHE.error });
}

export function respond(plan: Render, rendered: Reply, asker: Asker): Promise<Reply> | Reply {
  const { status } = rendered;
  // Next repeats Location on a redirect that it has just rendered.
  const location = String([rendered.headers.location].flat()[0] ?? "").split(", ")[0];
  if (status === 308 && location) return redirect(location + plan.query);
  if (plan.rightPath) return redirect(plan.rightPath + plan.query);

  const isFragment = FRAGMENT_HEADER in rendered.headers;
  if (!isFragment && (status === 404 || status >= 500)) {
    return errorPage(status === 404 ? 404 : 503, asker, plan.type === "private" ? CACHE.private : CACHE.error);
  }
  const headers: HeaderMap = { ...securityHeaders(), location: location || undefined };
  for (const name of KEPT_HEADERS) headers[name] = rendered.headers[name];
  const contentType = String(headers["content-type"]);
  const body = contentType.startsWith("text/html")
    ? Buffer.from(withoutNeedlessHydration(rendered.body.toString()))
    : rendered.body;
  const isForEveryone = body.length > 0 && !contentType.startsWith("text/x-component");
  const isPublic = plan.type !== "private" && status === 200 && isForEveryone;
  return isPublic
    ? publicReply(plan, { status, headers, body })
    : privateReply(plan, { status, headers, body }, isFragment, asker);
}
