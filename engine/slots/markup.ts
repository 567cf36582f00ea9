// Reads the HTML that a component has rendered.
import { DomUtils, parseDocument } from "htmlparser2";
import { ROOT_TAG } from "./names";

export const isBlank = (html: string): boolean => !html.replaceAll(/<\/?bz-root>|<!--.*?-->|<\/?template.*?>/g, "");

/** An element that a provider draws round a live component lends it variables and a font, and takes no room. */
export function withWrappersMarked(html: string): string {
  const opening = `<${ROOT_TAG}>`;
  const ahead = html.slice(0, html.indexOf(opening) + opening.length);
  const [root] = DomUtils.getElementsByTagName(ROOT_TAG, parseDocument(ahead, { withStartIndices: true }));
  let marked = html;
  for (let node = root?.parent; node && "name" in node; node = node.parent) {
    const at = (node.startIndex ?? 0) + `<${node.name}`.length;
    marked = `${marked.slice(0, at)} data-bz-wraps=""${marked.slice(at)}`;
  }
  return marked;
}
