import { LAUNCHER, ZONE_DIR } from "../../project";

/** One thing that going live needs. It is done unless it has a `todo`. */
export interface Step {
  name: string;
  found: string;
  todo?: string;
  /** It does not stand in the way of the deploy. */
  isForLater?: boolean;
}

/** As it is typed in any site, whatever its package manager. */
export const COMMAND = `node ${ZONE_DIR}/${LAUNCHER}`;
