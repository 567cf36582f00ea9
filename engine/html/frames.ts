import type { Element, Root } from "hast";
import { PODCAST_HOSTS } from "../config/embed-hosts";
import { isOnListedHost } from "../config/host-list";
import { attribute, classMatch, element, hasClass, pixels, replaceElements, text } from "./tree";

/** No top navigation: a frame cannot take the reader away. */
const SANDBOX = ["scripts", "same-origin", "forms", "popups", "popups-to-escape-sandbox", "presentation"].map(
  (permission) => `allow-${permission}`,
);
/** These lay themselves out for a height, at any width. */
const FIXED_HEIGHT = /(?:^|\.)(?:spotify|soundcloud|mixcloud|bandcamp|apple|instagram|linkedin|twitter|reddit)\.com$/;
const MAX_HEIGHT = 1200;
const PODCAST_HEIGHT = 200;

/** A link that stands in for something embedded. */
export function embedLink(href: string, title = ""): Element {
  const label = title || href.replace(/^(?:https?:)?\/\/(?:www\.)?|[?#].*/gs, "");
  return element("a", { href, className: ["wp-embed-link"] }, [text(label || href)]);
}

function shapeOf(frame: Element, url: URL, figure: Element | undefined): string {
  const [width, height] = [pixels(frame, "width"), pixels(frame, "height")];
  if (isOnListedHost(url, PODCAST_HOSTS)) {
    const styled = Number(/(?:^|;)(?:min-)?height:(\d+)px/.exec(attribute(frame, "style"))?.[1]);
    return `height:${Math.min(height ?? (styled || PODCAST_HEIGHT), MAX_HEIGHT)}px`;
  }
  const ratio = figure && classMatch(figure, /^wp-embed-aspect-([1-9]\d?-[1-9]\d?)$/)?.replace("-", "/");
  const isVideo = /youtube|vimeo|video/.test(url.hostname) || (figure && hasClass(figure, "is-type-video"));
  if (height && (FIXED_HEIGHT.test(url.hostname) || (!width && !ratio && !isVideo))) {
    return `height:${Math.min(height, MAX_HEIGHT)}px`;
  }
  if (!width || !height) return `aspect-ratio:${ratio ?? "16/9"}`;
  // An upright player at the column's width would be taller than the screen.
  return `aspect-ratio:${width}/${Math.min(height, 3 * width)}${height > width ? `;max-width:${width}px` : ""}`;
}

/** Frames of known providers are shown; any other becomes a link. */
export function renderFrames(tree: Root, hosts: readonly string[]): void {
  replaceElements(tree, (node, ancestors) => {
    if (node.tagName !== "iframe") return undefined;
    const src = attribute(node, "src").replace(/^\/\//, "https://");
    const title = attribute(node, "title");
    if (!src || src.startsWith("data:")) return [];
    const url = URL.parse(src);
    if (!url || !isOnListedHost(url, hosts)) {
      const link = embedLink(src, title);
      // A link inside a link would not be parsed as it is written.
      return ancestors.some(({ tagName }) => tagName === "a") ? link.children : [link];
    }
    url.protocol = "https:";
    const figure = ancestors.findLast((ancestor) => hasClass(ancestor, "wp-block-embed"));
    node.properties = {
      id: node.properties.id,
      src: url.href,
      title: title || url.hostname.replace(/^www\./, ""),
      width: pixels(node, "width"),
      height: pixels(node, "height"),
      style: shapeOf(node, url, figure),
      loading: "lazy",
      allow: "encrypted-media; fullscreen; picture-in-picture; clipboard-write",
      sandbox: SANDBOX,
      // YouTube refuses to play without the page's origin. The path, and so a preview's token, is not sent.
      referrerPolicy: "strict-origin",
    };
    return undefined;
  });
}
