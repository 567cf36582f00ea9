// What a reply, or a record, has been made from so far.
import { AsyncLocalStorage } from "node:async_hooks";
import { now } from "../clock";
import { isRefusal, isWordPressError } from "../wordpress/transport/errors";
import { isFailing } from "../wordpress/transport/outage";

/** From best to worst: all was stored; some was past its age; WordPress was asked; a stored copy stood in for it. */
export const SOURCES = ["hit", "stale", "miss", "outage"] as const;

export class Trace {
  readonly tags = new Set<string>();
  /** When it must be made again at the latest. */
  until = Number.POSITIVE_INFINITY;
  source: (typeof SOURCES)[number] = "hit";
  /** A part is lacking, or is known to be out of date. */
  isPartial = false;

  /** Only a reply may be made from stale parts, so that their ages do not add up. */
  constructor(readonly isOfReply: boolean) {}

  note(source: Trace["source"], until = now()): void {
    if (SOURCES.indexOf(source) > SOURCES.indexOf(this.source)) this.source = source;
    this.until = Math.min(this.until, until);
    this.isPartial ||= source === "outage";
  }
}

const current = new AsyncLocalStorage<Trace | undefined>();

export const traced = <T>(trace: Trace | undefined, work: () => T): T => current.run(trace, work);
export const currentTrace = (): Trace | undefined => current.getStore();

export function notePartial(): void {
  const trace = currentTrace();
  if (trace) trace.isPartial = true;
}

/** A part that can be done without for now. */
export async function optionalPart<T>(read: Promise<T>, instead: T): Promise<T> {
  try {
    return await read;
  } catch (error) {
    if (!isWordPressError(error)) throw error;
    // A route that is closed for good is no reason to keep asking.
    if (!isRefusal(error) || isFailing()) notePartial();
    return instead;
  }
}
