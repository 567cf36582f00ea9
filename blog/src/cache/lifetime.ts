import { revalidateTag, unstable_cache } from "next/cache";
import { settings, settingsFingerprint } from "../settings";
import { ownCache } from "./own-cache";

const PROVISIONAL_SECONDS = 5;

/**
 * Ties the page being rendered to tags. They are known only after reading (a post's author and terms),
 * and Next takes tags only from cached reads: hence a cached read of nothing.
 */
export async function dependOn(tags: string[], seconds = settings().revalidateSeconds): Promise<void> {
  await unstable_cache(async () => null, ["dependencies"], { tags: [...new Set(tags)], revalidate: seconds })();
}

/** The page being rendered lacks something, or is an old copy: have it made again soon. */
export const refreshSoon = (): Promise<void> =>
  dependOn([], Math.min(PROVISIONAL_SECONDS, settings().revalidateSeconds));

/** A read that many pages share. */
export function shared<T>(key: string, tags: string[], read: () => Promise<T>): Promise<T> {
  return unstable_cache(read, [settingsFingerprint(), key], { tags, revalidate: settings().revalidateSeconds })();
}

/** Next tells a cache only after it has answered, when the next reader may already be here. Ours is told first. */
export async function expireTags(tags: string[]): Promise<void> {
  if (ownCache.expire) return ownCache.expire(tags);
  for (const tag of tags) revalidateTag(tag, { expire: 0 });
}
