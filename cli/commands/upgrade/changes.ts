// An upgrade's changes to the disk, made whole or not at all.
import {
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, posix } from "node:path";
import type { Files } from "../template";

/** Holds the new files and the old ones until every step is done. */
const WORK = ".blogzone-upgrade";
export const JOURNAL = `${WORK}/journal.json`;

type Rename = [from: string, to: string];

/** A link that leads nowhere is there too. */
const isThere = (path: string): boolean =>
  existsSync(`${dirname(path)}/.`) && Boolean(lstatSync(path, { throwIfNoEntry: false }));

/** Names begin at `dir`. Things are removed first, then moved, then written. */
export class Changes {
  readonly removals = new Set<string>();
  readonly moves = new Map<string, string>();
  readonly writes: Files = new Map();
  /** Also those that have their content already. */
  private readonly written = new Set<string>();

  constructor(readonly dir: string) {}

  has(name: string): boolean {
    return isThere(join(this.dir, name));
  }

  read(name: string): Buffer | undefined {
    const path = join(this.dir, name);
    return existsSync(path) ? readFileSync(path) : undefined;
  }

  remove(name: string): void {
    if (this.has(name) && !this.written.has(name)) this.removals.add(name);
  }

  move(from: string, to: string): void {
    if (from !== to && this.has(from)) this.moves.set(from, to);
  }

  write(name: string, content: Buffer | string, mode?: number): void {
    this.written.add(name);
    this.removals.delete(name);
    if (!this.read(name)?.equals(Buffer.from(content))) this.writes.set(name, { content, mode });
  }

  get isEmpty(): boolean {
    return this.removals.size + this.moves.size + this.writes.size === 0;
  }

  /** Every step is a rename, and is in the journal before the first is made. */
  apply(): void {
    mkdirSync(join(this.dir, WORK));
    try {
      const renames = this.stage();
      writeFileSync(join(this.dir, `${JOURNAL}.new`), JSON.stringify(renames));
      rename(this.dir, [`${JOURNAL}.new`, JOURNAL]);
      for (const each of renames) rename(this.dir, each);
    } catch (error) {
      undoUnfinished(this.dir);
      throw new Error(`${(error as Error).message}. The site is as it was.`);
    }
    rmSync(join(this.dir, JOURNAL));
    for (const name of [...this.removals, ...this.moves.keys()]) removeEmptyParents(this.dir, name);
    rmSync(join(this.dir, WORK), { recursive: true });
  }

  private stage(): Rename[] {
    const staged = [...this.writes].map(([name, { content, mode }], index): Rename => {
      const path = join(this.dir, WORK, `new-${index}`);
      writeFileSync(path, content, { mode });
      const old = this.has(name) && lstatSync(join(this.dir, name));
      if (!mode && old && old.isFile()) chmodSync(path, old.mode);
      return [`${WORK}/new-${index}`, name];
    });
    const old = [...this.removals, ...[...this.writes.keys()].filter((name) => this.has(name))];
    return [...old.map((name, index): Rename => [name, `${WORK}/old-${index}`]), ...this.moves, ...staged];
  }
}

function rename(dir: string, [from, to]: Rename): void {
  if (isThere(join(dir, to))) throw new Error(`${to} is in the way of ${from}`);
  mkdirSync(dirname(join(dir, to)), { recursive: true });
  renameSync(join(dir, from), join(dir, to));
}

function removeEmptyParents(dir: string, name: string): void {
  for (let parent = posix.dirname(name); parent !== "."; parent = posix.dirname(parent)) {
    const path = join(dir, parent);
    if (!isThere(path)) continue;
    if (!lstatSync(path).isDirectory() || readdirSync(path).length > 0) return;
    rmdirSync(path);
  }
}

/** Puts back whatever an upgrade that failed, or was killed, had moved. */
export function undoUnfinished(dir: string): void {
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
