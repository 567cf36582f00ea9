// The prose of some HTML, and which of it other HTML lacks. Tags, case and punctuation do not count.
import type { Element } from "hast";
import { attribute, foldSpace } from "../../html/tree";
import { closest, type Run, type Spot } from "../../losses/outline";
import { isCode, withoutShortcodes } from "../../losses/shortcodes";

const INLINE = /^(?:a|abbr|b|bdi|cite|code|del|em|i|ins|kbd|mark|q|s|small|span|strong|sub|sup|time|u)$/;
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`;
const WORD = new RegExp(String.raw`[${UNSPACED}]|\p{N}+|(?:(?![${UNSPACED}])[\p{L}\p{M}])+`, "gu");
/** Hosts disguise an email address on a page, and WordPress embeds a web address. */
const ADDRESS = /(?<!\S)\S{1,64}@\S+|\[email\sprotected\]|https?:\/\/\S+/g;
/** Words are looked for in phrases of this length, since any long text has most common words. */
const PHRASE = 3;

/** A paragraph, a heading, an item of a list or the like. */
export interface Passage {
  spot?: Spot;
  runs: Run[];
  words: string[];
}

export interface Missing {
  passage: Passage;
  /** How many of its words. */
  count: number;
}

const wordsOf = (run: Run): string[] =>
  (isCode(run) ? run.text : withoutShortcodes(run.text))
    .replace(ADDRESS, " ")
    .normalize("NFKC")
    .toLowerCase()
    .match(WORD) ?? [];

export function passagesOf(runs: Run[]): Passage[] {
  const passages: Passage[] = [];
  for (const run of runs) {
    let { spot } = run;
    while (spot && INLINE.test(spot.node.tagName)) spot = spot.parent;
    const last = passages.at(-1);
    if (last && last.spot === spot) last.runs.push(run);
    else passages.push({ spot, runs: [run], words: [] });
  }
  for (const passage of passages) passage.words = passage.runs.flatMap(wordsOf);
  return passages.filter(({ words }) => words.length);
}

export const wordsIn = (missing: Pick<Missing, "count">[]): number =>
  missing.reduce((sum, { count }) => sum + count, 0);

export const quote = ({ runs }: Passage): string => foldSpace(runs.map(({ text }) => text).join(" "));

/** Whether most of it is links to the site's other pages, as in a list of posts or of a post's tags. */
export function isSignpost({ runs }: Passage, isOwn: (href: string) => boolean): boolean {
  const leadsOn = (node: Element): boolean => {
    const href = node.tagName === "a" ? attribute(node, "href") : "";
    return /^[^#]/.test(href) && isOwn(href);
  };
  const lengthOf = (some: Run[]): number => some.reduce((sum, { text }) => sum + text.trim().length, 0);
  return 2 * lengthOf(runs.filter(({ spot }) => closest(spot, leadsOn))) > lengthOf(runs);
}

const phraseAt = (words: string[], at: number): string => words.slice(at, at + PHRASE).join(" ");

/** A text to look for passages in. */
export class Prose {
  readonly letters: string;
  readonly #words: Set<string>;
  readonly #phrases: Set<string>;

  constructor(passages: Passage[]) {
    const words = passages.flatMap((passage) => passage.words);
    this.letters = words.join("");
    this.#words = new Set(words);
    this.#phrases = new Set(words.map((_, at) => phraseAt(words, at)));
  }

  /** How many of a passage's words it lacks. A tooltip, a note's mark or a counter that has moved on is no lack. */
  lacks({ words }: Passage): number {
    const isFound = words.map(() => false);
    for (let at = 0; at + PHRASE <= words.length; at++) {
      if (this.#phrases.has(phraseAt(words, at))) isFound.fill(true, at, at + PHRASE);
    }
    const absent = words.filter((_, at) => !isFound[at]);
    const unknown = absent.filter((word) => !this.#words.has(word) && /\p{L}/u.test(word));
    const isLacking = unknown.length >= (absent.length === words.length ? 1 : 2);
    return isLacking && !this.letters.includes(words.join("")) ? absent.length : 0;
  }

  missing(passages: Passage[]): Missing[] {
    return passages.map((passage) => ({ passage, count: this.lacks(passage) })).filter(({ count }) => count);
  }
}
