// REST replies, as loosely as plugins leave them: a null or missing field has a default, and only an
// item with no identity is refused.
import { z } from "zod";
import type { MenuItem } from "../model/content";
import { fromStoredSlug } from "../model/slugs";
import { PluginRelease, PROTOCOL, Verdict } from "./plugins/blogzone";
import { FIELDS_NAMES, FIELDS_SHAPE } from "./plugins/fields";
import { joinHeads } from "./plugins/join-heads";
import { parseHead } from "./plugins/page-head";

/** `catch` alone would do, but it builds an error for each missing field, and a long list asks for few. */
const orElse = <T extends object | string | number | boolean>(schema: z.ZodType<T>, value: T): z.ZodType<T> =>
  schema.default(value as z.core.util.NoUndefined<T>).catch(value);

const text = orElse(z.string(), "");
const optionalText = z.string().min(1).optional().catch(undefined);
const dimension = z.coerce.number().int().positive().optional().catch(undefined);
const id = z.coerce.number().int().positive();
const reference = orElse(id, 0);
const flag = orElse(z.boolean(), false);
const slug = z.string().min(1).transform(fromStoredSlug);
const dateTime = z
  .string()
  .transform((value) => value.slice(0, 19).replace(" ", "T"))
  .refine((value) => !value.startsWith("0") && !Number.isNaN(Date.parse(`${value}Z`)))
  .optional()
  .catch(undefined);
const rendered = orElse(z.object({ rendered: text, protected: flag }), { rendered: "", protected: false });

/** A list without its malformed items, such as the error that stands for a deleted author. */
export const listOf = <T>(item: z.ZodType<T>): z.ZodType<T[]> =>
  orElse(z.array(z.unknown()), []).transform((items) =>
    items.flat().flatMap((each) => item.safeParse(each).data ?? []),
  );

/** The meta tags by which search consoles verify a site, under Yoast's keys for them. */
export const VERIFICATION_TAGS = {
  ahrefs_site_verification: "ahrefs-site-verification",
  baidu_site_verification: "baidu-site-verification",
  google_site_verification: "google-site-verification",
  "msvalidate.01": "msvalidate.01",
  p_domain_verify: "p:domain_verify",
  yandex_verification: "yandex-verification",
} as const;
const verificationCodes = Object.fromEntries(Object.keys(VERIFICATION_TAGS).map((key) => [key, optionalText]));

/** What an SEO plugin says of a page, in Yoast's shape. */
export const YoastHead = z.object({
  ...(verificationCodes as Record<keyof typeof VERIFICATION_TAGS, typeof optionalText>),
  /** A discouraged WordPress says noindex of everything, but its SEO plugin's sitemap leaves this page out. */
  unlisted: z.boolean().optional(),
  /** It was read from HTML. Only then has it the next two. */
  fromPage: z.boolean().optional(),
  verification: z.record(z.string(), text).catch({}),
  article_section: optionalText,
  title: optionalText,
  description: optionalText,
  canonical: optionalText,
  robots: z.record(z.string(), text).catch({}),
  author: optionalText,
  og_locale: optionalText,
  og_url: optionalText,
  og_title: optionalText,
  og_description: optionalText,
  og_image: listOf(z.object({ url: z.string().min(1), width: dimension, height: dimension, alt: optionalText })),
  twitter_card: optionalText,
  twitter_title: optionalText,
  twitter_description: optionalText,
  twitter_image: optionalText,
  twitter_site: optionalText,
  twitter_creator: optionalText,
  twitter_misc: z.record(z.string(), text).catch({}),
  schema: z.object({ "@graph": listOf(z.record(z.string(), z.json())) }).catch({ "@graph": [] }),
});
export type YoastHead = z.infer<typeof YoastHead>;
const yoast = YoastHead.optional().catch(undefined);
export const HtmlHead = z
  .string()
  .min(1)
  .transform((html) => YoastHead.parse(parseHead(html)));
