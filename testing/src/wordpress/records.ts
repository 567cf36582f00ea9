// What the stand-in stores. Slugs are decoded, dates are ISO 8601 in UTC, and text is HTML, as in
// WordPress's database. `{{home}}` and `{{uploads}}` in content stand for the site's own URLs.

export interface Settings {
  name: string;
  description: string;
  timeZone: string;
  /** Where WordPress answers, subdirectory included. `startWordPress` fills it in. */
  url: string;
  /** The address that links carry, when it is not `url`. */
  home?: string;
  permalinks: "name" | "dated" | "plain";
  yoast: boolean;
  /** The home that Yoast's stored permalinks still name, after a move. */
  yoastHome?: string;
  /** WP_ENVIRONMENT_TYPE is not production, so Yoast gives every item of a reply the first one's head. */
  staging?: boolean;
  /** Activates Rank Math. Turn `yoast` off with it. */
  rankMath?: { headless?: boolean };
  /** Settings that both SEO plugins have. */
  seo?: { googleCode?: string; noAuthorArchives?: boolean; categoryCrumbs?: boolean };
  /** Empty where an SEO plugin has taken it out. */
  categoryBase?: string;
  /** The ids of a static front page and of the posts page. Other languages use their translations. */
  frontPage?: number;
  postsPage?: number;
  /** Activates Polylang. The first is the default. */
  languages?: LanguageRecord[];
  /** Custom post types and taxonomies, by name. */
  types?: Record<string, TypeRecord>;
  taxonomies?: Record<string, TaxonomyRecord>;
  /** Only the companion plugin tells these four. */
  reading?: { postsPerPage?: number; feedLength?: number; feedSummary?: boolean };
  discussion?: { threadDepth?: number; newestFirst?: boolean };
  closesCommentsAfterDays?: number;
  menu?: MenuItem[];
  /** Activates Co-Authors Plus. Each has a term of the same id, and may be one of the site's users too. */
  coauthors?: UserRecord[];
  discouragesSearch: boolean;
  /** Closes the REST API to all but this login. */
  credentials?: { username: string; password: string };
  moderatesComments: boolean;
  /** A comment that has one goes to the trash. */
  disallowedWords?: string[];
  commentsNeedLogin: boolean;
  commentsNeedNameAndEmail: boolean;
  /** Activates the companion plugin. */
  plugin?: { secret: string; siteUrl: string; version?: string; language?: string; dateFormat?: string };
}

export interface LanguageRecord {
  code: string;
  /** As WordPress writes it: `fr_FR`. */
  locale: string;
  name: string;
  siteName?: string;
  description?: string;
  dateFormat?: string;
  menu?: MenuItem[];
}

export interface MenuItem {
  label: string;
  href: string;
  children: MenuItem[];
}

export interface TaxonomyRecord {
  label: string;
  /** By default its name. */
  restBase?: string;
  hierarchical?: boolean;
  /** The post types that have it. */
  types: string[];
}

export type TypeRecord = Omit<TaxonomyRecord, "types">;

/** What Polylang keeps of an entry or a term. */
export interface Translatable {
  id: number;
  /** A language's code. By default the default language, and "" for none, as in a type that is not translated. */
  language?: string;
  /** Translations of each other share it: see `Site.translate`. */
  translationGroup?: number;
}

/** What an editor typed into Yoast's box. */
export interface SeoFields {
  title?: string;
  description?: string;
  canonical?: string;
  noindex?: boolean;
  socialTitle?: string;
  socialDescription?: string;
  twitterTitle?: string;
  primaryCategory?: number;
}

/** What a plugin makes of an entry's own page, and not of REST. */
export interface PageRecord {
  access?: "restricted" | "closed";
  stays?: boolean;
  redirect?: { status: number; location: string };
  body?: string | null;
  head?: string;
  comments?: number[];
  hasCommentForm?: boolean;
  /** Our plugin has no verdict on it until the zone asks for the page. */
  isUnseen?: boolean;
}

export interface PostRecord extends Translatable {
  page?: PageRecord;
  type: string;
  status: "publish" | "draft" | "pending" | "future" | "private" | "trash";
  slug: string;
  oldSlugs: string[];
  title: string;
  content: string;
  /** Written by the editor; when empty, WordPress derives one. */
  excerpt: string;
  date: string;
  modified: string;
  author: number;
  /** Co-Authors Plus's byline. A post from before that plugin has none. */
  coauthors?: number[];
  image: number;
  categories: number[];
  tags: number[];
  /** Its terms in custom taxonomies. */
  terms?: number[];
  parent: number;
  menuOrder: number;
  sticky: boolean;
  password: string;
  commentsOpen: boolean;
  seo: SeoFields;
  /** Unsaved changes, which only a preview shows. */
  autosave?: Partial<Pick<PostRecord, "title" | "content" | "excerpt" | "image">>;
  /** Replaces fields of the REST reply, as a faulty plugin would. */
  rest?: Record<string, unknown>;
}

export interface TermRecord extends Translatable {
  taxonomy: string;
  slug: string;
  name: string;
  description: string;
  parent: number;
  seo: SeoFields;
}

export interface UserRecord {
  id: number;
  slug: string;
  name: string;
  description: string;
  seo: SeoFields;
}

export interface MediaRecord {
  id: number;
  slug: string;
  alt: string;
  caption: string;
  width: number;
  height: number;
  /** The post it was uploaded to. Visitors cannot read it while that post is not public. */
  parent: number;
  modified?: string;
}

export interface CommentRecord {
  id: number;
  post: number;
  parent: number;
  name: string;
  email: string;
  url: string;
  content: string;
  date: string;
  status: "approved" | "hold" | "spam" | "trash";
  type: "comment" | "pingback";
  /** The reader's address, when the plugin was told it. */
  address?: string;
}
