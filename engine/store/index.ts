// The instance's caches, on its back ends.
import { instance, perInstance } from "../instance";
import { type Backend, MEGABYTE } from "./backend";
import { Cache } from "./cache";
import { storePrefix } from "./history";

export const backend = (): Backend => instance().store.pages;
export const pictureBackend = (): Backend => instance().store.pictures;

export const cache = perInstance(() => new Cache(backend(), storePrefix(), 32 * MEGABYTE));
export const pictureCache = perInstance(() => new Cache(pictureBackend(), storePrefix(), 16 * MEGABYTE));
/** Readers choose these keys, so they get a small budget, in memory alone. */
export const searchCache = perInstance(() => new Cache(undefined, "", 4 * MEGABYTE));
