// TeX to MathML, which browsers draw themselves.
import type { Element, ElementContent } from "hast";
import temml from "temml";
import { expandMacros, type Macros } from "./macros";
import { parseHtml } from "./parse";
import { prependStyle } from "./style";
import {
  attribute,
  childElements,
  classesOf,
  classMatch,
  descend,
  element,
  elementsOf,
  hasClass,
  text,
  textOf,
} from "./tree";

export const MAX_FORMULA = 4000;
/** Those forms that macros.ts does not read. */
const DEFINES_MACRO = /\\(?:[gex]?def|(?:future)?let|global|(?:re)?newcommand|providecommand)(?![a-zA-Z])/;

/** Temml's marks for an equation's number, a tag of the author's, and a reference to either. */
const NUMBERING = /^tml-(?:eqn|tag|ref|eqref)$/;

/** WordPress's typography, undone. */
const TYPED: Record<string, string> = {
  ...{ "‘": "'", "’": "'", "′": "'", "″": "''", "“": '"', "”": "''" },
  ...{ "–": "-", "—": "-", "…": "\\ldots ", "\u00a0": " " },
};

/** Temml draws these with a stylesheet and a font of its own. The blog has neither. */
function standAlone(node: Element): void {
  const side = classMatch(node, /^tml-(left|right)$/);
  if (side) Object.assign(node.properties, { columnalign: side });
  const line = classMatch(node, /^tml-(over|under)line$/);
  if (line) prependStyle(node, `border-${line === "over" ? "top" : "bottom"}:0.065em solid`);
  // A formula may hold no link.
  if (node.tagName === "a") node.tagName = "mtext";
  node.properties.className = classesOf(node).filter((name) => NUMBERING.test(name));
}

/** Nothing if the formula has a mistake, or is past a limit. `numberEquations` finishes it. */
export function toMathMl(written: string, isBlock: boolean, macros: Macros): Element | undefined {
  if (written.length > MAX_FORMULA) return undefined;
  const tex = written.replace(/[‘’′″“”–—…\u00a0]/g, (character) => TYPED[character] ?? character).trim();
  const spelt = expandMacros(tex, macros, MAX_FORMULA)?.replace(/(\\(?:begin|end)\{)eqnarray/g, "$1align");
  if (spelt === undefined || DEFINES_MACRO.test(spelt)) return undefined;
  // It only defined macros.
  if (!spelt.trim()) return element("span");
  let markup: string;
  try {
    markup = temml.renderToString(spelt, { displayMode: isBlock, throwOnError: true, maxSize: [20, 200] });
  } catch {
    return undefined;
  }
  const { tree, rest } = parseHtml(markup);
  const [math] = childElements(tree);
  if (!math || rest) return undefined;
  // A reference alone comes as a link.
  if (math.tagName === "a") return element("a", math.properties);
  for (const node of elementsOf(math)) standAlone(node);
  const source = element("annotation", { encoding: "application/x-tex" }, [text(tex)]);
  const semantics = element("semantics", {}, [element("mrow", {}, math.children), source]);
  return element("math", { display: isBlock ? "block" : undefined }, [semantics]);
}

/** Temml leaves the numbers of equations to its stylesheet, and references to its script. */
export function numberEquations(formulas: Element[]): void {
  const numbers = new Map<string, string>();
  const references: Element[] = [];
  let count = 0;
  descend({ type: "root", children: formulas }, "", (node, outerLabel) => {
    const label = attribute(node, "id") || outerLabel;
    if (hasClass(node, "tml-eqn")) node.children = [text(`(${++count})`)];
    if (hasClass(node, "tml-eqn", "tml-tag")) {
      numbers.set(`#${label}`, textOf(node));
      // Firefox gives its cell no room.
      node.children.unshift(text("\u2003"));
    }
    if (hasClass(node, "tml-ref")) references.push(node);
    else node.properties.className = undefined;
    return label;
  });
  for (const link of references) {
    const href = attribute(link, "href");
    const number = numbers.get(href) ?? `(${href.slice(1)})`;
    link.children = [text(hasClass(link, "tml-eqref") ? number : number.replace(/^\(|\)$/g, ""))];
    link.properties = { href: numbers.has(href) ? href : undefined };
  }
}

/** A formula on one line of plain text, as in `(a+b)/c`. */
export function inOneLine(node: ElementContent): string {
  if (node.type !== "element") return textOf(node);
  if (node.tagName === "annotation") return "";
  const parts = node.children.map(inOneLine);
  const [a, b, c] = parts.map((part) => (/^[\p{L}\p{N}.]*$|^.$/u.test(part) ? part : `(${part})`));
  if (node.tagName === "mfrac") return `${a}/${b}`;
  if (node.tagName === "msqrt") return `√(${parts.join("")})`;
  if (node.tagName === "msup") return `${parts[0]}^${b}`;
  if (node.tagName === "msub" || node.tagName === "munder") return `${parts[0]}_${b}`;
  if (node.tagName === "msubsup" || node.tagName === "munderover") return `${parts[0]}_${b}^${c}`;
  return parts.join(/^m(?:table|tr)$/.test(node.tagName) ? " " : "");
}
