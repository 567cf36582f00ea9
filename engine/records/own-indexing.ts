// Which of many items an SEO plugin hides, where REST does not say and their pages are too many to read.
import pLimit from "p-limit";
import { siteRow } from "../catalogue/site";
import { now } from "../clock";
import { optionalPart } from "../store/trace";
import { Indexing } from "../wordpress/plugins/yoast-indexing";
import type { RestIndex } from "../wordpress/schemas";
import { readHead } from "./heads";
import { readOtherCanonicals } from "./other-canonicals";
import { readOwnSitemap } from "./own-sitemap";

const MOST_ASKED = 10;
const PAGES_AT_ONCE = 4;
const LATELY_MS = 10_000;

export interface Indexed {
  id: number;
  link: string;
  indexing: Indexing;
}

/**
 * What the plugin's sitemap lists is indexable. It may also lag, end early or lack a whole kind, so the newest of the
 * others are asked for one by one, and the rest go as most of those do.
 */
export async function asInOwnSitemap<T extends Indexed>(kind: string, items: T[], index: RestIndex): Promise<T[]> {
  const [sitemap, canonicals] = await Promise.all([readOwnSitemap(index, kind), readOtherCanonicals()]);
  const doubted = items.filter(
    ({ link, indexing }) => indexing.isUnknown && link && (canonicals.has(link) || !sitemap.lists(link)),
  );
  const asked = doubted.toSorted((a, b) => b.id - a.id).slice(0, MOST_ASKED);
  const answers = await pLimit(PAGES_AT_ONCE).map(asked, async ({ id, link }) => {
    const head = await optionalPart(readHead({ link }, index), undefined);
    const indexing = head ? Indexing.parse(head) : { noindex: sitemap.omits(link) };
    return { id, link, indexing, isHidden: indexing.noindex || (indexing.canonical ?? link) !== link };
  });
  const lacking = answers.filter(({ link }) => !sitemap.lists(link));
  const noindex = lacking.filter(({ isHidden }) => isHidden).length > lacking.length / 2;
  const own = new Map<number, Indexing>(
    doubted.map(({ id, link }) => [id, { noindex: noindex && !sitemap.lists(link), canonical: canonicals.get(link) }]),
  );
  for (const { id, indexing } of answers) own.set(id, indexing);
  return items.map((item) => ({ ...item, indexing: own.get(item.id) ?? item.indexing }));
}

/** Where every page says noindex, the plugin's sitemap is all that there is to go by. */
export async function markUnlisted<T extends Indexed>(kind: string, items: T[], index: RestIndex): Promise<T[]> {
  const { head, describesPages } = siteRow().home;
  if (!head && !describesPages) return items;
  const usual = await readOwnSitemap(index, kind);
  // The newest may have been published since the copy was made.
  const newest = items.reduce<T | undefined>((last, item) => (last && last.id > item.id ? last : item), undefined);
  const sitemap = newest && usual.omits(newest.link) ? await readOwnSitemap(index, kind, now() - LATELY_MS) : usual;
  const canonicals = await readOtherCanonicals();
  return items.map((item) => {
    const { link, indexing } = item;
    const canonical = indexing.isUnknown ? canonicals.get(link) : indexing.canonical;
    return { ...item, indexing: { ...indexing, canonical, unlisted: sitemap.omits(link) } };
  });
}
