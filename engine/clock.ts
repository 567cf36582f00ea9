// Time and timers, by the instance's clock.
import { AsyncResource } from "node:async_hooks";
import { instance } from "./instance";

export const now = (): number => instance().now();

/** Returns a function that cancels it. The work stays with its instance, whoever fires the timer. */
export const setTimer = (work: () => void, ms: number, { ref = true } = {}): (() => void) =>
  instance().setTimer(AsyncResource.bind(work), ms, { ref });

export const sleep = (ms: number, { ref = true } = {}): Promise<void> =>
  new Promise((resolve) => instance().setTimer(resolve, ms, { ref }));

/** Has an LRUCache go by this clock. */
export const BY_CLOCK = { perf: { now }, ttlResolution: 0 };
