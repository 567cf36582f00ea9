import type { Root } from "hast";
import type { Parent } from "./tree";

const INLINE = /^(?:a|abbr|b|bdi|code|del|em|i|ins|mark|s|small|span|strong|sub|sup|u|wbr|ruby)$/;
const UNREAD = /^(?:annotation|rt|rp|svg|video|audio)$/;

/** Scripts without spaces, and how many of their characters take as long to read as an English word. */
const UNSPACED: [RegExp, number][] = [
  [/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]/gu, 2],
  [/[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/gu, 5],
];
/** Holds them all, and is much quicker to look for. */
const MAY_BE_UNSPACED = /[\u0e00-\u19ff\u2e80-\uffff]/;

function collect(parent: Parent, parts: string[]): string[] {
  for (const node of parent.children) {
    if (node.type === "text") parts.push(node.value);
    if (node.type !== "element" || UNREAD.test(node.tagName)) continue;
    const gap = INLINE.test(node.tagName) ? "" : " ";
    parts.push(gap);
    collect(node, parts).push(gap);
  }
  return parts;
}

function count(prose: string, pattern: RegExp): number {
  let found = 0;
  while (pattern.test(prose)) found++;
  return found;
}

export function countWords(tree: Root): number {
  let prose = collect(tree, []).join("");
  let words = 0;
  for (const [character, perWord] of MAY_BE_UNSPACED.test(prose) ? UNSPACED : []) {
    words += Math.ceil(count(prose, character) / perWord);
    prose = prose.replace(character, " ");
  }
  return words + count(prose, /[\p{L}\p{N}]\S*/gu);
}
