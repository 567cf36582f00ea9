// A library's CSS counts on its script to show, open and slide things. The blog runs no such script.
import type { CssNode } from "css-tree";
import type { Element } from "hast";
import { classesOf, elementsOf, hasClass, hasClassLike, hasContent, textOf } from "../tree";
import type { Block } from "./blocks";
import type { Declaration } from "./declarations";

const OPEN_CLASS = /(?:^|[-_])(?:active|current|open|opened|expanded)$/;
const SLIDER = /(?:^|[-_])(?:swiper|splide|slick|flickity|owl|glide|tns|carousel|slider|slides?)(?:$|[-_])/;
const ONE_SLIDE = /slide(?!r|show|s)/;
const LAYOUT =
  /^(?:display|inset.*|top|right|bottom|left|overflow.*|(?:max-)?(?:width|height)|flex.*|float|transform|white-space)$/;

/** Whether a part of a selector is how a script marks the open item of an accordion, or the chosen tab. */
export function isOpenMarker(node: CssNode): boolean {
  if (node.type === "ClassSelector") return OPEN_CLASS.test(node.name);
  if (node.type !== "AttributeSelector") return false;
  const value = node.value?.type === "String" ? node.value.value : node.value?.name;
  return node.name.name === "open" || (/^aria-(?:expanded|selected)$/.test(node.name.name) && value === "true");
}

/** The <details> that stands for an element's marker: itself, or the one whose label or panel it is. */
export function foldOf(line: Element[]): Element | undefined {
  const at = line.findIndex(({ tagName }) => tagName === "details");
  return at <= 1 || line[at - 1]?.tagName === "summary" ? line[at] : undefined;
}

export function hides({ property, value }: Declaration): boolean {
  if (property === "display") return value === "none";
  if (property === "visibility" || property === "content-visibility") return value === "hidden";
  return /^(?:opacity|height|max-height)$/.test(property) && Number.parseFloat(value) <= 0.01;
}

/** Of the properties that hide an element, those that would cost the reader something. */
function losingProperties(node: Element): string[] {
  const fading = ["opacity", "visibility"];
  if (/\S/.test(textOf(node))) return [...fading, "display", "content-visibility", "height", "max-height"];
  if (hasClassLike(node, ONE_SLIDE) && hasContent(node)) return [...fading, "display"];
  // A box of no height may keep a picture's shape with its padding, and a picture may be a spare.
  return node.tagName === "img" || elementsOf(node, "img").length > 0 ? fading : [];
}

const varies = ({ conditions, state }: Block): boolean => conditions.length > 0 || state !== undefined;

/** Takes out what would hide an element for good. What hides it on some screens, or until it is pointed at, stays. */
export function withoutScript(node: Element, blocks: Block[]): Block[] {
  const own = blocks.filter(({ pseudo }) => !pseudo);
  const atTimes = own.filter(varies).flatMap(({ declarations }) => declarations);
  const shownAtTimes = new Set(atTimes.filter((each) => !hides(each)).map(({ property }) => property));
  const losing = own.some(({ declarations }) => declarations.some(hides)) ? losingProperties(node) : [];
  const isSlide = own.length > 0 && classesOf(node).some((name) => SLIDER.test(name));
  const isShownInTurn = hasClass(node, "wp-panel") || hasClassLike(node, ONE_SLIDE);
  return blocks.map((block) => {
    if (block.pseudo) return block;
    const hidesForGood = (each: Declaration): boolean =>
      hides(each) &&
      losing.includes(each.property) &&
      (isShownInTurn || (!varies(block) && !shownAtTimes.has(each.property)));
    // What fades in often slides in too.
    const slidesIn = block.declarations.some(hidesForGood);
    const isLeftOut = (each: Declaration): boolean =>
      hidesForGood(each) ||
      (slidesIn && each.property === "transform") ||
      (isSlide && LAYOUT.test(each.property) && !hides(each));
    // A slide joins the flow, and still holds what is placed in it. Otherwise that would cover the post.
    const inFlow = (each: Declaration): Declaration =>
      isSlide && each.property === "position" ? { ...each, value: "relative" } : each;
    return { ...block, declarations: block.declarations.filter((each) => !isLeftOut(each)).map(inFlow) };
  });
}
