// Next's cache handler for the self-hosted zone. Next's own never evicts from disk, and brings an
// unpublished post back after a restart. This one keeps pages in memory or Redis; last-good.ts has the disk.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { LRUCache } from "lru-cache";
import type { CacheHandler, CacheHandlerContext } from "next/dist/server/lib/incremental-cache";
import { SharedCacheControls } from "next/dist/server/lib/incremental-cache/shared-cache-controls.external.js";
import { processState } from "../process-state";
import { settings } from "../settings";
import { type Entry, MemoryPages } from "./memory-pages";
import { ownCache } from "./own-cache";
import { RedisPages } from "./redis-pages";

type SetArguments = Parameters<CacheHandler["set"]>;

const LIFETIMES_KEPT = 1000;

const state = processState("page-cache", () => ({
  memory: new MemoryPages(),
  redis: undefined as RedisPages | undefined,
  usingMemory: false,
  expiredAt: new LRUCache<string, number>({ max: 10_000 }),
  askedAt: new LRUCache<string, number>({ max: 2000 }),
  writes: 0,
}));

function tagsOf(value: SetArguments[1], context: SetArguments[2]): string[] {
  if (value?.kind !== "APP_PAGE" && value?.kind !== "APP_ROUTE") return ("tags" in context && context.tags) || [];
  return String(value.headers?.["x-next-cache-tags"] ?? "").split(",");
}

/** Next notes each path's lifetime in a map that only grows. Our entries carry their own. */
function forgetLifetimes(): void {
  SharedCacheControls.prototype.clear();
}

export default class PageCache implements CacheHandler {
  constructor({ serverDistDir = "" }: CacheHandlerContext) {
    ownCache.expire ??= (tags) => this.revalidateTag(tags);
    if (settings().redisUrl) state.redis ??= new RedisPages(readFileSync(join(serverDistDir, "../BUILD_ID"), "utf8"));
  }

  async get(key: string): Promise<Entry | null> {
    state.askedAt.set(key, ownCache.expiries);
    if (state.redis) {
      try {
        const entry = await state.redis.get(key);
        // What stood in for Redis will miss the other replicas' webhooks from here on.
        if (state.usingMemory) state.memory.clear();
        state.usingMemory = false;
        return entry ?? null;
      } catch {
        state.usingMemory = true;
      }
    }
    return state.memory.get(key) ?? null;
  }

  async set(...[key, value, context]: SetArguments): Promise<void> {
    if (++state.writes % LIFETIMES_KEPT === 0) forgetLifetimes();
    const tags = tagsOf(value, context);
    // A render that began before a webhook may hold the old content.
    const askedAt = state.askedAt.get(key) ?? ownCache.expiries;
    if (tags.some((tag) => (state.expiredAt.get(tag) ?? 0) > askedAt)) return;

    const entry: Entry = {
      // Segments serve client-side prefetching alone, and double a page's size.
      value: value?.kind === "APP_PAGE" ? { ...value, segmentData: undefined } : value,
      tags,
      lastModified: Date.now(),
      cacheControl: "cacheControl" in context ? context.cacheControl : undefined,
    };
    if (!state.redis) return state.memory.set(key, entry);
    await state.redis.set(key, entry).catch(() => {
      state.usingMemory = true;
      state.memory.set(key, entry);
    });
  }

  async revalidateTag(tagOrTags: string | string[]): Promise<void> {
    const tags = new Set([tagOrTags].flat());
    ownCache.expiries++;
    for (const tag of tags) state.expiredAt.set(tag, ownCache.expiries);
    state.memory.expire(tags);
    // A failure leaves Redis resting, which the webhook reports.
    await state.redis?.expire(tags).catch(() => {});
  }

  resetRequestCache(): void {}
}
