// How much room an image has, so that `sizes` matches what content.css lays out.
import type { Element } from "hast";
import { config } from "../config";
import { attribute, childElements, classMatch, hasClass } from "./tree";

/** The theme's least --measure-wide, content.css's breakpoint, and the range of screens, in pixels. */
const WIDE = 1024;
const PHONE = 640;
const NARROWEST = 320;
const SCREEN = 1920;

export interface Slot {
  /** The container's greatest width: the column's, the wide one, or the screen's. */
  container: number;
  /** The share of it, above and below the breakpoint. */
  share: number;
  phoneShare: number;
  /** The image is stretched to the slot, whatever its own size. */
  fills: boolean;
  /** In a gallery block: the items, and how many stand in a row. The last row's are stretched to fill it. */
  rows?: { items: Map<Element, number>; columns: number };
}

export const columnSlot = (): Slot => ({ container: config().columnWidth, share: 1, phoneShare: 1, fills: false });

function galleryItems(gallery: Element): Element[] {
  const list = childElements(gallery).find((child) => child.tagName === "ul") ?? gallery;
  return childElements(list).filter((child) => child.tagName !== "figcaption");
}

export function galleryColumns(gallery: Element): number {
  const stated = Number(classMatch(gallery, /^(?:wp-x-|gallery-)columns-([1-9])$/));
  return stated || Math.min(3, galleryItems(gallery).length || 1);
}

/** How many items share the row that this one is in. */
const rowLength = (index: number, count: number, columns: number): number =>
  Math.min(columns, count - (index - (index % columns)));

export const isGallery = (node: Element): boolean => hasClass(node, "wp-block-gallery", "gallery");

/** The slot of an element's content, given the slot that the element is in. */
export function slotWithin(node: Element, outer: Slot): Slot {
  const slot = { ...outer };
  if (hasClass(node, "alignwide", "alignfull") && outer.share === 1) {
    slot.container = hasClass(node, "alignfull") ? SCREEN : Math.max(WIDE, config().columnWidth);
    slot.fills = node.tagName === "img" || hasClass(node, "wp-block-image");
  }
  const index = outer.rows?.items.get(node);
  if (outer.rows && index !== undefined) {
    const { items, columns } = outer.rows;
    slot.share /= rowLength(index, items.size, columns);
    slot.phoneShare /= rowLength(index, items.size, Math.min(columns, 2));
    slot.fills = true;
  } else if (hasClass(node, "wp-block-gallery")) {
    slot.rows = { items: new Map(galleryItems(node).map((item, at) => [item, at])), columns: galleryColumns(node) };
  } else if (hasClass(node, "gallery")) {
    slot.share /= galleryColumns(node);
    slot.phoneShare /= Math.min(galleryColumns(node), 3);
  } else if (hasClass(node, "wp-block-columns")) {
    const columns = childElements(node);
    // Columns of stated widths may be uneven, so each is allowed the whole row.
    if (!columns.some((column) => attribute(column, "style").includes("flex-basis"))) slot.share /= columns.length || 1;
  } else if (hasClass(node, "wp-block-column")) {
    const percent = Number(/flex-basis:([\d.]+)%/.exec(attribute(node, "style"))?.[1]) || 100;
    slot.share *= Math.min(percent, 100) / 100;
  } else if (hasClass(node, "wp-block-media-text") && !hasClass(node, "is-stacked-on-mobile")) {
    slot.phoneShare /= 2;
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
  if (own && own <= NARROWEST) return `${own}px`;
  const desktop = Math.ceil(Math.min(slot.container * slot.share, own ?? SCREEN));
  const fitsFrom = Math.ceil(Math.min(desktop / slot.share, slot.container));
  const sizes = fitsFrom >= SCREEN ? vw(slot.share) : `(max-width: ${fitsFrom}px) ${vw(slot.share)}, ${desktop}px`;
  return slot.phoneShare === slot.share ? sizes : `(max-width: ${PHONE}px) ${vw(slot.phoneShare)}, ${sizes}`;
}
