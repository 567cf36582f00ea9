// What the zone knows of WordPress's health, so that it logs a fault once and gives a sick site a rest.

import { now } from "../../clock";
import { perInstance } from "../../instance";
import { logOnce, logRecovery } from "../../log-once";
import type { WordPressError } from "./errors";
import { currentSideWork } from "./lanes";

const BACK_OFF_SECONDS = 2;
const LONGEST_BACK_OFF_SECONDS = 300;
/** One post can crash PHP while the rest of the site is well. */
const FAILURES_BEFORE_BACK_OFF = 3;
/** A failure longer ago than this says nothing of WordPress now. */
export const FAILURE_COUNTS_MS = 30_000;

const state = perInstance((): { fault?: WordPressError; failures: number; backOffUntil: number } => ({
  failures: 0,
  backOffUntil: 0,
}));

export function logOutage(error: WordPressError): WordPressError {
  const { message: cause, details } = error;
  if (!currentSideWork()) logOnce(`${cause}. ${details.fix}`, { cause, subject: "WordPress" });
  return error;
}

export function noteFailure(error: WordPressError): void {
  if (currentSideWork()) return;
  logOutage(error);
  state().fault = error;
  if (++state().failures >= FAILURES_BEFORE_BACK_OFF || error.details.siteWide) backOff(error);
}

export function backOff(fault: WordPressError): void {
  const seconds = Math.min(fault.details.retryAfterSeconds ?? BACK_OFF_SECONDS, LONGEST_BACK_OFF_SECONDS);
  state().fault = fault;
  state().backOffUntil = now() + seconds * 1000;
}

export function noteSuccess(): void {
  logRecovery("WordPress");
  state().failures = 0;
  if (!backingOffFor()) state().fault = undefined;
}

/** A webhook is a sign of life, but does not lift a Retry-After. */
export function noteSignOfLife(): void {
  if (!backingOffFor()?.details.retryAfterSeconds)
    Object.assign(state(), { fault: undefined, failures: 0, backOffUntil: 0 });
}

export const isFailing = (): boolean => state().fault !== undefined;

/** The fault for which WordPress is being left alone just now. */
export const backingOffFor = (): WordPressError | undefined =>
  now() < state().backOffUntil ? state().fault : undefined;
