import pLimit from "p-limit";
import type { Sharp } from "sharp";
import { perInstance } from "../instance";

const QUALITY = 75;
/** Of the copy that other sizes are made from. */
const COPY_QUALITY = 85;
const MOST_PIXELS = 100_000_000;
/** Node has four threads for this, for files and for name lookups. */
const threads = perInstance(() => pLimit(2));
/** How the files begin that browsers show as pictures and never run. Nothing else reaches a decoder. */
const SIGNATURES: [type: string, start: RegExp][] = [
  ["image/jpeg", /^ffd8ff/],
  ["image/png", /^89504e47/],
  ["image/gif", /^47494638/],
  ["image/webp", /^52494646.{8}57454250/],
  ["image/avif", /^.{8}66747970617669(66|73)/],
];

export const typeOf = (bytes: Buffer): string | undefined =>
  SIGNATURES.find(([, start]) => start.test(bytes.toString("hex", 0, 12)))?.[0];

async function open(bytes: Buffer): Promise<Sharp> {
  const { default: sharp } = await import("sharp");
  // Its cache holds what is never asked for twice, and its threads hold memory.
  sharp.cache(false);
  sharp.concurrency(1);
  return sharp(bytes, { limitInputPixels: MOST_PIXELS, failOn: "error" }).rotate();
}

export async function widthOf(bytes: Buffer): Promise<number> {
  return (await (await open(bytes)).metadata()).autoOrient.width;
}

/** At most `width` wide. An animation stays as it is. A `copy` is quick to make, and good enough to make others from. */
export function resize(bytes: Buffer, width: number, format: "webp" | "plain" | "copy"): Promise<Buffer> {
  return threads()(async () => {
    const picture = await open(bytes);
    const { pages = 1, hasAlpha } = await picture.metadata();
    if (pages > 1) return bytes;
    picture.resize({ width, withoutEnlargement: true });
    if (format === "webp") return picture.webp({ quality: QUALITY }).toBuffer();
    if (format === "copy") return picture.webp({ quality: COPY_QUALITY, effort: 1, smartSubsample: false }).toBuffer();
    return (hasAlpha || typeOf(bytes) === "image/png" ? picture.png() : picture.jpeg({ quality: QUALITY })).toBuffer();
  });
}
