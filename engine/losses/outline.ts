// Some HTML as flat lists, which two versions of a post can be compared by.
import type { Element } from "hast";
import { parseHtml } from "../html/parse";
import { attribute, type Parent } from "../html/tree";

/** An element, and where it stands. */
export interface Spot {
  node: Element;
  parent?: Spot;
  /** The outermost element that hides it, which may be itself. */
  hiddenBy?: Element;
}

/** The text between two tags. */
export interface Run {
  text: string;
  spot?: Spot;
}

export interface Outline {
  spots: Spot[];
  runs: Run[];
}

/** What these hold is never read as the post's text. */
const NOT_PROSE = /^(?:script|style|title|desc|metadata|iframe|noembed|noframes|annotation(?:-xml)?)$/;

const hides = (node: Element): boolean =>
  Boolean(node.properties.hidden) || /(?:^|;)\s*display\s*:\s*none/i.test(attribute(node, "style"));

function gather(parent: Parent, spot: Spot | undefined, outline: Outline): void {
  for (const node of parent.children) {
    if (node.type === "text" && /\S/.test(node.value)) outline.runs.push({ text: node.value, spot });
    if (node.type !== "element") continue;
    const inner = { node, parent: spot, hiddenBy: spot?.hiddenBy ?? (hides(node) ? node : undefined) };
    outline.spots.push(inner);
    if (!NOT_PROSE.test(node.tagName)) gather(node, inner, outline);
  }
}

/** It reads on where the pipeline's parser stops, since what lies past that limit may be lost. */
export function outlineOf(html: string): Outline {
  const outline: Outline = { spots: [], runs: [] };
  for (let unread = html; unread; ) {
    const { tree, rest } = parseHtml(unread);
    gather(tree, undefined, outline);
    // The parser has passed the tag that it stopped at.
    const tag = rest ? unread.lastIndexOf("<", unread.length - rest.length - 1) : 0;
    unread = tag > 0 ? unread.slice(tag) : rest;
  }
  return outline;
}

export const named = ({ spots }: Outline, ...tagNames: string[]): Spot[] =>
  spots.filter(({ node }) => tagNames.includes(node.tagName));

/** The spot's own element or its nearest ancestor that passes the test. */
export function closest(spot: Spot | undefined, test: (node: Element) => boolean): Element | undefined {
  for (let at = spot; at; at = at.parent) if (test(at.node)) return at.node;
  return undefined;
}

export const isWithin = (spot: Spot | undefined, tagNames: RegExp): boolean =>
  Boolean(closest(spot, ({ tagName }) => tagNames.test(tagName)));
