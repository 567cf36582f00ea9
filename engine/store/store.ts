// The one store. An entry is fresh until its time is up or a change touches it; after that it is the outage copy.
import { AsyncLocalStorage } from "node:async_hooks";
import { randomUUID } from "node:crypto";
import { LRUCache } from "lru-cache";
import { now, sleep } from "../clock";
import { Completions } from "./completions";
import type { Entries, Entry } from "./entries";
import { currentFilling, type Filling, whileFilling } from "./filling";
import type { Withdrawals } from "./history";
import { Judge, type JudgeOptions } from "./judge";

const RETRY_SECONDS = 5;
/** A failure longer ago than this says nothing of WordPress now. */
const FAILURE_COUNTS_MS = 30_000;
/** During a known outage, how long a reader waits for WordPress before the copy is shown. */
const PATIENCE_MS = 1000;

export interface Reading<T> {
  key: string;
  read(earlier: Entry<T> | undefined): Promise<T>;
  tags(value: T): string[];
  /** How long the value stays fresh, if not the usual time. */
  seconds?(value: T): number;
  isNothing?(value: T): boolean;
}

export interface PageReading<T> extends Reading<T> {
  /** For what `scrub` cannot do to a copy, which it runs before. Undefined if nothing of it may be shown. */
  without?(value: T, withdrawn: Withdrawals): T | undefined;
}

export interface Stored<T> {
  value: T;
  tags: string[];
  /** Changes whenever the value does. */
  id: string;
  /** When it will be read again at the latest. Past, for a copy. */
  freshUntil: number;
}

export interface StoreOptions extends JudgeOptions {
  entries: Entries;
  seconds: number;
  /** An entry that expired longer ago is shown only in an outage. */
  mostStaleMs: number;
  /** A value that lacks parts, with those of an earlier one. With `mayKeep`, that one, if no more differs. */
  mend<T>(lesser: T, earlier: T, mayKeep: boolean): T;
  /** Tags that follow from what any value shows. */
  tagsWithin(value: unknown): string[];
  /** Whether an error is WordPress's, for which a copy may stand in. */
  isOutage(error: unknown): boolean;
  /** Whether an error comes of a slow or rate-limited host. */
  isOverload(error: unknown): boolean;
  isFailing(): boolean;
  /** Runs a reading that no reader waits for. */
  patiently<T>(work: () => Promise<T>): Promise<T>;
  /** Runs work that may end after the reply has gone. */
  inBackground(work: Promise<unknown>): void;
}

const currentReading = new AsyncLocalStorage<{ gaps: number; overloaded: boolean }>();

export class Store {
  readonly #running = new Map<string, { revision: number; entry: Promise<Entry> }>();
  /** Readings that failed: when to try again, unless a change comes first. */
  readonly #retries = new LRUCache<string, { at: number; revision: number }>({ max: 10_000 });
  readonly #copies = new WeakMap<Entry, { revision: number; value: unknown }>();
  readonly #completions: Completions;
  readonly #judge: Judge;

  constructor(private readonly options: StoreOptions) {
    this.#completions = new Completions(1000 * Math.min(RETRY_SECONDS, options.seconds));
    this.#judge = new Judge(options);
  }

  /** The value being read lacks something, so it is read again soon. */
  noteIncomplete(overloaded = false): void {
    const reading = currentReading.getStore();
    if (!reading) return;
    reading.gaps++;
    reading.overloaded ||= overloaded;
  }

  /** A part that many pages are made from. It is never stale, so that their ages do not add up. */
  async part<T>(reading: Reading<T>): Promise<T> {
    const known = await this.#known<T>(reading.key);
    const entry = known && this.#judge.isFresh(known) ? known : await this.#refresh(reading, known);
    if (entry.incomplete) this.noteIncomplete(entry.overloaded);
    return entry.value;
  }

  /** However old, and without asking WordPress. `ifDoubted` takes out what may have been withdrawn unheard. */
  async lastKnown<T>(key: string, ifDoubted = (value: T): T => value): Promise<T | undefined> {
    const { journal, scrub } = this.options;
    const known = await this.#known<T>(key);
    if (!known) return undefined;
    const value = this.#judge.isVouchedFor(known) ? known.value : ifDoubted(known.value);
    return scrub(value, journal.withdrawnSince(known.position));
  }

