import {
  findNodeAtLocation,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from "jsonc-parser";
import { addLast, type List, oneLine, type Span } from "./list";
import { Uneditable } from "./text";

/** Parses an object, allowing a BOM, comments and trailing commas. */
export function parseJson(text: string): Node {
  const errors: ParseError[] = [];
  const tree = parseTree(text.replace(/^\uFEFF/, " "), errors, { allowTrailingComma: true });
  const [error] = errors;
  if (error) throw new Uneditable(`it is not valid JSON (${printParseErrorCode(error.error)})`, error.offset);
  if (tree?.type !== "object") throw new Uneditable("it does not hold a JSON object");
  const keys = tree.children?.map((property) => property.children?.[0]) ?? [];
  const repeated = keys.find((key, index) => keys.findIndex((other) => other?.value === key?.value) < index);
  if (repeated) throw new Uneditable(`it has "${repeated.value}" twice`, repeated.offset);
  return tree;
}

export const readJson = (text: string) => getNodeValue(parseJson(text));

export const child = (node: Node, key: string): Node | undefined => findNodeAtLocation(node, [key]);

export const spanOf = ({ offset, length }: Node): Span => ({ start: offset, end: offset + length });

export const listOf = (node: Node): List => ({ ...spanOf(node), items: node.children?.map(spanOf) ?? [] });

/** The items of the array under a key: none if the key is absent. */
export function itemsOf(node: Node, key: string): Node[] {
  const array = child(node, key);
  if (array && array.type !== "array") throw new Uneditable(`"${key}" is not an array`, array.offset);
  return array?.children ?? [];
}

/** A value as a list's item: on one line, unless `like` spans several. */
export function jsonItem(value: unknown, like = ""): string {
  const lines = JSON.stringify(value, null, "\t");
  return /[\r\n]/.test(like) ? lines : oneLine(lines);
}

export const addKey = (text: string, object: Node, key: string, value: unknown): string =>
  addLast(text, listOf(object), [`${JSON.stringify(key)}: ${jsonItem(value)}`]);

/** Adds strings to the array at `path`, and makes whatever leads to it. A new array begins with `defaults`. */
export function withStrings(text: string, path: string[], values: string[], defaults: string[] = []): string {
  function addTo(object: Node, [key = "", ...rest]: string[]): string {
    const node = child(object, key);
    const array: unknown = [...defaults, ...values];
    if (!node)
      return addKey(
        text,
        object,
        key,
        rest.reduceRight((inner, name) => ({ [name]: inner }), array),
      );
    if (rest.length > 0) {
      if (node.type !== "object") throw new Uneditable(`"${key}" is not an object`, node.offset);
      return addTo(node, rest);
    }
    const missing = values.filter((value) => !itemsOf(object, key).some((item) => item.value === value));
    return addLast(
      text,
      listOf(node),
      missing.map((value) => jsonItem(value)),
    );
  }
  return addTo(parseJson(text), path);
}
