// Adds to an array, an object or a call's arguments, in JSON or JavaScript, in the style of the text around it.
// What the user wrote stays, though a list on one line is spread over several when it would grow long.
import { lineEnding, splice } from "./text";

export interface Span {
  start: number;
  end: number;
}

/** From the opening bracket to just past the closing one. */
export interface List extends Span {
  items: Span[];
}

const SHORT = 60;

/** An item may span lines, with "\n" and one "\t" for each level of nesting. */
export function addFirst(text: string, list: List, items: string[]): string {
  const [first] = list.items;
  if (!first || items.length === 0) return addLast(text, list, items);
  if (outgrowsLine(text, list, items)) return onOwnLines(text, list, items, []);
  const inside = list.start + 1;
  if (!isOnOwnLine(text, first)) return splice(text, first.start, first.start, `${items.map(oneLine).join(", ")}, `);
  // After a comment on the bracket's line, but before one that describes the first item.
  const at = inside + (/^[ \t]*(\/\/[^\r\n]*)?/.exec(text.slice(inside))?.[0].length ?? 0);
  return splice(text, at, at, `${onLines(text, items, indentAt(text, first.start))},`);
}

export function addLast(text: string, list: List, items: string[]): string {
  if (items.length === 0) return text;
  if (outgrowsLine(text, list, items)) return onOwnLines(text, list, [], items);
  const last = list.items.at(-1);
  const close = list.end - 1;
  const tail = text.slice(last?.end ?? list.start + 1, close);
  const at = close - (tail.length - tail.trimEnd().length);
  const inline = items.map(oneLine).join(", ");

  if (!last) {
    if (tail === "" && inline.length <= SHORT && !items.join().includes("\n")) {
      return splice(text, at, at, text[close] === "}" ? ` ${inline} ` : inline);
    }
    const indent = indentAt(text, list.start);
    const closing = /[\r\n]/.test(text.slice(at, close)) ? "" : lineEnding(text) + indent;
    return splice(text, at, at, onLines(text, items, indent + indentUnit(text)) + closing);
  }
  if (!isOnOwnLine(text, last)) return splice(text, last.end, last.end, `, ${inline}`);
  const lines = onLines(text, items, indentAt(text, last.start));
  const hasTrailingComma = tail.replace(/\/\*.*?\*\/|\/\/[^\r\n]*/gs, "").includes(",");
  return hasTrailingComma
    ? splice(text, at, at, `${lines},`)
    : splice(splice(text, at, at, lines), last.end, last.end, ",");
}

/** Not a list that holds a comment, nor one in a file that is all on one line. */
function outgrowsLine(text: string, list: List, items: string[]): boolean {
  const edges = [list.start + 1, ...list.items.flatMap(({ start, end }) => [start, end]), list.end - 1];
  const gaps = edges
    .filter((_, index) => index % 2 === 0)
    .map((start, index) => text.slice(start, edges[2 * index + 1]));
  const isPlain = !/[\r\n]/.test(text.slice(list.start, list.end)) && gaps.every((gap) => /^[\s,]*$/.test(gap));
  return isPlain && list.items.length > 0 && items.join().length > SHORT && /[\r\n]/.test(text.trim());
}

function onOwnLines(text: string, list: List, before: string[], after: string[]): string {
  const present = list.items.map(({ start, end }) => text.slice(start, end));
  const indent = indentAt(text, list.start);
  const lines = onLines(text, [...before, ...present, ...after], indent + indentUnit(text));
  return splice(text, list.start + 1, list.end - 1, lines + lineEnding(text) + indent);
}

export const oneLine = (item: string): string =>
  item
    .replace(/(?<=\[)\n\t*|\n\t*(?=\])/g, "")
    .replace(/,(?=\n\t*\})/g, "")
    .replace(/\n\t*/g, " ");

function onLines(text: string, items: string[], indent: string): string {
  const unit = indentUnit(text);
  return `\n${items.join(",\n")}`.replace(
    /\n(\t*)/g,
    (_, tabs) => lineEnding(text) + indent + unit.repeat(tabs.length),
  );
}

const lineBefore = (text: string, offset: number) =>
  text.slice(Math.max(text.lastIndexOf("\n", offset - 1), text.lastIndexOf("\r", offset - 1)) + 1, offset);

const isOnOwnLine = (text: string, { start }: Span) => lineBefore(text, start).trim() === "";
const indentAt = (text: string, offset: number) => /^[ \t]*/.exec(lineBefore(text, offset))?.[0] ?? "";
const indentUnit = (text: string) => /^(\t| +)(?=[^\s*])/m.exec(text)?.[1] ?? "  ";
