// WordPress's own ways to spell an address, and the blog's for each.

import type { Section } from "../config/site-config";
import { perInstance } from "../instance";
import type { Address, Shortlink } from "../model/address";
import { after, asDate, withoutPart } from "../model/permalinks";
import { servedTaxonomies, servedTypes, slugsOf } from "../model/registry";
import { parseId } from "../model/slugs";
import { below, searchPath } from "../model/urls";
import { defaultLanguage } from "../wordpress/languages";
import type { SiteIndex } from "../wordpress/site-index";

const SHORTLINKS: Record<string, Shortlink["kind"]> = {
  p: "post",
  page_id: "post",
  attachment_id: "post",
  cat: "category",
  author: "author",
};
const own = (sections: Record<string, Section>, ...builtIn: string[]): [string, string[]][] =>
  Object.entries(sections).flatMap(([name, section]) => (builtIn.includes(name) ? [] : [[name, slugsOf(section)]]));
/** Each parameter holds a slug, which the blog has below these. */
const slugParameters = perInstance((): [string, string[]][] => [
  ["pagename", []],
  ["tag", ["tag"]],
  ["category_name", ["category"]],
  ["author_name", ["author"]],
  ...own(servedTypes(), "post", "page"),
  ...own(servedTaxonomies(), "category", "post_tag"),
]);
const DATE_PARAMETERS = ["year", "monthnum", "day"];
/** What is left of WordPress's query once it has been read. */
export const addressParameters = perInstance(() => [
  ...Object.keys(SHORTLINKS),
  ...slugParameters().map(([name]) => name),
  ...DATE_PARAMETERS,
  ...["name", "m", "post_type", "taxonomy", "term"],
]);

const section = (sections: Record<string, Section>, name: string | null): string[] | undefined =>
  name && Object.hasOwn(sections, name) ? slugsOf(sections[name]) : undefined;

function dateIn(query: URLSearchParams): string[] | undefined {
  const parts = /^(\d{4})(\d\d)?(\d\d)?$/.exec(query.get("m") ?? "")?.slice(1);
  const date = (parts ?? DATE_PARAMETERS.map((name) => query.get(name))).flatMap((part) => part || []);
  return /^\d{4}(,\d\d?){0,2}$/.test(date.join()) ? date : undefined;
}

/** What a query at WordPress's home page names. Null if it is meant as an address, and is none. */
export function addressIn(query: URLSearchParams): Address | null | undefined {
  for (const [name, kind] of Object.entries(SHORTLINKS)) {
    const id = parseId(query.get(name));
    if (query.has(name)) return id ? { kind, id } : null;
  }
  const type = section(servedTypes(), query.get("post_type"));
  const taxonomy = section(servedTaxonomies(), query.get("taxonomy"));
  for (const [name, folder] of [["name", type ?? []], ["term", taxonomy], ...slugParameters()] as const) {
    const slugs = query.get(name)?.split("/").filter(Boolean);
    if (folder && slugs?.length) return [...folder, ...slugs];
  }
  return dateIn(query) ?? (type?.length ? type : undefined);
}

/** Those of WordPress, Yoast, Rank Math, All in One SEO and Jetpack, also below a language. */
export const isOtherSitemap = (slugs: string[]): boolean =>
  slugs.length <= 2 &&
  /^(wp-sitemap(-.+)?\.xml|sitemap[_-]index(-\d+)?\.xml|.+-sitemap-?\d*\.xml|sitemap\.xml\.gz)$/.test(
    slugs.at(-1) ?? "",
  );

/** WordPress's views of a post, and its pages of text or comments. The blog shows a post whole. */
function withoutView(slugs: string[]): string[] {
  const end = slugs.findLastIndex((slug) => !["embed", "amp", "trackback", "index"].includes(slug));
  const rest = end < 0 ? slugs : slugs.slice(0, end + 1);
  // A month is no page of a year.
  return asDate(rest) ? rest : withoutPart(rest);
}

/** Where the blog would have what is at this path on WordPress, if that is another path. Nothing need be there. */
export function respell(address: string[], index: SiteIndex): string | undefined {
  // Polylang can put the default language's code, and `language`, in its addresses.
  const prefixed = after(["language"], address) ?? address;
  const named = index.languages.find(({ code }) => code && code.toLowerCase() === prefixed[0]);
  const { root } = named ?? defaultLanguage(index);
  const slugs = named ? prefixed.slice(1) : address;
  const [words, ...more] = after(["search"], slugs) ?? [];
  if (words && !more.length) return searchPath(root, words);
  const bases = [
    ...index.types.flatMap(({ name, archive }) => [name, archive].map((base) => [base, servedTypes()[name]] as const)),
    ...index.taxonomies.map(({ name }) => [name, servedTaxonomies()[name]] as const),
  ];
  const [rebased = slugs] = bases.flatMap(([base, served]) => {
    const rest = base && served?.path && !after(slugsOf(served), slugs) && after(base.split("/"), slugs);
    return rest ? [[...slugsOf(served), ...rest]] : [];
  });
  const path = below(root, ...withoutView(rebased));
  return path === below(defaultLanguage(index).root, ...address) ? undefined : path;
}
