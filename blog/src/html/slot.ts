// How much room an image has, so that `sizes` matches what content.css lays out.
import type { Element } from "hast";
import { attribute, childElements, classMatch, hasClass } from "./tree";

/** The theme's --measure and --measure-wide, and content.css's breakpoint, in pixels. */
const COLUMN = 672;
const WIDE = 1024;
const PHONE = 640;
const SCREEN = 1920;

export interface Slot {
  /** The container's greatest width: the column's, the wide one, or the screen's. */
  container: number;
  /** The share of it, above and below the breakpoint. */
  share: number;
  phoneShare: number;
  /** The image is stretched to the slot, whatever its own size. */
  fills: boolean;
}

export const COLUMN_SLOT: Slot = { container: COLUMN, share: 1, phoneShare: 1, fills: false };

export function galleryColumns(gallery: Element): number {
  const stated = Number(classMatch(gallery, /^(?:wp-x-|gallery-)columns-([1-9])$/));
  const list = childElements(gallery).find((child) => child.tagName === "ul") ?? gallery;
  return stated || Math.min(3, childElements(list).filter((child) => child.tagName !== "figcaption").length || 1);
}

export const isGallery = (node: Element): boolean => hasClass(node, "wp-block-gallery", "gallery");

/** The slot of an element's content, given the slot that the element is in. */
export function slotWithin(node: Element, outer: Slot): Slot {
  const slot = { ...outer };
  if (hasClass(node, "alignwide", "alignfull") && outer.share === 1) {
    slot.container = hasClass(node, "alignfull") ? SCREEN : WIDE;
    slot.fills = node.tagName === "img" || hasClass(node, "wp-block-image");
  }
  if (isGallery(node)) {
    const columns = galleryColumns(node);
    slot.share /= columns;
    slot.phoneShare /= Math.min(columns, hasClass(node, "gallery") ? 3 : 2);
    slot.fills = !hasClass(node, "gallery");
  } else if (hasClass(node, "wp-block-columns")) {
    const columns = childElements(node);
    // Columns of stated widths may be uneven, so each is allowed the whole row.
    if (!columns.some((column) => attribute(column, "style").includes("flex-basis"))) slot.share /= columns.length || 1;
  } else if (hasClass(node, "wp-block-column")) {
    slot.share *= Number(/flex-basis:([\d.]+)%/.exec(attribute(node, "style"))?.[1] ?? 100) / 100 || 1;
  } else if (hasClass(node, "wp-block-media-text__media")) {
    slot.share /= 2;
    slot.fills = true;
  } else if (hasClass(node, "wp-backdrop")) slot.fills = true;
  return slot;
}

/** The widest that an image of this width is drawn, in CSS pixels. */
export function drawnWidth(slot: Slot, width: number | undefined): number {
  const room = Math.ceil(Math.max(slot.container * slot.share, PHONE * slot.phoneShare));
  return width && !slot.fills ? Math.min(width, room) : room;
}

export function sizesOf(slot: Slot, width: number | undefined): string {
  const vw = (share: number) => `${Math.ceil(100 * share)}vw`;
  const own = slot.fills ? undefined : width;
  const desktop = Math.ceil(Math.min(slot.container * slot.share, own ?? SCREEN));
  const fitsFrom = Math.ceil(Math.min(desktop / slot.share, slot.container));
  const sizes = fitsFrom >= SCREEN ? vw(slot.share) : `(max-width: ${fitsFrom}px) ${vw(slot.share)}, ${desktop}px`;
  if (slot.phoneShare === slot.share) return sizes;
  if (own && own <= PHONE * slot.share) return `${own}px`;
  return `(max-width: ${PHONE}px) ${vw(slot.phoneShare)}, ${sizes}`;
}
