import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { DEFAULT_BASE_PATH } from "../../engine";
import { lineAt, readText, Uneditable } from "./text";
import { commit, type FileChange, isThere } from "./transaction";

interface Change extends FileChange {
  /** Without it, the change is in neither the report nor the diff. */
  why?: string;
}

/** All that a command will do to a site's files, gathered before any of it is done. Names are relative to `dir`. */
export class Plan {
  readonly changes = new Map<string, Change>();
  /** The blog will not work until these are done. */
  readonly byHand: string[] = [];
  readonly advice: string[] = [];

  constructor(
    readonly dir: string,
    readonly basePath = DEFAULT_BASE_PATH,
  ) {}

  has(name: string): boolean {
    return existsSync(join(this.dir, name));
  }

  bytes(name: string): Buffer | undefined {
    return this.has(name) ? readFileSync(join(this.dir, name)) : undefined;
  }

  /** For looking only: an edit reads the file itself, and more strictly. */
  read(name: string): string {
    return this.bytes(name)?.toString() ?? "";
  }

  /** The text that a file will have. */
  planned(name: string): string {
    return this.changes.get(name)?.content?.toString() ?? this.read(name);
  }

  /** Such as `src/App.tsx:12`. */
  place(name: string, offset?: number): string {
    return offset === undefined ? name : `${name}:${lineAt(this.read(name), offset)}`;
  }

  /** Plans nothing if the file has that content already. */
  set(name: string, change: Change): void {
    const { content } = change;
    const isSo =
      content === undefined ? !isThere(join(this.dir, name)) : this.bytes(name)?.equals(Buffer.from(content));
    if (isSo) this.changes.delete(name);
    else this.changes.set(name, change);
  }

  /** Plans an edit, of "" if there is no such file. If it is unsafe, notes `instead` for the user and returns false. */
  edit(name: string, why: string, change: (text: string) => string, instead: string): boolean {
    try {
      const before = this.has(name) ? readText(join(this.dir, name)) : undefined;
      const content = change(before ?? "");
      if (content !== before) this.set(name, { content, why });
      return true;
    } catch (error) {
      if (!(error instanceof Uneditable)) throw error;
      this.byHand.push(`${this.place(name, error.offset)}: ${error.message}. ${instead}`);
      return false;
    }
  }

  /** The names of the changes that the user is told of. */
  get listed(): string[] {
    return [...this.changes].flatMap(([name, { why }]) => (why ? name : []));
  }

  diff(): string {
    return this.listed.map((name) => patchOf(name, this.bytes(name)?.toString(), this.planned(name))).join("");
  }

  /** Prints what changes, and what is left to the user. */
  report(isDryRun = false, more: string[] = []): void {
    const changed = this.listed.map((name) => `${name}: ${this.changes.get(name)?.why}`);
    const lists = {
      [isDryRun ? "Would change" : "Changed"]: [...more, ...changed],
      "To do by hand": this.byHand,
      "To look at": this.advice,
    };
    for (const [title, lines] of Object.entries(lists)) {
      if (lines.length > 0) console.log(`${title}:\n${lines.map((line) => `  ${line}\n`).join("")}`);
    }
  }

  apply(): void {
    if (this.changes.size > 0) commit(this.dir, this.changes);
  }
}

/** For `git apply`. Without `before`, the file is new. */
export function patchOf(name: string, before: string | undefined, after: string): string {
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  const from = before === undefined ? "/dev/null" : `a/${name}`;
  return createTwoFilesPatch(from, `b/${name}`, before ?? "", after, undefined, undefined, options);
}
