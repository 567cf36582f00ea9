// What prefill has stored, so that a round need not read every record to find the few that are due.
import { parseJson } from "../json";
import { backend } from "../store";
import { storePrefix } from "../store/history";

export interface Done {
  position: number;
  at: number;
  /** Zero until something is stored. */
  bytes: number;
  pictures: [stored: number, total: number, bytes: number];
  failures?: number;
}

/** By an entry's id, or a list's path. */
export type Progress = Map<string, Done>;

export interface Coverage {
  /** `full`: the store has no room for the rest. `waiting`: something could not be read, and is tried again. */
  state: "off" | "filling" | "whole" | "full" | "waiting";
  /** Of the entries and lists. */
  stored: number;
  total: number;
  pictures: { stored: number; total: number };
}

const load = async <T>(name: string): Promise<T | undefined> =>
  parseJson(
    (await backend()
      .get(`${storePrefix()}prefill:${name}`)
      .catch(() => undefined)) ?? "",
  ) as T | undefined;

/** Losing it costs only time, and the back end has logged its failure. */
const save = (name: string, value: unknown): Promise<void> =>
  backend()
    .set(`${storePrefix()}prefill:${name}`, JSON.stringify(value))
    .catch(() => {});

export const loadProgress = async (): Promise<Progress> => new Map(await load<[string, Done][]>("progress"));
export const loadCoverage = (): Promise<Coverage | undefined> => load("coverage");

export async function saveProgress(progress: Progress, coverage: Coverage): Promise<void> {
  await Promise.all([save("progress", [...progress]), save("coverage", coverage)]);
}
