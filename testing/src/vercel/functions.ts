// Runs built functions, unchanged, in this process, with what `@vercel/functions` expects of the platform.
import { AsyncLocalStorage } from "node:async_hooks";
import { createHash, randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, readFileSync, realpathSync } from "node:fs";
import { readdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import type { Cdn } from "./cdn.ts";
import { type Answer, ask, plain, type Question } from "./exchange.ts";

const MOST_ITEM_BYTES = 2 * 1024 * 1024;
const MOST_REPLY_BYTES = 4_500_000;
const MOST_TAGS_PER_PURGE = 16;

/** The Runtime Cache is a folder, so that it outlives the instance and several instances can share it. */
function platformOf(folder: string, cdn: Cdn): object {
  mkdirSync(folder, { recursive: true });
  const fileOf = (key: string): string => join(folder, createHash("sha1").update(key).digest("hex"));
  const read = (file: string) => readFile(file, "utf8").then(JSON.parse, () => undefined);
  return {
    waitUntil: (work: Promise<unknown>) => void work.catch(console.error),
    cache: {
      async get(key: string) {
        const item = await read(fileOf(key));
        return item?.until > Date.now() ? item.value : null;
      },
      delete: (key: string) => rm(fileOf(key), { force: true }),
      async set(key: string, value: unknown, { tags = [], ttl = 60 } = {}) {
        // The platform drops a large item without a word to the caller.
        if (Buffer.byteLength(JSON.stringify(value)) > MOST_ITEM_BYTES) return console.error("An item is too large.");
        const temporary = fileOf(randomUUID());
        await writeFile(temporary, JSON.stringify({ value, tags, until: Date.now() + ttl * 1000 }));
        await rename(temporary, fileOf(key));
      },
    },
    purge: {
      async dangerouslyDeleteByTag(tags: string[]) {
        if (tags.length > MOST_TAGS_PER_PURGE) throw new Error("Too many tags");
        cdn.purge(tags);
        for (const name of await readdir(folder)) {
          const item = await read(join(folder, name));
          if (item?.tags.some((tag: string) => tags.includes(tag))) await rm(join(folder, name), { force: true });
        }
      },
    },
  };
}

/** Returns a way to call the function in a `.func` folder. */
export function functionHost(cacheFolder: string, cdn: Cdn): (folder: string, question: Question) => Promise<Answer> {
  const context = new AsyncLocalStorage<object>();
  const platform = platformOf(cacheFolder, cdn);
  Object.assign(globalThis, { [Symbol.for("@vercel/request-context")]: { get: () => context.getStore() } });

  async function start(folder: string): Promise<string> {
    const { handler } = JSON.parse(readFileSync(join(folder, ".vc-config.json"), "utf8"));
    const listener = createRequire(import.meta.url)(join(folder, handler));
    const server = createServer((request, response) => context.run(platform, listener, request, response));
    await once(server.listen({ port: 0, host: "127.0.0.1", backlog: 2048 }), "listening");
    return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  }

  const started = new Map<string, Promise<string>>();
  return async (link, question) => {
    const folder = realpathSync(link);
    const origin = started.get(folder) ?? start(folder);
    started.set(folder, origin);
    const answer = await ask(await origin, question);
    return answer.body.length > MOST_REPLY_BYTES ? plain(500, "FUNCTION_RESPONSE_PAYLOAD_TOO_LARGE") : answer;
  };
}
