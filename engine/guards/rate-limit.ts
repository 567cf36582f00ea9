import { LRUCache } from "lru-cache";
import { BY_CLOCK } from "../clock";

export interface Rate {
  tries: number;
  seconds: number;
}

/** Counts tries in fixed windows, in this process. */
export class RateLimit {
  readonly #windows: LRUCache<string, { tries: number }>;

  constructor(readonly rate: Rate) {
    this.#windows = new LRUCache({ max: 10_000, ttl: rate.seconds * 1000, ...BY_CLOCK });
  }

  /** Counts a try, and says whether it is within the limit. */
  take(key: string): boolean {
    const window = this.#windows.get(key);
    if (!window) this.#windows.set(key, { tries: 1 });
    else if (window.tries >= this.rate.tries) return false;
    else window.tries++;
    return true;
  }

  /** For a try that should not have counted. */
  giveBack(key: string): void {
    const window = this.#windows.get(key);
    if (window?.tries) window.tries--;
  }
}
