import { now, sleep } from "../clock";
import { settings } from "../config";
import { logEvent, messageOf } from "../log";
import { inBackground } from "../store/history";
import { traced } from "../store/trace";
import { FAILURE_COUNTS_MS } from "../wordpress/transport/outage";
import { fullLimitMs } from "../wordpress/transport/time-limits";
import { table } from "./rows";
import { publish } from "./write";

const RETRY_SECONDS = 5;

/** A piece of the sync. One run of it goes at a time, and saves what it has found. */
export class Job {
  failedAt = Number.NEGATIVE_INFINITY;
  #running?: Promise<void>;
  #startedAt = 0;

  constructor(
    private readonly name: string,
    readonly isDue: () => boolean,
    private readonly work: () => Promise<void>,
  ) {}

  /** Throws if the run fails. */
  run(): Promise<void> {
    if (this.#running) return this.#running;
    this.#startedAt = now();
    const { revision } = table();
    const end = (error?: unknown): void => {
      [this.#running, this.failedAt] = [undefined, error ? now() : Number.NEGATIVE_INFINITY];
      logEvent("sync", {
        job: this.name,
        changes: table().revision - revision,
        ms: now() - this.#startedAt,
        error: error && messageOf(error),
      });
      if (error) throw error;
    };
    const running = traced(undefined, this.work).then(() => end(), end);
    this.#running = running;
    inBackground(running.finally(publish));
    return running;
  }

  startIfDue(): void {
    const mayRetry = now() >= this.failedAt + 1000 * Math.min(RETRY_SECONDS, settings().revalidateSeconds);
    if (mayRetry && this.isDue()) void this.run();
  }

  /** For a reader. The limit counts from the run's start, so a long run holds up only its first readers. */
  async wait({ evenIfFailing = false } = {}): Promise<void> {
    const leftMs = this.#startedAt + fullLimitMs() - now();
    if (!this.#running || leftMs <= 0 || (!evenIfFailing && now() < this.failedAt + FAILURE_COUNTS_MS)) return;
    await Promise.race([this.#running.catch(() => {}), sleep(leftMs, { ref: false })]);
  }
}
