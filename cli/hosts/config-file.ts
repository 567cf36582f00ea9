// Edits a host's configuration, in JSON or TOML, and leaves the rest of its text alone.
import { findNodeAtLocation, type Node } from "jsonc-parser";
import { addKey, jsonItem, listOf, parseJson, readJson, spanOf } from "../edit/json";
import { addLast, type List, type Span } from "../edit/list";
import { removeItem } from "../edit/remove";
import { lineEnding, splice } from "../edit/text";
import { parseToml } from "./toml";

export interface Format {
  read(text: string): Record<string, unknown>;
  /** Where a value is written, and the items of an array. */
  find(text: string, path: string[]): List | undefined;
  /** Adds a key to a table that is there. */
  add(text: string, path: string[], value: unknown): string;
}

const json: Format = {
  read: readJson,
  find(text, path) {
    const node = findNodeAtLocation(parseJson(text), path);
    return node && (node.type === "array" ? listOf(node) : { ...spanOf(node), items: [] });
  },
  add: (text, path, value) =>
    addKey(text, findNodeAtLocation(parseJson(text), path.slice(0, -1)) as Node, String(path.at(-1)), value),
};

const spanOfRange = ({ range: [start, end] }: { range: [number, number] }): Span => ({ start, end });

const toml: Format = {
  read: (text) => parseToml(text).value,
  find(text, path) {
    const value = parseToml(text).pairs.find((pair) => pair.path.join() === path.join())?.node.value;
    return value && { ...spanOfRange(value), items: value.type === "TOMLArray" ? value.elements.map(spanOfRange) : [] };
  },
  add(text, path, value) {
    const { pairs, tables } = parseToml(text);
    const table = path.slice(0, -1).join();
    const pair = `${path.at(-1)} = ${jsonItem(value)}`;
    const eol = lineEnding(text);
    const afterLine = (offset: number, line: string): string => {
      const at = offset + text.slice(offset).search(/[\r\n]|$/);
      return splice(text, at, at, eol + line);
    };
    const last = pairs.findLast((each) => each.path.slice(0, -1).join() === table)?.node;
    if (!last) {
      const header = tables.find(({ resolvedKey }) => resolvedKey.join() === table);
      return header ? afterLine(header.range[1], pair) : text.replace(/^\uFEFF?/, (bom) => bom + pair + eol);
    }
    // Such as "assets." in `assets.directory = "dist"`.
    const dotted = text.slice(last.range[0], last.key.keys.at(-1)?.range[0]);
    if (last.parent.type === "TOMLInlineTable") return splice(text, last.range[1], last.range[1], `, ${dotted}${pair}`);
    return afterLine(last.range[1], /[ \t]*$/.exec(text.slice(0, last.range[0]))?.[0] + dotted + pair);
  },
};

export const formatOf = (file: string): Format => (file.endsWith(".toml") ? toml : json);

export function withValue(format: Format, text: string, path: string[], value: unknown): string {
  const place = format.find(text, path);
  return place ? splice(text, place.start, place.end, jsonItem(value)) : format.add(text, path, value);
}

/** Adds strings to an array, and removes the items at the indexes `stale`, whose places they take first. */
export function withItems(format: Format, text: string, path: string[], values: string[], stale: number[]): string {
  const list = (): List => format.find(result, path) as List;
  const waiting = values.map((value) => JSON.stringify(value));
  let result = text;
  for (const index of stale.slice(waiting.length).reverse()) result = removeItem(result, list(), index);
  for (const index of stale.slice(0, waiting.length)) {
    const { start, end } = list().items[index] as Span;
    result = splice(result, start, end, String(waiting.shift()));
  }
  return addLast(result, list(), waiting);
}
