import { processState } from "../process-state";

/** Set by our cache handler, where the zone runs with it. */
export const ownCache = processState<{ expire?(tags: string[]): Promise<void> }>("own-cache", () => ({}));
