// Finds which rules style which elements. No selector of WordPress's reaches the reader's browser, so none can
// match anything else on the page.
import parse from "css-tree/parser";
import type { Element } from "hast";
import { addClass, attribute } from "../tree";
import { type Block, nameFor } from "./blocks";
import { concernsPost, declarationsFor, isLibrarys } from "./choices";
import { type Declaration, ownVariable, readDeclaration } from "./declarations";
import type { Match, PostDocument } from "./document";
import { isTooDeep, type Rule } from "./rules";
import { withoutScript } from "./scripted";
import { isVariable } from "./variables";

/** The blog has its own column, and presets.css gives these its widths. */
const OF_THE_COLUMN = /^--wp--style--(?:global--(?:content|wide)-size|root--padding-.+)$/;

/** From the weakest rule to the strongest. The sort is stable, so a later rule beats its equal. */
export const inCascadeOrder = (rules: Rule[]): Rule[] =>
  rules.toSorted((a, b) => Number(b.isLayered) - Number(a.isLayered) || a.specificity - b.specificity);

/** What a post inherits from the page around it: the variables, and the page's colour. */
export function matchPage(document: PostDocument, rules: Rule[]): { variables: Block[]; background?: string } {
  const isBackground = ({ property }: Declaration): boolean => /^background(?:-color)?$/.test(property);
  const isInherited = ({ property }: Declaration): boolean => isVariable(property) && !OF_THE_COLUMN.test(property);
  const telling = rules.filter(({ declarations }) =>
    declarations.some((each) => isInherited(each) || isBackground(each)),
  );
  const ofPage = document.wrappers.flatMap((wrapper) => telling.filter((rule) => document.matches(wrapper, rule)));
  const always = ofPage.filter(({ conditions }) => conditions.length === 0);
  return {
    variables: ofPage.map(({ conditions, declarations }) => ({
      conditions,
      pseudo: "",
      declarations: declarations.filter(isInherited),
    })),
    background: always.flatMap(({ declarations }) => declarations).findLast(isBackground)?.value,
  };
}

function blockOf(rule: Rule, { node, trigger, depth, isUntil }: Match): Block {
  const block = { conditions: rule.conditions, pseudo: rule.pseudo, declarations: declarationsFor(node, rule) };
  if (!trigger) return block;
  const pseudoClass = rule.state === "open" ? "[open]" : `:${rule.state}`;
  const state = isUntil ? `:not(${pseudoClass})` : pseudoClass;
  if (trigger === node) return { ...block, state };
  // By depth, so that an open accordion does not mark one inside it.
  const name = nameFor("wp-t-", String(depth));
  addClass(trigger, name);
  return { ...block, state, trigger: name };
}

/** A style attribute keeps no variables of its own, and may name only those of the post. */
function liftVariables(node: Element): Block[] {
  const style = attribute(node, "style");
  if (!style.includes("--") || isTooDeep(style)) return [];
  node.properties.style = style.replace(/(?<=var\(\s?)--[\w-]+/g, ownVariable);
  const list = parse(style, { context: "declarationList", parseValue: false });
  const written = list.type === "DeclarationList" ? list.children.toArray() : [];
  const declarations = written
    .flatMap((each) => readDeclaration(each) ?? [])
    .filter((each) => isVariable(each.property));
  return declarations.length > 0 ? [{ conditions: [], pseudo: "", declarations }] : [];
}

export interface Applied {
  rule: Rule;
  match: Match;
}

/** The rules of each element, from the weakest. */
export function matchElements(document: PostDocument, rules: Rule[]): Map<Element, Applied[]> {
  const matched = new Map<Element, Applied[]>(document.elements.map((node) => [node, []]));
  for (const rule of rules.filter(concernsPost)) {
    for (const match of document.select(rule)) matched.get(match.node)?.push({ rule, match });
  }
  return matched;
}

export function blocksOf(node: Element, applied: Applied[]): Block[] {
  // layout.css leaves the spacing inside it to the library.
  if (node.tagName !== "p" && applied.some(({ rule }) => isLibrarys(rule))) addClass(node, "wp-laid-out");
  const blocks = applied.map(({ rule, match }) => blockOf(rule, match));
  return [...withoutScript(node, blocks), ...liftVariables(node)].filter((each) => each.declarations.length);
}
