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
  elementsOf,
  hasClass,
  replaceElements,
  text,
  textOf,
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
  node.children.unshift(image);
  addClass(node, "wp-has-backdrop");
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

/** An accordion's item does what <details> does without a script. */
function toDetails(item: Element): void {
  const heading = childElements(item).find((child) => hasClass(child, "wp-block-accordion-heading"));
  if (!heading) return;
  const title = elementsOf(heading).find((node) => hasClass(node, "wp-block-accordion-heading__toggle-title"));
  const panels = item.children.filter((child) => child !== heading);
  for (const panel of childElements(item)) panel.properties.hidden = undefined;
  item.tagName = "details";
  item.properties.open = hasClass(item, "is-open");
  item.children = [element("summary", { id: heading.properties.id }, title?.children ?? [text(textOf(heading))])];
  item.children = item.children.concat(panels);
}

/** Tabs cannot be switched, so every panel is shown, under its tab's name. */
function unfoldTabs(tree: Root): void {
  const nodes = elementsOf(tree);
  const tabs = nodes.filter((node) => attribute(node, "role") === "tab");
  const names = new Map(tabs.map((tab) => [attribute(tab, "id"), textOf(tab).slice(0, 200)]));
  for (const panel of nodes.filter((node) => attribute(node, "role") === "tabpanel")) {
    const name = names.get(attribute(panel, "ariaLabelledBy"));
    panel.properties.hidden = undefined;
    if (name) panel.children.unshift(element("p", {}, [element("strong", {}, [text(name)])]));
  }
}

export function repairBlocks(tree: Root): void {
  unfoldTabs(tree);
  replaceElements(tree, (node) => {
    if (hasClass(node, ...DROPPED_BLOCKS)) return [];
    if (hasClass(node, "wp-block-accordion-item")) toDetails(node);
    if (hasClass(node, "wp-block-cover", "wp-block-cover-image")) normaliseCover(node);
    return liftBackground(node);
  });
}
