// From REST's shapes to the model's.

import { stringsOf } from "../config";
import { renderTitle, toText } from "../html";
import { toExcerpt } from "../html/excerpt";
import type { Author, Image, PostSummary, Site, Term } from "../model/content";
import { servedTypes } from "../model/registry";
import { fromStoredSlug, isSlug } from "../model/slugs";
import { authorPath } from "../model/urls";
import { CATEGORIES, type Collection, TAGS } from "./collections";
import { toMoment } from "./dates";
import { languageOf } from "./languages";
import { isRestricted, isWithheld } from "./plugins/blogzone";
import { primaryCategoryOf } from "./plugins/graph";
import { hasPassword, type RestMedia, type RestPost, type RestTerm, type RestUser } from "./schemas";
import { hostsOf, optimiserGets, type SiteFacts } from "./site-facts";
import { entryPath, type SiteIndex, termPath, typeOf } from "./site-index";
import { present } from "./transport/client";

const NO_DATE = { utc: "1970-01-01T00:00:00Z", label: "" };
const READ_MORE_LINK = /<a\s[^<>]*class="[^"<>]*(more-link|read-more)[^<>]*>.*?<\/a>/gs;

/** What posts refer to by id. */
export interface Details {
  authors: RestUser[];
  media: RestMedia[];
  terms: RestTerm[];
}

/** From the embedded author or, failing that, Yoast's graph. */
export function authorWithin(post: RestPost): RestUser | undefined {
  const [embedded] = post._embedded.author;
  if (embedded) return embedded;
  const graph = post.yoast_head_json?.schema["@graph"] ?? [];
  const name = post.yoast_head_json?.author;
  const person = graph.findLast((node) => [node["@type"]].flat().includes("Person") && (!name || node.name === name));
  const textOf = (value: unknown): string => (typeof value === "string" ? value : "");
  if (!post.author || !(name || person?.name)) return undefined;
  const link = textOf(person?.url);
  const slug = fromStoredSlug(/\/([^/?]+)\/?$/.exec(URL.parse(link)?.pathname ?? "")?.[1] ?? "");
  return {
    id: post.author,
    slug: isSlug(slug) ? slug : "",
    link,
    parent: 0,
    name: name ?? textOf(person?.name),
    description: textOf(person?.description),
  };
}

export function embeddedDetails(posts: RestPost[]): Details {
  return {
    authors: posts.map(authorWithin).filter(present),
    media: posts.flatMap((post) => post.blogzone_image ?? post._embedded["wp:featuredmedia"]),
    terms: posts.flatMap((post) => post._embedded["wp:term"]),
  };
}

export const titleOf = (post: RestPost, site: Site): string => toText(post.title.rendered) || stringsOf(site).untitled;

/** With no `root`, the author has no archive. */
const toAuthor = ({ id, slug, name, description }: RestUser, root: string | undefined): Author => ({
  id,
  name: toText(name) || slug,
  path: slug && root ? authorPath(root, slug) : undefined,
  description: toText(description),
});

export const toTerm = (taxonomy: Collection, term: RestTerm, index: SiteIndex): Term => ({
  id: term.id,
  name: toText(term.name) || term.slug,
  path: termPath(taxonomy.name, term, index),
});

export function termsOf(post: RestPost, taxonomy: Collection, details: Details, index: SiteIndex): Term[] {
  const ids = { [CATEGORIES.name]: post.categories, [TAGS.name]: post.tags }[taxonomy.name] ?? [];
  const embedded = post._embedded["wp:term"].filter((term) => term.taxonomy === taxonomy.name);
  const terms = ids.length ? ids.map((id) => details.terms.find((term) => term.id === id)).filter(present) : embedded;
  const primary = taxonomy.name === CATEGORIES.name && terms.length > 1 && primaryCategoryOf(post, terms);
  const rank = ({ id }: Term): number => (id === primary ? 0 : 1);
  return terms
    .map((term) => toTerm(taxonomy, term, index))
    .sort((a, b) => rank(a) - rank(b) || a.name.localeCompare(b.name));
}

export function featuredMedia(post: RestPost, details: Details): RestMedia | undefined {
  return details.media.find(({ id, source_url }) => id === post.featured_media && source_url);
}

export const toImage = ({ id, source_url, alt_text, media_details }: RestMedia, facts: SiteFacts): Image =>
  placeImage({ id, url: source_url, alt: toText(alt_text), ...media_details }, facts);

/** Gives a picture that has WordPress's URL the ones at which the zone and the world reach it. */
export function placeImage(image: Image, facts: SiteFacts): Image {
  const hosts = hostsOf(facts.index);
  const [url, publicUrl] = [hosts.reachableFile(image.url), hosts.publicFile(image.url)];
  if (facts.closedUploads && !optimiserGets(url, facts)) return { ...image, url: publicUrl, browsersOnly: true };
  return { ...image, url, ...(publicUrl !== url && { publicUrl }) };
}

const excerptOf = (post: RestPost): string =>
  toExcerpt(post.excerpt.rendered.slice(0, 10_000).replace(READ_MORE_LINK, ""), post.content.rendered);

/** `opened` is for a reader who may see a password post. */
export function toSummary(post: RestPost, details: Details, facts: SiteFacts, opened = false): PostSummary {
  const locked = (hasPassword(post) && !opened) || isWithheld(post);
  const { index } = facts;
  const type = typeOf(post, index);
  // An author's archive lists posts, which the author of another type's entry may not have.
  const root = facts.authorArchives && !servedTypes()[type.name]?.path ? languageOf(post, index).root : undefined;
  const author = details.authors.find(({ id }) => id === post.author) ?? authorWithin(post);
  const authors = post.blogzone_authors.map((each) => toAuthor(each, root));
  const media = locked ? undefined : featuredMedia(post, details);
  const published = toMoment(post.date, post.date_gmt, facts.calendar);
  const modified = toMoment(post.modified, post.modified_gmt, facts.calendar);
  return {
    id: post.id,
    type: type.name,
    kind: type.nests ? "page" : "post",
    title: titleOf(post, facts.site),
    titleHtml: renderTitle(post.title.rendered),
    path: entryPath(type, post, index),
    excerpt: locked ? "" : excerptOf(post),
    published: published ?? modified ?? NO_DATE,
    // A scheduled post was last saved before it appeared.
    modified: (modified && published && modified.utc < published.utc ? published : modified) ?? published ?? NO_DATE,
    author: authors[0] ?? (author && toAuthor(author, root)),
    ...(authors.length > 0 && { authors }),
    image: media && toImage(media, facts),
    categories: termsOf(post, CATEGORIES, details, index),
    sticky: post.sticky,
    hasPassword: hasPassword(post),
    ...(isRestricted(post) && { isRestricted: true }),
  };
}
