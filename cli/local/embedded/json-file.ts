import { existsSync, readFileSync } from "node:fs";
import writeFileAtomic from "write-file-atomic";

export function readJson<T>(file: string): T | undefined {
  if (!existsSync(file)) return undefined;
  try {
    return JSON.parse(readFileSync(file, "utf8"));
  } catch (error) {
    throw new Error(`${file} cannot be read (${error}). Delete it, and a new one is made.`);
  }
}

/** Atomic, so that a kill never leaves half a file. */
export function writeJson(file: string, value: unknown): void {
  writeFileAtomic.sync(file, `${JSON.stringify(value, null, 2)}\n`, { mode: 0o600 });
}
