// An entry's ACF fields and registered meta: from our plugin, which knows each field's kind, or else from REST's own.
import { z } from "zod";
import { toText } from "../../html/text";
import { logOnce } from "../../log-once";
import type { Image } from "../../model/content";
import { FIELD_LIMITS, type Fields, type FieldValue } from "../../model/fields";
import { fromAcf } from "./acf";

const record = z.record(z.string(), z.unknown()).optional().catch(undefined);

/** The part of a REST entry that holds them. PHP writes an empty object as `[]`. */
export const FIELDS_SHAPE = {
  blogzone_fields: record,
  acf: record,
  meta: record,
  class_list: z.array(z.unknown()).optional().catch(undefined),
};
export const FIELDS_NAMES = Object.keys(FIELDS_SHAPE);
/** Without it, ACF gives a picture as a number. */
export const FIELDS_PARAMS = { acf_format: ["standard"] };

type Source = z.infer<z.ZodObject<typeof FIELDS_SHAPE>> & { id: number; content: { protected: boolean } };

const optionalNumber = z.coerce.number().int().positive().optional().catch(undefined);
const text = z.string().catch("");
const Special = z.discriminatedUnion("blogzone", [
  z.object({
    blogzone: z.literal("image"),
    id: optionalNumber,
    url: z.string().regex(/^(https?:\/)?\//i),
    alt: text,
    width: optionalNumber,
    height: optionalNumber,
  }),
  z.object({ blogzone: z.literal("link"), id: optionalNumber, title: text, url: z.string().trim().min(1) }),
  z.object({ blogzone: z.literal("html"), html: z.string() }),
]);

const IS_WEB_ADDRESS = /^https?:\/\/\S+$/i;
const isSafeLink = (href: string): boolean =>
  /^(https?|mailto|tel|sms):$/.test(URL.parse(href, "https://example.com")?.protocol ?? "");
const isEditorsMeta = ([name]: [string, unknown]): boolean => name !== "footnotes" && !name.startsWith("_");

/** Fields with their kinds known and within the limits, but with WordPress's own addresses and unsanitised HTML. */
export function readFields(entry: Source, place: "page" | "card", isServed: (type: string) => boolean): Fields {
  // For a type with no text, only this class tells of a password.
  if (entry.class_list?.includes("post-password-required") && !entry.content.protected) return {};
  const left: { values: number; characters: number } = { ...FIELD_LIMITS[place] };
  let isCut = false;
  function fits(characters = 0, depth = 0): boolean {
    const hasRoom = left.values > 0 && left.characters >= characters && depth <= FIELD_LIMITS.depth;
    if (hasRoom) [left.values, left.characters] = [left.values - 1, left.characters - characters];
    isCut ||= !hasRoom;
    return hasRoom;
  }

  function special(value: object): FieldValue | undefined {
    const item = Special.safeParse(value).data;
    if (!item || (item.blogzone === "html" && (place === "card" || !item.html.trim()))) return undefined;
    if (!fits(item.blogzone === "html" ? item.html.length : JSON.stringify(item).length)) return undefined;
    if (item.blogzone === "html") return { kind: "html", html: item.html };
    if (item.blogzone === "image") {
      const { blogzone, alt, ...image } = item;
      return { kind: "image", image: { ...image, alt: toText(alt) } };
    }
    return isSafeLink(item.url) ? { kind: "link", id: item.id, title: toText(item.title), href: item.url } : undefined;
  }

  function read(given: unknown, depth: number, isAcf: boolean): FieldValue | undefined {
    const value = isAcf ? fromAcf(given, isServed) : given;
    if (typeof value === "number" || typeof value === "boolean") return fits() ? value : undefined;
    if (typeof value === "string") return value && fits(value.length) ? value : undefined;
    if (typeof value !== "object" || value === null) return undefined;
    if ("blogzone" in value) return special(value);
    if (!fits(0, depth)) return undefined;
    if (Array.isArray(value)) {
      isCut ||= value.length > FIELD_LIMITS.listItems;
      const items = value.slice(0, FIELD_LIMITS.listItems).map((item) => read(item, depth + 1, isAcf));
      return items.some((item) => item !== undefined) ? items.filter((item) => item !== undefined) : undefined;
    }
    const fields = group(Object.entries(value), depth + 1, isAcf);
    return Object.keys(fields).length > 0 ? { kind: "group", fields } : undefined;
  }

  const group = (entries: [string, unknown][], depth: number, isAcf: boolean): Fields =>
    Object.fromEntries(
      entries
        .map(([name, value]) => [name.slice(0, 255), read(value, depth, isAcf)])
        .filter(([, value]) => value !== undefined),
    );

  const fields = entry.blogzone_fields
    ? group(Object.entries(entry.blogzone_fields), 1, false)
    : {
        ...group(Object.entries(entry.meta ?? {}).filter(isEditorsMeta), 1, false),
        ...group(Object.entries(entry.acf ?? {}), 1, true),
      };
  if (isCut)
    logOnce(
      `Entry ${entry.id} has more in its fields than a ${place} takes, so some are left out. See docs/components.md.`,
    );
  return fields;
}

export interface Resolvers {
  image(image: Image): Image;
  href(href: string): string;
  /** Whether a link to an entry, or an image, must be left out. */
  isGone?(id: number): boolean;
  html(html: string): string;
}

/** The same fields, with each picture, address and rich text replaced. */
export function mapFields(fields: Fields, resolve: Resolvers): Fields {
  function map(value: FieldValue): FieldValue | undefined {
    if (typeof value === "string") return IS_WEB_ADDRESS.test(value) ? resolve.href(value) : value;
    if (typeof value !== "object") return value;
    if (Array.isArray(value)) return value.map(map).filter((each) => each !== undefined);
    switch (value.kind) {
      case "image":
        return resolve.isGone?.(value.image.id ?? 0) ? undefined : { ...value, image: resolve.image(value.image) };
      case "link":
        return resolve.isGone?.(value.id ?? 0) ? undefined : { ...value, href: resolve.href(value.href) };
      case "html":
        return { ...value, html: resolve.html(value.html) };
      case "group":
        return { ...value, fields: mapFields(value.fields, resolve) };
    }
  }
  return Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, value && map(value)]));
}
