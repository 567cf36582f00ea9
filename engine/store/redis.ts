import { AsyncResource } from "node:async_hooks";
import type { RedisClientType } from "@redis/client";
import { now, setTimer } from "../clock";
import { messageOf } from "../log";
import { logOnce, logRecovery } from "../log-once";
import { type Backend, KEEP_SECONDS, USUAL_CAPACITY } from "./backend";

const TIME_LIMIT_MS = 2000;
const BACK_OFF_MS = 5000;
const MEASURES_EVERY_MS = 5000;
/** A Redis that evicts nothing refuses every write once it is full, the history's too. */
const FULLEST = 0.8;

const IS_CLUSTER = "REDIS_URL names a Redis Cluster, which is not supported. Use a Redis with cluster mode off.";

const SWAP = `if (redis.call("GET", KEYS[1]) or "") ~= ARGV[1] then return 0 end
redis.call("SET", KEYS[1], ARGV[2])
if ARGV[3] ~= "" then redis.call("EXPIRE", KEYS[1], ARGV[3]) end
return 1`;

function inTime<T>(work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    // On a busy process, timers run before the answer that is waiting is read.
    const cancelTimer = setTimer(() => setImmediate(reject, new Error("no answer in time")), TIME_LIMIT_MS);
    work.then(resolve, reject).finally(cancelTimer);
  });
}

function logFailure(error: unknown): void {
  const line = `Redis failed (${messageOf(error)}), so this replica uses its own cache. Check REDIS_URL.`;
  logOnce(line, { cause: "failed", subject: "Redis" });
}

interface Memory {
  used: number;
  /** Infinite where none is set, or Redis does not say. */
  limit: number;
  evicts: boolean;
}

function parseMemory(info: string): Memory {
  const field = (name: string): string | undefined => new RegExp(`^${name}:(\\S+)`, "m").exec(info)?.[1];
  return {
    used: Number(field("used_memory") ?? 0),
    limit: Number(field("maxmemory")) || Number.POSITIVE_INFINITY,
    evicts: field("maxmemory_policy") !== "noeviction",
  };
}

/** Every method throws, soon, when Redis is down or stalls. */
export class RedisBackend implements Backend {
  readonly name = "redis";
  readonly shared = true;
  failure?: string;
  #client?: Promise<RedisClientType>;
  #backOffUntil = 0;
  #memory?: { facts: Promise<Memory>; until: number };

  constructor(private readonly url: string) {}

  async #connect(): Promise<RedisClientType> {
    const { createClient } = await import("./redis-client");
    const options = { url: this.url, disableOfflineQueue: true, socket: { reconnectStrategy: 500 } };
    const client: RedisClientType = createClient(options);
    client.on("error", AsyncResource.bind(logFailure));
    client.on(
      "ready",
      AsyncResource.bind(() => void this.#refuseCluster(client)),
    );
    await inTime(client.connect()).catch(logFailure);
    return client;
  }

  /** A node of a cluster takes some keys and refuses the others. One that has them all is as good as any Redis. */
  async #refuseCluster(client: RedisClientType): Promise<void> {
    const info = await client.clusterInfo().catch(() => "");
    this.failure = /^cluster_(size:(?!1\s)|slots_assigned:(?!16384\s))/m.test(info) ? IS_CLUSTER : undefined;
    if (this.failure) logOnce(`${IS_CLUSTER} Until then, this replica uses its own cache.`);
  }

  async #run<T>(work: (client: RedisClientType) => Promise<T>): Promise<T> {
    this.#client ??= this.#connect();
    const client = await this.#client;
    if (this.failure) throw new Error(this.failure);
    if (!client.isReady || now() < this.#backOffUntil) throw new Error("Redis does not answer");
    try {
      const result = await inTime(work(client));
      logRecovery("Redis");
      return result;
    } catch (error) {
      if (!this.failure) logFailure(error);
      this.#backOffUntil = now() + BACK_OFF_MS;
      throw error;
    }
  }

  #measure(): Promise<Memory> {
    if (!this.#memory || now() > this.#memory.until) {
      // Some hosts forbid INFO.
      const info = this.#run((client) => client.info("memory").catch(() => "")).catch(() => "");
      this.#memory = { facts: info.then(parseMemory), until: now() + MEASURES_EVERY_MS };
    }
    return this.#memory.facts;
  }

  async capacity(): Promise<number> {
    return Math.min(USUAL_CAPACITY, (await this.#measure()).limit / 2);
  }

  async get(key: string): Promise<string | undefined> {
    return (await this.#run((client) => client.get(key))) ?? undefined;
  }

  async set(key: string, text: string, seconds?: number): Promise<void> {
    if (!seconds) {
      const memory = await this.#measure();
      memory.used += text.length;
      if (!memory.evicts && memory.used > FULLEST * memory.limit) throw new Error("Redis is nearly full");
    }
    await this.#run((client) => client.setEx(key, seconds ?? KEEP_SECONDS, text));
  }

  async swap(key: string, expected: string | undefined, text: string, seconds?: number): Promise<boolean> {
    const script = { keys: [key], arguments: [expected ?? "", text, String(seconds ?? "")] };
    return (await this.#run((client) => client.eval(SWAP, script))) === 1;
  }

  async delete(key: string): Promise<void> {
    await this.#run((client) => client.del(key));
  }
}
