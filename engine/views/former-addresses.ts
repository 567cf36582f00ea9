// Where an address leads that nothing stands at now, as far as the catalogue tells. WordPress's front end is asked after this.
import type { Catalogue } from "../catalogue/catalogue";
import { type Card, type Item, table } from "../catalogue/rows";
import { perInstance } from "../instance";
import { after, asArchive, asDate, asPostSlug, splitPage } from "../model/permalinks";
import { servedTypes, slugsOf } from "../model/registry";
import { sameSlugs } from "../model/slugs";
import { authorPath, blogPath, datePath, pagedPath, typePath } from "../model/urls";
import { CATEGORIES, isOwnTaxonomy, PAGES, POSTS } from "../wordpress/collections";
import { type Language, splitLanguage } from "../wordpress/languages";
import { hostsOf } from "../wordpress/site-facts";
import { termPath, typeOf } from "../wordpress/site-index";
import { best, inLanguage } from "./find-list";

/** What permalinks often begin with. */
const fronts = perInstance(() => ["archives", ...blogPath().split("/")]);

export interface Place {
  catalogue: Catalogue;
  /** All that follows the blog's path. */
  address: string[];
  language: Language;
  /** Below the language's root. */
  slugs: string[];
}

export const SHORTLINKS = { post: POSTS.route, category: CATEGORIES.route, author: "users" };

/** Below WordPress's home. */
const permalinkOf = ({ index }: Catalogue, item?: Item): string[] =>
  hostsOf(index).inner(item?.link ?? "")?.slugs ?? [];

/** Where the blog has an item of one of REST's collections. */
export function locateThing(catalogue: Catalogue, route: string, id: number): string | undefined {
  const { index } = catalogue;
  const [card, term, slug = ""] = [catalogue.card(id), catalogue.term(id), table().get("authors", id)?.slug];
  if (route === SHORTLINKS.author)
    return catalogue.authors.named(slug).length ? authorPath(blogPath(), slug) : undefined;
  if (index.types.some((type) => type.route === route)) return card && catalogue.pathOf(card);
  const taxonomy = index.taxonomies.find((each) => each.route === route);
  return term && term.taxonomy === taxonomy?.name ? termPath(term.taxonomy, term, index) : undefined;
}

/** A list of WordPress's that is about no item of REST: a date below the permalinks' front, or a type. */
export function locateList(catalogue: Catalogue, address: string[]): string | undefined {
  const { index } = catalogue;
  const { language, slugs } = splitLanguage(address, index);
  const date = slugs.map((_, start) => asDate(slugs.slice(start))).find(Boolean);
  if (date) return datePath(language.root, date);
  // REST does not say under which name WordPress lists a type, but an entry's address begins with it.
  const type = index.types.find(({ name, archive }) => {
    const entry = catalogue.listed(name).find(({ parent }) => !parent);
    const folders = splitLanguage(permalinkOf(catalogue, entry), index).slugs.slice(0, -1);
    return archive && folders.length && sameSlugs(folders, slugs);
  });
  return type && typePath(language.root, type.name);
}

/** A category or tag at WordPress's own address for it, where that has another base than the blog's, or none. */
function termAtPermalink({ catalogue, address }: Place): string | undefined {
  const { rest, page } = splitPage(address);
  const term = catalogue.terms.named(rest.at(-1) ?? "").find((each) => {
    const permalink = permalinkOf(catalogue, each);
    let depth = 1;
    for (
      let above = catalogue.term(each.parent);
      above && depth < permalink.length;
      above = catalogue.term(above.parent)
    )
      depth++;
    const isAt = (slugs: string[]): boolean => permalink.length > 0 && sameSlugs(slugs, rest);
    return (
      !isOwnTaxonomy({ name: each.taxonomy }) && (isAt(permalink) || isAt([...permalink.slice(0, -depth), each.slug]))
    );
  });
  return term && pagedPath(termPath(term.taxonomy, term, catalogue.index), page);
}

function renamedArchive({ catalogue, slugs, language }: Place): string | undefined {
  const { rest, page } = splitPage(slugs);
  const { kind, slug = "" } = asArchive(rest) ?? {};
  const term = best(
    catalogue.terms.formerly(slug).filter(({ taxonomy }) => taxonomy === kind),
    slug,
    language,
    catalogue.index,
  );
  const [author] = kind === "author" ? catalogue.authors.formerly(slug) : [];
  const path = term ? termPath(term.taxonomy, term, catalogue.index) : author && authorPath(language.root, author.slug);
  return path && pagedPath(path, page);
}

/** Whether some permalink structure could have put these before a post's slug: numbers, a front, or categories. */
const couldPrecede = ({ terms }: Catalogue, folders: string[]): boolean =>
  folders.every(
    (folder) =>
      /^\d+$/.test(folder) ||
      fronts().includes(folder) ||
      terms.named(folder).some(({ taxonomy }) => taxonomy === CATEGORIES.name),
  );

function formerEntry({ catalogue, address, slugs, language }: Place): Card | undefined {
  const { cards, index } = catalogue;
  const slug = slugs.at(-1);
  if (!slug || splitPage(slugs).page > 1) return undefined;
  const type = index.types.find(
    ({ name }) => servedTypes()[name]?.path && after(slugsOf(servedTypes()[name]), slugs)?.length,
  );
  const named = (name: string): Card[] => cards.named(slug).filter((card) => card.type === name);
  const fitsPost = couldPrecede(catalogue, slugs.slice(0, -1));

  const posts = slugs.length > 1 ? named(POSTS.name) : [];
  const post =
    posts.find((card) => sameSlugs(permalinkOf(catalogue, card), address)) ??
    (fitsPost ? best(posts, slug, language, index) : undefined);
  // Its parent was changed, renamed or unpublished. Where several have its slug, its address on WordPress tells.
  const all = (type?.nests ?? !asArchive(slugs)) ? named((type ?? PAGES).name) : [];
  const here = inLanguage(all, language, index);
  const nested = (here.length ? here : all).find(
    (card, _, { length }) => length === 1 || sameSlugs(permalinkOf(catalogue, card).slice(-2), address.slice(-2)),
  );
  if (post || nested || asArchive(slugs)) return post ?? nested;

  const types = type ? [type.name] : [POSTS.name, PAGES.name];
  // The last to have had the slug wins.
  const formers = cards.formerly(slug).filter((card) => types.includes(card.type));
  const renamed = best(
    formers.sort((a, b) => (b.modified_gmt ?? "").localeCompare(a.modified_gmt ?? "")),
    slug,
    language,
    index,
  );
  return renamed && (type || asPostSlug(slugs) || typeOf(renamed, index).nests || fitsPost) ? renamed : undefined;
}

export function locateFormer(place: Place): string | undefined {
  const card = formerEntry(place);
  return termAtPermalink(place) ?? renamedArchive(place) ?? (card && place.catalogue.pathOf(card));
}
