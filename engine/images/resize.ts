import pLimit from "p-limit";
import type { Metadata, Sharp } from "sharp";
import { perInstance } from "../instance";
import { MEGABYTE } from "../store/backend";

const QUALITY = 75;
/** Of the copy that other sizes are made from. */
const COPY_QUALITY = 85;
const MOST_PIXELS = 100_000_000;
/** Node has four threads for this, for files and for name lookups. */
const threads = perInstance(() => pLimit(2));
/** Of memory for a decoder. Pictures that need much take turns, and one that needs more than the most is refused. */
const MUCH_MEGABYTES = 32;
const MOST_MEGABYTES = 150;
const largeOnes = perInstance(() => pLimit(1));
/** The files that wait for a thread or have one, and who waits for there to be fewer. */
const backlog = perInstance(() => ({ bytes: 0, waiting: [] as (() => void)[] }));
const MOST_BACKLOG_BYTES = 4 * MEGABYTE;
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

/** Plain JPEGs and PNGs are read a few lines at a time. The others are decoded whole. */
function megabytesToDecode({
  format,
  width,
  height,
  channels,
  depth,
  isProgressive,
  chromaSubsampling,
}: Metadata): number {
  const bytesPerPixel: Record<string, number> = {
    jpeg: isProgressive ? 2 * (chromaSubsampling === "4:2:0" ? 1.5 : channels) : 0,
    png: isProgressive ? channels * (depth === "ushort" ? 2 : 1) : 0,
  };
  return (width * height * (bytesPerPixel[format] ?? 5)) / MEGABYTE;
}

type Format = "webp" | "plain" | "copy";

function encoder(picture: Sharp, format: Format, isLossless: boolean): Sharp {
  if (format === "webp") return picture.webp({ quality: QUALITY });
  if (format === "copy") return picture.webp({ quality: COPY_QUALITY, effort: 1, smartSubsample: false });
  return isLossless ? picture.png() : picture.jpeg({ quality: QUALITY });
}

async function resizeNow(bytes: Buffer, width: number, format: Format): Promise<Buffer> {
  const picture = await open(bytes);
  const facts = await picture.metadata();
  if ((facts.pages ?? 1) > 1) return bytes;
  const megabytes = megabytesToDecode(facts);
  if (megabytes > MOST_MEGABYTES) throw new Error(`it takes more than ${MOST_MEGABYTES} MB to decode`);
  picture.resize({ width, withoutEnlargement: true });
  const encode = (): Promise<Buffer> => encoder(picture, format, facts.hasAlpha || facts.format === "png").toBuffer();
  return megabytes > MUCH_MEGABYTES ? largeOnes()(encode) : encode();
}

/** Files arrive faster than they are resized, so no more should be fetched while this holds. */
export const isBehind = (): boolean => backlog().bytes > MOST_BACKLOG_BYTES;

export async function caughtUp(): Promise<void> {
  if (isBehind()) await new Promise<void>((resolve) => backlog().waiting.push(resolve));
}

/** At most `width` wide. An animation stays as it is. A `copy` is quick to make, and good enough to make others from. */
export async function resize(bytes: Buffer, width: number, format: Format): Promise<Buffer> {
  backlog().bytes += bytes.length;
  try {
    return await threads()(resizeNow, bytes, width, format);
  } finally {
    backlog().bytes -= bytes.length;
    if (!isBehind()) for (const resume of backlog().waiting.splice(0)) resume();
  }
}
