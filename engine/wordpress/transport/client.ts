// Reads of the REST API: retried once, and validated.
import { z } from "zod";
import { now, sleep } from "../../clock";
import { callRest, forgetEndpoint, type Params, type Sent } from "./endpoint";
import { badReply, isWordPressError, type WordPressError } from "./errors";
import { currentSideWork } from "./lanes";
import { backingOffFor, backOff, logOutage, noteFailure, noteSuccess } from "./outage";
import { fullLimitMs, longestLimitMs } from "./time-limits";

const RETRY_PAUSE_MS = 200;
/** A retry must begin this soon after the first try did, or it is not made. */
const RETRY_WINDOW_MS = 2500;
export const PAGE_SIZE = 100;

export interface ReadOptions {
  /** The page can do without it, or expects a refusal: a failure is not an outage. */
  optional?: boolean;
  timeLimitMs?: number;
}

/** A 429 has been tried again already, at the host's pace. */
const mayPass = ({ details: { status = 500, overloaded } }: WordPressError): boolean => status >= 500 && !overloaded;

async function readWithRetry(route: string, params: Params, { optional, timeLimitMs }: ReadOptions): Promise<Sent> {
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

async function readJson(route: string, params: Params, options: ReadOptions): Promise<Sent> {
  const earlier = backingOffFor();
  try {
    const sent = await readWithRetry(route, params, options);
    noteSuccess();
    return sent;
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
  return schema.safeParse((await readJson(route, params, options)).json).data ?? refuse("a reply", options);
}

export interface Page<T> {
  items: T[];
  /** Of the whole listing, with any items that a plugin takes out after paging. Some proxies strip it. */
  total?: number;
}

export async function readPage<T>(
  collection: string,
  params: Params,
  schema: z.ZodType<T>,
  options: ReadOptions = {},
): Promise<Page<T>> {
  // WordPress 6.8.0 otherwise puts sticky posts at the head of any list.
  const asked = collection === "posts" ? { ...params, ignore_sticky: true } : params;
  const { json, total } = await readJson(`wp/v2/${collection}`, asked, options);
  if (!Array.isArray(json)) refuse(collection, options);
  const items = json.map((item) => schema.safeParse(item).data).filter(present);
  // Nothing but malformed items would pass for "not found".
  if (json.length && !items.length) refuse(collection, options);
  return { items, total };
}

export const present = <T>(item: T | undefined): item is T => item !== undefined;

export const readList = async <T>(...args: Parameters<typeof readPage<T>>): Promise<T[]> =>
  (await readPage(...args)).items;

/** A plugin may take items out of any page, so a listing ends only at its total or, with none, at an empty page. */
export async function* pagesOf<T extends { id: number }>(
  collection: string,
  params: Params,
  schema: z.ZodType<T>,
  { from = 0, ...options }: ReadOptions & { from?: number } = {},
): AsyncGenerator<Page<T> & { offset: number; isLast: boolean }> {
  for (let [offset, earlier] = [from, ""]; ; offset += PAGE_SIZE) {
    const page = await readPage(
      collection,
      { ...params, per_page: PAGE_SIZE, offset: offset || undefined },
      schema,
      options,
    );
    const ids = String(page.items.map(({ id }) => id));
    if (ids && ids === earlier) refuse(`the same page of ${collection} twice,`, options);
    earlier = ids;
    const isLast = page.total === undefined ? !ids : offset + PAGE_SIZE >= page.total;
    yield { ...page, offset, isLast };
    if (isLast) return;
  }
}

/** A whole listing, or its pages up to the one that reaches `most`. */
export async function readAll<T extends { id: number }>(
  collection: string,
  params: Params,
  schema: z.ZodType<T>,
  { most = Number.POSITIVE_INFINITY, ...options }: ReadOptions & { most?: number } = {},
): Promise<T[]> {
  const all = new Map<number, T>();
  for await (const { items, offset } of pagesOf(collection, params, schema, options)) {
    for (const item of items) all.set(item.id, item);
    if (offset + PAGE_SIZE >= most) break;
  }
  return [...all.values()];
}

export const batchesOf = <T>(items: T[], size: number): T[][] =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));

/** The items with these ids or slugs, in as few requests as URLs of a safe length allow. */
export async function readBy<T>(
  collection: string,
  key: "include" | "slug",
  values: (number | string)[],
  params: Params,
  schema: z.ZodType<T>,
  options: ReadOptions = {},
): Promise<T[]> {
  const items: T[] = [];
  for (const batch of batchesOf([...new Set(values)].filter(Boolean), key === "slug" ? 20 : PAGE_SIZE)) {
    items.push(...(await readList(collection, { ...params, [key]: batch, per_page: PAGE_SIZE }, schema, options)));
  }
  return items;
}

export const Identified = z.object({ id: z.coerce.number().int().positive() });

/** Throws if WordPress as a whole is failing. */
export const checkAlive = (): Promise<unknown> => readList("posts", { per_page: 1, _fields: ["id"] }, Identified);

export interface Batch<T> {
  items: T[];
  failures: Map<number, WordPressError>;
}

/** One post that crashes PHP, or is too large, must not take the others with it. So a batch that fails is halved. */
export async function readBatch<T>(
  ids: number[],
  read: (ids: number[], options: ReadOptions) => Promise<T[]>,
): Promise<Batch<T>> {
  try {
    const timeLimitMs = currentSideWork() ? longestLimitMs() : fullLimitMs();
    return { items: await read(ids, { optional: true, timeLimitMs }), failures: new Map() };
  } catch (error) {
    if (!isWordPressError(error)) throw error;
    // A batch may time out for its size alone.
    if (error.details.siteWide && (error.details.status || !error.details.overloaded)) throw logOutage(error);
    await checkAlive();
    if (ids.length === 1) return { items: [], failures: new Map(ids.map((id) => [id, error])) };
    const halves: Batch<T>[] = [];
    for (const half of batchesOf(ids, Math.ceil(ids.length / 2))) halves.push(await readBatch(half, read));
    return {
      items: halves.flatMap(({ items }) => items),
      failures: new Map(halves.flatMap(({ failures }) => [...failures])),
    };
  }
}
