// The feed of any list.
import { parseContent, toText } from "../html";
import { blogPath, feedPath } from "../model/urls";
import type { Absence, Feed } from "../model/views";
import { store } from "../store";
import type { Stored } from "../store/store";
import { splitLanguage } from "../wordpress/languages";
import { isClosed } from "../wordpress/plugins/blogzone";
import { type RestPost, SUMMARY_FIELDS } from "../wordpress/schemas";
import type { SiteFacts } from "../wordpress/site-facts";
import { entryPath, typeOf } from "../wordpress/site-index";
import { feedPathOf, findAnyList, readEntries } from "./find-list";
import { entryTarget, readRelinker } from "./links";
import { isOpen, wholeSiteTags } from "./listable";
import { withOwnBodies, withVerdicts } from "./own-page";
import { renderBody } from "./post";
import { readIndex, readSiteFacts } from "./site";
import { summarise, withinLimit } from "./slices";

/** Unless the plugin tells WordPress's setting. */
const FEED_POSTS = 20;
/** Read beyond that, in place of password posts. */
const SPARE_POSTS = 9;

async function renderBodies(posts: RestPost[], facts: SiteFacts): Promise<string[]> {
  const { index } = facts;
  const contents = posts.map((post) => parseContent(post.content.rendered));
  const known = posts.flatMap((post) => {
    const type = typeOf(post, index);
    return type.nests ? [] : entryTarget(type.name, post, entryPath(type, post, index));
  });
  const hrefs = contents.flatMap(({ links }) => links);
  const relinker = await readRelinker(hrefs, index, known);
  return Promise.all(contents.map(async (content) => (await renderBody(content, relinker, true, facts)).html));
}

async function askFeed(address: string[]): Promise<Feed | Absence> {
  const index = await readIndex();
  const { language, slugs } = splitLanguage(address, index);
  const list = await findAnyList(slugs, language, index);
  if (!list) return { kind: "missing" };
  const path = feedPathOf(list);
  if (path !== feedPath(blogPath(...address))) return { kind: "moved", path };

  const { feedLength, feedSummary } = index.blogzone?.reading ?? {};
  const length = withinLimit(feedLength || FEED_POSTS);
  const factsRead = readSiteFacts(language);
  const range = { offset: 0, size: withinLimit(length + SPARE_POSTS) };
  const [facts, slice] = await Promise.all([
    factsRead,
    readEntries(list, range, index, [...SUMMARY_FIELDS, "guid", "content", "blogzone_embeds"]),
  ]);
  if (!slice.posts.length && (list.kind === "author" || list.kind === "date")) return { kind: "missing" };
  const newest = slice.posts.filter((post) => isOpen(post) && !isClosed(post)).slice(0, length);
  const read = feedSummary ? withVerdicts(newest, index) : withOwnBodies(newest, index);
  const posts = (await read).filter((post) => !isClosed(post));
  const [summaries, bodies] = await Promise.all([
    summarise(posts, factsRead),
    feedSummary ? ([] as string[]) : renderBodies(posts, facts),
  ]);
  return {
    kind: "feed",
    site: facts.site,
    list: { title: list.title, description: list.description, path: list.path },
    path,
    posts: summaries.map((summary, at) => ({
      ...summary,
      guid: toText(posts[at]?.guid.rendered ?? ""),
      html: bodies[at],
      embeds: posts[at]?.blogzone_embeds,
    })),
  };
}

/** `address` is the list's. */
export function readFeed(address: string[]): Promise<Stored<Feed | Absence>> {
  return store().page<Feed | Absence>({
    key: ["feed", ...address].join("/"),
    read: () => askFeed(address),
    tags: () => wholeSiteTags(),
    isNothing: ({ kind }) => kind === "missing",
  });
}
