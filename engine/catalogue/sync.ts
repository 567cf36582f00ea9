// When the catalogue is brought up to date, and when a reader waits for that.
import { now } from "../clock";
import { fingerprint, settings } from "../config";
import { perInstance } from "../instance";
import { fileName } from "../model/files";
import { LIMITS } from "../model/limits";
import { backend } from "../store";
import { hasExpired, storePrefix, UNHEARD_MS } from "../store/history";
import { TAG } from "../store/tags";
import { Trace, traced } from "../store/trace";
import { POSTS } from "../wordpress/collections";
import { RestMedia } from "../wordpress/schemas";
import { Identified, PAGE_SIZE, readAll, readBy, readPage } from "../wordpress/transport/client";
import { unlessRefused, WordPressError } from "../wordpress/transport/errors";
import { onTheSide } from "../wordpress/transport/lanes";
import { noteSignOfLife } from "../wordpress/transport/outage";
import { patiently } from "../wordpress/transport/time-limits";
import { emptiedError } from "./emptied";
import { Job } from "./job";
import { poll, watchWindows } from "./poll";
import { refreshAuthors, refreshCards, refreshTerms } from "./refresh";
import { table } from "./rows";
import { askSite, knownSite, SITE, safeguardSeconds, siteIndex } from "./site";
import { allOf, newCursor, sweep, sweepCards } from "./sweep";
import { publishSoon, put, putSite, touch } from "./write";

const POLLS_EVERY_MS = 30_000;
/** A reader waits for a new poll if the last one began longer ago. */
export const POLL_LASTS_MS = 55_000;
/** The sweep takes at most this share of WordPress's time. */
const SWEEP_SHARE = 1 / 50;
/** A site with no more posts is swept while its first reader waits. */
const SMALL_SITE = 300;
/** No reader waits for a sweep that last took longer. */
const BRIEF_SWEEP_MS = 3000;
/** For so long, a shared store that lacks the catalogue may only be failing. */
const LOST_AFTER_MS = 10_000;

const state = perInstance(() => ({
  polledAt: Number.NEGATIVE_INFINITY,
  /** Under other settings, another catalogue has had the webhooks since this one did. */
  isSuperseded: false,
  /** Nothing is due before then, unless the table changes. */
  idle: { revision: -1, until: 0 },
}));

const lastSyncKey = (): string => `blogzone:${fingerprint(settings().wordpressUrl)}:last-sync`;

/** Losing it costs only a poll. */
const noteSync = (): Promise<void> =>
  backend()
    .set(lastSyncKey(), `${storePrefix()} ${state().polledAt}`)
    .catch(() => {});

const loadLastSync = perInstance(async (): Promise<void> => {
  const [prefix, at] =
    (
      await backend()
        .get(lastSyncKey())
        .catch(() => undefined)
    )?.split(" ") ?? [];
  state().isSuperseded = Boolean(prefix && prefix !== storePrefix());
  // Redis may have gone back to an older state, so only a disk is taken at its word.
  if (prefix === storePrefix() && !backend().shared && Number(at) <= now())
    state().polledAt = Math.max(state().polledAt, Number(at));
});

async function notePoll(at: number): Promise<void> {
  Object.assign(state(), { polledAt: at, isSuperseded: false });
  if (!backend().shared) await noteSync();
}

export async function refreshSite(): Promise<void> {
  const [at, { position }, trace] = [now(), table(), new Trace(false)];
  putSite(await traced(trace, askSite), position);
  // What could not be read is tried again after one poll.
  put("runs", SITE, { at: trace.isPartial ? at + POLLS_EVERY_MS - sweepsEveryMs() : at, position, tookMs: now() - at });
}

/** Enough for the index and the feed, and for the path of every page. */
async function start(): Promise<void> {
  const [at, { position }] = [now(), table()];
  if (!knownSite()) await refreshSite();
  const { types, blogzone } = siteIndex();
  const { postsPerPage = LIMITS.postsPerPage, feedLength = LIMITS.feedPosts } = blogzone?.reading ?? {};
  const size = Math.min(
    PAGE_SIZE,
    10 + Math.max(...[postsPerPage, feedLength].map((each) => (each > 0 ? each : PAGE_SIZE))),
  );
  const newest = Promise.all([
    readPage(POSTS.route, { per_page: size, _fields: ["id"] }, Identified),
    readAll(POSTS.route, { sticky: true, _fields: ["id"] }, Identified),
    watchWindows(),
  ]);
  await allOf([
    newest.then(([{ items }, sticky]) =>
      refreshCards(
        POSTS,
        [...sticky, ...items].map(({ id }) => id),
      ),
    ),
    ...types.filter(({ nests }) => nests).map((type) => sweepCards(type, newCursor())),
  ]);
  if (position >= table().since) put("runs", "start", { at, position, tookMs: now() - at });
  if (((await newest)[0].total ?? 0) > SMALL_SITE) put("runs", "large", { at, position, tookMs: 0 });
  await notePoll(at);
}

async function refreshMedia(ids: number[]): Promise<void> {
  const media = await unlessRefused(
    readBy("media", "include", ids, { _fields: ["id", "source_url"] }, RestMedia, { optional: true }),
  );
  // Where REST does not name its file, any may be it.
  touch(
    ...(media?.length === ids.length ? media.map(({ source_url }) => TAG.file(fileName(source_url))) : [TAG.allFiles]),
  );
}

const dueKeys = (): string[] =>
  table()
    .entries("due")
    .map(([key]) => String(key))
    .filter((key) => !key.startsWith("sweep"));

