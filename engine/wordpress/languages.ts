// A site's languages, each with its own root and index. A site that has one language is no special case.

import { config } from "../config";
import { foldSlug } from "../model/slugs";
import { below, blogPath, slugsIn } from "../model/urls";
import { askPolylang, type PolylangLanguage } from "./plugins/polylang";
import { isPublished, type RestIndex, RestLanguage, RestPost } from "./schemas";
import { readBy } from "./transport/client";

/** Where the posts are listed when a static front page has the root, and WordPress has no posts page. */
const INDEX_SLUG = "posts";

/** `code` is empty without a language plugin. `frontPage` is zero unless the blog shows one. */
export interface Language extends RestLanguage, Partial<Pick<PolylangLanguage, "categories">> {
  root: string;
  indexPath: string;
}

/** WordPress's locales, such as `de_DE_formal`, are not all language tags. */
export function toLanguageTag(locale: string | undefined): string | undefined {
  const tag = /^[a-z]{2,3}([-_](Han[st]|Latn|Cyrl))?([-_]([a-z]{2}|\d{3}))?(?=[-_]|$)/i.exec(locale ?? "")?.[0];
  return tag && new Intl.Locale(tag.replaceAll("_", "-")).toString();
}

export const tagOf = ({ tag, code }: Language): string => toLanguageTag(tag) ?? toLanguageTag(code) ?? "und";

function onlyLanguage({ blogzone, home, show_on_front, page_on_front, page_for_posts }: RestIndex): RestLanguage {
  const inCore = show_on_front === "page" && { frontPage: page_on_front, postsPage: page_for_posts };
  const given = { ...blogzone, ...(!blogzone?.frontPage && inCore) };
  return { ...RestLanguage.omit({ code: true }).parse(given), code: "", isDefault: true, home };
}

async function askListed(index: RestIndex): Promise<RestLanguage[]> {
  if (index.blogzone?.languages.length) return index.blogzone.languages;
  const listed = index.namespaces.includes("pll/v1") ? await askPolylang() : [];
  const noFrontPage = index.show_on_front === "posts" && { frontPage: 0, postsPage: 0 };
  return listed.length ? listed.map((language) => ({ ...language, ...noFrontPage })) : [onlyLanguage(index)];
}

export async function askLanguages(index: RestIndex): Promise<Language[]> {
  const listed = await askListed(index);
  const main = listed.find(({ isDefault }) => isDefault) ?? listed[0];
  const ids = config().frontPage === "posts" ? [] : listed.flatMap((each) => [each.frontPage, each.postsPage]);
  const pages = await readBy("pages", "include", ids, { _fields: ["id", "slug", "status"] }, RestPost);
  const slugOf = (id: number): string | undefined => pages.find((page) => page.id === id && isPublished(page))?.slug;
  // WordPress's own /blog is the list of posts, so the blog's is too.
  const isIndexAtRoot = slugOf(main?.postsPage ?? 0) === blogPath().split("/").at(-1);
  return listed.map((language) => {
    const root = language === main ? blogPath() : blogPath(foldSlug(language.code));
    const frontPage = !isIndexAtRoot && slugOf(language.frontPage) ? language.frontPage : 0;
    const indexPath = frontPage ? below(root, slugOf(language.postsPage) ?? INDEX_SLUG) : root;
    return { ...language, isDefault: language === main, root, frontPage, indexPath };
  });
}

interface Multilingual extends Pick<RestIndex, "home"> {
  languages: Language[];
}

export const defaultLanguage = ({ languages }: Multilingual): Language =>
  languages.find(({ isDefault }) => isDefault) as Language;

/** The language that an address is in, and the slugs below its root. */
export function splitLanguage(address: string[], index: Multilingual): { language: Language; slugs: string[] } {
  const named = index.languages.find(({ root, isDefault }) => !isDefault && slugsIn(root)[0] === address[0]);
  return named ? { language: named, slugs: address.slice(1) } : { language: defaultLanguage(index), slugs: address };
}

/** Polylang puts the language in the query, the host or the first folder, unless it is told to leave it out. */
function namedIn(link: string, index: Multilingual): Language | undefined {
  const [url, home] = [URL.parse(link), URL.parse(index.home)];
  if (!url) return undefined;
  const path = url.pathname.slice(home?.pathname.replace(/\/$/, "").length);
  const code = url.searchParams.get("lang") ?? /^(?:\/index\.php)?(?:\/language)?\/([^/]+)\//.exec(path)?.[1];
  const isOnOwnHost = (language: Language): boolean =>
    url.host !== home?.host && url.host === URL.parse(language.home)?.host;
  return index.languages.find((language) => language.code === code) ?? index.languages.find(isOnOwnHost);
}

export interface Localised {
  id: number;
  link: string;
  blogzone_language?: string;
  /** A term has none, and may be one. */
  categories?: number[];
}

/** What has no language, such as an entry of a type that is not translated, is in the default one. */
export function languageOf(item: Localised, index: Multilingual): Language {
  const { languages } = index;
  if (languages.length === 1) return defaultLanguage(index);
  const [category] = item.categories ?? [item.id];
  return (
    languages.find(({ code }) => code === item.blogzone_language) ??
    namedIn(item.link, index) ??
    languages.find(({ categories }) => categories?.some(({ id }) => id === category)) ??
    defaultLanguage(index)
  );
}
