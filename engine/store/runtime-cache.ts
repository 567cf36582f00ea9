import { createHash, randomUUID } from "node:crypto";
import { promisify } from "node:util";
import { gunzip, gzip } from "node:zlib";
import { getCache } from "@vercel/functions";
import { sleep } from "../clock";
import { type Backend, KEEP_SECONDS, USUAL_CAPACITY } from "./backend";

/** Vercel counts each 8 KB that is read or written. */
const MOST_PLAIN_CHARACTERS = 6000;
/** An item may hold 2 MB. */
const PART_CHARACTERS = 1_500_000;
const READ_BACK_MS = [0, 100, 400];

/** A long text, gzipped and in base64. Parts that do not fit are items of their own. */
interface Packed {
  first: string;
  more: string[];
}

// The default hash of a key has 32 bits, so two posts of a large site would share one.
const cache = (): ReturnType<typeof getCache> =>
  getCache({ keyHashFunction: (key) => createHash("sha256").update(key).digest("hex") });

/** Vercel's Runtime Cache. No item has a tag, because a purge of the CDN by tag would take the outage copies too. */
export class RuntimeCacheBackend implements Backend {
  readonly name = "vercel";
  readonly shared = true;

  /** Vercel does not say what it has room for. */
  async capacity(): Promise<number> {
    return USUAL_CAPACITY;
  }

  async get(key: string): Promise<string | undefined> {
    const item = (await cache().get(key)) as string | Packed | null | undefined;
    if (!item || typeof item === "string") return item ?? undefined;
    const parts = [item.first, ...(await Promise.all(item.more.map((part) => cache().get(part))))];
    if (!parts.every(Boolean)) return undefined;
    return String(await promisify(gunzip)(Buffer.from(parts.join(""), "base64")));
  }

  async set(key: string, text: string, ttl = KEEP_SECONDS): Promise<void> {
    const options = { ttl, name: "blogzone" };
    if (text.length <= MOST_PLAIN_CHARACTERS) return cache().set(key, text, options);
    const encoded = (await promisify(gzip)(text)).toString("base64");
    const packed: Packed = { first: encoded.slice(0, PART_CHARACTERS), more: [] };
    for (let at = PART_CHARACTERS; at < encoded.length; at += PART_CHARACTERS) {
      const part = randomUUID();
      await cache().set(part, encoded.slice(at, at + PART_CHARACTERS), options);
      packed.more.push(part);
    }
    await cache().set(key, packed, options);
  }

  delete(key: string): Promise<void> {
    return cache().delete(key);
  }

  /** Not atomic. The cache also hides its failures, so the text is read back. */
  async swap(key: string, expected: string | undefined, text: string, seconds = KEEP_SECONDS): Promise<boolean> {
    if ((await this.get(key)) !== expected) return false;
    await this.set(key, text, seconds);
    for (const pause of READ_BACK_MS) {
      if (pause) await sleep(pause);
      const found = await this.get(key);
      if (found !== expected) return found === text;
    }
    throw new Error("Vercel's Runtime Cache did not keep a write");
  }
}
