// What WordPress has no stamp for: records, comments, images and findings. An entry is fresh until its time is up or one
// of its tags is invalidated. After that it stands in when WordPress fails, without whatever has been withdrawn since.
import { LRUCache } from "lru-cache";
import { now, sleep } from "../clock";
import { fingerprint, settings } from "../config";
import { parseJson } from "../json";
import { isWordPressError, WordPressError } from "../wordpress/transport/errors";
import { currentSideWork } from "../wordpress/transport/lanes";
import { FAILURE_COUNTS_MS, isFailing } from "../wordpress/transport/outage";
import { patiently } from "../wordpress/transport/time-limits";
import { type Backend, MEGABYTE } from "./backend";
import { purgeCdn } from "./cdn";
import { hasExpired, history, inBackground, UNHEARD_MS, type Withdrawals, withdrawnSince } from "./history";
import { currentTrace, Trace, traced } from "./trace";

const RETRY_MS = 5000;
/** During a known outage, how long a reader waits for WordPress before the copy is shown. */
const PATIENCE_MS = 1000;
/** Prefill leaves alone what is younger. */
const PREFILL_AGE_MS = 24 * 60 * 60 * 1000;

export interface Entry<T = unknown> {
  value: T;
  tags: string[];
  /** The history's, from before the read began. */
  position: number;
  readAt: number;
  expiresAt: number;
  /** How many reads in a row have lacked a part. */
  partial?: number;
}

export interface Reading<T> {
  key: string;
  /** `peers` are the keys that are being read with it, so that one request can serve them all. */
  read(earlier: Entry<T> | undefined, peers: Set<string>): Promise<T>;
  tags(value: T): string[];
  /** How long the value stays fresh, if not the usual time. */
  seconds?(value: T): number;
  /** Age alone is no reason to read it again, as for each of the many posts of a feed. */
  takesAnyAge?: boolean;
  /** How long a reader waits for WordPress where there is a copy, if not for as long as it may take. */
  patienceMs?: number;
  /** It is not written again just to say that it is still the same. Each process then finds that out for itself. */
  isLarge?: boolean;
  /** Such a value is saved only in place of another, so that junk URLs leave nothing behind. */
  isNothing?(value: T): boolean;
  /** The same value if it shows none of these, and undefined if nothing of it may be shown. */
  without?(value: T, withdrawn: Withdrawals): T | undefined;
}

export interface Cached<T> {
  value: T;
  /** No change is known to have touched it. */
  isCurrent: boolean;
}

/** For the CDN, which must also lose a reply when an entry turns out to have changed by itself. */
const keyTag = (key: string): string => `key-${fingerprint(key)}`;
const isPrefill = (): boolean => currentSideWork() === "prefill";
/** A string outside Latin-1 takes two bytes a character. */
const sizeOf = (text: string): { size: number } => ({ size: 1024 + 2 * text.length });

export class Cache {
  readonly #found: LRUCache<string, Entry>;
  /** These have their own budget, so junk URLs never push a record out. */
  readonly #missing = new LRUCache<string, Entry>({ maxSize: 4 * MEGABYTE });
  readonly #running = new Map<string, { position: number; startedAt: number; entry: Promise<Entry> }>();
  readonly #unsaved = new WeakSet<Entry>();
  readonly #failures = new LRUCache<string, { at: number; position: number }>({ max: 10_000 });

  constructor(
    private readonly backend: Backend | undefined,
    private readonly prefix: string,
    memoryBytes: number,
  ) {
    this.#found = new LRUCache({ maxSize: memoryBytes });
  }

  async read<T>(reading: Reading<T>): Promise<T> {
    const [result] = await this.readEach([reading]);
    return (await (result as Promise<Cached<T>>)).value;
  }

