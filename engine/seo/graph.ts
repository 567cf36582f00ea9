// JSON-LD for a page that no SEO plugin describes, in the shape that Yoast gives it.
import type { Author, Link, Site } from "../model/content";
import { type Json, type JsonObject, roleOf, type Seo } from "../model/seo";
import { blogPath } from "../model/urls";
import type { PostView } from "../model/views";

type Page = Pick<Seo, "title" | "description"> & { url: string };

const ref = (id: string): JsonObject => ({ "@id": id });

const toPerson = ({ id, name, description, path }: Author, siteUrl: string, key = String(id)): JsonObject => ({
  "@type": "Person",
  "@id": `${siteUrl}${blogPath()}#/schema/person/${key}`,
  name,
  description: description || undefined,
  url: path && siteUrl + path,
});

/** A guest's id may also be a user's. */
const toCoauthor = (author: Author, siteUrl: string): JsonObject =>
  toPerson(author, siteUrl, `${author.id}-${encodeURIComponent(author.name)}`);

function referencesTo(people: JsonObject[]): Json | undefined {
  const references = people.map((person) => ({ "@id": person["@id"] }));
  return references.length > 1 ? references : references[0];
}

function around(type: string, page: Page, trail: Link[], site: Site, siteUrl: string): JsonObject[] {
  const home = siteUrl + site.root;
  const crumbs = [{ title: site.name, path: site.root }, ...trail.filter(({ path }) => path !== site.root)];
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
  const people =
    post.authors?.map((author) => toCoauthor(author, siteUrl)) ?? (post.author ? [toPerson(post.author, siteUrl)] : []);
  const article: JsonObject = {
    "@type": post.type === "post" ? "BlogPosting" : "Article",
    "@id": `${page.url}#article`,
    headline: post.title,
    description: page.description,
    datePublished: post.published.utc,
    dateModified: post.modified.utc,
    author: referencesTo(people),
    image,
    articleSection: post.categories.map(({ name }) => name),
    keywords: post.tags.map(({ name }) => name),
    wordCount: post.body?.words,
    inLanguage: site.language,
    isPartOf: ref(page.url),
    mainEntityOfPage: ref(page.url),
  };
  return [article, ...nodes, ...people];
}

/** A graph that describes the page stands alone. Lesser ones, such as a recipe, join ours, and win where both have a node. */
export function joinGraphs(derived: JsonObject[], chosen: JsonObject[] = []): JsonObject[] {
  if (chosen.some((node) => roleOf(node) === "page")) return chosen;
  const rivalOf = (node: JsonObject): JsonObject | undefined =>
    roleOf(node) ? chosen.find((each) => roleOf(each) === roleOf(node)) : undefined;
  const rivals = derived.map(rivalOf);
  const ids = new Map(derived.map((node, at) => [node["@id"], rivals[at]?.["@id"] ?? node["@id"]]));
  const repoint = (value: Json | undefined): Json | undefined => {
    const id = ids.get((value as JsonObject | undefined)?.["@id"]);
    return id ? { "@id": id } : value;
  };
  const own = derived.map((node, at) => ({
    ...Object.fromEntries(Object.entries(node).map(([name, value]) => [name, repoint(value)])),
    ...rivals[at],
  }));
  return [...own, ...chosen.filter((node) => !rivals.includes(node))];
}

/** A review in the graph has an author of its own. */
const creditsPage = (node: JsonObject): boolean =>
  Boolean(node.author) && /(Article|Posting|Page|Report)(,|$)/.test(`${node["@type"]}`);

const idsIn = (nodes: JsonObject[], key: string): unknown[] =>
  nodes.flatMap((node) => [node[key] ?? []].flat()).map((value) => (value as JsonObject | null)?.["@id"]);

export function creditedIn(graph: JsonObject[]): JsonObject[] {
  const named = idsIn(graph.filter(creditsPage), "author");
  return graph.filter((node) => node["@id"] && named.includes(node["@id"]));
}

/** A person whom the graph describes already keeps that node. */
export function withAuthors(graph: JsonObject[], authors: Author[], siteUrl: string): JsonObject[] {
  if (!graph.some(creditsPage)) return graph;
  const [given, publishers] = [creditedIn(graph), idsIn(graph, "publisher")];
  const people = authors.map((author) => given.find(({ name }) => name === author.name) ?? toCoauthor(author, siteUrl));
  const others = graph
    .filter((node) => !given.includes(node) || publishers.includes(node["@id"]))
    .map((node) => (creditsPage(node) ? { ...node, author: referencesTo(people) } : node));
  return [...new Set([...others, ...people])];
}

export const listGraph = (page: Page, trail: Link[], site: Site, siteUrl: string): JsonObject[] =>
  around("CollectionPage", page, trail, site, siteUrl);

/** A list's graph describes its first page. A later one gets a node of its own. */
export function onPage(graph: JsonObject[], page: Page): JsonObject[] {
  const first = graph.find((node) => roleOf(node) === "page");
  const isFirst = (node?: JsonObject): boolean => Boolean(node && first) && node?.["@id"] === first?.["@id"];
  return graph.map((node) => {
    if (node === first) return { ...node, "@id": page.url, url: page.url, name: page.title };
    const main = node.mainEntityOfPage as JsonObject | undefined;
    return isFirst(main) ? { ...node, mainEntityOfPage: ref(page.url) } : node;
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
