// What is known to be in the store, so that a round need not read every entry to find the few that are due.
import { settingsFingerprint } from "../config";
import { backend } from "../store";
import type { Position } from "../store/history";

export interface Row {
  /** Absent until something is stored. */
  stored?: { tags: string[]; position: Position; readAt: number; bytes: number };
  /** When to look at it again, whatever happens. */
  dueAt: number;
  failures?: number;
  inSitemap?: boolean;
  pictures?: string[];
  isList?: boolean;
  /** The list's next page. */
  older?: string;
}

/** By a page's path, or a picture's URL. */
export type Ledger = Map<string, Row>;

export interface Coverage {
  /** `full`: the store has no room for the rest. `waiting`: something could not be read, and is tried again. */
  state: "off" | "filling" | "whole" | "full" | "waiting";
  /** Of the sitemap's URLs. */
  stored: number;
  total: number;
  pictures: { stored: number; total: number };
}

const keyOf = (name: string): string => `blogzone:${settingsFingerprint()}:prefill:${name}`;

async function load<T>(name: string): Promise<T | undefined> {
  try {
    return JSON.parse((await backend().get(keyOf(name))) ?? "");
  } catch {
    return undefined;
  }
}

/** Losing it costs only time, and the back end has logged its failure. */
const save = (name: string, value: unknown): Promise<void> =>
  backend()
    .set(keyOf(name), JSON.stringify(value))
    .catch(() => {});

export const loadLedger = async (): Promise<Ledger> => new Map(await load<[string, Row][]>("ledger"));
export const saveLedger = (ledger: Ledger): Promise<void> => save("ledger", [...ledger]);
export const loadCoverage = (): Promise<Coverage | undefined> => load("coverage");
export const saveCoverage = (coverage: Coverage): Promise<void> => save("coverage", coverage);