  /** What a reader is shown. They wait for WordPress only if there is no entry, or a change has touched it. */
  async page<T>(reading: PageReading<T>): Promise<Stored<T>> {
    const filling = currentFilling();
    if (filling) return this.#fill(reading, filling);
    const { journal, isOutage, isFailing, inBackground, mostStaleMs } = this.options;
    const judge = this.#judge;
    const askedAt = now();
    const known = await this.#known<T>(reading.key);
    if (known && judge.isFresh(known)) return this.#stored(known);

    const retry = this.#retries.get(reading.key);
    const failedLately = retry?.revision === journal.revision && now() < retry.at + FAILURE_COUNTS_MS;
    const isOnlyStale =
      known && judge.isUntouched(known) && !judge.mayHaveMissed(known) && now() < known.expiresAt + mostStaleMs;
    const atOnce = known && (failedLately || isOnlyStale) && this.#copy(reading, known);
    if (atOnce) {
      if (!failedLately || now() > retry.at) inBackground(this.#refreshPage(reading, known));
      return atOnce;
    }

    const impatience = known && isFailing() ? [sleep(PATIENCE_MS)] : [];
    const refreshed = this.#refreshPage(reading, known);
    const inTime = await Promise.race([refreshed, ...impatience]).catch((error: unknown) => {
      if (!isOutage(error)) throw error;
    });
    if (!inTime && known) {
      await journal.catchUp();
      const copy = this.#copy(reading, known);
      if (copy) inBackground(refreshed);
      if (copy) return copy;
    }
    const entry = await refreshed;
    // A withdrawal may have come while it was read, to any process.
    await journal.catchUp();
    if (judge.mayHaveMissed(entry, askedAt)) return this.page(reading);
    return judge.hasChanged(entry) ? (this.#copy(reading, entry) ?? this.page(reading)) : this.#stored(entry);
  }

  async #fill<T>(reading: PageReading<T>, filling: Filling): Promise<Stored<T>> {
    const { entries, patiently } = this.options;
    const willDo = (entry?: Entry<T>): boolean =>
      Boolean(entry && !this.#judge.hasChanged(entry) && filling.willDo(entry));
    let entry = await entries.saved<T>(reading.key);
    if (!entry || !willDo(entry)) {
      try {
        await filling.beforeReading();
        // A reader or another replica may have been quicker.
        const saved = await entries.saved<T>(reading.key);
        entry = saved && willDo(saved) ? saved : await patiently(() => this.#refresh(reading, saved, filling));
      } catch (error) {
        if (entry && this.#copy(reading, entry)) filling.entries.push(entry);
        throw error;
      }
    }
    if (entries.isUnsaved(entry)) filling.hasUnsaved = true;
    else filling.entries.push(entry);
    return this.#stored(entry);
  }

  #refreshPage<T>(reading: PageReading<T>, earlier: Entry<T> | undefined): Promise<Entry<T>> {
    const { journal, isOverload, patiently, inBackground } = this.options;
    const wasHeldUp = (read: Promise<Entry>): Promise<boolean> =>
      read.then((entry) => Boolean(entry.overloaded), isOverload);
    const readAgain = async (): Promise<boolean> => {
      await journal.catchUp();
      const known = await this.#known<T>(reading.key);
      return !(await wasHeldUp(patiently(() => this.#refresh(reading, known))));
    };
    const refreshed = this.#refresh(reading, earlier);
    const complete = async (): Promise<void> => {
      if (await wasHeldUp(refreshed)) await this.#completions.run(reading.key, readAgain);
    };
    inBackground(complete());
    return refreshed;
  }

  /** The back end is asked only when memory has nothing fresh. */
  async #known<T>(key: string): Promise<Entry<T> | undefined> {
    return this.#freshInMemory<T>(key) ?? this.options.entries.newest<T>(key);
  }

  #freshInMemory<T>(key: string): Entry<T> | undefined {
    const entry = this.options.entries.inMemory<T>(key);
    return entry && this.#judge.isFresh(entry) ? entry : undefined;
  }

  #stored<T>(entry: Entry<T>): Stored<T> {
    const { value, tags, id, expiresAt } = entry;
    return { value, tags, id, freshUntil: this.#judge.isUntouched(entry) ? expiresAt : 0 };
  }

  #withoutWithdrawn<T>(reading: PageReading<T>, entry: Entry<T>): T | undefined {
    const { journal, scrub } = this.options;
    const made = this.#copies.get(entry);
    if (made?.revision === journal.revision) return made.value as T | undefined;
    const withdrawn = journal.withdrawnSince(entry.position);
    const rest = withdrawn.size && reading.without ? reading.without(entry.value, withdrawn) : entry.value;
    const value = rest === undefined ? undefined : scrub(rest, withdrawn);
    this.#copies.set(entry, { revision: journal.revision, value });
    return value;
  }

  #copy<T>(reading: PageReading<T>, entry: Entry<T>): Stored<T> | undefined {
    const value = this.#withoutWithdrawn(reading, entry);
    const isWithdrawn = value !== undefined && value !== entry.value && reading.isNothing?.(value);
    if (value === undefined || !(isWithdrawn || this.#judge.isVouchedFor(entry))) return undefined;
    const id = value === entry.value ? entry.id : `${entry.id} ${this.options.journal.revision}`;
    return { value, tags: entry.tags, id, freshUntil: 0 };
  }

  /** One reading of a key runs at a time, and those who ask meanwhile share it. */
  async #refresh<T>(reading: PageReading<T>, earlier: Entry<T> | undefined, filling?: Filling): Promise<Entry<T>> {
    const { key } = reading;
    const { journal, entries } = this.options;
    const { revision } = journal;
    for (let running = this.#running.get(key); running; running = this.#running.get(key)) {
      if (running.revision >= revision) return running.entry as Promise<Entry<T>>;
      // It began before a change, and serves only if the change does not touch it.
      await running.entry.catch(() => {});
    }
    const fresh = !filling && this.#freshInMemory<T>(key);
    if (fresh) return fresh;
    const read = whileFilling(undefined, () => this.#read(reading, entries.inMemory<T>(key) ?? earlier, !filling));
    const entry = read.finally(() => this.#running.delete(key));
    this.#running.set(key, { revision: journal.revision, entry });
    return entry;
  }

  /** So that a whole page is never replaced by a lesser one. Another replica may have saved one meanwhile. */
  async #mended<T>(reading: PageReading<T>, value: T, gaps: number): Promise<{ value: T; gaps: number }> {
    const { entries, mend } = this.options;
    const candidates = [entries.inMemory<T>(reading.key), await entries.saved<T>(reading.key)];
    const [earlier] = candidates
      .flatMap((entry) => (entry && this.#judge.isVouchedFor(entry) ? [entry] : []))
      .sort((a, b) => a.gaps - b.gaps || b.readAt - a.readAt);
    const copy = earlier && this.#withoutWithdrawn(reading, earlier);
    if (!earlier || copy === undefined) return { value, gaps };
    const mended = mend(value, copy, earlier.gaps < gaps && !this.#judge.hasChanged(earlier));
    return { value: mended, gaps: mended === value ? gaps : Math.min(gaps, earlier.gaps) };
  }

  async #read<T>(reading: PageReading<T>, earlier: Entry<T> | undefined, isWanted: boolean): Promise<Entry<T>> {
    const { entries, journal, build, seconds, tagsWithin } = this.options;
    const { position, revision } = journal;
    const state = { gaps: 0, overloaded: false };
    const readAt = now();
    try {
      const read = await currentReading.run(state, () => reading.read(earlier));
      const { value, gaps } = state.gaps ? await this.#mended(reading, read, state.gaps) : { value: read, gaps: 0 };
      const incomplete = state.gaps ? (earlier?.incomplete ?? 0) + 1 : 0;
      // A part that fails for good must not keep every page refreshing.
      const retrySeconds = incomplete ? RETRY_SECONDS * 2 ** Math.min(incomplete - 1, 10) : Infinity;
      const expiresAt = now() + 1000 * Math.min(reading.seconds?.(value) ?? seconds, retrySeconds);
      const entry = {
        id: randomUUID(),
        value,
        tags: [...new Set([...reading.tags(value), ...tagsWithin(value)])],
        position,
        readAt,
        expiresAt,
        build,
        incomplete,
        gaps,
        ...(state.overloaded && { overloaded: true }),
      };
      this.#retries.delete(reading.key);
      const isNothing = reading.isNothing?.(value) ?? false;
      const replaces = earlier !== undefined && !reading.isNothing?.(earlier.value);
      await entries.put(reading.key, entry, { isNothing, replaces, isWanted });
      return entry;
    } catch (error) {
      if (earlier) this.#retries.set(reading.key, { at: now() + 1000 * Math.min(RETRY_SECONDS, seconds), revision });
      throw error;
    }
  }
}
