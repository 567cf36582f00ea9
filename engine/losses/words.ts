// Which of a post's words no reader of the blog gets. Order, case, punctuation and repetition do not count.
import type { Element } from "hast";
import { dataOf, foldSpace, hasClass, hasClassLike, text } from "../html/tree";
import { countWords } from "../html/words";
import type { Cause, Omission } from "../i18n/losses/causes";
import { closest, isWithin, named, type Outline, type Run } from "./outline";
import { isCode, shortcodesIn, withoutShortcodes } from "./shortcodes";

/** No formula holds its own opening mark, which keeps the search linear. */
const between = (open: string, close: string): string => `${open}(?:(?!${open}).){1,2000}?${close}`;
const TEX = new RegExp(
  [
    between("\\$\\$", "\\$\\$"),
    "\\$[^$\\n]{1,500}\\$",
    between("\\\\\\(", "\\\\\\)"),
    between("\\\\\\[", "\\\\\\]"),
    between("\\[[lk]atex\\b", "\\[/[lk]atex\\]"),
    between("\\\\begin\\{", "\\\\end\\{[^}]{1,30}\\}"),
  ].join("|"),
  "gs",
);
const WORDY_ATTRIBUTE = /^(?:title|heading|subhead|h[1-4]|text|button(?:_\w+)?_text|caption|author|name|number)$/;
const COUNTS_TO = /^data(?:End|To|ToValue|Count|Number|NumberValue|Value)$/;
const CODE_FURNITURE = /crayon-(?:nums?|toolbar)|syntax-highlighter-(?:nums?|toolbar)|gutter|line-numbers?\b/;
const UNSEEN_LABEL = /screen-(?:only|reader)|sr-only|visually-?hidden|material-(?:icons|symbols)/;
const HIDDEN_BY_THEME = /hidden-desktop|hidden-lg/;
const UNFOLDS = /accordion|\btabs?\b|toggle|collaps|panel|spoiler|answer|modal|popup|slide|more/i;
/** Characters searched in one post. Past that, a word that tags have split counts as lost. */
const SEARCH_BUDGET = 200_000_000;
/** A text this long that is found anywhere is no coincidence. */
const DISTINCT_LENGTH = 20;

const wordsOf = (prose: string): string[] =>
  prose
    .normalize("NFKC")
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

interface Passage {
  run: Run;
  words: string[];
  letters: string;
}

function passagesOf(runs: Run[], hasFormulas: boolean): Passage[] {
  return runs.flatMap((run) => {
    // An address alone on its line is an embed.
    if (/^\s*https?:\/\/\S+\s*$/.test(run.text) && !isCode(run)) return [];
    const prose = hasFormulas && !isCode(run) ? run.text.replace(TEX, " ") : run.text;
    const words = wordsOf(/[[\]]/.test(prose) && !isCode(run) ? withoutShortcodes(prose) : prose);
    return words.length ? [{ run, words, letters: words.join("") }] : [];
  });
}

const countsTo = (node: Element): string[] =>
  hasClassLike(node, /count-?(?:up|er)/)
    ? dataOf(node).flatMap(([name, value]) => (COUNTS_TO.test(name) ? [value] : []))
    : [];

const startsCount = ({ text, spot }: Run): boolean =>
  /^[\d\s]+$/.test(text) && Boolean(closest(spot, (node) => countsTo(node).length > 0));

/** Words that WordPress's own page makes of attributes: a builder's headings, and the number that a counter reaches. */
function wordsInAttributes(written: Outline): Run[] {
  const inShortcodes = shortcodesIn(written).flatMap(({ attributes, run }) =>
    attributes.filter(([name]) => WORDY_ATTRIBUTE.test(name)).map(([, value]) => ({ ...run, text: value })),
  );
  const counted = written.spots.flatMap((spot) => countsTo(spot.node).map((text) => ({ spot, text })));
  return [...inShortcodes, ...counted];
}

function causeOf({ spot }: Run): Cause {
  if (closest(spot, (node) => hasClassLike(node, CODE_FURNITURE))) return "code-toolbar";
  if (closest(spot, (node) => hasClassLike(node, UNSEEN_LABEL))) return "icon-labels";
  if (isWithin(spot, /^button$/)) return "button-words";
  if (isWithin(spot, /^dialog$/)) return "folded-words";
  if (!spot?.hiddenBy)
    return closest(spot, (node) => hasClassLike(node, HIDDEN_BY_THEME)) ? "hidden-words" : "other-words";
  const { hiddenBy } = spot;
  const unfolds = hiddenBy.properties.id || hiddenBy.properties.role || hasClassLike(hiddenBy, UNFOLDS);
  return unfolds ? "folded-words" : "hidden-words";
}

