// A post's page. Once the post is read, everything else is asked for in one more round.

import { config, settings } from "../config";
import { parseContent, toText } from "../html";
import { perInstance } from "../instance";
import type { Body, Post } from "../model/content";
import { servedTaxonomies, servedTypes } from "../model/registry";
import { authorPath, blogPath, typePath } from "../model/urls";
import type { Elsewhere, PostAnswer, PostLink } from "../model/views";
import { type Collection, isOwnTaxonomy, TAGS } from "../wordpress/collections";
import { languageOf } from "../wordpress/languages";
import { isRestricted, type OwnPage } from "../wordpress/plugins/blogzone";
import { toSeoChoices, urlsIn } from "../wordpress/plugins/yoast";
import type { Relinker, Target } from "../wordpress/relink";
import { embeddedDetails, featuredMedia, termsOf, titleOf, toImage, toSummary } from "../wordpress/reshape";
import { hasPassword, headOf, type RestPost } from "../wordpress/schemas";
import { hostsOf, optimiserGets, type SiteFacts } from "../wordpress/site-facts";
import { entryPath, type SiteIndex, termPath, typeOf } from "../wordpress/site-index";
import { withByline } from "./coauthors";
import { linksInComments, readComments, toDiscussion } from "./comments";
import { readDetails } from "./details";
import { cardFields, parseFields } from "./fields";
import { type FormOptions, readFormOptions } from "./form-options";
import { readHead } from "./heads";
import { readHiddenImages } from "./hidden-images";
import { entryTarget, listTarget, lookUpLinks, readRelinker } from "./links";
import { readVerification } from "./list-seo";
import { type Neighbours, readNeighbours } from "./neighbours";
import { asOnPage, commentsOn, readOwnPage } from "./own-page";
import { ancestorsOf, childrenOf, linksTo, readTree } from "./page-tree";
import { rulingOf } from "./redirects/rules";
import { readIndex, readSiteFacts } from "./site";
import { readEntryTranslations } from "./translations";

const allowedHosts = perInstance(() => config().allow.flatMap((origin) => /^https:\/\/(.+)/.exec(origin)?.[1] ?? []));
const WORDS_A_MINUTE = 200;
const NO_NEIGHBOURS: Neighbours = { related: [] };

/** Why a reader may see more than the public does. */
export type Access = { password: string } | { preview: true };

export function renderBody(
  content: ReturnType<typeof parseContent>,
  relinker: Relinker,
  hasLeadImage: boolean,
  facts: Pick<SiteFacts, "closedUploads"> = {},
  forms?: Partial<FormOptions>,
): Promise<Body> {
  return content.render({
    relink: relinker.relink,
    fileUrl: (src) => (facts.closedUploads ? relinker.hosts.publicFile(src) : relinker.hosts.reachableFile(src)),
    canOptimise: (url) => optimiserGets(url, facts),
    embedHosts: [...settings().embedHosts, ...allowedHosts()],
    ...forms,
    hasLeadImage,
  });
}

/** WordPress does not say whether an editor wrote the excerpt, but one that it made begins as the text does. */
function leadOf(excerpt: string, body: Body | undefined): string | undefined {
  const letters = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, "");
  const opening = letters(excerpt).slice(0, 20);
  if (!body || !opening || excerpt.endsWith("…")) return undefined;
  return letters(toText(body.html.slice(0, 50_000))).includes(opening) ? undefined : excerpt;
}

function knownTargets(post: RestPost, type: Collection, path: string, index: SiteIndex): Target[] {
  const { authors, terms } = embeddedDetails([post]);
  const { root } = languageOf(post, index);
  return [
    ...authors.filter(({ slug }) => slug).map((author) => listTarget("author", author, authorPath(root, author.slug))),
    ...terms
      .filter(({ taxonomy }) => Object.hasOwn(servedTaxonomies(), taxonomy))
      .map((term) => listTarget(term.taxonomy, term, termPath(term.taxonomy, term, index))),
    ...(type.nests ? [] : [entryTarget(type.name, post, path)]),
  ];
}

/** Where the blog's URL for an entry leads, if its own page is not one that the blog can show. */
function elsewhereFor(raw: RestPost, page: OwnPage | undefined, index: SiteIndex): Elsewhere | undefined {
  if (!page?.stays) return undefined;
  const rule = raw.blogzone_redirect ?? page.redirect;
  const ruling = (rule && rulingOf(rule, index)) || { kind: "redirect", status: 307, to: page.url };
  return { kind: "elsewhere", ruling };
}

