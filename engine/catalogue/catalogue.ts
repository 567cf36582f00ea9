// The rows, with the indexes that views look them up by. Each is made when it is first needed after a change.
import { perInstance } from "../instance";
import { LIMITS } from "../model/limits";
import { foldSlug } from "../model/slugs";
import { history } from "../store/history";
import { POSTS } from "../wordpress/collections";
import { isClosed } from "../wordpress/plugins/blogzone";
import { entryPath, type SiteIndex, typeOf } from "../wordpress/site-index";
import { type Author, type Card, type Item, newestFirst, rowsOf, type Term, table } from "./rows";
import { siteRow } from "./site";

function lazy<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => {
    made ??= make();
    return made;
  };
}

function groupBy<T, K>(items: T[], keysOf: (item: T) => K[]): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    for (const key of keysOf(item)) groups.get(key)?.push(item) ?? groups.set(key, [item]);
  }
  return groups;
}

/** Finds items by a slug that they have, in any spelling, or by one that they had. */
class Slugs<T extends Item> {
  readonly #now = lazy(() => groupBy(this.all(), ({ slug }) => [foldSlug(slug)]));
  readonly #former = lazy(() => groupBy(this.all(), ({ oldSlugs = [] }) => oldSlugs.map(foldSlug)));

  constructor(readonly all: () => T[]) {}

  named = (slug: string): T[] => this.#now().get(foldSlug(slug)) ?? [];
  formerly = (slug: string): T[] => this.#former().get(foldSlug(slug)) ?? [];
}

export class Catalogue {
  readonly site = siteRow();
  readonly index: SiteIndex = this.site.index;
  /** Until the first sweep has ended, what it lacks is unknown, and not missing. */
  readonly isComplete = Boolean(table().get("runs", "sweep"));

  /** Newest first. */
  readonly cards = new Slugs(lazy(() => rowsOf("cards").sort(newestFirst)));
  readonly terms = new Slugs(lazy(() => rowsOf("terms").sort((a, b) => a.id - b.id)));
  /** Those who have written a post. */
  readonly authors = new Slugs(
    lazy(() => [
      ...new Map(
        this.listed(POSTS.name)
          .toReversed()
          .flatMap((card) => this.bylineOf(card))
          .map((each) => [each.slug, each]),
      ).values(),
    ]),
  );
  /** The entries that a visitor can open, newest first. */
  readonly open = lazy(() => this.cards.all().filter((card) => !isClosed(card)));
  readonly #byType = lazy(() => groupBy(this.open(), ({ type }) => [type]));
  readonly #byTerm = lazy(() => groupBy(this.open(), ({ terms }) => terms));
  readonly #subterms = lazy(() => groupBy(this.terms.all(), ({ parent }) => [parent]));

  card = (id: number): Card | undefined => table().get("cards", id);
  term = (id: number): Term | undefined => table().get("terms", id);

  /** Whether the entry or image with this id has been withdrawn, and is not back. */
  isGone = (id: number): boolean => history().get("withdrawn", id)?.how === "gone" && !this.card(id);

  /** The slugs that only what has been withdrawn had. */
  readonly goneSlugs = lazy(() => {
    const names = history()
      .entries("withdrawn")
      .flatMap(([, { how, names }]) => (how === "gone" ? names : []));
    return new Set(names.filter((name) => !this.cards.named(name).some((card) => !isClosed(card))));
  });

  listed = (type: string): Card[] => this.#byType().get(type) ?? [];
  withTerm = (id: number): Card[] => this.#byTerm().get(id) ?? [];
  subterms = (id: number): Term[] => this.#subterms().get(id) ?? [];

  /** The term's id, and those of all below it. */
  family(id: number): number[] {
    const ids = new Set([id]);
    for (const each of ids) for (const child of this.subterms(each)) ids.add(child.id);
    return [...ids];
  }

  isUsed = ({ id }: Term): boolean => this.family(id).some((each) => this.withTerm(each).length > 0);

  bylineOf(card: Card): Author[] {
    const author = card.authors ? undefined : table().get("authors", card.author);
    return card.authors ?? (author ? [author] : []);
  }

  /** Outermost first. They end at one that is not published. */
  ancestorsOf(card: Card): Card[] {
    const ancestors: Card[] = [];
    const parentOf = ({ parent, type }: Card) => (this.card(parent)?.type === type ? this.card(parent) : undefined);
    let parent = typeOf(card, this.index).nests ? parentOf(card) : undefined;
    for (; parent && ancestors.length < LIMITS.pathDepth - 1; parent = parentOf(parent)) ancestors.unshift(parent);
    return ancestors;
  }

  slugsOf = (card: Card): string[] => [...this.ancestorsOf(card), card].map(({ slug }) => slug);
  pathOf = (card: Card): string => entryPath(typeOf(card, this.index), card, this.index, this.slugsOf(card));
}

const current = perInstance((): { revision?: number; catalogue?: Catalogue } => ({}));

/** As it is now. Get it again after waiting for anything. */
export function catalogue(): Catalogue {
  const [held, { revision }] = [current(), table()];
  if (!held.catalogue || held.revision !== revision) Object.assign(held, { catalogue: new Catalogue(), revision });
  return held.catalogue as Catalogue;
}
