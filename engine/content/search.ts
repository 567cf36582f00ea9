// A search of every served type, in one language. WordPress finds the words, and while it cannot, the cards do.
import { catalogue } from "../catalogue/catalogue";
import { refreshCards } from "../catalogue/refresh";
import { type Card, newestFirst } from "../catalogue/rows";
import { untilComplete } from "../catalogue/sync";
import { perInstance } from "../instance";
import { LIMITS } from "../model/limits";
import { searchPath, slugsIn } from "../model/urls";
import type { ListView } from "../model/views";
import { searchCache } from "../store";
import { TAG } from "../store/tags";
import { pageSizeOf, paginate, sliceOf } from "../views/lists";
import { Scene } from "../views/scene";
import { splitLanguage } from "../wordpress/languages";
import { isClosed, isWithheld } from "../wordpress/plugins/blogzone";
import { Identified, readAll } from "../wordpress/transport/client";
import { unlessFailed } from "../wordpress/transport/errors";
import { Lane, onTheSide } from "../wordpress/transport/lanes";
import { isFailing } from "../wordpress/transport/outage";
import { draw } from "./view";

const ALL_IN_TITLE = 2;
const FRESH_SECONDS = 30;

const lane = perInstance(() => new Lane("searches", { atOnce: 2, mostWaiting: 20, longestWaitMs: 5000 }));

/** As WordPress ranks within a type: the phrase in the text, then all of its words, then some. */
function relevanceOf(text: string, words: string): number {
  const [lower, phrase] = [text.toLowerCase(), words.toLowerCase()];
  const found = phrase.split(" ").map((word) => lower.includes(word));
  return [lower.includes(phrase), found.every(Boolean), found.some(Boolean)].filter(Boolean).length;
}

async function askIds(words: string, most: number): Promise<number[]> {
  const reads = catalogue().index.types.map(async (type) => {
    const ids = (
      await readAll(type.route, { search: words, orderby: "relevance", _fields: ["id"] }, Identified, { most })
    ).map(({ id }) => id);
    await refreshCards(
      type,
      ids.filter((id) => !catalogue().card(id)),
    );
    return ids;
  });
  return (await Promise.all(reads)).flat();
}

/** Those who search for the same words share one answer. */
const readIds = (words: string, most: number): Promise<number[]> =>
  searchCache().read({
    key: JSON.stringify([words, most]),
    read: () => lane().run(() => onTheSide("search", () => askIds(words, most))),
    tags: () => [TAG.lists, TAG.site],
    seconds: () => FRESH_SECONDS,
  });

export async function readSearch(root: string, words: string, page: number): Promise<ListView> {
  const { index } = catalogue();
  const size = pageSizeOf(index);
  // REST cannot tell languages apart everywhere. Otherwise its first hundred fill the first pages.
  const most = index.languages.length > 1 || page * size >= 100 ? LIMITS.searchResults : 100;
  const ids = isFailing() ? undefined : await unlessFailed(readIds(words, most));
  if (!ids) await untilComplete();
  const rank = (card: Card): number => relevanceOf(card.title, words);

  return draw(splitLanguage(slugsIn(root), index).language, (scene) => {
    const { open, card: byId } = scene.catalogue;
    const found =
      ids?.flatMap((id) => byId(id) ?? []) ??
      open().filter(({ title, excerpt }) => relevanceOf(`${title} ${excerpt}`, words) >= ALL_IN_TITLE);
    // With credentials, WordPress also matches words in a password post's hidden text.
    const ranked = found
      .filter((card) => !card.hasPassword && !isClosed(card) && scene.isHere(card))
      .sort((a, b) => rank(b) - rank(a) || newestFirst(a, b));
    const { cards, hasMore } = sliceOf(ranked.slice(0, LIMITS.searchResults), page, size);
    const posts = cards.map((card) => scene.summary(card));
    // A match would tell what the text that a page holds back says.
    const mayShow = (card: Card): boolean =>
      !(isWithheld(card) || Scene.isUnjudged(card)) || rank(card) >= ALL_IN_TITLE;
    return {
      ...{ site: scene.facts.site, kind: "search", title: words, description: "", topics: [], pages: [] },
      posts: posts.filter((_, at) => mayShow(cards[at] as Card)),
      pagination: paginate(page, hasMore, (number) => searchPath(root, words, number)),
      translations: scene.translations((each) => ({ path: searchPath(each.root, words), isAlternate: false })),
    };
  });
}
