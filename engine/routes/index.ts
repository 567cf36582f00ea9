// The engine: every URL of the blog, on every host.

import { knownSite } from "../catalogue/site";
import { openCatalogue, untilCurrent } from "../catalogue/sync";
import { now } from "../clock";
import { settings } from "../config";
import { log, logEvent, messageOf } from "../log";
import { NOTICE_PATH } from "../offline/names";
import { loadComponents } from "../slots/components";
import { isWordPressError, unlessFailed } from "../wordpress/transport/errors";
import { asset } from "./assets";
import { postComment, replyForm } from "./comments";
import { postContactForm } from "./contact";
import { feed, latest, llms, postFile, registry, robots, sitemap } from "./files";
import { cameFrom } from "./forms/form";
import { CACHE, cacheStatus } from "./headers";
import { health, noteRefusal } from "./health";
import { gone, notFound, unavailable } from "./notices";
import { offlineNotice } from "./offline";
import { page, search } from "./pages";
import { picture } from "./picture";
import { type Plan, planFor } from "./plan";
import { preview } from "./preview";
import { follow, type Outcome } from "./redirects";
import { type Reply, redirect, reply } from "./replies";
import type { Page } from "./steps";
import { backToBlog, postPassword, unlockedPost } from "./unlock";
import { webhook } from "./webhook";

/** Gives nothing for a 404. */
type Handler = () => Promise<Reply | undefined> | Reply | undefined;

interface Route {
  GET?: Handler;
  POST?: Handler;
  /** Its URL may hold a secret or a reader's words, so even its errors are marked private. */
  isPrivate?: boolean;
}

function routeOf(plan: Plan, request: Request, url: URL, stored?: Page): Route | undefined {
  switch (plan.kind) {
    case "page":
      return { GET: () => stored && page(request, stored, url) };
    case "markdown":
    case "card":
      return { GET: () => postFile(request, plan) };
    case "sitemap":
      return { GET: () => sitemap(request, plan.part) };
    case "feed":
      return { GET: () => feed(request, plan) };
    case "registry":
    case "llms":
    case "latest":
    case "robots": {
      const file = { registry, llms, latest, robots }[plan.kind];
      return { GET: () => file(request, url) };
    }
    case "picture":
      return { GET: () => picture(request, url) };
    case "asset":
      return { GET: () => (url.pathname === NOTICE_PATH ? offlineNotice(url) : asset(plan.name)) };
    case "search":
      return { GET: () => search(url), isPrivate: true };
    case "preview":
      return { GET: () => preview(request, url, plan.id), isPrivate: true };
    case "unlocked":
      return { GET: () => unlockedPost(request, plan.id), isPrivate: true };
    case "unlock":
      return { GET: backToBlog, POST: () => postPassword(request), isPrivate: true };
    case "contact":
      return { GET: backToBlog, POST: () => postContactForm(request, url), isPrivate: true };
    case "comments":
      return { GET: () => replyForm(url, request.headers), POST: () => postComment(request), isPrivate: true };
    case "health":
      return { GET: () => health(request, url) };
    case "webhook":
      return { POST: () => webhook(request) };
    case "redirect":
    case "upload":
    case "missing":
      return undefined;
  }
}

function handlerOf({ GET, POST }: Route, method: string): Handler {
  const handler = method === "POST" ? POST : (method === "GET" || method === "HEAD") && GET;
  const allow = (): string => [GET && "GET, HEAD", POST && "POST"].filter(Boolean).join(", ");
  return handler || (() => reply(405, { allow: allow(), "cache-control": CACHE.error }));
}

/** Gives nothing for a 404. */
async function answer(plan: Plan, request: Request, url: URL): Promise<Reply | undefined> {
  const isRead = request.method === "GET" || request.method === "HEAD";
  if (!isRead && plan.kind === "redirect") return redirect(plan.location);
  const outcome: Outcome = isRead ? await follow(url, plan) : { kind: "here" };
  if (outcome.kind === "redirect") return { ...redirect(outcome.location), status: outcome.status };
  if (outcome.kind === "gone") return gone(outcome.status, CACHE.error, url.pathname);
  const route = outcome.kind === "here" ? routeOf(plan, request, url, outcome.page) : undefined;
  return route && handlerOf(route, request.method)();
}

/** These show the catalogue, or nothing. The rest can tell a reader of an outage in their own way, or need no WordPress. */
const SHOWS_CATALOGUE: Plan["kind"][] = [
  "page",
  "markdown",
  "card",
  "sitemap",
  "feed",
  "llms",
  "latest",
  "search",
  "unlocked",
];
const NEEDS_NO_SYNC: Plan["kind"][] = ["asset", "webhook", "health", "registry", "robots"];

/** Says whether the reader had to wait for WordPress. */
async function sync({ kind }: Plan): Promise<boolean | undefined> {
  if (SHOWS_CATALOGUE.includes(kind)) return untilCurrent();
  if (kind !== "asset") await openCatalogue();
  return NEEDS_NO_SYNC.includes(kind) || (kind === "picture" && !knownSite()) ? false : unlessFailed(untilCurrent());
}

async function replyOrNotice(request: Request, url: URL): Promise<Reply> {
  const plan = planFor(url);
  const isPrivate = routeOf(plan, request, url)?.isPrivate;
  const errorCache = isPrivate ? CACHE.private : CACHE.error;
  // A form's URL names no language, but the page that it was on does.
  const path = isPrivate ? cameFrom(request.headers) : url.pathname;
  await loadComponents();
  try {
    const hasWaited = await sync(plan);
    const reply = (await answer(plan, request, url)) ?? notFound(errorCache, path);
    if (hasWaited && reply.headers["cache-status"] === cacheStatus("hit"))
      reply.headers["cache-status"] = cacheStatus("sync");
    return reply;
  } catch (error) {
    // An outage has been logged once, with its fix.
    if (!isWordPressError(error)) log(`${url.pathname} failed: ${(error as Error).stack ?? messageOf(error)}`);
    if (plan.kind === "page") noteRefusal(plan.address);
    return unavailable(errorCache, path);
  }
}

/** `respond` without its last step, for a server that would only take the Response apart again. */
export async function replyTo(request: Request, url = new URL(request.url)): Promise<Reply> {
  const startedAt = now();
  const reply = await replyOrNotice(request, url);
  reply.headers["cache-status"] ??= cacheStatus("bypass");
  // The query may hold a token, or a reader's words.
  const { method } = request;
  if (settings().logsJson)
    logEvent("request", {
      method,
      path: url.pathname,
      status: reply.status,
      cache: reply.headers["cache-status"],
      ms: now() - startedAt,
    });
  return reply;
}

/** For HEAD, the host leaves the body out. */
export async function respond(request: Request, url?: URL): Promise<Response> {
  const { status, headers, body } = await replyTo(request, url);
  const length = body === undefined ? undefined : { "content-length": String(Buffer.byteLength(body)) };
  return new Response(body, { status, headers: { ...headers, ...length } });
}
