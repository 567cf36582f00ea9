// What the blog is made of. Text is plain and decoded, `html` is sanitised, and a `path` is
// root-relative on the main domain. Everything here survives JSON.
import type { Fields } from "./fields";

export interface Site {
  name: string;
  description: string;
  /** BCP 47, such as `en-US`. */
  language: string;
  direction: "ltr" | "rtl";
  /** Where this language's blog begins, and is searched: `/blog` or `/blog/fr`. */
  root: string;
  /** Its list of posts. That is the root, unless a static front page stands there. */
  indexPath: string;
  /** The WordPress menu that editors made the blog's own. */
  menu: MenuItem[];
}

export interface MenuItem {
  label: string;
  href: string;
  children: MenuItem[];
}

/** A page in one of the site's languages. */
export interface Translation {
  /** BCP 47. */
  language: string;
  /** The language's name for itself. */
  name: string;
  /** The translation, or `root` where there is none. */
  path: string;
  root: string;
  /** The translated entry's id. */
  id?: number;
  isCurrent: boolean;
  isDefault: boolean;
  /** It is a translation, and search engines may be told of it. */
  isAlternate: boolean;
}

export interface Moment {
  /** ISO 8601 in UTC, ending in `Z`. */
  utc: string;
  /** As the site writes it, in the site's time zone. */
  label: string;
}

export interface Image {
  id?: number;
  /** The original file, where the zone reaches it. */
  url: string;
  /** The same file where the world reaches it, if that differs. */
  publicUrl?: string;
  /** Its host refuses the optimiser. */
  browsersOnly?: boolean;
  alt: string;
  width?: number;
  height?: number;
}

export interface Link {
  /** Of the entry that it leads to. */
  id?: number;
  title: string;
  path: string;
}

export interface Term {
  id: number;
  name: string;
  path: string;
}

export interface Author {
  id: number;
  name: string;
  /** Absent when WordPress hides the author's archive. */
  path?: string;
  description: string;
}

export interface Heading {
  id: string;
  text: string;
  level: number;
}

export interface Body {
  html: string;
  /** What the editor chose, for the classes in `html`. It needs the plugin. */
  css?: string;
  headings: Heading[];
  words: number;
  /** The body's first image, where that is the page's first. */
  preload?: { src: string; srcSet?: string; sizes?: string };
}

/** What else of WordPress a body shows, as the plugin saw while rendering it. */
export interface Embeds {
  posts: number[];
  media: number[];
  sources: string[];
}

export interface PostSummary extends Link {
  id: number;
  /** WordPress's name for its content type. */
  type: string;
  /** `page` for any type that nests, and so shows no date or byline. */
  kind: "post" | "page";
  /** Where the title has emphasis. */
  titleHtml?: string;
  /** Empty for a password post, and where its own page holds text back. */
  excerpt: string;
  published: Moment;
  modified: Moment;
  /** The first in the byline. */
  author?: Author;
  /** The whole byline, where Co-Authors Plus gives one. `authorsOf` covers both cases. */
  authors?: Author[];
  image?: Image;
  /** The primary one first, if an editor chose one. */
  categories: Term[];
  sticky: boolean;
  hasPassword: boolean;
  /** Members get more of it than visitors do. */
  isRestricted?: boolean;
  /** Absent where it has none, and while it is locked. */
  fields?: Fields;
}

/** An entry of any type. */
export interface Post extends PostSummary {
  tags: Term[];
  /** Its terms in the site's own taxonomies. */
  taxonomies: { name: string; label: string; terms: Term[] }[];
  /** The excerpt, when an editor wrote one. */
  lead?: string;
  imageCaption?: string;
  /** Absent while a password post is locked. */
  body?: Body;
  /** Where members read all of a restricted post. */
  membersUrl?: string;
  readingMinutes: number;
}
