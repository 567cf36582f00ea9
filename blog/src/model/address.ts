// How the front names a page to Next. Next decodes params once in a page and twice in its metadata, so
// they hold no `%`: `~` stands for it, and no slug has one.
import { decodeSegment, isSlug, parseId } from "./slugs";

/** `/blog?p=12` and its like. */
export interface Shortlink {
  kind: "post" | "category" | "author";
  id: number;
}

/** The slugs below /blog, or a shortlink. */
export type Address = string[] | Shortlink;

export function toParams(address: Address): string[] {
  if (!Array.isArray(address)) return [`${address.kind}.${address.id}`];
  // Next takes a lone "index" for no segment at all.
  return address.map((slug) => (slug === "index" ? "~69ndex" : encodeURIComponent(slug).replaceAll("%", "~")));
}

export function fromParams(params: string[] = []): Address | undefined {
  const [, kind, digits] = /^(post|category|author)\.(\d+)$/.exec(params.join("/")) ?? [];
  const id = parseId(digits);
  if (id) return { kind: kind as Shortlink["kind"], id };
  const slugs = params.map((param) => decodeSegment(param.replaceAll("~", "%")) ?? "");
  return slugs.every(isSlug) ? slugs : undefined;
}
