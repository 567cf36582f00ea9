// The zone's routing: from a public URL to what Next is asked for. What WordPress could not have made stops here.
import { type Address, type Shortlink, toParams } from "../model/address";
import { LIMITS } from "../model/limits";
import { isFeed, splitPage, withoutHtmlSuffix } from "../model/permalinks";
import { decodeSegment, isSlug, parseId, parsePageNumber } from "../model/slugs";
import { BLOG_PATH, blogPath, FEED_PATH, pagedPath, SITEMAP_PATH, searchPath } from "../model/urls";
import { NOTICE_PATH } from "./notices";

export interface Render {
  kind: "render";
  /** The path and query to ask Next for. */
  inner: string;
  /** Who may keep the reply: anyone, or only the reader it was made for. */
  type: "page" | "file" | "data" | "private";
  /** What any redirect carries on: empty, or starting with `?`. */
  query: string;
  /** The URL was spelt another way. The reply is then a redirect here, unless the page has moved further. */
  rightPath?: string;
  takesForms?: boolean;
}

export type Plan = Render | { kind: "pass" } | { kind: "missing" } | { kind: "redirect"; location: string };

const MISSING: Plan = { kind: "missing" };
const SHORTLINKS: Record<string, Shortlink["kind"]> = { p: "post", page_id: "post", cat: "category", author: "author" };
const SLUG_PARAMETERS: Record<string, string[]> = { name: [], pagename: [], tag: ["tag"], category_name: ["category"] };
const OTHER_SITEMAPS = ["sitemap_index.xml", "wp-sitemap.xml"];

const redirect = (location: string): Plan => ({ kind: "redirect", location });
const render = (type: Render["type"], inner: string, query: string): Render => ({ kind: "render", type, inner, query });
const innerPath = (route: string, address: Address): string => [route, ...toParams(address)].join("/");
const lowerAscii = (text: string): string => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());

function without(query: string, ...names: string[]): string {
  const pairs = query.slice(1).split("&");
  const kept = pairs.filter((pair) => pair && !names.includes(pair.split("=")[0] ?? ""));
  return kept.length ? `?${kept.join("&")}` : "";
}

/** The routes of our own, which all have a dot or a second segment. */
function ownRoute(slugs: string[], query: string): Plan | undefined {
  const path = slugs.join("/");
  if (/^(sitemap(-[1-9]\d{0,2})?\.xml|feed\.xml|llms\.txt)$/.test(path))
    return render("file", `/inner/file/${path}`, query);
  if (path === "social.card.png") return render("file", "/inner/card", query);
  if (path === "api/posts") return render("data", "/inner/file/posts.json", query);
  if (path === "api/health" || path === "api/revalidate") return { kind: "pass" };
  if (path === "api/comments" || path === "api/unlock")
    return { ...render("private", blogPath(...slugs) + query, query), takesForms: true };
  if (/^(preview|unlocked)\/[1-9]\d{0,14}$/.test(path)) return render("private", `/inner/${path}${query}`, query);
  const [, stem = "", extension] = /^(.+)\.(md|png)$/.exec(path) ?? [];
  const post = stem.split("/");
  if (!extension || !post.every(isSlug)) return undefined;
  return render("file", innerPath(extension === "md" ? "/inner/markdown" : "/inner/card", post), query);
}

/** The queries that WordPress answers at its home page. */
function byQuery(page: number, spelledRight: boolean, query: string): Plan | undefined {
  const parameters = new URLSearchParams(query);
  const paged = parameters.has("paged") ? parsePageNumber(parameters.get("paged")) : page;
  if (!paged) return MISSING;
  const words = parameters.get("s");
  if (words?.trim()) {
    if (page > 1) return redirect(searchPath(words, page));
    return spelledRight ? render("private", `/inner/search${query}`, query) : redirect(BLOG_PATH + query);
  }
  for (const [name, kind] of Object.entries(SHORTLINKS)) {
    if (!parameters.has(name)) continue;
    const id = parseId(parameters.get(name));
    return id ? render("page", innerPath(BLOG_PATH, { kind, id }), without(query, name)) : MISSING;
  }
  for (const [name, prefix] of Object.entries(SLUG_PARAMETERS)) {
    const value = parameters.get(name);
    if (value) return bySlugs([...prefix, ...lowerAscii(value).split("/")], false, without(query, name));
  }
  if (parameters.has("feed")) return redirect(FEED_PATH + without(query, "feed"));
  return parameters.has("paged") ? redirect(pagedPath(BLOG_PATH, paged) + without(query, "paged")) : undefined;
}

function bySlugs(typed: string[], spelledRight: boolean, query: string): Plan {
  const slugs = typed.map((slug, at) => (at === typed.length - 1 ? withoutHtmlSuffix(slug) : slug));
  const absurdPage = slugs.at(-2) === "page" && /^\d+$/.test(slugs.at(-1) ?? "") && !parsePageNumber(slugs.at(-1));
  if (absurdPage || slugs.length > LIMITS.pathDepth || !slugs.every(isSlug)) return MISSING;
  if (isFeed(slugs)) return redirect(FEED_PATH + query);
  const { rest, page } = splitPage(slugs);
  const address = page === 1 ? rest : slugs;
  const right = spelledRight && address.join("/") === typed.join("/");
  return {
    ...render("page", innerPath(BLOG_PATH, address), query),
    rightPath: right ? undefined : blogPath(...address),
  };
}

/** `target` is a request's path and query, as sent. */
export function planFor(target: string): Plan {
  const split = target.indexOf("?");
  const path = split < 0 ? target : target.slice(0, split);
  // A Location header takes ASCII alone.
  const query = split < 0 ? "" : new URL(`http://zone/${target.slice(split)}`).search;
  if (path.startsWith("/_next/") || path.startsWith("/__nextjs") || path.startsWith(`${NOTICE_PATH}/`))
    return { kind: "pass" };
  if (path === "/") return redirect(BLOG_PATH + query);
  if (path === "/robots.txt") return render("file", "/inner/file/robots.txt", query);

  const typed = path.split("/").slice(1).map(decodeSegment);
  if (typed.some((segment) => segment === undefined || segment.includes("/"))) return MISSING;
  const [first, ...slugs] = (typed as string[]).filter(Boolean).map(lowerAscii);
  if (`/${first}` !== BLOG_PATH) return MISSING;
  const spelledRight = typed.join("/") === [first, ...slugs].join("/");

  if (OTHER_SITEMAPS.includes(slugs.join("/"))) return redirect(SITEMAP_PATH + query);
  const own = ownRoute(slugs, query);
  if (own) return spelledRight ? own : redirect(blogPath(...slugs) + query);
  const { rest, page } = splitPage(slugs);
  return (query && !rest.length && byQuery(page, spelledRight, query)) || bySlugs(slugs, spelledRight, query);
}
