// REST forgets old slugs. The plugin tells them; without it, WordPress's front end tells those of posts, by redirecting.
import { z } from "zod";
import { withoutHtmlSuffix } from "../model/permalinks";
import { foldSlug, fromStoredSlug, isSlug, parseId, toStoredSlug } from "../model/slugs";
import type { RestIndex } from "../wordpress/schemas";
import { readOne } from "../wordpress/transport/client";
import { isWordPressError } from "../wordpress/transport/errors";
import { isGuess } from "./redirects/doubts";
import { probe } from "./redirects/probe";

/** With neither a type nor a taxonomy, a post or page. */
export interface OldSlug {
  slug: string;
  type?: string;
  taxonomy?: string;
  language?: string;
}

const Successor = z.object({ id: z.number() });

/** The id of what once had the slug, if the plugin is there to tell. */
export async function askSuccessor(old: OldSlug, index: RestIndex): Promise<number | undefined> {
  if (!index.blogzone) return undefined;
  const params = { ...old, slug: toStoredSlug(foldSlug(old.slug)), language: old.language || undefined };
  try {
    return (await readOne("blogzone/v1/old-slug", params, Successor, { optional: true })).id;
  } catch (error) {
    if (isWordPressError(error) && error.details.status === 404 && error.details.code) return undefined;
    throw error;
  }
}

/** The post or page that once had a slug which an editor has linked to. */
export async function findSuccessor(
  oldSlug: string,
  index: RestIndex,
): Promise<{ id: number } | { slug: string } | undefined> {
  if (index.blogzone) {
    const id = await askSuccessor({ slug: oldSlug }, index);
    return id ? { id } : undefined;
  }
  // The path finds an editor's rule too, and the query works with every kind of permalink.
  const stored = toStoredSlug(foldSlug(oldSlug));
  const replies = await Promise.all([`/${stored}/`, `/?name=${stored}`].map((address) => probe(address, index)));
  const moved = replies.find((reply) => [301, 308].includes(reply.status) && !isGuess(oldSlug, reply));
  const target = moved && URL.parse(moved.location, "http://wordpress");
  const id = parseId(target?.searchParams.get("p"));
  const slug = withoutHtmlSuffix(fromStoredSlug(target?.pathname.split("/").findLast(Boolean) ?? ""));
  return id ? { id } : isSlug(slug) ? { slug } : undefined;
}
