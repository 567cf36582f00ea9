// Pages that a slow host left unread or incomplete are read again without waiting for another reader.
import pLimit from "p-limit";
import { sleep } from "../clock";

const MOST_PAGES = 100;
const PAGES_AT_ONCE = 2;
const MOST_TRIES = 4;
/** So that a try does not come just before the entry expires. */
const MARGIN_MS = 20;

export class Completions {
  readonly #keys = new Set<string>();
  readonly #slots = pLimit(PAGES_AT_ONCE);

  constructor(private readonly firstPauseMs: number) {}

  /** `read` says whether it is done. Each pause before it is twice the last. */
  async run(key: string, read: () => Promise<boolean>): Promise<void> {
    if (this.#keys.has(key) || this.#keys.size >= MOST_PAGES) return;
    this.#keys.add(key);
    try {
      for (let tries = 0; tries < MOST_TRIES; tries++) {
        await sleep(this.firstPauseMs * 2 ** tries + MARGIN_MS);
        if (await this.#slots(read)) return;
      }
    } finally {
      this.#keys.delete(key);
    }
  }
}
