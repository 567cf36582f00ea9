// Ids: the editors' own, and one for each heading.
import type { ElementContent, Root } from "hast";
import type { Heading } from "../model/content";
import { isOnBlog } from "../model/urls";
import { ONLY_ON_PHONES } from "./repair/visibility";
import { attribute, decodeEscapes, descend, element, elementsOf, foldSpace, hasClass, textOf } from "./tree";

const MAX_SLUG_LENGTH = 80;
const PREFIX = "section-";

const OF_THE_PAGE = /^(?:(?:site-)?main|comments|respond|comment-\d+)$/;
/** An element's id becomes a global variable, unless a script has set one first. Scripts look for names like these. */
const LIKE_A_GLOBAL = [
  /^(?:[_$]\w*|[A-Z_]{5,}|[a-z]+[A-Z]\w*)$/,
  /^(?:next|process|module|exports|define|require|global|window|self|document|location|ga|gtag|fbq|Buffer|Deno)$/,
];

/** The same in every post, so that a link from one post can follow an id in another. */
function harmlessId(written: string): string {
  const id = written.replace(/\s+/g, "-");
  const isReserved = id === "comment" || OF_THE_PAGE.test(id) || LIKE_A_GLOBAL.some((pattern) => pattern.test(id));
  return isReserved ? PREFIX + id : id;
}

/** Keeps the letters, marks and digits of any script. */
function slugOf(title: string): string {
  const words = title
    .normalize("NFC")
    .toLowerCase()
    .replace(/['’]|\uFE0F/g, "")
    .match(/[\p{L}\p{M}\p{N}]+/gu);
  return [...(words ?? ["section"]).join("-")].slice(0, MAX_SLUG_LENGTH).join("").replace(/-$/, "");
}

function idDispenser(): (wanted: string) => string {
  const taken = new Set<string>();
  const lastNumber = new Map<string, number>();
  return (wanted) => {
    const base = harmlessId(wanted);
    let [id, number] = [base, lastNumber.get(base) ?? 1];
    while (taken.has(id)) id = `${base}-${++number}`;
    lastNumber.set(base, number);
    taken.add(id);
    return id;
  };
}

/** What became of an id that a link names together with its post's address, be it this post or another. */
function idOnBlog(address: string, written: string): string | undefined {
  const id = harmlessId(written);
  return isOnBlog(address) && id !== written && !OF_THE_PAGE.test(written) ? id : undefined;
}

/** Makes the editors' ids unique and harmless. Links follow an id that had to change. */
function keepOwnIds(tree: Root, take: (wanted: string) => string): void {
  const renamed = new Map<string, string>();
  for (const node of elementsOf(tree)) {
    const written = attribute(node, "id");
    node.properties.id = written ? take(written) : undefined;
    if (written && !renamed.has(written)) renamed.set(written, attribute(node, "id"));
  }
  for (const link of elementsOf(tree, "a")) {
    const [, address = "", fragment] = /^([^#]*)#(.+)/s.exec(attribute(link, "href")) ?? [];
    if (!fragment) continue;
    const id = address
      ? idOnBlog(address, decodeEscapes(fragment))
      : (renamed.get(fragment) ?? renamed.get(decodeEscapes(fragment)));
    if (id) link.properties.href = `${address}#${id}`;
  }
}

function withoutFootnoteMarks(node: ElementContent): string {
  if (node.type !== "element" || node.children.length === 0) return textOf(node);
  return node.tagName === "sup" && hasClass(node, "wp-x-fn") ? "" : node.children.map(withoutFootnoteMarks).join("");
}

/** Editors pick a heading by its size. A screen reader is told its depth, which skips no level. */
function stateDepths(tree: Root): void {
  let open: number[] = [];
  for (const heading of elementsOf(tree, "h2", "h3", "h4", "h5", "h6")) {
    const level = Number(heading.tagName[1]);
    open = [...open.filter((outer) => outer < level), level];
    if (open.length + 1 !== level) heading.properties.ariaLevel = open.length + 1;
  }
}

/** Gives each heading an id and a link to itself. Returns those that make the post's outline. */
export function renderAnchors(tree: Root): Heading[] {
  const take = idDispenser();
  keepOwnIds(tree, take);
  stateDepths(tree);
  const headings: Heading[] = [];
  descend(tree, { inOutline: true, canLink: true }, (node, { inOutline, canLink }) => {
    const level = Number(/^h([2-6])$/.exec(node.tagName)?.[1]);
    const text = level && canLink ? foldSpace(withoutFootnoteMarks(node)) : "";
    if (text) {
      const id = attribute(node, "id") || take(slugOf(text));
      node.properties.id = id;
      // For the pointer alone: a screen reader would read it as part of the heading. content.css draws it.
      const anchor = { className: ["wp-heading-anchor"], href: `#${id}`, ariaHidden: "true", tabIndex: -1 };
      node.children.push(element("a", anchor));
      if (inOutline) headings.push({ id, text, level });
    }
    const isAside =
      /^(?:blockquote|details|table)$/.test(node.tagName) || hasClass(node, "wp-block-query", ONLY_ON_PHONES);
    return {
      inOutline: inOutline && !isAside && !node.properties.hidden,
      canLink: canLink && !level && node.tagName !== "a" && node.tagName !== "summary",
    };
  });
  return headings;
}
