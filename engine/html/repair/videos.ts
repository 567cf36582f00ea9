// Builders and speed plugins send a video as an empty box, with its address in an attribute for their script.
import type { Element, ElementContent, Root } from "hast";
import { backgroundOf } from "../style";
import {
  attribute,
  childElements,
  dataOf,
  element,
  elementsOf,
  firstAttribute,
  hasClass,
  hasClassLike,
  hasWords,
  replaceElements,
} from "../tree";

const MAX_SETTINGS = 20_000;
const VIDEO_FILE = /^https?:\/\/[^\s?]+\.(?:mp4|webm|m4v|mov|ogv)(?:\?\S*)?$/i;

function vimeoPlayer(url: URL): string | undefined {
  const [, id, hash = url.searchParams.get("h")] =
    /^(?:\/video|\/channels\/\w+)?\/(\d+)(?:\/([\da-f]+))?\/?$/.exec(url.pathname) ?? [];
  // An unlisted video plays only with its hash.
  return id && `https://player.vimeo.com/video/${id}${hash ? `?h=${encodeURIComponent(hash)}` : ""}`;
}

function youTubePlayer(url: URL, host: string): string | undefined {
  const player = `https://www.${host === "youtu.be" ? "youtube.com" : host}/embed/`;
  const list = url.searchParams.get("list") ?? "";
  if (/^\/(?:playlist|embed\/videoseries)$/.test(url.pathname))
    return `${player}videoseries?list=${encodeURIComponent(list)}`;
  const inPath = host === "youtu.be" ? /^\/([^/]+)/ : /^\/(?:shorts|live|embed|v)\/([^/&]+)/;
  const id = url.searchParams.get("v") ?? inPath.exec(url.pathname)?.[1] ?? "";
  const start = /^(\d+)s?$/.exec(url.searchParams.get("t") ?? url.searchParams.get("start") ?? "")?.[1];
  return /^[\w-]{11}$/.test(id) ? `${player}${id}${start ? `?start=${start}` : ""}` : undefined;
}

/** The player for the address of a video on YouTube, Vimeo or Dailymotion. */
export function playerUrl(address: string): string | undefined {
  const url = URL.parse(address.replace(/^\/\//, "https://"));
  if (!url) return undefined;
  const host = url.hostname.replace(/^(?:www|m|player)\./, "");
  if (host === "vimeo.com") return vimeoPlayer(url);
  if (/^(?:youtube(?:-nocookie)?\.com|youtu\.be)$/.test(host)) return youTubePlayer(url, host);
  const id = host === "dailymotion.com" && /^(?:\/embed)?\/video\/([a-z\d]+)/.exec(url.pathname)?.[1];
  return id ? `https://www.dailymotion.com/embed/video/${id}` : undefined;
}

/** The texts in some JSON, apart from those of a background. Elementor keeps an address for each provider. */
function textsIn(json: string): string[] {
  const texts: string[] = [];
  try {
    const settings = JSON.parse(json, (key, value) => {
      if (typeof value === "string" && !key.includes("background")) texts.push(value);
      return value;
    });
    const chosen = settings[`${settings.video_type}_url`];
    return typeof chosen === "string" ? [chosen] : texts;
  } catch {
    return [];
  }
}

function addressesOn(node: Element): string[] {
  const addresses = dataOf(node).flatMap(([name, value]) => {
    if (value.length > MAX_SETTINGS || /background|bg/i.test(name)) return [];
    if (/^[{[]/.test(value)) return /youtu|vimeo|dailymotion|\.mp4|\.webm/.test(value) ? textsIn(value) : [];
    return value.includes("//") ? value : [];
  });
  const provider = /youtube|vimeo/.exec(`${node.tagName} ${attribute(node, "className")}`)?.[0];
  const id = provider && firstAttribute(node, "videoid", "dataVideoId", "dataId", "dataEmbed");
  if (id) addresses.push(provider === "vimeo" ? `https://vimeo.com/${id}` : `https://youtu.be/${id}`);
  return addresses;
}

/** `value` is an address, or the markup of a frame. */
function playerFor(value: string): Element | undefined {
  const address = /<iframe\s[^<>]{0,500}?src=["']([^"']+)/.exec(value)?.[1] ?? value;
  const src = playerUrl(address);
  if (src) return element("iframe", { src });
  return VIDEO_FILE.test(address) ? element("video", { src: address }) : undefined;
}

function speaks(node: ElementContent): boolean {
  if (node.type !== "element") return hasWords(node);
  const isSilent =
    /^(?:button|script|style|noscript|svg)$/.test(node.tagName) || hasClassLike(node, /(?:^|[-_])play(?!er)/);
  return !isSilent && node.children.some(speaks);
}

/** It holds no more than a poster and a play button. */
function isEmptyBox(node: Element): boolean {
  const inside = elementsOf(node);
  if (inside.some(({ tagName }) => tagName === "iframe" || tagName === "video")) return false;
  if (inside.filter(({ tagName }) => tagName === "img").length > 1) return false;
  return !node.children.some(speaks);
}

/** Elementor lays a picture over its player until it is clicked. Says whether there is a player beneath. */
function takeAsPoster(overlay: Element, box: Element): boolean {
  const player = childElements(box).find(({ tagName }) => tagName === "video" || tagName === "iframe");
  if (player?.tagName === "video") player.properties.poster ||= backgroundOf(overlay)?.url;
  return Boolean(player);
}

export function repairVideos(tree: Root): void {
  const made = new Set<Element | undefined>();
  replaceElements(tree, (node, ancestors) => {
    const parent = ancestors.at(-1);
    if (parent && hasClass(node, "elementor-custom-embed-image-overlay") && takeAsPoster(node, parent)) return [];
    // The plugin's own copy for readers without scripts.
    if (node.tagName === "noscript" && made.delete(parent) && elementsOf(node, "iframe").length === 1) return [];
    if (!/^(?:div|figure|span|p|\w+-[\w-]+)$/.test(node.tagName)) return undefined;
    const player = addressesOn(node).map(playerFor).find(Boolean);
    if (!player || !isEmptyBox(node) || ancestors.some(({ tagName }) => tagName === "a")) return undefined;
    made.add(parent);
    const { id, className } = node.properties;
    return [element(node.tagName === "span" ? "span" : "div", { id, className }, [player])];
  });
}
