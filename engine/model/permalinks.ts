// What a path means, in the shapes that WordPress's permalinks take.
import { parsePageNumber } from "./slugs";
import type { ArchiveKind } from "./urls";

const ARCHIVE_KINDS: readonly string[] = ["category", "tag", "author"] satisfies ArchiveKind[];
const FEED = /^(feed|rss2?|atom|rdf)$/;

/** Splits `/page/2` off the end. */
export function splitPage(slugs: string[]): { rest: string[]; page: number } {
  const page = slugs.at(-2) === "page" ? parsePageNumber(slugs.at(-1)) : undefined;
  return page ? { rest: slugs.slice(0, -2), page } : { rest: slugs, page: 1 };
}

/** `category/parent/child` names the child. */
export function asArchive([kind = "", ...slugs]: string[]): { kind: ArchiveKind; slug: string } | undefined {
  const slug = slugs.at(-1);
  const fits = slugs.length === 1 || kind === "category";
  return slug && fits && ARCHIVE_KINDS.includes(kind) ? { kind: kind as ArchiveKind, slug } : undefined;
}

/** WordPress lets no post or page take these names. */
export function isFeed(slugs: string[]): boolean {
  return FEED.test(slugs.at(-1) ?? "") && (slugs.length === 1 || slugs.at(-1) === "feed" || slugs.at(-2) === "feed");
}

const isDate = (slugs: string[]): boolean => /^\d{4}(\/\d\d?){0,2}$/.test(slugs.join("/"));

export const isDateArchive = (slugs: string[]): boolean => isDate(slugs[0] === "date" ? slugs.slice(1) : slugs);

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
  return slugs.length > 1 && /^(comment-page-)?\d{1,3}$/.test(last) ? slugs.slice(0, -1) : slugs;
}
