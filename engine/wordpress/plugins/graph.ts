// What an SEO plugin's JSON-LD gives away of choices that REST does not state.
import type { Json, JsonObject } from "../../model/seo";
import { fromStoredSlug } from "../../model/slugs";
import { headOf, type RestPost, type RestTerm, type YoastHead } from "../schemas";
import { isBySeoPlugin } from "./join-heads";
import { Indexing, isBorrowed } from "./yoast-indexing";

const isA = (node: JsonObject, type: string): boolean => [node["@type"]].flat().includes(type);
const field = (value: Json | undefined, name: string): Json | undefined =>
  value && typeof value === "object" && !Array.isArray(value) ? value[name] : undefined;

/** The URLs between the home page and the page itself. */
export function crumbsIn(head: YoastHead | undefined): string[] {
  const items = head?.schema["@graph"].find((node) => isA(node, "BreadcrumbList"))?.itemListElement;
  return (Array.isArray(items) ? items.slice(1, -1) : [])
    .map((crumb) => field(field(crumb, "item"), "@id") ?? field(crumb, "item"))
    .filter((url) => typeof url === "string");
}

/** Yoast and Rank Math leave the URL out of a post's author when author archives are off. Undefined if it names none. */
export function linksToAuthor(head: YoastHead | undefined): boolean | undefined {
  const graph = head?.schema["@graph"] ?? [];
  const ids = graph.map(({ author }) => field(author, "@id"));
  const person = graph.find(
    (node) => isA(node, "Person") && !isA(node, "Organization") && node["@id"] && ids.includes(node["@id"]),
  );
  return person && Boolean(person.url);
}

const segmentsOf = (url: string): string[] =>
  (URL.parse(url)?.pathname ?? "").split("/").filter(Boolean).map(fromStoredSlug);

type Category = Pick<RestTerm, "id" | "slug" | "name">;

/** Unless our plugin tells it, it shows only in breadcrumbs, in `article:section`, or in the permalink. */
export function primaryCategoryOf(post: RestPost, categories: Category[]): number | undefined {
  const [told, given] = [post.blogzone_primary_category, headOf(post)];
  // Our plugin says zero of an SEO plugin that it does not know.
  if (told || (told === 0 && !(given?.fromPage && isBySeoPlugin(given)))) return told;
  const head = post.yoast_head_json && isBorrowed(Indexing.parse(given), post.link) ? undefined : given;
  const crumb = crumbsIn(head).at(-1) ?? "";
  const tests: ((term: Category) => boolean)[] = [
    ({ id, slug }) => slug === segmentsOf(crumb).at(-1) || URL.parse(crumb)?.searchParams.get("cat") === String(id),
    ({ name }) => name === head?.article_section,
    ({ slug }) => slug === segmentsOf(post.link).at(-2),
  ];
  return tests.map((test) => categories.find(test)).find(Boolean)?.id;
}
