const MOST_STARTS = 50;

function tryParse(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    return typeof value === "object" && value !== null ? value : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The JSON in a reply that may begin with a BOM or PHP notices. Only a reply that calls itself JSON may
 * have text after it too: a maintenance page with `[]` in a script is no empty list.
 */
export function extractJson(text: string, labelledJson: boolean): unknown {
  const clean = tryParse(text);
  if (clean) return clean;
  let tried = 0;
  for (const { index, 0: opening } of text.matchAll(/\[\s*\{\s*"|\{\s*"|\[\s*\]/g)) {
    const rest = text.slice(index);
    const closing = rest.lastIndexOf(opening.startsWith("[") ? "]" : "}");
    const value = tryParse(rest) ?? (labelledJson ? tryParse(rest.slice(0, closing + 1)) : undefined);
    // Past the real start, any JSON found would be a piece of a reply that was cut short.
    if (value || opening.endsWith('"') || ++tried === MOST_STARTS) return value;
  }
  return undefined;
}
