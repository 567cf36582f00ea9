// Footnote plugins show a note in a tooltip, and may add their list only on WordPress's own page.
// Here each becomes what WordPress's own footnotes are: a mark, and an item of a list that links back to it.
import type { Element, ElementContent, Root } from "hast";
import { parseHtml } from "../parse";
import { toText } from "../text";
import {
  addClass,
  attribute,
  element,
  elementsOf,
  firstAttribute,
  hasClassLike,
  hasContent,
  labelOf,
  replaceElements,
  text,
} from "../tree";

const OF_A_NOTE = /(?:foot|end|side)-?note/i;
const MARK = /^[[(]?(\d{1,4}|[a-z]{1,4}|[*†‡§]{1,3})[\])]?$/i;
const HOLDS_MARKUP = /<\/|<(?:br|img)\b|&#?\w+;/;
/** As text, not as an emoji. */
const BACK = "↩\uFE0E";

interface Place {
  node: Element;
  /** The list item that it is, or is in, and that item's list. */
  item?: Element;
  list?: Element;
}

const fragmentOf = (link: Element): string => attribute(link, "href").split("#")[1] ?? "";
const numberOf = (mark: string): string | undefined => /\d+/.exec(mark)?.[0];
const writtenNote = (link: Element): string => firstAttribute(link, "dataFootnote", "dataNote", "title") ?? "";

function placesIn(tree: Root): Map<string, Place> {
  const places = new Map<string, Place>();
  replaceElements(tree, (node, ancestors) => {
    const id = attribute(node, "id") || (node.tagName === "a" ? attribute(node, "name") : "");
    if (!id) return undefined;
    const line = [...ancestors, node];
    const at = line.findLastIndex(({ tagName }) => tagName === "li");
    places.set(id, { node, item: line[at], list: line[at - 1] });
    return undefined;
  });
  return places;
}

/** The way back is often an empty link, for an icon font to fill. */
function dressItem({ item, list }: Place, mark: string): void {
  if (!item || list?.tagName !== "ol") return;
  addClass(list, "wp-block-footnotes");
  item.properties.value ??= numberOf(mark);
  for (const link of elementsOf(item, "a")) {
    if (fragmentOf(link) && link.children.length === 0) link.children = [text(BACK)];
  }
}

function toNodes(note: string): ElementContent[] {
  return HOLDS_MARKUP.test(note) ? (parseHtml(note).tree.children as ElementContent[]) : [text(note)];
}

function toMark(link: Element, target: string, isRaised: boolean): Element[] {
  const title = toText(attribute(link, "title")) || undefined;
  const mark = element("a", { id: link.properties.id, href: `#${target}`, title }, [text(labelOf(link))]);
  return [isRaised ? mark : element("sup", { className: ["fn"] }, [mark])];
}

export function repairNotes(tree: Root): void {
  if (!elementsOf(tree).some((node) => hasClassLike(node, OF_A_NOTE))) return;
  const places = placesIn(tree);
  const items: Element[] = [];
  const tooltips = new Set<Element>();
  const listed = new Map<string, string>();

  /** Returns the item's id. A note that is cited twice is listed once. */
  const list = (link: Element, note: ElementContent[], key: string): string => {
    const known = listed.get(key);
    if (known) return known;
    const wanted = fragmentOf(link);
    const id = wanted && !places.has(wanted) ? wanted : `footnote-${items.length + 1}`;
    link.properties.id ||= `${id}-mark`;
    const back = element("a", { href: `#${attribute(link, "id")}` }, [text(BACK)]);
    items.push(element("li", { id, value: numberOf(labelOf(link)) }, [...note, text(" "), back]));
    listed.set(key, id);
    return id;
  };

  replaceElements(tree, (link, ancestors) => {
    const near = ancestors.slice(-2);
    if (link.tagName !== "a" || ![link, ...near].some((node) => hasClassLike(node, OF_A_NOTE))) return undefined;
    const raised = near.find(({ tagName }) => tagName === "sup");
    if (!MARK.test(labelOf(link)) || (!raised && elementsOf(link, "sup").length === 0)) return undefined;
    const place = places.get(fragmentOf(link));
    const tooltip = places.get(attribute(link, "ariaDescribedBy"))?.node;
    let target = fragmentOf(link);
    if (place) dressItem(place, labelOf(link));
    else if (tooltip && attribute(tooltip, "role") === "tooltip" && !ancestors.includes(tooltip)) {
      target = list(link, tooltip.children, attribute(tooltip, "id"));
      tooltips.add(tooltip);
    } else {
      const note = toNodes(writtenNote(link));
      if (!note.some(hasContent)) return undefined;
      target = list(link, note, `${labelOf(link)} ${writtenNote(link)}`);
    }
    if (raised) addClass(raised, "fn");
    return toMark(link, target, Boolean(raised));
  });
  if (items.length === 0) return;
  replaceElements(tree, (node) => (tooltips.has(node) ? [] : undefined));
  tree.children.push(element("ol", { className: ["wp-block-footnotes"] }, items));
}
