import { type Batch, type ReadOptions, readBatch } from "../wordpress/transport/client";
import { currentSideWork } from "../wordpress/transport/lanes";

/** A key ends in its item's id. */
const idOf = (key: string): number => Number(key.split(" ").at(-1));

/** Has one request serve all the entries that the cache reads together. The result gives the items that one id asked for. */
export function together<T>(ask: (ids: number[], options?: ReadOptions) => Promise<T[]>, ownerOf: (item: T) => number) {
  const batches = new WeakMap<Set<string>, Promise<Batch<T>>>();
  return async (id: number, peers: Set<string>): Promise<T[]> => {
    if (peers.size <= 1 && !currentSideWork()) return (await ask([id])).filter((item) => ownerOf(item) === id);
    const batch = batches.get(peers) ?? readBatch([...peers].map(idOf), ask);
    batches.set(peers, batch);
    const { items, failures } = await batch;
    if (failures.has(id)) throw failures.get(id);
    return items.filter((item) => ownerOf(item) === id);
  };
}
