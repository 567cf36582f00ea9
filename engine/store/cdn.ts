// Vercel's CDN, which keeps replies under their tags. Other CDNs go by Cache-Control alone.
import { dangerouslyDeleteByTag } from "@vercel/functions";
import { settings } from "../config";
import { TAG } from "./tags";

/** In place of the tags of a reply that has more than Vercel's 128. Every purge names it. */
const ANY_CHANGE = "any-change";
const MOST_TAGS = 120;
const TAGS_PER_PURGE = 16;
const MOST_TAGS_PURGED = 64;

/** After `seconds`, the CDN may show the reply once more while it asks again, for up to twice BLOG_CDN_SECONDS. */
export function cdnHeaders(tags: string[], seconds: number): Record<string, string> {
  if (!settings().onVercel) return {};
  const stale = 2 * Math.min(seconds, settings().cdnSeconds);
  return {
    "vercel-cache-tag": (tags.length > MOST_TAGS ? [ANY_CHANGE] : tags).join(","),
    "vercel-cdn-cache-control": `max-age=${seconds}, stale-while-revalidate=${stale}`,
  };
}

export async function purgeCdn(tags: string[]): Promise<void> {
  if (!tags.length || !settings().onVercel) return;
  const isFile = (tag: string): boolean => tag.startsWith("file");
  const atMost = (some: string[], all: string): string[] => (some.length > MOST_TAGS_PURGED ? [all] : some);
  const ofPages = tags.filter((tag) => !isFile(tag));
  const waiting = [...atMost(tags.filter(isFile), TAG.allFiles), ...atMost(ofPages, TAG.site), ANY_CHANGE];
  const purges: Promise<void>[] = [];
  while (waiting.length) purges.push(dangerouslyDeleteByTag(waiting.splice(0, TAGS_PER_PURGE)));
  await Promise.all(purges);
}
