// Brings one page or picture into the store, if it is not there already.

import { now, sleep } from "../clock";
import { fingerprint, settingsFingerprint } from "../config";
import { claim, journal } from "../store";
import type { Entry } from "../store/entries";
import { type Filling, whileFilling } from "../store/filling";
import { objectsIn } from "../store/shown";
import { unlessFailed, WordPressError } from "../wordpress/transport/errors";
import { isServingReaders, isStrained } from "../wordpress/transport/http";
import { onTheSide } from "../wordpress/transport/lanes";
import { backingOffFor } from "../wordpress/transport/outage";

const CLAIM_SECONDS = 30;
/** On a site whose readers never let WordPress rest, the store still fills, slowly. */
const GIVES_WAY_MS = 5000;
const LONGEST_REST_MS = 30_000;

export interface Visit {
  /** `left`: it is due, but another replica has it, or WordPress is being left alone. */
  outcome: "found" | "read" | "failed" | "left";
  /** What the store has of it, whatever the outcome. */
  entries: Entry[];
  /** How long to leave WordPress to others, for the time that this took of it. */
  restMs: number;
}

export interface Errand {
  name: string;
  /** Says whether it went well. */
  work(): Promise<boolean>;
  willDo: Filling["willDo"];
  mayRead: boolean;
}

async function takeTurn({ name, mayRead }: Errand): Promise<boolean> {
  if (!mayRead || backingOffFor()) return false;
  for (const start = now(); isServingReaders() && now() < start + GIVES_WAY_MS; ) await sleep(100);
  return claim(`${settingsFingerprint()}:prefill:${fingerprint([name, journal().position])}`, CLAIM_SECONDS);
}

const restAfter = (ms: number): number => Math.min(isStrained() ? 2 * ms : ms / 10, LONGEST_REST_MS);

export async function visit(errand: Errand): Promise<Visit> {
  const entries: Entry[] = [];
  let turn: Promise<boolean> | undefined;
  let startedAt = 0;
  async function beforeReading(): Promise<void> {
    turn ??= takeTurn(errand);
    if (!(await turn)) throw new WordPressError("It is left for later", { fix: "" });
    startedAt ||= now();
  }
  const filling: Filling = { entries, beforeReading, willDo: errand.willDo };
  const wentWell = await unlessFailed(onTheSide("prefill", () => whileFilling(filling, errand.work)));
  const outcome = turn && !startedAt ? "left" : !wentWell || filling.hasUnsaved ? "failed" : turn ? "read" : "found";
  return { outcome, entries, restMs: startedAt && restAfter(now() - startedAt) };
}

/** The path of a list's next page, and whether it is a list at all. */
export function listIn(entries: Entry[]): { isList: boolean; older?: string } {
  const list = objectsIn(entries.map(({ value }) => value)).find((each) => "pagination" in each);
  return { isList: Boolean(list), older: (list?.pagination as { olderPath?: string } | undefined)?.olderPath };
}
