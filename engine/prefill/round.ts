// One round over the catalogue, newest first. It reads whatever records, comments, images and heads the cache lacks.
import pLimit from "p-limit";
import { catalogue } from "../catalogue/catalogue";
import { type Card, table } from "../catalogue/rows";
import { getsWebhooks } from "../catalogue/site";
import { now, sleep } from "../clock";
import { fingerprint, settings } from "../config";
import { postAnswer } from "../content/post";
import { readPicture } from "../images/copies";
import { picturesOf } from "../images/sources";
import { readComments } from "../records/comments";
import { readRecords, tagsOf } from "../records/entries";
import { readExclusions } from "../records/indexing";
import { readListHeads } from "../records/list-heads";
import { backend, pictureBackend } from "../store";
import { claim } from "../store/agreements";
import { hasExpired, history, storePrefix } from "../store/history";
import { TAG } from "../store/tags";
import { Trace, traced } from "../store/trace";
import { allLists, type List } from "../views/find-list";
import { batchesOf } from "../wordpress/transport/client";
import { unlessFailed } from "../wordpress/transport/errors";
import { isServingReaders, isStrained } from "../wordpress/transport/http";
import { backingOffFor } from "../wordpress/transport/outage";
import type { Coverage, Done, Progress } from "./progress";

const DAY_MS = 24 * 60 * 60 * 1000;
const ENTRIES_AT_ONCE = 40;
const PICTURED_AT_ONCE = 4;
const LISTS_AT_ONCE = 100;
const CLAIM_SECONDS = 30;
/** On a site whose readers never let WordPress rest, the cache still fills, slowly. */
const GIVES_WAY_MS = 5000;
const LONGEST_REST_MS = 30_000;
/** The rest of the store is for the catalogue, and for what readers ask for. */
const FULLEST = 0.8;

type Result = Omit<Done, "position" | "at" | "failures"> & { isWhole: boolean };

interface Task<T> {
  name: string;
  item: T;
  tags(): string[];
}

const FAILED: Result = { isWhole: false, bytes: 0, pictures: [0, 0, 0] };

export class Round {
  /** Whether `progress` has changed. */
  hasNews = false;
  #isFull = false;
  #hasLeftAny = false;
  #hasEnded = false;
  readonly #entries: Task<Card>[];
  readonly #lists: Task<List>[][];

