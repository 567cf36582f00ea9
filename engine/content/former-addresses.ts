// Where an address leads that nothing stands at now, as far as REST can tell. The front end is asked after this.

import { perInstance } from "../instance";
import type { Address, Shortlink } from "../model/address";
import { after, asArchive, asDate, asPostSlug, splitPage } from "../model/permalinks";
import { servedTypes, slugsOf } from "../model/registry";
import { foldSlug, sameSlugs, toStoredSlug } from "../model/slugs";
import { authorPath, blogPath, datePath, pagedPath, typePath } from "../model/urls";
import type { Answer } from "../model/views";
import { CATEGORIES, type Collection, PAGES, POSTS } from "../wordpress/collections";
import { type Language, languageOf, splitLanguage } from "../wordpress/languages";
import { isPublished, LINK_FIELDS, RestLink, RestMedia, RestPost } from "../wordpress/schemas";
import { hostsOf } from "../wordpress/site-facts";
import { entryPath, type SiteIndex, termPath } from "../wordpress/site-index";
import { readBy, readList } from "../wordpress/transport/client";
import { unlessRefused } from "../wordpress/transport/errors";
import { byAuthor, readAuthors } from "./authors";
import { locateId, slugQuery, withSlugAt } from "./locate";
import { askSuccessor } from "./old-slugs";
import { readTree } from "./page-tree";
import { readIndex } from "./site";
import { locateTerm } from "./term-addresses";

/** What permalinks often begin with. */
const fronts = perInstance(() => ["archives", ...blogPath().split("/")]);

interface Place {
  /** All that follows the blog's path. */
  address: string[];
  language: Language;
  /** Below the language's root. */
  slugs: string[];
  index: SiteIndex;
}

async function locateTermId(taxonomy: Collection, id: number, index: SiteIndex): Promise<string | undefined> {
  const terms = await readList(taxonomy.route, { include: id, _fields: LINK_FIELDS }, RestLink);
  const term = terms.find((each) => each.id === id);
  return term && termPath(taxonomy.name, term, index);
}

async function locateAuthor(id: number): Promise<string | undefined> {
  const author = (await readAuthors([id])).find((each) => each.id === id && each.slug);
  const posts =
    author && (await readList("posts", { ...byAuthor(id), per_page: 1, _fields: ["id", "slug"] }, RestLink));
  return author && posts?.length ? authorPath(blogPath(), author.slug) : undefined;
}

/** An attachment's page becomes its file. */
async function locateFile(id: number, index: SiteIndex): Promise<string | undefined> {
  const params = { include: id, _fields: ["id", "source_url"] };
  const files = await unlessRefused(readList("media", params, RestMedia, { optional: true }));
  const source = files?.find((each) => each.id === id)?.source_url;
  return source ? hostsOf(index).publicFile(source) : undefined;
}

/** Where the blog has an item of one of REST's collections. An attachment counts among `posts`, as in `?p=`. */
export async function locateThing(collection: string, id: number): Promise<string | undefined> {
  if (collection === "users") return locateAuthor(id);
  const index = await readIndex();
  const taxonomy = index.taxonomies.find(({ route }) => route === collection);
  if (taxonomy) return locateTermId(taxonomy, id, index);
  const entry = index.types.some(({ route }) => route === collection) ? await locateId(id) : undefined;
  return entry ?? (collection === "media" || collection === POSTS.route ? locateFile(id, index) : undefined);
}

/** A list of WordPress's that is about no item of REST: a date below the permalinks' front, or a type. */
export async function locateList(address: string[], index: SiteIndex): Promise<string | undefined> {
  const { language, slugs } = splitLanguage(address, index);
  const date = slugs.map((_, start) => asDate(slugs.slice(start))).find(Boolean);
  if (date) return datePath(language.root, date);
  // REST does not say under which name WordPress lists a type, but an entry's address begins with it.
  for (const type of index.types.filter(({ archive }) => archive)) {
    const params = { per_page: 1, parent: type.nests ? 0 : undefined, _fields: LINK_FIELDS };
    const [entry] = await readList(type.route, params, RestLink);
    const folders = splitLanguage(hostsOf(index).inner(entry?.link ?? "")?.slugs ?? [], index).slugs.slice(0, -1);
    if (folders.length && sameSlugs(folders, slugs)) return typePath(language.root, type.name);
  }
  return undefined;
}

const COLLECTIONS = { post: POSTS.route, category: CATEGORIES.route, author: "users" };

export const followShortlink = ({ kind, id }: Shortlink): Promise<string | undefined> =>
  locateThing(COLLECTIONS[kind], id);

async function renamedTerm({ slugs, language, index }: Place): Promise<string | undefined> {
  const { rest, page } = splitPage(slugs);
  const archive = asArchive(rest);
  const taxonomy = index.taxonomies.find(({ name }) => name === archive?.kind);
  if (!archive || !taxonomy) return undefined;
  const id = await askSuccessor({ slug: archive.slug, taxonomy: taxonomy.name, language: language.code }, index);
  const path = id && (await locateTermId(taxonomy, id, index));
  return path ? pagedPath(path, page) : undefined;
}

