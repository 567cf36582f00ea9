// An entry's fields, with their pictures and links moved to the blog. Cards cost no request, so they have no rich text.

import { parseContent, toText } from "../html";
import type { Body } from "../model/content";
import type { Fields, FieldValue } from "../model/fields";
import { servedTypes } from "../model/registry";
import { isOnBlog } from "../model/urls";
import { hasSlot } from "../slots/components";
import { isWithheld } from "../wordpress/plugins/blogzone";
import { FIELDS_NAMES, mapFields, readFields } from "../wordpress/plugins/fields";
import { Relinker } from "../wordpress/relink";
import { placeImage } from "../wordpress/reshape";
import { hasPassword, type RestPost, SUMMARY_FIELDS } from "../wordpress/schemas";
import { hostsOf, type SiteFacts } from "../wordpress/site-facts";

type Parsed = ReturnType<typeof parseContent>;

/** Only a site's own components show fields on a card. Ask with `FIELDS_PARAMS`. */
export const cardFieldNames = (): string[] => [
  ...SUMMARY_FIELDS,
  ...(["PostCard", "ListLayout", "PostLayout"].some(hasSlot) ? FIELDS_NAMES : []),
];

const isServed = (type: string): boolean => Object.hasOwn(servedTypes(), type);

function resolved(fields: Fields, relinker: Relinker, facts: SiteFacts, texts?: Map<string, string>) {
  if (Object.keys(fields).length === 0) return undefined;
  return mapFields(fields, {
    image: (image) => placeImage(image, facts),
    // Our plugin has moved most links already.
    href: (href) => (isOnBlog(href) ? href : relinker.relink(href)),
    html: (html) => texts?.get(html) ?? "",
  });
}

export function cardFields(entry: RestPost, facts: SiteFacts): Fields | undefined {
  const fields = hasPassword(entry) || isWithheld(entry) ? {} : readFields(entry, "card", isServed);
  return resolved(fields, new Relinker(hostsOf(facts.index), []), facts);
}

/** As with `parseContent`, `links` can be looked up before `render` rewrites them. */
export function parseFields(entry: RestPost) {
  const fields = readFields(entry, "page", isServed);
  const links: string[] = [];
  const texts = new Map<string, Parsed>();
  mapFields(fields, {
    image: (image) => image,
    href(href) {
      if (!isOnBlog(href)) links.push(href);
      return href;
    },
    html(html) {
      texts.set(html, parseContent(html));
      return html;
    },
  });
  return {
    links: [...links, ...[...texts.values()].flatMap((text) => text.links)],
    async render(relinker: Relinker, facts: SiteFacts, renderText: (text: Parsed) => Promise<Body>) {
      const rendered = [...texts].map(async ([html, text]) => [html, (await renderText(text)).html] as const);
      return resolved(fields, relinker, facts, new Map(await Promise.all(rendered)));
    },
  };
}

export function wordsIn(value: FieldValue | undefined): string[] {
  if (typeof value === "string") return value.match(/\S+/g) ?? [];
  if (typeof value !== "object") return [];
  if (Array.isArray(value)) return value.flatMap(wordsIn);
  if (value.kind === "group") return Object.values(value.fields).flatMap(wordsIn);
  return value.kind === "html" ? wordsIn(toText(value.html)) : [];
}
