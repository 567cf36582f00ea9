// What the catalogue holds: the site, its terms and authors, and a card for each published entry.
import { toExcerpt } from "../html/excerpt";
import { toText } from "../html/text";
import { renderTitle } from "../html/title";
import type { Image } from "../model/content";
import type { Fields } from "../model/fields";
import { isServed } from "../model/registry";
import { history } from "../store/history";
import type { Table } from "../store/table";
import { CATEGORIES } from "../wordpress/collections";
import { readFields } from "../wordpress/plugins/fields";
import { primaryCategoryOf } from "../wordpress/plugins/graph";
import {
  hasPassword,
  type RestLink,
  type RestMedia,
  type RestPost,
  type RestTerm,
  type RestUser,
} from "../wordpress/schemas";
import type { SiteIndex } from "../wordpress/site-index";
import type { Home } from "./home";
import type { SeoSettings } from "./seo-settings";

const READ_MORE_LINK = /<a\s[^<>]*class="[^"<>]*(more-link|read-more)[^<>]*>.*?<\/a>/gs;

/** Words are plain text, and addresses are still WordPress's. */
export interface Item
  extends Pick<RestLink, "id" | "slug" | "link" | "parent" | "blogzone_language" | "blogzone_translations"> {
  oldSlugs?: string[];
}

export interface Author extends Item {
  name: string;
  description: string;
}

export interface Term extends Author {
  taxonomy: string;
}

type Kept =
  "type" | "date" | "date_gmt" | "modified" | "modified_gmt" | "menu_order" | "sticky" | "author" | "featured_media";

export interface Card
  extends Item,
    Pick<RestPost, Kept | "categories" | "terms" | "blogzone_page" | "blogzone_redirect"> {
  guid: string;
  title: string;
  titleHtml?: string;
  excerpt: string;
  hasPassword: boolean;
  primaryCategory?: number;
  image?: Image & { caption: string };
  /** From Co-Authors Plus, in place of `author`. */
  authors?: Author[];
  fields?: Fields;
  /** A part could not be read, or it was read in the second of an edit. The next poll reads it again. */
  isUnsure?: boolean;
}

export interface SiteRow extends SeoSettings {
  index: SiteIndex;
  home: Home;
  closedUploads?: string;
}

/** When some work last began, by the clock and by the table. */
export interface Run {
  at: number;
  position: number;
  tookMs: number;
}

/** How far a listing by id has been compared with the catalogue. */
export interface Cursor {
  offset: number;
  above: number;
  total?: number;
  isDone?: boolean;
}

interface Sections {
  site: SiteRow;
  cards: Card;
  terms: Term;
  authors: Author;
  /** What the webhook has named and nobody has read yet, by `<kind> <id>`. */
  due: true;
  /** By route: by how much WordPress's total exceeds the cards, as where a plugin hides some. */
  hidden: number;
  /** By route: the comments and media that the last poll saw. */
  windows: { total?: number; items: Record<number, string> };
  runs: Run;
  sweep: { run: Run; cursors: Record<string, Cursor> };
}

export const table = (): Table<Sections> => history() as unknown as Table<Sections>;

export const rowsOf = <S extends "cards" | "terms" | "authors">(section: S): Sections[S][] =>
  table()
    .entries(section)
    .map(([, row]) => row);

const pick = <T, K extends keyof T>(from: T, ...keys: K[]): Pick<T, K> =>
  Object.fromEntries(keys.map((key) => [key, from[key]])) as Pick<T, K>;

const toItem = (item: RestLink): Item => ({
  ...pick(item, "id", "slug", "link", "parent", "blogzone_language", "blogzone_translations"),
  oldSlugs: item.blogzone_old_slugs.length ? item.blogzone_old_slugs : undefined,
});

export const toAuthor = (user: RestUser): Author => ({
  ...toItem(user),
  name: toText(user.name) || user.slug,
  description: toText(user.description),
});

export const toTerm = (term: RestTerm, taxonomy = term.taxonomy): Term => ({ ...toAuthor(term), taxonomy });

export const toImage = (media: RestMedia | null | undefined): Card["image"] =>
  media?.source_url
    ? {
        id: media.id,
        url: media.source_url,
        alt: toText(media.alt_text),
        ...media.media_details,
        caption: toText(media.caption.rendered),
      }
    : undefined;

/** `termOf` finds its categories, among which one may be the primary one. */
export function toCard(post: RestPost, image: Card["image"], termOf: (id: number) => Term | undefined): Card {
  const own = post.categories.flatMap((id) => termOf(id) ?? []).filter(({ taxonomy }) => taxonomy === CATEGORIES.name);
  const fields = readFields(post, "card", isServed);
  return {
    ...toItem(post),
    ...pick(post, "type", "date", "date_gmt", "modified", "modified_gmt", "menu_order", "sticky"),
    ...pick(post, "author", "featured_media", "categories", "terms"),
    image,
    blogzone_page: post.blogzone_page && {
      ...post.blogzone_page,
      isOutdated: post.blogzone_page.isOutdated || undefined,
      body: undefined,
    },
    blogzone_redirect: post.blogzone_redirect,
    guid: toText(post.guid.rendered),
    title: toText(post.title.rendered),
    titleHtml: renderTitle(post.title.rendered),
    excerpt: toExcerpt(post.excerpt.rendered.slice(0, 10_000).replace(READ_MORE_LINK, ""), post.content.rendered),
    hasPassword: hasPassword(post),
    primaryCategory: own.length > 1 ? primaryCategoryOf(post, own) : undefined,
    authors: post.blogzone_authors.length ? post.blogzone_authors.map(toAuthor) : undefined,
    fields: Object.keys(fields).length ? fields : undefined,
  };
}

/** Whether a visitor gets less than all of it. */
export const isLocked = (card: Pick<Card, "hasPassword" | "blogzone_page">): boolean =>
  card.hasPassword || (card.blogzone_page?.access ?? "open") !== "open";

const dateOf = ({ date, date_gmt }: Card): string => date ?? date_gmt ?? "";

export const newestFirst = (a: Card, b: Card): number =>
  dateOf(a) === dateOf(b) ? b.id - a.id : dateOf(a) < dateOf(b) ? 1 : -1;
