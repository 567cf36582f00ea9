// One round over the whole blog: the sitemap's URLs, newest first, then their pictures, then further pages and feeds.
import pLimit from "p-limit";
import { now, sleep } from "../clock";
import { onMainDomain } from "../config";
import { noteListedPaths } from "../content/answers";
import type { Coverage, Ledger, Row } from "../content/ledger";
import { readInventory, sitemapEntries } from "../content/sitemap";
import { readPicture } from "../images/copies";
import { picturesOf } from "../images/sources";
import { build } from "../instance";
import { blogPath, feedPath, mainFeedPath, sitemapPath } from "../model/urls";
import type { SitemapEntry } from "../model/views";
import { replyTo } from "../routes";
import { backend, journal, pictureBackend } from "../store";
import type { Backend } from "../store/backend";
import type { Entry } from "../store/entries";
import { listIn, visit } from "./visit";

const HOUR = 60 * 60 * 1000;
const AT_ONCE = 4;
/** The rest of the store is for what readers ask for beyond the sitemap. */
const FULLEST = 0.8;
/** After so many in a row, the round only counts what is there. */
const MOST_FAILURES = 6;
/** The back end may have evicted an entry. */
const CHECKED_EVERY_MS = 24 * HOUR;
/** Without the plugin nothing tells of a new comment, and a shared back end drops what is not written for a month. */
const READ_EVERY_MS = 7 * 24 * HOUR;
const filePaths = (): string[] => [sitemapPath(), mainFeedPath(), blogPath("api", "posts"), blogPath("llms.txt")];

interface Job {
  /** A path, or a picture's URL. */
  name: string;
  /** What was read before this is out of date. */
  changedAt?: number;
  /** Every edit touches it, and it is seldom read, so it is read at most once an hour. */
  isMinor?: boolean;
  inSitemap?: boolean;
}

const isPicture = (name: string): boolean => !name.startsWith("/");
const retryMs = (tries: number): number => 10_000 * 4 ** (tries - 1);
const staleAt = ({ readAt, gaps, incomplete }: Entry): number =>
  readAt + Math.min(READ_EVERY_MS, gaps ? retryMs(incomplete) : Number.POSITIVE_INFINITY);

/** A time ahead of this clock would never be caught up with. */
function timeOf(modified: string | undefined): number | undefined {
  const time = Date.parse(modified ?? "");
  return time <= now() ? time : undefined;
}

function isDue(row: Row | undefined, { changedAt = 0, isMinor }: Job): boolean {
  if (!row || now() >= row.dueAt) return true;
  if (!row.stored || row.failures) return false;
  const { tags, position, readAt } = row.stored;
  if (!journal().covers(position)) return true;
  return (!isMinor || now() > readAt + HOUR) && (readAt < changedAt || journal().hasExpired(tags, position));
}

function toRow(entries: Entry[]): Row {
  const [oldest] = entries.toSorted((a, b) => a.readAt - b.readAt);
  const dueAt = Math.min(now() + CHECKED_EVERY_MS, ...entries.map(staleAt));
  if (!oldest) return { dueAt };
  const { position, readAt } = oldest;
  const stored = { tags: entries.flatMap(({ tags }) => tags), position, readAt, bytes: JSON.stringify(entries).length };
  return { stored, dueAt, pictures: picturesOf(entries.map(({ value }) => value)), ...listIn(entries) };
}

export class Round {
  /** Whether the ledger has changed. */
  hasNews = false;
  #sitemap: string[] = [];
  readonly #pictures = new Set<string>();
  readonly #seen = new Set<string>();
  readonly #spent = new Map<Backend, number>();
  #failures = 0;
  #state: Coverage["state"] = "filling";
  #isFull = false;
  #hasLeftAny = false;

  constructor(
    private readonly ledger: Ledger,
    private readonly mustStop: () => boolean,
  ) {}

