// The feed of any list.
import { catalogue } from "../catalogue/catalogue";
import type { Card } from "../catalogue/rows";
import { untilComplete } from "../catalogue/sync";
import { splitSheets } from "../html/styles";
import { LIMITS } from "../model/limits";
import { blogPath, feedPath } from "../model/urls";
import type { Absence, Feed } from "../model/views";
import { type EntryRecord, readRecords } from "../records/entries";
import { readRelinker } from "../records/links";
import { findMissed } from "../records/missed";
import { TAG } from "../store/tags";
import { optionalPart } from "../store/trace";
import { feedPathOf, findAnyList, type List, mayBeEmpty } from "../views/find-list";
import { withinLimit } from "../views/lists";
import type { Scene } from "../views/scene";
import { splitLanguage } from "../wordpress/languages";
import { listIn } from "./answers";
import { textOf } from "./body";
import { draw, type Made, noteTags, view } from "./view";

/** An item whose record cannot be had goes out with its excerpt alone. */
async function bodiesOf(cards: Card[]): Promise<(string | undefined)[]> {
  const records = await Promise.all(
    (await readRecords(cards, { takesAnyAge: true })).map((read) => optionalPart<EntryRecord | null>(read, null)),
  );
  const texts = records.map(
    (record) => record && textOf(record.post, "feed", () => splitSheets(record.post.content.rendered).html),
  );
  const relinker = await readRelinker(texts.flatMap((text) => text?.links ?? []));
  return Promise.all(
    texts.map(async (text) => (await text?.render({ relinker, hasLeadImage: true, facts: catalogue().site }))?.html),
  );
}

async function findListAt(address: string[]): Promise<List | undefined> {
  const { language, slugs } = splitLanguage(address, catalogue().index);
  const found = (): List | undefined => findAnyList(catalogue(), slugs, language);
  if (found()?.kind !== "index") await untilComplete();
  if (!found()) await findMissed(address);
  return found();
}

async function feedAt(address: string[]): Promise<Feed | Absence> {
  const list = await findListAt(address);
  if (!list) return { kind: "missing" };
  const path = feedPathOf(list);
  if (path !== feedPath(blogPath(...address))) return { kind: "moved", path };
  if (!mayBeEmpty(list) && !list.cardsIn(list.language).length) return { kind: "missing" };

  noteTags(TAG.lists);
  const { feedLength, feedSummary } = catalogue().index.blogzone?.reading ?? {};
  const itemsOf = (scene: Scene) => {
    const open = listIn(scene, list)
      .cardsIn(list.language)
      .filter(({ hasPassword }) => !hasPassword);
    const cards = open.slice(0, withinLimit(feedLength || LIMITS.feedPosts));
    return { site: scene.facts.site, cards, posts: cards.map((card) => ({ ...scene.summary(card), guid: card.guid })) };
  };
  const { site, cards, posts } = await draw(list.language, itemsOf);
  const bodies = feedSummary ? [] : await bodiesOf(cards);
  const { title, description } = list;
  return {
    kind: "feed",
    site,
    list: { title, description, path: list.path },
    path,
    posts: posts.map((post, at) => ({ ...post, html: bodies[at] })),
  };
}

/** `address` is the list's. */
export const readFeed = (address: string[]): Promise<Made<Feed | Absence>> =>
  view(["feed", ...address].join(" "), () => feedAt(address));
