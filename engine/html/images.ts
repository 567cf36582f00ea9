import type { Element, Root } from "hast";
import type { Body } from "../model/content";
import { resolveAttachments } from "./attachments";
import { readCandidates, writeCandidates } from "./candidates";
import { imageSource } from "./image-source";
import type { RenderOptions } from "./options";
import { columnSlot, drawnWidth, type Slot, sizesOf, slotWithin } from "./slot";
import { attribute, childElements, descend, pixels, replaceElements } from "./tree";

type Source = NonNullable<Body["preload"]>;

/** A `srcset` repeats its URL many times. Past this many characters of them, images have a `src` alone. */
const SRCSET_BUDGET = 1_000_000;
/** Icons, avatars and emoji are not worth preloading. */
const ICON_WIDTH = 100;

/** WordPress names each size of an upload `name-300x200.jpg`; its image CDN asks for `?resize=300,200`. */
function sizeInUrl(url: string): { width?: number; height?: number } {
  const [, width, height] =
    /[?&]resize=(\d{1,4})(?:,|%2C)(\d{1,4})/i.exec(url) ?? /-(\d{2,4})x(\d{2,4})\.[a-z]{3,4}$/i.exec(url) ?? [];
  return { width: Number(width) || undefined, height: Number(height) || undefined };
}

function dimensionsOf(node: Element, url: string): { width?: number; height?: number } {
  const [width, height] = [pixels(node, "width"), pixels(node, "height")];
  const file = sizeInUrl(url);
  if ((width && height) || !file.width || !file.height) return { width, height };
  const scale = width ? width / file.width : height ? height / file.height : 1;
  return { width: Math.round(file.width * scale), height: Math.round(file.height * scale) };
}

/** Points an `<img>`, or a `<source>` of a picture, at the optimiser where it takes the file. */
function sourceOf(node: Element, slot: Slot, options: RenderOptions): Source {
  const candidates = readCandidates(node, options.fileUrl);
  const written = attribute(node, "src");
  const url = written.startsWith("data:") ? written : written ? options.fileUrl(written) : (candidates[0]?.url ?? "");
  const { width, height } = dimensionsOf(node, url);
  if (node.tagName === "img") Object.assign(node.properties, { width, height });
  const sizes = sizesOf(slot, width);

  // `src` is often a reduced copy. Start from the smallest file that is sharp on a dense screen.
  const files = candidates
    .map((file) => ({ url: file.url, width: file.width ?? (width && width * (file.density ?? 1)) }))
    .sort((a, b) => (a.width ?? 0) - (b.width ?? 0));
  const sharp = 2 * drawnWidth(slot, width);
  const file = files.find((each) => (each.width ?? 0) >= sharp) ?? files.at(-1) ?? { url, width: sizeInUrl(url).width };
  const optimise = /^https?:/.test(file.url) && options.canOptimise(file.url);
  const source = imageSource({ ...file, width: Math.min(file.width ?? sharp, sharp), alt: "" }, sizes, optimise);

  if (!source.srcSet) {
    const srcSet = writeCandidates(candidates);
    return { src: url, ...(srcSet && { srcSet, sizes }) };
  }
  // A browser works out the size of such an image from `srcset`, and would shrink a small one.
  if (!width && !file.width && !slot.fills) return { src: source.src };
  return source;
}

/** The optimiser picks the format, so only sources for other screens stay. */
function simplifyPicture(picture: Element, options: RenderOptions): Element[] {
  const children = childElements(picture);
  const image = children.find((child) => child.tagName === "img");
  if (!image) return [];
  const optimised = options.canOptimise(options.fileUrl(attribute(image, "src")));
  const sources = children.filter((child) => child.tagName === "source" && (!optimised || child.properties.media));
  if (sources.length > 0) return [{ ...picture, children: [...sources, image] }];
  image.properties.className ??= picture.properties.className;
  return [image];
}

/** Gives every image its sources, dimensions and loading order. Returns the one to preload. */
export function renderImages(tree: Root, options: RenderOptions): Body["preload"] {
  resolveAttachments(tree, options.relink);
  replaceElements(tree, (node) => {
    if (node.tagName === "picture") return simplifyPicture(node, options);
    const isEmpty = node.tagName === "img" && !node.properties.src && readCandidates(node, String).length === 0;
    return isEmpty ? [] : undefined;
  });

  let budget = SRCSET_BUDGET;
  const withinBudget = (source: Source): Source => {
    budget -= source.srcSet?.length ?? 0;
    return budget < 0 ? { src: source.src } : source;
  };
  let preload: Body["preload"];
  let leadIsTaken = options.hasLeadImage;
  descend(tree, { slot: columnSlot(), inPicture: false }, (node, outer) => {
    const slot = slotWithin(node, outer.slot);
    if (node.tagName === "source" && outer.inPicture) {
      const { src, srcSet = src, sizes } = withinBudget(sourceOf(node, slot, options));
      Object.assign(node.properties, { src: undefined, srcSet, sizes });
    } else if (node.tagName === "img") {
      const source = withinBudget(sourceOf(node, slot, options));
      const isLead =
        !leadIsTaken && !source.src.startsWith("data:") && (pixels(node, "width") ?? Infinity) > ICON_WIDTH;
      Object.assign(node.properties, { srcSet: undefined, ...source, alt: attribute(node, "alt") });
      Object.assign(node.properties, isLead ? { fetchPriority: "high" } : { loading: "lazy", decoding: "async" });
      leadIsTaken ||= isLead;
      // Which file of a picture is needed is the browser's choice.
      if (isLead && !outer.inPicture) preload = source;
    }
    return { slot, inPicture: node.tagName === "picture" };
  });
  return preload;
}
