// What WordPress's page hides is of two kinds. A reader gets to see a slide, a tooltip or a panel, so those are shown.
// The rest is left out, and so reaches no table of contents, feed or Markdown either.
import type { Element, ElementContent, Root } from "hast";
import { holdsFields, isMessage } from "./repair/messages";
import { reveal } from "./repair/visibility";
import { type Hiding, WIDGET } from "./styles/hiding";
import {
  addClass,
  attribute,
  elementsOf,
  hasClass,
  hasClassLike,
  hasContent,
  hasWords,
  nameOf,
  type Parent,
  removeClasses,
  text,
} from "./tree";

const ENTRANCE = /anim|reveal|fade|invisible|lazy|(?<![a-z])(?:wow|aos)(?![a-z])/i;
/** What nearly every theme and framework hides, unless another class shows it on some screens. */
const HIDING_CLASS = /^(?:(?:is-)?hidden|hide|d-none)$/;
const SHOWING_CLASS = /^d-\w+-(?!none)|:(?:block|inline|flex|grid|table)|^(?:visible|show)-/;
const FOR_SCREEN_READERS = /(?:^|-)(?:sr-only|visually-?hidden|screen-reader-only)$/;
const OFF_SCREEN = /(?:^|;)\s*(?:left|top|text-indent)\s*:\s*-\d{4}/i;
const HIDING_STYLE = /(?:^|;)\s*(?:display\s*:\s*none|visibility\s*:\s*hidden)/i;

/** The ids that a link, a button or a handler names. */
function idsOpened(nodes: Element[]): Set<string> {
  const named = nodes.flatMap((node) =>
    Object.keys(node.properties)
      .filter((name) =>
        /^(?:href|ariaControls|onClick|popoverTarget|commandfor|data.*(?:Target|Toggle|Open))$/.test(name),
      )
      .map((name) => (name === "href" ? /^#.*/.exec(attribute(node, name))?.[0] : attribute(node, name))),
  );
  return new Set(named.join(" ").match(/[\w-]+/g));
}

const isHiddenInMarkup = (node: Element): boolean =>
  Boolean(node.properties.hidden) ||
  HIDING_STYLE.test(attribute(node, "style")) ||
  (node.tagName === "dialog" && !node.properties.open);

/** A tooltip joins its sentence. These are copies, so that the CSS of its bubble does not find them. */
function inBrackets(tooltip: Element): ElementContent[] {
  const copy = structuredClone(tooltip);
  for (const box of [copy, ...elementsOf(copy)]) {
    Object.assign(box.properties, { className: undefined, style: undefined });
    // Its title and its text were lines of their own.
    const parts = box.children.filter(hasContent);
    if (parts.length > 1 && parts.every(({ type }) => type === "element"))
      box.children = parts.flatMap((part, at) => (at ? [text(" "), part] : [part]));
  }
  return [text(" ("), copy, text(")")];
}

/** `hiding` says what the post's CSS hides. Without the theme's, `guesses` goes by well-known classes. Returns what it took out. */
export function settleHidden(tree: Root, hiding: Map<Element, Hiding>, guesses: boolean): Element[] {
  const opened = idsOpened(elementsOf(tree));
  const taken: Element[] = [];

  const isOpenedByReader = (node: Element, parent: Parent): boolean =>
    opened.has(attribute(node, "id")) ||
    /^(?:tooltip|dialog)$/.test(attribute(node, "role") || node.tagName) ||
    WIDGET.test(nameOf(node)) ||
    (parent.type === "element" && !hasClass(parent, "wp-panel") && WIDGET.test(nameOf(parent)));

  const stays = (node: Element, parent: Parent): boolean => {
    if (hasClassLike(node, FOR_SCREEN_READERS) || OFF_SCREEN.test(attribute(node, "style")))
      addClass(node, "screen-reader-text");
    const byCss = hiding.get(node);
    const byClass = guesses && hasClassLike(node, HIDING_CLASS) && !hasClassLike(node, SHOWING_CLASS);
    const byMarkup = byCss !== "at-times" && (byClass || isHiddenInMarkup(node));
    if (!byMarkup && (!byCss || byCss === "at-times")) return true;
    // A form's box may wait for its script. forms/ puts something there that needs none.
    if (elementsOf(node).some((each) => hasClassLike(each, /^wp-set-aside-/))) {
      reveal(node);
      addClass(node, "wp-panel");
    }
    // A repair has made these work.
    const isWorking = node.tagName === "summary" || hasClass(node, "wp-panel");
    if (isWorking || (!hasContent(node) && node.tagName !== "noscript") || holdsFields(node)) return true;
    if (isMessage(node) || byCss === "switched-off") return false;
    // A hidden picture or frame is most often a spare, or a tracker.
    if (!hasWords(node) && !/slide/i.test(nameOf(node))) return true;
    const isShownLater = byCss === "for-now" || ENTRANCE.test(nameOf(node)) || isOpenedByReader(node, parent);
    if (isShownLater && byMarkup) {
      reveal(node);
      removeClasses(node, HIDING_CLASS);
    }
    return isShownLater;
  };

  const settle = (parent: Parent): void => {
    parent.children = (parent.children as ElementContent[]).flatMap((node) => {
      if (node.type !== "element") return node;
      if (!stays(node, parent)) {
        taken.push(node);
        return [];
      }
      if (node.tagName === "dialog") node.tagName = "div";
      settle(node);
      const isTooltip = node.tagName === "span" && attribute(node, "role") === "tooltip";
      return isTooltip && hasWords(node) ? inBrackets(node) : node;
    });
  };
  settle(tree);
  return taken;
}
