// What a builder's own CSS and script would hide or reveal.
import type { Element, Root } from "hast";
import { addClass, attribute, hasClass, removeClasses, replaceElements } from "../tree";

/** Builders often hold a section twice, once for each kind of screen. */
export const ONLY_ON_PHONES = "wp-only-narrow";
export const NOT_ON_PHONES = "wp-only-wide";

const HIDDEN_ON_PHONES = [
  "elementor-hidden-mobile",
  "elementor-hidden-phone",
  "fusion-no-small-visibility",
  "vc_hidden-xs",
];
const HIDDEN_WHEN_WIDE = ["elementor-hidden-desktop", "fusion-no-large-visibility", "vc_hidden-lg"];

/** Ornaments, and copies and controls that are there for a script. */
const LEFT_OUT = [
  "elementor-shape",
  "swiper-slide-duplicate",
  "swiper-pagination",
  "elementor-swiper-button",
  "vc_tta-tabs-container",
  "fusion-bg-parallax",
  "fusion-mobile-tab-nav",
  "su-expand-link",
  "kb-show-more-buttons",
  "kb-show-more-sr-excerpt",
];

/** Shows a panel that a script would have opened. widgets.css outweighs a library's own ways to hide it. */
export function reveal(panel: Element): void {
  const style = attribute(panel, "style")
    .split(";")
    .filter((declaration) => !/^\s*(?:display|opacity|(?:max-)?height)\s*:/i.test(declaration));
  Object.assign(panel.properties, { hidden: undefined, ariaHidden: undefined, style: style.join(";") || undefined });
  removeClasses(panel, /(?:^|-)(?:hidden|hide)$/);
}

export function repairVisibility(tree: Root): void {
  replaceElements(tree, (node) => {
    if (!node.properties.className) return undefined;
    const [notNarrow, notWide] = [hasClass(node, ...HIDDEN_ON_PHONES), hasClass(node, ...HIDDEN_WHEN_WIDE)];
    if ((notNarrow && notWide) || hasClass(node, ...LEFT_OUT)) return [];
    if (notNarrow || notWide) addClass(node, notWide ? ONLY_ON_PHONES : NOT_ON_PHONES);
    if (hasClass(node, "modal")) reveal(node);
    // It waits for an entrance animation.
    removeClasses(node, /^(?:elementor-invisible|et-waypoint|fusion-animated|wpb_animate_when_almost_visible)$/);
    if (hasClass(node, "kb-block-show-more-container")) addClass(node, "kb-smc-open");
    return undefined;
  });
}
