// Which frames and players the blog does not show, and which it shows as a link.
import type { Element } from "hast";
import { attribute, dataOf, elementsOf, hasClassLike, textOf } from "../html/tree";
import type { Omission } from "../i18n/losses/causes";
import { addressesIn, fileKeys, hostOf, pageKey, videoId } from "./addresses";
import { isWithin, named, type Outline, type Spot } from "./outline";
import { shortcodesIn } from "./shortcodes";

const MEDIA_FILE = /\.(?:mp[34]|m4[av]|webm|og[agv]|mov|wav|flac)(?=$|[?#])/i;

interface Embed {
  address: string;
  /** Allowing its host would show it. */
  isFrame?: boolean;
  isHidden?: boolean;
}

const isPlayable = (address: string): boolean => Boolean(videoId(address)) || MEDIA_FILE.test(address);
const keyOf = (address: string): string => (MEDIA_FILE.test(address) && fileKeys(address)[0]) || pageKey(address);
const keysOf = (address: string): string[] => [
  pageKey(address),
  ...(MEDIA_FILE.test(address) ? fileKeys(address) : []),
];

/** A lazy-loader or a consent plugin keeps the address in an attribute of its own. */
function sourceOf(node: Element): string {
  const deferred = dataOf(node).filter(([name]) => /src|url|lazy/i.test(name));
  const all = [...deferred.map(([, value]) => value), attribute(node, "src"), attribute(node, "data")];
  return (
    all.find((value) => value.includes("/") && !/^(?:data|about|javascript):/.test(value)) ?? attribute(node, "src")
  );
}

function embedsOf(spot: Spot): Embed[] {
  const { node, hiddenBy } = spot;
  switch (node.tagName) {
    case "iframe": {
      const isSpeck = /^[01]$/.test(attribute(node, "width")) || /visibility: ?hidden/.test(attribute(node, "style"));
      // WordPress's own frame is hidden until it replaces a quote that links to the same post.
      if (hasClassLike(node, /wp-embedded-content/) && /\/embed\/?[#?]|[?&]embed=/.test(sourceOf(node))) {
        return [{ address: sourceOf(node).replace(/embed\/?[#?].*|[?&]embed=.*/, "") }];
      }
      const address = sourceOf(node) || (node.properties.srcDoc ? "<iframe srcdoc>" : "");
      const isEmpty = !address || address.startsWith("about:");
      return isEmpty ? [] : [{ address, isFrame: true, isHidden: hiddenBy === node || isSpeck }];
    }
    case "video":
    case "audio": {
      const address = [node, ...elementsOf(node, "source")].map(sourceOf).find(Boolean);
      return address ? [{ address }] : [];
    }
    case "object":
    case "embed":
      return sourceOf(node) && !isWithin(spot.parent, /^object$/) ? [{ address: sourceOf(node) }] : [];
    case "canvas":
      return [{ address: `<canvas ${attribute(node, "id")}`.trim().concat(">") }];
    case "a":
    case "img":
    case "source":
      return [];
  }
  // A page builder's player is an empty element until a script reads its attributes.
  const id = attribute(node, "videoid") || (hasClassLike(node, /youtube/) && attribute(node, "dataId"));
  const addresses = id ? [`https://youtu.be/${id}`] : dataOf(node).flatMap(([, value]) => addressesIn(value));
  const address = addresses.find(isPlayable);
  return address && !elementsOf(node, "iframe", "video", "audio").length ? [{ address }] : [];
}

export function lostEmbeds(written: Outline, shown: Outline): Omission[] {
  const keysIn = (name: string, ...tagNames: string[]): Set<string> =>
    new Set(named(shown, ...tagNames).flatMap(({ node }) => keysOf(attribute(node, name))));
  const playing = keysIn("src", "iframe", "video", "audio", "source", "embed");
  const linked = keysIn("href", "a");
  const inShortcodes = shortcodesIn(written).flatMap(({ attributes }) =>
    attributes.map(([, address]) => ({ address })).filter(({ address }) => isPlayable(address)),
  );
  const unique = new Map<string, Embed>(
    [...inShortcodes, ...written.spots.flatMap(embedsOf)].map((embed) => [keyOf(embed.address), embed]),
  );
  // A link to WordPress has moved to the blog, so it is known by its last segment.
  const lastSegment = (address: string): string => fileKeys(address.replace(/[?#].*/s, "")).at(-1) ?? "";
  const linkEnds = new Set(named(shown, "a").map(({ node }) => lastSegment(attribute(node, "href"))));
  const sources = new Set(named(shown, "iframe").map(({ node }) => attribute(node, "srcDoc") + textOf(node)));

  return [...unique].flatMap(([key, { address: example, isFrame, isHidden }]): Omission[] => {
    if (playing.has(key) || (example === "<iframe srcdoc>" && [...sources].some(Boolean))) return [];
    const subject = hostOf(example);
    if (isHidden) return [{ cause: "hidden-frame", example }];
    if (!linked.has(key) && (isFrame || !linkEnds.has(lastSegment(example))))
      return [{ cause: "missing-embed", example }];
    return [isFrame && subject ? { cause: "frame-as-link", subject, example } : { cause: "embed-as-link", example }];
  });
}
