// For answer engines: llms.txt, and each post as Markdown.

import type { Link as LinkNode, ListItem, PhrasingContent, RootContent } from "mdast";
import { toMarkdown as writeTree } from "mdast-util-to-markdown";
import { toMarkdown } from "../html";
import { bylineOf } from "../model/byline";
import type { Post, PostSummary } from "../model/content";
import { mainFeedPath, markdownPath, sitemapPath } from "../model/urls";
import type { Outline } from "../model/views";
import { shorten } from "./shorten";

const text = (value: string): PhrasingContent => ({ type: "text", value });
const link = (title: string, url: string): LinkNode => ({ type: "link", url, children: [text(title)] });
const heading = (depth: 1 | 2, title: string): RootContent => ({ type: "heading", depth, children: [text(title)] });
const item = (...children: PhrasingContent[]): ListItem => ({
  type: "listItem",
  children: [{ type: "paragraph", children }],
});
const list = (children: ListItem[]): RootContent => ({ type: "list", spread: false, children });
const write = (children: RootContent[]): string => writeTree({ type: "root", children }, { bullet: "-" });

export function writeLlmsTxt({ site, sections }: Outline, siteUrl: string): string {
  const entry = ({ title, path, excerpt }: PostSummary): ListItem =>
    item(link(title, siteUrl + (markdownPath(path) ?? path)), ...(excerpt ? [text(`: ${shorten(excerpt)}`)] : []));
  const section = (title: string, items: ListItem[]): RootContent[] =>
    items.length ? [heading(2, title), list(items)] : [];
  return write([
    heading(1, site.name),
    { type: "blockquote", children: [{ type: "paragraph", children: [text(site.description || site.name)] }] },
    ...sections.flatMap(({ title, posts }) => section(title, posts.map(entry))),
    ...section("Optional", [
      item(link("Sitemap", siteUrl + sitemapPath()), text(": every post, page and archive")),
      item(link("RSS feed", siteUrl + mainFeedPath())),
    ]),
  ]);
}

export function writePostMarkdown(post: Post, html: string, siteUrl: string): string {
  const url = siteUrl + post.path;
  const facts = [
    item(text("URL: "), link(url, url)),
    ...(post.author ? [item(text(`Author: ${bylineOf(post)}`))] : []),
    item(text(`Published: ${post.published.utc}`)),
    item(text(`Updated: ${post.modified.utc}`)),
    ...(post.membersUrl ? [item(text("Members read all of it at: "), link(post.membersUrl, post.membersUrl))] : []),
  ];
  // The rule keeps a list that opens the post apart from the facts.
  return `${write([heading(1, post.title), list(facts), { type: "thematicBreak" }])}\n${toMarkdown(html, siteUrl)}`;
}
