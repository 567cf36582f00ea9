// What the blog leaves out of a post. It compares the pipeline's input with its output, and knows none of its rules,
// so whatever the pipeline learns to keep is no longer reported.
import type { Element } from "hast";
import { foldSpace } from "../html/tree";
import { CAUSES, type Cause, type Loss, type Omission } from "../i18n/losses/causes";
import { lostEmbeds } from "./embeds";
import { lostForms } from "./forms";
import { lostLinks, type Places } from "./links";
import { outlineOf } from "./outline";
import { lostPictures } from "./pictures";
import { lostScripts } from "./scripts";
import { lostModules, shownShortcodes } from "./shortcodes";
import { lostWords, spoiltWords } from "./words";

export type { Loss, Places };

const EXAMPLE_LENGTH = 140;
const ORDER = Object.keys(CAUSES) as Cause[];

/** Short, on one line, and without the control codes that a terminal would obey. */
export function excerpt(text: string): string {
  const characters = [
    ...foldSpace(text.trimStart().slice(0, 20 * EXAMPLE_LENGTH)).replace(/[\p{Cc}\p{Cs}\p{Bidi_C}]/gu, ""),
  ];
  return characters.slice(0, EXAMPLE_LENGTH).join("") + (characters.length > EXAMPLE_LENGTH ? "…" : "");
}

function byCause(omissions: Omission[]): Loss[] {
  const losses = new Map<string, Loss>();
  for (const { cause, subject, example, count = 1 } of omissions) {
    const key = `${cause} ${subject}`;
    const [kind, level] = CAUSES[cause];
    const loss = losses.get(key) ?? {
      cause,
      kind,
      level,
      ...(subject && { subject }),
      example: excerpt(example),
      count: 0,
    };
    loss.count += count;
    losses.set(key, loss);
  }
  return [...losses.values()].sort((a, b) => ORDER.indexOf(a.cause) - ORDER.indexOf(b.cause));
}

/** The worst come first. Each has its first instance as the example. */
export function findLosses(fromWordPress: string, onBlog: string, places: Places): Loss[] {
  const [written, shown] = [outlineOf(fromWordPress), outlineOf(onBlog)];
  const forms = lostForms(written, shown, places.isOwn);
  const isExplained = (node: Element): boolean => forms.explained.has(node);
  return byCause([
    ...lostWords(written, shown, isExplained),
    ...spoiltWords(shown),
    ...lostPictures(written, shown, isExplained),
    ...lostEmbeds(written, shown),
    ...shownShortcodes(shown),
    ...lostModules(written, shown),
    ...forms.omissions,
    ...lostScripts(written, shown, places.isOwn, isExplained),
    ...lostLinks(written, shown, places, isExplained),
  ]);
}
