// Replaces this process's clock. Time jumps to the next timer once no real work is left, so days take minutes,
// and a busy machine changes no count.
import { AsyncLocalStorage, AsyncResource } from "node:async_hooks";
import { mock } from "node:test";

export const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];

interface Timer {
  at: number;
  work(): void;
  owner?: Freezable;
}

const due: Timer[] = [];
const owners = new AsyncLocalStorage<Freezable>();

function schedule(timer: Timer): void {
  due.splice(due.findLastIndex(({ at }) => at <= timer.at) + 1, 0, timer);
}

/** Work whose timers can be held back, as a function's are between requests. */
export class Freezable {
  isFrozen = false;
  readonly overdue: Timer[] = [];

  run<T>(work: () => T): T {
    this.isFrozen = false;
    for (const timer of this.overdue.splice(0)) schedule(timer);
    return owners.run(this, work);
  }
}

function fakeTimeout(work: () => void, ms = 0) {
  const timer: Timer = { at: Date.now() + Math.ceil(ms), work: AsyncResource.bind(work), owner: owners.getStore() };
  schedule(timer);
  const handle = { ref: () => handle, unref: () => handle, cancel: () => Object.assign(timer, { work() {} }) };
  return handle;
}

export const sleep = (ms: number): Promise<void> => new Promise((resolve) => fakeTimeout(resolve, ms));

export function startClock(now: number): void {
  mock.timers.enable({ apis: ["Date"], now });
  Object.assign(globalThis, {
    setTimeout: fakeTimeout,
    clearTimeout: (timer?: { cancel?(): void }) => timer?.cancel?.(),
  });
  // Node emits it when nothing is left to wait for, files and the thread pool included.
  process.on("beforeExit", () => {
    const timer = due.shift();
    if (!timer) throw new Error("The simulation waits for something that will never happen.");
    setImmediate(() => {
      if (timer.at > Date.now()) mock.timers.setTime(timer.at);
      if (timer.owner?.isFrozen) timer.owner.overdue.push(timer);
      else timer.work();
    });
  });
}
