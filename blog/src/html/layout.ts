// What content.css needs from the markup to lay it out.
import type { Root } from "hast";
import { galleryColumns, isGallery } from "./slot";
import { prependStyle } from "./style";
import { classesOf, classMatch, element, hasClass, replaceElements } from "./tree";

export function renderLayout(tree: Root): void {
  replaceElements(tree, (node) => {
    const columns = isGallery(node) ? galleryColumns(node) : classMatch(node, /^wp-x-columns-([1-9])$/);
    if (columns) prependStyle(node, `--columns:${columns}`);
    // What may scroll sideways has to be reachable from the keyboard.
    if (node.tagName === "pre" && !hasClass(node, "wp-block-verse")) node.properties.tabIndex = 0;
    if (node.tagName === "math" && node.properties.display === "block") node.properties.tabIndex = 0;
    if (node.tagName !== "table") return undefined;
    const alignment = classesOf(node).filter((name) => name.startsWith("align"));
    const others = classesOf(node).filter((name) => !alignment.includes(name));
    node.properties.className = others.length > 0 ? others : undefined;
    return [element("div", { className: ["wp-scroll", ...alignment], tabIndex: 0 }, [node])];
  });
}
