import { type Blog, newReader } from "./blog";
import type { Reply } from "./reply";

/** Every page that links lead to from the index, by path and query. */
export async function crawl(blog: Blog): Promise<Map<string, Reply>> {
  const pages = new Map<string, Reply>();
  const queue = new Set(["/blog"]);
  for (const path of queue) {
    const page = await blog.get(path, newReader());
    pages.set(path, page);
    for (const href of page.all("a[href]", "href")) {
      if (/^\/blog($|[/?#])/.test(href)) queue.add(href.replace(/#.*/, ""));
    }
  }
  return pages;
}

/** What each page of a list holds, following its link to older posts. */
export async function walk(blog: Blog, first: string): Promise<string[][]> {
  const page = await blog.page(first, newReader());
  const [next] = page.all(".pagination a[rel=next]", "href");
  return [page.listed, ...(next ? await walk(blog, next) : [])];
}

/** The paths of posts, newest first. */
export const pathsOf = (posts: { slug: string; date: string }[]): string[] =>
  posts
    .toSorted((a, b) => Date.parse(b.date) - Date.parse(a.date))
    .map(({ slug }) => `/blog/${encodeURIComponent(slug)}`);