  constructor(
    private readonly progress: Progress,
    private readonly mustStop: () => boolean,
  ) {
    const ofEntry = (card: Card) => () => [...tagsOf(card), TAG.comments(card.id), TAG.allComments, TAG.allFiles];
    const ofList =
      ({ kind, subject }: List) =>
      () => [TAG.site, (kind === "author" ? TAG.author : TAG.term)(subject?.id ?? 0)];
    this.#entries = catalogue()
      .open()
      .map((item) => ({ name: String(item.id), item, tags: ofEntry(item) }));
    this.#lists = allLists(catalogue()).map((lists) =>
      lists.map((item) => ({ name: item.path, item, tags: ofList(item) })),
    );
  }

  get coverage(): Coverage {
    const tasks = [...this.#entries, ...this.#lists.flat()];
    const done = tasks
      .flatMap(({ name }) => this.progress.get(name) ?? [])
      .filter(({ position }) => position >= table().since);
    const sum = (count: (each: Done) => number): number => done.reduce((total, each) => total + count(each), 0);
    return {
      state: !this.#hasEnded
        ? "filling"
        : this.#isFull
          ? "full"
          : this.#hasLeftAny || sum(({ failures = 0 }) => failures)
            ? "waiting"
            : "whole",
      stored: sum(({ bytes }) => Number(bytes > 0)),
      total: tasks.length,
      pictures: { stored: sum(({ pictures }) => pictures[0]), total: sum(({ pictures }) => pictures[1]) },
    };
  }

  async run(): Promise<void> {
    const names = new Set([...this.#entries, ...this.#lists.flat()].map(({ name }) => name));
    for (const name of this.progress.keys()) if (!names.has(name)) this.progress.delete(name);
    await this.#take(this.#entries, ENTRIES_AT_ONCE, (cards) => this.#fillEntries(cards));
    for (const tasks of this.#lists) {
      await this.#take(tasks, LISTS_AT_ONCE, async (lists) => {
        const heads = await Promise.all((await readListHeads(lists)).map(unlessFailed));
        return heads.map((head) => (head ? { ...FAILED, isWhole: true, bytes: JSON.stringify(head).length } : FAILED));
      });
    }
    if (this.mustStop()) return;
    if (!(await unlessFailed(readExclusions()))) this.#hasLeftAny = true;
    this.#hasEnded = true;
  }

  /** Without the plugin, some changes are found only by reading again. */
  #isDue({ name, tags }: Task<unknown>): boolean {
    const done = this.progress.get(name);
    if (!done || hasExpired(tags(), done.position)) return true;
    const retryMs = done.failures ? Math.min(10_000 * 4 ** (done.failures - 1), DAY_MS / 24) : Number.POSITIVE_INFINITY;
    return now() >= done.at + Math.min(retryMs, (getsWebhooks() ? 7 : 1) * DAY_MS);
  }

  /** Of the back end for records, and of the one for images, which may be the same. */
  async #hasRoom(): Promise<[boolean, boolean]> {
    const all = [...this.progress.values()];
    const [records, images] = [
      all.reduce((sum, { bytes }) => sum + bytes, 0),
      all.reduce((sum, { pictures }) => sum + pictures[2], 0),
    ];
    const shared = backend() === pictureBackend();
    return [
      records + (shared ? images : 0) < FULLEST * (await backend().capacity()),
      images + (shared ? records : 0) < FULLEST * (await pictureBackend().capacity()),
    ];
  }

  async #take<T>(tasks: Task<T>[], size: number, fill: (items: T[]) => Promise<Result[]>): Promise<void> {
    let failedInARow = 0;
    for (const all of batchesOf(
      tasks.filter((task) => this.#isDue(task)),
      size,
    )) {
      if (this.mustStop()) return;
      // What is there already is kept current.
      const batch = (await this.#hasRoom())[0] ? all : all.filter(({ name }) => this.progress.has(name));
      this.#isFull ||= batch.length < all.length;
      if (!batch.length) continue;
      for (const start = now(); isServingReaders() && now() < start + GIVES_WAY_MS; ) await sleep(100);
      const [{ position }, at] = [table(), now()];
      const name = `${storePrefix()}prefill:${fingerprint([batch.map((task) => task.name), history().stampOf("tags", TAG.lists)])}`;
      if (failedInARow > 1 || backingOffFor() || (backend().shared && !(await claim(name, CLAIM_SECONDS)))) {
        this.#hasLeftAny = true;
        continue;
      }
      const results = await fill(batch.map(({ item }) => item));
      for (const [index, { isWhole, ...result }] of results.entries()) {
        const { name } = batch[index] as Task<T>;
        const earlier = this.progress.get(name);
        const failures = isWhole ? undefined : (earlier?.failures ?? 0) + 1;
        this.progress.set(name, { ...(result.bytes || !earlier ? result : earlier), position, at: now(), failures });
      }
      this.hasNews = true;
      failedInARow = results.some(({ bytes }) => bytes) ? 0 : failedInARow + 1;
      await sleep(Math.min(isStrained() ? 2 * (now() - at) : (now() - at) / 10, LONGEST_REST_MS));
    }
  }

  async #fillEntries(cards: Card[]): Promise<Result[]> {
    const open = cards.filter(({ hasPassword }) => !hasPassword);
    const [records, comments] = await Promise.all([
      readRecords(cards).then((reads) => Promise.all(reads.map(unlessFailed))),
      readComments(open).then((reads) => Promise.all(reads.map(unlessFailed))),
    ]);
    const [, hasRoom] = await this.#hasRoom();
    return pLimit(PICTURED_AT_ONCE).map(cards, async (card, at) => {
      const [record, said] = [records[at], card.hasPassword ? null : comments[open.indexOf(card)]];
      const trace = new Trace(false);
      // Only the rendered text tells which images it shows.
      const answer = record && (await unlessFailed(traced(trace, () => postAnswer(record, { comments: said }))));
      const urls = answer && !record.page?.stays ? picturesOf([answer.view.post]) : [];
      const earlier = this.progress.get(String(card.id));
      // Vercel counts each read, and an image is large.
      const holds =
        settings().onVercel &&
        earlier &&
        !earlier.failures &&
        !hasExpired([TAG.post(card.id), TAG.allFiles], earlier.position);
      const sizes =
        holds || !hasRoom
          ? []
          : await Promise.all(
              urls.map((url) => unlessFailed(readPicture(url).then((copy) => copy?.base64.length ?? 0))),
            );
      const stored = sizes.filter((size) => size !== undefined);
      this.#isFull ||= !hasRoom && urls.length > 0;
      return {
        isWhole: record !== undefined && said !== undefined && stored.length === sizes.length,
        bytes: record ? JSON.stringify([record, said]).length : 0,
        pictures: holds ? earlier.pictures : [stored.length, urls.length, stored.reduce((sum, size) => sum + size, 0)],
      };
    });
  }
}
