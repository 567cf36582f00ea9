// Each kind of work that can be slow or come in floods has a share of WordPress, so that none can starve the others.
import { AsyncLocalStorage } from "node:async_hooks";
import pLimit, { type LimitFunction } from "p-limit";
import { setTimer } from "../../clock";
import { logOnce } from "../../log-once";
import { WordPressError } from "./errors";

interface Share {
  atOnce: number;
  mostWaiting: number;
  longestWaitMs: number;
}

export class Lane {
  readonly #slots: LimitFunction;
  #waiting = 0;

  constructor(
    private readonly what: string,
    private readonly share: Share,
  ) {
    this.#slots = pLimit(share.atOnce);
  }

  #full(): WordPressError {
    const cause = `Too many ${this.what} are waiting for WordPress`;
    const fix = "Put a rate limit in front of the site, or give WordPress more workers.";
    logOnce(`${cause}, so some are refused. ${fix}`);
    return new WordPressError(cause, { fix, status: 429 });
  }

  /** Refuses the work if the queue is full, or its turn does not come in time. */
  run<T>(work: () => Promise<T>): Promise<T> {
    if (this.#waiting >= this.share.mostWaiting) return Promise.reject(this.#full());
    this.#waiting++;
    return new Promise((resolve, reject) => {
      let isLate = false;
      const cancelTimer = setTimer(() => {
        isLate = true;
        this.#waiting--;
        reject(this.#full());
      }, this.share.longestWaitMs);
      void this.#slots(async () => {
        if (isLate) return;
        cancelTimer();
        this.#waiting--;
        await work().then(resolve, reject);
      });
    });
  }
}

const sideWork = new AsyncLocalStorage<"search" | "prefill">();

/** A failure of this work is not taken for an outage, for which every page would be left unread. */
export const onTheSide = <T>(kind: "search" | "prefill", work: () => Promise<T>): Promise<T> =>
  sideWork.run(kind, work);

export const currentSideWork = (): "search" | "prefill" | undefined => sideWork.getStore();
