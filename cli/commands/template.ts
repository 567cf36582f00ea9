// The files that a site starts from: those of this very package, from a checkout or as npm installed it.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { PACKAGE } from "../local/package";

export type Files = Map<string, { content: Buffer | string; mode?: number }>;

export const readTemplate = (name: string): Buffer => readFileSync(join(PACKAGE, name));

export const toJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** The files below one of the package's folders, but for tests and what tools write. */
export function templateFolder(dir: string): Files {
  const entries = readdirSync(join(PACKAGE, dir), { withFileTypes: true }).filter(
    ({ name }) => !/^(\..*|node_modules|dist|dev-dist)$|\.test\.|\.tsbuildinfo$/.test(name),
  );
  return new Map(
    entries.flatMap((entry) => {
      const name = `${dir}/${entry.name}`;
      return entry.isDirectory() ? [...templateFolder(name)] : [[name, { content: readTemplate(name) }]];
    }),
  );
}

/** Writes into an empty or new directory. If that fails, nothing written is left. */
export function writeFiles(dir: string, files: Files): void {
  const madeDir = mkdirSync(dir, { recursive: true });
  const before = readdirSync(dir);
  try {
    for (const [name, { content, mode }] of files) {
      mkdirSync(dirname(join(dir, name)), { recursive: true });
      // Writable even where the package's own files are not.
      writeFileSync(join(dir, name), content, { flag: "wx", mode: mode && mode & 0o100 ? 0o777 : 0o666 });
    }
  } catch (error) {
    const added = readdirSync(dir).filter((name) => !before.includes(name));
    for (const path of madeDir ? [madeDir] : added.map((name) => join(dir, name))) rmSync(path, { recursive: true });
    throw error;
  }
}