/** A published entry, as its own page on WordPress has it. */
export async function readEntry(raw: RestPost, access?: Access): Promise<PostAnswer | Elsewhere> {
  const index = await readIndex();
  const page = await readOwnPage(raw, index);
  return elsewhereFor(raw, page, index) ?? readPostPage(asOnPage(raw, page), page, access);
}

export async function readPostPage(raw: RestPost, page?: OwnPage, access?: Access): Promise<PostAnswer> {
  const locked = hasPassword(raw) && !access;
  const restricted = isRestricted(raw);
  const preview = access && "preview" in access;
  const index = await readIndex();
  const [type, language] = [typeOf(raw, index), languageOf(raw, index)];
  const tree = type.nests ? await readTree(type) : [];
  const path = tree.find(({ id }) => id === raw.id)?.path ?? entryPath(type, raw, index);
  const factsRead = readSiteFacts(language);
  const content = locked ? undefined : parseContent(raw.content.rendered);
  const fields = locked || restricted ? undefined : parseFields(raw);
  const given = hasPassword(raw) || restricted ? [] : urlsIn(headOf(raw));

  const [head, written, facts, details, relinker, neighbours, read, translations, verification, above, children] =
    await Promise.all([
      preview ? undefined : readHead(raw, index),
      withByline(raw),
      factsRead,
      readDetails([raw]),
      readRelinker(
        [...(content?.links ?? []), ...(fields?.links ?? []), ...given],
        index,
        knownTargets(raw, type, path, index),
        hostsOf(index, raw),
      ),
      type.nests ? NO_NEIGHBOURS : readNeighbours(raw, type, index),
      locked || preview ? undefined : readComments(raw, access && "password" in access ? access.password : undefined),
      readEntryTranslations(type, raw, path, factsRead),
      path === blogPath() && factsRead.then(readVerification),
      linksTo(ancestorsOf(tree, raw.parent), index),
      linksTo(childrenOf(tree, raw.id), index),
    ]);
  const comments = commentsOn(page, read);

  // A comment that links to WordPress costs a third round. So may an SEO plugin and co-authors.
  const relatedMedia = embeddedDetails(neighbours.related).media;
  const [forms, related, hiddenMedia] = await Promise.all([
    readFormOptions({ html: raw.content.rendered, link: raw.link, path }, facts.site, index),
    Promise.all(neighbours.related.map(withByline)),
    readHiddenImages(neighbours.related, relatedMedia),
    lookUpLinks(relinker, [...linksInComments(comments), ...urlsIn(head).filter((url) => !given.includes(url))], index),
  ]);

  const summary = toSummary({ ...written, blogzone_head: head }, details, facts, !locked);
  const media = featuredMedia(raw, details);
  const image = restricted && !locked && page?.showsImage && media ? toImage(media, facts) : summary.image;
  const body = content && (await renderBody(content, relinker, Boolean(image), facts, forms));
  const post: Post = {
    ...summary,
    path,
    image,
    tags: termsOf(raw, TAGS, details, index),
    taxonomies: index.taxonomies
      .filter(isOwnTaxonomy)
      .map((each) => ({ name: each.name, label: each.label, terms: termsOf(raw, each, details, index) }))
      .filter(({ terms }) => terms.length > 0),
    lead: leadOf(summary.excerpt, body),
    imageCaption: summary.image && (toText(media?.caption.rendered ?? "") || undefined),
    body,
    ...(restricted && { membersUrl: page?.url }),
    embeds: body && raw.blogzone_embeds,
    fields: await fields?.render(relinker, facts, (text) =>
      renderBody(text, relinker, true, facts, { ownPage: forms.ownPage }),
    ),
    readingMinutes: body ? Math.max(1, Math.ceil(body.words / WORDS_A_MINUTE)) : 0,
  };
  const relatedDetails = { ...details, media: [...relatedMedia, ...hiddenMedia] };
  const toPostLink = (entry: RestPost | undefined): PostLink | undefined =>
    entry && { id: entry.id, title: titleOf(entry, facts.site), path: entryPath(type, entry, index) };
  const list = servedTypes()[type.name]?.path ? [{ title: type.label, path: typePath(language.root, type.name) }] : [];
  return {
    kind: "post",
    rule: access ? undefined : raw.blogzone_redirect && rulingOf(raw.blogzone_redirect, index),
    seo: { ...toSeoChoices(head, { link: raw.link, path }, facts, relinker), ...verification },
    view: {
      site: facts.site,
      post,
      ancestors: [...list, ...above],
      children,
      previous: toPostLink(neighbours.previous),
      next: toPostLink(neighbours.next),
      related: related.map((each) => ({ ...toSummary(each, relatedDetails, facts), fields: cardFields(each, facts) })),
      translations,
      discussion: locked || preview ? undefined : toDiscussion(raw, comments, facts, relinker),
    },
  };
}
