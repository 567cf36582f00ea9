import { LIMITS } from "./limits";

const ENCODED_CHARACTER = /%[cd][\da-f]%[89ab][\da-f]|%e[\da-f](?:%[89ab][\da-f]){2}|%f[0-4](?:%[89ab][\da-f]){3}/gi;
const SLUG_PART = /^(?:[a-z\d_]|%[\da-f]{2}|[^\0-\x9f\p{Cs}])+$/u;

export function decodeSegment(segment: string): string | undefined {
  try {
    return decodeURIComponent(segment);
  } catch {
    return undefined;
  }
}

/** WordPress percent-encodes non-ASCII characters. Any other escape came from a title such as "%20", and stays text. */
export const fromStoredSlug = (stored: string): string =>
  stored.replace(ENCODED_CHARACTER, (escapes) => decodeSegment(escapes) ?? escapes);

export const toStoredSlug = (slug: string): string =>
  slug.replace(/\P{ASCII}+/gu, (run) => encodeURIComponent(run).toLowerCase());

/** Whether WordPress could have made this slug. */
export function isSlug(slug: string): boolean {
  if (slug.length > LIMITS.slugLength) return false;
  return slug.split("-").every((part) => SLUG_PART.test(part)) && toStoredSlug(slug).length <= LIMITS.slugLength;
}

/** The spelling in which two slugs that differ only in letter case or Unicode form are equal. */
export const foldSlug = (slug: string): string => slug.toLowerCase().normalize("NFC");

export const sameSlugs = (a: string[], b: string[]): boolean => foldSlug(a.join("/")) === foldSlug(b.join("/"));

export function parseId(text: string | null | undefined): number | undefined {
  return text && /^[1-9]\d{0,14}$/.test(text) ? Number(text) : undefined;
}

export function parsePageNumber(text: string | null | undefined): number | undefined {
  const page = parseId(text);
  return page && page <= LIMITS.pageNumber ? page : undefined;
}

export function lastSlug(path: string): string {
  const segments = path.replace(/[?#].*/, "").split("/");
  return foldSlug(decodeSegment(segments.findLast(Boolean) ?? "") ?? "");
}
