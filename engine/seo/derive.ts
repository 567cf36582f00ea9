// What a page says of itself: derived from its content, then overruled by what editors chose.

import { onMainDomain, settings, stringsOf } from "../config";
import { alternatesOf } from "../model/alternates";
import { bylineOf } from "../model/byline";
import type { Post, Site, Translation } from "../model/content";
import type { Seo, SeoChoices, SocialImage } from "../model/seo";
import { feedPath, pagedPath, searchPath, socialCardPath } from "../model/urls";
import type { ListAnswer, ListView, PostAnswer } from "../model/views";
import { creditedIn, joinGraphs, listGraph, onPage, postGraph, withAuthors } from "./graph";
import { shorten } from "./shorten";

export const CARD_SIZE = { width: 1200, height: 630 };

const card = (path: string, alt: string): SocialImage => ({ url: onMainDomain(path), ...CARD_SIZE, alt });
const titled = (title: string, site: Site): string => `${title} - ${site.name}`;

interface Derived extends Pick<Seo, "title" | "description" | "canonical" | "socialTitle" | "socialImages" | "graph"> {
  indexable: boolean;
}

function complete({ indexable, ...derived }: Derived, chosen: SeoChoices): Seo {
  return {
    ...derived,
    follow: true,
    directives: ["max-image-preview:large"],
    socialDescription: chosen.description ?? derived.description,
    twitterCard: "summary_large_image",
    ...chosen,
    graph: joinGraphs(derived.graph, chosen.graph),
    index: indexable && chosen.index !== false && !settings().noindex,
  };
}

/** Only pages that are indexed at their own address name each other. Yoast takes every page to be in the default language. */
function translated(seo: Seo, url: string, site: Site, translations: Translation[]): Seo {
  if (!translations.length) return seo;
  const graph = seo.graph.map((node) => (node.inLanguage ? { ...node, inLanguage: site.language } : node));
  const isListed = seo.index && seo.canonical === url;
  return {
    ...seo,
    graph,
    alternates: isListed ? alternatesOf(translations.filter((each) => each.isAlternate)) : undefined,
  };
}

/** An SEO plugin names the post's own author, who may be none of those in Co-Authors Plus's byline. */
function withByline(chosen: SeoChoices, post: Post): SeoChoices {
  const { graph, twitterFacts } = chosen;
  if (!graph || !post.authors) return chosen;
  const named = creditedIn(graph).map(({ name }) => name);
  return {
    ...chosen,
    graph: withAuthors(graph, post.authors, settings().siteUrl),
    twitterFacts: twitterFacts?.map(([label, value]) => [label, named.includes(value) ? bylineOf(post) : value]),
  };
}

export function postSeo({ view, seo: chosen }: PostAnswer): Seo {
  const { post, site } = view;
  const { image } = post;
  const picture = image
    ? { url: image.publicUrl ?? image.url, width: image.width, height: image.height, alt: image.alt }
    : card(socialCardPath(post.path), post.title);
  const page = {
    url: onMainDomain(post.path),
    title: titled(post.title, site),
    description: shorten(post.excerpt) || site.description || post.title,
  };
  const graph = postGraph(view, page, picture.url, settings().siteUrl);
  const { url: canonical, ...words } = page;
  const seo = complete(
    { ...words, canonical, socialTitle: post.title, socialImages: [picture], graph, indexable: !post.hasPassword },
    withByline(chosen, post),
  );
  return translated(seo, canonical, site, view.translations);
}

export function listSeo({ view, seo: chosen, path }: ListAnswer): Seo {
  const { site, kind, title, pagination } = view;
  const strings = stringsOf(site);
  const isIndex = kind === "index";
  const first = {
    url: onMainDomain(path),
    title: isIndex ? [site.name, site.description].filter(Boolean).join(" - ") : titled(title, site),
    description:
      shorten(view.description) ||
      (isIndex ? site.name : titled(`${view.label ?? strings.list.kinds[kind]}: ${title}`, site)),
  };
  const graph = listGraph(first, isIndex ? [] : [{ title, path }], site, settings().siteUrl);
  const { url: canonical, ...words } = first;
  const socialImages = [card(socialCardPath(site.root), site.name)];
  // A date's archive only repeats the index.
  const indexable = isIndex || (kind !== "date" && view.posts.length > 0);
  const own = complete({ ...words, canonical, socialTitle: title, socialImages, graph, indexable }, chosen);
  const seo = { ...translated(own, canonical, site, view.translations), feed: isIndex ? undefined : feedPath(path) };
  if (pagination.page === 1) return seo;
  const page = {
    ...first,
    url: onMainDomain(pagedPath(path, pagination.page)),
    title: `${seo.title} - ${strings.list.page(pagination.page)}`,
  };
  return {
    ...seo,
    alternates: undefined,
    title: page.title,
    canonical: page.url,
    graph: onPage(seo.graph, page),
  };
}

export function searchSeo({ site, title: words, pagination }: ListView): Seo {
  const title = stringsOf(site).search.results(words);
  const canonical = onMainDomain(searchPath(site.root, words, pagination.page));
  const socialImages = [card(socialCardPath(site.root), site.name)];
  return complete(
    {
      title: titled(title, site),
      description: title,
      canonical,
      socialTitle: title,
      socialImages,
      graph: [],
      indexable: false,
    },
    {},
  );
}
