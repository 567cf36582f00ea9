// Vercel's CDN, which keeps replies under the store's tags. Other CDNs go by Cache-Control alone.
import { dangerouslyDeleteByTag } from "@vercel/functions";
import { settings } from "../config";
import { EVERYTHING } from "./history";
import type { Stored } from "./store";

const TAGS_PER_PURGE = 16;
const MOST_TAGS_PURGED = 64;

export function cdnHeaders({ tags, isSettled }: Stored<unknown>): Record<string, string> {
  if (!settings().onVercel) return {};
  return {
    "vercel-cache-tag": [...new Set([EVERYTHING, ...tags])].join(","),
    // A better reply is on its way.
    ...(!isSettled && { "vercel-cdn-cache-control": "max-age=1" }),
  };
}

export async function purgeCdn(tags: string[]): Promise<void> {
  const waiting = tags.length > MOST_TAGS_PURGED ? [EVERYTHING] : [...tags];
  const purges: Promise<void>[] = [];
  while (waiting.length) purges.push(dangerouslyDeleteByTag(waiting.splice(0, TAGS_PER_PURGE)));
  await Promise.all(purges);
}
