// An entry's fields, on its own page.
import { toText } from "../html/text";
import type { Fields, FieldValue } from "../model/fields";
import { isOnBlog } from "../model/urls";
import { mapFields } from "../wordpress/plugins/fields";

/** The links and the rich texts in them, so that those can be looked up and rendered. */
export function partsOf(fields: Fields): { links: string[]; texts: string[] } {
  const [links, texts]: [string[], string[]] = [[], []];
  const noted =
    (list: string[]) =>
    (each: string): string => {
      list.push(each);
      return each;
    };
  mapFields(fields, { image: (image) => image, href: noted(links), html: noted(texts) });
  return { links: links.filter((href) => !isOnBlog(href)), texts };
}

export function wordsIn(value: FieldValue | undefined): string[] {
  if (typeof value === "string") return value.match(/\S+/g) ?? [];
  if (typeof value !== "object") return [];
  if (Array.isArray(value)) return value.flatMap(wordsIn);
  if (value.kind === "group") return Object.values(value.fields).flatMap(wordsIn);
  return value.kind === "html" ? wordsIn(toText(value.html)) : [];
}
