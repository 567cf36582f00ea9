// The REST index with all else that a path on the blog depends on, and those paths.

import type { z } from "zod";
import { servedTaxonomies, servedTypes } from "../model/registry";
import { taxonomyPath, typePath } from "../model/urls";
import { askTaxonomies, askTypes, type Collection, POSTS } from "./collections";
import { askLanguages, type Language, type Localised, languageOf } from "./languages";
import { FIELDS_PARAMS } from "./plugins/fields";
import { askIndex } from "./rest-index";
import { entrySchema, type RestIndex, type RestPost } from "./schemas";
import type { Params } from "./transport/endpoint";

export interface SiteIndex extends RestIndex {
  /** At least one. */
  languages: Language[];
  types: Collection[];
  taxonomies: Collection[];
}

export async function askSiteIndex(): Promise<SiteIndex> {
  const indexRead = askIndex();
  const [index, languages, types, taxonomies] = await Promise.all([
    indexRead,
    indexRead.then(askLanguages),
    askTypes(),
    askTaxonomies(),
  ]);
  return { ...index, languages, types, taxonomies };
}

/** The keys of the configuration that name what REST does not have. */
export function unknownSections({ types, taxonomies }: SiteIndex): string[] {
  const lacking = (key: string, registry: object, found: Collection[]): string[] =>
    Object.keys(registry).flatMap((name) => (found.some((each) => each.name === name) ? [] : `${key}.${name}`));
  return [...lacking("types", servedTypes(), types), ...lacking("taxonomies", servedTaxonomies(), taxonomies)];
}

/** How to ask for entries, with their terms. */
export function entryRequest({ taxonomies }: SiteIndex, fields: string[]): [Params, z.ZodType<RestPost>] {
  const routes = taxonomies.map(({ route }) => route);
  return [{ ...FIELDS_PARAMS, _fields: [...fields, ...routes] }, entrySchema(routes)];
}

export const typeOf = (entry: { type: string }, { types }: SiteIndex): Collection =>
  types.find(({ name }) => name === entry.type) ?? POSTS;

type Placed = Localised & { slug: string };

/** An entry that nests needs its parents' slugs, which the catalogue has. */
export function entryPath(type: Collection, entry: Placed, index: SiteIndex, slugs = [entry.slug]): string {
  const language = languageOf(entry, index);
  if (entry.id === language.frontPage) return language.root;
  return entry.id === language.postsPage ? language.indexPath : typePath(language.root, type.name, ...slugs);
}

export const termPath = (taxonomy: string, term: Placed, index: SiteIndex): string =>
  taxonomyPath(languageOf(term, index).root, taxonomy, term.slug);
