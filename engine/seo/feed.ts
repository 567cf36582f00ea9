import { encode } from "html-entities";
import { toFeedHtml } from "../html";
import { authorsOf } from "../model/byline";
import { shortlinkPath } from "../model/urls";
import type { Feed } from "../model/views";
import { element, toXml } from "./xml";

const NAMESPACES = {
  "xmlns:atom": "http://www.w3.org/2005/Atom",
  "xmlns:content": "http://purl.org/rss/1.0/modules/content/",
  "xmlns:dc": "http://purl.org/dc/elements/1.1/",
  "xmlns:media": "http://search.yahoo.com/mrss/",
};

const rfc822 = (utc: string): string => new Date(utc).toUTCString();

export function writeFeed({ site, list, path, posts }: Feed, siteUrl: string): string {
  const items = posts.map((post) =>
    element("item", [
      element("title", post.title),
      element("link", siteUrl + post.path),
      // WordPress's own, so that neither a move to the blog nor a new slug makes a post new to subscribers.
      element("guid", post.guid || siteUrl + shortlinkPath(post.id), { isPermaLink: "false" }),
      element("pubDate", rfc822(post.published.utc)),
      ...authorsOf(post).map(({ name }) => element("dc:creator", name)),
      ...post.categories.map(({ name }) => element("category", name)),
      // Feed readers take a description for HTML.
      element("description", encode(post.excerpt)),
      post.html && element("content:encoded", toFeedHtml(post.html, siteUrl + post.path)),
      post.image && element("media:content", [], { url: post.image.publicUrl ?? post.image.url, medium: "image" }),
    ]),
  );
  const newest = posts
    .map(({ modified }) => modified.utc)
    .sort()
    .at(-1);
  const channel = element("channel", [
    element("title", list.title ? `${list.title} - ${site.name}` : site.name),
    element("link", siteUrl + list.path),
    element("description", list.description || site.description || site.name),
    element("language", site.language),
    newest && element("lastBuildDate", rfc822(newest)),
    element("atom:link", [], { href: siteUrl + path, rel: "self", type: "application/rss+xml" }),
    ...items,
  ]);
  return toXml(element("rss", channel, { version: "2.0", ...NAMESPACES }));
}
