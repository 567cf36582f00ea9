// Which elements a post's CSS hides, and whether it tells of a script that would show them.
import type { Element } from "hast";
import { attribute, classesOf } from "../tree";
import type { Declaration } from "./declarations";
import type { Applied } from "./match";
import type { Rule } from "./rules";
import { hides } from "./scripted";

/**
 * `at-times`: some screen or state shows it. `for-now`: the CSS counts on a script to. `switched-off`: a setting of the
 * block around it hides it. `for-good`: the CSS tells nothing more.
 */
export type Hiding = "for-good" | "switched-off" | "for-now" | "at-times";

/** The names of what a reader opens or pages through. */
export const WIDGET =
  /slide|carousel|swiper|splide|slick|galler|accordion|toggle|collaps|spoiler|expand|tooltip|popover|pop-?up|modal|lightbox|footnote|answer|faq|testimonial|(?<![a-z])(?:tabs?|pane|panel|more|steps?|toc|flip)(?![a-z])/i;
/** As in `.gallery-hide-captions .caption`. */
const SETTING = /[_-](?:never|hide|no(?!-js))\b[^\s>]*[\s>]/;
const OUTRIGHT = /^(?:display|visibility)$/;
/** With these, a box is about to come in. */
const MOVING = /^(?:opacity|transform|transition.*)$/;
const UNTIL_SCRIPT = /:not\([.[]|[._-](?:js|closed)\b/;
const STATE = /:checked|:in-state|[._-](?:open|active|show|visible|ready|loaded|init|expanded|js\b)/i;

const shows = (each: Declaration): boolean => OUTRIGHT.test(each.property) && !hides(each);
const varies = ({ rule, match }: Applied): boolean => rule.conditions.length > 0 || Boolean(match.trigger);

/** The declaration that wins for each property when nothing is happening, and its rule. */
function winners(applied: Applied[]): [Declaration, Rule][] {
  const declared = applied
    .filter((each) => !varies(each))
    .flatMap(({ rule }) => rule.declarations.map((each): [Declaration, Rule] => [each, rule]))
    .sort(([a], [b]) => Number(a.important) - Number(b.important));
  return [...new Map(declared.map((pair) => [pair[0].property, pair])).values()];
}

function hidingOf(node: Element, applied: Applied[], shownInState: Set<string | undefined>): Hiding | undefined {
  if (applied.some((each) => varies(each) && each.rule.declarations.some(shows))) return "at-times";
  const isInline = ({ property, important }: Declaration): boolean =>
    !important && new RegExp(`(?:^|;)\\s*${property}\\s*:`, "i").test(attribute(node, "style"));
  const won = winners(applied);
  const hiders = won.filter(([each]) => hides(each) && !isInline(each));
  if (hiders.length === 0) return undefined;
  const isOff = ([{ property }, { text }]: [Declaration, Rule]): boolean =>
    property === "display" && SETTING.test(text);
  if (hiders.some(isOff)) return "switched-off";
  const isMoving = won.some(([{ property }]) => MOVING.test(property));
  const isFirm = ([{ property }, { text }]: [Declaration, Rule]): boolean =>
    (property === "display" || (property === "visibility" && !isMoving)) &&
    !UNTIL_SCRIPT.test(text) &&
    !WIDGET.test(text);
  const names = [`#${attribute(node, "id")}`, ...classesOf(node).map((name) => `.${name}`)];
  return hiders.some(isFirm) && !names.some((name) => shownInState.has(name)) ? "for-good" : "for-now";
}

export function findHiding(matched: Map<Element, Applied[]>, rules: Rule[]): Map<Element, Hiding> {
  const showing = rules.filter(({ text, declarations }) => declarations.some(shows) && STATE.test(text));
  // In `.answer.is-open`, the element has every name but the state's.
  const shownInState = new Set(showing.flatMap(({ text }) => /[^\s>+~]*$/.exec(text)?.[0].match(/[.#][\w-]+/g) ?? []));
  const found = new Map<Element, Hiding>();
  for (const [node, applied] of matched) {
    const own = applied.filter(({ rule }) => !rule.pseudo);
    const hiding = own.length > 0 && hidingOf(node, own, shownInState);
    if (hiding) found.set(node, hiding);
  }
  return found;
}
