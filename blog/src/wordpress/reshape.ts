// From REST's shapes to the model's.
import { strings } from "@blogzone/theme/strings";
import { toText } from "../html";
import type { Author, Image, PostSummary, Term } from "../model/content";
import { archivePath, blogPath } from "../model/urls";
import { authorWithin, readAuthors } from "./authors";
import { present, readBy } from "./client";
import { toMoment } from "./dates";
import { sidePart } from "./fallback";
import { hostsOf } from "./links";
import { hasPassword, MEDIA_FIELDS, RestMedia, type RestPost, RestTerm, type RestUser, TERM_FIELDS } from "./schemas";
import type { Source } from "./site";

const NO_DATE = { utc: "1970-01-01T00:00:00Z", label: "" };
const READ_MORE_LINK = /<a\s[^<>]*class="[^"<>]*(more-link|read-more)[^<>]*>.*?<\/a>/gs;

/** What posts refer to by id. */
export interface Details {
  authors: RestUser[];
  media: RestMedia[];
  terms: RestTerm[];
}

export function embeddedDetails(posts: RestPost[]): Details {
  return {
    authors: posts.map(authorWithin).filter(present),
    media: posts.flatMap((post) => post._embedded["wp:featuredmedia"]),
    terms: posts.flatMap((post) => post._embedded["wp:term"]),
  };
}

/** Asks for what was not embedded. For a list, that is a tenth of the bytes that embedding takes. */
export async function readDetails(posts: RestPost[]): Promise<Details> {
  const known = embeddedDetails(posts);
  const lacking = (have: { id: number }[], idsOf: (post: RestPost) => number | number[]): number[] =>
    posts.flatMap(idsOf).filter((id) => !have.some((item) => item.id === id));
  const askTerms = (collection: "categories" | "tags"): Promise<RestTerm[]> =>
    readBy(
      collection,
      "include",
      lacking(known.terms, (post) => post[collection]),
      { _fields: TERM_FIELDS },
      RestTerm,
      { side: true },
    );
  const mediaIds = lacking(known.media, (post) => post.featured_media);
  const [authors, media, categories, tags] = await Promise.all([
    sidePart(readAuthors(lacking(known.authors, (post) => post.author)), []),
    sidePart(readBy("media", "include", mediaIds, { _fields: MEDIA_FIELDS }, RestMedia, { side: true }), []),
    sidePart(askTerms("categories"), []),
    sidePart(askTerms("tags"), []),
  ]);
  return {
    authors: [...known.authors, ...authors],
    media: [...known.media, ...media],
    terms: [...known.terms, ...categories, ...tags],
  };
}

export const titleOf = (post: RestPost): string => toText(post.title.rendered) || strings.untitled;

const toAuthor = ({ id, slug, name, description }: RestUser): Author => ({
  id,
  name: toText(name) || slug,
  path: slug ? archivePath("author", slug) : undefined,
  description: toText(description),
});

export const toTerm = (kind: "category" | "tag", { id, name, slug }: RestTerm): Term => ({
  id,
  name: toText(name) || slug,
  path: archivePath(kind, slug),
});

export function termsOf(post: RestPost, kind: "category" | "tag", details: Details): Term[] {
  const ids = kind === "tag" ? post.tags : post.categories;
  const embedded = post._embedded["wp:term"].filter(
    ({ taxonomy }) => taxonomy === (kind === "tag" ? "post_tag" : kind),
  );
  const terms = ids.length ? ids.map((id) => details.terms.find((term) => term.id === id)).filter(present) : embedded;
  return terms.map((term) => toTerm(kind, term)).sort((a, b) => a.name.localeCompare(b.name));
}

export function featuredMedia(post: RestPost, details: Details): RestMedia | undefined {
  return details.media.find(({ id, source_url }) => id === post.featured_media && source_url);
}

function toImage({ id, source_url, alt_text, media_details }: RestMedia, source: Source): Image {
  const hosts = hostsOf(source.index);
  const [url, publicUrl] = [hosts.reachableFile(source_url), hosts.publicFile(source_url)];
  return { id, url, ...(publicUrl !== url && { publicUrl }), alt: toText(alt_text), ...media_details };
}

const excerptOf = (post: RestPost): string =>
  toText(post.excerpt.rendered.slice(0, 10_000).replace(READ_MORE_LINK, "")).replace(/\s*\[(…|\.\.\.)\]$/, "…");

/** `opened` is for a reader who may see a password post. */
export function toSummary(post: RestPost, details: Details, source: Source, opened = false): PostSummary {
  const locked = hasPassword(post) && !opened;
  const author = details.authors.find(({ id }) => id === post.author) ?? authorWithin(post);
  const media = locked ? undefined : featuredMedia(post, details);
  const published = toMoment(post.date, post.date_gmt, source.calendar);
  const modified = toMoment(post.modified, post.modified_gmt, source.calendar);
  return {
    id: post.id,
    title: titleOf(post),
    path: blogPath(post.slug),
    excerpt: locked ? "" : excerptOf(post),
    published: published ?? modified ?? NO_DATE,
    // A scheduled post was last saved before it appeared.
    modified: (modified && published && modified.utc < published.utc ? published : modified) ?? published ?? NO_DATE,
    author: author && toAuthor(author),
    image: media && toImage(media, source),
    categories: termsOf(post, "category", details),
    sticky: post.sticky,
    hasPassword: hasPassword(post),
  };
}
