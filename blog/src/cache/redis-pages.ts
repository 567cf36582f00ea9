import createRedisHandler from "@fortedigital/nextjs-cache-handler/redis-strings";
import { settingsFingerprint } from "../settings";
import { type Entry, isMissingPage } from "./memory-pages";
import { withRedis } from "./redis";

type Handler = ReturnType<typeof createRedisHandler>;
type Stored = Parameters<Handler["set"]>[1];

const KEEP_SECONDS = 24 * 60 * 60;
const KEEP_MISSING_SECONDS = 60;
const SWEEP_MS = 60_000;

/** Rendered pages that replicas share. Every method throws RedisUnavailable when Redis is down. */
export class RedisPages {
  #handler?: Handler;
  #sweptAt = Date.now();

  /** Builds keep their pages apart but share the tags, so a webhook reaches both sides of a rollout. */
  constructor(private readonly buildId: string) {}

  #run<T>(work: (handler: Handler) => Promise<T>): Promise<T> {
    return withRedis((client) => {
      this.#handler ??= createRedisHandler({
        client,
        keyPrefix: `blogzone:${settingsFingerprint()}:pages:`,
        keyExpirationStrategy: "EXAT",
      });
      return work(this.#handler);
    });
  }

  async get(key: string): Promise<Entry | undefined> {
    const stored = await this.#run(async (handler) => handler.get(this.buildId + key, { implicitTags: [] }));
    return (stored as Entry | null) ?? undefined;
  }

  async set(key: string, entry: Entry): Promise<void> {
    const expireAt = Math.ceil(Date.now() / 1000) + (isMissingPage(entry) ? KEEP_MISSING_SECONDS : KEEP_SECONDS);
    const stored = { ...entry, lifespan: { expireAt } } as unknown as Stored;
    await this.#run((handler) => handler.set(this.buildId + key, stored));
    if (Date.now() - this.#sweptAt < SWEEP_MS) return;
    // Redis expires the pages, but not the handler's index of them.
    this.#sweptAt = Date.now();
    await this.#run(async (handler) => handler.prepare?.());
  }

  async expire(tags: Iterable<string>): Promise<void> {
    for (const tag of tags) await this.#run((handler) => handler.revalidateTag(tag));
  }
}
