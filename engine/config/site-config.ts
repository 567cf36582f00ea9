// blog/blogzone.config.ts: what a site chooses at build time. Secrets and addresses are settings.
import type { Strings } from "../i18n";

export type ColorName = "page" | "surface" | "ink" | "muted" | "line" | "accent" | "on-accent";
export type Palette = Record<ColorName, string>;
export type Fonts = Record<"body" | "heading" | "code", string>;

export interface NavigationLink {
  label: string;
  href: string;
}

export interface RedirectRule {
  /** A path of the blog, with its base path or without. It may hold `:name` or `:name*`, and end in a query. */
  from: string;
  /** A path, or a whole URL. It may use what `from` names. */
  to: string;
  /** True unless it is set. */
  permanent?: boolean;
}

export interface Section {
  /** Below the blog's own path, such as `changelog`. */
  path: string;
  /** The title of its list. By default WordPress's. */
  label?: string;
}

export type Rewording<Stock> = {
  [Key in keyof Stock]?: Stock[Key] extends Record<string, unknown> ? Rewording<Stock[Key]> : Stock[Key];
};

export interface SiteConfig {
  /** Where the blog is on the main domain, such as `/resources` or `/company/news`. By default `/blog`. */
  basePath?: string;

  /** Content types to serve beside posts and pages, by WordPress's name: `{ release: { path: "changelog" } }`. */
  types?: Record<string, Section>;
  /** Taxonomies to serve beside categories and tags. */
  taxonomies?: Record<string, Section>;
  /** `"posts"` keeps the posts at the blog's own path though WordPress has a static front page. */
  frontPage?: "wordpress" | "posts";
  /** Rules beside those that editors set in WordPress: `[{ from: "/old", to: "/new" }]`. */
  redirects?: RedirectRule[];

  /** The file in your app that exports its `Header`, `Footer` and other slots, such as `../src/blog.tsx`. */
  components?: string;
  /** The exports of that file that need no script in the browser. */
  static?: readonly string[];
  /** For a block's name or a CSS class in a post, the export that takes its place: `{ ".pricing": "Pricing" }`. */
  blocks?: Record<string, string>;
  /** The room kept for a header that is fixed, or that the browser alone can render. By default `4.5rem`. */
  headerHeight?: string | number;

  /** In the stock header and footer, and wherever WordPress gives none. */
  name?: string;
  description?: string;
  /** The language of these labels. A page takes its own from WordPress. */
  language?: string;
  /** An address, or SVG markup. */
  logo?: string;
  /** For the browser's tab: an address, or SVG markup. By default the app's, or else the logo. */
  icon?: string;
  navigation?: readonly NavigationLink[];
  footerNavigation?: readonly NavigationLink[];
  /** The stock header's last link, whose label follows `signedInCookie`. */
  account?: false | { href: string; signedOutLabel: string; signedInLabel: string };
  signedInCookie?: string;

  /** Any CSS colours. One that is left out is taken from the app, or worked out from the others. */
  colors?: { light?: Partial<Palette>; dark?: Partial<Palette> };
  /** When the dark colours apply: `"system"`, a selector that `<html>` or `<body>` then matches, or `false`. */
  darkMode?: string | false;
  /** Values of `font-family`. Declare a font of your own in `stylesheet`. */
  fonts?: Partial<Fonts>;
  /** The width of a post's text, in pixels or as `rem`. By default `42rem`. */
  columnWidth?: string | number;
  /** A CSS file, applied after the blog's own styles. */
  stylesheet?: string;
  /** Labels for the default language, and for any other under its tag: `{ blog: "News", fr: { blog: "Actualités" } }`. */
  strings?: Rewording<Strings> & { [language: string]: Rewording<Strings> | Rewording<Strings>[keyof Strings] };

  /** Origins that pages may load from and send to, such as `https://plausible.io` or `*.example.com`. */
  allow?: readonly string[];

  /** The header in which the main domain's host gives the reader's address. `blogzone link` sets it. */
  readerHeader?: string;
}

export const CONFIG_FILE = "blogzone.config.ts";
export const DEFAULT_BASE_PATH = "/blog";

const MOST_CHARACTERS = 100;

export const defineConfig = (config: SiteConfig): SiteConfig => config;

/** `name` is what the user calls it, for the error. */
export function parseBasePath(typed: unknown, name: string): string {
  const refuse = (fault: string): never => {
    throw new Error(`${name} ${fault}. Write it like "/resources" or "/company/news".`);
  };
  if (typeof typed !== "string") return refuse("is not a string");
  if (typed.includes("://")) refuse("is a whole URL, but the domain is PUBLIC_SITE_URL's to give");
  const segments = typed.trim().toLowerCase().split("/").filter(Boolean);
  if (!segments.length) refuse("is the root, which is the app's");
  const odd = segments.find((segment) => !/^[a-z\d][\w-]*$/.test(segment));
  if (odd) refuse(`has "${odd}", but a segment begins with a letter or digit, and has only a-z, 0-9, - and _`);
  const path = `/${segments.join("/")}`;
  return path.length > MOST_CHARACTERS ? refuse(`is longer than ${MOST_CHARACTERS} characters`) : path;
}
