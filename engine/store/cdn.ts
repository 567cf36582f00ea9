// Vercel's CDN, which keeps replies under the store's tags. Other CDNs go by Cache-Control alone.
import { dangerouslyDeleteByTag } from "@vercel/functions";
import { now } from "../clock";
import { settings } from "../config";
import { EVERYTHING } from "./history";
import type { Stored } from "./store";

/** In place of the tags of a reply that has more than Vercel's 128. Every purge names it. */
const ANY_CHANGE = "any-change";
const MOST_TAGS = 120;
const TAGS_PER_PURGE = 16;
const MOST_TAGS_PURGED = 64;

/** The CDN keeps a reply as `cacheControl` says, but no longer than the store would. */
export function cdnHeaders({ tags, freshUntil }: Stored<unknown>, cacheControl = ""): Record<string, string> {
  if (!settings().onVercel) return {};
  const usual = Number(/s-maxage=(\d+)/.exec(cacheControl)?.[1] ?? 0);
  const seconds = Math.max(0, Math.min(usual, Math.ceil((freshUntil - now()) / 1000)));
  return {
    "vercel-cache-tag": [...new Set([EVERYTHING, ...(tags.length > MOST_TAGS ? [ANY_CHANGE] : tags)])].join(","),
    "vercel-cdn-cache-control": `max-age=${seconds}, stale-while-revalidate=${2 * seconds}`,
  };
}

export async function purgeCdn(tags: string[]): Promise<void> {
  if (!tags.length) return;
  const waiting = tags.length > MOST_TAGS_PURGED ? [EVERYTHING] : [...tags, ANY_CHANGE];
  const purges: Promise<void>[] = [];
  while (waiting.length) purges.push(dangerouslyDeleteByTag(waiting.splice(0, TAGS_PER_PURGE)));
  await Promise.all(purges);
}
