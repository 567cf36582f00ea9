// Which list a path names: the index, a type, a term, an author or a date. Its pages and its feed are made from this.
import type { Catalogue } from "../catalogue/catalogue";
import type { Author, Card, Item, Term } from "../catalogue/rows";
import { after, asArchive, asDate } from "../model/permalinks";
import { servedTypes, slugsOf } from "../model/registry";
import { authorPath, below, datePath, feedPath, typePath } from "../model/urls";
import type { ListView } from "../model/views";
import { CATEGORIES, type Collection, POSTS, TAGS } from "../wordpress/collections";
import { defaultLanguage, type Language, languageOf } from "../wordpress/languages";
import { type SiteIndex, termPath } from "../wordpress/site-index";
import { toSite } from "./site";

export interface List extends Pick<ListView, "kind" | "label" | "title" | "description"> {
  language: Language;
  path: string;
  /** For a list that every language may have. */
  pathIn?(language: Language): string;
  /** Newest first. */
  cardsIn(language: Language): Card[];
  /** The term or author. */
  subject?: Author;
  /** The taxonomy, or the type. */
  collection?: Collection;
}

const TERM_KINDS: Record<string, List["kind"]> = { [CATEGORIES.name]: "category", [TAGS.name]: "tag" };

export const inLanguage = <T extends Item>(items: T[], { code }: Language, index: SiteIndex): T[] =>
  index.languages.length === 1 ? items : items.filter((item) => languageOf(item, index).code === code);

/** Two spellings, or two languages, may share a slug. The one that was asked for comes first. */
export function best<T extends Item>(
  namesakes: T[],
  slug: string,
  language: Language,
  index: SiteIndex,
): T | undefined {
  const here = inLanguage(namesakes, language, index);
  const items = here.length ? here : namesakes;
  return items.find((item) => item.slug === slug) ?? items[0];
}

function everywhere(
  { index }: Catalogue,
  language: Language,
  pathIn: (language: Language) => string,
  cards: () => Card[],
) {
  return {
    language,
    pathIn,
    path: pathIn(language),
    cardsIn: (each: Language): Card[] => inLanguage(cards(), each, index),
  };
}

export const indexOf = (catalogue: Catalogue, language: Language): List => ({
  ...{ kind: "index", title: "", description: "" },
  ...everywhere(
    catalogue,
    language,
    ({ indexPath }) => indexPath,
    () => catalogue.listed(POSTS.name),
  ),
});

function asType(catalogue: Catalogue, slugs: string[], language: Language): List | undefined {
  const type = catalogue.index.types.find(({ name }) => after(slugsOf(servedTypes()[name]), slugs)?.length === 0);
  return (
    type && {
      ...{ kind: "type", title: type.label, description: type.description, collection: type },
      ...everywhere(
        catalogue,
        language,
        ({ root }) => typePath(root, type.name),
        () => catalogue.listed(type.name),
      ),
    }
  );
}

function ofTerm(catalogue: Catalogue, taxonomy: Collection, term: Term): List {
  const [{ index }, { name }] = [catalogue, taxonomy];
  const family = new Set(catalogue.family(term.id));
  const cards = (): Card[] =>
    family.size === 1
      ? catalogue.withTerm(term.id)
      : catalogue.open().filter(({ terms }) => terms.some((id) => family.has(id)));
  return {
    ...(TERM_KINDS[name] ? { kind: TERM_KINDS[name] } : { kind: "term", label: taxonomy.label }),
    ...{ title: term.name, description: term.description, subject: term, collection: taxonomy },
    language: languageOf(term, index),
    path: termPath(name, term, index),
    cardsIn: () => cards().filter(({ type }) => taxonomy.types.includes(type)),
  };
}

function asTerm(catalogue: Catalogue, name: string, slug: string, asked: Language): List | undefined {
  const taxonomy = catalogue.index.taxonomies.find((each) => each.name === name);
  const term = best(
    catalogue.terms.named(slug).filter((each) => each.taxonomy === name),
    slug,
    asked,
    catalogue.index,
  );
  return taxonomy && term && ofTerm(catalogue, taxonomy, term);
}

function asAuthor(catalogue: Catalogue, slug: string, language: Language): List | undefined {
  const author = best(catalogue.authors.named(slug), slug, language, catalogue.index);
  if (!author) return undefined;
  // As the SEO plugin does on WordPress.
  if (!catalogue.site.authorArchives) return indexOf(catalogue, language);
  const cards = (): Card[] =>
    catalogue.listed(POSTS.name).filter((card) => catalogue.bylineOf(card).some((each) => each.slug === author.slug));
  return {
    ...{ kind: "author", title: author.name, description: author.description, subject: author },
    ...everywhere(catalogue, language, ({ root }) => authorPath(root, author.slug), cards),
  };
}

/** Any list but a date's, which gives way to a post or page of that name. */
export function findList(catalogue: Catalogue, slugs: string[], language: Language): List | undefined {
  if (!slugs.length || below(language.root, ...slugs) === language.indexPath) return indexOf(catalogue, language);
  const archive = asArchive(slugs);
  if (!archive) return asType(catalogue, slugs, language);
  const { kind, slug } = archive;
  return kind === "author" ? asAuthor(catalogue, slug, language) : asTerm(catalogue, kind, slug, language);
}

export function findDateList(catalogue: Catalogue, slugs: string[], language: Language): List | undefined {
  const date = asDate(slugs);
  if (!date) return undefined;
  const [year = 0, month, day] = date;
  const parts = { year: "numeric", month: month ? "long" : undefined, day: day ? "numeric" : undefined } as const;
  const usual = { timeZone: "UTC", calendar: "gregory", numberingSystem: "latn" };
  const title = new Intl.DateTimeFormat(toSite(catalogue.site, language).language, { ...usual, ...parts }).format(
    Date.UTC(year, (month ?? 1) - 1, day ?? 1),
  );
  // By the site's own clock.
  const start = date.map((part) => String(part).padStart(2, "0")).join("-");
  const cards = (): Card[] =>
    catalogue.listed(POSTS.name).filter((card) => (card.date ?? card.date_gmt)?.startsWith(start));
  return {
    kind: "date",
    title,
    description: "",
    ...everywhere(catalogue, language, ({ root }) => datePath(root, date), cards),
  };
}

export const findAnyList = (catalogue: Catalogue, slugs: string[], language: Language): List | undefined =>
  findList(catalogue, slugs, language) ?? findDateList(catalogue, slugs, language);

/** The lists that have something in them, apart from dates, in a group for each kind. */
export function allLists(catalogue: Catalogue): List[][] {
  const { index, terms, authors, isUsed, site } = catalogue;
  const language = defaultLanguage(index);
  return [
    index.languages.map((each) => indexOf(catalogue, each)),
    index.types.flatMap(
      ({ name }) => (servedTypes()[name]?.path && asType(catalogue, slugsOf(servedTypes()[name]), language)) || [],
    ),
    ...index.taxonomies.map((taxonomy) =>
      terms
        .all()
        .flatMap((term) => (term.taxonomy === taxonomy.name && isUsed(term) ? ofTerm(catalogue, taxonomy, term) : [])),
    ),
    authors.all().flatMap(({ slug }) => (site.authorArchives && asAuthor(catalogue, slug, language)) || []),
  ];
}

/** An author or a date has a list only where there is something in it. */
export const mayBeEmpty = ({ kind }: List): boolean => kind !== "author" && kind !== "date";

/** The index's feed stays at the root, wherever a static front page moves the index. */
export const feedPathOf = ({ kind, language, path }: List): string => feedPath(kind === "index" ? language.root : path);
