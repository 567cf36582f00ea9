import { processState } from "../process-state";

interface OwnCache {
  /** Set where the zone runs with our cache handler. */
  expire?(tags: string[]): Promise<void>;
  /** How often pages have been expired. A count orders expiries against renders, where a clock could tie. */
  expiries: number;
}

export const ownCache = processState<OwnCache>("own-cache", () => ({ expiries: 0 }));
