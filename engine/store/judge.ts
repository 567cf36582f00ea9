// What an entry is good for, by the history of changes.

import { now } from "../clock";
import type { Entry } from "./entries";
import type { Withdrawals } from "./history";
import type { Journal } from "./journal";

/** A process that hears of no change trusts what it has read for this long, so that a withdrawal holds within 5 s. */
const UNHEARD_MS = 3000;

export interface JudgeOptions {
  journal: Journal;
  build: string;
  /** Whether no withdrawal can have been accepted without this process, even if it is cut off. */
  hasLease(): boolean;
  /** The value without any trace of these: the same object if it has none, and undefined if nothing of it may be shown. */
  scrub<T>(value: T, withdrawn: Withdrawals): T | undefined;
}

export class Judge {
  readonly #verdicts = new WeakMap<Entry, { revision: number; hasChanged: boolean }>();

  constructor(private readonly options: JudgeOptions) {}

  /** Whether a change has named one of its tags, or withdrawn something that it shows. */
  hasChanged(entry: Entry): boolean {
    const { journal, scrub } = this.options;
    const verdict = this.#verdicts.get(entry);
    if (verdict?.revision === journal.revision) return verdict.hasChanged;
    const { tags, position, value } = entry;
    const hasChanged = journal.hasExpired(tags, position) || scrub(value, journal.withdrawnSince(position)) !== value;
    this.#verdicts.set(entry, { revision: journal.revision, hasChanged });
    return hasChanged;
  }

  /** Whether a change may have gone unheard between its reading and `time`. */
  mayHaveMissed({ readAt }: Entry, time = now()): boolean {
    return this.options.journal.isCutOff && readAt < time - UNHEARD_MS;
  }

  /** Whether it is right, but for its age. */
  isUntouched(entry: Entry): boolean {
    const { journal, build } = this.options;
    return entry.build === build && !journal.hasRestartedSince(entry.position) && !this.hasChanged(entry);
  }

  isFresh(entry: Entry): boolean {
    return now() < entry.expiresAt && this.isUntouched(entry) && !this.mayHaveMissed(entry);
  }

  /** Whether every withdrawal since its reading is known, so that it may stand in when WordPress fails. */
  isVouchedFor(entry: Entry): boolean {
    const { journal, hasLease } = this.options;
    return journal.covers(entry.position) && (!this.mayHaveMissed(entry) || hasLease());
  }
}
