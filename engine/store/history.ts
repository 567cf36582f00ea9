// What webhooks have said: when each tag last expired, and when each post was withdrawn.
// A stamp is a time in milliseconds, raised where needed to follow every earlier stamp, so clocks need not agree.

import { randomUUID } from "node:crypto";

/** Every entry has this tag. */
export const EVERYTHING = "site";

const MOST_TAGS = 2000;
const MOST_WITHDRAWALS = 10_000;

export type Withdrawal = "gone" | "locked";
export type Withdrawals = ReadonlyMap<number, Withdrawal>;

/** A moment of one history. Stamps of two histories cannot be compared. */
export interface Position {
  history: string;
  stamp: number;
}

export interface History {
  id: string;
  /** It is whole from this stamp on. An entry read earlier may have been withdrawn unrecorded. */
  since: number;
  last: number;
  expired: ReadonlyMap<string, number>;
  withdrawn: ReadonlyMap<number, [stamp: number, how: Withdrawal]>;
}

export const emptyHistory = (since: number): History => ({
  id: randomUUID(),
  since,
  last: since,
  expired: new Map(),
  withdrawn: new Map(),
});

export const nextStamp = ({ last }: History): number => Math.max(Date.now(), last + 1);

/** The newest value of each key, in an order that depends on the content alone. `lost` is the newest stamp cut off. */
function newest<K, V>(maps: ReadonlyMap<K, V>[], stampOf: (value: V) => number, most: number) {
  const rows = maps.flatMap((map) => [...map]);
  rows.sort(([a, first], [b, second]) => stampOf(second) - stampOf(first) || (a < b ? -1 : Number(a > b)));
  const kept = new Map<K, V>();
  for (const [key, value] of rows) {
    if (kept.has(key)) continue;
    if (kept.size === most) return { kept, lost: stampOf(value) };
    kept.set(key, value);
  }
  return { kept, lost: 0 };
}

/** All that either knows, so that two writers never undo each other. Only `saved` can say since when it is whole. */
export function merge(saved: History, other: History): History {
  const withdrawn = newest([saved.withdrawn, other.withdrawn], ([stamp]) => stamp, MOST_WITHDRAWALS);
  const tags = newest([saved.expired, other.expired], (stamp) => stamp, MOST_TAGS);
  const expired = tags.lost ? newest([tags.kept, new Map([[EVERYTHING, tags.lost]])], Number, Infinity) : tags;
  return {
    id: saved.id,
    since: Math.max(saved.since, withdrawn.lost),
    last: Math.max(saved.last, other.last),
    expired: expired.kept,
    withdrawn: withdrawn.kept,
  };
}

export function withChange(history: History, tags: string[], withdrawals: Withdrawals): History {
  const stamp = nextStamp(history);
  return merge(history, {
    ...emptyHistory(stamp),
    expired: new Map(tags.map((tag) => [tag, stamp])),
    withdrawn: new Map([...withdrawals].map(([id, how]) => [id, [stamp, how]])),
  });
}

export const toText = ({ id, since, last, expired, withdrawn }: History): string =>
  JSON.stringify({ id, since, last, expired: [...expired], withdrawn: [...withdrawn] });

export function fromText(text: string | undefined): History | undefined {
  try {
    const { id, since, last, expired, withdrawn } = JSON.parse(text ?? "");
    const isWhole = id && [since, last].every(Number.isFinite) && [expired, withdrawn].every(Array.isArray);
    return isWhole ? { id, since, last, expired: new Map(expired), withdrawn: new Map(withdrawn) } : undefined;
  } catch {
    return undefined;
  }
}
