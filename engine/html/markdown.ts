import type { Element, ElementContent } from "hast";
import { toMdast } from "hast-util-to-mdast";
import type { Parent, RootContent } from "mdast";
import { gfmToMarkdown } from "mdast-util-gfm";
import { toMarkdown as writeMarkdown } from "mdast-util-to-markdown";
import { embedLink } from "./frames";
import { portableTree, resolve } from "./portable";
import { attribute, childElements, element, elementsOf, labelOf, replaceElements, text } from "./tree";

/** A Markdown table is a full grid, so a few cells with large spans could stand for millions. */
const MAX_GRID_PER_CELL = 10;
/** The converter copies a text once for each level of emphasis around it. */
const MAX_EMPHASIS_DEPTH = 12;
const EMPHASIS = /^(?:b|strong|i|em|u|mark|s|del|q)$/;
/** Escaping a text takes time by the square of its length. */
const TEXT_PIECE = /.{1,1000}/gsu;

function isSparse(table: Element): boolean {
  const rows = elementsOf(table, "tr").map(childElements);
  const span = (cell: Element, name: string) => Math.abs(Number(cell.properties[name])) || 1;
  const area = (cell: Element) => span(cell, "colSpan") * span(cell, "rowSpan");
  const widest = Math.max(0, ...rows.map((row) => row.reduce((sum, cell) => sum + area(cell), 0)));
  return widest * rows.length > MAX_GRID_PER_CELL * rows.flat().length;
}

function simplify(node: Element, ancestors: readonly Element[]): ElementContent[] | undefined {
  if (ancestors.length > MAX_EMPHASIS_DEPTH && EMPHASIS.test(node.tagName)) return node.children;
  switch (node.tagName) {
    case "svg":
      return [];
    case "a":
      return node.properties.href ? undefined : node.children;
    case "summary":
      return elementsOf(node, "h2", "h3", "h4", "h5", "h6").length > 0
        ? undefined
        : [element("p", {}, [element("strong", {}, [text(labelOf(node))])])];
    case "iframe":
      return [embedLink(attribute(node, "src"), attribute(node, "title"))];
    case "math":
      return elementsOf(node, "annotation").length > 0
        ? elementsOf(node, "annotation").map((tex) => element("code", {}, tex.children))
        : undefined;
    case "table": {
      const captions = childElements(node).filter((child) => child.tagName === "caption");
      const titles = captions.map((caption) => element("p", {}, caption.children));
      if (!isSparse(node)) return [...titles, node];
      const rows = childElements(node)
        .flatMap(childElements)
        .filter((row) => row.tagName === "tr");
      const cells = (row: Element) => childElements(row).flatMap((cell) => [...cell.children, text(" ")]);
      return [...titles, ...rows.map((row) => element("div", {}, cells(row)))];
    }
    default:
      return undefined;
  }
}

function splitTexts(parent: Parent): void {
  parent.children = parent.children.flatMap((node): RootContent | RootContent[] => {
    if ("children" in node) splitTexts(node);
    return node.type === "text" ? (node.value.match(TEXT_PIECE) ?? []).map((value) => ({ ...node, value })) : node;
  });
}

export function toMarkdown(html: string, origin: string): string {
  // A bare fragment means a place in this document, not on the site's home page.
  const tree = portableTree(html, (url) => (url.startsWith("#") ? url : resolve(url, origin)));
  replaceElements(tree, simplify);
  const document = toMdast(tree);
  if ("children" in document) splitTexts(document);
  return writeMarkdown(document, { bullet: "-", extensions: [gfmToMarkdown({ tablePipeAlign: false })] });
}
