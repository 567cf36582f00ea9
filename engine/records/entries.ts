// A record: one entry as a visitor would see it, in WordPress's own HTML.
import pLimit, { type LimitFunction } from "p-limit";
import { catalogue } from "../catalogue/catalogue";
import { refreshCards } from "../catalogue/refresh";
import { type Card, isLocked, table } from "../catalogue/rows";
import { siteIndex } from "../catalogue/site";
import { publishSoon, putVerdict } from "../catalogue/write";
import { config } from "../config";
import { mayRunRecaptcha, RECAPTCHA_FIELD } from "../html/forms/captcha";
import { toText } from "../html/text";
import { cache } from "../store";
import type { Reading } from "../store/cache";
import type { Withdrawals } from "../store/history";
import { embedTags, TAG } from "../store/tags";
import { optionalPart } from "../store/trace";
import { askOwnPage } from "../wordpress/own-head";
import { isClosed, type OwnPage } from "../wordpress/plugins/blogzone";
import { Indexing, isBorrowed } from "../wordpress/plugins/yoast-indexing";
import { hasPassword, isPublished, RECORD_FIELDS, type RestPost, type YoastHead } from "../wordpress/schemas";
import { hostsOf } from "../wordpress/site-facts";
import { entryRequest, typeOf } from "../wordpress/site-index";
import { type ReadOptions, readBy } from "../wordpress/transport/client";
import { WordPressError } from "../wordpress/transport/errors";
import { readHead } from "./heads";
import { askExcludedTranslations } from "./indexing";
import { asOnPage, readOwnPage } from "./own-page";
import { together } from "./together";
import { graphWithout, LIST_BLOCK, textWithout } from "./withdrawn";

