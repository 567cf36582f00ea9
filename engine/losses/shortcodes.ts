// A shortcode that WordPress did not expand. Its brackets are no words, but its attributes may hold some.
import { NEEDS_BUILDER } from "../html/repair/shortcodes/modules";
import type { Omission } from "../i18n/losses/causes";
import { isWithin, type Outline, type Run } from "./outline";

const TAG = /\[(\/?)([a-z][\w-]{1,60})(\s[^[\]]{0,20000})?\/?\]/g;
/** WordPress curls the quotes of what it takes for prose. */
const ATTRIBUTE = /(?<=\s)([\w-]{1,60})=(?:["”“″]([^"”“″]*)["”“″]|['’‘′]([^'’‘′]*)['’‘′]|(\S+))/g;
/** HTML in an attribute cuts a tag in two. */
const HALF_TAG = /\[[a-z]{1,30}_\w{1,60}\s[^[\]]*$|^(?=[^[\]]*=[”″])[^[\]]*\]/g;

export interface Shortcode {
  name: string;
  text: string;
  attributes: [name: string, value: string][];
  run: Run;
}

export const isCode = ({ spot }: Run): boolean => isWithin(spot, /^(?:pre|code|kbd|samp|tt|textarea)$/);

/** Prose has brackets too: [sic], [citation needed]. */
const isMarkup = (closes: string, name: string, rest: string): boolean =>
  Boolean(closes) || name.includes("_") || /^\s+[\w-]+=/.test(rest);

export function shortcodesIn({ runs }: Outline): Shortcode[] {
  return runs
    .filter((run) => run.text.includes("[") && !isCode(run))
    .flatMap((run) =>
      [...run.text.matchAll(TAG)].flatMap(([text, closes = "", name = "", rest = ""]): Shortcode[] => {
        if (!isMarkup(closes, name, rest)) return [];
        const pairs = [...rest.matchAll(ATTRIBUTE)];
        return [{ name, text, run, attributes: pairs.map(([, key = "", ...value]) => [key, value.join("")]) }];
      }),
    );
}

/** Takes out prose in brackets too, if it is one word: that may be the start of a pair. */
export const withoutShortcodes = (text: string): string =>
  text
    .replace(HALF_TAG, " ")
    .replace(TAG, (tag, closes: string, name: string, rest = "") =>
      !rest || isMarkup(closes, name, rest) ? " " : tag,
    );

/** Those that readers would see as text. One page builder's many names count as one subject. */
export function shownShortcodes(shown: Outline): Omission[] {
  const all = shortcodesIn(shown);
  const opening = all.filter(({ text }) => !text.startsWith("[/"));
  const opened = new Set(opening.map(({ name }) => name));
  return [...opening, ...all.filter(({ name }) => !opened.has(name))].map(({ name, text }) => ({
    cause: "shortcode",
    subject: name.replace(/^(et_pb|vc|fusion|av|cs|ux)_.+/, "$1_*"),
    example: text,
  }));
}

/** Modules that leave no trace, as they hold nothing but settings. */
export function lostModules(written: Outline, shown: Outline): Omission[] {
  const stillText = new Set(shortcodesIn(shown).map(({ name }) => name));
  return shortcodesIn(written)
    .filter(({ name, text }) => NEEDS_BUILDER.test(name) && !text.startsWith("[/") && !stillText.has(name))
    .map(({ name, text }) => ({ cause: "builder-module", subject: name, example: text }));
}
