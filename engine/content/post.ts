// An entry's page.
import { authorWithin } from "../catalogue/authors";
import { catalogue } from "../catalogue/catalogue";
import { type Card, toAuthor, toCard, toImage, toTerm } from "../catalogue/rows";
import { sleep } from "../clock";
import { stringsOf } from "../config";
import type { FormOptions } from "../html/forms/contact";
import { UPLOAD_MEGABYTES } from "../model/limits";
import { isServed } from "../model/registry";
import { blogPath, contactPath } from "../model/urls";
import type { Answer, Elsewhere, PostAnswer } from "../model/views";
import { readComments } from "../records/comments";
import { type EntryRecord, readRecords } from "../records/entries";
import { readRelinker } from "../records/links";
import { commentsOn } from "../records/own-page";
import { inBackground } from "../store/history";
import { TAG } from "../store/tags";
import { notePartial, optionalPart } from "../store/trace";
import { linksInComments, toDiscussion } from "../views/comments";
import { partsOf } from "../views/fields";
import { authorTarget, entryTarget } from "../views/links";
import { postView } from "../views/post";
import { rulingOf } from "../views/rules";
import { type Embedded, Scene } from "../views/scene";
import { languageOf } from "../wordpress/languages";
import { ownPageLink } from "../wordpress/own-page";
import { isRestricted } from "../wordpress/plugins/blogzone";
import { readFields } from "../wordpress/plugins/fields";
import { toSeoChoices, urlsIn, verificationIn } from "../wordpress/plugins/yoast";
import { hasPassword, type RestComment } from "../wordpress/schemas";
import { hostsOf } from "../wordpress/site-facts";
import { typeOf } from "../wordpress/site-index";
import { isWordPressError } from "../wordpress/transport/errors";
import { optionalLimitMs, patiently } from "../wordpress/transport/time-limits";
import { textOf } from "./body";
import { draw, noteTags } from "./view";

export interface Showing {
  /** Null where they cannot be read. Absent where the page has no discussion. */
  comments?: RestComment[] | null;
  /** The reader has its password, or is previewing it. */
  isOpened?: boolean;
}

function formOptions({ post, recaptchaKey }: EntryRecord, path: string, { facts }: Scene): FormOptions {
  const { contact } = stringsOf(facts.site);
  const href = ownPageLink(post.link);
  return {
    formAction: contactPath(path),
    ownPage: href ? { href, title: contact.ownPage } : undefined,
    recaptchaKey,
    fileTooLarge: contact.fileTooLarge("{file}", UPLOAD_MEGABYTES),
  };
}

/** The record may be newer than the card, and a draft has none. */
function sceneOf({ post, head }: EntryRecord): { card: Card; scene: Scene; embedded: Embedded } {
  const { _embedded: given, blogzone_image, featured_media } = post;
  const author = authorWithin(post);
  const embedded = { terms: given["wp:term"].map((term) => toTerm(term)), author: author && toAuthor(author) };
  const scene = new Scene(catalogue(), languageOf(post, catalogue().index), embedded);
  const known = scene.catalogue.card(post.id);
  const image =
    toImage(blogzone_image ?? given["wp:featuredmedia"][0]) ??
    (known?.featured_media === featured_media ? known.image : undefined);
  const terms = [...new Set([...post.terms, ...embedded.terms.map(({ id }) => id)])];
  const card = toCard(
    { ...post, terms, blogzone_head: head, blogzone_page: post.blogzone_page ?? undefined },
    image,
    scene.termOf,
  );
  if (scene.catalogue.isGone(image?.id ?? 0) && !known?.image) card.image = undefined;
  return { card: { ...card, authors: card.authors ?? known?.authors, fields: undefined }, scene, embedded };
}

