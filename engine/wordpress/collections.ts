// Where REST has each type and taxonomy of the registry.
import { z } from "zod";
import type { Section } from "../config/site-config";
import { toText } from "../html";
import { servedTaxonomies, servedTypes } from "../model/registry";
import { readOne } from "./transport/client";

export interface Collection {
  /** WordPress's name for the type or taxonomy. */
  name: string;
  /** Its route below `wp/v2`, and for a taxonomy also the parameter that filters by it. */
  route: string;
  label: string;
  description: string;
  nests: boolean;
  /** For a type with an archive on WordPress, its path there. */
  archive?: string;
  /** For a taxonomy, the types that its archives list. */
  types: string[];
}

const builtIn = (name: string, route: string, label: string, nests: boolean): Collection => ({
  ...{ name, route, label, nests },
  description: "",
  types: ["post"],
});

export const POSTS = builtIn("post", "posts", "Posts", false);
export const PAGES = builtIn("page", "pages", "Pages", true);
export const CATEGORIES = builtIn("category", "categories", "Categories", true);
export const TAGS = builtIn("post_tag", "tags", "Tags", false);

export const isOwnTaxonomy = ({ name }: Pick<Collection, "name">): boolean =>
  name !== CATEGORIES.name && name !== TAGS.name;

const Registered = z.object({
  name: z.string().catch(""),
  description: z.string().catch(""),
  hierarchical: z.boolean().catch(false),
  has_archive: z.union([z.boolean(), z.string()]).catch(false),
  rest_base: z.string().regex(/^[\w/-]+$/),
  rest_namespace: z.literal("wp/v2").optional(),
  types: z.array(z.string()).catch([]),
});

/** What REST does not have is left out, and health says so. */
async function ask(route: string, registry: Record<string, Section>, known: Collection[]): Promise<Collection[]> {
  const wanted = Object.entries(registry).filter(([name]) => !known.some((each) => each.name === name));
  if (!wanted.length) return known;
  const all = await readOne(route, {}, z.record(z.string(), z.unknown()));
  const found = wanted.flatMap(([name, { label }]): Collection[] => {
    const { data } = Registered.safeParse(all[name]);
    if (!data) return [];
    const words = { label: label ?? (toText(data.name) || name), description: toText(data.description) };
    const types = data.types.filter((type) => Object.hasOwn(servedTypes(), type));
    const archive = data.has_archive === true ? name : data.has_archive || undefined;
    return [{ name, route: data.rest_base, ...words, archive, nests: data.hierarchical, types }];
  });
  return [...known, ...found];
}

export const askTypes = (): Promise<Collection[]> => ask("wp/v2/types", servedTypes(), [POSTS, PAGES]);
export const askTaxonomies = (): Promise<Collection[]> =>
  ask("wp/v2/taxonomies", servedTaxonomies(), [CATEGORIES, TAGS]);
