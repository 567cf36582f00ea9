// What a page does when WordPress fails it.
import { setTimeout as sleep } from "node:timers/promises";
import { readCopy, writeCopy } from "../cache/last-good";
import { refreshSoon } from "../cache/lifetime";
import { type Withdrawals, withdrawnSince } from "../cache/withdrawn";
import { isRefusal, isWordPressError } from "./errors";
import { isFailing } from "./outage";

/** During a known outage, how long a reader waits for WordPress before the copy is shown. */
const PATIENCE_MS = 1000;

interface Keeping<T> {
  /** The copy without the posts withdrawn since it was made; undefined if nothing of it may be shown. */
  without(value: T, withdrawn: Withdrawals): T | undefined;
  /** Such an answer only replaces an earlier copy, so that junk URLs leave nothing on disk. */
  isNothing?(value: T): boolean;
}

/** Reads, and keeps a copy. When WordPress fails, gives the last copy; with none, throws. */
export async function withLastGood<T>(key: string, read: () => Promise<T>, keeping: Keeping<T>): Promise<T> {
  const readAt = Date.now();
  const failing = isFailing();
  const fresh = read().then(async (value) => {
    if (!keeping.isNothing?.(value) || (await readCopy(key))) await writeCopy(key, { value, readAt });
    return value;
  });
  const impatience = failing ? [sleep(PATIENCE_MS)] : [];
  const value = await Promise.race([fresh, ...impatience]).catch((error: unknown) => {
    if (!isWordPressError(error)) throw error;
  });
  if (value !== undefined) return value;

  const copy = await readCopy<T>(key);
  const usable = copy && keeping.without(copy.value, await withdrawnSince(copy.readAt));
  if (usable === undefined) return fresh;
  await refreshSoon();
  return usable;
}

/** A part that the page can do without for now. */
export async function sidePart<T>(read: Promise<T>, instead: T): Promise<T> {
  try {
    return await read;
  } catch (error) {
    if (!isWordPressError(error)) throw error;
    // A route that is closed for good is no reason to keep asking.
    if (!isRefusal(error) || isFailing()) await refreshSoon();
    return instead;
  }
}