const PAGES_AT_ONCE = 6;
const RECAPTCHA_KEY = /(?:recaptcha\/api\.js\?render=|wpcf7_recaptcha\s*=\s*\{\s*"sitekey":\s*")([\w-]+)/;

export interface EntryRecord {
  /** With its page's text and verdict. */
  post: RestPost;
  page?: Omit<OwnPage, "body" | "head">;
  head?: YoastHead;
  /** Those of its translations that search engines may not be told of. */
  excluded: number[];
  recaptchaKey?: string;
}

/** Adds what neither REST nor the plugin has said. A draft has no page to have a head. */
export async function toRecord(
  raw: RestPost,
  own: OwnPage | undefined,
  { isDraft = false } = {},
): Promise<EntryRecord> {
  const index = siteIndex();
  const shown = asOnPage(raw, own);
  const needsKey = shown.content.rendered.includes(RECAPTCHA_FIELD) && mayRunRecaptcha(config().allow);
  const [head, excluded, html] = await Promise.all([
    isDraft || own?.stays ? undefined : readHead(shown, index),
    askExcludedTranslations(typeOf(raw, index).route, raw),
    needsKey ? optionalPart(askOwnPage(raw.link, index), undefined) : undefined,
  ]);
  const { yoast_head_json: _yoast, blogzone_head: _head, ...post } = shown;
  const { body: _body, head: _html, ...page } = own ?? {};
  return { post, page: own && (page as OwnPage), head, excluded, recaptchaKey: RECAPTCHA_KEY.exec(html ?? "")?.[1] };
}

async function askPosts(ids: number[], options?: ReadOptions): Promise<RestPost[]> {
  const index = siteIndex();
  const reads = index.types.map(async ({ name, route }) => {
    const own = ids.filter((id) => table().get("cards", id)?.type === name);
    const posts = await readBy(route, "include", own, ...entryRequest(index, RECORD_FIELDS), options);
    return posts.map((post) => ({ ...post, type: name }));
  });
  return (await Promise.all(reads)).flat().filter(isPublished);
}

const askPost = together(askPosts, ({ id }) => id);
const pageSlots = new WeakMap<Set<string>, LimitFunction>();

const agrees = (card: Card, post: RestPost): boolean =>
  card.modified_gmt === post.modified_gmt &&
  card.slug === post.slug &&
  card.title === toText(post.title.rendered) &&
  card.hasPassword === hasPassword(post) &&
  card.blogzone_page?.access === post.blogzone_page?.access;

async function askRecord({ id, type }: Card, peers: Set<string>): Promise<EntryRecord | null> {
  let [post] = await askPost(id, peers);
  const slots = pageSlots.get(peers) ?? pLimit(PAGES_AT_ONCE);
  pageSlots.set(peers, slots);
  return slots(async () => {
    if (post && peers.size > 1 && isBorrowed(Indexing.parse(post.yoast_head_json), post.link))
      [post] = await askPost(id, new Set());
    const card = table().get("cards", id);
    if (card && !(post && agrees(card, post))) {
      await refreshCards(typeOf({ type }, siteIndex()), [id]);
      publishSoon();
    }
    if (post) return toRecord(post, await readOwnPage(post, siteIndex()));
    if (!table().get("cards", id)) return null;
    throw new WordPressError("WordPress lists an entry, but does not send it", {
      fix: "Look for a plugin that alters REST replies.",
    });
  });
}

/** Of all that an entry's head may name. */
export const tagsOf = (card: Card): string[] => [
  ...[card, ...catalogue().ancestorsOf(card)].map(({ id }) => TAG.post(id)),
  ...Object.values(card.blogzone_translations ?? {}).map(TAG.post),
  ...card.terms.map(TAG.term),
  ...[TAG.author(card.author), TAG.media(card.featured_media), TAG.site],
];

function tagsWithin({ post, page }: EntryRecord): string[] {
  const embedded = post.blogzone_embeds
    ? embedTags(post.blogzone_embeds)
    : LIST_BLOCK.test(post.content.rendered)
      ? [TAG.lists]
      : [];
  // Its page says which comments show.
  return [...embedded, ...(page ? [TAG.comments(post.id)] : [])];
}

function without(record: EntryRecord | null, withdrawn: Withdrawals): EntryRecord | null | undefined {
  if (!record) return record;
  const { post, head } = record;
  const how = withdrawn.get(post.id)?.how;
  if (how && !(how === "gone" ? isClosed(post) : isLocked({ ...post, hasPassword: hasPassword(post) })))
    return undefined;
  const others = new Map([...withdrawn].filter(([id]) => id !== post.id));
  if (!others.size) return record;
  const hosts = hostsOf(siteIndex());
  const rendered = textWithout(post.content.rendered, post.blogzone_embeds, others, hosts);
  const given = head?.schema["@graph"] ?? [];
  const graph = graphWithout(
    given,
    new Map([...others].filter(([, each]) => each.how === "gone")),
    hosts,
  ) as typeof given;
  if (rendered === undefined) return undefined;
  if (rendered === post.content.rendered)
    return graph === given || !head ? record : { ...record, head: { ...head, schema: { "@graph": graph } } };
  // An excerpt or a description that no editor wrote may have been made of what is cut.
  const words = { content: { ...post.content, rendered }, excerpt: { ...post.excerpt, rendered: "" } };
  const bare = head && {
    ...head,
    description: undefined,
    og_description: undefined,
    twitter_description: undefined,
    schema: { "@graph": [] },
  };
  return { ...record, post: { ...post, ...words }, head: bare };
}

const readingOf = (card: Card): Reading<EntryRecord | null> => ({
  key: `record ${card.id}`,
  read: (_, peers) => askRecord(card, peers),
  tags: (record) => [...tagsOf(card), ...(record ? tagsWithin(record) : [TAG.lists])],
  isNothing: (record) => !record,
  without,
});

/** Null for one that is no longer published. With the plugin, each card gets its page's verdict. */
export async function readRecords(cards: Card[], { takesAnyAge = false } = {}): Promise<Promise<EntryRecord | null>[]> {
  return (await cache().readEach(cards.map((card) => ({ ...readingOf(card), takesAnyAge })))).map(async (read) => {
    const { value: record, isCurrent } = await read;
    if (record && isCurrent && siteIndex().blogzone) {
      const { access = "open", stays = false, hasCommentForm } = record.page ?? {};
      if (putVerdict(record.post.id, { access, stays, hasCommentForm })) publishSoon();
    }
    return record;
  });
}