  /** Undefined until the sitemap is known. */
  get coverage(): Coverage | undefined {
    const count = (names: string[]): { stored: number; total: number } => ({
      stored: names.filter((name) => this.#isStored(name)).length,
      total: names.length,
    });
    if (!this.#sitemap.length) return undefined;
    return { state: this.#state, ...count(this.#sitemap), pictures: count([...this.#pictures]) };
  }

  #isStored(name: string): boolean {
    const stored = this.ledger.get(name)?.stored;
    return stored !== undefined && journal().covers(stored.position);
  }

  async run(): Promise<void> {
    await journal().catchUp();
    const entries = await this.#readSitemap();
    if (!entries) return;
    const newest = Math.max(0, ...entries.slice(0, 100).map(({ modified }) => timeOf(modified) ?? 0));
    this.#sitemap = entries.map(({ path }) => path);
    const listed = new Set(this.#sitemap);
    noteListedPaths(listed);
    // Without the plugin, this is how a withdrawal is found.
    const vanished = [...this.ledger].filter(([name, row]) => row.inSitemap && !listed.has(name));
    await this.#all(vanished, ([name]) => this.#forget(name));

    const pages = entries.map(({ path: name, modified }) => {
      return { name, inSitemap: true, changedAt: modified ? timeOf(modified) : newest };
    });
    await this.#all([...filePaths().map((name) => ({ name, changedAt: newest })), ...pages], (job) => this.#take(job));
    await this.#takePictures();
    const lists = this.#sitemap.filter((path) => this.ledger.get(path)?.isList);
    const minor = (name: string): Promise<void> => this.#take({ name, changedAt: newest, isMinor: true });
    await this.#all(lists, async (first) => {
      const next = (path: string): string | undefined => this.ledger.get(path)?.older;
      for (let path = next(first); path && !this.#seen.has(path) && !this.mustStop(); path = next(path))
        await minor(path);
    });
    await this.#all(lists, (path) => minor(feedPath(path)));
    await this.#takePictures();

    if (this.mustStop()) return;
    for (const [name, row] of this.ledger) if (!this.#seen.has(name) && !row.inSitemap) this.ledger.delete(name);
    this.#state = this.#isFull ? "full" : this.#hasLeftAny ? "waiting" : "whole";
  }

  /** As it last was, if WordPress cannot be read. */
  async #readSitemap(): Promise<SitemapEntry[] | undefined> {
    const { outcome, entries } = await visit({
      name: "inventory",
      work: () => readInventory().then(Boolean),
      willDo: (entry) => now() < entry.expiresAt && entry.build === build().id,
      mayRead: true,
    });
    this.#hasLeftAny = outcome === "left" || outcome === "failed";
    const inventory = entries[0]?.value as Parameters<typeof sitemapEntries>[0] | undefined;
    const byAge = ({ modified: a = "" }: SitemapEntry, { modified: b = "" }: SitemapEntry): number =>
      b.localeCompare(a);
    return inventory && sitemapEntries(inventory).sort(byAge);
  }

  async #all<T>(items: T[], work: (item: T) => Promise<void>): Promise<void> {
    await pLimit(AT_ONCE).map(items, (item) => (this.mustStop() ? undefined : work(item)));
  }

  #takePictures(): Promise<void> {
    return this.#all([...this.#pictures], (name) => this.#take({ name, isMinor: true }));
  }

  async #forget(name: string): Promise<void> {
    const row = await this.#visit({ name, changedAt: now() });
    if (row.dueAt > now() && !row.failures) this.ledger.delete(name);
    else this.ledger.set(name, { ...row, inSitemap: true });
  }

  async #take(job: Job): Promise<void> {
    const { name } = job;
    if (this.#seen.has(name)) return;
    this.#seen.add(name);
    const place = isPicture(name) ? pictureBackend() : backend();
    if ((this.#spent.get(place) ?? 0) > FULLEST * (await place.capacity())) {
      this.#isFull = true;
      this.ledger.delete(name);
      return;
    }
    const known = this.ledger.get(name);
    const row = known && !isDue(known, job) ? known : await this.#visit(job);
    this.ledger.set(name, Object.assign(row, { inSitemap: job.inSitemap }));
    this.#spent.set(place, (this.#spent.get(place) ?? 0) + (row.stored?.bytes ?? 0));
    for (const url of row.pictures ?? []) this.#pictures.add(url);
    this.#hasLeftAny ||= Boolean(row.failures) || row.dueAt < now() + HOUR / 60;
  }

  async #visit({ name, changedAt = 0 }: Job): Promise<Row> {
    const { outcome, entries, restMs } = await visit({
      name,
      work: async () =>
        isPicture(name)
          ? Boolean(await readPicture(name))
          : (await replyTo(new Request(onMainDomain(name)))).status < 500,
      willDo: (entry) => entry.readAt >= changedAt && now() < staleAt(entry),
      mayRead: this.#failures < MOST_FAILURES,
    });
    this.hasNews = true;
    if (outcome === "read") this.#failures = 0;
    if (outcome === "failed") this.#failures++;
    if (restMs && !this.mustStop()) await sleep(restMs);
    const row = toRow(entries);
    if (outcome === "left") return { ...row, dueAt: 0 };
    if (outcome !== "failed") return row;
    const failures = (this.ledger.get(name)?.failures ?? 0) + 1;
    return { ...row, failures, dueAt: now() + Math.min(retryMs(failures), HOUR) };
  }
}
