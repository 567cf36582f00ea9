// Decides what stands at a path below /blog: a list, then an entry, then a date, then whatever once stood there.
import type { Catalogue } from "../catalogue/catalogue";
import type { Card } from "../catalogue/rows";
import type { Address } from "../model/address";
import { after, beforeFeed, splitPage } from "../model/permalinks";
import { servedTypes, slugsOf } from "../model/registry";
import { foldSlug, sameSlugs } from "../model/slugs";
import { blogPath, pagedPath } from "../model/urls";
import type { Absence } from "../model/views";
import type { Collection } from "../wordpress/collections";
import { defaultLanguage, splitLanguage } from "../wordpress/languages";
import { best, feedPathOf, findAnyList, findDateList, findList, type List, mayBeEmpty } from "./find-list";
import { locateFormer, locateThing, type Place, SHORTLINKS } from "./former-addresses";
import { pageOf } from "./lists";

export type Found = { kind: "entry"; card: Card } | { kind: "list"; list: List; page: number } | Absence;

type Attempt = (place: Place) => Found | undefined;

const movedTo = (path: string | undefined): Absence | undefined => (path ? { kind: "moved", path } : undefined);

const asFrontPage: Attempt = ({ catalogue, slugs, language }) => {
  const card = slugs.length ? undefined : catalogue.card(language.frontPage);
  return card && { kind: "entry", card };
};

const asListBy =
  (find: typeof findList): Attempt =>
  ({ catalogue, address, language, slugs }) => {
    const { rest, page } = splitPage(slugs);
    const list = find(catalogue, rest, language);
    if (!list) return undefined;
    const right = pagedPath(list.path, page);
    if (right !== blogPath(...address)) return movedTo(right);
    const isThere = (page === 1 && mayBeEmpty(list)) || pageOf(list, page, catalogue.index).cards.length;
    return isThere ? { kind: "list", list, page } : undefined;
  };

const asEntryOf =
  (type: Collection): Attempt =>
  ({ catalogue, address, language, slugs }) => {
    const own = after(slugsOf(servedTypes()[type.name]), slugs) ?? [];
    const slug = own.at(-1) ?? "";
    const namesakes = catalogue.cards
      .named(slug)
      .filter((card) => card.type === type.name && sameSlugs(catalogue.slugsOf(card), own));
    const card = best(namesakes, slug, language, catalogue.index);
    return (
      card &&
      (catalogue.pathOf(card) === blogPath(...address) ? { kind: "entry", card } : movedTo(catalogue.pathOf(card)))
    );
  };

/** WordPress's address for a feed. */
const asFeed: Attempt = ({ catalogue, slugs, language }) => {
  const fed = beforeFeed(slugs);
  const list = fed && findAnyList(catalogue, fed, language);
  return list && movedTo(feedPathOf(list));
};

function foundAt(place: Place): Found | undefined {
  const { types, languages } = place.catalogue.index;
  const depth = ({ name }: Collection): number => slugsOf(servedTypes()[name]).length;
  const entries = types.toSorted((a, b) => depth(b) - depth(a)).map(asEntryOf);
  let moved: Found | undefined;
  for (const attempt of [asFrontPage, asListBy(findList), ...entries, asListBy(findDateList), asFeed]) {
    const found = attempt(place);
    // A post in another language must not hide a page of this one.
    if (found?.kind === "moved" && languages.length > 1) moved ??= found;
    else if (found) return found;
  }
  return moved;
}

/** WordPress may have the default language's code in its addresses. The blog does not. */
function withoutDefaultCode({ catalogue, address: [code, ...slugs] }: Place): Found | undefined {
  const language = defaultLanguage(catalogue.index);
  if (!language.code || foldSlug(language.code) !== code) return undefined;
  const found = foundAt({ catalogue, address: slugs, language, slugs });
  return found?.kind === "moved" ? found : found && movedTo(blogPath(...slugs));
}

export function resolve(catalogue: Catalogue, address: Address): Found {
  const missing = { kind: "missing" } as const;
  if (!Array.isArray(address)) return movedTo(locateThing(catalogue, SHORTLINKS[address.kind], address.id)) ?? missing;
  const place = { catalogue, address, ...splitLanguage(address, catalogue.index) };
  const found = foundAt(place) ?? withoutDefaultCode(place) ?? movedTo(locateFormer(place));
  return !found || (found.kind === "moved" && found.path === blogPath(...address)) ? missing : found;
}
