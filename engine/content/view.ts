// Makes what a reply shows from the catalogue and records, and remembers it until either changes.
import { createHash } from "node:crypto";
import { LRUCache } from "lru-cache";
import { catalogue } from "../catalogue/catalogue";
import { type Card, table } from "../catalogue/rows";
import { isSettled, isSweepWanted, untilCurrent } from "../catalogue/sync";
import { now, sleep } from "../clock";
import { perInstance } from "../instance";
import { readRecords } from "../records/entries";
import { MEGABYTE } from "../store/backend";
import { inBackground, withdrawnSince } from "../store/history";
import { TAG } from "../store/tags";
import { currentTrace, notePartial, optionalPart, Trace, traced } from "../store/trace";
import { type Embedded, Scene } from "../views/scene";
import type { Language } from "../wordpress/languages";

/** What is stale, or lacks a part, is made again after this long. */
const BRIEFLY_MS = 500;
/** For one reply. Prefill reads the rest, and the plugin then reports those that are not ordinary. */
const MOST_JUDGED = 100;
/** On a slow host a list then goes out with bare titles. */
const JUDGING_MS = 8000;

export interface Made<T> {
  value: T;
  /** Changes whenever the value does. */
  id: string;
  tags: string[];
  source: Trace["source"];
  /** It is whole and current, so a CDN may keep it. */
  isLasting: boolean;
}

interface Remembered {
  made: Made<unknown>;
  revision: number;
  until: number;
}

const remembered = perInstance(() => new LRUCache<string, Remembered>({ maxSize: 32 * MEGABYTE }));
const running = perInstance(() => new Map<string, Promise<Made<unknown>>>());

async function make<T>(name: string, compose: () => Promise<T>): Promise<Made<T>> {
  const [{ position, revision }, trace] = [table(), new Trace(true)];
  const value = await traced(trace, compose);
  // Something may have been withdrawn while WordPress was asked, by way of any process.
  if (trace.source !== "hit") await table().catchUp();
  if (withdrawnSince(position).size || position < table().since) return untilCurrent().then(() => make(name, compose));

  const text = JSON.stringify(value);
  const isLasting = !trace.isPartial && isSettled();
  const made = {
    value,
    id: createHash("sha1").update(text).digest("base64url"),
    tags: [TAG.site, ...trace.tags],
    source: trace.source,
    isLasting,
  };
  const until = Math.max(now() + BRIEFLY_MS, isLasting ? trace.until : 0);
  const again = made.source === "miss" ? { ...made, source: "hit" as const } : made;
  // Junk URLs must not push pages out.
  if ((value as { kind?: string }).kind !== "missing")
    remembered().set(name, { made: again, revision, until }, { size: 2 * text.length + 1024 });
  return made;
}

/** Call `untilCurrent` first. */
export function view<T>(name: string, compose: () => Promise<T>): Promise<Made<T>> {
  const { revision, isCutOff } = table();
  if (isCutOff) return make(name, compose);
  const known = remembered().get(name);
  if (known?.revision === revision && now() < known.until) return Promise.resolve(known.made as Made<T>);
  const key = `${revision} ${name}`;
  const made = running().get(key) ?? make(name, compose).finally(() => running().delete(key));
  running().set(key, made);
  return made as Promise<Made<T>>;
}

export function noteTags(...tags: string[]): void {
  for (const tag of tags) currentTrace()?.tags.add(tag);
}

/** Has their own pages seen. Says whether that was done in time. */
export async function judge(cards: Card[], until = now() + JUDGING_MS): Promise<boolean> {
  const judging = readRecords(cards).then((reads) => Promise.all(reads.map((read) => optionalPart(read, null))));
  inBackground(judging);
  return Boolean(await Promise.race([judging, sleep(until - now(), { ref: false })]));
}

/** Runs a view. If that shows cards which lack a verdict, it gets them one and runs it again. */
export async function draw<T>(
  language: Language | undefined,
  view: (scene: Scene) => T,
  embedded?: Embedded,
): Promise<T> {
  const [asked, until] = [new Set<number>(), now() + JUDGING_MS];
  for (let isInTime = true; ; ) {
    const scene = new Scene(catalogue(), language, embedded);
    const value = view(scene);
    const unjudged = [...scene.shown].filter(Scene.isUnjudged);
    // After a change of the site, a new access rule may have closed any card that the sweep has yet to reach.
    const doubtsAll = scene.index.blogzone?.pages && scene.catalogue.isComplete && isSweepWanted();
    const doubted = doubtsAll ? [...scene.shown] : unjudged;
    const lacking = doubted.filter(({ id }) => !asked.has(id)).slice(0, MOST_JUDGED - asked.size);
    if (!lacking.length || !isInTime) {
      if (unjudged.length) notePartial();
      for (const { id, image } of scene.shown) noteTags(TAG.post(id), ...(image?.id ? [TAG.media(image.id)] : []));
      return value;
    }
    for (const { id } of lacking) asked.add(id);
    isInTime = await judge(lacking, until);
  }
}
