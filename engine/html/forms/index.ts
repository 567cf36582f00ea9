// Forms and providers' scripts, which the rest of the pipeline would drop. They are set aside before it, checked by
// rules of their own, and put back after it.
import type { Element, Root } from "hast";
import { renderLinks } from "../links";
import type { RenderOptions } from "../options";
import { attribute, classMatch, element, replaceElements } from "../tree";
import { cleanContactForm, type FormOptions, renderContactForm } from "./contact";
import { asksForWords, cleanForm, contactFormId } from "./form";
import { isAllowed, takeScripts } from "./providers";

/** Past this many in a post, they are dropped as any other form or script is. */
const MOST_KEPT = 20;

/** `allow` holds the origins that the site lets its pages use. */
export function setAside(tree: Root, allow: readonly string[]): Element[] {
  const kept: Element[] = [];
  const placeFor = (node: Element): Element[] | undefined =>
    kept.length < MOST_KEPT ? [element("div", { className: [`wp-set-aside-${kept.push(node) - 1}`] })] : undefined;
  replaceElements(tree, (node) => {
    if (node.tagName !== "form" || kept.length === MOST_KEPT) return undefined;
    if (contactFormId(node)) return placeFor(cleanContactForm(node, allow));
    if (isAllowed(attribute(node, "action"), allow)) return placeFor(cleanForm(node));
    // An empty form becomes a link to WordPress. The pipeline keeps what it can of the words round the fields.
    return asksForWords(node) ? [node, ...(placeFor(element("form")) ?? [])] : undefined;
  });
  if (allow.length > 0) takeScripts(tree, allow, placeFor);
  return kept;
}

export function putBack(tree: Root, kept: Element[], options: RenderOptions & FormOptions): void {
  if (kept.length === 0) return;
  const copies = structuredClone(kept);
  renderLinks({ type: "root", children: copies }, options.relink);
  // Each once, whatever class an editor has typed.
  const waiting = new Map(copies.map((node, index) => [String(index), node]));
  replaceElements(tree, (node) => {
    const index = classMatch(node, /^wp-set-aside-(\d+)$/) ?? "";
    const found = node.children.length === 0 ? waiting.get(index) : undefined;
    if (found) waiting.delete(index);
    // Only a provider's form has an action of its own.
    return found?.tagName === "form" && !found.properties.action ? renderContactForm(found, options) : found && [found];
  });
}
