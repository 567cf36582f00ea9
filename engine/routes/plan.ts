// From a public URL to what answers it. What WordPress could not have made stops here.
import { IMAGE_PATH } from "../html/image-source";
import { perInstance } from "../instance";
import type { Address } from "../model/address";
import { LIMITS } from "../model/limits";
import { after, beforeFeed, splitPage, withoutHtmlSuffix } from "../model/permalinks";
import { decodeSegment, isSlug, parseId, parsePageNumber } from "../model/slugs";
import { ASSETS_PATH, blogPath, mainFeedPath, pagedPath, searchPath, sitemapPath } from "../model/urls";
import { addressIn, addressParameters, isOtherSitemap } from "./wordpress-urls";

export interface PagePlan {
  kind: "page";
  address: Address;
  /** The names in the query that spelt the address. */
  spent?: string[];
  /** The URL was spelt another way. The reply is then a redirect here, unless the page has moved further. */
  rightPath?: string;
}

/** A file made from a post. The card with no slugs is the site's. */
export interface PostFilePlan {
  kind: "markdown" | "card";
  slugs: string[];
}

export type Plan =
  | PagePlan
  | PostFilePlan
  | { kind: "preview" | "unlocked"; id: number }
  | { kind: "feed"; slugs: string[] }
  | { kind: "upload"; path: string }
  | { kind: "sitemap"; part: number }
  | { kind: "asset"; name: string }
  | { kind: "redirect"; location: string }
  | { kind: (typeof FIXED)[keyof typeof FIXED] | "search" | "picture" | "robots" | "missing" };

const FIXED = {
  "llms.txt": "llms",
  "api/posts": "latest",
  "api/registry": "registry",
  "api/health": "health",
  "api/revalidate": "webhook",
  "api/comments": "comments",
  "api/contact": "contact",
  "api/unlock": "unlock",
} as const;

const baseSegments = perInstance(() => blogPath().split("/").slice(1));
const MISSING: Plan = { kind: "missing" };
const UPLOADS = ["wp-content", "uploads"];

const redirect = (location: string): Plan => ({ kind: "redirect", location });
const lowerAscii = (text: string): string => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());

function without(query: string, ...names: string[]): string {
  const pairs = query.slice(1).split("&");
  const kept = pairs.filter((pair) => pair && !names.includes(pair.split("=")[0] ?? ""));
  return kept.length ? `?${kept.join("&")}` : "";
}

/** The routes of our own, which all have a dot or a second segment. */
function ownRoute(slugs: string[]): Plan | undefined {
  const path = slugs.join("/");
  if (Object.hasOwn(FIXED, path)) return { kind: FIXED[path as keyof typeof FIXED] };
  if (path === "social.card.png") return { kind: "card", slugs: [] };
  const list = slugs.slice(0, -1);
  if (slugs.at(-1) === "feed.xml" && list.length <= LIMITS.pathDepth && list.every(isSlug))
    return { kind: "feed", slugs: list };
  const sitemap = /^sitemap(?:-([1-9]\d{0,2}))?\.xml$/.exec(path);
  if (sitemap) return { kind: "sitemap", part: Number(sitemap[1] ?? 0) };
  const [kind, id] = [slugs[0], slugs.length === 2 && parseId(slugs[1])];
  if (id && (kind === "preview" || kind === "unlocked")) return { kind, id };
  const [, stem = "", extension] = /^(.+)\.(md|png)$/.exec(path) ?? [];
  const post = stem.split("/");
  if (!extension || !post.every(isSlug)) return undefined;
  return { kind: extension === "md" ? "markdown" : "card", slugs: post };
}

/** The queries that WordPress answers at its home page. */
function byQuery(page: number, spelledRight: boolean, query: string): Plan | undefined {
  const parameters = new URLSearchParams(query);
  const paged = parameters.has("paged") ? parsePageNumber(parameters.get("paged")) : page;
  if (!paged) return MISSING;
  const words = parameters.get("s");
  if (words?.trim()) {
    if (page > 1) return redirect(searchPath(blogPath(), words, page));
    return spelledRight ? { kind: "search" } : redirect(blogPath() + query);
  }
  const address = addressIn(parameters);
  if (address === null) return MISSING;
  if (Array.isArray(address)) return bySlugs(address.map(lowerAscii), false, "", addressParameters());
  if (address) return { kind: "page", address, spent: addressParameters() };
  if (parameters.get("sitemap")) return redirect(sitemapPath());
  if (parameters.has("feed")) return redirect(mainFeedPath() + without(query, "feed"));
  return parameters.has("paged") ? redirect(pagedPath(blogPath(), paged) + without(query, "paged")) : undefined;
}

function bySlugs(typed: string[], spelledRight: boolean, query: string, spent?: string[]): Plan {
  const slugs = typed.map(withoutHtmlSuffix);
  const absurdPage = slugs.at(-2) === "page" && /^\d+$/.test(slugs.at(-1) ?? "") && !parsePageNumber(slugs.at(-1));
  if (absurdPage || slugs.length > LIMITS.pathDepth || !slugs.every(isSlug)) return MISSING;
  if (beforeFeed(slugs)?.length === 0) return redirect(mainFeedPath() + query);
  const { rest, page } = splitPage(slugs);
  const address = page === 1 ? rest : slugs;
  const right = spelledRight && address.join("/") === typed.join("/");
  return { kind: "page", address, spent, rightPath: right ? undefined : blogPath(...address) };
}

export function planFor({ pathname: path, search: query }: URL): Plan {
  if (path.startsWith(`${ASSETS_PATH}/`)) return { kind: "asset", name: path.slice(ASSETS_PATH.length + 1) };
  if (path === IMAGE_PATH) return { kind: "picture" };
  if (path === "/") return redirect(blogPath() + query);
  if (path === "/robots.txt") return { kind: "robots" };

  const typed = path.split("/").slice(1).map(decodeSegment);
  if (typed.some((segment) => segment === undefined || segment.includes("/"))) return MISSING;
  const segments = (typed as string[]).filter(Boolean).map(lowerAscii);
  if (!baseSegments().every((segment, at) => segments[at] === segment)) return MISSING;
  const inBlog = segments.slice(baseSegments().length);
  if (after(UPLOADS, inBlog)?.length) {
    return { kind: "upload", path: `/${path.split("/").filter(Boolean).slice(baseSegments().length).join("/")}` };
  }
  const slugs = after(["index.php"], inBlog) ?? inBlog;
  const spelledRight = slugs === inBlog && typed.join("/") === segments.join("/");

  if (isOtherSitemap(slugs)) return redirect(sitemapPath() + query);
  const own = ownRoute(slugs);
  if (own) return spelledRight ? own : redirect(blogPath(...slugs) + query);
  const { rest, page } = splitPage(slugs);
  return (query && !rest.length && byQuery(page, spelledRight, query)) || bySlugs(slugs, spelledRight, query);
}
