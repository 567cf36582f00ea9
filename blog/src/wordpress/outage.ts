// What the zone knows of WordPress's health, so that it logs a fault once and gives a sick site a rest.
import { log } from "../log";
import { processState } from "../process-state";
import type { WordPressError } from "./errors";

const REST_SECONDS = 2;
const LONGEST_REST_SECONDS = 300;
/** One post can crash PHP while the rest of the site is well. */
const FAILURES_BEFORE_REST = 3;

const state = processState<{ fault?: WordPressError; logged?: string; failures: number; restUntil: number }>(
  "outage",
  () => ({ failures: 0, restUntil: 0 }),
);

export function noteFailure(error: WordPressError): void {
  if (state.logged !== error.message) log(`${error.message}. ${error.details.fix}`);
  state.logged = error.message;
  state.fault = error;
  if (++state.failures >= FAILURES_BEFORE_REST || error.details.siteWide) rest(error);
}

export function rest(fault: WordPressError): void {
  const seconds = Math.min(fault.details.retryAfterSeconds ?? REST_SECONDS, LONGEST_REST_SECONDS);
  state.fault = fault;
  state.restUntil = Date.now() + seconds * 1000;
}

export function noteSuccess(): void {
  if (state.logged) log("WordPress answers again.");
  Object.assign(state, { logged: undefined, failures: 0 });
  if (!restingFor()) state.fault = undefined;
}

/** A webhook is a sign of life, but does not lift a Retry-After. */
export function noteSignOfLife(): void {
  if (!restingFor()?.details.retryAfterSeconds) Object.assign(state, { fault: undefined, failures: 0, restUntil: 0 });
}

export const isFailing = (): boolean => state.fault !== undefined;

/** The fault for which WordPress is being left alone just now. */
export const restingFor = (): WordPressError | undefined => (Date.now() < state.restUntil ? state.fault : undefined);
