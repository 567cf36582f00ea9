// What webhooks have said: when each tag last expired, and when each post was withdrawn.
// A stamp is a time in milliseconds, raised where needed to follow every earlier stamp, so clocks need not agree.

import { randomUUID } from "node:crypto";
import { now } from "../clock";

/** Every entry has this tag. */
export const EVERYTHING = "site";
/** So has this, which a process on disk expires as it starts, since it may have missed webhooks. */
export const RESTART = "restart";

/** No entry has this. It says that withdrawals may have gone untold, as while the plugin was off. */
export const MISSED = "missed";

const MOST_TAGS = 2000;
const MOST_WITHDRAWALS = 10_000;
const MOST_NAMES = 8;

export interface Withdrawal {
  how: "gone" | "locked";
  /** What finds it where no id is at hand: a post's slugs, or a picture's files. */
  names: string[];
}

/** By the id of a post or picture, which WordPress numbers together. A comment's id is negated. */
export type Withdrawals = ReadonlyMap<number, Withdrawal>;

/** A moment of one history. Stamps of two histories cannot be compared. */
export interface Position {
  history: string;
  stamp: number;
}

type WithdrawnRow = [stamp: number, how: Withdrawal["how"], names?: string[]];

export interface History {
  id: string;
  /** It is whole from this stamp on. An entry read earlier may have been withdrawn unrecorded. */
  since: number;
  last: number;
  expired: ReadonlyMap<string, number>;
  withdrawn: ReadonlyMap<number, WithdrawnRow>;
}

export const emptyHistory = (since: number): History => ({
  id: randomUUID(),
  since,
  last: since,
  expired: new Map(),
  withdrawn: new Map(),
});

export const nextStamp = ({ last }: History): number => Math.max(now(), last + 1);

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
    since: Math.max(saved.since, withdrawn.lost, other.expired.get(MISSED) ?? 0),
    last: Math.max(saved.last, other.last),
    expired: expired.kept,
    withdrawn: withdrawn.kept,
  };
}

export function withChange(history: History, tags: string[], withdrawals: Withdrawals): History {
  const stamp = nextStamp(history);
  const allNames = (id: number, names: string[]): string[] =>
    [...new Set([...names, ...(history.withdrawn.get(id)?.[2] ?? [])])].slice(0, MOST_NAMES);
  return merge(history, {
    ...emptyHistory(stamp),
    expired: new Map(tags.map((tag) => [tag, stamp])),
    withdrawn: new Map([...withdrawals].map(([id, { how, names }]) => [id, [stamp, how, allNames(id, names)]])),
  });
}

/**
 * Two writers that each changed a history without knowing of the other may have stamped a change earlier than an entry
 * that lacks it. So what either lacks is stamped again.
 */
export function reconcile(saved: History, own: History): History {
  const merged = merge(saved, own);
  const newsFor = ({ expired, withdrawn }: History) => ({
    tags: [...merged.expired].flatMap(([tag, stamp]) => (expired.get(tag) === stamp ? [] : [tag])),
    rows: [...merged.withdrawn].filter(([id, [stamp]]) => withdrawn.get(id)?.[0] !== stamp),
  });
  const news = [newsFor(saved), newsFor(own)];
  if (saved.id !== own.id || news.some(({ tags, rows }) => !tags.length && !rows.length)) return merged;
  return withChange(
    merged,
    news.flatMap(({ tags }) => tags),
    toWithdrawals(news.flatMap(({ rows }) => rows)),
  );
}

export const toWithdrawals = (rows: [number, WithdrawnRow][]): Withdrawals =>
  new Map(rows.map(([id, [, how, names = []]]) => [id, { how, names }]));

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
