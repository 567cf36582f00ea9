// The back ends that the settings ask for.
import { join } from "node:path";
import type { Settings } from "../config/parse";
import { type Backends, MEGABYTE, USUAL_CAPACITY } from "./backend";
import { DiskBackend, type Files } from "./disk";
import { RedisBackend } from "./redis";
import { RuntimeCacheBackend } from "./runtime-cache";

const PICTURE_BYTES = 2048 * MEGABYTE;

export function openBackends({ redisUrl, dataDir }: Settings, files?: Files): Backends {
  const redis = redisUrl ? new RedisBackend(redisUrl) : undefined;
  if (!dataDir) {
    const shared = redis ?? new RuntimeCacheBackend();
    return { pages: shared, pictures: shared };
  }
  const folder = (name: string, bytes: number): DiskBackend =>
    new DiskBackend(join(/* turbopackIgnore: true */ dataDir, name), bytes, files);
  return {
    pages: redis ?? folder(".", USUAL_CAPACITY),
    // A folder of their own, so that pictures never push pages out.
    pictures: redis ?? folder("pictures", PICTURE_BYTES),
    sizes: folder("sizes", USUAL_CAPACITY),
  };
}
