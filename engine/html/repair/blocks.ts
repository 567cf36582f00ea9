// Core blocks that need a script, a form or a picture in a style attribute.
import type { Element, Root } from "hast";
import { backgroundOf, prependStyle } from "../style";
import {
  addClass,
  attribute,
  childElements,
  classesOf,
  classMatch,
  element,
  hasClass,
  hasContent,
  isBlank,
  replaceElements,
} from "../tree";

/** Forms, and links that only WordPress's own front end can follow. */
const DROPPED_BLOCKS = [
  "wp-block-search",
  "wp-block-post-comments-form",
  "comment-respond",
  "wp-block-loginout",
  "wp-block-query-pagination",
];

/** A background picture becomes an <img>, so that it is optimised and loaded lazily like any other. */
function liftBackground(node: Element): Element[] | undefined {
  if (hasClass(node, "wp-block-cover__image-background", "wp-block-cover__video-background")) {
    addClass(node, "wp-backdrop");
  }
  const background = /^(?:div|section)$/.test(node.tagName) && backgroundOf(node);
  if (!background || hasClass(node, "wp-block-media-text__media")) return undefined;
  const image = element("img", {
    className: ["wp-backdrop"],
    src: background.url,
    alt: attribute(node, "ariaLabel"),
    style: background.position && `object-position:${background.position}`,
  });
  if (hasClass(node, "wp-backdrop")) return [image];
  // With nothing to stand behind and no height, it would not be seen.
  const isAlone = !hasContent(node) && !hasClass(node, "wp-block-cover") && !/height:/.test(attribute(node, "style"));
  if (isAlone) image.properties.className = undefined;
  else addClass(node, "wp-has-backdrop");
  node.children.unshift(image);
  return undefined;
}

/** Older covers carry the overlay's colour and strength themselves; newer ones have an element for it. */
function normaliseCover(cover: Element): void {
  addClass(cover, "wp-block-cover");
  let overlay = childElements(cover).find((child) =>
    hasClass(child, "wp-block-cover__background", "wp-block-cover__gradient-background"),
  );
  if (!overlay && hasClass(cover, "has-background-dim")) {
    const isPaint = (name: string) => /^has-.*background/.test(name);
    const style = /background-color:[^;]+/.exec(attribute(cover, "style"))?.[0];
    overlay = element("span", { className: classesOf(cover).filter(isPaint), style });
    cover.properties.className = classesOf(cover).filter((name) => !isPaint(name));
    cover.children.unshift(overlay);
  }
  if (!overlay) return;
  addClass(overlay, "wp-block-cover__background");
  const dim = /^has-background-dim-(\d+)$/;
  prependStyle(overlay, `opacity:${Number(classMatch(overlay, dim) ?? classMatch(cover, dim) ?? 50) / 100}`);
}

/** The schema drops a form's controls. The boxes that held them would leave a gap. */
function dropControls(form: Element): void {
  replaceElements(form, (node) => {
    if (/^(?:input|select|textarea|button|label|legend)$/.test(node.tagName)) return [];
    const isBox = /^(?:div|fieldset|ul|li|p|span)$/.test(node.tagName) && !classMatch(node, /^(wp-set-aside)-/);
    return isBox && node.children.every(isBlank) ? [] : undefined;
  });
}

export function repairBlocks(tree: Root): void {
  replaceElements(tree, (node) => {
    if (hasClass(node, ...DROPPED_BLOCKS)) return [];
    if (node.tagName === "form") dropControls(node);
    if (hasClass(node, "wp-block-cover", "wp-block-cover-image")) normaliseCover(node);
    return liftBackground(node);
  });
}
