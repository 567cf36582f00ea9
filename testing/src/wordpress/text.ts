// WordPress's ways with slugs, text and dates.

/** Like `sanitize_title`, decoded: this is why a `slug` parameter matches more than it says. */
export function slugify(text: string): string {
  return decode(stripTags(text))
    .replace(/&[^;\s]+;/g, "")
    .replace(/[À-ž]/g, (letter) => letter.normalize("NFD").charAt(0))
    .toLowerCase()
    .replace(/[\s./]+/g, "-")
    .replace(/[^\w\-\u0080-\u{10ffff}]/gu, "")
    .replace(/-+/g, "-")
    .replace(/^-|-$/g, "");
}

export const encodeSlug = (slug: string): string =>
  encodeURIComponent(slug).replace(/%../g, (code) => code.toLowerCase());

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export const stripTags = (html: string): string =>
  html.replace(/<(script|style)\b[\s\S]*?<\/\1>/g, "").replace(/<[^>]*>/g, "");

export const escapeHtml = (text: string): string =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;").replaceAll('"', "&quot;");

export const paragraph = (html: string): string => (html ? `<p>${html}</p>\n` : "");

export function firstWords(html: string, count: number): string {
  const words = stripTags(html.replaceAll("><", "> <")).trim().split(/\s+/);
  return words.slice(0, count).join(" ") + (words.length > count ? " [&hellip;]" : "");
}

/** A date as REST writes it: to the second, with no zone. */
export const utcDate = (date: string): string => new Date(date).toISOString().slice(0, 19);

const formats = new Map<string, Intl.DateTimeFormat>();

export function localDate(date: string, timeZone: string): string {
  // Swedish dates are ISO 8601 with a space.
  const format =
    formats.get(timeZone) ?? new Intl.DateTimeFormat("sv", { timeZone, dateStyle: "short", timeStyle: "medium" });
  formats.set(timeZone, format);
  return format.format(new Date(date)).replace(" ", "T");
}

/** Milliseconds that the zone is ahead of UTC at that time. */
export const zoneOffset = (date: string, timeZone: string): number =>
  Date.parse(`${localDate(date, timeZone)}Z`) - Date.parse(`${utcDate(date)}Z`);
