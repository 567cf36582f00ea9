// WordPress takes a comment for HTML, and deletes whatever looks like a tag that it does not allow.

/** A pair of the tags that it allows a visitor. */
const PAIR =
  /(<(a|abbr|acronym|b|blockquote|cite|code|del|em|i|q|s|strike|strong)(?: +(?:href|title|cite|datetime)=(?:"[^"<>]*"|'[^'<>]*'))* *>)(.*?)(<\/\2>)/gis;
const MOST_NESTED = 10;

/** WordPress itself escapes an ampersand that begins no entity. */
export const asText = (typed: string): string =>
  typed
    .replace(/&(?=#?\w+;)/g, "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;");

/** Those pairs stay tags, except within code. All else is text. */
export function toCommentHtml(typed: string, depth = 0): string {
  let [html, from] = ["", 0];
  for (const { 0: whole, 1: open, 2: name = "", 3: inner = "", 4: close, index } of typed.matchAll(PAIR)) {
    const isText = name.toLowerCase() === "code" || depth === MOST_NESTED;
    html +=
      asText(typed.slice(from, index)) + open + (isText ? asText(inner) : toCommentHtml(inner, depth + 1)) + close;
    from = index + whole.length;
  }
  return html + asText(typed.slice(from));
}
