// The entries that an entry's page leads on to. All are of its own type and language.
import { CATEGORIES, type Collection, isOwnTaxonomy, TAGS } from "../wordpress/collections";
import { languageOf } from "../wordpress/languages";
import { FIELDS_PARAMS } from "../wordpress/plugins/fields";
import { isPublished, LINK_FIELDS, RestPost } from "../wordpress/schemas";
import type { SiteIndex } from "../wordpress/site-index";
import { readAll, readList } from "../wordpress/transport/client";
import type { Params } from "../wordpress/transport/endpoint";
import { optionalPart } from "./fallback";
import { cardFieldNames } from "./fields";
import { shownOf } from "./own-page";
import { languageFilter } from "./slices";

const RELATED_SHOWN = 3;
const MOST_TERMS = 20;
/** REST orders entries of one moment as it likes, so a few are read and put in order here. */
const NEAREST_READ = 5;
/** Where REST cannot filter by language. */
const NEAREST_SCANNED = 100;
const MOST_OF_ONE_MOMENT = 1000;
const OPTIONAL = { optional: true };
const LINK = { _fields: [...LINK_FIELDS, "status", "title", "date", "categories", "blogzone_page"] };

export interface Neighbours {
  previous?: RestPost;
  next?: RestPost;
  related: RestPost[];
}

const inOrder = (a: RestPost, b: RestPost): number => (a.date ?? "").localeCompare(b.date ?? "") || a.id - b.id;

const shifted = (date: string, seconds: number): string =>
  new Date(Date.parse(`${date.slice(0, 19)}Z`) + 1000 * seconds).toISOString().slice(0, 19) + date.slice(19);

/** Tags first, since they say more. */
function termFilters(post: RestPost, index: SiteIndex): Params[] {
  const termsIn = (name: string): number[] =>
    post._embedded["wp:term"].flatMap((term) => (term.taxonomy === name ? term.id : []));
  const lists: [string, number[]][] = [
    [TAGS.route, post.tags],
    ...index.taxonomies.filter(isOwnTaxonomy).map(({ name, route }): [string, number[]] => [route, termsIn(name)]),
    [CATEGORIES.route, post.categories],
  ];
  return lists.filter(([, ids]) => ids.length).map(([route, ids]) => ({ [route]: ids.slice(0, MOST_TERMS) }));
}

export async function readNeighbours(post: RestPost, type: Collection, index: SiteIndex): Promise<Neighbours> {
  const language = languageOf(post, index);
  const inLanguage = languageFilter(type, language, index);
  const own = async (read: Promise<RestPost[]>): Promise<RestPost[]> =>
    (await optionalPart(read, [])).filter(
      (each) => isPublished(each) && languageOf(each, index).code === language.code,
    );
  const ask = (params: Params): Promise<RestPost[]> =>
    own(readList(type.route, { exclude: post.id, ...params }, RestPost, OPTIONAL));
  const askNearby = async (date: string): Promise<RestPost[]> => {
    const link = { ...LINK, ...inLanguage, exclude: post.id };
    const nearest = { ...link, per_page: inLanguage ? NEAREST_READ : NEAREST_SCANNED };
    const sameMoment = { ...link, after: shifted(date, -1), before: shifted(date, 1), orderby: "id" };
    const reads = [
      ask({ ...nearest, before: date, order: "desc" }),
      ask({ ...nearest, after: date, order: "asc" }),
      own(readAll(type.route, sameMoment, RestPost, { ...OPTIONAL, most: MOST_OF_ONE_MOMENT })),
    ];
    return (await Promise.all(reads)).flat().sort(inOrder);
  };

  const date = post.date ?? (post.date_gmt && `${post.date_gmt}Z`);
  const card = {
    // Without our plugin the filter is by category, and a post's terms are in its language anyway.
    ...(!language.categories && inLanguage),
    per_page: RELATED_SHOWN,
    _embed: "wp:featuredmedia",
    ...FIELDS_PARAMS,
    _fields: [...cardFieldNames(), "_links", "_embedded"],
  };
  const [nearby, alike] = await Promise.all([
    date ? askNearby(date) : ([] as RestPost[]),
    Promise.all(termFilters(post, index).map((filter) => ask({ ...card, ...filter }))),
  ]);
  const related = new Map(alike.flat().map((each) => [each.id, each]));
  const nearest = async ([first, ...rest]: RestPost[]): Promise<RestPost | undefined> =>
    first && ((await shownOf([first], index))[0] ?? nearest(rest));
  const [previous, next, shown] = await Promise.all([
    nearest(nearby.filter((each) => inOrder(each, post) < 0).reverse()),
    nearest(nearby.filter((each) => inOrder(each, post) > 0)),
    shownOf([...related.values()].slice(0, RELATED_SHOWN), index),
  ]);
  return { previous, next, related: shown };
}
