// An entry's page, from its record and the catalogue.
import type { Card } from "../catalogue/rows";
import { toText } from "../html/text";
import type { Body, Post } from "../model/content";
import type { Fields } from "../model/fields";
import { servedTypes } from "../model/registry";
import { typePath } from "../model/urls";
import type { PostLink, PostView } from "../model/views";
import { isOwnTaxonomy, TAGS } from "../wordpress/collections";
import { isClosed } from "../wordpress/plugins/blogzone";
import { typeOf } from "../wordpress/site-index";
import { childrenOf, neighboursOf, relatedTo } from "./neighbours";
import type { Scene } from "./scene";
import { isListable } from "./sitemap";

const WORDS_A_MINUTE = 200;

/** What an entry's record adds to its card. */
export interface Opened {
  /** Absent while a password post is locked. */
  body?: Body;
  fields?: Fields;
  /** A restricted post's page may show its image all the same. */
  showsImage: boolean;
  membersUrl?: string;
  /** Those of its translations that search engines may not be told of. */
  excluded: number[];
}

/** WordPress does not say whether an editor wrote the excerpt, but one that it made begins as the text does. */
function leadOf(excerpt: string, body: Body | undefined): string | undefined {
  const letters = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, "");
  const opening = letters(excerpt).slice(0, 20);
  if (!body || !opening || excerpt.endsWith("…")) return undefined;
  return letters(toText(body.html.slice(0, 50_000))).includes(opening) ? undefined : excerpt;
}

export function postView(
  scene: Scene,
  card: Card,
  { body, fields, showsImage, membersUrl, excluded }: Opened,
): PostView {
  const { catalogue, index, language } = scene;
  const type = typeOf(card, index);
  const summary = scene.summary(card, Boolean(body));
  const post: Post = {
    ...summary,
    image: showsImage && card.image ? scene.image(card.image) : undefined,
    imageCaption: (summary.image && card.image?.caption) || undefined,
    tags: scene.terms(card, TAGS.name),
    taxonomies: index.taxonomies
      .filter(isOwnTaxonomy)
      .map(({ name, label }) => ({ name, label, terms: scene.terms(card, name) }))
      .filter(({ terms }) => terms.length > 0),
    lead: leadOf(summary.excerpt, body),
    ...{ body, fields, membersUrl },
    readingMinutes: body ? Math.max(1, Math.ceil(body.words / WORDS_A_MINUTE)) : 0,
  };
  const linksTo = (cards: Card[]): PostLink[] =>
    cards.filter((each) => !isClosed(each)).map((each) => scene.link(each));
  const { previous, next } = type.nests ? {} : neighboursOf(scene, card);
  const list = servedTypes()[type.name]?.path ? [{ title: type.label, path: typePath(language.root, type.name) }] : [];
  return {
    site: scene.facts.site,
    post,
    ancestors: [...list, ...linksTo(catalogue.ancestorsOf(card))],
    children: type.nests ? linksTo(childrenOf(catalogue, type.name, card.id)) : [],
    previous: previous && scene.link(previous),
    next: next && scene.link(next),
    related: type.nests ? [] : relatedTo(scene, card).map((each) => scene.summary(each)),
    translations: scene.translationsOf(card, post.path, (id) => {
      const other = catalogue.card(id);
      return other && { id, path: catalogue.pathOf(other), isAlternate: isListable(other) && !excluded.includes(id) };
    }),
  };
}
