// A busy page's finished reply, kept for a second. Next takes ten times as long to find it again.
import { LRUCache } from "lru-cache";
import { ownCache } from "../cache/own-cache";
import { settings } from "../settings";
import type { Reply } from "./respond";

const KEEP_MS = 1000;
const MOST_BYTES = 16 * 1024 * 1024;

const replies = new LRUCache<string, { reply: Reply; expiries: number }>({
  maxSize: MOST_BYTES,
  sizeCalculation: ({ reply }) => reply.body.length + 2048,
  ttl: KEEP_MS,
});

/** Any webhook since the reply was asked for ends it, so it is never staler than Next's own. */
export function recentReply(path: string): Reply | undefined {
  const kept = replies.get(path);
  return kept?.expiries === ownCache.expiries ? kept.reply : undefined;
}

/** Call it before asking Next; the result takes the reply. */
export function replyKeeper(path: string): (reply: Reply) => void {
  const { expiries } = ownCache;
  return (reply) => {
    const isCached = reply.status === 200 && reply.headers.etag && reply.headers["x-nextjs-cache"] === "HIT";
    // A replica does not hear of the others' webhooks.
    if (isCached && !settings().redisUrl) replies.set(path, { reply, expiries });
  };
}
