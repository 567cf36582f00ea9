// Finds the TeX that MathJax, KaTeX or Jetpack would draw. Nothing says that a site uses one, so the text has to.
import type { Element, ElementContent, Root } from "hast";
import { MAX_FORMULA, numberEquations, toMathMl } from "../formulas";
import type { Macros } from "../macros";
import {
  attribute,
  descend,
  element,
  elementsOf,
  hasClassLike,
  type Parent,
  replaceElements,
  text,
  textOf,
} from "../tree";

/** Formulas may make this many elements in a post, which leaves the rest of the limit to its other markup. */
const ELEMENT_BUDGET = 20_000;
/** What each try costs, so that many formulas that fail are bounded too. */
const TRY_COST = 2;

const UNTIL = (close: string): string => `(?:(?!${close}).){1,${MAX_FORMULA}}`;
const FORMULA = new RegExp(
  [
    String.raw`\[(?<tag>latex|katex|math|tex)(?<options> [^[\]]{0,99})?\](?<tagged>${UNTIL(String.raw`\[/?\k<tag>[ \]]`)})\[/\k<tag>\]`,
    String.raw`\$latex[ =](?<jetpack>[^$]+)\$`,
    String.raw`\$\$(?<dollars>[^$]+)\$\$`,
    String.raw`\\\[(?<brackets>${UNTIL(String.raw`(?<!\\)\\[[\]]`)})\\\]`,
    String.raw`\\\((?<parentheses>${UNTIL(String.raw`\\[()]`)})\\\)`,
    String.raw`(?<environment>\\begin\{(?<name>(?:equation|align|alignat|gather|multline|eqnarray)\*?)\}${UNTIL(String.raw`\\(?:begin|end)\{\k<name>\}`)}\\end\{\k<name>\})`,
    String.raw`(?<reference>\\(?:eq)?ref\{[^{}]{1,99}\})`,
    // As in Pandoc: no space inside the signs and no digit after them, which rules out "$5 and $10".
    String.raw`(?<![\w$\\])\$(?<dollar>[^\s$](?:[^$]*[^\s$\\])?)\$(?![\w$])`,
  ].join("|"),
  "gs",
);
const MAY_HOLD_ONE = /\$[^$]+\$|\\[([]|\\(?:begin|(?:eq)?ref)\{|\[(?:latex|katex|math|tex)/;
/** These only tell a plugin to load its script. */
const SWITCH = /\[(?:latexpage|mathjax)\]/g;
const VERBATIM = /^(?:pre|code|kbd|samp|tt|script|style|textarea|math|svg)$/;
const HOLDS_TEX = /^(?:(?:wp-)?katex-eq|wp-block-katex-display-block|wp-block-mathml-mathmlblock|math-tex)$/;

interface Found {
  tex: string;
  isBlock: boolean;
  /** `stated`: its delimiters mean nothing else. `likely`: it reads like TeX. `possible`: it does in a post with TeX. */
  certainty: "stated" | "likely" | "possible" | "no";
}

function judge(tex: string, isSingleDollar: boolean): Found["certainty"] {
  const bare = tex.replace(/\\(?:text\w*|math\w+|operatorname|begin|end|label|tag)\*?\{[^{}]*\}|\\[a-zA-Z]+/g, "\\");
  if (/\p{L}{2}[,.]? \p{L}{2,} \p{L}{2}|\p{L}{3} \p{L}{3}/u.test(bare)) return "no";
  if (/\\[a-zA-Z]/.test(tex) || (!isSingleDollar && /[\w)}] ?[\^_=] ?[\w{(-]/.test(tex))) return "likely";
  // "$10, or 5$" has a word in it, and "$x + y$" has none.
  const hasWord = /\p{L}{3}|\s\p{L}{2}(?:\s|$)/u.test(tex);
  return /[\^_=]/.test(tex) || (/[\p{L}\d]/u.test(tex) && !hasWord) ? "possible" : "no";
}

function read({ groups = {} }: RegExpMatchArray): Found {
  const { tagged, options = "", jetpack, environment, dollars, brackets, parentheses, dollar, reference } = groups;
  if (reference) return { tex: reference, isBlock: false, certainty: "possible" };
  if (environment) return { tex: environment, isBlock: true, certainty: "stated" };
  // Jetpack takes a size and colours after the formula.
  if (jetpack) return { tex: jetpack.replace(/&(?:s|bg|fg)=[\w-]+/g, ""), isBlock: false, certainty: "stated" };
  if (tagged)
    return { tex: tagged, isBlock: /display/.test(options) || tagged.includes("\\begin"), certainty: "stated" };
  const tex = dollars ?? brackets ?? parentheses ?? dollar ?? "";
  return { tex, isBlock: Boolean(dollars ?? brackets), certainty: judge(tex, Boolean(dollar)) };
}

/** Runs of text, which WordPress has broken with <br> wherever a formula had several lines. */
function runsOf(parent: Parent): ElementContent[][] {
  const runs: ElementContent[][] = [[]];
  for (const node of parent.children as ElementContent[]) {
    if (node.type === "text" || (node.type === "element" && node.tagName === "br")) runs.at(-1)?.push(node);
    else runs.push([node], []);
  }
  return runs;
}

/** Stands for <br> in a run's text. The parser lets no such character through. */
const BREAK = "\0";
const sourceOf = (run: ElementContent[]): string =>
  run
    .map((node) => (node.type === "text" ? node.value : node.type === "element" && node.tagName === "br" ? BREAK : ""))
    .join("");
const toNodes = (source: string): ElementContent[] =>
  source.split(BREAK).flatMap((line, index) => [...(index ? [element("br")] : []), text(line)]);

type Draw = (found: Found) => Element | undefined;

function drawRun(run: ElementContent[], draw: Draw): ElementContent[] {
  const written = sourceOf(run);
  if (!MAY_HOLD_ONE.test(written) && !written.includes("[mathjax]")) return run;
  const source = written.replace(SWITCH, "");
  const pieces: ElementContent[][] = [];
  let at = 0;
  for (const match of source.matchAll(FORMULA)) {
    const found = read(match);
    const formula = draw({ ...found, tex: found.tex.replaceAll(BREAK, " ") });
    if (!formula) continue;
    // A block starts and ends its own line.
    const before = source.slice(at, match.index);
    pieces.push(toNodes(found.isBlock ? before.replace(/\0\n?$/, "") : before), [formula]);
    at = match.index + match[0].length;
    if (found.isBlock && source[at] === BREAK) at++;
  }
  return [...pieces, toNodes(source.slice(at))].flat();
}

/** An element that a plugin's script would replace with its formula. */
function formulaIn(node: Element): Found | undefined {
  const type = node.tagName === "script" ? attribute(node, "type") : "";
  if (!type.startsWith("math/tex") && !hasClassLike(node, HOLDS_TEX)) return undefined;
  const written = textOf(node).trim();
  const tex = /^(?:\$\$|\\[[(])(.*)(?:\$\$|\\[\])])$/s.exec(written)?.[1] ?? written;
  const stated = attribute(node, "dataKatexDisplay") || attribute(node, "dataDisplay");
  const isBlock = stated ? stated === "true" : type.includes("display") || node.tagName === "div";
  return tex && elementsOf(node, "math", "code").length === 0 ? { tex, isBlock, certainty: "stated" } : undefined;
}

export function repairTex(tree: Root): void {
  let budget = ELEMENT_BUDGET;
  let usesTex = false;
  const macros: Macros = new Map();
  const drawn = new Set<Element>();
  const draw: Draw = ({ tex, isBlock, certainty }) => {
    if (certainty === "no" || (certainty === "possible" && !usesTex)) return undefined;
    const math = budget > 0 ? toMathMl(tex, isBlock, macros) : undefined;
    if (math) drawn.add(math);
    budget -= TRY_COST + (math ? elementsOf(math).length : 0);
    usesTex ||= Boolean(math);
    return math ?? (certainty === "stated" ? element("code", {}, [text(tex)]) : undefined);
  };
  replaceElements(tree, (node, ancestors) => {
    const found = formulaIn(node);
    const formula = found && !ancestors.some(({ tagName }) => VERBATIM.test(tagName)) && draw(found);
    return formula ? [formula] : undefined;
  });

  const parents: Parent[] = [tree];
  descend(tree, false, (node, isVerbatim) => {
    if (isVerbatim || VERBATIM.test(node.tagName)) return true;
    parents.push(node);
    return false;
  });
  const prose = parents.filter(({ children }) =>
    children.some((node) => node.type === "text" && /[$\\[]/.test(node.value)),
  );
  usesTex ||= prose.some((parent) => runsOf(parent).some((run) => sourceOf(run).search(SWITCH) >= 0));
  const drawAll = (): void => {
    for (const parent of prose) parent.children = runsOf(parent).flatMap((run) => drawRun(run, draw));
  };
  const knewAtFirst = usesTex;
  drawAll();
  // What came before the first sure formula was passed over.
  if (usesTex && !knewAtFirst) drawAll();
  if (drawn.size > 0) numberEquations(elementsOf(tree).filter((node) => drawn.has(node)));
}
