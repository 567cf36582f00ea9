// The sizes of a picture, made when first asked for. Each is named by its original's hash, so none goes out of date.
import { crc32 } from "node:zlib";
import { LRUCache } from "lru-cache";
import { BY_CLOCK } from "../clock";
import { instance, perInstance } from "../instance";
import { MEGABYTE } from "../store/backend";
import { isFailing } from "../wordpress/transport/outage";
import { type Copy, readOriginal } from "./copies";
import { resize } from "./resize";

export interface Size {
  bytes: Buffer;
  /** It is narrower than was asked for, since the original could not be had. */
  isStopgap: boolean;
}

interface Order {
  url: string;
  copy: Copy;
  width: number;
  format: "webp" | "plain";
}

const STOPGAP_MS = 60_000;

/** With a checksum, since a crash or a full disk can leave part of a file, which browsers would keep for a month. */
const toSaved = (bytes: Buffer): string => `${crc32(bytes)} ${bytes.toString("base64")}`;

function fromSaved(saved = ""): Buffer | undefined {
  const [checksum, base64] = saved.split(" ");
  const bytes = base64 ? Buffer.from(base64, "base64") : undefined;
  return bytes && crc32(bytes) === Number(checksum) ? bytes : undefined;
}

async function make(key: string, { url, copy, width, format }: Order): Promise<Size> {
  const { sizes } = instance().store;
  const saved = fromSaved(await sizes?.get(key));
  if (saved) return { bytes: saved, isStopgap: false };
  const needsOriginal = copy.reducedTo !== undefined && width > copy.reducedTo;
  const original = needsOriginal && !isFailing() ? await readOriginal(url, copy) : undefined;
  const kept = Buffer.from(copy.base64, "base64");
  // Browsers show more of a damaged file than the decoder takes.
  const bytes = await resize(original ?? kept, width, format).catch(() => kept);
  const isStopgap = needsOriginal && !original;
  // The disk has logged its failure.
  if (!isStopgap) await sizes?.set(key, toSaved(bytes)).catch(() => {});
  return { bytes, isStopgap };
}

const recent = perInstance(
  () =>
    new LRUCache<string, Size, Order>({
      maxSize: 16 * MEGABYTE,
      sizeCalculation: ({ bytes }) => bytes.length + 1024,
      ...BY_CLOCK,
      ignoreFetchAbort: true,
      async fetchMethod(key, _, { context, options }) {
        const size = await make(key, context);
        if (size.isStopgap) options.ttl = STOPGAP_MS;
        return size;
      },
    }),
);

export const readSize = (order: Order): Promise<Size> =>
  recent().forceFetch(`${order.copy.hash} ${order.width} ${order.format}`, { context: order });
