// A selector, split into what the server can match and what only the browser knows: a state and a pseudo-element.
import Specificity from "@bramus/specificity";
import type { CssNode, Selector as SelectorNode } from "css-tree";
import generate from "css-tree/generator";
import walk from "css-tree/walker";
import { isOpenMarker } from "./scripted";

export interface Selector {
  /** Without its pseudo-element, and with `:in-state` for its state. */
  text: string;
  /** Such as `::before`, or empty. */
  pseudo: string;
  /** Such as `hover`, or `open`. */
  state?: string;
  specificity: number;
  /** Every class and id that it asks for, as `.name` and `#name`. */
  names: string[];
  /** Those of them that some element must have, and one that the styled element must have. */
  needs: string[];
  key?: string;
}

/** Matching recurses at each part. */
const MAX_SELECTOR_LENGTH = 2000;

const STATE = /^(?:hover|active|focus|focus-visible|focus-within|target|open)$/;
const PSEUDO_ELEMENT =
  /^(?:before|after|first-letter|first-line|marker|selection|placeholder|-webkit-details-marker|details-content)$/;
/** These may be written with one colon. */
const OLD_PSEUDO_ELEMENT = /^(?:before|after|first-letter|first-line)$/;

function nameOf(node: CssNode): string | undefined {
  if (node.type !== "ClassSelector" && node.type !== "IdSelector") return undefined;
  return (node.type === "IdSelector" ? "#" : ".") + node.name.replace(/\\([^\da-f])/gi, "$1");
}

/** The parts of a selector, with those of an `:is()` or `:where()` that holds only one. */
function partsOf(selector: SelectorNode): CssNode[] {
  return selector.children.toArray().flatMap((part) => {
    const list = part.type === "PseudoClassSelector" && /^(?:is|where)$/.test(part.name) && part.children?.first;
    const only = list && list.type === "SelectorList" && list.children.size === 1 && list.children.first;
    return only && only.type === "Selector" ? partsOf(only) : [part];
  });
}

function stateOf(node: CssNode): string | undefined {
  if (isOpenMarker(node)) return "open";
  return node.type === "PseudoClassSelector" && STATE.test(node.name) ? node.name : undefined;
}

function takePseudoElement(selector: SelectorNode): string | undefined {
  const last = selector.children.last;
  const isOld = last?.type === "PseudoClassSelector" && OLD_PSEUDO_ELEMENT.test(last.name);
  if (!isOld && last?.type !== "PseudoElementSelector") return "";
  selector.children.pop();
  if (selector.children.isEmpty || selector.children.last?.type === "Combinator") {
    selector.children.appendData({ type: "TypeSelector", name: "*" });
  }
  return PSEUDO_ELEMENT.test(last.name) ? `::${last.name}` : undefined;
}

/** It changes `node`. A selector with two different states is not kept. */
export function readSelector(node: SelectorNode): Selector | undefined {
  if (generate(node).length > MAX_SELECTOR_LENGTH) return undefined;
  const { a, b, c } = Specificity.calculateForAST(node).value;
  const pseudo = takePseudoElement(node);
  const states = new Set<string>();
  const names: string[] = [];
  walk(node, (part: CssNode) => {
    const name = nameOf(part);
    if (name) names.push(name);
    return part.type === "PseudoClassSelector" && part.name === "not" ? walk.skip : undefined;
  });
  walk(node, (part, item) => {
    const state = stateOf(part);
    if (!state) return;
    states.add(state);
    const written = state === "open" ? generate(part) : "";
    item.data = { type: "Raw", value: written ? `:is(:in-state,${written}:not(:folds))` : ":in-state" };
  });
  if (pseudo === undefined || states.size > 1) return undefined;
  const parts = partsOf(node);
  const subject = parts.slice(parts.findLastIndex(({ type }) => type === "Combinator") + 1);
  const namesOf = (nodes: CssNode[]): string[] => nodes.flatMap((part) => nameOf(part) ?? []);
  return {
    text: generate(node),
    pseudo,
    state: [...states][0],
    specificity: (a * 1000 + b) * 1000 + c,
    names,
    needs: namesOf(parts),
    key: namesOf(subject).at(-1),
  };
}