  /** A reader waits for WordPress only if there is no entry, or a change has touched it. */
  async readEach<T>(readings: Reading<T>[]): Promise<Promise<Cached<T>>[]> {
    const known = await Promise.all(readings.map((reading) => this.#known(reading)));
    const peers = new Set<string>();
    return readings.map((reading, at) => this.#serve(reading, known[at], peers));
  }

  /** However old, and without asking WordPress. */
  async lastKnown<T>(key: string): Promise<T | undefined> {
    return (await this.#known<T>({ key }))?.value;
  }

  #isCurrent<T>({ value, tags, position, readAt }: Entry<T>, { without }: Pick<Reading<T>, "without">): boolean {
    if (hasExpired(tags, position) || (history().isCutOff && readAt < now() - UNHEARD_MS)) return false;
    const withdrawn = without && withdrawnSince(position);
    return !withdrawn?.size || without?.(value, withdrawn) === value;
  }

  /** The back end is asked only when memory has nothing current. */
  async #known<T>(reading: Pick<Reading<T>, "key" | "without">): Promise<Entry<T> | undefined> {
    const { key } = reading;
    const own = (this.#found.get(key) ?? this.#missing.get(key)) as Entry<T> | undefined;
    if (own && this.#unsaved.has(own)) inBackground(this.#save(key, own));
    if (own && (!this.backend?.shared || this.#isCurrent(own, reading))) return own;
    const text = (await this.backend?.get(this.prefix + key).catch(() => undefined)) ?? "";
    const saved = parseJson(text) as Entry<T> | undefined;
    if (!Array.isArray(saved?.tags) || (own && (own.position - saved.position || own.readAt - saved.readAt) >= 0))
      return own;
    if (!isPrefill()) this.#found.set(key, saved, sizeOf(text));
    return saved;
  }

  /** The back end has logged any failure, and memory stands in for it until the entry is next asked for. */
  async #save(key: string, entry: Entry, text = JSON.stringify(entry)): Promise<boolean> {
    this.#unsaved.delete(entry);
    await this.backend?.set(this.prefix + key, text).catch(() => this.#unsaved.add(entry));
    return !this.#unsaved.has(entry);
  }

  /** It may have been evicted. Vercel counts each read, and its instances do not keep their memory for long. */
  async #isSaved(key: string, entry: Entry): Promise<boolean> {
    if (settings().onVercel) return !this.#unsaved.has(entry);
    return !this.#unsaved.has(entry) && Boolean(await this.backend?.get(this.prefix + key).catch(() => undefined));
  }

  #copyOf<T>(entry: Entry<T> | undefined, { without = (value) => value }: Reading<T>): T | undefined {
    if (!entry || entry.position < history().since) return undefined;
    if (history().isCutOff && entry.readAt < now() - UNHEARD_MS) return undefined;
    const withdrawn = withdrawnSince(entry.position);
    return withdrawn.size ? without(entry.value, withdrawn) : entry.value;
  }

  async #serve<T>(reading: Reading<T>, known: Entry<T> | undefined, peers: Set<string>): Promise<Cached<T>> {
    const trace = currentTrace();
    const served = (entry: Entry<T>, source: Trace["source"], value = entry.value): Cached<T> => {
      if (trace?.isOfReply) for (const tag of [keyTag(reading.key), ...entry.tags]) trace.tags.add(tag);
      trace?.note(source, entry.expiresAt);
      if (trace && entry.partial) trace.isPartial = true;
      return { value, isCurrent: source !== "outage" };
    };
    const isCurrent = known && this.#isCurrent(known, reading);
    const isEnough =
      known && !known.partial && (reading.takesAnyAge || (isPrefill() && now() < known.readAt + PREFILL_AGE_MS));
    if (isCurrent && now() < known.expiresAt) return served(known, "hit");
    if (isCurrent && isEnough)
      return served({ ...known, expiresAt: now() + 1000 * settings().revalidateSeconds }, "hit");
    const refresh = (): Promise<Entry<T>> => this.#refresh(reading, known, peers);
    if (!known || !trace?.isOfReply) return served(await refresh(), "miss");

    const failure = this.#failures.get(reading.key);
    const failedMs = failure && !hasExpired(known.tags, failure.position) ? now() - failure.at : Infinity;
    let copy = isCurrent ? known.value : failedMs < FAILURE_COUNTS_MS ? this.#copyOf(known, reading) : undefined;
    if (copy !== undefined) {
      if (failedMs > Math.min(RETRY_MS, 1000 * settings().revalidateSeconds)) inBackground(patiently(refresh));
      return served(known, isCurrent ? "stale" : "outage", copy);
    }
    const refreshed = refresh();
    inBackground(refreshed);
    const patienceMs = isFailing() ? PATIENCE_MS : reading.patienceMs;
    const late = patienceMs ? [sleep(patienceMs, { ref: false })] : [];
    const inTime = await Promise.race([refreshed, ...late]).catch((error: unknown) => {
      if (!isWordPressError(error)) throw error;
    });
    copy = inTime ? undefined : this.#copyOf(known, reading);
    return copy === undefined ? served(await refreshed, "miss") : served(known, "outage", copy);
  }

  /** Those who ask meanwhile share a read, unless it may have missed a change. */
  #refresh<T>(reading: Reading<T>, earlier: Entry<T> | undefined, peers: Set<string>): Promise<Entry<T>> {
    const { key } = reading;
    const running = this.#running.get(key);
    if (running) {
      const entry = running.entry as Promise<Entry<T>>;
      const isUnheard = history().isCutOff && running.startedAt < now() - UNHEARD_MS;
      const again = (read?: Entry<T>): Promise<Entry<T>> => this.#refresh(reading, read ?? earlier, new Set());
      if (!isUnheard && running.position === history().position) return entry;
      return entry.then((read) => (this.#isCurrent(read, reading) ? read : again(read)));
    }
    peers.add(key);
    const { position } = history();
    const entry = this.#load(reading, earlier, peers).finally(() => this.#running.delete(key));
    entry.catch(() => this.#failures.set(key, { at: now(), position }));
    this.#running.set(key, { position, startedAt: now(), entry });
    return entry;
  }

  async #load<T>(reading: Reading<T>, earlier: Entry<T> | undefined, peers: Set<string>): Promise<Entry<T>> {
    const [{ key }, { position }, readAt, trace] = [reading, history(), now(), new Trace(false)];
    // Until all its peers have been named.
    await undefined;
    const read = await traced(trace, () => reading.read(earlier, peers));
    const isWhole = earlier && this.#copyOf({ ...earlier, readAt }, reading) === earlier.value;
    const wasCurrent = isWhole && !hasExpired(earlier.tags, earlier.position);
    const isSame = isWhole && JSON.stringify(read) === JSON.stringify(earlier.value);
    // A whole value never gives way to a lesser one, unless it has changed.
    const keeps = isSame || (wasCurrent && trace.isPartial && !earlier.partial);
    const value = keeps ? earlier.value : read;
    const partial = trace.isPartial ? (earlier?.partial ?? 0) + 1 : undefined;
    // A part that fails for good must not keep the entry refreshing.
    const lifeMs = Math.min(
      1000 * (reading.seconds?.(value) ?? settings().revalidateSeconds),
      partial ? RETRY_MS * 2 ** (partial - 1) : Infinity,
    );
    const entry: Entry<T> = {
      value,
      tags: [...new Set(reading.tags(value))],
      position,
      readAt,
      expiresAt: now() + lifeMs,
      partial: keeps && !isSame ? undefined : partial,
    };

    const [text, isNothing] = [JSON.stringify(entry), reading.isNothing?.(value)];
    const [into, outOf] = isNothing ? [this.#missing, this.#found] : [this.#found, this.#missing];
    if (outOf.delete(key) || into.has(key) || !isPrefill()) into.set(key, entry, sizeOf(text));
    this.#failures.delete(key);
    const isSaved = keeps && !earlier.partial && (wasCurrent || reading.isLarge) && (await this.#isSaved(key, earlier));
    if (isSaved || (isNothing && (!earlier || reading.isNothing?.(earlier.value)))) return entry;
    if (!(await this.#save(key, entry, text)) && isPrefill())
      throw new WordPressError("The store took no write", { fix: "" });
    if (wasCurrent && !keeps) inBackground(purgeCdn([keyTag(key)]));
    return entry;
  }
}