export const HEAD_FIELDS = ["yoast_head_json"];
export const headOf = (item: Pick<RestLink, "yoast_head_json" | "blogzone_head">): YoastHead | undefined =>
  joinHeads(item.yoast_head_json, item.blogzone_head);

/** Enough of anything to link to it. */
export const RestLink = z.object({
  id,
  slug,
  link: text,
  parent: reference,
  yoast_head_json: yoast,
  /** The head of the item's own page. REST does not give it: see `asOnPage`. */
  blogzone_head: HtmlHead.optional().catch(undefined),
  blogzone_indexing: z.unknown().optional(),
  blogzone_language: optionalText,
  blogzone_old_slugs: listOf(slug),
  /** Ids by language code. */
  blogzone_translations: z.record(z.string(), id).optional().catch(undefined),
});
export type RestLink = z.infer<typeof RestLink>;
/** What an item's path on the blog is made from. */
export const LINK_FIELDS = ["id", "slug", "link", "blogzone_language"];

export const RestTerm = RestLink.extend({ name: text, description: text, taxonomy: text });
export type RestTerm = z.infer<typeof RestTerm>;

export const RestUser = RestLink.extend({ name: text, description: text });
export type RestUser = z.infer<typeof RestUser>;
export const USER_FIELDS = ["id", "slug", "link", "name", "description"];

export const RestMedia = z.object({
  id,
  slug: text.transform(fromStoredSlug),
  link: text,
  source_url: text,
  alt_text: text,
  caption: rendered,
  media_details: z.object({ width: dimension, height: dimension }).catch({}),
});
export type RestMedia = z.infer<typeof RestMedia>;
export const MEDIA_FIELDS = ["id", "source_url", "alt_text", "caption", "media_details.width", "media_details.height"];

export const RestPost = RestLink.extend({
  type: text,
  status: text,
  date: dateTime,
  date_gmt: dateTime,
  modified: dateTime,
  modified_gmt: dateTime,
  guid: rendered,
  title: rendered,
  content: rendered,
  excerpt: rendered,
  author: reference,
  featured_media: reference,
  /** The featured image where REST hides it, else null. Absent without our plugin. */
  blogzone_image: RestMedia.nullish().catch(null),
  categories: listOf(id),
  /** Of every served taxonomy: see `entrySchema`. */
  terms: listOf(id),
  sticky: flag,
  comment_status: text,
  /** From our plugin, which knows of comments that close by age. */
  blogzone_comments_open: z.boolean().optional().catch(undefined),
  blogzone_embeds: z
    .object({ posts: listOf(id), media: listOf(id), sources: listOf(z.string()) })
    .optional()
    .catch(undefined),
  blogzone_redirect: z.object({ status: z.number(), location: text }).optional().catch(undefined),
  /** Null where the plugin has not seen the entry's own page since it last changed. */
  blogzone_page: Verdict.nullish().catch(null),
  /** Zero where none is chosen, and absent without our plugin. */
  blogzone_primary_category: z.number().optional().catch(undefined),
  /** Co-Authors Plus's terms, and from our plugin the people that they stand for. */
  coauthors: listOf(id),
  blogzone_authors: listOf(RestUser),
  menu_order: orElse(z.number(), 0),
  ...FIELDS_SHAPE,
  _embedded: orElse(
    z.object({ author: listOf(RestUser), "wp:featuredmedia": listOf(RestMedia), "wp:term": listOf(RestTerm) }),
    { author: [], "wp:featuredmedia": [], "wp:term": [] },
  ),
});
export type RestPost = z.infer<typeof RestPost>;

/** A draft may have no slug yet. */
export const RestPreview = RestPost.extend({ slug: text.transform(fromStoredSlug), edit_link: optionalText });

