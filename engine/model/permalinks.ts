// What a path means, in the shapes that WordPress's permalinks take.
import { servedTaxonomies, slugsOf } from "./registry";
import { parsePageNumber } from "./slugs";

const FEED = /^(feed|rss2?|atom|rdf)$/;

/** Splits `/page/2` off the end. */
export function splitPage(slugs: string[]): { rest: string[]; page: number } {
  const page = slugs.at(-2) === "page" ? parsePageNumber(slugs.at(-1)) : undefined;
  return page ? { rest: slugs.slice(0, -2), page } : { rest: slugs, page: 1 };
}

/** What follows `start`, if the slugs begin with it. */
export const after = (start: string[], slugs: string[]): string[] | undefined =>
  start.every((slug, at) => slug === slugs[at]) ? slugs.slice(start.length) : undefined;

/** `kind` is `author` or a taxonomy. `category/parent/child` names the child. */
export function asArchive(slugs: string[]): { kind: string; slug: string } | undefined {
  for (const [kind, section] of Object.entries({ author: { path: "author" }, ...servedTaxonomies() })) {
    const rest = after(slugsOf(section), slugs) ?? [];
    const slug = rest.at(-1);
    if (slug && (rest.length === 1 || (kind !== "author" && kind !== "post_tag"))) return { kind, slug };
  }
  return undefined;
}

/** What stands before WordPress's name for a feed, such as `/feed` or `/feed/atom`. No post or page may take one. */
export function beforeFeed(slugs: string[]): string[] | undefined {
  if (!FEED.test(slugs.at(-1) ?? "")) return undefined;
  // `tag/feed/feed` is the feed of a tag called "feed".
  return slugs.slice(0, slugs.at(-2) === "feed" && slugs.at(-1) !== "feed" ? -2 : -1);
}

const isDate = (slugs: string[]): boolean => /^\d{4}(\/\d\d?){0,2}$/.test(slugs.join("/"));

/** The year, month and day of a date archive, as far as it names them. */
export function asDate(slugs: string[]): number[] | undefined {
  const parts = slugs[0] === "date" ? slugs.slice(1) : slugs;
  const date = parts.map(Number);
  const [year = 0, month = 1, day = 1] = date;
  const exists = year >= 1000 && year < 9999 && new Date(Date.UTC(year, month - 1, day)).getUTCMonth() === month - 1;
  return isDate(parts) && exists ? date : undefined;
}

/** The slug in `slug` or `2020/01/31/slug`. */
export function asPostSlug(slugs: string[]): string | undefined {
  return slugs.length === 1 || isDate(slugs.slice(0, -1)) ? slugs.at(-1) : undefined;
}

export const withoutHtmlSuffix = (slug: string): string => slug.replace(/(?<=.)\.html?$/, "");

/** Without `.html`, or a last part that picks one page of a post's text or comments. Posts show whole. */
export function withoutPart(slugs: string[]): string[] {
  const last = slugs.at(-1) ?? "";
  const bare = withoutHtmlSuffix(last);
  if (bare !== last) return [...slugs.slice(0, -1), bare];
  // A post may be called `page`, but `page/9` is a list's.
  const isPart = slugs.length > 1 && slugs.at(-2) !== "page" && /^(comment-page-)?\d{1,3}$/.test(last);
  return isPart ? slugs.slice(0, -1) : slugs;
}
