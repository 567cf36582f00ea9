// What an SEO plugin says of a list.
import type { SeoChoices } from "../model/seo";
import { type Subject, toSeoChoices, urlsIn, verificationIn } from "../wordpress/plugins/yoast";
import type { Target } from "../wordpress/relink";
import { HEAD_FIELDS, RestLink, type YoastHead } from "../wordpress/schemas";
import { hostsOf, type SiteFacts } from "../wordpress/site-facts";
import { readList } from "../wordpress/transport/client";
import { optionalPart } from "./fallback";
import type { List } from "./find-list";
import { askHead, readHead } from "./heads";
import { readHome } from "./home";
import { archiveLinkOf, listTarget, readRelinker } from "./links";

async function readSeo(
  head: YoastHead | undefined,
  subject: Subject,
  facts: SiteFacts,
  known: Target[] = [],
): Promise<SeoChoices> {
  const hosts = hostsOf(facts.index, { link: subject.link, yoast_head_json: head });
  return toSeoChoices(head, subject, facts, await readRelinker(urlsIn(head), facts.index, known, hosts));
}

async function readPostsPageSeo(facts: SiteFacts): Promise<SeoChoices> {
  const { postsPage, indexPath } = facts.language;
  if (!postsPage) return {};
  const params = { include: postsPage, _fields: ["id", "slug", "link", ...HEAD_FIELDS] };
  const [page] = await optionalPart(readList("pages", params, RestLink, { optional: true }), []);
  return page ? readSeo(await readHead(page, facts.index), { link: page.link, path: indexPath }, facts) : {};
}

/** Search consoles look for these tags at the blog's own path. */
export const readVerification = async ({ index }: SiteFacts): Promise<SeoChoices> => ({
  verification: verificationIn((await readHome(index)).head),
});

/** The home page's head is in the default language, and with a static front page it is that page's. */
async function readIndexSeo(facts: SiteFacts): Promise<SeoChoices> {
  const { index, language } = facts;
  const readHomeSeo = async (): Promise<SeoChoices> => {
    const head = language.isDefault && (await readHome(index)).head;
    return head ? readSeo(head, { link: index.home, path: language.indexPath }, facts) : {};
  };
  const [seo, verification] = await Promise.all([
    index.show_on_front === "page" || language.postsPage ? readPostsPageSeo(facts) : readHomeSeo(),
    language.isDefault && readVerification(facts),
  ]);
  return { ...seo, ...verification };
}

/** Only a type with an archive on WordPress has a head, and that too is in the default language. */
async function readTypeSeo({ query, path }: List, facts: SiteFacts): Promise<SeoChoices> {
  const [type] = query.types;
  const link = facts.language.isDefault && type && archiveLinkOf(type, facts.language, facts.index);
  const head = link ? await optionalPart(askHead(link, facts.index), undefined) : undefined;
  if (!link || !head) return {};
  // The configuration made this list, so the blog says whether it is indexed, as in its sitemap.
  const { index: _, ...seo } = await readSeo(head, { link, path }, facts);
  return seo;
}

export async function readListSeo(list: List, facts: SiteFacts): Promise<SeoChoices> {
  const { kind, subject, taxonomy, path, language } = list;
  if (kind === "index") return readIndexSeo(facts);
  if (kind === "type") return readTypeSeo(list, facts);
  if (!subject) return {};
  const name = taxonomy?.name ?? "author";
  const head = await readHead(subject, facts.index, name);
  const seo = await readSeo(head, { link: subject.link, path }, facts, [listTarget(name, subject, path)]);
  // An author has one head, whose words are in the default language.
  return kind === "author" && !language.isDefault ? { index: seo.index } : seo;
}
