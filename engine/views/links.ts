// What the links on a page lead to, as far as the catalogue tells.
import type { Catalogue } from "../catalogue/catalogue";
import { type Author, type Card, type Item, type Term, table } from "../catalogue/rows";
import { beforeFeed, splitPage, withoutPart } from "../model/permalinks";
import { isSlug } from "../model/slugs";
import { authorPath, blogPath, typePath } from "../model/urls";
import { type Collection, POSTS } from "../wordpress/collections";
import type { InnerLink } from "../wordpress/hosts";
import type { Language } from "../wordpress/languages";
import { namedId, Relinker, type Target } from "../wordpress/relink";
import { hostsOf } from "../wordpress/site-facts";
import { type SiteIndex, termPath } from "../wordpress/site-index";

export const entryTarget = (catalogue: Catalogue, card: Card): Target => ({
  ...{ kind: card.type, id: card.id, link: card.link },
  slugs: catalogue.slugsOf(card),
  href: catalogue.pathOf(card),
});

export const listTarget = (kind: string, { id, slug, link }: Item, href: string): Target => ({
  ...{ kind, id, link, href },
  slugs: [slug],
  isList: true,
});

export const termTarget = (term: Term, index: SiteIndex): Target =>
  listTarget(term.taxonomy, term, termPath(term.taxonomy, term, index));
export const authorTarget = (author: Author, root = blogPath()): Target =>
  listTarget("author", author, authorPath(root, author.slug));

/** Where WordPress itself lists a type, if it does. */
export function archiveLinkOf(
  { archive }: Collection,
  { code, isDefault }: Language,
  index: SiteIndex,
): string | undefined {
  return archive && `${index.home}/${isDefault ? "" : `${code}/`}${archive}/`;
}

function typeLists(index: SiteIndex): Target[] {
  return index.types.flatMap((type) =>
    index.languages.flatMap((language): Target[] => {
      const link = archiveLinkOf(type, language, index);
      const href = typePath(language.root, type.name);
      return link ? [{ kind: "archive", id: 0, slugs: [], link, href, isList: true }] : [];
    }),
  );
}

/** The slugs that a link may end in. */
export const slugsIn = ({ slugs }: InnerLink): string[] =>
  [splitPage(slugs).rest, withoutPart(slugs), beforeFeed(slugs)].flatMap((each) => each?.at(-1) ?? []).filter(isSlug);

function targetsOf(catalogue: Catalogue, link: InnerLink): Target[] {
  const { cards, terms, index } = catalogue;
  const [id, slugs] = [namedId(link)?.id ?? 0, [...new Set([...link.slugs, ...slugsIn(link)])]];
  const found = <T>(byId: T | undefined, bySlug: (slug: string) => T[]): T[] => [
    ...(byId ? [byId] : []),
    ...slugs.flatMap(bySlug),
  ];
  const author = table().get("authors", id);
  const renamed = (slug: string): Target[] =>
    link.certain && !cards.named(slug).length
      ? cards
          .formerly(slug)
          .map((card) => ({ ...entryTarget(catalogue, card), kind: POSTS.name, id: 0, slugs: [slug], link: "" }))
      : [];
  return [
    ...slugs.flatMap(renamed),
    ...(author?.slug ? [authorTarget(author)] : []),
    ...found(catalogue.term(id), terms.named).map((term) => termTarget(term, index)),
    // Posts come last, so that one wins over a page at the same address.
    ...found(catalogue.card(id), cards.named)
      .sort((a, b) => Number(a.type === POSTS.name) - Number(b.type === POSTS.name))
      .map((card) => entryTarget(catalogue, card)),
  ];
}

/** It knows where these `hrefs` lead, and whatever else is `known`. */
export function relinkerFor(
  catalogue: Catalogue,
  hrefs: string[],
  known: Target[] = [],
  hosts = hostsOf(catalogue.index),
): Relinker {
  const links = [...new Set(hrefs)].flatMap((href) => hosts.inner(href) ?? []);
  const targets = [...typeLists(catalogue.index), ...links.flatMap((link) => targetsOf(catalogue, link)), ...known];
  return new Relinker(hosts, targets, catalogue.index.languages);
}
