// /blog/api/posts: lists of posts for the app.
import { catalogue } from "../catalogue/catalogue";
import type { Card } from "../catalogue/rows";
import { untilComplete } from "../catalogue/sync";
import type { PostSummary } from "../model/content";
import { LIMITS } from "../model/limits";
import { servedTaxonomies, slugsOf } from "../model/registry";
import { foldSlug, parseId } from "../model/slugs";
import { TAG } from "../store/tags";
import { findList, inLanguage } from "../views/find-list";
import { sliceOf } from "../views/lists";
import type { Scene } from "../views/scene";
import { CATEGORIES, POSTS, TAGS } from "../wordpress/collections";
import { defaultLanguage } from "../wordpress/languages";
import { draw, type Made, noteTags, view } from "./view";

const USUAL_LIMIT = 6;
const NAMES = ["category", "tag", "author", "type", "language", "limit", "page"] as const;

export type Latest = { posts: PostSummary[] } | { kind: "missing"; error: string };

const wrong = (name: string, value: string, rule: string): Latest => ({
  kind: "missing",
  error: `${name} is ${JSON.stringify(value.slice(0, 100))}, but must be ${rule}.`,
});

async function latestFor(asked: Partial<Record<(typeof NAMES)[number], string>>): Promise<Latest> {
  const { type = POSTS.name, language: code, limit = String(USUAL_LIMIT), page = "1" } = asked;
  const { index } = catalogue();
  const [size = 0, number = 0] = [parseId(limit), parseId(page)];
  const language = code
    ? index.languages.find((each) => foldSlug(each.code) === foldSlug(code))
    : defaultLanguage(index);
  if (size < 1 || size > LIMITS.mostPostsPerPage)
    return wrong("limit", limit, `a whole number from 1 to ${LIMITS.mostPostsPerPage}`);
  if (number < 1 || number > LIMITS.pageNumber)
    return wrong("page", page, `a whole number from 1 to ${LIMITS.pageNumber}`);
  if (!index.types.some(({ name }) => name === type))
    return wrong("type", type, `one of ${index.types.map(({ name }) => name).join(", ")}`);
  if (!language) return wrong("language", code ?? "", "the code of one of the blog's languages");
  if (Object.keys(asked).some((name) => name !== "limit") || size > LIMITS.postsPerPage) await untilComplete();

  const folders = {
    category: slugsOf(servedTaxonomies()[CATEGORIES.name]),
    tag: slugsOf(servedTaxonomies()[TAGS.name]),
    author: ["author"],
  };
  const filters = (["category", "tag", "author"] as const).flatMap((name) =>
    asked[name] ? { name, slug: foldSlug(asked[name]) } : [],
  );
  const cardsOf = (scene: Scene, { name, slug }: (typeof filters)[number]): Card[] | undefined => {
    const { authors, listed } = scene.catalogue;
    const [author] = authors.named(slug);
    // An author has posts even where their archive is turned off.
    if (name === "author")
      return (
        author &&
        listed(type).filter((card) => scene.catalogue.bylineOf(card).some((each) => each.slug === author.slug))
      );
    return findList(scene.catalogue, [...folders[name], slug], language)?.cardsIn(language);
  };
  noteTags(TAG.lists);
  return draw(language, (scene): Latest => {
    let all = inLanguage(scene.catalogue.listed(type), language, index).filter(({ hasPassword }) => !hasPassword);
    for (const filter of filters) {
      const cards = cardsOf(scene, filter);
      if (!cards)
        return wrong(filter.name, filter.slug, `the slug of ${filter.name === "author" ? "an" : "a"} ${filter.name}`);
      const listed = new Set(cards);
      all = all.filter((card) => listed.has(card));
    }
    return { posts: sliceOf(all, number, size).cards.map((card) => scene.summary(card)) };
  });
}

/** An empty parameter counts as absent. */
export function readLatest(query: URLSearchParams): Promise<Made<Latest>> {
  const asked = Object.fromEntries(
    NAMES.flatMap((name) => (query.get(name)?.trim() ? [[name, query.get(name)?.trim()]] : [])),
  );
  return view(`latest ${JSON.stringify(asked)}`, () => latestFor(asked));
}
