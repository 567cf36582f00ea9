// Reads of the REST API: shared while in flight, retried once, and validated.
import type { z } from "zod";
import { now, sleep } from "../../clock";
import { perInstance } from "../../instance";
import { callRest, forgetEndpoint, type Params } from "./endpoint";
import { badReply, isWordPressError, type WordPressError } from "./errors";
import { hasMembers } from "./login";
import { backingOffFor, backOff, logOutage, noteFailure, noteSuccess } from "./outage";
import { fullLimitMs } from "./time-limits";

const RETRY_PAUSE_MS = 200;
/** A retry must begin this soon after the first try did, or it is not made. */
const RETRY_WINDOW_MS = 2500;
const PAGE_SIZE = 100;
const PAGES_AT_ONCE = 3;

export interface ReadOptions {
  /** The page can do without it, or expects a refusal: a failure is not an outage. */
  optional?: boolean;
  timeLimitMs?: number;
}

const inFlight = perInstance(() => new Map<string, Promise<unknown>>());

/** After a change, a read that began before it must not serve those who ask after it. */
export const forgetReadsInFlight = (): void => inFlight().clear();

/** A 429 has been tried again already, at the host's pace. */
const mayPass = ({ details: { status = 500, overloaded } }: WordPressError): boolean => status >= 500 && !overloaded;

async function readWithRetry(route: string, params: Params, { optional, timeLimitMs }: ReadOptions): Promise<unknown> {
  const startedAt = now();
  try {
    return await callRest(route, params, { optional, timeLimitMs });
  } catch (error) {
    if (!isWordPressError(error) || error === backingOffFor()) throw error;
    const { retryAfterSeconds } = error.details;
    if (retryAfterSeconds) backOff(error);
    const pause = RETRY_PAUSE_MS + (retryAfterSeconds ?? 0) * 1000;
    const spent = now() - startedAt + pause;
    if (optional || !mayPass(error) || spent > RETRY_WINDOW_MS) throw error;
    await sleep(pause);
    return callRest(route, params, { timeLimitMs: Math.max(fullLimitMs() - spent, 1000) });
  }
}

async function readAndNote(route: string, params: Params, options: ReadOptions): Promise<unknown> {
  const earlier = backingOffFor();
  try {
    const json = await readWithRetry(route, params, options);
    noteSuccess();
    return json;
  } catch (error) {
    if (!isWordPressError(error) || options.optional) throw error;
    if (error === earlier) {
      // No new failure, but the read that began the back-off may have been one that logs nothing.
      logOutage(error);
    } else {
      noteFailure(error);
      forgetEndpoint();
    }
    throw error;
  }
}

function readJson(route: string, params: Params, options: ReadOptions): Promise<unknown> {
  // A read from before the site was known to have members has not been held against its pages.
  const key = JSON.stringify([route, params, options, hasMembers()]);
  const running = inFlight().get(key);
  if (running) return running;
  const read: Promise<unknown> = readAndNote(route, params, options).finally(() => {
    if (inFlight().get(key) === read) inFlight().delete(key);
  });
  inFlight().set(key, read);
  return read;
}

function refuse(what: string, { optional }: ReadOptions): never {
  const error = badReply(what);
  if (!optional) noteFailure(error);
  throw error;
}

export async function readOne<T>(
  route: string,
  params: Params,
  schema: z.ZodType<T>,
  options: ReadOptions = {},
): Promise<T> {
  return schema.safeParse(await readJson(route, params, options)).data ?? refuse("a reply", options);
}

/** One slot for each item sent, empty where the item is malformed, so that paging still counts it. */
export async function readSlots<T>(
  collection: string,
  params: Params,
  schema: z.ZodType<T>,
  options: ReadOptions = {},
): Promise<(T | undefined)[]> {
  // WordPress 6.8.0 otherwise puts sticky posts at the head of any list.
  const asked = collection === "posts" ? { ...params, ignore_sticky: true } : params;
  const json = await readJson(`wp/v2/${collection}`, asked, options);
  if (!Array.isArray(json)) refuse(collection, options);
  const slots = json.map((item) => schema.safeParse(item).data);
  // Nothing but malformed items would pass for "not found".
  if (slots.length && !slots.some(Boolean)) refuse(collection, options);
  return slots;
}

export const present = <T>(item: T | undefined): item is T => item !== undefined;

export const readList = async <T>(...args: Parameters<typeof readSlots<T>>): Promise<T[]> =>
  (await readSlots(...args)).filter(present);

/** A whole collection. It ends at the first short page, since proxies strip the headers that hold the totals. */
export async function readAll<T extends { id: number }>(
  collection: string,
  params: Params,
  schema: z.ZodType<T>,
  { most = Number.POSITIVE_INFINITY, ...options }: ReadOptions & { most?: number } = {},
): Promise<T[]> {
  const items = new Map<number, T>();
  for (let offset = 0, pages = 1; offset < most; offset += pages * PAGE_SIZE, pages = PAGES_AT_ONCE) {
    const offsets = Array.from({ length: pages }, (_, page) => offset + page * PAGE_SIZE).filter((at) => at < most);
    const replies = await Promise.all(
      offsets.map((at) =>
        readSlots(collection, { ...params, per_page: PAGE_SIZE, offset: at || undefined }, schema, options),
      ),
    );
    const known = items.size;
    for (const item of replies.flat().filter(present)) items.set(item.id, item);
    if (replies.some((reply) => reply.length < PAGE_SIZE)) break;
    if (items.size === known) refuse(`the same page of ${collection} twice,`, options);
  }
  return [...items.values()];
}

/** The items with these ids or slugs, in as few requests as URLs of a safe length allow. */
export async function readBy<T>(
  collection: string,
  key: "include" | "slug",
  values: (number | string)[],
  params: Params,
  schema: z.ZodType<T>,
  options: ReadOptions = {},
): Promise<T[]> {
  const wanted = [...new Set(values)].filter(Boolean).sort();
  const size = key === "slug" ? 20 : PAGE_SIZE;
  const items: T[] = [];
  for (let start = 0; start < wanted.length; start += size * PAGES_AT_ONCE) {
    const batches = Array.from({ length: PAGES_AT_ONCE }, (_, n) =>
      wanted.slice(start + n * size, start + (n + 1) * size),
    );
    const replies = await Promise.all(
      batches
        .filter((batch) => batch.length)
        .map((batch) => readList(collection, { ...params, [key]: batch, per_page: PAGE_SIZE }, schema, options)),
    );
    items.push(...replies.flat());
  }
  return items;
}
