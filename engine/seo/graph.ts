// JSON-LD for a site without Yoast, in the shape that Yoast gives it.
import type { Link, Site } from "../model/content";
import type { JsonObject, Seo } from "../model/seo";
import { BLOG_PATH } from "../model/urls";
import type { PostView } from "../model/views";

type Page = Pick<Seo, "title" | "description"> & { url: string };

const ref = (id: string): JsonObject => ({ "@id": id });

function around(type: string, page: Page, trail: Link[], site: Site, siteUrl: string): JsonObject[] {
  const home = siteUrl + BLOG_PATH;
  const crumbs = [{ title: site.name, path: BLOG_PATH }, ...trail];
  return [
    {
      "@type": type,
      "@id": page.url,
      url: page.url,
      name: page.title,
      description: page.description,
      inLanguage: site.language,
      isPartOf: ref(`${home}#website`),
      breadcrumb: ref(`${page.url}#breadcrumb`),
    },
    {
      "@type": "BreadcrumbList",
      "@id": `${page.url}#breadcrumb`,
      itemListElement: crumbs.map(({ title, path }, at) => ({
        "@type": "ListItem",
        position: at + 1,
        name: title,
        item: siteUrl + path,
      })),
    },
    {
      "@type": "WebSite",
      "@id": `${home}#website`,
      url: home,
      name: site.name,
      description: site.description || undefined,
      inLanguage: site.language,
      potentialAction: {
        "@type": "SearchAction",
        target: { "@type": "EntryPoint", urlTemplate: `${home}?s={search_term_string}` },
        "query-input": "required name=search_term_string",
      },
    },
  ];
}

export function postGraph(
  { site, post, ancestors }: PostView,
  page: Page,
  image: string | undefined,
  siteUrl: string,
): JsonObject[] {
  const nodes = around("WebPage", page, [...ancestors, post], site, siteUrl);
  if (post.kind === "page") return nodes;
  const person = post.author && {
    "@type": "Person",
    "@id": `${siteUrl}${BLOG_PATH}#/schema/person/${post.author.id}`,
    name: post.author.name,
    description: post.author.description || undefined,
    url: post.author.path && siteUrl + post.author.path,
  };
  const article: JsonObject = {
    "@type": "BlogPosting",
    "@id": `${page.url}#article`,
    headline: post.title,
    description: page.description,
    datePublished: post.published.utc,
    dateModified: post.modified.utc,
    author: person && ref(person["@id"]),
    image,
    articleSection: post.categories.map(({ name }) => name),
    keywords: post.tags.map(({ name }) => name),
    wordCount: post.body?.words,
    inLanguage: site.language,
    isPartOf: ref(page.url),
    mainEntityOfPage: ref(page.url),
  };
  return [article, ...nodes, ...(person ? [person] : [])];
}

export const listGraph = (page: Page, trail: Link[], site: Site, siteUrl: string): JsonObject[] =>
  around("CollectionPage", page, trail, site, siteUrl);

/** A list's graph describes its first page. A later one gets a node of its own. */
export function onPage(graph: JsonObject[], firstUrl: string, page: Page): JsonObject[] {
  return graph.map((node) => {
    if (node["@id"] === firstUrl) return { ...node, "@id": page.url, url: page.url, name: page.title };
    const main = node.mainEntityOfPage as JsonObject | undefined;
    return main?.["@id"] === firstUrl ? { ...node, mainEntityOfPage: ref(page.url) } : node;
  });
}

/** With `<` escaped, no text can close the script element. */
export function toJsonLd(graph: JsonObject[]): string {
  const json = JSON.stringify({ "@context": "https://schema.org", "@graph": graph });
  return json.replace(
    /[<>\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