async function readDue(): Promise<void> {
  for (let keys = dueKeys(); keys.length; keys = dueKeys()) {
    const { position } = table();
    const idsOf = (kind: string): number[] =>
      keys.flatMap((key) => (key.startsWith(`${kind} `) ? Number(key.split(" ")[1]) : []));
    if (idsOf(SITE).length) await refreshSite();
    const { types, taxonomies } = siteIndex();
    await allOf([
      ...taxonomies.map((taxonomy) => refreshTerms(taxonomy, idsOf("term"))),
      ...types.map((type) => refreshCards(type, idsOf(type.name))),
      refreshAuthors(idsOf("author")),
      refreshMedia(idsOf("media")),
    ]);
    for (const key of keys) table().set("due", key, undefined, position);
  }
}

async function pollOnce(): Promise<void> {
  const at = now();
  await table().catchUp();
  await poll();
  await readDue();
  await notePoll(at);
  // WordPress answers, so the catalogue can be made again.
  if (now() > (table().lostAt ?? Number.POSITIVE_INFINITY) + LOST_AFTER_MS) table().clear();
}

const sweepsEveryMs = (): number => 1000 * safeguardSeconds();
const pollsEveryMs = (): number => Math.min(POLLS_EVERY_MS, 1000 * settings().revalidateSeconds);
const hasStarted = (): boolean => Boolean(table().get("runs", "start") && knownSite());

/** Whether it has never ended, or something has happened since it began that any card may show. */
export function isSweepWanted(): boolean {
  const last = table().get("runs", "sweep");
  return !last || hasExpired([TAG.site], last.position) || table().stampOf("due", "sweep 0") > last.position;
}

function isOld(name: string): boolean {
  const { at = 0, tookMs = 0 } = table().get("runs", name) ?? {};
  return now() > at + Math.max(sweepsEveryMs(), tookMs / SWEEP_SHARE);
}

const aside = (work: () => Promise<void>) => (): Promise<void> => onTheSide("prefill", () => patiently(work));

const jobs = perInstance(() => ({
  start: new Job("start", () => !hasStarted(), start),
  due: new Job("due", () => hasStarted() && dueKeys().length > 0, readDue),
  poll: new Job("poll", () => hasStarted() && now() >= state().polledAt + pollsEveryMs(), pollOnce),
  site: new Job("site", () => hasStarted() && isOld(SITE), aside(refreshSite)),
  // A change of the site may change how its entries are read.
  sweep: new Job(
    "sweep",
    () => hasStarted() && !table().get("due", `${SITE} 0`) && (isSweepWanted() || isOld("sweep")),
    aside(sweep),
  ),
}));

/** Starts whatever is due, and waits for none of it. */
export function syncInBackground(): void {
  for (const job of Object.values(jobs())) job.startIfDue();
}

export async function openCatalogue(): Promise<void> {
  await Promise.all([table().catchUp(), loadLastSync()]);
  if (table().isUnsaved) publishSoon();
}

export async function noteWebhook(): Promise<void> {
  noteSignOfLife();
  for (const job of Object.values(jobs())) job.failedAt = Number.NEGATIVE_INFINITY;
  await loadLastSync();
  if (hasStarted()) syncInBackground();
  if (hasStarted() && !state().isSuperseded) await noteSync();
}

/** Whether all that is known to have changed has been read. */
export const isSettled = (): boolean =>
  !jobs().due.isDue() && !isSweepWanted() && now() < state().polledAt + POLL_LASTS_MS;

/**
 * Waits until the catalogue has every change that a reader has been promised by now, for as long as WordPress may take.
 * It throws where the catalogue may not be shown. Says whether there was anything to wait for.
 */
export async function untilCurrent(): Promise<boolean> {
  const [askedAt, own] = [now(), state()];
  await openCatalogue();
  if (own.idle.revision === table().revision && askedAt < own.idle.until && !table().isCutOff) return false;
  const { start, due, poll, sweep } = jobs();
  const waits = !hasStarted() || !isSettled();
  // Without the store, only WordPress can say what was withdrawn.
  const isInDoubt = (): boolean => own.isSuperseded || (table().isCutOff && own.polledAt < askedAt - UNHEARD_MS);
  while (!hasStarted() || isInDoubt()) await (hasStarted() ? poll : start).run();
  syncInBackground();
  if (own.polledAt < askedAt - Math.min(POLL_LASTS_MS, 2 * pollsEveryMs()) || emptiedError()) await poll.wait();
  await due.wait();
  sweep.startIfDue();
  const last = table().get("runs", "sweep");
  const isBrief = last ? last.tookMs < BRIEF_SWEEP_MS : !table().get("runs", "large");
  if (isSweepWanted() && isBrief) await sweep.wait();
  const emptied = emptiedError();
  if (emptied) throw emptied;
  if (isSettled()) own.idle = { revision: table().revision, until: own.polledAt + pollsEveryMs() };
  return waits;
}

/** For what only a complete catalogue can tell. `inFull` waits for the whole of the first sweep. */
export async function untilComplete(inFull = false): Promise<void> {
  const isComplete = (): boolean => Boolean(table().get("runs", "sweep"));
  if (!isComplete()) await (inFull ? jobs().sweep.run() : jobs().sweep.wait({ evenIfFailing: true }));
  if (!isComplete())
    throw new WordPressError("The zone has not read all of WordPress yet", { fix: "Try again in a moment." });
}
