// Spaces requests out once a host has answered 429: half the rate at each refusal, and a little more as time passes.

import { now, sleep } from "../../clock";
import { perInstance } from "../../instance";
import { log } from "../../log";

/** In requests a second. */
const LOWEST_FIRST_RATE = 2;
const LOWEST_RATE = 0.5;
const GROWTH = 1.25;
const GROWS_EVERY_MS = 30_000;
const PACED_FOR_MS = 10 * 60 * 1000;

const state = perInstance(() => ({
  rate: Number.POSITIVE_INFINITY,
  slowedAt: Number.NEGATIVE_INFINITY,
  /** A host that refuses everything tells nothing of the rate that it takes. */
  acceptedSince: false,
  pausedUntil: 0,
  nextAt: 0,
  /** Within the last second. */
  starts: [] as number[],
}));

export function requestsASecond(): number {
  const passed = now() - state().slowedAt;
  return passed < PACED_FOR_MS
    ? state().rate * GROWTH ** Math.floor(passed / GROWS_EVERY_MS)
    : Number.POSITIVE_INFINITY;
}

export async function waitForTurn(): Promise<void> {
  do {
    const at = Math.max(now(), state().nextAt, state().pausedUntil);
    state().nextAt = at + 1000 / requestsASecond();
    if (at > now()) await sleep(at - now());
  } while (now() < state().pausedUntil);
  state().starts = [...state().starts.filter((start) => now() - start < 1000), now()];
}

export function noteAccepted(): void {
  state().acceptedSince = true;
}

export function noteTooMany(sentAt: number, pauseSeconds: number): void {
  state().pausedUntil = Math.max(state().pausedUntil, now() + 1000 * pauseSeconds);
  const rate = requestsASecond();
  const isFirst = !Number.isFinite(rate);
  // One burst is refused many times over, and counts once.
  if (!isFirst && (sentAt <= state().slowedAt || !state().acceptedSince)) return;
  state().rate = isFirst ? Math.max(LOWEST_FIRST_RATE, state().starts.length / 2) : Math.max(LOWEST_RATE, rate / 2);
  Object.assign(state(), { slowedAt: now(), acceptedSince: false });
  if (isFirst) log(paceWarning() ?? "");
}

export function paceWarning(): string | undefined {
  const rate = requestsASecond();
  if (!Number.isFinite(rate)) return undefined;
  return `WordPress's host limits the rate of requests (429), so the zone sends at most ${Number(rate.toFixed(1))} a second, and pages that are not cached are slow. Have the host lift that limit for the zone.`;
}
