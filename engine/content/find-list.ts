// Which list a path names: the index, a type, a term, an author or a date. Its pages and its feed are made from this.
import { toText } from "../html";
import { after, asArchive, asDate } from "../model/permalinks";
import { servedTypes, slugsOf } from "../model/registry";
import { authorPath, below, datePath, feedPath, typePath } from "../model/urls";
import type { ListView } from "../model/views";
import { CATEGORIES, type Collection, POSTS, TAGS } from "../wordpress/collections";
import { type Language, languageOf } from "../wordpress/languages";
import { HEAD_FIELDS, RestTerm, type RestUser, TERM_FIELDS } from "../wordpress/schemas";
import { type SiteIndex, termPath } from "../wordpress/site-index";
import { readList } from "../wordpress/transport/client";
import { byAuthor, readAuthorBySlug } from "./authors";
import { type Coauthor, hasCoauthors, readCoauthor, readMixedPostIds } from "./coauthors";
import { slugQuery, withSlugAt } from "./locate";
import { readSiteFacts } from "./site";
import { languageFilter, type Query, type Range, readSlice, type Slice } from "./slices";

export interface List extends Pick<ListView, "kind" | "label" | "title" | "description"> {
  language: Language;
  path: string;
  /** For a list that every language may have. */
  pathIn?(language: Language): string;
  query: Query;
  /** The term or author. */
  subject?: RestTerm | RestUser | Coauthor;
  taxonomy?: Collection;
}

const TERM_KINDS: Record<string, List["kind"]> = { [CATEGORIES.name]: "category", [TAGS.name]: "tag" };

export const isCoauthor = (subject: List["subject"]): subject is Coauthor => Boolean(subject && "term" in subject);

const wordsOf = ({ name, slug, description }: RestTerm | RestUser): Pick<List, "title" | "description"> => ({
  title: toText(name) || slug,
  description: toText(description),
});

const everywhere = (
  language: Language,
  pathIn: (language: Language) => string,
): Pick<List, "language" | "pathIn" | "path"> => ({
  language,
  pathIn,
  path: pathIn(language),
});

export const indexOf = (language: Language): List => ({
  kind: "index",
  ...{ title: "", description: "" },
  ...everywhere(language, ({ indexPath }) => indexPath),
  query: { types: [POSTS], filter: {}, language },
});

function asType(slugs: string[], language: Language, index: SiteIndex): List | undefined {
  const type = index.types.find(({ name }) => after(slugsOf(servedTypes()[name]), slugs)?.length === 0);
  return (
    type && {
      kind: "type",
      ...{ title: type.label, description: type.description },
      ...everywhere(language, ({ root }) => typePath(root, type.name)),
      query: { types: [type], filter: {}, language },
    }
  );
}

async function asTerm(name: string, slug: string, asked: Language, index: SiteIndex): Promise<List | undefined> {
  const taxonomy = index.taxonomies.find((each) => each.name === name);
  if (!taxonomy) return undefined;
  const { route, nests } = taxonomy;
  const fields = [...TERM_FIELDS, "description", "blogzone_translations", ...HEAD_FIELDS];
  const terms = await readList(route, { slug: slugQuery(slug), _fields: fields }, RestTerm);
  const term = withSlugAt(terms, slug, (each) => languageOf(each, index).code === asked.code);
  if (!term) return undefined;
  const filter = nests ? { [`${route}[terms]`]: term.id, [`${route}[include_children]`]: true } : { [route]: term.id };
  return {
    ...(TERM_KINDS[name] ? { kind: TERM_KINDS[name] } : { kind: "term", label: taxonomy.label }),
    ...wordsOf(term),
    language: languageOf(term, index),
    path: termPath(name, term, index),
    query: { types: index.types.filter((type) => taxonomy.types.includes(type.name)), filter },
    subject: term,
    taxonomy,
  };
}

async function asAuthor(slug: string, language: Language, index: SiteIndex): Promise<List | undefined> {
  const user = await readAuthorBySlug(slug);
  const author = (hasCoauthors(index) ? await readCoauthor(slug, user) : undefined) ?? user;
  if (!author) return undefined;
  // As the SEO plugin does on WordPress.
  if (!(await readSiteFacts()).authorArchives) return indexOf(language);
  return {
    kind: "author",
    ...wordsOf(author),
    ...everywhere(language, ({ root }) => authorPath(root, author.slug)),
    query: { types: [POSTS], filter: isCoauthor(author) ? { coauthors: author.term } : byAuthor(author.id), language },
    subject: author,
  };
}

/** Any list but a date's, which gives way to a post or page of that name. */
export async function findList(slugs: string[], language: Language, index: SiteIndex): Promise<List | undefined> {
  if (!slugs.length || below(language.root, ...slugs) === language.indexPath) return indexOf(language);
  const archive = asArchive(slugs);
  if (!archive) return asType(slugs, language, index);
  const { kind, slug } = archive;
  return kind === "author" ? asAuthor(slug, language, index) : asTerm(kind, slug, language, index);
}

export async function findDateList(slugs: string[], language: Language): Promise<List | undefined> {
  const date = asDate(slugs);
  if (!date) return undefined;
  const [year = 0, month, day] = date;
  const start = Date.UTC(year, (month ?? 1) - 1, day ?? 1);
  const end = day ? Date.UTC(year, (month ?? 1) - 1, day + 1) : Date.UTC(year, month ?? 12);
  // With no zone named, REST goes by the site's own clock. Neither bound counts.
  const clock = (time: number): string => new Date(time).toISOString().slice(0, 19);
  const parts: Intl.DateTimeFormatOptions = {
    year: "numeric",
    month: month ? "long" : undefined,
    day: day ? "numeric" : undefined,
  };
  const { site } = await readSiteFacts(language);
  return {
    kind: "date",
    title: new Intl.DateTimeFormat(site.language, {
      timeZone: "UTC",
      calendar: "gregory",
      numberingSystem: "latn",
      ...parts,
    }).format(start),
    description: "",
    ...everywhere(language, ({ root }) => datePath(root, date)),
    query: { types: [POSTS], filter: { after: clock(start - 1000), before: clock(end) }, language },
  };
}

export const findAnyList = async (slugs: string[], language: Language, index: SiteIndex): Promise<List | undefined> =>
  (await findList(slugs, language, index)) ?? findDateList(slugs, language);

/** The index's feed stays at the root, wherever a static front page moves the index. */
export const feedPathOf = ({ kind, language, path }: List): string => feedPath(kind === "index" ? language.root : path);

export async function readEntries(list: List, range: Range, index: SiteIndex, fields?: string[]): Promise<Slice> {
  const { subject, query } = list;
  const inLanguage = languageFilter(POSTS, query.language, index);
  const mixed = isCoauthor(subject) && (await readMixedPostIds(subject, range.offset + range.size + 1, inLanguage));
  if (!mixed) return readSlice(query, range, index, fields);
  const include = mixed.slice(range.offset);
  if (!include.length) return { posts: [], hasMore: false };
  return readSlice({ ...query, filter: { include } }, { ...range, offset: 0 }, index, fields);
}
