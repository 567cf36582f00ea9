// Vercel as its documentation describes it: a CDN, a function that is frozen between requests, and the Runtime Cache.
import { Cdn } from "../../../testing/src/vercel/cdn";
import type { Answer } from "../../../testing/src/vercel/exchange";
import { Freezable, MINUTE } from "./clock";
import { askZone, forgetEngine } from "./world";

const UNIT_BYTES = 8 * 1024;
const MOST_ITEM_BYTES = 2 * 1024 * 1024;
const IDLES_OUT = 5 * MINUTE;
const LONGEST_CALL = 5 * MINUTE;

const unitsOf = (json = "null"): number => Math.ceil(Buffer.byteLength(json) / UNIT_BYTES);

export class Vercel {
  readonly used = { writes: 0, reads: 0, instances: 0 };
  readonly #cdn = new Cdn();
  readonly #items = new Map<string, { json: string; tags: string[]; until: number }>();
  #instance = new Freezable();
  #busy = 0;
  #idleSince = Number.NEGATIVE_INFINITY;

  constructor() {
    const cache = {
      get: async (key: string) => {
        const item = this.#items.get(key);
        const json = item && item.until > Date.now() ? item.json : "null";
        this.used.reads += unitsOf(json);
        return JSON.parse(json);
      },
      set: async (key: string, value: unknown, { tags = [] as string[], ttl = Number.POSITIVE_INFINITY } = {}) => {
        const json = JSON.stringify(value);
        this.used.writes += unitsOf(json);
        if (Buffer.byteLength(json) > MOST_ITEM_BYTES) return;
        this.#items.set(key, { json, tags, until: Date.now() + 1000 * ttl });
      },
      delete: async (key: string) => {
        this.used.writes++;
        this.#items.delete(key);
      },
    };
    // Either kind of purge makes the next view call the function.
    const byTag = async (named: string | string[]) => {
      const tags = [named].flat();
      this.#cdn.purge(tags);
      for (const [key, item] of this.#items) if (item.tags.some((tag) => tags.includes(tag))) this.#items.delete(key);
    };
    const get = () => ({
      cache,
      purge: { dangerouslyDeleteByTag: byTag, invalidateByTag: byTag },
      waitUntil: (work: Promise<unknown>) => void this.#whileBusy(work),
      deadline: Date.now() + LONGEST_CALL,
    });
    Object.assign(globalThis, { [Symbol.for("@vercel/request-context")]: { get } });
  }

  async #whileBusy<T>(work: Promise<T>): Promise<T> {
    this.#busy++;
    try {
      return await work;
    } finally {
      this.#idleSince = Date.now();
      this.#instance.isFrozen = --this.#busy === 0;
    }
  }

  /** Calls the function, as a webhook or a cron job does. */
  readonly call = (path: string, init?: RequestInit): Promise<Response> => {
    if (this.#busy === 0 && Date.now() > this.#idleSince + IDLES_OUT) {
      if (this.used.instances++ > 0) forgetEngine();
      this.#instance = new Freezable();
    }
    return this.#whileBusy(this.#instance.run(() => askZone(path, init)));
  };

  /** Asks the CDN. A stale reply counts as a call too, since the CDN then makes one. */
  async get(target: string): Promise<Answer & { hasCalled: boolean }> {
    const headers = { accept: "image/webp,*/*" };
    const answer = await this.#cdn.answer({ method: "GET", target, headers, body: Buffer.alloc(0) }, async () => {
      const response = await this.call(target, { headers });
      const body = Buffer.from(await response.arrayBuffer());
      return { status: response.status, headers: Object.fromEntries(response.headers), body };
    });
    if (answer.status !== 200) throw new Error(`${target} answered ${answer.status}.`);
    return { ...answer, hasCalled: answer.headers["x-vercel-cache"] !== "HIT" };
  }
}
