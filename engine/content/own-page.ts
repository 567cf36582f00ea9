// Plugins decide on an entry's own page what a visitor sees of it, so that page outranks REST.
import { setTimeout as sleep } from "node:timers/promises";
import pLimit from "p-limit";
import { settings } from "../config";
import { splitSheets } from "../html/styles";
import { inBackground, store } from "../store";
import { warn } from "../warn";
import { askPage, WRONG_SECRET } from "../wordpress/ask-page";
import { isClosed, type OwnPage, type Verdict } from "../wordpress/plugins/blogzone";
import { HtmlHead, type RestComment, type RestIndex, type RestPost } from "../wordpress/schemas";
import { isWordPressError } from "../wordpress/transport/errors";
import { isFailing } from "../wordpress/transport/outage";
import { optionalPart } from "./fallback";
import { embedTags, TAG } from "./tags";

const PAGES_AT_ONCE = 6;
/** Of one list. Prefill reads the rest, and the plugin then reports those that are not ordinary. */
const MOST_ASKED = 100;
/** On a slow host a list then goes out with bare titles, and is read again when the pages have come. */
const PATIENCE_MS = 8000;
/** A change expires a feed's bodies, so their age is only a safeguard. */
const BODY_SECONDS = 60 * 60;
const UNKNOWN: Verdict = { access: "open", stays: false, isOutdated: true };

export type Judged = Pick<RestPost, "id" | "link" | "blogzone_page">;

const canAsk = (index: RestIndex): boolean => Boolean(index.blogzone?.pages && settings().secret);

/** Gives nothing where REST is all there is. A zone that cannot ask goes by the plugin's last verdict. */
export async function readOwnPage(entry: Judged, index: RestIndex, preview?: string): Promise<OwnPage | undefined> {
  const url = entry.link;
  const lastKnown = entry.blogzone_page ? { ...entry.blogzone_page, url } : undefined;
  if (!canAsk(index)) return lastKnown;
  try {
    return (await askPage(entry, index, preview)) ?? { access: "closed", stays: true, url };
  } catch (error) {
    if (!isWordPressError(error)) throw error;
    if (error.details.code !== WRONG_SECRET) {
      // One page that crashes is no outage, for which the others would be left unread.
      if (!isFailing())
        warn("WordPress gave no page for an entry", `so it is not refreshed. ${error.message}. ${error.details.fix}`);
      throw error;
    }
    warn(
      "The plugin refuses the zone's signature",
      "so posts come from REST alone. Give WordPress and the zone the same BLOG_SECRET, and check their clocks.",
    );
    return lastKnown;
  }
}

/** The entry with a verdict that counts as current. */
function withVerdict<T extends Judged>(entry: T, verdict: Verdict | null | undefined): T {
  if (!verdict) return entry;
  const { access, stays, hasCommentForm } = verdict;
  return { ...entry, blogzone_page: { access, stays, hasCommentForm } };
}

const lacksVerdict = ({ blogzone_page: verdict }: Judged, index: RestIndex): boolean =>
  canAsk(index) && (!verdict || Boolean(verdict.isOutdated));

/** Gives the entries a current verdict. One that is left without has `isOutdated`, and shows only its title. */
export async function withVerdicts<T extends Judged>(entries: T[], index: RestIndex): Promise<T[]> {
  const asked = new Set(entries.filter((entry) => lacksVerdict(entry, index)).slice(0, MOST_ASKED));
  const judged = new Map<T, T>();
  if (asked.size) {
    const asking = pLimit(PAGES_AT_ONCE).map(asked, async (entry) => {
      const read = readOwnPage(entry, index).then((page) => judged.set(entry, withVerdict(entry, page)));
      await optionalPart(read, judged);
    });
    inBackground(asking);
    if (!Array.isArray(await Promise.race([asking, sleep(PATIENCE_MS, undefined, { ref: false })])))
      store().noteIncomplete(true);
  }
  return entries.map((entry) => {
    if (!lacksVerdict(entry, index)) return withVerdict(entry, entry.blogzone_page);
    return judged.get(entry) ?? { ...entry, blogzone_page: entry.blogzone_page ?? UNKNOWN };
  });
}

/** Has the newest pages judged that lack a verdict, and reads those entries again, for their robots and canonical. */
export async function rereadOnceJudged<T extends Judged>(
  entries: T[],
  index: RestIndex,
  read: (ids: number[]) => Promise<T[]>,
): Promise<T[]> {
  const lacking = entries.filter((entry) => lacksVerdict(entry, index));
  const newest = lacking.sort((a, b) => b.id - a.id).slice(0, MOST_ASKED);
  if (!newest.length) return entries;
  await withVerdicts(newest, index);
  const again = new Map((await read(newest.map(({ id }) => id))).map((entry) => [entry.id, entry]));
  return entries.map((entry) => again.get(entry.id) ?? entry);
}

/** Those that a list may show. */
export const shownOf = async <T extends Judged>(entries: T[], index: RestIndex): Promise<T[]> =>
  (await withVerdicts(entries, index)).filter((entry) => !isClosed(entry));

/** The post as its page has it. REST's text stands only where the page is open and could give none. */
export function asOnPage(post: RestPost, page: OwnPage | undefined): RestPost {
  if (!page) return post;
  const rendered = page.stays ? "" : (page.body ?? (page.access === "open" ? post.content.rendered : ""));
  const [own, told] = [page.embeds, post.blogzone_embeds];
  const both = <T>(a: T[], b: T[]): T[] => [...new Set([...a, ...b])];
  const embeds = own &&
    told && {
      posts: both(own.posts, told.posts),
      media: both(own.media, told.media),
      sources: both(own.sources, told.sources),
    };
  return {
    ...withVerdict(post, page),
    content: { ...post.content, rendered },
    blogzone_embeds: embeds ?? own ?? told,
    blogzone_head: HtmlHead.safeParse(page.head).data,
  };
}

/** Those of an entry's comments that its page shows. Where that is not known, a restricted entry shows none. */
export function commentsOn(page: OwnPage | undefined, comments?: RestComment[]): RestComment[] | undefined {
  const ids = page?.comments === undefined && page?.access === "restricted" ? [] : page?.comments;
  return ids ? comments?.filter(({ id }) => ids.includes(id)) : comments;
}

/** For a feed, whose posts are in other feeds too. It has no use for their styles. */
async function withOwnBody(post: RestPost, index: RestIndex): Promise<RestPost> {
  if (!canAsk(index)) return asOnPage(post, await readOwnPage(post, index));
  const { page } = await store().part<{ page?: OwnPage }>({
    key: `body/${post.id}/${post.modified_gmt}`,
    async read() {
      const own = await readOwnPage(post, index);
      return { page: own && { ...own, head: undefined, body: own.body && splitSheets(own.body).html } };
    },
    tags: ({ page }) => [TAG.post(post.id), ...(page?.embeds ? embedTags(page.embeds) : [TAG.posts, TAG.pages])],
    seconds: () => BODY_SECONDS,
  });
  return asOnPage(post, page);
}

export const withOwnBodies = (posts: RestPost[], index: RestIndex): Promise<RestPost[]> =>
  pLimit(PAGES_AT_ONCE).map(posts, (post) => withOwnBody(post, index));
