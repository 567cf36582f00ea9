// A search of every served type, in one language.
import { toText } from "../html";
import { LIMITS } from "../model/limits";
import { searchPath, slugsIn } from "../model/urls";
import type { ListView } from "../model/views";
import { splitLanguage } from "../wordpress/languages";
import { isWithheld } from "../wordpress/plugins/blogzone";
import { hasPassword, type RestPost } from "../wordpress/schemas";
import { withVerdicts } from "./own-page";
import { readIndex, readSiteFacts } from "./site";
import { paginate, rangeOf, readSlice, summarise } from "./slices";
import { toTranslations } from "./translations";

const ALL_IN_TITLE = 2;

/** As WordPress ranks within a type: the phrase in the title, then all of its words, then some. */
function relevanceTo(words: string): (entry: RestPost) => number {
  const phrase = words.toLowerCase();
  return (entry) => {
    const title = toText(entry.title.rendered).toLowerCase();
    const found = phrase.split(" ").map((word) => title.includes(word));
    return [title.includes(phrase), found.every(Boolean), found.some(Boolean)].filter(Boolean).length;
  };
}

export async function readSearchPage(root: string, words: string, page: number): Promise<ListView> {
  const index = await readIndex();
  const { language } = splitLanguage(slugsIn(root), index);
  const factsRead = readSiteFacts(language);
  const range = rangeOf(page, index);
  const filter = { search: words, orderby: "relevance" };
  const [{ site }, slice] = await Promise.all([
    factsRead,
    range.offset < LIMITS.searchResults
      ? readSlice({ types: index.types, filter, language, rank: relevanceTo(words) }, range, index)
      : { posts: [], hasMore: false },
  ]);
  // With credentials, WordPress also matches words in a password post's hidden text.
  const unlocked = slice.posts.filter((post) => !hasPassword(post));
  // A match would tell what the text that a page holds back says.
  const open = (await withVerdicts(unlocked, index)).filter(
    (post) => !isWithheld(post) || relevanceTo(words)(post) >= ALL_IN_TITLE,
  );
  const hasMore = slice.hasMore && range.offset + range.size < LIMITS.searchResults;
  return {
    site,
    kind: "search",
    title: words,
    description: "",
    posts: await summarise(open, factsRead),
    pagination: paginate(page, { ...slice, hasMore }, (number) => searchPath(root, words, number)),
    topics: [],
    pages: [],
    translations: toTranslations(language, index, (each) => ({
      path: searchPath(each.root, words),
      isAlternate: false,
    })),
  };
}
