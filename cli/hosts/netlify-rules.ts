// The zone's rules in Netlify's two notations, as one marked block among the user's own.

import { lineEnding, splice, Uneditable } from "../edit/text";
import { CANARY } from "../routing/zone-rules";
import { type Forwarding, takesBlog } from "./forwarding";
import { parseToml } from "./toml";

const BEGIN = "# Blogzone: the blog's rules for Netlify. `blogzone link` rewrites them from vercel.json.";
const END = "# End of Blogzone's rules.";
const BLOCK = /[ \t]*# Blogzone: the blog's rules.*([\s\S]*?)# End of Blogzone's rules\..*(?:\r?\n){0,2}/;

export interface Redirect {
  from: string;
  to: string;
  offset: number;
}

export interface Notation {
  redirects(text: string): Redirect[];
  lines(from: string, to: string, cookie?: string): string[];
  /** Matches each line that `lines` can write. */
  ownLine: RegExp;
}

export const REDIRECTS_FILE: Notation = {
  redirects: (text) =>
    Array.from(text.matchAll(/(?<=^\uFEFF?[ \t]*)([^#\s]\S*)[ \t]+(?:\S+=\S*[ \t]+)*(\S+)/gm), (match) => ({
      from: String(match[1]),
      to: String(match[2]),
      offset: match.index,
    })),
  lines: (from, to, cookie) => [`${from}  ${to}  200${cookie ? `  Cookie=${cookie}` : ""}`],
  ownLine: /^\/\S+\s+https?:\S+\s+200(\s+Cookie=\w+)?$/,
};

export const NETLIFY_TOML: Notation = {
  redirects(text) {
    const { value, tables } = parseToml(text);
    return tables
      .filter(({ resolvedKey }) => resolvedKey.length === 2 && resolvedKey[0] === "redirects")
      .map(({ resolvedKey, range }) => {
        const { from, to } = (value.redirects as Record<string, unknown>[])[Number(resolvedKey[1])] ?? {};
        return { from: String(from), to: String(to), offset: range[0] };
      });
  },
  lines: (from, to, cookie) => [
    "[[redirects]]",
    `  from = "${from}"`,
    `  to = "${to}"`,
    "  status = 200",
    ...(cookie ? [`  conditions = { Cookie = ["${cookie}"] }`] : []),
  ],
  ownLine: /^(\[\[redirects\]\]|(from|to) *= *\S+|status *= *200|conditions *= *\{ *Cookie *= *\S+ *\})$/,
};

/** The path's own rule comes first: `/blog/*` would send /blog to the zone as /blog/, which redirects back. */
export function ruleLines(notation: Notation, { origin, canary, paths }: Forwarding): string[] {
  const to = (zone: string, cookie?: string): string[] =>
    paths.flatMap((path) => notation.lines(path, zone + path.replace("*", ":splat"), cookie));
  return [...(canary ? to(canary, CANARY.key) : []), ...to(origin)];
}

export const hasBlock = (text: string): boolean => text.includes("# Blogzone: the blog's rules");

/** Where the block ends, or 0. */
export function blockEnd(text: string): number {
  const block = BLOCK.exec(text);
  return block ? block.index + block[0].length : 0;
}

function findBlock(notation: Notation, text: string): RegExpExecArray | undefined {
  if (!hasBlock(text)) return undefined;
  const block = BLOCK.exec(text);
  if (!block) throw new Uneditable(`the line "${END}" is missing`, text.indexOf("# Blogzone: "));
  const lines = block[1]?.match(/\S(.*\S)?/g) ?? [];
  const foreign = lines.find((line) => !notation.ownLine.test(line));
  if (foreign) {
    throw new Uneditable("this line is among Blogzone's, and would be lost", text.indexOf(foreign, block.index));
  }
  return block;
}

export function withoutBlock(notation: Notation, text: string): string {
  const block = findBlock(notation, text);
  if (!block) return text;
  const rest = splice(text, block.index, block.index + block[0].length, "");
  return block.index === rest.length ? rest.replace(/(?<=\n)\r?\n$/, "") : rest;
}

/** The start of a rule's line, or of the comments just above it. */
function startOf(text: string, { offset }: Redirect): number {
  return text.slice(0, offset).search(/(?<=^\uFEFF?(?!\uFEFF)|\n)(?:[ \t]*#(?!.*(?:"""|''')).*\r?\n)*[ \t]*$/);
}

/** Puts the block before the first rule that would take the blog, so that narrower ones above that still hold. */
export function withBlock(notation: Notation, text: string, forwarding: Forwarding): string {
  const eol = lineEnding(text);
  const block = [BEGIN, ...ruleLines(notation, forwarding), END].join(eol) + eol;
  const present = findBlock(notation, text);
  const rest = withoutBlock(notation, text);
  const first = notation.redirects(rest).find(({ from }) => takesBlog(from, forwarding));
  if (present && (!first || first.offset >= present.index)) {
    const written = present[0].trimEnd();
    const bare = (lines: string): string => lines.replace(/\s/g, "");
    if (bare(written) === bare(block)) return text;
    return splice(text, present.index, present.index + written.length, block.trimEnd());
  }
  if (first) return splice(rest, startOf(rest, first), startOf(rest, first), block + eol);
  return rest.trim() === "" ? rest + block : rest + (rest.endsWith("\n") ? "" : eol) + eol + block;
}
