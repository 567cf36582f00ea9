// The zone's background work: the sync, and prefill, by which the whole blog outlives WordPress. This file says when.
import { getDeadline } from "@vercel/functions";
import { table } from "../catalogue/rows";
import { openCatalogue, syncInBackground, untilComplete, untilCurrent } from "../catalogue/sync";
import { now, sleep } from "../clock";
import { settings } from "../config";
import { build, perInstance } from "../instance";
import { log, messageOf } from "../log";
import { claim } from "../store/agreements";
import { history, inBackground, storePrefix } from "../store/history";
import { TAG } from "../store/tags";
import { unlessFailed } from "../wordpress/transport/errors";
import { onTheSide } from "../wordpress/transport/lanes";
import { patiently } from "../wordpress/transport/time-limits";
import { type Coverage, loadCoverage, loadProgress, type Progress, saveProgress } from "./progress";
import { Round } from "./round";

const TICK_MS = 1000;
/** A round that is longer saves its progress and starts again from the newest, which costs little. */
const LONGEST_ROUND_MS = 20_000;
const RETRY_MS = 10_000;
/** Of a function's 300 s on Vercel, where it does not say how long it has. */
const LONGEST_CALL_MS = 240_000;
const LONGEST_NUDGE_MS = 120_000;
const NUDGES_EVERY_SECONDS = 60 * 60;

const work = perInstance(
  (): { hasStarted?: boolean; running?: Promise<Coverage | undefined>; coverage?: Coverage; round?: Round } => ({}),
);

export const prefills = (): boolean => settings().prefill && !build().developing;

/** How much of the blog would outlive WordPress. On Vercel, another instance may have done the work. */
export async function readCoverage(): Promise<Coverage> {
  const none = { stored: 0, total: 0, pictures: { stored: 0, total: 0 } };
  if (!prefills()) return { state: "off", ...none };
  const { coverage, round } = work();
  // A round that only goes over what the last one finished has no news until it ends.
  const own = round?.hasNews ? round.coverage : settings().onVercel ? undefined : coverage;
  return own ?? (await loadCoverage()) ?? { state: "filling", ...none };
}

/** Gives nothing while there is no catalogue to go by. */
async function fill(progress: Progress, until: number): Promise<Coverage | undefined> {
  if (
    !(await unlessFailed(
      untilCurrent()
        .then(() => untilComplete(true))
        .then(() => true),
    ))
  )
    return undefined;
  for (const own = work(); ; ) {
    const endsAt = Math.min(until, now() + LONGEST_ROUND_MS);
    const round: Round = new Round(progress, () => round.hasNews && now() > endsAt);
    own.round = round;
    await onTheSide("prefill", () => patiently(() => round.run())).finally(() =>
      Object.assign(own, { round: undefined }),
    );
    const [coverage, earlier] = [round.coverage, own.coverage];
    own.coverage = coverage;
    if (round.hasNews || (earlier && earlier.state !== coverage.state)) await saveProgress(progress, coverage);
    if (coverage.state !== "filling" || now() > until) return coverage;
  }
}

const tick = (): Promise<void> => sleep(TICK_MS, { ref: false });

async function keepSyncing(): Promise<never> {
  for (await openCatalogue(); ; await tick()) syncInBackground();
}

async function keepFilling(): Promise<never> {
  await tick();
  for (const progress = await loadProgress(); ; ) {
    const { position } = table();
    const coverage = await fill(progress, Number.POSITIVE_INFINITY).catch((error: unknown) =>
      log(`Prefill failed: ${messageOf(error)}`),
    );
    const isDone = coverage?.state === "whole" || coverage?.state === "full";
    const until = now() + (isDone ? 1000 * settings().revalidateSeconds : RETRY_MS);
    do await tick();
    while (now() < until && table().position === position);
  }
}

/** For a process that keeps running. */
export function startPrefill(): void {
  if (work().hasStarted) return;
  work().hasStarted = true;
  void keepSyncing();
  if (prefills()) void keepFilling();
}

/** For a function on Vercel: as much as there is time for. */
export function prefillOnce(longestMs = LONGEST_CALL_MS): Promise<Coverage | undefined> {
  const leftMs = (getDeadline()?.getTime() ?? Number.POSITIVE_INFINITY) - now();
  const until = now() + Math.min(longestMs, 0.7 * leftMs);
  const own = work();
  own.running ??= loadProgress()
    .then((progress) => fill(progress, until))
    .finally(() => {
      own.running = undefined;
    });
  return own.running;
}

/** Vercel's cheapest plan calls the scheduled route once a day. So a request starts a round too: after a change, and now and then. */
export function nudgePrefill(): void {
  if (!prefills() || work().running) return;
  const name = `${storePrefix()}prefill:${history().stampOf("tags", TAG.lists)}`;
  inBackground(
    claim(name, NUDGES_EVERY_SECONDS).then((isFirst) => (isFirst ? prefillOnce(LONGEST_NUDGE_MS) : undefined)),
  );
}
