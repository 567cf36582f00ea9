// The sizes of a picture, made when first asked for. Each is named by its original's hash, so none goes out of date.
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

async function make(key: string, { url, copy, width, format }: Order): Promise<Size> {
  const { sizes } = instance().store;
  const saved = await sizes?.get(key);
  if (saved) return { bytes: Buffer.from(saved, "base64"), isStopgap: false };
  const needsOriginal = copy.reducedTo !== undefined && width > copy.reducedTo;
  const original = needsOriginal && !isFailing() ? await readOriginal(url, copy) : undefined;
  const kept = Buffer.from(copy.base64, "base64");
  // Browsers show more of a damaged file than the decoder takes.
  const bytes = await resize(original ?? kept, width, format).catch(() => kept);
  const isStopgap = needsOriginal && !original;
  // The disk has logged its failure.
  if (!isStopgap) await sizes?.set(key, bytes.toString("base64")).catch(() => {});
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
