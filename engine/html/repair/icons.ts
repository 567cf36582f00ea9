// Icons are sized and drawn by a library's CSS and fonts. media.css makes an <svg> of no size as tall as the text.
import type { Element, Root } from "hast";
import { addClass, attribute, elementsOf, hasClassLike, hasContent, hasWords, replaceElements, text } from "../tree";

const ICON = /icon|emoji|bullet|svg-inline/i;
const IN_A_LINE = /^(?:a|button|span|i|li|summary|h[1-6])$/;
/** The sizes that icon sets are drawn at, from Bootstrap's to Font Awesome's. */
const LARGEST_SMALL_GRID = 100;
const LARGE_GRIDS = new Set([128, 256, 512, 960, 1024, 1792]);
export const SHAPES = ["path", "circle", "ellipse", "line", "polygon", "polyline", "rect", "text"];

const ICON_FONT = /^(?:fa[bsrl]?|fa-.+|dashicons|eicon-.+|(?:\w+-)?icon-.+|bi-.+|ti-.+)$/;
/** These fonts draw a word such as `arrow_forward` as one glyph. */
const LIGATURE_FONT = /^material-(?:icons|symbols)/;

function isIcon(svg: Element, ancestors: readonly Element[]): boolean {
  const [, , width = 0, height = 0] = attribute(svg, "viewBox")
    .split(/[\s,]+/)
    .map(Number);
  if ([svg, ...ancestors.slice(-2)].some((node) => hasClassLike(node, ICON))) return true;
  if (width > 2.5 * height || elementsOf(svg, "text").length > 0) return false;
  if (svg.properties.ariaHidden || IN_A_LINE.test(ancestors.at(-1)?.tagName ?? "")) return true;
  return height <= LARGEST_SMALL_GRID || (LARGE_GRIDS.has(height) && width <= 1.25 * height);
}

/** A style attribute loses its paint, and an attribute keeps it. */
function liftPaint(node: Element): void {
  for (const [, name = "", value] of attribute(node, "style").matchAll(/(?:^|;)\s?(fill|stroke):([^;]+)/g)) {
    node.properties[name] = value?.trim();
  }
}

/** A link that held only a glyph would be invisible. */
function nameIconLink(link: Element): void {
  const inside = elementsOf(link);
  if (hasContent(link) || inside.some(({ tagName }) => tagName === "svg")) return;
  if (![link, ...inside].some((node) => hasClassLike(node, ICON_FONT))) return;
  const url = URL.parse(attribute(link, "href"));
  const name =
    attribute(link, "ariaLabel") || attribute(link, "title") || url?.hostname.replace(/^www\./, "") || url?.pathname;
  if (name) link.children.push(text(`${name} `));
}

export function repairIcons(tree: Root): void {
  replaceElements(tree, (node, ancestors) => {
    if (hasClassLike(node, LIGATURE_FONT) && node.children.length === 1 && hasWords(node)) {
      node.children = [];
      addClass(node, "icon-glyph");
    }
    if (node.tagName === "a") nameIconLink(node);
    if (node.tagName !== "svg" || ancestors.some(({ tagName }) => tagName === "svg")) return undefined;
    // It only points at a sprite elsewhere on WordPress's page.
    if (elementsOf(node, ...SHAPES).length === 0) return [];
    for (const shape of [node, ...elementsOf(node)]) liftPaint(shape);
    const hasSize = node.properties.width || node.properties.height;
    if (!hasSize && !isIcon(node, ancestors)) addClass(node, "wp-drawing");
    return undefined;
  });
}
