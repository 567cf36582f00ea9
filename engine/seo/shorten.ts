/** About what search results show of a description. */
const USUAL_LENGTH = 160;

/** Cut between words where there are any, and never inside a character. */
export function shorten(text: string, most = USUAL_LENGTH): string {
  const characters = [...text];
  if (characters.length <= most) return text;
  const head = characters.slice(0, most - 1).join("");
  const lastSpace = head.lastIndexOf(" ");
  return `${(lastSpace > most / 2 ? head.slice(0, lastSpace) : head).replace(/[\s,;:.…]+$/, "")}…`;
}
