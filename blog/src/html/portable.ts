// A rendered body for use away from its page: in a feed, or as Markdown.
import type { Root } from "hast";
import { toMdast } from "hast-util-to-mdast";
import { gfmToMarkdown } from "mdast-util-gfm";
import { toMarkdown as writeMarkdown } from "mdast-util-to-markdown";
import { readCandidates, writeCandidates } from "./candidates";
import { embedLink } from "./frames";
import { parseHtml } from "./parse";
import { toLines } from "./text";
import { attribute, element, elementsOf, hasClass, replaceElements, serialise, text } from "./tree";

function portableTree(html: string, base: string): Root {
  const { tree, rest } = parseHtml(html);
  const absolute = (url: string) => URL.parse(url, base)?.href ?? url;
  replaceElements(tree, (node) => {
    if (hasClass(node, "wp-heading-anchor")) return [];
    if (node.tagName === "span" && attribute(node, "className").startsWith("hljs-")) return node.children;
    for (const name of ["href", "src", "poster"]) {
      if (node.properties[name]) node.properties[name] = absolute(attribute(node, name));
    }
    node.properties.srcSet = writeCandidates(readCandidates(node, absolute));
    return undefined;
  });
  if (rest) tree.children.push(element("p", {}, [text(toLines(rest).join("\n"))]));
  return tree;
}

export function toFeedHtml(html: string, pageUrl: string): string {
  const tree = portableTree(html, pageUrl);
  // Feed readers choose their own colours and widths, and one `src` keeps the feed small.
  for (const node of elementsOf(tree)) {
    Object.assign(node.properties, { className: undefined, style: undefined, tabIndex: undefined });
    if (node.tagName === "img") Object.assign(node.properties, { srcSet: undefined, sizes: undefined });
  }
  return serialise(tree);
}

export function toMarkdown(html: string, origin: string): string {
  const tree = portableTree(html, origin);
  replaceElements(tree, (node) => {
    if (node.tagName === "svg") return [];
    if (node.tagName === "a" && !node.properties.href) return node.children;
    if (node.tagName === "iframe") return [embedLink(attribute(node, "src"), attribute(node, "title"))];
    if (node.tagName === "math") {
      const [tex] = elementsOf(node, "annotation");
      return tex && [element("code", {}, tex.children)];
    }
    return undefined;
  });
  return writeMarkdown(toMdast(tree), { bullet: "-", extensions: [gfmToMarkdown({ tablePipeAlign: false })] });
}
