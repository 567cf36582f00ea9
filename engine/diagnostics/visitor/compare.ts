// An entry's text beside WordPress's own page of it.
import type { Element } from "hast";
import { attribute, hasClassLike } from "../../html/tree";
import { closest, type Outline, outlineOf, type Spot } from "../../losses/outline";
import { isSignpost, type Missing, type Passage, Prose, passagesOf } from "./passages";
import type { OpenPage } from "./visit";

type IsOwn = (href: string) => boolean;

/** What themes call the element that holds an entry's text. */
const HOLDS_TEXT = /^(?:wp-block-post-content|elementor-widget-theme-post-content|(?:entry|post|article)[-_]+content)$/;
/** These differ from one request to the next, or are the theme's way round a post. */
const NOT_THE_ENTRY = /^(?:wp-block-(?:query|latest-\w+|comments)|page-links|post-nav-links|screen-reader-text)$/;
/** So few do not show where the text is: they may be the title's too. */
const FEW_WORDS = 5;
const THEME_PART = /^(?:header|footer|aside|h1)$/;
const THEME_CLASS = /comment|meta|byline|author|related|share|sidebar|widget-area/;

const isAside = (node: Element): boolean =>
  /^(?:form|nav|button|select|noscript|dialog)$/.test(node.tagName) || hasClassLike(node, NOT_THE_ENTRY);

function proseIn({ runs }: Outline, isOwn: IsOwn): Passage[] {
  const shown = runs.filter(({ spot }) => !spot?.hiddenBy && !closest(spot, isAside));
  return passagesOf(shown).filter((passage) => !isSignpost(passage, isOwn));
}

/** The passages of an entry's HTML that a reader would take for its text. */
export const textOfEntry = (html: string, isOwn: IsOwn): Passage[] => proseIn(outlineOf(html), isOwn);

export const proseOf = (...htmls: string[]): Prose =>
  new Prose(htmls.flatMap((html) => passagesOf(outlineOf(html).runs)));

export interface Holder {
  spot: Spot;
  /** The theme says that it holds the text. Otherwise it is the least element that does, and may hold more. */
  isNamed: boolean;
}

function lineOf(spot: Spot | undefined): Spot[] {
  return spot ? [...lineOf(spot.parent), spot] : [];
}

/** Where a page has the entry's text, of which `own` are the passages. */
function holderOf(part: Outline, own: Passage[], isScant: boolean): Holder | undefined {
  const weights = new Map<Spot, number>();
  for (const { spot, words } of own) {
    for (const each of lineOf(spot)) weights.set(each, (weights.get(each) ?? 0) + words.length);
  }
  const weightOf = (spot: Spot): number => weights.get(spot) ?? 0;
  const [named] = part.spots
    .filter(({ node }) => hasClassLike(node, HOLDS_TEXT) || attribute(node, "itemProp") === "articleBody")
    .filter((spot) => weightOf(spot) || (isScant && !closest(spot, isAside)))
    .sort((a, b) => weightOf(b) - weightOf(a) || (isScant ? 0 : lineOf(b).length - lineOf(a).length));
  if (named) return { spot: named, isNamed: true };
  const total = own.reduce((sum, { words }) => sum + words.length, 0);
  const least = part.spots.findLast(
    (spot) => 3 * weightOf(spot) > 2 * total && /^(?:div|article|section|main)$/.test(spot.node.tagName),
  );
  return least && { spot: least, isNamed: false };
}

export interface Addition extends Missing {
  isCertain: boolean;
}

/** Where the page has the entry, and the text there that `known` lacks. `text` is the entry's own. */
export function findEntry(
  page: OpenPage,
  text: Passage[],
  known: Prose,
  isOwn: IsOwn,
): { holders: Holder[]; additions: Addition[] } {
  const written = new Prose(text);
  const found = page.parts.flatMap((part) => {
    const passages = proseIn(part, isOwn);
    const own = passages.filter(
      (passage) => !written.lacks(passage) && written.letters.includes(passage.words.slice(0, 3).join("")),
    );
    const holder = holderOf(part, own, text.flatMap(({ words }) => words).length < FEW_WORDS);
    if (!holder) return [];
    const isThemes = ({ node }: Spot): boolean => THEME_PART.test(node.tagName) || hasClassLike(node, THEME_CLASS);
    const inside = passages.filter((passage, at) => {
      const line = lineOf(passage.spot);
      const depth = line.indexOf(holder.spot);
      if (depth < 0 || holder.isNamed) return depth >= 0;
      return at > passages.indexOf(own[0] as Passage) && !line.slice(depth + 1).some(isThemes);
    });
    return [{ holder, additions: known.missing(inside).map((each) => ({ ...each, isCertain: holder.isNamed })) }];
  });
  return { holders: found.map(({ holder }) => holder), additions: found.flatMap(({ additions }) => additions) };
}

/** In the entry's `content`, or where its page has it. A login in the theme's sidebar does not count. */
export function asksForPassword(content: string, { parts }: OpenPage, holders: Holder[]): boolean {
  const isHolder = (node: Element): boolean => holders.some(({ spot, isNamed }) => isNamed && spot.node === node);
  const fieldsIn = ({ spots }: Outline): Spot[] => spots.filter(({ node }) => attribute(node, "type") === "password");
  if (content.includes("password") && fieldsIn(outlineOf(content)).length) return true;
  return parts.flatMap(fieldsIn).some((spot) => closest(spot, isHolder));
}

const COMMENT_PAGE = /\/comment-page-\d|[?&]cpage=\d/;

/** By their words, since a plugin may keep a comment's place and put a notice there. */
export function commentsHiddenOn<T extends { type: string; content: { rendered: string } }>(
  page: OpenPage,
  comments: T[],
): T[] {
  // Many themes leave out pings.
  const written = comments.filter(({ type }) => type !== "pingback" && type !== "trackback");
  const hidden = written.filter(({ content }) => page.prose.missing(textOfEntry(content.rendered, () => false)).length);
  const isPaged = page.parts.some(({ spots }) => spots.some(({ node }) => COMMENT_PAGE.test(attribute(node, "href"))));
  return isPaged && hidden.length < written.length ? [] : hidden;
}
