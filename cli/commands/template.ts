// The files that a site starts from: those of this very package, from a checkout or as npm installed it.
import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import { commit } from "../edit/transaction";
import { PACKAGE } from "../local/package";

export type Files = Map<string, { content: Buffer | string; mode?: number }>;

export const readTemplate = (name: string): Buffer => readFileSync(join(PACKAGE, name));

export const toJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** The files below one of the package's folders, but for tests and what tools write. */
export function templateFolder(dir: string): Files {
  const ignore = ["**/{node_modules,dist,dev-dist}/**", "**/*.test.*", "**/*.tsbuildinfo"];
  const names = globSync(`${dir}/**`, { cwd: PACKAGE, ignore }).sort();
  return new Map(names.map((name) => [name, { content: readTemplate(name) }]));
}

/** Writes into an empty or new directory. If that fails, nothing written is left. */
export function writeFiles(dir: string, files: Files): void {
  const madeDir = mkdirSync(dir, { recursive: true });
  try {
    commit(dir, files);
  } catch (error) {
    if (madeDir) rmSync(madeDir, { recursive: true });
    throw error;
  }
}
