// Entries in memory, in front of the back end, if there is one.
import { LRUCache } from "lru-cache";
import { parseJson } from "../json";
import { type Backend, MEGABYTE } from "./backend";
import type { Position } from "./history";

const OVERHEAD_BYTES = 1024;

export interface Entry<T = unknown> {
  id: string;
  value: T;
  tags: string[];
  /** The journal's, from before the reading began. */
  position: Position;
  readAt: number;
  expiresAt: number;
  /** Another build's entry serves only in an outage. */
  build: string;
  /** How many readings in a row have lacked a part. */
  incomplete: number;
  /** How many parts the value lacks. None, where an earlier value has stood in for them. */
  gaps: number;
  /** A part is lacking because the host was slow or limited requests. */
  overloaded?: boolean;
}

interface Placing {
  /** An entry that says "nothing here" is saved only if it `replaces` something, so that junk URLs leave nothing behind. */
  isNothing: boolean;
  replaces: boolean;
  /** By a reader. Other entries take no place in memory from those that are. */
  isWanted: boolean;
}

function parse<T>(text: string | undefined): Entry<T> | undefined {
  const entry = parseJson(text ?? "") as Entry<T> | null | undefined;
  return Array.isArray(entry?.tags) ? entry : undefined;
}

const isNewer = (a: Entry, b: Entry): boolean =>
  ((a.position.history === b.position.history && a.position.stamp - b.position.stamp) || a.readAt - b.readAt) > 0;

/** A string outside Latin-1 takes two bytes a character. */
const sizeOf = (text: string): { size: number } => ({ size: OVERHEAD_BYTES + 2 * text.length });

export class Entries {
  readonly #found: LRUCache<string, Entry>;
  /** 404s have their own budget, so junk URLs never push a real page out. */
  readonly #missing = new LRUCache<string, Entry>({ maxSize: 4 * MEGABYTE });
  readonly #unsaved = new WeakSet<Entry>();

  constructor(
    private readonly backend: Backend | undefined,
    private readonly prefix: string,
    memoryBytes = 32 * MEGABYTE,
  ) {
    this.#found = new LRUCache({ maxSize: memoryBytes });
  }

  inMemory<T>(key: string): Entry<T> | undefined {
    return (this.#found.get(key) ?? this.#missing.get(key)) as Entry<T> | undefined;
  }

  /** The back end's entry, which is left out of memory. */
  async saved<T>(key: string): Promise<Entry<T> | undefined> {
    return parse<T>(await this.#text(key));
  }

  async #text(key: string): Promise<string | undefined> {
    return this.backend?.get(this.prefix + key).catch(() => undefined);
  }

  /** The newer of this process's entry and the back end's. */
  async newest<T>(key: string): Promise<Entry<T> | undefined> {
    if (!this.backend?.shared && this.inMemory(key)) return this.inMemory(key);
    const text = await this.#text(key);
    const [own, saved] = [this.inMemory<T>(key), parse<T>(text)];
    if (!text || !saved || (own && !isNewer(saved, own))) return own;
    this.#missing.delete(key);
    this.#found.set(key, saved, sizeOf(text));
    return saved;
  }

  /** The back end has logged any failure, and memory stands in for it. */
  async put(key: string, entry: Entry, { isNothing, replaces, isWanted }: Placing): Promise<void> {
    const text = JSON.stringify(entry);
    const [into, outOf] = isNothing ? [this.#missing, this.#found] : [this.#found, this.#missing];
    if (outOf.delete(key) || into.has(key) || isWanted) into.set(key, entry, sizeOf(text));
    if (!isNothing || replaces) await this.backend?.set(this.prefix + key, text).catch(() => this.#unsaved.add(entry));
  }

  isUnsaved(entry: Entry): boolean {
    return this.#unsaved.has(entry);
  }
}