/** What a card is made from, apart from its terms. */
export const CARD_FIELDS = [
  ...LINK_FIELDS,
  ...["type", "status", "date", "date_gmt", "modified", "modified_gmt", "guid", "parent", "menu_order"],
  ...["title", "excerpt", "content.protected", "author", "featured_media", "sticky", "coauthors"],
  ...["image", "authors", "primary_category", "page", "translations", "redirect", "old_slugs"].map(
    (name) => `blogzone_${name}`,
  ),
];
export const RECORD_FIELDS = [
  ...CARD_FIELDS.filter((name) => name !== "content.protected"),
  ...["content", "comment_status", "blogzone_comments_open", "blogzone_embeds", ...FIELDS_NAMES, ...HEAD_FIELDS],
];

/** Each taxonomy has a field of its own, named as its route. */
export const entrySchema = (routes: string[]): z.ZodType<RestPost> =>
  z
    .looseObject({})
    .transform((entry): unknown => ({ ...entry, terms: routes.flatMap((route) => entry[route] ?? []) }))
    .pipe(RestPost);

export const RestComment = z.object({
  id,
  post: reference,
  parent: reference,
  author_name: text,
  author_url: text,
  date: dateTime,
  date_gmt: dateTime,
  content: rendered,
  status: text,
  type: text,
});
export type RestComment = z.infer<typeof RestComment>;

const count = z.coerce.number().int();

const menu: z.ZodType<MenuItem[]> = listOf(z.object({ label: text, href: text, children: z.lazy(() => menu) }));

/** What a site has once for each language. */
const byLanguage = { dateFormat: optionalText, frontPage: reference, postsPage: reference, menu };

export const RestLanguage = z.object({
  code: z.string().regex(/^[a-z\d][\w-]*$/i),
  tag: text,
  name: text,
  isDefault: flag,
  home: text,
  siteName: optionalText,
  description: optionalText,
  ...byLanguage,
});
export type RestLanguage = z.infer<typeof RestLanguage>;

/** What our plugin adds to the index. One that does not fit this zone counts as absent. */
const PluginFacts = z.object({
  protocol: z.literal(PROTOCOL),
  language: optionalText,
  ...byLanguage,
  languages: listOf(RestLanguage),
  reading: z.object({ postsPerPage: count, feedLength: count, feedSummary: flag }).optional().catch(undefined),
  discussion: z.object({ threadDepth: count, newestFirst: flag }).optional().catch(undefined),
  /** It answers a signed request for an entry's own page. */
  pages: flag,
  connected: flag,
  /** Where it sends changes. */
  siteUrl: optionalText,
  /** REST does not say which are public, and lacks some that are. */
  public: z
    .object({ types: listOf(z.string()), taxonomies: listOf(z.string()) })
    .optional()
    .catch(undefined),
  version: text,
  discouragesSearch: flag,
  authorArchives: z.boolean().optional().catch(undefined),
  commentsNeedLogin: flag,
  commentsNeedNameAndEmail: z.boolean().catch(true),
});

const Index = z.object({
  name: text,
  description: text,
  url: text,
  home: text,
  timezone_string: text,
  gmt_offset: z.coerce.number().catch(0),
  show_on_front: text,
  page_on_front: reference,
  page_for_posts: reference,
  namespaces: listOf(z.string()),
  blogzone: z.unknown().optional(),
});

export const RestIndex = Index.refine((index) =>
  Boolean(index.name || index.home || index.url || index.namespaces.length),
).transform(({ blogzone, ...index }) => ({
  ...index,
  blogzone: PluginFacts.safeParse(blogzone).data,
  pluginRelease: PluginRelease.safeParse(blogzone).data,
}));
export type RestIndex = z.infer<typeof RestIndex>;
export const INDEX_FIELDS = Object.keys(Index.shape);

export const isPublished = ({ status }: RestPost): boolean => status === "publish" || status === "";
export const hasPassword = ({ content, excerpt }: RestPost): boolean => content.protected || excerpt.protected;
