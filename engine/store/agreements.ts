// What all processes must agree on. While the back end fails, each goes by what it knows.
import { randomBytes } from "node:crypto";
import { LRUCache } from "lru-cache";
import { BY_CLOCK, sleep } from "../clock";
import { perInstance } from "../instance";
import { backend } from ".";

const RUNNING = "running";
const FREE = "free";
/** A process that dies at its work holds up the others no longer than this. */
const RUNNING_SECONDS = 30;
const POLL_MS = 200;

interface Once<Result> {
  /** How long a result stands. */
  seconds: number;
  /** One that is not final goes only to those who are waiting for it, and the work can be tried again. */
  isFinal(result: Result): boolean;
}

/** Gives what another process made of the work, or nothing once it is this one's to do. */
async function awaitTurn(key: string): Promise<string | undefined> {
  for (let waited = 0; waited < RUNNING_SECONDS * 1000; waited += POLL_MS) {
    const found = await backend().get(key);
    if (found && found !== RUNNING && found !== FREE) return found;
    if (found !== RUNNING && (await backend().swap(key, found, RUNNING, RUNNING_SECONDS))) return undefined;
    await sleep(POLL_MS);
  }
  return undefined;
}

async function inOneProcess<Result>(key: string, work: () => Promise<Result>, once: Once<Result>): Promise<Result> {
  const done = await awaitTurn(key).catch(() => undefined);
  if (done) return JSON.parse(done);
  let left = FREE;
  try {
    const result = await work();
    if (once.isFinal(result)) left = JSON.stringify(result);
    return result;
  } finally {
    await backend()
      .swap(key, RUNNING, left, once.seconds)
      .catch(() => {});
  }
}

const results = perInstance(() => new LRUCache<string, Promise<unknown>>({ max: 10_000, ...BY_CLOCK }));

/** Does the work of this name once, whichever processes are asked, and gives each the result. That must survive JSON. */
export function doOnce<Result>(name: string, work: () => Promise<Result>, once: Once<Result>): Promise<Result> {
  const known = results().get(name) as Promise<Result> | undefined;
  if (known) return known;
  const result = backend().shared ? inOneProcess(`blogzone:once:${name}`, work, once) : work();
  results().set(name, result, { ttl: once.seconds * 1000 });
  const forget = (): boolean => results().delete(name);
  result.then((value) => once.isFinal(value) || forget(), forget);
  return result;
}

const SECRET_KEY = "blogzone:secret";
const own = perInstance(() => ({ secret: randomBytes(32).toString("base64url") }));

/** A random secret that outlives a restart. The first process to store its own decides it. */
export async function storedSecret(): Promise<string> {
  try {
    const stored = await backend().get(SECRET_KEY);
    if (!stored) await backend().swap(SECRET_KEY, undefined, own().secret);
    own().secret = stored ?? (await backend().get(SECRET_KEY)) ?? own().secret;
  } catch {
    // The back end has logged its failure.
  }
  return own().secret;
}

const claimed = perInstance(() => new LRUCache<string, true>({ max: 10_000, ...BY_CLOCK }));

/** Whether this is the first claim of `name` within `seconds`, by any process. */
export async function claim(name: string, seconds: number): Promise<boolean> {
  if (claimed().has(name)) return false;
  claimed().set(name, true, { ttl: seconds * 1000 });
  if (!backend().shared) return true;
  return backend()
    .swap(`blogzone:${name}`, undefined, "1", seconds)
    .catch(() => true);
}

export async function isClaimed(name: string): Promise<boolean> {
  if (claimed().has(name) || !backend().shared) return claimed().has(name);
  return backend()
    .get(`blogzone:${name}`)
    .then(Boolean, () => false);
}
