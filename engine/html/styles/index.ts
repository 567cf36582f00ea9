// The CSS that WordPress would give a post, cut to what its editor chose. docs/block-styles.md says what stays.
import type { Element, Root } from "hast";
import { log } from "../../log";
import { settleHidden } from "../hidden";
import { imageSource } from "../image-source";
import type { RenderOptions } from "../options";
import { addClass, attribute, classesOf, elementsOf } from "../tree";
import { type Block, nameFor, writeBlocks } from "./blocks";
import { replaceUrls } from "./declarations";
import { PostDocument, TooManySteps } from "./document";
import { findHiding } from "./hiding";
import { blocksOf, inCascadeOrder, matchElements, matchPage } from "./match";
import { isTooDeep, MAX_CSS_NESTING, type Rule, rulesOf } from "./rules";
import { MAX_CSS_LENGTH, type Sheet, sheetsWithin } from "./sheets";
import { spellOut, usedBy, type Variables, variablesIn } from "./variables";

export { splitSheets } from "./sheets";

/** Of a post's CSS as the reader gets it. */
const MAX_WRITTEN_LENGTH = 500_000;

/** The sanitiser builds a new tree, so a class says which entry of `blocks` is an element's. */
const MARK = /^wp-styled-(\d+)$/;

export interface MatchedStyles {
  blocks: Block[][];
  page: ReturnType<typeof matchPage>;
}

export interface PostStyles {
  elements: Map<Element, Block[]>;
  page: Block[];
  variables: Variables;
  /** The colour of the page that the editor saw. */
  canvas?: string;
}

function readRules(sheets: Sheet[]): Rule[] {
  let length = 0;
  return sheets.flatMap((sheet) => {
    length += sheet.css.length;
    if (length <= MAX_CSS_LENGTH && !isTooDeep(sheet.css)) return rulesOf(sheet);
    const fault = length > MAX_CSS_LENGTH ? "brings its CSS over 2 MB" : `nests over ${MAX_CSS_NESTING} brackets deep`;
    log(`A post is shown without ${sheet.href ?? "one of its stylesheets"}, which ${fault}.`);
    return [];
  });
}

function match(tree: Root, tagNames: Map<Element, string>, rules: Rule[]) {
  const document = new PostDocument(tree, tagNames);
  try {
    return { page: matchPage(document, rules), elements: matchElements(document, rules) };
  } catch (error) {
    if (!(error instanceof TooManySteps)) throw error;
    log("A post is shown without its own styles, since its selectors take too long to match. Split it, or its CSS.");
    return undefined;
  }
}

/**
 * Runs `repair`, takes out what stays hidden, and marks the elements that have styles. Selectors see tags by the names
 * that they had before. Without the plugin's `sheets`, a <style> in the post says only what is hidden.
 */
export function repairAndMatch(
  tree: Root,
  sheets: Sheet[],
  repair: (tree: Root) => void,
): { matched?: MatchedStyles; hidden: Element[] } {
  const all = [...sheets, ...sheetsWithin(tree)];
  const rules = inCascadeOrder(readRules(all));
  const tagNames = new Map(elementsOf(tree).map((node) => [node, node.tagName]));
  repair(tree);
  const found = all.length > 0 ? match(tree, tagNames, rules) : undefined;
  const isStyled = found && sheets.length > 0;
  const hidden = settleHidden(tree, found ? findHiding(found.elements, rules) : new Map(), !isStyled);
  if (!isStyled) return { hidden };
  const blocks: Block[][] = [];
  for (const node of elementsOf(tree)) {
    const own = blocksOf(node, found.elements.get(node) ?? []);
    if (own.length > 0) addClass(node, `wp-styled-${blocks.push(own) - 1}`);
  }
  return { matched: { page: found.page, blocks }, hidden };
}

/** A picture in CSS comes through the optimiser, or from where the site's other pictures do. Nothing else loads. */
function pictureUrl(written: string, options: RenderOptions): string | undefined {
  if (/^data:image\//i.test(written)) return written;
  const url = options.fileUrl(written);
  if (!/^https?:/.test(url) || !options.canOptimise(url)) return undefined;
  const { src, srcSet } = imageSource({ url, alt: "", width: 2048 }, "", true);
  return srcSet?.split(", ").at(-1)?.split(" ")[0] ?? src;
}

/** Takes the marks off a sanitised tree. The blocks are copies, for colors.ts to change. */
export function takeStyles(tree: Root, matched: MatchedStyles, options: RenderOptions): PostStyles {
  const copy = (block: Block): Block => ({
    ...block,
    declarations: block.declarations.flatMap((each) => {
      const value = replaceUrls(each.value, (url) => pictureUrl(url, options));
      return value ? [{ ...each, value }] : [];
    }),
  });
  const elements = new Map<Element, Block[]>();
  for (const node of elementsOf(tree)) {
    const marks = classesOf(node).filter((name) => MARK.test(name));
    if (marks.length === 0) continue;
    node.properties.className = classesOf(node).filter((name) => !MARK.test(name));
    // The last is ours, whatever an editor typed.
    elements.set(node, (matched.blocks[Number(MARK.exec(marks.at(-1) ?? "")?.[1])] ?? []).map(copy));
  }
  const page = matched.page.variables.map(copy);
  const variables = variablesIn(page);
  return { elements, page, variables, canvas: spellOut(matched.page.background ?? "", variables) };
}

/** Gives elements that look alike one class, and returns the CSS of those classes. */
export function writeStyles(tree: Root, { elements, page }: PostStyles): string {
  const written = new Map<string, string>();
  let length = 0;
  for (const [node, blocks] of elements) {
    const name = nameFor("wp-s-", writeBlocks(blocks, ""));
    if (!written.has(name)) {
      const css = writeBlocks(blocks, `.${name}`);
      length += css.length;
      if (length > MAX_WRITTEN_LENGTH) {
        log("The end of a post is shown without its own styles, since they come to over 500 KB. Split the post.");
        break;
      }
      written.set(name, css);
    }
    addClass(node, name);
  }
  const rules = [...written.values()].join("");
  const uses = [rules, ...elementsOf(tree).map((node) => attribute(node, "style"))].join(" ");
  // Only a string or a URL can hold these, and there an escape reads the same.
  return (writeBlocks(usedBy(uses, page), ".content") + rules).replace(/<(?=[/!])/g, "\\3c ");
}
