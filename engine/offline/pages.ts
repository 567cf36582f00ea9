// Which pages are kept for offline reading, and what a reader gets when the network fails.
import pLimit from "p-limit";
import { checkedVersion, forget, keepFiles, keepPage, keptAt, keptPaths, noteChecked, pageAt, readAt } from "./copies";
import { filesNamedIn, mayBeKept } from "./files";
import { MAY_BE_KEPT, NOTICE_PATH } from "./names";

const MOST_POSTS = 30;
const CHECK_EVERY_MS = 24 * 60 * 60 * 1000;
/** At a root, these ask for something other than its front page. */
const OTHER_PAGE = /[?&](s|p|page_id|cat|tag|author|name|pagename|category_name|paged|feed)=/;

const keptPosts = async (): Promise<string[]> => (await keptPaths()).filter((path) => path !== NOTICE_PATH);

/** An outage says nothing about a post, nor does a search or a form's reply at its address. */
const saysNothing = (url: URL, reply: Response): boolean =>
  reply.status >= 500 || [408, 429].includes(reply.status) || (reply.ok && url.search !== "" && !mayBeKept(reply));

const languageOf = (html: string): string | undefined => /<html[^>]* lang="([^"]*)"/.exec(html)?.[1];

/** A copy that is half written would pass for the oldest. Nothing waits for the network in its turn. */
const inTurn = pLimit(1);
/** For each path, the reply that counts: an earlier one may still be arriving. */
const lastReplies = new Map<string, { reply: Response; openedAt?: number }>();

/**
 * Makes the copy agree with what the network has answered: whatever is not the public post removes it. `at` is when
 * the reader opened it, if they did, and the notice then takes its language.
 */
async function follow(url: URL, reply: Response, at?: number): Promise<void> {
  if (saysNothing(url, reply)) return;
  const { pathname } = url;
  const openedAt = at ?? lastReplies.get(pathname)?.openedAt;
  lastReplies.set(pathname, { reply, openedAt });
  const isPage = mayBeKept(reply) && reply.headers.get("content-type")?.startsWith("text/html");
  const html = isPage ? await reply.text() : "";
  const isPost = html.includes(`<script ${MAY_BE_KEPT}`);
  await inTurn(async () => {
    if (lastReplies.get(pathname)?.reply !== reply) return;
    lastReplies.delete(pathname);
    await (isPost ? keepPost(pathname, html, reply.headers, openedAt) : forget(pathname));
  });
  if (isPost) await keepFiles(pathname, filesNamedIn(html));
  if (!html || !at) return;
  const notice = (await (await pageAt(NOTICE_PATH))?.text()) ?? "";
  if (languageOf(notice) !== languageOf(html)) await keepNotice(pathname);
}

async function keepPost(post: string, html: string, headers: Headers, openedAt?: number): Promise<void> {
  await keepPage(post, html, headers, openedAt ?? (await readAt(post)));
  const posts = await Promise.all((await keptPosts()).map(async (path) => ({ path, at: await readAt(path) })));
  for (const { path } of posts.sort((one, other) => other.at - one.at).slice(MOST_POSTS)) await forget(path);
}

/** Returns whether the network's answer told anything. */
async function check(path: string, at?: number): Promise<boolean> {
  const [url, reply] = [new URL(path, location.origin), await fetch(path, { cache: "no-cache", redirect: "manual" })];
  await follow(url, reply, at);
  return !saysNothing(url, reply);
}

let lastVisit: Promise<unknown> = Promise.resolve();

export function noteVisit(url: URL, reply: Response): Promise<unknown> {
  lastVisit = follow(url, reply, Date.now());
  return lastVisit;
}

/** A page that was opened before there was a worker is not kept yet. */
export async function noteFiles({ pathname }: URL, files: string[]): Promise<void> {
  await lastVisit.catch(() => {});
  if (!(await pageAt(pathname))) await check(pathname, Date.now());
  await keepFiles(pathname, files);
}

export async function keepNotice(at?: string): Promise<void> {
  const reply = await fetch(at ? `${NOTICE_PATH}?at=${encodeURIComponent(at)}` : NOTICE_PATH);
  if (!reply.ok) return;
  const html = await reply.text();
  await keepPage(NOTICE_PATH, html, reply.headers, Date.now());
  await keepFiles(NOTICE_PATH, filesNamedIn(html));
}

const isDue = async (path: string): Promise<boolean> => Date.now() - (await keptAt(path)) >= CHECK_EVERY_MS;

async function versionOf(sitemap: string): Promise<string | undefined> {
  const reply = await fetch(sitemap, { method: "HEAD", cache: "no-store" }).catch(() => undefined);
  return (reply?.ok && reply.headers.get("etag")) || undefined;
}

/**
 * So that a withdrawn post also leaves the devices of those who never open it again. One request tells whether the
 * sitemap has changed, and then every copy is checked. Each also has its own day, for what the sitemap does not list.
 * A round that is cut short goes on at the next page.
 */
export async function checkKept(sitemap: string): Promise<void> {
  const paths = await keptPosts();
  const version = paths.length > 0 ? await versionOf(sitemap) : undefined;
  const hasChanged = version !== undefined && version !== (await checkedVersion());
  let isWhole = true;
  for (const path of paths) if (hasChanged || (await isDue(path))) isWhole = (await check(path)) && isWhole;
  if (hasChanged && isWhole) await noteChecked(version);
  if (await isDue(NOTICE_PATH)) await keepNotice();
}

export async function notice(): Promise<Response> {
  const page = await pageAt(NOTICE_PATH);
  return page ? new Response(page.body, { status: 503, headers: page.headers }) : Response.error();
}

export async function offlinePage({ pathname, search }: URL): Promise<Response> {
  return (!OTHER_PAGE.test(search) && (await pageAt(pathname.replace(/\/+$/, "")))) || notice();
}
