// The stylesheets that the plugin puts before a post's content: wordpress/blogzone/src/Pages/Stylesheets.php.
import type { Root } from "hast";
import { decode } from "html-entities";
import { attribute, elementsOf, textOf } from "../tree";

/** `presets` is made from theme.json, `theme` is the theme's files, and `post` is a <style> in the content. */
export type Origin = "presets" | "theme" | "blocks" | "post";

export interface Sheet {
  origin: Origin;
  css: string;
  /** What its relative URLs start from. */
  href?: string;
}

export const MAX_CSS_LENGTH = 2_000_000;

const START = /<style data-blogzone="(presets|theme|blocks)"(?: data-href="([^"<>]*)")?>/y;
const END = "</style>";

/** They come off before the HTML is parsed, so that they do not count towards its limits. */
export function splitSheets(content: string): { sheets: Sheet[]; html: string } {
  const sheets: Sheet[] = [];
  for (let at = 0; ; ) {
    START.lastIndex = at;
    const [start, origin, href] = START.exec(content) ?? [];
    const end = start ? content.indexOf(END, at) : -1;
    if (!start || end < 0) return { sheets, html: content.slice(at) };
    sheets.push({ origin: origin as Origin, css: content.slice(at + start.length, end), href: href && decode(href) });
    at = end + END.length;
  }
}

/** Editors write these in Custom HTML blocks, and block libraries print them under a classic theme. */
export function sheetsWithin(tree: Root): Sheet[] {
  return elementsOf(tree, "style").map((node) => {
    const media = attribute(node, "media");
    return { origin: "post", css: media ? `@media ${media}{${textOf(node)}}` : textOf(node) };
  });
}
