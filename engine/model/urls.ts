// The one place where a URL of the blog is built. Slugs come in decoded.

import { config } from "../config";
import { servedTaxonomies, servedTypes, slugsOf } from "./registry";

export const isOnBlog = (path: string): boolean =>
  `${path.split(/[?#]/)[0]}/`.toLowerCase().startsWith(`${blogPath()}/`);

/** `root` is a language's: see `Site`. */
export const below = (root: string, ...slugs: string[]): string => [root, ...slugs.map(encodeURIComponent)].join("/");
/** With no slugs, the base path. */
export const blogPath = (...slugs: string[]): string => below(config().basePath, ...slugs);
/** The address that a path of the blog has. */
export const slugsIn = (path: string): string[] =>
  path.slice(blogPath().length).split("/").filter(Boolean).map(decodeURIComponent);

/** With no slugs, the type's list. */
export const typePath = (root: string, type: string, ...slugs: string[]): string =>
  below(root, ...slugsOf(servedTypes()[type]), ...slugs);
export const taxonomyPath = (root: string, taxonomy: string, slug: string): string =>
  below(root, ...slugsOf(servedTaxonomies()[taxonomy]), slug);
export const authorPath = (root: string, slug: string): string => below(root, "author", slug);
/** A year, and perhaps a month and a day. */
export const datePath = (root: string, date: number[]): string =>
  below(root, ...date.map((part) => String(part).padStart(2, "0")));
export const feedPath = (listPath: string): string => `${listPath}/feed.xml`;
export const pagedPath = (path: string, page: number): string => (page > 1 ? `${path}/page/${page}` : path);
/** A static front page has none, since `/blog.md` is the app's. */
export const markdownPath = (postPath: string): string | undefined =>
  postPath === blogPath() ? undefined : `${postPath}.md`;
export const socialCardPath = (path: string): string =>
  path === blogPath() ? blogPath("social.card.png") : `${path}.png`;
export const shortlinkPath = (id: number): string => `${blogPath()}?p=${id}`;
export const unlockedPath = (id: number): string => blogPath("unlocked", String(id));
export const sitemapPartPath = (part: number): string => blogPath(`sitemap-${part}.xml`);
export const commentAnchor = (id: number): string => `comment-${id}`;

/** A page with the comment form alone, for a reply to one comment. */
export const replyPath = (post: number, parent: number): string => `${commentsPath()}?post=${post}&parent=${parent}`;

/** Where the contact forms of a post are sent. */
export const contactPath = (postPath: string): string =>
  `${blogPath("api", "contact")}?${new URLSearchParams({ from: slugsIn(postPath).join("/") })}`;

export function searchPath(root: string, words: string, page = 1): string {
  return `${root}?${new URLSearchParams({ s: words, ...(page > 1 && { paged: String(page) }) })}`;
}

export const sitemapPath = (): string => blogPath("sitemap.xml");
export const mainFeedPath = (): string => feedPath(blogPath());
export const commentsPath = (): string => blogPath("api", "comments");
export const unlockPath = (): string => blogPath("api", "unlock");

/** The stylesheet and fonts. The main domain forwards /_next to the zone. */
export const ASSETS_PATH = "/_next/static/blogzone";
/** Answers with the base path, for those who know only the main domain: the plugin and verify.sh. */
export const BASE_PATH_FILE = "base-path";
