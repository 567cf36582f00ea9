import { accessSync, constants, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { lineAt, readText, Uneditable } from "../../edit/text";

/** Everything that adopt or link will do to an SPA's files, gathered before any of it is done. Names are relative to `dir`. */
export class Plan {
  readonly changes = new Map<string, { before?: string; after: string; why: string }>();
  /** The blog will not work until these are done. */
  readonly byHand: string[] = [];
  readonly advice: string[] = [];

  constructor(
    readonly dir: string,
    readonly basePath: string,
  ) {}

  has(name: string): boolean {
    return existsSync(join(this.dir, name));
  }

  /** For looking only: an edit reads the file itself, and more strictly. */
  read(name: string): string {
    return this.has(name) ? readFileSync(join(this.dir, name), "utf8") : "";
  }

  /** Such as `src/App.tsx:12`. */
  place(name: string, offset?: number): string {
    return offset === undefined ? name : `${name}:${lineAt(this.read(name), offset)}`;
  }

  /** Plans an edit, of "" if there is no such file. If it is unsafe, notes `instead` for the user and returns false. */
  edit(name: string, why: string, change: (text: string) => string, instead: string): boolean {
    try {
      const before = this.has(name) ? readText(join(this.dir, name)) : undefined;
      const after = change(before ?? "");
      if (after !== before) this.changes.set(name, { before, after, why });
      return true;
    } catch (error) {
      if (!(error instanceof Uneditable)) throw error;
      this.byHand.push(`${this.place(name, error.offset)}: ${error.message}. ${instead}`);
      return false;
    }
  }

  diff(): string {
    const patches = [...this.changes].map(([name, { before, after }]) =>
      createTwoFilesPatch(
        before === undefined ? "/dev/null" : `a/${name}`,
        `b/${name}`,
        before ?? "",
        after,
        undefined,
        undefined,
        {
          context: 3,
          headerOptions: FILE_HEADERS_ONLY,
        },
      ),
    );
    return patches.join("");
  }

  /** Prints what changes, and what is left to the user. */
  report(isDryRun = false, more: string[] = []): void {
    const lists = {
      [isDryRun ? "Would change" : "Changed"]: [
        ...more,
        ...[...this.changes].map(([name, { why }]) => `${name}: ${why}`),
      ],
      "To do by hand": this.byHand,
      "To look at": this.advice,
    };
    for (const [title, lines] of Object.entries(lists)) {
      if (lines.length > 0) console.log(`${title}:\n${lines.map((line) => `  ${line}\n`).join("")}`);
    }
  }

  /** Throws now what `apply` would throw half-way. */
  checkWritable(): void {
    for (const name of [".", ...this.changes.keys()]) {
      if (this.has(name)) accessSync(join(this.dir, name), constants.W_OK);
    }
  }

  apply(): void {
    for (const [name, { after }] of this.changes) {
      mkdirSync(dirname(join(this.dir, name)), { recursive: true });
      writeFileSync(join(this.dir, name), after);
    }
  }
}
