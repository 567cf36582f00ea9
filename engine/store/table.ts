// Rows that every process of the zone shares. The row with the later stamp wins, so they can be merged in any order.
// They are saved as a snapshot, and a log of the rows that have changed since.
import { randomUUID } from "node:crypto";
import pLimit from "p-limit";
import { now } from "../clock";
import { parseJson } from "../json";
import { type Backend, KEEP_SECONDS } from "./backend";

const MOST_TRIES = 8;
/** A longer log is folded into a new snapshot, once it is also a twentieth of the table. */
const LONGEST_LOG = 50;

export type Id = string | number;
/** A row with no value has been removed. It stays, so that an older row cannot take its place. */
export type Row<T = unknown> = [section: string, id: Id, stamp: number, value?: T];

interface Log {
  snapshot: string;
  since: number;
  rows: Row[];
}

const keyOf = ([section, id]: Row): string => `${section} ${id}`;

/** `Sections` has the type of each section's values. */
export class Table<Sections> {
  /** Counts the changes that this process has seen. */
  revision = 0;
  /** The latest stamp. A read notes it as it begins, so whatever has a later one happened after that. */
  position = 0;
  /** The back end lacks some rows. */
  isUnsaved = false;
  /** Since when a shared back end has lacked the log or its snapshot. It may only be failing. */
  lostAt?: number;
  readonly #sections = new Map<string, Map<Id, Row>>();
  /** The rows that the snapshot lacks. */
  readonly #tail = new Map<string, Row>();
  #since = 0;
  /** Stands in for `since` until there is a log. */
  #madeAt = 0;
  /** Empty where the log holds all rows, and undefined until there is a log. */
  #snapshot?: string;
  /** A token that each write changes, so that a request need not read the log. */
  #head?: string;
  #fails = { read: false, write: false };
  #reading?: Promise<void>;
  readonly #inTurn = pLimit(1);

  constructor(
    private readonly backend: Backend,
    private readonly key: string,
  ) {}

