// Takes withdrawn posts out of the lists in another post's text, for when WordPress cannot render it again.
import { ancestorsOf, classesOfTag, cut, type Tag, textOf } from "../html/cut";
import type { Embeds } from "../model/content";
import type { Json, JsonObject } from "../model/seo";
import type { Withdrawals } from "../store/history";
import type { Hosts } from "../wordpress/hosts";
import { namedId } from "../wordpress/relink";

/** Blocks that WordPress fills with other posts. */
export const LIST_BLOCK = /\bwp-block-(?:latest-posts|latest-comments|post-template|page-list|navigation)(?![\w-])/;
/** An item of any such list, by `post_class()`. */
const LISTED_POST = /\bpost-(\d+)\b/g;
const HREF = /\shref=["']([^"']*)/g;

/** The item of a list that a link is the title of: its `<li>`, or the box round a heading that holds nothing else. */
function itemAround(link: Tag): Tag | undefined {
  const [block, box, ...outer] = ancestorsOf(link);
  const item = [block, box, ...outer].find((tag) => tag?.name === "li" || tag?.name === "article");
  if (item || !block || block.name === "p" || textOf(block) !== textOf(link)) return item;
  return box ?? block;
}

/** Whether a link leads to one of them. */
export function leadsTo(withdrawn: Withdrawals, hosts: Hosts): (href: string) => boolean {
  const names = new Set([...withdrawn.values()].flatMap((each) => each.names));
  return (href) => {
    const link = href.startsWith("#") ? undefined : hosts.inner(href);
    return Boolean(link && (names.has(link.slugs.at(-1) ?? "") || withdrawn.has(namedId(link)?.id ?? 0)));
  };
}

const linksIn = (html: string): string[] => Array.from(html.matchAll(HREF), ([, href = ""]) => href);

/** An editor's own sentence about a withdrawn post is theirs to mend. A list's item is WordPress's. */
function withoutLists(html: string, withdrawn: Withdrawals, hosts: Hosts): string {
  const isLink = leadsTo(withdrawn, hosts);
  const isListed = (text: string): boolean =>
    [...text.matchAll(LISTED_POST)].some(([, id]) => withdrawn.has(Number(id)));
  if (!LIST_BLOCK.test(html) && !isListed(html) && !linksIn(html).some(isLink)) return html;
  return cut(html, (tag) => {
    if (classesOfTag(tag).some((name) => LIST_BLOCK.test(name) || (/^post-\d+$/.test(name) && isListed(name))))
      return tag;
    return tag.attribs.href && isLink(tag.attribs.href) ? itemAround(tag) : undefined;
  });
}

/** Undefined where the text holds something withdrawn that cannot be found in it, such as a synced pattern. */
export function textWithout(
  html: string,
  embeds: Embeds | undefined,
  withdrawn: Withdrawals,
  hosts: Hosts,
): string | undefined {
  if (!embeds) return withoutLists(html, withdrawn, hosts);
  const embedded = new Map([...withdrawn].filter(([id]) => embeds.posts.includes(id)));
  const hasLostComment = embeds.sources.includes("comments") && [...withdrawn.keys()].some((id) => id < 0);
  if (!embedded.size && !hasLostComment) return html;
  const rest = withoutLists(html, withdrawn, hosts);
  const areNamed = [...embedded.values()].every(({ names }) => names.length);
  return rest !== html && areNamed && !linksIn(rest).some(leadsTo(embedded, hosts)) ? rest : undefined;
}

/** The same graph if its breadcrumbs pass no entry that is gone. */
export function graphWithout(graph: JsonObject[], gone: Withdrawals, hosts: Hosts): JsonObject[] {
  const isGone = leadsTo(gone, hosts);
  const names = (value: Json | undefined): boolean =>
    typeof value === "string" ? isGone(value) : Object.values(value ?? {}).some(names);
  const rest = graph.filter((node) => !names(node.itemListElement ?? []));
  return rest.length < graph.length ? rest : graph;
}