/** The passages of `written`, each with only its words that `shown` lacks. */
function subtract(written: Passage[], shown: Passage[]): Passage[] {
  let budget = SEARCH_BUDGET;
  const find = (needle: string, haystack: string): number => {
    if (budget < 0) return -1;
    const at = haystack.indexOf(needle);
    budget -= at < 0 ? haystack.length : at;
    return at;
  };
  // Most text is untouched, and cancels out.
  const unspent = new Map<string, Passage[]>();
  for (const passage of shown) {
    if (!unspent.get(passage.letters)?.push(passage)) unspent.set(passage.letters, [passage]);
  }
  const spent = new Set<Passage | undefined>();
  const changed = written.filter(({ letters }) => !(unspent.has(letters) && spent.add(unspent.get(letters)?.pop())));
  if (!changed.length) return [];

  const spare = shown.filter((passage) => !spent.has(passage)).flatMap(({ words }) => words);
  const taken = new Map<string, number>();
  const stock = new Map<string, number>();
  const add = (counts: Map<string, number>, word: string, amount: number): boolean =>
    (amount > 0 || Boolean(counts.get(word))) && Boolean(counts.set(word, (counts.get(word) ?? 0) + amount));
  for (const word of spare) add(stock, word, 1);
  // Ordinary text has the first claim on a word that a button has too.
  const isOrdinary = ({ run }: Passage): boolean => causeOf(run) === "other-words";
  const lacking = [...changed.filter(isOrdinary), ...changed.filter((passage) => !isOrdinary(passage))]
    .map((passage) => ({ ...passage, words: passage.words.filter((w) => !(add(stock, w, -1) && add(taken, w, 1))) }))
    .filter(({ words }) => words.length);

  // What is left may be a copy, or words that tags split elsewhere, as a highlighter's do.
  const whole = shown.map(({ letters }) => letters).join("");
  let pieces = spare.filter((word) => !add(taken, word, -1)).join("");
  const isInPieces = (word: string): boolean => {
    const at = find(word, pieces);
    if (at >= 0) {
      budget -= pieces.length;
      pieces = pieces.slice(0, at) + pieces.slice(at + word.length);
    }
    return at >= 0;
  };
  return lacking
    .filter(({ letters }) => letters.length < DISTINCT_LENGTH || find(letters, whole) < 0)
    .map((passage) => ({ ...passage, words: passage.words.filter((word) => !isInPieces(word)) }))
    .filter(({ words }) => words.length);
}

/** `isExplained` is true of an element whose loss has been named, such as a form, so that its words are not too. */
export function lostWords(written: Outline, shown: Outline, isExplained: (node: Element) => boolean): Omission[] {
  const hasFormulas = named(shown, "math").length > 0;
  const runs = written.runs.filter((run) => !startsCount(run));
  const expected = [...runs, ...wordsInAttributes(written)].filter(({ spot }) => !closest(spot, isExplained));
  const visible = shown.runs.filter(({ spot }) => !spot?.hiddenBy);
  const given = [...visible, ...wordsInAttributes({ runs: visible, spots: [] })];
  return subtract(passagesOf(expected, hasFormulas), passagesOf(given, hasFormulas)).map(({ run, words }) => ({
    cause: causeOf(run),
    example: run.text,
    count: Math.max(1, countWords({ type: "root", children: [text(words.join(" "))] })),
  }));
}

/** Text that is all there, but not as its author meant. */
export function spoiltWords(shown: Outline): Omission[] {
  return shown.runs.flatMap((run): Omission[] => {
    if (run.spot && hasClass(run.spot.node, "wp-plain-text")) {
      const count = countWords({ type: "root", children: [text(run.text)] });
      return [{ cause: "too-long", example: foldSpace(run.text.slice(0, 1000)), count }];
    }
    const formulas = run.text.includes("\\") && !isCode(run) ? (run.text.match(TEX) ?? []) : [];
    return formulas.filter((formula) => /\\[a-z]{2}/.test(formula)).map((example) => ({ cause: "formula", example }));
  });
}
