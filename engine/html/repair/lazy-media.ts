// Lazy-load plugins put a placeholder in `src`, the real URL in a data attribute, and often a copy in <noscript>.
import type { Element, Root } from "hast";
import { attribute, elementsOf, hasClass, isBlank, type Parent, replaceElements, text } from "../tree";

const REAL_ATTRIBUTES = {
  src: ["dataSrc", "dataLazySrc", "dataOriginal", "dataLazyload", "dataOptSrc"],
  srcSet: ["dataSrcset", "dataLazySrcset"],
  poster: ["dataPoster"],
};

function loadEagerly(node: Element): void {
  for (const [name, aliases] of Object.entries(REAL_ATTRIBUTES)) {
    const real = aliases.map((alias) => attribute(node, alias)).find(Boolean);
    if (!real) continue;
    if (name === "src") node.properties.srcSet = undefined;
    node.properties[name] = real;
  }
  if (/^data:/.test(attribute(node, "src")) && node.properties.srcSet) node.properties.src = undefined;
}

const mediaIn = (node: Element): Element | undefined =>
  node.tagName === "img" || node.tagName === "iframe" ? node : elementsOf(node, "img", "iframe")[0];

const fileOf = (node: Element): string => attribute(node, "src").split("?")[0] ?? "";

/** Of two neighbours that show the same thing, one of them in <noscript>, keeps one. */
function dropCopies(parent: Parent): void {
  const dropped = new Set<unknown>();
  const nodes = parent.children.filter((node) => !isBlank(node));
  for (const [index, node] of nodes.entries()) {
    const copy = node.type === "element" && node.tagName === "noscript" && mediaIn(node);
    if (!copy) continue;
    for (const neighbour of [nodes[index - 1], nodes[index + 1]]) {
      if (neighbour?.type !== "element" || !/^(?:img|iframe|picture|a)$/.test(neighbour.tagName)) continue;
      const lazy = mediaIn(neighbour);
      if (!lazy) continue;
      const isPlaceholder = /^(?:data:|about:|$)/.test(fileOf(lazy)) && !lazy.properties.srcSet;
      if (isPlaceholder) Object.assign(lazy.properties, copy.properties);
      if (isPlaceholder || fileOf(lazy) === fileOf(copy)) dropped.add(node);
      if (dropped.has(node)) break;
    }
  }
  if (dropped.size > 0) parent.children = parent.children.filter((node) => !dropped.has(node)) as Element["children"];
}

export function repairLazyMedia(tree: Root): void {
  for (const node of elementsOf(tree, "img", "source", "iframe", "video", "audio")) loadEagerly(node);
  for (const parent of [tree, ...elementsOf(tree)]) dropCopies(parent);
  replaceElements(tree, (node) => {
    // WordPress's emoji images hold the character in their alternative text.
    const alt = node.tagName === "img" && hasClass(node, "wp-smiley", "emoji") ? attribute(node, "alt") : "";
    if (/\p{Emoji_Presentation}|\p{Extended_Pictographic}/u.test(alt)) return [text(alt)];
    if (node.tagName !== "picture") return undefined;
    // A <picture> that was never closed holds the rest of the post.
    const end = node.children.findIndex((child) => child.type === "element" && child.tagName === "img") + 1;
    return end ? [node, ...node.children.splice(end)] : node.children;
  });
}
