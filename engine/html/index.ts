// The one pipeline for editors' HTML. docs/content.md says what it keeps.
import type { Element } from "hast";
import { config } from "../config";
import type { Body } from "../model/content";
import { renderAnchors } from "./anchors";
import { cleanAttributes } from "./attributes";
import { highlightCode } from "./code";
import { renderColors } from "./colors";
import { putBack, setAside } from "./forms";
import { renderFrames } from "./frames";
import { renderImages } from "./images";
import { renderLayout } from "./layout";
import { linksOf, renderLinks } from "./links";
import type { RenderOptions } from "./options";
import { renderPlayers } from "./players";
import { repair } from "./repair";
import { sanitise } from "./sanitise";
import { POST_SCHEMA } from "./schema";
import { type MatchedStyles, repairAndMatch, splitSheets, takeStyles, writeStyles } from "./styles";
import { cloneTree, elementsOf, serialise } from "./tree";
import { countWords } from "./words";

export { renderComment } from "./comment";
export { toMarkdown } from "./markdown";
export type { RenderOptions } from "./options";
export { toFeedHtml } from "./portable";
export { toText } from "./text";
export { renderTitle } from "./title";

/**
 * Sanitises a post. `links` holds every href, so that they can be looked up before `render` rewrites them.
 * `hidden` is what was left out since WordPress's page hides it too. It is not sanitised.
 */
export function parseContent(
  content: string,
  allow = config().allow,
): { links: string[]; hidden: Element[]; render(options: RenderOptions): Promise<Body> } {
  const { sheets, html } = splitSheets(content);
  let matched: MatchedStyles | undefined;
  let aside: Element[] = [];
  let hidden: Element[] = [];
  const clean = sanitise(html, POST_SCHEMA, (tree) => {
    aside = setAside(tree, allow);
    ({ matched, hidden } = repairAndMatch(tree, sheets, repair));
  });
  for (const node of elementsOf(clean)) cleanAttributes(node);
  return {
    links: linksOf({ type: "root", children: [...clean.children, ...aside] }),
    hidden,
    async render(options) {
      const tree = cloneTree(clean);
      const styles = matched && takeStyles(tree, matched, options);
      renderColors(tree, styles);
      const css = styles && writeStyles(tree, styles);
      renderLayout(tree);
      renderFrames(tree, options.embedHosts);
      renderPlayers(tree, options);
      const preload = renderImages(tree, options);
      renderLinks(tree, options.relink);
      const headings = renderAnchors(tree);
      const words = countWords(tree);
      await highlightCode(tree);
      putBack(tree, aside, options);
      return { html: serialise(tree), headings, words, ...(css && { css }), ...(preload && { preload }) };
    },
  };
}
