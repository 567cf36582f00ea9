// Plugins decide on an entry's own page what a visitor sees of it, so that page outranks REST.
import { settings } from "../config";
import { logOnce } from "../log-once";
import { askPage, WRONG_SECRET } from "../wordpress/ask-page";
import type { OwnPage } from "../wordpress/plugins/blogzone";
import { HtmlHead, type RestComment, type RestIndex, type RestPost } from "../wordpress/schemas";
import { isWordPressError } from "../wordpress/transport/errors";
import { isFailing } from "../wordpress/transport/outage";

type Judged = Pick<RestPost, "id" | "link" | "blogzone_page">;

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
      const cause = "WordPress gave no page for an entry";
      if (!isFailing()) logOnce(`${cause}, so it is not refreshed. ${error.message}. ${error.details.fix}`, { cause });
      throw error;
    }
    logOnce(
      "The plugin refuses the zone's signature, so posts come from REST alone. Give WordPress and the zone the same BLOG_SECRET, and check their clocks.",
    );
    return lastKnown;
  }
}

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
    ...post,
    blogzone_page: { access: page.access, stays: page.stays, hasCommentForm: page.hasCommentForm },
    content: { ...post.content, rendered },
    blogzone_embeds: embeds ?? own ?? told,
    blogzone_head: HtmlHead.safeParse(page.head).data,
  };
}

/** Those of an entry's comments that its page shows. Where that is not known, a restricted entry shows none. */
export function commentsOn(
  page: Pick<OwnPage, "access" | "comments"> | undefined,
  comments?: RestComment[],
): RestComment[] | undefined {
  const ids = page?.comments === undefined && page?.access === "restricted" ? [] : page?.comments;
  return ids ? comments?.filter(({ id }) => ids.includes(id)) : comments;
}
