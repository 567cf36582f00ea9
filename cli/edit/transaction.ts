// Changes files whole or not at all.
import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, relative } from "node:path";

/** Holds the new files and the old ones until every step is done. */
const WORK = ".blogzone-upgrade";
export const JOURNAL = `${WORK}/journal.json`;

type Rename = [from: string, to: string];

/** A link that leads nowhere is there too. */
export const isThere = (path: string): boolean =>
  existsSync(`${dirname(path)}/.`) && Boolean(lstatSync(path, { throwIfNoEntry: false }));

export interface FileChange {
  /** Without it, the file or folder is removed. */
  content?: Buffer | string;
  mode?: number;
}

/** Every step is a rename, and is in the journal before the first is made. Names are relative to `dir`. */
export function commit(dir: string, changes: Map<string, FileChange>): void {
  mkdirSync(join(dir, WORK));
  try {
    const renames = [...changes].flatMap(([name, change], index) => stage(dir, name, change, `${WORK}/${index}`));
    writeFileSync(join(dir, `${JOURNAL}.new`), JSON.stringify(renames));
    rename(dir, [`${JOURNAL}.new`, JOURNAL]);
    for (const each of renames) rename(dir, each);
  } catch (error) {
    undo(dir);
    throw new Error(`${(error as Error).message}. The site is as it was.`);
  }
  rmSync(join(dir, JOURNAL));
  for (const name of changes.keys()) removeEmptyParents(dir, name);
  rmSync(join(dir, WORK), { recursive: true });
}

function stage(dir: string, name: string, { content, mode }: FileChange, spare: string): Rename[] {
  const [path, old, fresh] = [join(dir, name), `${spare}.old`, `${spare}.new`];
  if (content === undefined) return [[name, old]];
  writeFileSync(join(dir, fresh), content, { mode });
  if (!existsSync(path)) return [[fresh, name]];
  accessSync(path, constants.W_OK);
  if (!mode) chmodSync(join(dir, fresh), statSync(path).mode);
  // A link stays one.
  const target = relative(realpathSync(dir), realpathSync(path));
  return [
    [target, old],
    [fresh, target],
  ];
}

function rename(dir: string, [from, to]: Rename): void {
  if (isThere(join(dir, to))) throw new Error(`${to} is in the way of ${from}`);
  mkdirSync(dirname(join(dir, to)), { recursive: true });
  renameSync(join(dir, from), join(dir, to));
}

function removeEmptyParents(dir: string, name: string): void {
  for (let parent = dirname(name); parent !== "."; parent = dirname(parent)) {
    const path = join(dir, parent);
    if (!isThere(path)) continue;
    if (!lstatSync(path).isDirectory() || readdirSync(path).length > 0) return;
    rmdirSync(path);
  }
}

/** Puts back whatever a command that was killed had moved. It comes before any planning. */
export function recover(dir: string, isDryRun = false): void {
  if (existsSync(join(dir, JOURNAL))) {
    if (isDryRun)
      throw new Error("An earlier run was stopped half-way. Run this without --dry-run, to start it again.");
    console.log("An earlier run was stopped half-way. Undoing it, and starting again.\n");
  }
  if (!isDryRun && isThere(join(dir, WORK))) undo(dir);
}

function undo(dir: string): void {
  const journal = join(dir, JOURNAL);
  if (existsSync(journal)) {
    const renames: Rename[] = JSON.parse(readFileSync(journal, "utf8"));
    for (const [from, to] of renames.toReversed()) {
      if (isThere(join(dir, from)) || !isThere(join(dir, to))) continue;
      rename(dir, [to, from]);
      removeEmptyParents(dir, to);
    }
    rmSync(journal);
  }
  rmSync(join(dir, WORK), { recursive: true, force: true });
}
