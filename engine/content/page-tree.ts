// Pages, and other types that nest. Such an entry's URL is its ancestors' slugs, which no single reply holds.

import { toText } from "../html";
import type { Link } from "../model/content";
import { LIMITS } from "../model/limits";
import { store } from "../store";
import { TAG } from "../store/tags";
import type { Collection } from "../wordpress/collections";
import { languageOf } from "../wordpress/languages";
import { isPublished, LINK_FIELDS, RestPost } from "../wordpress/schemas";
import { entryPath, type SiteIndex } from "../wordpress/site-index";
import { type ReadOptions, readAll } from "../wordpress/transport/client";
import { type Judged, shownOf } from "./own-page";
import { readIndex } from "./site";

export interface PageNode extends Link, Judged {
  id: number;
  /** Zero at the top, and under a parent that is not published. */
  parent: number;
  slugs: string[];
  /** Its address on WordPress. */
  link: string;
  /** Its language's code. */
  language: string;
}

async function askTree(type: Collection, options: ReadOptions): Promise<PageNode[]> {
  const params = {
    _fields: [...LINK_FIELDS, "status", "parent", "title", "menu_order", "blogzone_page"],
    orderby: "id",
    order: "asc",
  };
  const [all, index] = await Promise.all([readAll(type.route, params, RestPost, options), readIndex()]);
  const pages = all.filter(isPublished);
  const byId = new Map(pages.map((page) => [page.id, page]));
  const slugsOf = (page: RestPost | undefined, depth = 0): string[] =>
    page && depth < LIMITS.pathDepth ? [...slugsOf(byId.get(page.parent), depth + 1), page.slug] : [];
  return pages
    .sort((a, b) => a.menu_order - b.menu_order || a.title.rendered.localeCompare(b.title.rendered))
    .map((page) => ({
      id: page.id,
      parent: byId.has(page.parent) ? page.parent : 0,
      title: toText(page.title.rendered) || page.slug,
      slugs: slugsOf(page),
      path: entryPath(type, page, index, slugsOf(page)),
      language: languageOf(page, index).code,
      link: page.link,
      blogzone_page: page.blogzone_page,
    }));
}

/** Every published entry of a type that nests, in menu order. */
export const readTree = (type: Collection, options: ReadOptions = {}): Promise<PageNode[]> =>
  store().part({ key: `${type.name}-tree`, read: () => askTree(type, options), tags: () => [TAG.type(type.name)] });

export const pathOf = async (type: Collection, entry: RestPost, index: SiteIndex): Promise<string> =>
  (type.nests && (await readTree(type)).find(({ id }) => id === entry.id)?.path) || entryPath(type, entry, index);

/** For many entries of one type. It gives no path for the posts page, whose address is the index's. */
export async function readPaths(type: Collection, index: SiteIndex): Promise<(entry: RestPost) => string | undefined> {
  if (!type.nests) return (entry) => entryPath(type, entry, index);
  const paths = new Map((await readTree(type)).map(({ id, path }) => [id, path]));
  for (const { postsPage } of index.languages) paths.delete(postsPage);
  return ({ id }) => paths.get(id);
}

/** To those that a visitor can open. */
export const linksTo = async (nodes: PageNode[], index: SiteIndex): Promise<Link[]> =>
  (await shownOf(nodes, index)).map(({ id, title, path }) => ({ id, title, path }));

export const childrenOf = (tree: PageNode[], id: number): PageNode[] => tree.filter(({ parent }) => parent === id);

export function ancestorsOf(tree: PageNode[], parentId: number, depth = 0): PageNode[] {
  const parent = depth < LIMITS.pathDepth ? tree.find(({ id }) => id === parentId) : undefined;
  return parent ? [...ancestorsOf(tree, parent.parent, depth + 1), parent] : [];
}