export async function postAnswer(record: EntryRecord, { comments: all, isOpened }: Showing): Promise<PostAnswer> {
  const { post, page, head, excluded } = record;
  const { card, scene, embedded } = sceneOf(record);
  const { index, facts, language } = scene;
  const path = scene.catalogue.pathOf(card);
  const [locked, restricted] = [hasPassword(post) && !isOpened, isRestricted(post)];
  const comments = commentsOn(page, all ?? undefined);

  const text = locked ? undefined : textOf(post, "page", () => post.content.rendered);
  const given = locked || restricted ? {} : readFields(post, "page", isServed);
  const parts = partsOf(given);
  const rich = parts.texts.map((html) => ({ html, ...textOf(post, html, () => html) }));
  const hrefs = [
    ...[text, parts, ...rich].flatMap((each) => each?.links ?? []),
    ...linksInComments(comments),
    ...urlsIn(head),
  ];
  const authors = scene.catalogue
    .bylineOf(card)
    .flatMap((author) => (author.slug ? authorTarget(author, language.root) : []));
  const relinker = await readRelinker(
    hrefs,
    [...authors, entryTarget(scene.catalogue, card)],
    hostsOf(index, { link: post.link, yoast_head_json: head }),
  );

  const showsImage = !locked && (!restricted || Boolean(page?.showsImage));
  const forms = formOptions(record, path, scene);
  const body = await text?.render({ relinker, hasLeadImage: showsImage && Boolean(card.image), facts, forms });
  const ofField = { relinker, hasLeadImage: true, facts, forms: { ownPage: forms.ownPage } };
  const texts = new Map(
    await Promise.all(rich.map(async ({ html, render }) => [html, (await render(ofField)).html] as const)),
  );
  const opened = {
    body,
    fields: scene.fields(given, relinker, texts),
    showsImage,
    membersUrl: restricted ? page?.url : undefined,
    excluded,
  };
  const view = await draw(language, (each) => postView(each, card, opened), embedded);
  if (typeOf(post, index).nests) noteTags(TAG.lists);
  return {
    kind: "post",
    rule: isOpened ? undefined : post.blogzone_redirect && rulingOf(post.blogzone_redirect, index),
    seo: {
      ...toSeoChoices(head, { link: post.link, path }, facts, relinker),
      ...(path === blogPath() && { verification: verificationIn(scene.catalogue.site.home.head) }),
    },
    view: {
      ...view,
      discussion: locked || all === undefined ? undefined : toDiscussion(post, comments, facts, relinker),
    },
  };
}

/** For an entry whose own page is not one that the blog can show. */
function elsewhere(url: string, rule: Card["blogzone_redirect"] | null): Elsewhere {
  return {
    kind: "elsewhere",
    ruling: (rule && rulingOf(rule, catalogue().index)) || { kind: "redirect", status: 307, to: url },
  };
}

/** They are read to the end, and stored, even if this reader does without them. */
async function commentsInTime(card: Card): Promise<RestComment[] | null> {
  const limitMs = optionalLimitMs();
  const late = sleep(limitMs, { ref: false });
  // A copy, if there is one, is taken just before then.
  const read = patiently(async () => (await readComments([card], 0.8 * limitMs))[0] ?? null);
  inBackground(read);
  const comments = await Promise.race([optionalPart(read, null), late]);
  if (comments === undefined) notePartial();
  return comments ?? null;
}

export async function entryAnswer(card: Card): Promise<Answer> {
  const comments = card.hasPassword || card.blogzone_page?.stays ? undefined : commentsInTime(card);
  let record: EntryRecord | null | undefined;
  try {
    record = await (await readRecords([card]))[0];
  } catch (error) {
    if (!isWordPressError(error) || !card.blogzone_page?.stays) throw error;
    notePartial();
    return elsewhere(card.link, card.blogzone_redirect);
  }
  if (!record) return { kind: "missing" };
  const { post, page } = record;
  if (page?.stays) return elsewhere(page.url, post.blogzone_redirect ?? page.redirect);
  return postAnswer(record, { comments: hasPassword(post) ? undefined : await (comments ?? commentsInTime(card)) });
}
