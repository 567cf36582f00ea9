import { RateLimit } from "./guards/rate-limit";
import { perInstance } from "./instance";
import { log } from "./log";

const causes = perInstance(() => new RateLimit({ tries: 1, seconds: 600 }));

/** Readers can bring these about at will, so each cause is logged once in ten minutes. */
export function warn(cause: string, rest: string): void {
  if (causes().take(cause)) log(`${cause}, ${rest}`);
}
