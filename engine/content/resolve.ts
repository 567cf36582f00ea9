// Decides what stands at a path below /blog: a list, then an entry, then a date, then whatever once stood there.
import type { Address } from "../model/address";
import { after, beforeFeed, splitPage } from "../model/permalinks";
import { servedTypes, slugsOf } from "../model/registry";
import { foldSlug, sameSlugs } from "../model/slugs";
import { blogPath, pagedPath } from "../model/urls";
import type { Absence, Answer } from "../model/views";
import { type Collection, PAGES, POSTS } from "../wordpress/collections";
import { defaultLanguage, type Language, languageOf, splitLanguage } from "../wordpress/languages";
import { isPublished, RestPost, WHOLE_POST } from "../wordpress/schemas";
import { entryPath, type SiteIndex } from "../wordpress/site-index";
import { readList } from "../wordpress/transport/client";
import { mayRestrict } from "../wordpress/transport/login";
import { feedPathOf, findAnyList, findDateList, findList } from "./find-list";
import { followShortlink, locateFormer } from "./former-addresses";
import { readListPage } from "./lists";
import { slugQuery, withSlugAt } from "./locate";
import { readTree } from "./page-tree";
import { readEntry } from "./post";
import { readIndex } from "./site";

const MISSING: Absence = { kind: "missing" };
const movedTo = (path: string | undefined): Absence | undefined => (path ? { kind: "moved", path } : undefined);

interface Place {
  /** The path that was asked for. */
  path: string;
  language: Language;
  /** Below the language's root. */
  slugs: string[];
  index: SiteIndex;
  /** The posts with the one slug of the address, which are asked for while the index is read. */
  posts?: Promise<RestPost[]>;
}

type Attempt = (place: Place) => Promise<Answer | undefined>;

const askBySlug = ({ route }: Collection, slug: string): Promise<RestPost[]> =>
  readList(route, { slug: slugQuery(slug), ...WHOLE_POST }, RestPost);

async function readById(type: Collection, id: number): Promise<Answer | undefined> {
  const [entry] = (await readList(type.route, { include: id, ...WHOLE_POST }, RestPost)).filter(isPublished);
  return entry && readEntry({ ...entry, type: type.name });
}

const asFrontPage: Attempt = async ({ slugs, language: { frontPage } }) =>
  frontPage && !slugs.length ? readById(PAGES, frontPage) : undefined;

const asListBy =
  (find: typeof findList): Attempt =>
  async ({ path, language, slugs, index }) => {
    const { rest, page } = splitPage(slugs);
    const list = await find(rest, language, index);
    if (!list) return undefined;
    const right = pagedPath(list.path, page);
    return right === path ? readListPage(list, page, index) : movedTo(right);
  };

async function asFlat(type: Collection, slugs: string[], place: Place): Promise<Answer | undefined> {
  const [slug, ...more] = slugs;
  if (!slug || more.length) return undefined;
  const { index, language } = place;
  const entries = await ((type.name === POSTS.name && place.posts) || askBySlug(type, slug));
  const entry = withSlugAt(entries.filter(isPublished), slug, (each) => languageOf(each, index).code === language.code);
  if (!entry) return undefined;
  const path = entryPath(type, entry, index);
  return path === place.path ? readEntry({ ...entry, type: type.name }) : movedTo(path);
}

async function asNested(type: Collection, slugs: string[], { path, language }: Place): Promise<Answer | undefined> {
  const nodes = (await readTree(type)).filter((node) => sameSlugs(node.slugs, slugs));
  const node = nodes.find((each) => each.language === language.code) ?? nodes[0];
  return node && (node.path === path ? readById(type, node.id) : movedTo(node.path));
}

const asEntryOf =
  (type: Collection): Attempt =>
  async (place) => {
    const slugs = after(slugsOf(servedTypes()[type.name]), place.slugs);
    return slugs?.length ? (type.nests ? asNested : asFlat)(type, slugs, place) : undefined;
  };

/** WordPress's address for a feed. */
const asFeed: Attempt = async ({ slugs, language, index }) => {
  const fed = beforeFeed(slugs);
  if (!fed) return undefined;
  const list = await findAnyList(fed, language, index);
  return list && movedTo(feedPathOf(list));
};

async function answerAt(place: Place): Promise<Answer | undefined> {
  const depth = ({ name }: Collection): number => slugsOf(servedTypes()[name]).length;
  const entries = place.index.types.toSorted((a, b) => depth(b) - depth(a)).map(asEntryOf);
  let moved: Answer | undefined;
  for (const attempt of [asFrontPage, asListBy(findList), ...entries, asListBy(findDateList), asFeed]) {
    const answer = await attempt(place);
    // A post in another language must not hide a page of this one.
    if (answer?.kind === "moved" && place.index.languages.length > 1) moved ??= answer;
    else if (answer) return answer;
  }
  return moved;
}

/** WordPress may have the default language's code in its addresses. The blog does not. */
async function withoutDefaultCode([code, ...slugs]: string[], index: SiteIndex): Promise<Answer | undefined> {
  const language = defaultLanguage(index);
  if (!language.code || foldSlug(language.code) !== code) return undefined;
  const path = blogPath(...slugs);
  const answer = await answerAt({ path, language, slugs, index });
  return answer?.kind === "moved" ? answer : answer && movedTo(path);
}

export async function resolveAddress(address: Address): Promise<Answer> {
  if (!Array.isArray(address)) return movedTo(await followShortlink(address)) ?? MISSING;
  const early = address.length === 1 ? askBySlug(POSTS, address[0] ?? "") : undefined;
  // It goes unread where the slug turns out to name a list.
  early?.catch(() => {});
  const index = await readIndex();
  const posts = mayRestrict(index) ? undefined : early;
  const path = blogPath(...address);
  const answer =
    (await answerAt({ path, index, posts, ...splitLanguage(address, index) })) ??
    (await withoutDefaultCode(address, index)) ??
    movedTo(await locateFormer(address));
  // A post unpublished between two reads must not be redirected to itself.
  return !answer || (answer.kind === "moved" && answer.path === path) ? MISSING : answer;
}
