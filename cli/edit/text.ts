import { readFileSync } from "node:fs";

/** A file cannot be edited safely. `offset` is where in its text. */
export class Uneditable extends Error {
  constructor(
    message: string,
    readonly offset?: number,
  ) {
    super(message);
  }
}

/** Reads UTF-8 with its BOM, if any. Any other encoding is refused, since writing it back would damage it. */
export function readText(file: string): string {
  const bytes = readFileSync(file);
  const text = bytes.toString();
  if (!bytes.equals(Buffer.from(text)) || text.includes("\0")) throw new Uneditable("it is not saved as UTF-8");
  return text;
}

export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split(/\r\n?|\n/).length;

export const lineEnding = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? "\n";

export const splice = (text: string, start: number, end: number, insert: string): string =>
  text.slice(0, start) + insert + text.slice(end);

/** Adds a line to a file such as .prettierignore, unless it is there. */
export function withLine(text: string, line: string): string {
  if (text.split(/[\r\n]/).some((present) => present.trim() === line)) return text;
  const eol = lineEnding(text);
  return text + (/(^|[\r\n])$/.test(text) ? "" : eol) + line + eol;
}
