// A stylesheet as a flat list of rules. Imports, fonts and animations are not among them.
import type { Atrule, CssNode, Rule as RuleNode } from "css-tree";
import generate from "css-tree/generator";
import parse from "css-tree/parser";
import { tokenize } from "css-tree/tokenizer";
import { LRUCache } from "lru-cache";
import { perInstance } from "../../instance";
import { type Declaration, readDeclaration } from "./declarations";
import { readSelector, type Selector } from "./selectors";
import type { Origin, Sheet } from "./sheets";

export interface Rule extends Selector {
  origin: Origin;
  /** The at-rules around it, outermost first, such as `@media (max-width:767px)`. */
  conditions: string[];
  isLayered: boolean;
  declarations: Declaration[];
}

interface Context {
  conditions: string[];
  isLayered: boolean;
  /** The selectors of the rule around a nested one. */
  parent?: string;
}

/** The parser recurses at each bracket. */
export const MAX_CSS_NESTING = 32;
const MAX_SELECTORS_LENGTH = 50_000;
const PART_LENGTH = 8000;

/** Most of a site's sheets are the same for every post. Sizes are in characters of CSS. */
const parsed = perInstance(
  () => new LRUCache<string, Rule[]>({ maxSize: 1_000_000, sizeCalculation: (_, key) => key.length }),
);

const CLOSERS = new Map(Object.entries({ "(": ")", "[": "]", "{": "}" }));

/** Tells how deep each bracket leaves the sheet. By tokens, since one in a string or a comment counts for nothing. */
function followBrackets(css: string, onBracket: (depth: number, end: number) => void): void {
  const expected: string[] = [];
  tokenize(css, (_, start, end) => {
    const closer = CLOSERS.get(css.charAt(end - 1));
    if (closer) expected.push(closer);
    else if (end - start === 1 && css[start] === expected.at(-1)) expected.pop();
    else return;
    onBracket(expected.length, end);
  });
}

export function isTooDeep(css: string): boolean {
  let deepest = 0;
  followBrackets(css, (depth) => {
    deepest = Math.max(deepest, depth);
  });
  return deepest > MAX_CSS_NESTING;
}

/** Whole rules, a few at a time: each call of css-tree's parser clears a buffer as long as the longest text it has had. */
function inParts(css: string): string[] {
  const starts = [0];
  followBrackets(css, (depth, end) => {
    if (depth === 0 && css[end - 1] === "}" && end > (starts.at(-1) ?? 0) + PART_LENGTH) starts.push(end);
  });
  return starts.map((start, index) => css.slice(start, starts[index + 1]));
}

function within({ name, prelude }: Atrule, outer: Context): Context | undefined {
  const kind = name.toLowerCase();
  if (kind === "layer") return { ...outer, isLayered: true };
  const condition = (prelude ? generate(prelude) : "").replace(/\s+/g, " ").trim();
  const isPlain = /^[\w ():,.<>=/%+-]+$/.test(condition) && condition.split("(").length === condition.split(")").length;
  // The blog adapts colours to the dark page itself, and a site may not follow the system's choice.
  if (!/^(?:media|supports|container)$/.test(kind) || !isPlain || /color-scheme: ?dark/.test(condition))
    return undefined;
  const isAlwaysTrue = kind === "media" && /^(?:only )?(?:all|screen)$/.test(condition);
  return isAlwaysTrue ? outer : { ...outer, conditions: [...outer.conditions, `@${kind} ${condition}`] };
}

function selectorsIn(list: string): Selector[] {
  try {
    const node = parse(list, { context: "selectorList" });
    const selectors = node.type === "SelectorList" ? node.children.toArray() : [];
    return selectors.flatMap((each) => (each.type === "Selector" && readSelector(each)) || []);
  } catch {
    // As in a browser, a selector that cannot be read costs its own rule alone.
    return [];
  }
}

function flatten(nodes: CssNode[], context: Context, sheet: Sheet, rules: Rule[]): void {
  const { conditions, isLayered, parent } = context;
  const declarations = nodes.flatMap((node) => readDeclaration(node, sheet.href) ?? []);
  for (const selector of parent && declarations.length > 0 ? selectorsIn(parent) : []) {
    rules.push({ ...selector, origin: sheet.origin, conditions, isLayered, declarations });
  }
  for (const node of nodes) {
    if (node.type !== "Atrule" && node.type !== "Rule") continue;
    const inner = node.type === "Atrule" ? within(node, context) : inside(node, context);
    if (inner && node.block) flatten(node.block.children.toArray(), inner, sheet, rules);
  }
}

function inside({ prelude }: RuleNode, outer: Context): Context | undefined {
  const written = generate(prelude);
  const length = written.length + written.split("&").length * (outer.parent?.length ?? 0);
  if (length > MAX_SELECTORS_LENGTH) return undefined;
  return { ...outer, parent: outer.parent ? written.replaceAll("&", () => `:is(${outer.parent})`) : written };
}

export function rulesOf(sheet: Sheet): Rule[] {
  const key = `${sheet.origin} ${sheet.href} ${sheet.css}`;
  let rules = parsed().get(key);
  if (rules) return rules;
  rules = [];
  for (const part of inParts(sheet.css)) {
    const tree = parse(part, { parseAtrulePrelude: false, parseRulePrelude: false, parseValue: false });
    const nodes = tree.type === "StyleSheet" ? tree.children.toArray() : [];
    flatten(nodes, { conditions: [], isLayered: false }, sheet, rules);
  }
  parsed().set(key, rules);
  return rules;
}
