import type { RedisClientType } from "@redis/client";
import { log, messageOf } from "../log";
import { processState } from "../process-state";
import { settings } from "../settings";

const TIME_LIMIT_MS = 2000;
const REST_AFTER_FAILURE_MS = 5000;

const state = processState<{ client?: Promise<RedisClientType>; failing: boolean; restUntil: number }>("redis", () => ({
  failing: false,
  restUntil: 0,
}));

class RedisUnavailable extends Error {}

function noteFailure(error: unknown): void {
  if (!state.failing) log(`Redis failed (${messageOf(error)}), so this replica uses its own cache. Check REDIS_URL.`);
  state.failing = true;
}

async function connect(url: string): Promise<RedisClientType> {
  const { createClient } = await import("./redis-client");
  const client: RedisClientType = createClient({ url, disableOfflineQueue: true, socket: { reconnectStrategy: 500 } });
  client.on("error", noteFailure);
  await inTime(client.connect()).catch(noteFailure);
  return client;
}

function inTime<T>(work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    // On a busy process, timers run before the answer that is waiting is read.
    const timer = setTimeout(() => setImmediate(reject, new Error("no answer in time")), TIME_LIMIT_MS);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Runs `work` on Redis. Throws RedisUnavailable, soon, when Redis is down or stalls. */
export async function withRedis<T>(work: (client: RedisClientType) => Promise<T>): Promise<T> {
  const { redisUrl } = settings();
  if (!redisUrl || Date.now() < state.restUntil) throw new RedisUnavailable();
  state.client ??= connect(redisUrl);
  const client = await state.client;
  if (!client.isReady) throw new RedisUnavailable();
  try {
    const result = await inTime(work(client));
    if (state.failing) log("Redis answers again.");
    state.failing = false;
    return result;
  } catch (error) {
    noteFailure(error);
    state.restUntil = Date.now() + REST_AFTER_FAILURE_MS;
    throw new RedisUnavailable();
  }
}

export const redisAnswers = (): Promise<boolean> =>
  withRedis((client) => client.ping()).then(
    () => true,
    () => false,
  );
