// A reader cannot wait for WordPress, but an audit can.
import { sleep } from "../../clock";
import { Trace, traced } from "../../store/trace";
import { isTransient, isWordPressError, WordPressError } from "../../wordpress/transport/errors";
import { backingOffFor } from "../../wordpress/transport/outage";

const TRIES = 3;
/** A host that limits its rate is answering, and only needs time. */
const TRIES_WHEN_LIMITED = 8;
const PAUSE_MS = 250;

export async function patiently<T>(read: () => Promise<T>): Promise<T> {
  for (let tries = 1; ; tries++) {
    while (backingOffFor()) await sleep(PAUSE_MS);
    try {
      return await read();
    } catch (error) {
      if (!isWordPressError(error) || !isTransient(error.details.status ?? 500)) throw error;
      const isLimited = error.details.status === 429;
      if (tries >= (isLimited ? TRIES_WHEN_LIMITED : TRIES)) throw error;
      await sleep(PAUSE_MS * tries * (isLimited ? 4 : 1));
    }
  }
}

/** The engine does without a part that fails, such as the lookup of a link. Here that would pass for a loss. */
export function wholly<T>(read: () => Promise<T>): Promise<T> {
  return patiently(async () => {
    const trace = new Trace(false);
    const value = await traced(trace, read);
    if (!trace.isPartial) return value;
    throw (
      backingOffFor() ??
      new WordPressError("WordPress failed some of the requests about it", { fix: "Run the audit again." })
    );
  });
}

/** Runs `work` on each item, a few at a time. After a failure it starts no more, and waits for those under way. */
export async function eachOf<T>(items: T[], atOnce: number, work: (item: T) => Promise<void>): Promise<void> {
  const pending = items.toReversed();
  const worker = async (): Promise<void> => {
    try {
      while (pending.length) await work(pending.pop() as T);
    } finally {
      pending.length = 0;
    }
  };
  const results = await Promise.allSettled(Array.from({ length: atOnce }, worker));
  for (const result of results) if (result.status === "rejected") throw result.reason;
}
