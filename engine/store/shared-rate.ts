import { randomUUID } from "node:crypto";
import pLimit from "p-limit";
import { now } from "../clock";
import { fingerprint, settings } from "../config";
import { type Rate, RateLimit } from "../guards/rate-limit";
import { backend } from ".";
import { history } from "./history";

const MOST_SWAPS = 8;

/**
 * Counts tries in fixed windows, across replicas and Vercel's instances. Each process also counts by itself, so that
 * a flood costs the back end no writes, and the limit holds while it is down.
 */
export class SharedRate {
  readonly #own: RateLimit;
  readonly #inTurn = pLimit(1);

  constructor(
    private readonly name: string,
    private readonly rate: Rate,
  ) {
    this.#own = new RateLimit(rate);
  }

  /** Counts a try, and says whether it is within the limit. */
  async take(key: string): Promise<boolean> {
    if (!this.#own.take(key)) return false;
    if (await this.#add(key, 1)) return true;
    this.#own.giveBack(key);
    return false;
  }

  /** For a try that should not have counted. */
  async giveBack(key: string): Promise<void> {
    this.#own.giveBack(key);
    await this.#add(key, -1);
  }

  async #add(key: string, step: number): Promise<boolean> {
    if (!backend().shared || history().isCutOff) return true;
    const name = `blogzone:${fingerprint(settings().wordpressUrl)}:rate:${this.name}:${fingerprint(key)}`;
    return this.#inTurn(() => this.#swap(name, step)).catch(() => true);
  }

  async #swap(name: string, step: number): Promise<boolean> {
    for (let swaps = 0; swaps < MOST_SWAPS; swaps++) {
      const text = await backend().get(name);
      const [counted = 0, ends = 0] = text?.split(" ").map(Number) ?? [];
      const time = now();
      const [tries, until] = ends > time ? [counted + step, ends] : [step, time + this.rate.seconds * 1000];
      if (tries < 0 || tries > this.rate.tries) return false;
      // The Runtime Cache tells whose write won by its text.
      const written = `${tries} ${until} ${randomUUID()}`;
      if (await backend().swap(name, text, written, Math.ceil((until - time) / 1000))) return true;
    }
    return false;
  }
}
