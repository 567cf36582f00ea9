import type { List } from "./list";
import { splice } from "./text";

/** Takes an item out of an array or an object, in JSON, TOML or JavaScript, with its comma and its line. */
export function removeItem(text: string, { items }: List, index: number): string {
  const [item, previous] = [items[index], items[index - 1]];
  if (!item) return text;
  const lineBreak = /(\r\n?|\n)[ \t]*$/.exec(text.slice(0, item.start))?.[0] ?? "";
  const comma = (lineBreak ? /^\s*,/ : /^\s*, ?/).exec(text.slice(item.end))?.[0] ?? "";
  const rest = splice(text, item.start - lineBreak.length, item.end + comma.length, "");
  if (comma || !previous) return rest;
  // It was the last, so the comma before it goes.
  return rest.slice(0, previous.end) + rest.slice(previous.end).replace(lineBreak ? /^\s*,/ : /^\s*, */, "");
}