  /** What was read before this may have been withdrawn unrecorded. */
  get since(): number {
    return Math.max(this.#since, this.#snapshot === undefined ? this.#madeAt : 0);
  }

  get isInStep(): boolean {
    return !this.#fails.read && !this.#fails.write;
  }

  /** Whether changes that other processes take may be going unheard. */
  get isCutOff(): boolean {
    return this.backend.shared && !this.isInStep;
  }

  get<S extends keyof Sections & string>(section: S, id: Id): Sections[S] | undefined {
    return this.#sections.get(section)?.get(id)?.[3] as Sections[S] | undefined;
  }

  stampOf(section: keyof Sections & string, id: Id): number {
    return this.#sections.get(section)?.get(id)?.[2] ?? 0;
  }

  /** Those that have a value, and a later stamp than `position`. */
  entries<S extends keyof Sections & string>(section: S, position = 0): [Id, Sections[S]][] {
    const found: [Id, Sections[S]][] = [];
    for (const [, id, stamp, value] of this.#sections.get(section)?.values() ?? []) {
      if (value !== undefined && stamp > position) found.push([id, value as Sections[S]]);
    }
    return found;
  }

  /**
   * Says whether it was written. What WordPress answered comes with the `position` at which it was asked, and gives way
   * to anything later. Other rows are stamped with the time, raised past every known stamp, so clocks need not agree.
   */
  set<S extends keyof Sections & string>(section: S, id: Id, value?: Sections[S], position?: number): boolean {
    if (position !== undefined && Math.max(this.stampOf(section, id), this.#since) > position) return false;
    const stamp = position === undefined ? Math.max(now(), this.position + 2) : position + 1;
    const row: Row = value === undefined ? [section, id, stamp] : [section, id, stamp, value];
    this.#merge(row);
    this.#tail.set(keyOf(row), row);
    this.isUnsaved = true;
    return true;
  }

  /** Drops every row, in every process. */
  clear(): void {
    this.#raiseSince(Math.max(now(), this.position + 2));
    [this.#snapshot, this.lostAt, this.isUnsaved] = [undefined, undefined, true];
  }

  #all(): Row[] {
    return [...this.#sections.values()].flatMap((rows) => [...rows.values()]);
  }

  #raiseSince(since: number): void {
    if (since <= this.#since) return;
    for (const rows of [this.#tail, ...this.#sections.values()] as Map<Id, Row>[]) {
      for (const [id, row] of rows) if (row[2] < since) rows.delete(id);
    }
    [this.#since, this.position] = [since, Math.max(this.position, since)];
    this.revision++;
  }

  /** Says whether the row is as new as this process's. Of two with one stamp, a removal wins. */
  #merge(row: Row): boolean {
    const [section, id, stamp, value] = row;
    const rows = this.#sections.get(section) ?? new Map<Id, Row>();
    const [, , ownStamp = this.#since, ownValue] = rows.get(id) ?? [];
    if (stamp > ownStamp || (stamp === ownStamp && value === undefined && ownValue !== undefined)) {
      this.#sections.set(section, rows.set(id, row));
      this.position = Math.max(this.position, stamp);
      this.revision++;
    }
    return stamp >= ownStamp;
  }

  /** Learns of every change that was saved before this call. Those who call at once share one question. */
  catchUp(): Promise<void> {
    this.#reading ??= this.#inTurn(async () => {
      // Nobody else writes to a disk.
      if (this.backend.shared) this.#reading = undefined;
      try {
        const head = this.backend.shared ? await this.backend.get(`${this.key}:head`) : undefined;
        if (!head || head !== this.#head || this.#fails.read) await this.#read();
        [this.#head, this.#fails.read] = [head, false];
      } catch {
        this.#fails.read = true;
      }
      this.#madeAt ||= this.position ||= now();
    });
    return this.#reading;
  }

  /** Gives the log's text. */
  async #read(): Promise<string | undefined> {
    const text = await this.backend.get(this.key);
    const log = parseJson(text ?? "") as Log | undefined;
    const isNew = log?.snapshot && log.snapshot !== this.#snapshot && log.since >= this.#since;
    const saved = isNew ? (parseJson((await this.backend.get(`${this.key}:${log.snapshot}`)) ?? "") as Row[]) : [];
    if (!saved || !Array.isArray(log?.rows)) {
      const isLost = this.backend.shared && (log ? log.since >= this.#since : this.#snapshot !== undefined);
      if (!isLost) return text;
      this.lostAt ??= now();
      throw new Error("The store has lost the catalogue");
    }
    this.lostAt = undefined;
    this.isUnsaved = log.since < this.#since;
    if (this.isUnsaved) return text;
    this.#raiseSince(log.since);
    // Another snapshot may lack any row, if Redis has gone back to an older state.
    if (log.snapshot !== this.#snapshot) for (const row of this.#all()) this.#tail.set(keyOf(row), row);
    for (const row of saved) if (this.#merge(row) && this.#tail.size) this.#tail.delete(keyOf(row));
    const inLog = log.rows.filter((row) => this.#merge(row));
    for (const row of inLog) this.#tail.set(keyOf(row), row);
    // Also where another process has written over this one.
    this.isUnsaved = inLog.length < this.#tail.size;
    this.#snapshot = log.snapshot;
    return text;
  }

  /** Writes whatever the back end lacks, and says whether it has it. `always` checks that it still does. */
  async save(always = false): Promise<boolean> {
    await this.catchUp();
    return this.#inTurn(async () => {
      if (!always && !this.isUnsaved && !this.#fails.write) return this.isInStep;
      this.#fails.write = !(await this.#write().catch(() => false));
      if (!this.#fails.write) this.#fails.read = false;
      return this.isInStep;
    });
  }

  async #write(): Promise<boolean> {
    const { backend, key } = this;
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const earlier = backend.shared ? await this.#read() : await backend.get(key);
      if (earlier && !this.isUnsaved && !this.#fails.write) return true;
      const [tail, since, { revision }] = [[...this.#tail.values()], this.since, this];
      const made = await this.#writeSnapshot();
      const log: Log = { snapshot: made ?? this.#snapshot ?? "", since, rows: made ? [] : tail };
      const isWritten = await backend.swap(key, earlier, JSON.stringify(log));
      const unused = isWritten ? (parseJson(earlier ?? "") as Log | undefined)?.snapshot : made;
      if (unused && (!isWritten || unused !== log.snapshot)) await backend.delete(`${key}:${unused}`).catch(() => {});
      if (!isWritten) continue;
      if (made) for (const row of tail) if (this.#tail.get(keyOf(row)) === row) this.#tail.delete(keyOf(row));
      this.isUnsaved = revision !== this.revision;
      if (since >= this.#since) [this.#snapshot, this.#since] = [log.snapshot, since];
      // Noted only when next read: by then another process may have written before it.
      this.#head = undefined;
      if (backend.shared) await backend.set(`${key}:head`, randomUUID(), KEEP_SECONDS);
      return true;
    }
    return false;
  }

  /** Gives its name, if one is due and the back end takes it. */
  async #writeSnapshot(): Promise<string | undefined> {
    const size = [...this.#sections.values()].reduce((sum, rows) => sum + rows.size, 0);
    if (this.#tail.size <= Math.max(LONGEST_LOG, size / 20) || this.#fails.write) return undefined;
    const [name, text] = [randomUUID(), JSON.stringify(this.#all())];
    return (await this.backend.swap(`${this.key}:${name}`, undefined, text).catch(() => false)) ? name : undefined;
  }
}
