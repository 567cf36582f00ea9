// The values that a schema cannot judge: class names, styles and the paint of drawings.
import type { Element } from "hast";
import { readStyle, writeStyle } from "./style";
import { classesOf, hasClass } from "./tree";

/** WordPress's vocabulary, which content.css styles. No Tailwind utility and no class of the theme looks like this. */
const FROM_WORDPRESS =
  /^(?:(?:wp|has|is|are|blocks-gallery|gallery)-.+|align(?:left|right|center|wide|full|none)|gallery|screen-reader-text)$/;

/** Any other class gets a prefix: a site can still style it, and it cannot pick up the page's rules. */
function cleanClasses(node: Element): void {
  const names = classesOf(node)
    .filter((name) => /^[\w-]{1,80}$/.test(name))
    .map((name) => (FROM_WORDPRESS.test(name) ? name : `wp-x-${name}`));
  node.properties.className = names.length > 0 ? [...new Set(names)] : undefined;
}

/** The reader's screen is not the editor's, so a box may neither outgrow the column nor cut its text short. */
function cleanStyle(node: Element): void {
  const style = readStyle(node);
  const height = style.get("height");
  if (height && !/^(?:img|svg|video|hr)$/.test(node.tagName) && !hasClass(node, "wp-block-spacer")) {
    style.delete("height");
    style.set("min-height", height);
  }
  // A frame's wrapper reserves its shape this way. Here the frame has the shape itself.
  for (const property of ["padding", "padding-top", "padding-bottom"]) {
    if (/^[\d.]+%/.test(style.get(property) ?? "") && Number.parseFloat(style.get(property) ?? "") > 20) {
      style.delete(property);
    }
  }
  const maxWidth = style.get("max-width");
  if (maxWidth && /^\d/.test(maxWidth) && maxWidth !== "100%") style.set("max-width", `min(100%,${maxWidth})`);
  else style.delete("max-width");
  writeStyle(node, style);
}

export function cleanAttributes(node: Element): void {
  cleanClasses(node);
  cleanStyle(node);
  const { properties } = node;
  for (const paint of ["fill", "stroke"]) {
    // A paint may be a URL.
    if (!/^(?:#?\w+|rgba?\([\d\s,.%]+\))$/.test(String(properties[paint] ?? ""))) properties[paint] = undefined;
  }
  if (node.tagName === "svg") properties.transform = undefined;
}
