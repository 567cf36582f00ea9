// What search engines and answer engines should find.
import type { Catalogue } from "../catalogue/catalogue";
import type { Card, Item } from "../catalogue/rows";
import { alternatesOf } from "../model/alternates";
import { servedTypes } from "../model/registry";
import { authorPath, typePath } from "../model/urls";
import type { Outline, SitemapEntry } from "../model/views";
import { POSTS } from "../wordpress/collections";
import { toUtc } from "../wordpress/dates";
import { type Language, languageOf, tagOf } from "../wordpress/languages";
import { isRestricted } from "../wordpress/plugins/blogzone";
import type { Exclusion } from "../wordpress/plugins/yoast-indexing";
import { hostsOf } from "../wordpress/site-facts";
import { termPath } from "../wordpress/site-index";
import { inLanguage } from "./find-list";
import { isRedirectedByConfig } from "./rules";
import type { Scene } from "./scene";

const OUTLINE_POSTS = 200;

/** By a collection's route and an id: why the item is kept from search engines, or zero. What is absent is not known. */
export type Exclusions = Record<string, Record<number, Exclusion | 0>>;

export const isListable = ({ hasPassword, blogzone_redirect, blogzone_page }: Card): boolean =>
  !hasPassword && !blogzone_redirect && !blogzone_page?.stays;

/** WordPress does not show the text of the page that stands for the index either. */
const entriesOf = ({ listed, index }: Catalogue, type: string): Card[] =>
  listed(type).filter(({ id }) => !index.languages.some(({ postsPage }) => postsPage === id));

const alternatesAt = (pages: [Language, string][]): SitemapEntry["alternates"] =>
  alternatesOf(pages.map(([language, path]) => ({ language: tagOf(language), isDefault: language.isDefault, path })));

export function sitemapEntries({ catalogue, index, facts }: Scene, exclusions: Exclusions): SitemapEntry[] {
  const hosts = hostsOf(index);
  const isIndexed = (route: string, { id }: Item): boolean => exclusions[route]?.[id] === 0;
  const modifiedOf = ({ modified, modified_gmt, date_gmt }: Card): string | undefined => {
    const times = [
      modified_gmt ? `${modified_gmt}Z` : toUtc(modified, undefined, facts.calendar),
      date_gmt && `${date_gmt}Z`,
    ];
    return times.filter(Boolean).sort().at(-1);
  };

  /** A list, in each language that has one of `cards`. */
  function lists(pathIn: (language: Language) => string, cards?: Card[]): SitemapEntry[] {
    const languages = index.languages.filter((language) => !cards || inLanguage(cards, language, index).length);
    const pages = languages.map((language): [Language, string] => [language, pathIn(language)]);
    return pages.map(([, path]) => ({ path, alternates: alternatesAt(pages) }));
  }

  function singles<T extends Item>(
    items: [T, string][],
    more: (item: T) => Partial<SitemapEntry> = () => ({}),
  ): SitemapEntry[] {
    const served = items.filter(([, path]) => !isRedirectedByConfig(path));
    const paths = new Map(index.languages.length > 1 ? served.map(([{ id }, path]) => [id, path]) : []);
    return served.map(([item, path]) => {
      const pathIn = (language: Language) =>
        language === languageOf(item, index) ? path : paths.get(item.blogzone_translations?.[language.code] ?? 0);
      const pages = index.languages.flatMap((language): [Language, string][] =>
        pathIn(language) ? [[language, pathIn(language) as string]] : [],
      );
      return { path, ...more(item), alternates: paths.size ? alternatesAt(pages) : undefined };
    });
  }

  const posts = catalogue.listed(POSTS.name);
  const listedPosts = posts.filter((card) => isListable(card) && isIndexed(POSTS.route, card));
  const indexes = lists(({ indexPath }) => indexPath).map((entry, at) => ({
    ...entry,
    modified: inLanguage(listedPosts, index.languages[at] as Language, index)
      .map(modifiedOf)
      .sort()
      .findLast(Boolean),
  }));
  const typeLists = index.types.flatMap(({ name }) =>
    servedTypes()[name]?.path ? lists(({ root }) => typePath(root, name), catalogue.listed(name)) : [],
  );
  // Of two at one path, the earlier is the one that is served, even if it is not listed.
  const taken = new Set([...indexes, ...typeLists].map(({ path }) => path));
  const entries = index.types.flatMap(({ name, route }) => {
    const placed = entriesOf(catalogue, name)
      .sort((a, b) => (name === POSTS.name ? b.id - a.id : a.id - b.id))
      .map((card): [Card, string] => [card, catalogue.pathOf(card)]);
    const listed = placed.filter(
      ([card, path]) => !taken.has(path) && taken.add(path) && isListable(card) && isIndexed(route, card),
    );
    return singles(listed, (card) => ({
      modified: modifiedOf(card),
      image: card.image && !isRestricted(card) ? hosts.publicFile(card.image.url) : undefined,
    }));
  });
  const archives = index.taxonomies.flatMap(({ name, route }) => {
    const terms = catalogue.terms
      .all()
      .filter((term) => term.taxonomy === name && isIndexed(route, term) && catalogue.isUsed(term));
    return singles(terms.map((term) => [term, termPath(name, term, index)]));
  });
  const authors = (facts.authorArchives ? catalogue.authors.all() : [])
    // A guest author is no user, and has no choice to make.
    .filter(({ id, slug }) => slug && !exclusions.users?.[id])
    .flatMap(({ slug }) =>
      lists(
        ({ root }) => authorPath(root, slug),
        posts.filter((card) => catalogue.bylineOf(card).some((each) => each.slug === slug)),
      ),
    );
  return [...indexes, ...entries, ...typeLists, ...archives, ...authors];
}

/** Each type's newest entries, in a section for each language. */
export function outlineOf(scene: Scene, exclusions: Exclusions): Outline {
  const { catalogue, index, facts } = scene;
  const sections = index.types.flatMap(({ name, route, label }) => {
    const newest = entriesOf(catalogue, name)
      .slice(0, OUTLINE_POSTS)
      .filter((card) => isListable(card) && exclusions[route]?.[card.id] === 0);
    return index.languages.map((language) => ({
      title: language.isDefault ? label : `${label} (${language.name})`,
      posts: inLanguage(newest, language, index).map((card) => scene.summary(card)),
    }));
  });
  return { site: facts.site, sections };
}
