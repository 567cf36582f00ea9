import { processState } from "../process-state";
import type { RedisPages } from "./redis-pages";

/** The pages that replicas share. The cache handler sets them up when there is a Redis. */
export const replicas = processState<{ pages?: RedisPages }>("replicas", () => ({}));

/**
 * Next expires tags only after it has answered, and in Redis that takes a while, so the next reader could still get
 * the old page. A failure leaves Redis resting, which the webhook reports.
 */
export async function expireOnReplicas(tags: Iterable<string>): Promise<void> {
  await replicas.pages?.expire(tags).catch(() => {});
}
