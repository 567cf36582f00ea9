// The props that the blog gives your components. `blogzone upgrade` keeps this file current.
import type { JSX, ReactNode } from "react";

type Link = { title: string; path: string };
type Term = { name: string; path: string };
/** `utc` is ISO 8601, and `label` as the site writes dates. */
type Moment = { utc: string; label: string };

export type Picture = { src: string; srcSet?: string; alt: string; width?: number; height?: number };
export type FieldLink = { title: string; href: string };
/** Sanitised, as a post's text is. */
export type RichText = { html: string };
export type Field = string | number | boolean | Picture | FieldLink | RichText | Field[] | { [name: string]: Field };

/** Give `Fields` to say which fields your entries have. An empty one is absent. */
export interface Post<Fields = Record<string, Field>> extends Link {
  id: number;
  /** WordPress's name for it: `post`, `page`, or a key of `types`. */
  type: string;
  excerpt: string;
  published: Moment;
  modified: Moment;
  author?: { name: string; path?: string };
  image?: Picture;
  categories: Term[];
  /** ACF's, and registered meta. Cards have no rich text. */
  fields: Partial<Fields>;
  /** On a post's own page only. `terms` is by a key of `taxonomies`. */
  tags?: Term[];
  terms?: Record<string, Term[]>;
  readingMinutes?: number;
}

/** Every slot gets these, and `Header`, `Footer`, `Head` and `Providers` no others. A notice is a 404, a 503 or a form's reply. */
export interface SlotProps {
  page: { kind: "post" | "list" | "preview" | "notice"; path: string };
  /** The page's, as BCP 47, such as `fr-FR`. */
  language: string;
  /** The path of the blog in that language, such as `/blog/fr`. */
  root: string;
  /** One for each of the site's languages, if it has several. `path` is this page there, or else that language's blog. */
  translations: { language: string; name: string; path: string; isCurrent: boolean }[];
}

export type BeforePostProps<Fields = Post["fields"]> = SlotProps & { post: Post<Fields> };
export type AfterPostProps<Fields = Post["fields"]> = BeforePostProps<Fields>;
/** The `lead` is the index's top story. */
export type PostCardProps<Fields = Post["fields"]> = BeforePostProps<Fields> & { lead: boolean };
/** `html` is the block's content, sanitised. */
export type BlockProps<Fields = Post["fields"]> = BeforePostProps<Fields> & {
  html: string;
  text: string;
  classes: string[];
};

/** `children` is all that the blog would show, and `parts` the same in pieces. */
type Layout<Part extends string> = { children: JSX.Element; parts: Record<Part, JSX.Element> };

export type PostLayoutProps<Fields = Post["fields"]> = BeforePostProps<Fields> &
  Layout<"header" | "picture" | "body" | "footer" | "comments" | "related"> & { related: Post<Fields>[] };

export type ListLayoutProps<Fields = Post["fields"]> = SlotProps &
  Layout<"header" | "posts" | "pagination"> & {
    list: {
      kind: "index" | "category" | "tag" | "term" | "author" | "date" | "type" | "search";
      title: string;
      description: string;
      topics: Link[];
    };
    posts: Post<Fields>[];
    pagination: { page: number; newerPath?: string; olderPath?: string };
  };

/** The type of `collectStyles`, which renders a CSS-in-JS library's styles on the server. It is called for each page. */
export type CollectStyles = () => {
  /** Goes round each slot, outside `Providers`. */
  wrap?: (children: ReactNode) => ReactNode;
  /** Gets each slot's HTML, and returns it. */
  read?: (html: string) => string;
  /** The <style> elements for the <head>, once all slots have been rendered. */
  tags: () => string;
  /** They go before the app's stylesheet, and not after it. */
  prepend?: boolean;
};
