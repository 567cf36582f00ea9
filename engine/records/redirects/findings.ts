// What WordPress says of a path where the blog has no page. Anyone can make up paths, so asking is shared, kept and limited.

import { catalogue } from "../../catalogue/catalogue";
import { RateLimit } from "../../guards/rate-limit";
import { perInstance } from "../../instance";
import { logOnce } from "../../log-once";
import { asPostSlug, beforeFeed, splitPage } from "../../model/permalinks";
import type { Ruling } from "../../model/redirects";
import { foldSlug, fromStoredSlug, isSlug, toStoredSlug } from "../../model/slugs";
import { blogPath, pagedPath } from "../../model/urls";
import { cache } from "../../store";
import { TAG } from "../../store/tags";
import { optionalPart, Trace, traced } from "../../store/trace";
import { locateList, locateThing } from "../../views/former-addresses";
import { wordpressBase } from "../../wordpress/transport/endpoint";
import { isWordPressError, WordPressError } from "../../wordpress/transport/errors";
import { Lane } from "../../wordpress/transport/lanes";
import { readRelinker } from "../links";
import { findMissedId } from "../missed";
import { askFrontEnd } from "./front-end";

export interface Question {
  /** Below the base path, as the reader spelt it. */
  path: string;
  /** Empty, or starting with `?`. */
  query: string;
  /** The blog knows it as an old address, so it is no junk, and only a rule matters. */
  isKnown: boolean;
}

export type Finding =
  | Ruling
  /** No rule, but WordPress knows the address, and this is the blog's for the same thing. */
  | { kind: "moved"; path: string }
  /** Something that the blog does not serve. */
  | { kind: "elsewhere"; url: string };

const MISSING: Finding = { kind: "missing" };

const allPaths = perInstance(() => new RateLimit({ tries: 300, seconds: 10 }));
/** Only paths that lead nowhere count here, so that junk leaves room for old addresses. */
const junkPaths = perInstance(() => new RateLimit({ tries: 50, seconds: 10 }));

/** A theme's 404 page can be slow, and must not take all of the requests that pages need. */
const junkLane = perInstance(() => new Lane("unknown paths", { atOnce: 3, mostWaiting: 300, longestWaitMs: 20_000 }));

/** An attachment's page becomes its file. */
const locate = async (route: string, id: number): Promise<string | null | undefined> =>
  locateThing(catalogue(), route, id) ??
  (route === "media" || route === "posts" ? findMissedId({ kind: "post", id }) : undefined);

/** Without the store or its limits. */
export async function askFinding({ path, query, isKnown }: Question): Promise<Finding> {
  const { index } = catalogue();
  const slugs = path.split("/").filter(Boolean).map(fromStoredSlug).map(foldSlug);
  // Editors also type a rule with the blog's own path.
  const folders = wordpressBase(index).endsWith(blogPath()) ? [""] : ["", blogPath()];
  const asks = folders.map((folder) => askFrontEnd(folder, path, query, index));
  // With dated permalinks, only this finds an old slug. The plugin has been asked already.
  const slug = !index.blogzone && !query && !isKnown && asPostSlug(slugs);
  const [byName, ...said] = await Promise.all([
    slug && isSlug(slug) ? askFrontEnd("", "/", `?name=${toStoredSlug(slug)}`, index) : undefined,
    ...asks,
  ]);

  const ruling = said.find((each) => each.kind === "redirect" || each.kind === "gone");
  if (ruling || isKnown) return ruling ?? MISSING;
  const page = said.find((each) => each.kind === "page");
  if (!page) return [...said, byName].find((each) => each?.kind === "moved") ?? MISSING;
  const { rest, page: number } = splitPage(slugs);
  const found = page.thing ? await locate(page.thing.collection, page.thing.id) : locateList(catalogue(), rest);
  // A feed names what it is about, but must not become it.
  const isFeed = beforeFeed(slugs);
  const moved = found && (isFeed ? `${found}/feed` : pagedPath(found, number));
  if (moved) return moved === blogPath(...slugs) ? MISSING : { kind: "moved", path: moved };
  if (!page.isThere || isFeed) return MISSING;
  // A security plugin may keep a page from naming what it shows. Its address then tells, as for a link in a post.
  const linked = !page.thing && (await readRelinker([page.url])).relink(page.url);
  return linked && linked !== page.url ? { kind: "moved", path: linked } : { kind: "elsewhere", url: page.url };
}

async function askWithinLimits(question: Question, earlier: Finding): Promise<Finding> {
  const mayBeJunk = !question.isKnown && earlier.kind === "missing";
  if ((mayBeJunk && !junkPaths().take("")) || !allPaths().take("")) {
    const cause = "So many unknown URLs are asked for that WordPress is not asked about each";
    const fix = "Block whoever scans the site.";
    logOnce(`${cause}, so a redirect that is new to the zone may be a 404 for now. ${fix}`, { cause });
    throw new WordPressError(cause, { fix, status: 429 });
  }
  try {
    const finding = await (mayBeJunk ? junkLane().run(() => askFinding(question)) : askFinding(question));
    if (mayBeJunk && finding.kind !== "missing") junkPaths().giveBack("");
    return finding;
  } catch (error) {
    if (!isWordPressError(error) || [undefined, 429].includes(error.details.status) || error.details.overloaded)
      throw error;
    // A headless site's front end may be broken for good.
    return optionalPart(Promise.reject(error), earlier);
  }
}

const keyOf = ({ path, query, isKnown }: Question): string => `${isKnown ? "rule" : "finding"} ${path}${query}`;

export const hasFinding = async (question: Question): Promise<boolean> =>
  ((await cache().lastKnown<Finding>(keyOf(question))) ?? MISSING).kind !== "missing";

/** It throws where WordPress cannot be asked and never was, so that nothing is stored. */
export const readFinding = (question: Question): Promise<Finding> =>
  traced(new Trace(true), () =>
    cache().read<Finding>({
      key: keyOf(question),
      read: (earlier) => askWithinLimits(question, earlier?.value ?? MISSING),
      tags: () => [TAG.lists, TAG.site],
      isNothing: ({ kind }) => kind === "missing" || kind === "elsewhere",
    }),
  );
