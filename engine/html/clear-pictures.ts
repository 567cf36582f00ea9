// A picture with clear parts was made for the page that its editor saw. On a page of the other shade, it gets that
// page's colour behind it. An opaque picture covers this, so no file has to be opened.
import { wcagContrast } from "culori";
import type { Element } from "hast";
import { alphaOf, type Color, hexOf, needsLightText, readColor } from "../config/contrast";
import type { Declarations } from "./style";
import { attribute, elementsOf, hasClass, hasClassLike, pixels } from "./tree";

const OPAQUE_FILE = /\.jpe?g(?:[?#]|$)|^data:image\/jpeg/i;
const FORMULA = /latex|math|formula|equation|\btex\b/i;
/** In pixels. */
const LARGEST_ICON = 64;
/** A colour that stands out this much on the editor's page is lost on its opposite. */
const STARK = 8;

/** Shapes with no colour of their own take the text's, by media.css. */
function needsGround(svg: Element, canvas: Color): boolean {
  // A row's divider is meant to look like the page.
  if (svg.properties.preserveAspectRatio === "none") return false;
  const paints = [svg, ...elementsOf(svg)]
    .flatMap((shape) => [attribute(shape, "fill"), attribute(shape, "stroke")].filter(Boolean))
    .flatMap((paint) => readColor(paint) ?? [])
    .filter((paint) => alphaOf(paint) > 0);
  const isDrawing = hasClass(svg, "wp-drawing") || (pixels(svg, "width") ?? 0) > LARGEST_ICON;
  return paints.length > 0 && (isDrawing || paints.every((paint) => wcagContrast(paint, canvas) >= STARK));
}

/** An editor who gives a picture a file for each scheme has seen to it. */
export const followsScheme = (node: Element): boolean =>
  node.tagName === "picture" && elementsOf(node, "source").some((each) => /scheme/.test(attribute(each, "media")));

/** Adds to `style`. Returns whether the element now has a ground of its own. */
export function backClearPicture(node: Element, style: Declarations, canvas: Color): boolean {
  const src = attribute(node, "src") || attribute(node, "srcSet").split(/\s/)[0] || "";
  const isClear = node.tagName === "svg" ? needsGround(node, canvas) : node.tagName === "img" && !OPAQUE_FILE.test(src);
  if (!isClear) return false;
  const isDark = needsLightText(canvas);
  const onOpposite = (color: string, otherwise: string): string =>
    `light-dark(${isDark ? [color, otherwise] : [otherwise, color]})`;
  const ground = onOpposite(hexOf(canvas), "transparent");
  style.set("background-color", ground);
  if (node.tagName === "svg" && !style.has("color"))
    style.set("color", onOpposite(isDark ? "#fff" : "#000", "currentcolor"));
  // These are cut close to their ink, so they need a margin, and corners that cut none of it.
  const isFormula = hasClassLike(node, FORMULA) || (!src.startsWith("data:") && FORMULA.test(src));
  if ((isFormula || node.tagName === "svg") && !style.has("box-shadow") && !style.has("border-radius"))
    style.set("border-radius", "1px").set("box-shadow", `0 0 0 3px ${ground}`);
  return true;
}
