// Small helpers for hast trees. They may recurse: parse.ts bounds the depth.
import type { Element, ElementContent, Properties, Root, RootContent, Text } from "hast";
import { toHtml } from "hast-util-to-html";
import { decodeSegment } from "../model/slugs";

export type Parent = Root | Element;

export const text = (value: string): Text => ({ type: "text", value });

export function element(tagName: string, properties: Properties = {}, children: ElementContent[] = []): Element {
  return { type: "element", tagName, properties, children };
}

/** A parser drops the line break at the start of a <pre>, so one that is written would not be read back. */
function trimStart(pre: Element): void {
  for (const node of pre.children) {
    if (node.type !== "text") return;
    node.value = node.value.replace(/^[\r\n]+/, "");
    if (node.value) return;
  }
}

export function serialise(tree: Root): string {
  for (const pre of elementsOf(tree, "pre")) trimStart(pre);
  return toHtml(tree, { characterReferences: { useNamedReferences: true } });
}

export function childElements(parent: Parent): Element[] {
  const children: RootContent[] = parent.children;
  return children.filter((node) => node.type === "element");
}

/** Visits elements in document order. What `visit` returns is the context of that element's children. */
export function descend<Context>(
  parent: Parent,
  context: Context,
  visit: (node: Element, context: Context) => Context,
) {
  for (const node of parent.children) if (node.type === "element") descend(node, visit(node, context), visit);
}

/** Every element below `parent`, or those with one of the names, in document order. */
export function elementsOf(parent: Parent, ...tagNames: string[]): Element[] {
  return collect(parent, tagNames, []);
}

function collect({ children }: Parent, tagNames: string[], found: Element[]): Element[] {
  for (const node of children) {
    if (node.type !== "element") continue;
    if (tagNames.length === 0 || tagNames.includes(node.tagName)) found.push(node);
    collect(node, tagNames, found);
  }
  return found;
}

/** Replaces each element, innermost first, with what `visit` returns; `undefined` keeps it. */
export function replaceElements(
  parent: Parent,
  visit: (node: Element, ancestors: readonly Element[]) => ElementContent[] | undefined,
  ancestors: Element[] = [],
): void {
  const before: RootContent[] = parent.children;
  // Made at the first change. Most passes change little.
  let after: RootContent[] | undefined;
  for (let index = 0; index < before.length; index++) {
    const node = before[index] as RootContent;
    let replacements: RootContent[] | undefined;
    if (node.type === "element") {
      ancestors.push(node);
      replaceElements(node, visit, ancestors);
      ancestors.pop();
      replacements = visit(node, ancestors);
    } else if (node.type !== "text") replacements = [];
    if (replacements) {
      after ??= before.slice(0, index);
      for (const replacement of replacements) after.push(replacement);
    } else after?.push(node);
  }
  parent.children = after ?? before;
}

/** Several times as fast as `structuredClone`. */
export function cloneTree<Node extends Root | RootContent>(node: Node): Node {
  if (node.type !== "element")
    return node.type === "root" ? { ...node, children: node.children.map(cloneTree) } : { ...node };
  const properties = { ...node.properties };
  for (const name in properties) if (Array.isArray(properties[name])) properties[name] = [...properties[name]];
  return { ...node, properties, children: node.children.map(cloneTree) };
}

export function textOf(node: Parent | RootContent): string {
  if (node.type === "text") return node.value;
  if (node.type === "element" && node.tagName === "br") return "\n";
  return "children" in node ? node.children.map(textOf).join("") : "";
}

export const foldSpace = (value: string): string => value.replace(/\s+/g, " ").trim();

/** An element's text, on one line. */
export const labelOf = (node: Element): string => foldSpace(textOf(node));

/** Undoes percent-encoding, unless it is malformed. */
export const decodeEscapes = (value: string): string => decodeSegment(value) ?? value;

export const isBlank = (node: RootContent): boolean => node.type === "text" && !/\S/.test(node.value);

export function attribute(node: Element, name: string): string {
  const value = node.properties[name];
  if (value === undefined || value === null) return "";
  return Array.isArray(value) ? value.join(" ") : String(value).trim();
}

/** The first of these attributes that has a value. */
export const firstAttribute = (node: Element, ...names: string[]): string | undefined =>
  names.map((name) => attribute(node, name)).find(Boolean);

/** The `data-` attributes, by their names in hast, such as `dataLazySrc`. */
export const dataOf = (node: Element): [name: string, value: string][] =>
  Object.keys(node.properties)
    .filter((name) => /^data[^a-z]/.test(name))
    .map((name) => [name, attribute(node, name)]);

/** A `width` or `height` attribute in pixels; nothing for a percentage or nonsense. */
export function pixels(node: Element, name: string): number | undefined {
  return Number(/^(\d{1,5})(?:\.\d+)?(?:px)?$/.exec(attribute(node, name))?.[1]) || undefined;
}

const NO_CLASSES: readonly string[] = [];

export function classesOf(node: Element): readonly string[] {
  const { className } = node.properties;
  return Array.isArray(className) ? (className as string[]) : NO_CLASSES;
}

/** An element's classes and id, which say what it is for. */
export const nameOf = (node: Element): string => `${attribute(node, "className")} ${attribute(node, "id")}`;

export const hasClass = (node: Element, ...names: string[]): boolean =>
  classesOf(node).some((name) => names.includes(name));

/** The first group of the first class that matches. */
export function classMatch(node: Element, pattern: RegExp): string | undefined {
  for (const name of classesOf(node)) {
    const found = pattern.exec(name)?.[1];
    if (found) return found;
  }
  return undefined;
}

export function addClass(node: Element, name: string): void {
  if (!hasClass(node, name)) node.properties.className = [...classesOf(node), name];
}

export const hasClassLike = (node: Element, pattern: RegExp): boolean =>
  classesOf(node).some((name) => pattern.test(name));

export function removeClasses(node: Element, pattern: RegExp): void {
  if (hasClassLike(node, pattern)) node.properties.className = classesOf(node).filter((name) => !pattern.test(name));
}

/** Whether a reader would find any text in it. */
export function hasWords(node: RootContent): boolean {
  if (node.type === "text") return /\S/.test(node.value);
  return (
    node.type === "element" && !/^(?:script|style|noscript|svg)$/.test(node.tagName) && node.children.some(hasWords)
  );
}

const holdsMedia = (node: RootContent): boolean =>
  node.type === "element" && (/^(?:img|iframe|video|audio)$/.test(node.tagName) || node.children.some(holdsMedia));

export const hasContent = (node: RootContent): boolean => hasWords(node) || holdsMedia(node);
