// The entries that an entry's page leads on to. All are of its own type and language.
import type { Catalogue } from "../catalogue/catalogue";
import { type Card, newestFirst } from "../catalogue/rows";
import { CATEGORIES, isOwnTaxonomy, TAGS } from "../wordpress/collections";
import type { Scene } from "./scene";

const RELATED_SHOWN = 3;

/** In menu order. With no `id`, those at the top, and under a parent that is not published. */
export const childrenOf = (catalogue: Catalogue, type: string, id: number): Card[] =>
  catalogue
    .listed(type)
    .filter(({ parent }) => (catalogue.card(parent) ? parent : 0) === id)
    .sort((a, b) => a.menu_order - b.menu_order || a.title.localeCompare(b.title));

export function neighboursOf({ catalogue, isHere }: Scene, card: Card): { previous?: Card; next?: Card } {
  // An older card may be there while those in between are not.
  const all = catalogue.isComplete ? catalogue.listed(card.type) : [];
  const isOther = (other: Card): boolean => other.id !== card.id && isHere(other);
  return {
    previous: all.find((other) => newestFirst(card, other) < 0 && isOther(other)),
    next: all.findLast((other) => newestFirst(card, other) > 0 && isOther(other)),
  };
}

/** The newest that share a term with it. Tags come first, since they say more. */
export function relatedTo({ catalogue, isHere, termOf, index }: Scene, card: Card): Card[] {
  const isOther = (other: Card): boolean => other.id !== card.id && other.type === card.type && isHere(other);
  const sharing = (taxonomy: string): Card[] =>
    card.terms
      .filter((id) => termOf(id)?.taxonomy === taxonomy)
      .flatMap((id) => catalogue.withTerm(id).filter(isOther).slice(0, RELATED_SHOWN))
      .sort(newestFirst);
  const taxonomies = [TAGS, ...index.taxonomies.filter(isOwnTaxonomy), CATEGORIES];
  return [...new Set(taxonomies.flatMap(({ name }) => sharing(name)))].slice(0, RELATED_SHOWN);
}
