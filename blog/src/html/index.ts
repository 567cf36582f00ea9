// The one pipeline for editors' HTML. docs/content.md says what it keeps.
import type { Body } from "../model/content";
import { renderAnchors } from "./anchors";
import { cleanClasses } from "./classes";
import { renderFrames } from "./frames";
import { renderImages } from "./images";
import { linksOf, renderLinks } from "./links";
import type { RenderOptions } from "./options";
import { renderPlayers } from "./players";
import { sanitise } from "./sanitise";
import { POST_SCHEMA } from "./schema";
import { readStyle, writeStyle } from "./style";
import { elementsOf, serialise } from "./tree";
import { countWords } from "./words";

export { renderComment } from "./comment";
export type { RenderOptions } from "./options";
export { toFeedHtml, toMarkdown } from "./portable";
export { toText } from "./text";

/** Sanitises a post. `links` holds every href, so that they can be looked up before `render` rewrites them. */
export function parseContent(html: string): { links: string[]; render(options: RenderOptions): Promise<Body> } {
  const clean = sanitise(html, POST_SCHEMA);
  for (const node of elementsOf(clean)) {
    cleanClasses(node);
    writeStyle(node, readStyle(node));
  }
  return {
    links: linksOf(clean),
    async render(options) {
      const tree = structuredClone(clean);
      renderFrames(tree, options.embedHosts);
      renderPlayers(tree, options);
      const preload = renderImages(tree, options);
      renderLinks(tree, options.relink);
      const headings = renderAnchors(tree);
      return { html: serialise(tree), headings, words: countWords(tree), ...(preload && { preload }) };
    },
  };
}
