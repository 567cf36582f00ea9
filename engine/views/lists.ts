// One page of a list.
import type { Card, Term } from "../catalogue/rows";
import type { Link, Translation } from "../model/content";
import { LIMITS } from "../model/limits";
import { pagedPath } from "../model/urls";
import type { ListView, Pagination } from "../model/views";
import { CATEGORIES, PAGES } from "../wordpress/collections";
import { type SiteIndex, termPath } from "../wordpress/site-index";
import type { List } from "./find-list";
import { childrenOf } from "./neighbours";
import type { Scene } from "./scene";

const TOPICS_SHOWN = 8;
const CHILDREN_SHOWN = 100;

/** WordPress takes -1 for "all". */
export const withinLimit = (size: number): number =>
  size > 0 ? Math.min(size, LIMITS.mostPostsPerPage) : LIMITS.mostPostsPerPage;

export const pageSizeOf = (index: SiteIndex): number =>
  withinLimit(index.blogzone?.reading?.postsPerPage || LIMITS.postsPerPage);

export interface Slice {
  cards: Card[];
  hasMore: boolean;
}

export const sliceOf = (all: Card[], page: number, size: number): Slice => ({
  cards: all.slice((page - 1) * size, page * size),
  hasMore: all.length > page * size,
});

/** Sticky posts head the index, and are not listed again. */
export function pageOf(list: List, page: number, index: SiteIndex): Slice {
  const all = list.cardsIn(list.language);
  if (list.kind !== "index") return sliceOf(all, page, pageSizeOf(index));
  const { cards, hasMore } = sliceOf(
    all.filter(({ sticky }) => !sticky),
    page,
    pageSizeOf(index),
  );
  return { cards: [...(page === 1 ? all.filter(({ sticky }) => sticky) : []), ...cards], hasMore };
}

export const paginate = (page: number, hasMore: boolean, pathAt: (page: number) => string): Pagination => ({
  page,
  newerPath: page > 1 ? pathAt(page - 1) : undefined,
  olderPath: hasMore && page < LIMITS.pageNumber ? pathAt(page + 1) : undefined,
});

const linkTo = (term: Term, index: SiteIndex): Link => ({
  title: term.name,
  path: termPath(term.taxonomy, term, index),
});
const byName = (a: Term, b: Term): number => a.name.localeCompare(b.name);

function busiestCategories({ catalogue, isHere, index }: Scene): Link[] {
  const count = ({ id }: Term): number => catalogue.withTerm(id).length;
  return catalogue.terms
    .all()
    .filter((term) => term.taxonomy === CATEGORIES.name && isHere(term) && catalogue.isUsed(term))
    .sort((a, b) => count(b) - count(a) || byName(a, b))
    .slice(0, TOPICS_SHOWN)
    .map((term) => linkTo(term, index));
}

/** Every language has an index. It has another list only if it has something to put in it. */
function translationsOf(scene: Scene, list: List, excluded: number[]): Translation[] {
  const { catalogue, index } = scene;
  const { subject, pathIn, path, kind, cardsIn } = list;
  if (pathIn) {
    return scene.translations((language) =>
      kind === "index" || language.code === list.language.code || cardsIn(language).length
        ? { path: pathIn(language), isAlternate: true }
        : undefined,
    );
  }
  return scene.translationsOf(subject as Term, path, (id) => {
    const term = catalogue.term(id);
    return term && catalogue.isUsed(term)
      ? { path: linkTo(term, index).path, isAlternate: !excluded.includes(id) }
      : undefined;
  });
}

/** `excluded` are those of a term's translations that search engines may not be told of. */
export function listView(scene: Scene, list: List, page: number, excluded: number[]): ListView {
  const { catalogue, index, facts } = scene;
  const { kind, label, path, subject, collection, language } = list;
  const { cards, hasMore } = pageOf(list, page, index);
  const { title, description } =
    kind === "index" ? { title: facts.site.name, description: facts.site.description } : list;
  const isTop = (card: Card): boolean =>
    scene.isHere(card) && ![language.root, language.indexPath].includes(catalogue.pathOf(card));
  const children =
    page === 1 && subject && collection?.nests ? catalogue.subterms(subject.id).filter(catalogue.isUsed) : [];
  return {
    ...{ site: facts.site, kind, label, title, description },
    posts: cards.map((card) => scene.summary(card)),
    pagination: paginate(page, hasMore, (number) => pagedPath(path, number)),
    topics: busiestCategories(scene),
    subtopics: children
      .sort(byName)
      .slice(0, CHILDREN_SHOWN)
      .map((term) => linkTo(term, index)),
    pages:
      page === 1 && kind === "index"
        ? childrenOf(catalogue, PAGES.name, 0)
            .filter(isTop)
            .map((card) => scene.link(card))
        : [],
    translations: translationsOf(scene, list, excluded),
  };
}
