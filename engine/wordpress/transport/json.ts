import { parseJson } from "../../json";

const MOST_VALUES = 50;
/** What a shortcode may print around a reply. JSON inside it is not the reply. */
const MARKUP = /<(script|style)\b.*?(?:<\/\1>|$)|<!--.*?(?:-->|$)|<[a-z][^"'<>]*(?:(?:"[^"]*"|'[^']*')[^"'<>]*)*>/;
const OPENING = /\[\s*\{\s*"|\{\s*"|\[\s*\]/;

function tryParse(text: string): unknown {
  const value = parseJson(text);
  return typeof value === "object" && value !== null ? value : undefined;
}

/** Where the bracket at `start` is closed, unless the text ends first. */
function endOfValue(text: string, start: number): number | undefined {
  for (let at = start, depth = 0, inString = false; at < text.length; at++) {
    const character = text[at];
    if (character === '"') inString = !inString;
    else if (inString) at += character === "\\" ? 1 : 0;
    else if (character === "[" || character === "{") depth++;
    else if ((character === "]" || character === "}") && --depth === 0) return at + 1;
  }
  return undefined;
}

/**
 * The JSON in a reply that may begin with a BOM, PHP notices or what a shortcode printed. Only a reply that calls
 * itself JSON may have text after it too: a maintenance page with `[]` in it is no empty list.
 */
export function extractJson(text: string, labelledJson: boolean): unknown {
  const clean = tryParse(text);
  if (clean) return clean;
  const tokens = new RegExp(`${MARKUP.source}|${OPENING.source}`, "gis");
  const length = text.trimEnd().length;
  const values: string[] = [];
  for (let token = tokens.exec(text); token && values.length < MOST_VALUES; token = tokens.exec(text)) {
    if (token[0].startsWith("<")) continue;
    const end = endOfValue(text, token.index);
    // Any JSON further on would be a piece of a reply that was cut short.
    if (!end) return undefined;
    if (end === length) return tryParse(text.slice(token.index));
    values.push(text.slice(token.index, end));
    tokens.lastIndex = end;
  }
  return labelledJson ? tryParse(values.sort((a, b) => b.length - a.length)[0] ?? "") : undefined;
}
