// What each kind of page shows.
import type { Link, Post, PostSummary, Site, Translation } from "./content";
import type { Discussion } from "./discussion";
import type { Ruling } from "./redirects";
import type { Alternate, SeoChoices } from "./seo";

export interface PostLink extends Link {
  id: number;
}

export interface PostView {
  site: Site;
  post: Post;
  /** Its type's list and its parents, outermost first. */
  ancestors: Link[];
  /** A page's own sub-pages. */
  children: Link[];
  /** The next older post. */
  previous?: PostLink;
  /** The next newer post. */
  next?: PostLink;
  related: PostSummary[];
  /** One for each language, or none on a site that has one. */
  translations: Translation[];
  /** Absent in previews and while locked. */
  discussion?: Discussion;
}

export interface Pagination {
  page: number;
  newerPath?: string;
  olderPath?: string;
}

export interface ListView {
  site: Site;
  kind: "index" | "category" | "tag" | "term" | "author" | "date" | "type" | "search";
  /** For a `term`, what its taxonomy is called. */
  label?: string;
  /** The site's, term's, author's or type's name; the date; for a search, the words. */
  title: string;
  description: string;
  posts: PostSummary[];
  pagination: Pagination;
  /** The busiest categories. */
  topics: Link[];
  /** On a category's first page, its children. */
  subtopics?: Link[];
  /** On the index, the top-level WordPress pages. */
  pages: Link[];
  /** One for each language, or none on a site that has one. */
  translations: Translation[];
  /** Why a search was not run. */
  problem?: string;
}

export interface PostAnswer {
  kind: "post";
  view: PostView;
  /** A redirect that editors have set on it. */
  rule?: Ruling;
  seo: SeoChoices;
}

export interface ListAnswer {
  kind: "list";
  view: ListView;
  seo: SeoChoices;
  /** The list's first page. */
  path: string;
  /** The id of the archive's term or author. */
  subject?: number;
}

/** What stands at an address. */
export type Answer = PostAnswer | ListAnswer | Elsewhere | Absence;

/** An entry that the blog does not show: it stays on WordPress, or its page there redirects. */
export interface Elsewhere {
  kind: "elsewhere";
  ruling: Ruling;
}

export type Absence = { kind: "moved"; path: string } | { kind: "missing" };

export interface SitemapEntry {
  path: string;
  modified?: string;
  image?: string;
  alternates?: Alternate[];
}

export interface Feed {
  kind: "feed";
  site: Site;
  /** The list that it follows. */
  list: Link & { description: string };
  path: string;
  /** With no `html` where WordPress's feeds give only excerpts. */
  posts: (PostSummary & { guid?: string; html?: string })[];
}

/** What llms.txt lists. */
export interface Outline {
  site: Site;
  sections: { title: string; posts: PostSummary[] }[];
}
