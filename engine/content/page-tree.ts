// WordPress pages. A page's URL is its ancestors' slugs, which no single reply holds.

import { toText } from "../html";
import type { Link } from "../model/content";
import { LIMITS } from "../model/limits";
import { blogPath } from "../model/urls";
import { store } from "../store";
import { isPublished, RestPost } from "../wordpress/schemas";
import { type ReadOptions, readAll } from "../wordpress/transport/client";
import { TAG } from "./tags";

export interface PageNode extends Link {
  id: number;
  /** Zero at the top, and under a parent that is not published. */
  parent: number;
  slugs: string[];
  /** Its address on WordPress. */
  link: string;
}

async function askPageTree(options: ReadOptions): Promise<PageNode[]> {
  const params = {
    _fields: ["id", "slug", "status", "parent", "title", "link", "menu_order"],
    orderby: "id",
    order: "asc",
  };
  const pages = (await readAll("pages", params, RestPost, options)).filter(isPublished);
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
      path: blogPath(...slugsOf(page)),
      link: page.link,
    }));
}

/** Every published page, in menu order. */
export const readPageTree = (options: ReadOptions = {}): Promise<PageNode[]> =>
  store().part({ key: "page-tree", read: () => askPageTree(options), tags: () => [TAG.pages] });

export const toLink = ({ title, path }: Link): Link => ({ title, path });

export const childrenOf = (tree: PageNode[], id: number): PageNode[] => tree.filter(({ parent }) => parent === id);

export function ancestorsOf(tree: PageNode[], parentId: number, depth = 0): Link[] {
  const parent = depth < LIMITS.pathDepth ? tree.find(({ id }) => id === parentId) : undefined;
  return parent ? [...ancestorsOf(tree, parent.parent, depth + 1), toLink(parent)] : [];
}
