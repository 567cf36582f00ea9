import { LRUCache } from "lru-cache";
import type { CacheHandlerValue } from "next/dist/server/lib/incremental-cache";

const MEGABYTE = 1024 * 1024;

export interface Entry extends CacheHandlerValue {
  tags: string[];
}

export const isMissingPage = ({ value }: Entry): boolean =>
  (value?.kind === "APP_PAGE" || value?.kind === "APP_ROUTE") && value.status === 404;

function sizeOf({ value }: Entry): number {
  const overhead = 1024;
  // A string outside Latin-1 takes two bytes a character.
  if (value?.kind === "APP_PAGE") return overhead + 2 * value.html.length + (value.rscData?.length ?? 0);
  if (value?.kind === "APP_ROUTE") return overhead + value.body.length;
  return overhead + (value?.kind === "FETCH" ? 2 * value.data.body.length : 0);
}

/** Rendered pages in this process. 404s have their own budget, so junk URLs never push a real page out. */
export class MemoryPages {
  readonly #found = new LRUCache<string, Entry>({ maxSize: 48 * MEGABYTE, sizeCalculation: sizeOf });
  readonly #missing = new LRUCache<string, Entry>({ maxSize: 4 * MEGABYTE, sizeCalculation: sizeOf });

  get(key: string): Entry | undefined {
    return this.#found.get(key) ?? this.#missing.get(key);
  }

  set(key: string, entry: Entry): void {
    const [into, outOf] = isMissingPage(entry) ? [this.#missing, this.#found] : [this.#found, this.#missing];
    outOf.delete(key);
    into.set(key, entry);
  }

  expire(tags: ReadonlySet<string>): void {
    for (const cache of [this.#found, this.#missing]) {
      for (const [key, entry] of [...cache]) if (entry.tags.some((tag) => tags.has(tag))) cache.delete(key);
    }
  }

  clear(): void {
    this.#found.clear();
    this.#missing.clear();
  }
}
