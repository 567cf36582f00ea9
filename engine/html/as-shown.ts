// What is left of a text that WordPress rendered for a user, once it is held against the page that a visitor gets.
import type { Element, ElementContent, Root } from "hast";
import { Parser } from "htmlparser2";
import { parseHtml } from "./parse";
import { attribute, childElements, serialise, textOf } from "./tree";

/** JSON-LD may hold a post's words though its page does not show them. */
const SOURCE = /^(script|style)$/;
const INLINE = /^(a|abbr|b|br|cite|code|del|em|i|img|ins|kbd|mark|q|s|small|span|strong|sub|sup|time|u)$/;
/** These say how a thing looks, and WordPress numbers some of them anew each time. */
const LOOKS = /^(className|id|width|height|loading|decoding|fetchPriority|sizes|aria(Controls|LabelledBy)|dataWp.*)$/;

/** A theme may change spaces and punctuation. */
const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "");
/** Without short words, such as a file's extension, which an optimiser may change. */
const namesIn = (value: string): string[] =>
  value.match(/[\p{L}\p{N}]+/gu)?.filter((name) => !/^[a-z]{1,4}$/.test(name)) ?? [];

/** All that a page gives a visitor: its text, and the names in its addresses and other attributes. */
export interface Shown {
  letters: string;
  inTags: string;
  names: Set<string>;
}

export function shownIn(page: string): Shown {
  const texts: string[] = [];
  const values: string[] = [];
  const contents: string[] = [];
  let isSource = false;
  new Parser({
    onopentagname: (name) => (isSource = SOURCE.test(name)),
    onclosetag: () => (isSource = false),
    ontext: (text) => (isSource ? contents : texts).push(text),
    onattribute: (name, value) => (name === "content" ? contents : values).push(value),
  }).end(page);
  const [text, inTags] = [texts.join(""), contents.join(" ")];
  const names = new Set(namesIn([...values, inTags, text].join(" ")));
  return { letters: lettersOf(text), inTags: lettersOf(inTags), names };
}

/** In the page's text, or in one of its tags, as a description is. */
export const isShown = (text: string, { letters, inTags }: Shown): boolean =>
  [letters, inTags].some((each) => each.includes(lettersOf(text)));

export interface Kept {
  html: string;
  text: string;
  isWhole: boolean;
  /** Of the text, from 0 to 1. */
  share: number;
}

export function keepShown(html: string, { letters, inTags, names }: Shown): Kept {
  const { tree, rest } = parseHtml(html);
  const length = lettersOf(textOf(tree)).length;
  let isWhole = !rest;

  function keepAttributes(node: Element): void {
    for (const name of Object.keys(node.properties)) {
      const value = attribute(node, name);
      if (LOOKS.test(name) || (name === "style" && !value.includes("url("))) continue;
      if (namesIn(value).every((each) => names.has(each))) continue;
      delete node.properties[name];
      isWhole = false;
    }
  }

  /** A paragraph stays or goes as one, since any few of its words may be somewhere on the page. */
  function keeps(node: ElementContent): boolean {
    const holdsBlocks = node.type === "element" && childElements(node).some(({ tagName }) => !INLINE.test(tagName));
    const isSource = node.type === "element" && SOURCE.test(node.tagName);
    if (!holdsBlocks && !(isSource ? inTags : letters).includes(lettersOf(textOf(node)))) {
      isWhole = false;
      return false;
    }
    if (node.type !== "element") return true;
    keepAttributes(node);
    if (!isSource) keepChildren(node);
    return !holdsBlocks || childElements(node).length > 0 || /\S/.test(textOf(node));
  }

  function keepChildren(parent: Root | Element): void {
    parent.children = (parent.children as ElementContent[]).filter(keeps);
  }

  keepChildren(tree);
  const text = textOf(tree);
  const share = length ? lettersOf(text).length / length : 1;
  return { html: isWhole ? html : serialise(tree), text, isWhole, share };
}
