// Fills the store in the background, so that the whole blog outlives WordPress. This file says when.
import { getDeadline } from "@vercel/functions";
import { now, setTimer, sleep } from "../clock";
import { fingerprint, settings, settingsFingerprint } from "../config";
import { prefills, progress } from "../content/coverage";
import { type Coverage, type Ledger, loadLedger, saveCoverage, saveLedger } from "../content/ledger";
import { perInstance } from "../instance";
import { log, messageOf } from "../log";
import { claim, inBackground, journal } from "../store";
import { Round } from "./round";

const TICK_MS = 1000;
const SAVES_EVERY_MS = 20_000;
/** A round that is longer starts again from the newest, which costs little, and sooner after a change. */
const LONGEST_ROUND_MS = 5 * 60 * 1000;
const LONGEST_ROUND_AFTER_CHANGE_MS = 20_000;
const FIRST_RETRY_MS = 5000;
/** Of a function's 300 s on Vercel, where it does not say how long it has. */
const LONGEST_CALL_MS = 240_000;
const LONGEST_NUDGE_MS = 120_000;
const NUDGES_EVERY_SECONDS = 15 * 60;

async function save(round: Round, ledger: Ledger): Promise<void> {
  const { coverage, hasNews } = round;
  round.hasNews = false;
  await Promise.all([hasNews && saveLedger(ledger), coverage && saveCoverage(coverage)]);
}

async function runRound(round: Round, ledger: Ledger): Promise<void> {
  // The process may be ended at any time.
  const saveSoon = () =>
    setTimer(
      () => {
        cancel = saveSoon();
        void save(round, ledger);
      },
      SAVES_EVERY_MS,
      { ref: false },
    );
  let cancel: () => void = saveSoon();
  await round.run().finally(() => cancel());
  await save(round, ledger);
}

/** A round that only goes over what the last one finished has no news until it ends. */
function toReport(now: Coverage | undefined, earlier: Coverage | undefined): Coverage | undefined {
  const isOnlyChecking = now?.state === "filling" && earlier?.state !== "filling" && earlier?.total === now.total;
  return !now || isOnlyChecking ? earlier : now;
}

async function keepFilling(): Promise<never> {
  const tick = (): Promise<void> => sleep(TICK_MS, { ref: false });
  await tick();
  const ledger = await loadLedger();
  // Files may have been lost while the zone was not running.
  for (const row of ledger.values()) row.dueAt = 0;
  let earlier: Coverage | undefined;
  for (let retryMs = FIRST_RETRY_MS; ; ) {
    await journal().catchUp();
    const [startedAt, { revision }] = [now(), journal()];
    const hasChanged = (): boolean => journal().revision !== revision;
    const isOver = (): boolean => now() > startedAt + (hasChanged() ? LONGEST_ROUND_AFTER_CHANGE_MS : LONGEST_ROUND_MS);
    const round = new Round(ledger, isOver);
    progress().read = () => toReport(round.coverage, earlier);
    await runRound(round, ledger).catch((error: unknown) => log(`Prefill failed: ${messageOf(error)}`));
    earlier = round.coverage ?? earlier;

    const state = round.coverage?.state;
    const usualMs = 1000 * settings().revalidateSeconds;
    const isDone = state === "whole" || state === "full";
    const until = now() + (isDone ? usualMs : state === "filling" && isOver() ? 0 : Math.min(retryMs, usualMs));
    retryMs = isDone ? FIRST_RETRY_MS : 1.5 * retryMs;
    do await tick();
    while (now() < until && !hasChanged());
  }
}

const work = perInstance((): { hasStarted?: boolean; running?: Promise<Coverage | undefined> } => ({}));

/** For a process that keeps running. */
export function startPrefill(): void {
  if (work().hasStarted || !prefills()) return;
  work().hasStarted = true;
  void keepFilling();
}

/** For a function on Vercel: one round, or as much of it as there is time for. */
export function prefillOnce(longestMs = LONGEST_CALL_MS): Promise<Coverage | undefined> {
  const leftMs = (getDeadline()?.getTime() ?? Number.POSITIVE_INFINITY) - now();
  const until = now() + Math.min(longestMs, 0.7 * leftMs);
  const own = work();
  own.running ??= loadLedger()
    .then(async (ledger) => {
      const round = new Round(ledger, () => now() > until);
      await runRound(round, ledger);
      return round.coverage;
    })
    .finally(() => {
      own.running = undefined;
    });
  return own.running;
}

/** Vercel's cheapest plan calls the scheduled route once a day. So a request starts a round too: after a change, and now and then. */
export function nudgePrefill(): void {
  if (!prefills() || work().running) return;
  const name = `${settingsFingerprint()}:prefill:${fingerprint(journal().position)}`;
  inBackground(
    claim(name, NUDGES_EVERY_SECONDS).then((isFirst) => (isFirst ? prefillOnce(LONGEST_NUDGE_MS) : undefined)),
  );
}
