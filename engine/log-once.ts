// Readers can bring a fault about at will, and an outage meets every request. Neither may flood the log.
import { LRUCache } from "lru-cache";
import { BY_CLOCK } from "./clock";
import { perInstance } from "./instance";
import { log } from "./log";

const QUIET_MS = 10 * 60 * 1000;

interface Fault {
  /** What makes two lines the same fault, where their details differ. */
  cause?: string;
  /** What is failing, such as Redis. */
  subject?: string;
}

const causes = perInstance(() => new LRUCache<string, string>({ max: 10_000, ...BY_CLOCK }));

/** Once in ten minutes. With a `subject`, only once until that recovers or fails for another cause. */
export function logOnce(line: string, { cause = line, subject }: Fault = {}): void {
  if (causes().get(subject ?? cause) === cause) return;
  causes().set(subject ?? cause, cause, { ttl: subject ? 0 : QUIET_MS });
  log(line);
}

/** It says nothing unless a fault of the subject has been logged. */
export function logRecovery(subject: string): void {
  if (causes().delete(subject)) log(`${subject} answers again.`);
}
