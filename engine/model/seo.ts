export type Json = string | number | boolean | null | Json[] | JsonObject;
export interface JsonObject {
  [key: string]: Json | undefined;
}

export interface SocialImage {
  url: string;
  width?: number;
  height?: number;
  alt?: string;
}

/** For `hreflang`. */
export interface Alternate {
  language: string;
  path: string;
}

/** What a page tells search engines and social sites. URLs are absolute. */
export interface Seo {
  title: string;
  description: string;
  canonical: string;
  index: boolean;
  follow: boolean;
  /** Further robots directives, such as `max-image-preview:large`. */
  directives: string[];
  socialTitle: string;
  socialDescription: string;
  socialImages: SocialImage[];
  twitterCard: string;
  twitterTitle?: string;
  twitterDescription?: string;
  twitterImage?: string;
  twitterSite?: string;
  twitterCreator?: string;
  /** Label and value pairs that chat apps show, such as the reading time. */
  twitterFacts?: [string, string][];
  /** The names and codes of the tags by which search consoles verify the site. */
  verification?: [string, string][];
  graph: JsonObject[];
  alternates?: Alternate[];
  /** The path of a list's own feed. */
  feed?: string;
}

/** What an editor or an SEO plugin chose. It wins over what is derived. */
export type SeoChoices = Partial<Seo>;

/** What a graph has one of. An FAQPage is not among them: it stands beside the page's own node. */
const ROLES = {
  site: /^WebSite$/,
  crumbs: /^BreadcrumbList$/,
  page: /^(Web|Collection|Profile|Item|About|Contact|MedicalWeb)Page$/,
  article: /Article$|^(Blog|SocialMedia)Posting$/,
};

export const roleOf = (node: JsonObject): string | undefined =>
  Object.entries(ROLES).find(([, types]) =>
    [node["@type"]].flat().some((type) => typeof type === "string" && types.test(type)),
  )?.[0];
