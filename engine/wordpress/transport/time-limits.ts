// How long the zone waits for a reply. The limits start short, and grow with what the host is seen to need.
import { AsyncLocalStorage } from "node:async_hooks";
import { now } from "../../clock";
import { settings } from "../../config";
import { perInstance } from "../../instance";
import { isFailing } from "./outage";

const FIRST_LIMIT_MS = 6000;
const FIRST_OPTIONAL_LIMIT_MS = 3500;
const LONGEST_LIMIT_SECONDS = 30;
const REPLIES_REMEMBERED = 20;
const REMEMBERED_MS = 10 * 60 * 1000;
const SLOW_MS = 2000;

const state = perInstance(() => ({ replies: [] as { at: number; ms: number }[], lateAt: Number.NEGATIVE_INFINITY }));
const unwatched = new AsyncLocalStorage<boolean>();

export function noteReplyTime(ms: number): void {
  state().replies = [...state().replies.slice(1 - REPLIES_REMEMBERED), { at: now(), ms }];
}

export function noteLateReply(): void {
  state().lateAt = now();
}

function recentTimes(): { usual: number; slowest: number } {
  const recent = state().replies.filter(({ at }) => now() - at < REMEMBERED_MS);
  const times = recent.map(({ ms }) => ms).sort((a, b) => a - b);
  return { usual: times[times.length >> 1] ?? 0, slowest: times.at(-1) ?? 0 };
}

export const isSlow = (): boolean => recentTimes().usual >= SLOW_MS;

export const longestLimitMs = (): number => 1000 * (settings().timeoutSeconds ?? LONGEST_LIMIT_SECONDS);

/** For what a page needs. */
export function fullLimitMs(): number {
  if (settings().timeoutSeconds) return longestLimitMs();
  return Math.min(Math.max(FIRST_LIMIT_MS, 2 * recentTimes().slowest), longestLimitMs());
}

/** For what a page can do without. A host that is down must not hold every slot for the longest limit. */
export function optionalLimitMs(): number {
  if (unwatched.getStore() && !isFailing()) return longestLimitMs();
  return Math.min(Math.max(FIRST_OPTIONAL_LIMIT_MS, 2 * recentTimes().usual), fullLimitMs());
}

/** Runs reads that no reader waits for, so that even their optional parts have the longest limit. */
export const patiently = <T>(work: () => Promise<T>): Promise<T> => unwatched.run(true, work);

export function slownessWarning(): string | undefined {
  const { usual } = recentTimes();
  if (!isSlow() && now() - state().lateAt > REMEMBERED_MS) return undefined;
  const cause = isSlow()
    ? `WordPress is slow: it takes about ${Math.round(usual / 1000)} s to answer`
    : "WordPress was too slow with some replies";
  return `${cause}, so a page may be late or lack a part until it is read again. Find the slow plugin or give WordPress more workers; WP_TIMEOUT_SECONDS sets how long the zone waits.`;
}
