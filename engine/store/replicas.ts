// A replica that has lost Redis cannot know what was withdrawn since. So each holds a lease. While it lasts, the replica
// may show its copies, and no withdrawal is accepted until the replica has said that it knows of it.
import { randomUUID } from "node:crypto";
import { hostname } from "node:os";
import { now, sleep } from "../clock";
import type { Backend } from "./backend";
import type { Journal } from "./journal";

export const LEASE_SECONDS = 60;
const LISTENS_EVERY_MS = 1000;
const RENEWS_EVERY_MS = 5000;
const ROLL_CALLS = 30;
const ROLL_CALL_MS = 100;

/** Only a process of this machine can be seen to have ended. */
function hasEnded(replica: string): boolean {
  const [host, pid] = replica.split(" ");
  try {
    return host === hostname() && !process.kill(Number(pid), 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ESRCH";
  }
}

export class Replicas {
  readonly #name = `${hostname()} ${process.pid} ${randomUUID()}`;
  #said = { text: "", at: Number.NEGATIVE_INFINITY };
  #hasLeft = false;

  constructor(
    private readonly backend: Backend,
    private readonly journal: Journal,
    private readonly key: string,
  ) {}

  get hasLease(): boolean {
    return !this.#hasLeft && now() < this.#said.at + 1000 * LEASE_SECONDS;
  }

  /** Listens for changes from now on, whether or not readers come. */
  async join(): Promise<void> {
    while (!this.#hasLeft) {
      // The back end has logged its failure.
      await this.#report().catch(() => {});
      await sleep(LISTENS_EVERY_MS, { ref: false });
    }
  }

  async leave(): Promise<void> {
    this.#hasLeft = true;
    await this.#changeList((names) => names.filter((name) => name !== this.#name)).catch(() => {});
  }

  /** Whether every other replica with a lease has all that this one has saved. It gives them a few seconds. */
  async allHaveHeard(): Promise<boolean> {
    const { history, stamp } = this.journal.position;
    const lags = async (name: string): Promise<boolean> => {
      const said = (await this.#saidBy(name))?.split(" ");
      return said !== undefined && !(said[0] === history && Number(said[1]) >= stamp);
    };
    try {
      const others = (await this.#list()).names.filter((name) => name !== this.#name);
      for (let calls = 0; calls < ROLL_CALLS; calls++) {
        if (!(await Promise.all(others.map(lags))).includes(true)) return true;
        await sleep(ROLL_CALL_MS);
      }
      return false;
    } catch {
      return false;
    }
  }

  async #saidBy(name: string): Promise<string | undefined> {
    return hasEnded(name) ? undefined : this.backend.get(`${this.key}:${name}`);
  }

  async #list(): Promise<{ text: string | undefined; names: string[] }> {
    const text = await this.backend.get(this.key);
    return { text, names: text ? text.split("\n") : [] };
  }

  async #changeList(change: (names: string[]) => string[]): Promise<void> {
    const { text, names } = await this.#list();
    const said = await Promise.all(names.map((name) => this.#saidBy(name)));
    const changed = change(names.filter((_, at) => said[at] !== undefined)).join("\n");
    if (changed !== text && !(await this.backend.swap(this.key, text, changed))) return this.#changeList(change);
  }

  async #report(): Promise<void> {
    const { journal } = this;
    await journal.catchUp();
    const { history, stamp } = journal.savedPosition;
    const said = { text: `${history} ${stamp}`, at: now() };
    const isDue = said.text !== this.#said.text || said.at > this.#said.at + RENEWS_EVERY_MS;
    if (!journal.isInStep || !isDue) return;
    await this.backend.set(`${this.key}:${this.#name}`, said.text, LEASE_SECONDS);
    await this.#changeList((names) => (this.#hasLeft ? names : [...new Set([...names, this.#name])]));
    // For what was accepted before this replica was on the list.
    await journal.catchUp();
    if (journal.isInStep) this.#said = said;
  }
}
