// Words that are in the markup for a script to show, or to take away, when something has happened.
import type { Element, Root } from "hast";
import { attribute, descend, elementsOf, hasClassLike, labelOf, nameOf, replaceElements } from "../tree";

const MESSAGE =
  /(?:^|[\s_-])(?:success\w*|errors?|fail(?:ed|ure)?|thanks?(?:you)?|confirmation|submi(?:ssion|tted)|sent|response|invalid|validation|expired|complete|loading|loader|spinner|no-?results?|honeypot)(?:$|[\s_-])/i;
const OF_A_FORM = /(?<!plat|per|in|trans)form(?!at|ula)|subscri|newsletter|sign-?up|opt-?in/i;
/** These have replies as a form does, and often no <form>. */
const INTERACTIVE = /countdown|(?<![a-z])(?:polls?|quiz|rating)(?![a-z])/i;
const FOR_NO_SCRIPT = /no-?(?:script|js)\b/i;
const LONGEST_NOTICE = 300;
/** A plugin's box lies no further out from its form. */
const MAX_WRAPPERS = 3;

const isAnnounced = (node: Element): boolean => /^(?:alert|status)$/.test(attribute(node, "role"));

/** A name alone does not tell, since a whole gallery may be called `loading` until its script has run. */
export const isMessage = (node: Element): boolean =>
  isAnnounced(node) ||
  (MESSAGE.test(nameOf(node)) &&
    !/slide|carousel|galler/i.test(nameOf(node)) &&
    labelOf(node).length <= LONGEST_NOTICE &&
    elementsOf(node, "img").length <= 1);

export const holdsFields = (node: Element): boolean => elementsOf(node, "input", "select", "textarea").length > 0;

/** Each form, and the boxes that its plugin puts round it. */
function formBoxes(tree: Root): { boxes: Set<Element>; holders: Set<Element> } {
  const [boxes, holders] = [new Set<Element>(), new Set<Element>()];
  replaceElements(tree, (node, ancestors) => {
    if (node.tagName !== "form" && !hasClassLike(node, /^wp-set-aside-/)) return undefined;
    const wrappers = ancestors.slice(-MAX_WRAPPERS).filter((each) => OF_A_FORM.test(nameOf(each)));
    for (const box of [node, ...wrappers]) boxes.add(box);
    for (const holder of [node, ...ancestors]) holders.add(holder);
    return undefined;
  });
  return { boxes, holders };
}

/** "This slideshow requires JavaScript" is seen by no visitor of WordPress's page. */
function asksForScript(node: Element): boolean {
  if (node.tagName !== "noscript" && !FOR_NO_SCRIPT.test(nameOf(node))) return false;
  const words = labelOf(node);
  return words.length <= LONGEST_NOTICE && /javascript/i.test(words) && elementsOf(node, "img", "iframe").length === 0;
}

/** A form's replies are hidden by its plugin's CSS, which comes only with ours. hidden.ts takes out what this marks. */
export function hideMessages(tree: Root): void {
  const { boxes, holders } = formBoxes(tree);
  descend(tree, false, (node, isByForm) => {
    const name = nameOf(node);
    const isPart = INTERACTIVE.test(name) || (boxes.size > 0 && OF_A_FORM.test(name));
    const isReply = isByForm ? isAnnounced(node) || MESSAGE.test(name) : isPart && isMessage(node);
    if ((isReply && !holders.has(node) && !holdsFields(node)) || asksForScript(node))
      Object.assign(node.properties, { hidden: true, role: "status" });
    return isByForm || boxes.has(node) || INTERACTIVE.test(name);
  });
}
