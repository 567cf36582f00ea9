// The instance's stores, on its back ends.
import { waitUntil } from "@vercel/functions";
import { LRUCache } from "lru-cache";
import { BY_CLOCK, sleep } from "../clock";
import { fingerprint, settings, settingsFingerprint } from "../config";
import { build, instance, perInstance } from "../instance";
import { log, messageOf } from "../log";
import { forgetReadsInFlight } from "../wordpress/transport/client";
import { isOverload, isWordPressError } from "../wordpress/transport/errors";
import { isFailing, noteSignOfLife } from "../wordpress/transport/outage";
import { patiently } from "../wordpress/transport/time-limits";
import { type Backend, MEGABYTE } from "./backend";
import { purgeCdn } from "./cdn";
import { Entries } from "./entries";
import { EVERYTHING, MISSED, type Withdrawals } from "./history";
import { Journal } from "./journal";
import { mend } from "./mend";
import { Replicas } from "./replicas";
import { scrub } from "./shown";
import { Store } from "./store";
import { tagsWithin } from "./tags";

/** Raise it when what is stored changes shape: older entries are then left to be evicted. */
const FORMAT = 3;
const MOST_STALE_MS = 24 * 60 * 60 * 1000;
const SEARCH_SECONDS = 30;
const SECOND_PURGE_MS = 2000;

/** An outage has been logged already. Vercel would freeze the function before the work is done. */
export function inBackground(work: Promise<unknown>): void {
  waitUntil(work.catch((error: unknown) => isWordPressError(error) || log(`A refresh failed: ${messageOf(error)}`)));
}

const parts = perInstance(() => {
  const { wordpressUrl, revalidateSeconds: seconds, onVercel } = settings();
  const { pages: backend, pictures: pictureBackend } = instance().store;
  // Under no other setting, so that entries which come back with an earlier one still meet their withdrawals.
  const site = `blogzone:${fingerprint(wordpressUrl)}`;
  const journal = new Journal(backend, `${site}:history`, () => {
    noteSignOfLife();
    forgetReadsInFlight();
  });
  // Vercel freezes an instance between requests, so it can neither listen nor hold a lease.
  const replicas = backend.shared && !onVercel ? new Replicas(backend, journal, `${site}:replicas`) : undefined;
  void replicas?.join();

  const prefix = `blogzone:${settingsFingerprint()}:entry-${FORMAT}:`;
  const hasLease = (): boolean => replicas?.hasLease ?? false;
  const options = {
    ...{ journal, build: build().id, seconds, mostStaleMs: MOST_STALE_MS, inBackground, hasLease },
    ...{ isOutage: isWordPressError, isOverload, isFailing, patiently },
    ...{ scrub, mend, tagsWithin },
  };
  const store = new Store({ ...options, entries: new Entries(backend, prefix) });
  const pictureStore = new Store({ ...options, entries: new Entries(pictureBackend, prefix, 16 * MEGABYTE) });
  // Readers choose these keys, so they get a small budget in memory alone, and are not read again with nobody waiting.
  const searchStore = new Store({
    ...options,
    seconds: Math.min(seconds, SEARCH_SECONDS),
    mostStaleMs: 0,
    isOverload: () => false,
    entries: new Entries(undefined, "", 4 * MEGABYTE),
  });
  return { journal, replicas, store, pictureStore, searchStore };
});

export const store = (): Store => parts().store;
export const pictureStore = (): Store => parts().pictureStore;
export const searchStore = (): Store => parts().searchStore;
export const journal = (): Journal => parts().journal;
export const backend = (): Backend => instance().store.pages;
export const pictureBackend = (): Backend => instance().store.pictures;

/** So that the other replicas do not wait for this one to hear of withdrawals. */
export const leaveReplicas = async (): Promise<void> => parts().replicas?.leave();

async function purgeTwice(tags: string[]): Promise<boolean> {
  // A reply that was on its way may reach the CDN after the purge, and another instance may have written over this one.
  inBackground(
    sleep(SECOND_PURGE_MS)
      .then(() => journal().save())
      .then(() => purgeCdn(tags)),
  );
  try {
    await purgeCdn(tags);
    return true;
  } catch (error) {
    log(`Vercel's CDN was not purged: ${messageOf(error)}`);
    return false;
  }
}

export type Unreached = "store" | "replica" | "cdn";

/** Expires tags here, in every other process and in Vercel's CDN. Returns what was not reached, if anything. */
export async function expire(tags: string[], withdrawals: Withdrawals): Promise<Unreached | undefined> {
  const isSaved = await journal().record(tags, withdrawals);
  // Tags cannot name every page that shows a trace of what was withdrawn. The store can, and answers for the rest.
  if (settings().onVercel && !(await purgeTwice(withdrawals.size ? [EVERYTHING] : tags))) return "cdn";
  if (!isSaved) return "store";
  const withdraws = withdrawals.size > 0 || tags.includes(MISSED);
  return withdraws && (await parts().replicas?.allHaveHeard()) === false ? "replica" : undefined;
}

const claimed = perInstance(() => new LRUCache<string, true>({ max: 10_000, ...BY_CLOCK }));

/** Whether this is the first claim of `name` within `seconds`, by any process. */
export async function claim(name: string, seconds: number): Promise<boolean> {
  if (claimed().has(name)) return false;
  claimed().set(name, true, { ttl: seconds * 1000 });
  return (
    !backend().shared ||
    backend()
      .swap(`blogzone:${name}`, undefined, "1", seconds)
      .catch(() => true)
  );
}

export async function isClaimed(name: string): Promise<boolean> {
  if (claimed().has(name) || !backend().shared) return claimed().has(name);
  return backend()
    .get(`blogzone:${name}`)
    .then(Boolean, () => false);
}
