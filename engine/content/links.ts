// Looks up, in one round of requests, what the links on a page lead to.
import { asPostSlug, beforeFeed, splitPage, withoutPart } from "../model/permalinks";
import { isSlug, toStoredSlug } from "../model/slugs";
import { authorPath, blogPath, typePath } from "../model/urls";
import { type Collection, TAGS } from "../wordpress/collections";
import type { Hosts, InnerLink } from "../wordpress/hosts";
import type { Language } from "../wordpress/languages";
import { namedId, Relinker, type Target } from "../wordpress/relink";
import { LINK_FIELDS, RestLink, RestMedia, RestPost } from "../wordpress/schemas";
import { hostsOf } from "../wordpress/site-facts";
import { entryPath, type SiteIndex, termPath } from "../wordpress/site-index";
import { present, readBy } from "../wordpress/transport/client";
import { readAuthors } from "./authors";
import { optionalPart } from "./fallback";
import { locateSuccessor } from "./locate";
import { readTree } from "./page-tree";

const MOST_LINKS_LOOKED_UP = 300;
const MOST_OLD_SLUGS_LOOKED_UP = 5;
const OPTIONAL = { optional: true };

export const entryTarget = (kind: string, { id, slug, link }: RestLink, href: string): Target => ({
  ...{ kind, id, link, href },
  slugs: [slug],
});

export const listTarget = (kind: string, item: RestLink, href: string): Target => ({
  ...entryTarget(kind, item, href),
  isList: true,
});

/** Where WordPress itself lists a type, if it does. */
export function archiveLinkOf(
  { archive }: Collection,
  { code, isDefault }: Language,
  index: SiteIndex,
): string | undefined {
  return archive && `${index.home}/${isDefault ? "" : `${code}/`}${archive}/`;
}

export function typeLists(index: SiteIndex): Target[] {
  return index.types.flatMap((type) =>
    index.languages.flatMap((language): Target[] => {
      const link = archiveLinkOf(type, language, index);
      const href = typePath(language.root, type.name);
      return link ? [{ kind: "archive", id: 0, slugs: [], link, href, isList: true }] : [];
    }),
  );
}

function slugsIn(links: InnerLink[]): string[] {
  const last = links.flatMap(({ slugs }) =>
    [splitPage(slugs).rest, withoutPart(slugs), beforeFeed(slugs)].map((each) => each?.at(-1)),
  );
  return last.filter(present).filter(isSlug).map(toStoredSlug);
}

async function askTargets(links: InnerLink[], index: SiteIndex, hosts: Hosts): Promise<Target[]> {
  const ids = (kind: string): number[] =>
    links.map(namedId).flatMap((named) => (named?.kinds.includes(kind) ? [named.id] : []));
  const askEntries = async (
    type: Collection,
    key: "slug" | "include",
    values: (string | number)[],
  ): Promise<Target[]> =>
    (await readBy(type.route, key, values, { _fields: [...LINK_FIELDS, "categories"] }, RestPost, OPTIONAL)).map(
      (entry) => entryTarget(type.name, entry, entryPath(type, entry, index)),
    );
  const askTerms = async (
    { name, route }: Collection,
    key: "slug" | "include",
    values: (string | number)[],
  ): Promise<Target[]> =>
    (await readBy(route, key, values, { _fields: LINK_FIELDS }, RestLink, OPTIONAL)).map((term) =>
      listTarget(name, term, termPath(name, term, index)),
    );
  const askTree = async (type: Collection): Promise<Target[]> =>
    (await readTree(type, OPTIONAL)).map(({ id, slugs, link, path }) => ({
      kind: type.name,
      id,
      slugs,
      link,
      href: path,
    }));
  const askFiles = async (key: "slug" | "include", values: (string | number)[]): Promise<Target[]> =>
    (await readBy("media", key, values, { _fields: ["id", "slug", "link", "source_url"] }, RestMedia, OPTIONAL)).map(
      ({ id, slug, link, source_url }) => ({
        kind: "file",
        id,
        slugs: [slug],
        link,
        href: hosts.publicFile(source_url),
      }),
    );
  const nested = slugsIn(links.filter(({ slugs }) => slugs.length > 1));
  const lookups: Promise<Target[]>[] = [
    askFiles("slug", slugsIn(links.filter(({ certain }) => certain))),
    askFiles("include", ids("file")),
    readAuthors(ids("author")).then((users) =>
      users.filter(({ slug }) => slug).map((user) => listTarget("author", user, authorPath(blogPath(), user.slug))),
    ),
    ...index.taxonomies.flatMap((taxonomy) => [
      // An SEO plugin may have taken the base out of the addresses of any but tags.
      askTerms(taxonomy, "slug", taxonomy.name === TAGS.name ? nested : slugsIn(links)),
      askTerms(taxonomy, "include", ids(taxonomy.name)),
    ]),
    // Posts come last, so that one wins over a page at the same address.
    ...index.types
      .toReversed()
      .flatMap((type) =>
        type.nests
          ? askTree(type)
          : [askEntries(type, "slug", slugsIn(links)), askEntries(type, "include", ids(type.name))],
      ),
  ];
  return (await Promise.all(lookups.map((lookup) => optionalPart(lookup, [])))).flat();
}

/** A link written before its post was renamed. It costs further round trips, so only a few are followed. */
async function askRenamed(links: InnerLink[], index: SiteIndex): Promise<Target[]> {
  const slugs = links
    .map((link) => (link.certain ? asPostSlug(link.slugs) : undefined))
    .filter(present)
    .filter(isSlug);
  const lookups = [...new Set(slugs)].slice(0, MOST_OLD_SLUGS_LOOKED_UP).map(async (slug): Promise<Target[]> => {
    const href = await optionalPart(locateSuccessor(slug, index), undefined);
    return href ? [{ kind: "post", id: 0, slugs: [slug], link: "", href }] : [];
  });
  return (await Promise.all(lookups)).flat();
}

/** Teaches the relinker where those of `hrefs` lead that it does not know yet. */
export async function lookUpLinks(relinker: Relinker, hrefs: string[], index: SiteIndex): Promise<void> {
  const links = [...new Set(hrefs)].map((href) => relinker.hosts.inner(href)).filter(present);
  const unknown = (): InnerLink[] =>
    links
      .filter((link) => !relinker.find(link) && (namedId(link) || slugsIn([link]).length))
      .slice(0, MOST_LINKS_LOOKED_UP);
  if (unknown().length) relinker.learn(await askTargets(unknown(), index, relinker.hosts));
  relinker.learn(await askRenamed(unknown(), index));
}

/** `known` spares asking for what the page has read already. */
export async function readRelinker(
  hrefs: string[],
  index: SiteIndex,
  known: Target[] = [],
  hosts = hostsOf(index),
): Promise<Relinker> {
  const relinker = new Relinker(hosts, [...typeLists(index), ...known], index.languages);
  await lookUpLinks(relinker, hrefs, index);
  return relinker;
}
