// Posts for a site's own pages. They come from the same store as the blog's, so webhooks and outage copies apply.

import { untilCurrent } from "../catalogue/sync";
import { CONFIG_FILE } from "../config/site-config";
import type { Post, PostSummary } from "../model/content";
import { LIMITS } from "../model/limits";
import { servedTypes, slugsOf } from "../model/registry";
import { foldSlug, fromStoredSlug, isSlug } from "../model/slugs";
import { slugsIn } from "../model/urls";
import type { Answer } from "../model/views";
import { readAnswer } from "./answers";

/** adapters/types/next.d.ts describes it. */
export interface PostQuery {
  page?: number;
  language?: string;
  type?: string;
  category?: string;
  tag?: string;
  author?: string;
}

/** Nothing for a path below /blog that WordPress could not have made. */
export function slugsOfPath(path: string): string[] | undefined {
  const slugs = path.split("/").filter(Boolean).map(fromStoredSlug).map(foldSlug);
  return slugs.length <= LIMITS.pathDepth && slugs.every(isSlug) ? slugs : undefined;
}

async function answerAt(typed: string[]): Promise<Answer> {
  const slugs = slugsOfPath(typed.join("/"));
  if (!slugs) return { kind: "missing" };
  await untilCurrent();
  return (await readAnswer(slugs)).value;
}

export async function readPosts({ page = 1, language, ...filters }: PostQuery = {}): Promise<PostSummary[]> {
  const [list, ...more] = Object.entries(filters).filter(([, slug]) => slug !== undefined);
  if (more.length) throw new RangeError("readPosts takes only one of type, category, tag and author.");
  if (!Number.isInteger(page) || page < 1 || page > LIMITS.pageNumber) {
    throw new RangeError(`readPosts takes a page from 1 to ${LIMITS.pageNumber}, not ${page}.`);
  }
  const { type } = filters;
  if (type && !servedTypes()[type]?.path)
    throw new RangeError(`readPosts takes a type of ${CONFIG_FILE}, not "${type}".`);
  const slugs = type ? slugsOf(servedTypes()[type]) : (list ?? []);
  let answer = await answerAt([...(language ? [language] : []), ...slugs, ...(page > 1 ? ["page", String(page)] : [])]);
  // The default language has no code in its addresses, and a static front page moves the index.
  if (answer.kind === "moved") answer = await answerAt(slugsIn(answer.path));
  if (answer.kind === "post" && !list) answer = await answerAt(slugsIn(answer.view.site.indexPath));
  const kind = list?.[0] ?? "index";
  // A copy, so that the caller cannot change what readers get.
  return answer.kind === "list" && answer.view.kind === kind ? structuredClone(answer.view.posts) : [];
}

export async function readPost(path: string): Promise<Post | undefined> {
  const answer = await answerAt([path]);
  return answer.kind === "post" ? structuredClone(answer.view.post) : undefined;
}