/** An entry whose parent was changed, renamed or unpublished. Where several have its slug, its address on WordPress tells. */
async function movedInTree(type: Collection, { address, slugs, language, index }: Place): Promise<string | undefined> {
  const all = (await readTree(type)).filter((node) => sameSlugs(node.slugs.slice(-1), slugs.slice(-1)));
  const inLanguage = all.filter((node) => node.language === language.code);
  const namesakes = inLanguage.length ? inLanguage : all;
  const isThere = ({ link }: { link: string }): boolean =>
    sameSlugs(hostsOf(index).inner(link)?.slugs.slice(-2) ?? [], address.slice(-2));
  return (namesakes.length === 1 ? namesakes[0] : namesakes.find(isThere))?.path;
}

async function renamedEntry({ slugs, language, index }: Place, type?: Collection): Promise<string | undefined> {
  const id = await askSuccessor({ slug: slugs.at(-1) ?? "", type: type?.name, language: language.code }, index);
  return id ? locateId(id) : undefined;
}

/** Whether some permalink structure could have put these before a post's slug: numbers, a front, or categories. */
async function couldPrecede(folders: string[]): Promise<boolean> {
  const names = folders.filter((folder) => !/^\d+$/.test(folder) && !fronts().includes(folder)).map(foldSlug);
  const terms = await readBy(CATEGORIES.route, "slug", names.map(toStoredSlug), { _fields: ["id", "slug"] }, RestLink);
  return names.every((name) => terms.some(({ slug }) => foldSlug(slug) === name));
}

async function postBelowFolders({ address, slugs, language, index }: Place): Promise<string | undefined> {
  const slug = slugs.at(-1) ?? "";
  if (slugs.length < 2) return undefined;
  const params = { slug: slugQuery(slug), _fields: [...LINK_FIELDS, "status", "categories"] };
  const posts = (await readList(POSTS.route, params, RestPost)).filter(isPublished);
  const atPermalink = posts.find(({ link }) => sameSlugs(hostsOf(index).inner(link)?.slugs ?? [], address));
  const post = atPermalink ?? withSlugAt(posts, slug, (each) => languageOf(each, index).code === language.code);
  return post && (atPermalink || (await couldPrecede(slugs.slice(0, -1)))) ? entryPath(POSTS, post, index) : undefined;
}

async function formerEntry(place: Place): Promise<string | undefined> {
  const { slugs, index } = place;
  if (!slugs.length || splitPage(slugs).page > 1) return undefined;
  const type = index.types.find(
    ({ name }) => servedTypes()[name]?.path && after(slugsOf(servedTypes()[name]), slugs)?.length,
  );
  const [post, nested] = await Promise.all([
    postBelowFolders(place),
    (type?.nests ?? !asArchive(slugs)) ? movedInTree(type ?? PAGES, place) : undefined,
  ]);
  if (post || nested || asArchive(slugs)) return post ?? nested;
  const renamed = await renamedEntry(place, type);
  const isNested = async (path: string): Promise<boolean> => (await readTree(PAGES)).some((node) => node.path === path);
  const fits =
    renamed && (type || asPostSlug(slugs) || (await isNested(renamed)) || (await couldPrecede(slugs.slice(0, -1))));
  return fits ? renamed : undefined;
}

/** `address` is all that follows the blog's path, with any language's code. */
export async function locateFormer(address: string[]): Promise<string | undefined> {
  const index = await readIndex();
  const place = { address, index, ...splitLanguage(address, index) };
  return (await locateTerm(address)) ?? (await renamedTerm(place)) ?? formerEntry(place);
}

/** What the zone itself last had at an address, and where that is now. It needs no plugin to remember a slug. */
export async function followEarlier(address: Address, earlier: Answer): Promise<Answer | undefined> {
  if (!Array.isArray(address) || earlier.kind === "missing" || earlier.kind === "elsewhere") return undefined;
  const index = await readIndex();
  const { rest, page } = splitPage(splitLanguage(address, index).slugs);
  const id = earlier.kind === "post" ? earlier.view.post.id : earlier.subject;
  const kind = earlier.kind === "post" ? undefined : asArchive(rest)?.kind;
  const taxonomy = index.taxonomies.find(({ name }) => name === kind);
  if (!id || (kind === "author" && earlier.kind === "list" && earlier.coauthored)) return undefined;
  const found = await (taxonomy ? locateTermId(taxonomy, id, index) : kind ? locateAuthor(id) : locateId(id));
  const path = found && pagedPath(found, page);
  return path && path !== blogPath(...address) ? { kind: "moved", path, subject: id } : undefined;
}
