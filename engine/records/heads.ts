// An item's head: what came with it, and else what WordPress's own page says.

import { isBlanketNoindex, siteRow } from "../catalogue/site";
import { toText } from "../html/text";
import { optionalPart } from "../store/trace";
import { askOwnHead, askYoastHead } from "../wordpress/own-head";
import { isBySeoPlugin, withNodes } from "../wordpress/plugins/join-heads";
import { dataIn } from "../wordpress/plugins/page-head";
import { Indexing } from "../wordpress/plugins/yoast-indexing";
import { headOf, type RestIndex, type RestPost, YoastHead } from "../wordpress/schemas";
import { noteCanonical } from "./other-canonicals";
import { readOwnSitemap } from "./own-sitemap";

/** An entry, or with no `content` a list. */
export type Described = Pick<RestPost, "link"> & Partial<RestPost>;

const NO_HEAD = YoastHead.parse({});
const CLASSES = /\sclass=["']([^"'<>]*)/g;
const CORE_CLASS =
  /^(wp-|has-|is-|are-|align|size-|attachment-|gallery|blocks-|columns-|language-|screen-reader-|more-link$|fn$|$)/;

/** A recipe, a review or an event has markup of its plugin's, which may then describe it on the page alone. */
const hasPluginMarkup = (html: string): boolean =>
  [...html.matchAll(CLASSES)].some(([, names = ""]) => names.split(/\s+/).some((name) => !CORE_CLASS.test(name)));

/** Nothing unless an SEO plugin writes there. A holding page says at every address what it says at the first. */
async function askDescribed(url: string, index: RestIndex, isList: boolean): Promise<YoastHead | undefined> {
  const { home } = siteRow();
  const head = home.describesPages ? await askOwnHead(url, index, { isList }) : undefined;
  const isHolding = head?.title === home.head?.title && head?.og_url === home.head?.og_url;
  if (!head || (isHolding && url !== `${index.home}/`)) return undefined;
  await noteCanonical(url, head.canonical, index);
  return head;
}

/** The head of a list that is no item of REST's. */
export const askHead = async (url: string, index: RestIndex): Promise<YoastHead | undefined> =>
  (await askYoastHead(url, index)) ?? askDescribed(url, index, true);

async function askPage(item: Described, text: string, index: RestIndex): Promise<YoastHead | undefined> {
  const { link, content, yoast_head_json: yoast } = item;
  if (!yoast && siteRow().home.describesPages) return askDescribed(link, index, !content);
  const page = hasPluginMarkup(text) ? await askOwnHead(link, index) : undefined;
  return page ? withNodes(yoast ?? NO_HEAD, page.schema["@graph"]) : yoast;
}

/** The JSON-LD within the text, unless the page had it too. */
function withDataOf(text: string, head: YoastHead | undefined): YoastHead | undefined {
  const typeOf = (node: Record<string, unknown>): string => JSON.stringify(node["@type"]);
  const known = new Set(head?.schema["@graph"].map(typeOf));
  const nodes = dataIn(text).filter((node) => !known.has(typeOf(node)));
  return nodes.length ? withNodes(head ?? NO_HEAD, nodes) : head;
}

/** With no SEO plugin, a page's title is only the theme's way to write the entry's own. */
function withoutThemeTitle(head: YoastHead, { title }: Described): YoastHead {
  const letters = (html = ""): string => toText(html).replace(/[^\p{L}\p{N}]/gu, "");
  const isThemes = head.fromPage && !isBySeoPlugin(head) && letters(head.title).includes(letters(title?.rendered));
  return isThemes ? { ...head, title: undefined } : head;
}

/** An SEO plugin describes a password post, or a restricted one, from its hidden text. */
function withoutWords(head: YoastHead): YoastHead {
  const { title, robots, fromPage } = head;
  return YoastHead.parse({ title, robots, fromPage, canonical: Indexing.parse(head).canonical });
}

/** `kind` is the item's type or taxonomy, or `author`. With `blogzone_head`, WordPress is asked nothing. */
export async function readHead(item: Described, index: RestIndex, kind = item.type): Promise<YoastHead | undefined> {
  const { link, content, excerpt, blogzone_head, blogzone_page } = item;
  const isOpen = !content?.protected && !excerpt?.protected && (blogzone_page?.access ?? "open") === "open";
  const text = (isOpen && content?.rendered) || "";
  const given = headOf(item);
  const own = blogzone_head || !link ? given : await optionalPart(askPage(item, text, index), given);
  const joined = withDataOf(text, own);
  if (!joined) return undefined;
  const head = withoutThemeTitle(joined, item);
  if (!isOpen) return withoutWords(head);
  if (blogzone_head || !kind || !head.robots.index || !isBlanketNoindex()) return head;
  const changed = [item.date_gmt, item.modified_gmt].map((time) => (time ? Date.parse(`${time}Z`) : 0));
  return { ...head, unlisted: (await readOwnSitemap(index, kind, Math.max(...changed))).omits(link) };
}
