// Goes through whole listings by id, for the changes that leave no mark on `modified`.
import { now } from "../clock";
import type { Collection } from "../wordpress/collections";
import { RestPost } from "../wordpress/schemas";
import { Identified, PAGE_SIZE, pagesOf } from "../wordpress/transport/client";
import { unlessFailed, unlessRefused } from "../wordpress/transport/errors";
import { refreshAuthors, refreshCards, refreshTerms } from "./refresh";
import { type Card, type Cursor, rowsOf, table } from "./rows";
import { siteIndex } from "./site";
import { publish, put } from "./write";

const SAVES_EVERY_MS = 20_000;
const BY_ID = { orderby: "id", order: "desc", _fields: ["id", "modified_gmt"] };

export const Stamped = Identified.extend({ modified_gmt: RestPost.shape.modified_gmt });
type Stamped = Pick<RestPost, "id" | "modified_gmt">;

export const cardsOf = (type: Collection): Card[] => rowsOf("cards").filter((card) => card.type === type.name);

/** A restored backup moves `modified` back, so it is compared for difference. */
export function differs({ id, modified_gmt }: Stamped): boolean {
  const card = table().get("cards", id);
  return !card || card.modified_gmt !== modified_gmt;
}

/**
 * Gives each page's items, and the `known` ids that should have been among them. That proves nothing, since a listing
 * shifts as it is read. Once the caller is done with a page, the cursor moves past it.
 */
async function* listing(
  route: string,
  known: number[],
  cursor: Cursor,
): AsyncGenerator<{ items: Stamped[]; absent: number[]; total?: number }> {
  let counted = cursor.offset;
  for await (const { items, total, offset, isLast } of cursor.isDone
    ? []
    : pagesOf(route, BY_ID, Stamped, { from: cursor.offset })) {
    const ids = items.map(({ id }) => id);
    const below = isLast ? 0 : Math.min(cursor.above, ...ids);
    yield { items, total, absent: known.filter((id) => id < cursor.above && id >= below && !ids.includes(id)) };
    if (ids.length) counted = offset + ids.length;
    // A total that has changed on the way is not one that the cards can be held to.
    const steady = total === undefined ? counted : offset && total !== cursor.total ? undefined : total;
    Object.assign(cursor, { offset: offset + PAGE_SIZE, above: below, total: steady, isDone: isLast });
  }
}

export const newCursor = (): Cursor => ({ offset: 0, above: Number.MAX_SAFE_INTEGER });

interface Sweeping {
  /** Reads every card again, and not only those whose `modified` differs. */
  whole?: boolean;
  /** Called after each page. It ends the sweep by giving true. */
  isEnough?(total?: number): boolean | Promise<boolean>;
}

export async function sweepCards(type: Collection, cursor: Cursor, { whole, isEnough }: Sweeping = {}): Promise<void> {
  if (cursor.isDone) return;
  for await (const { items, absent, total } of listing(
    type.route,
    cardsOf(type).map(({ id }) => id),
    cursor,
  )) {
    await refreshCards(type, [...items.flatMap((item) => (whole || differs(item) ? item.id : [])), ...absent]);
    if (await isEnough?.(total)) return;
  }
  put("hidden", type.route, cursor.total === undefined ? undefined : cursor.total - cardsOf(type).length);
}

async function sweepTerms(taxonomy: Collection, cursor: Cursor): Promise<void> {
  const known = rowsOf("terms").flatMap((term) => (term.taxonomy === taxonomy.name ? term.id : []));
  for await (const { items, absent } of listing(taxonomy.route, known, cursor)) {
    await refreshTerms(taxonomy, [...items.map(({ id }) => id), ...absent]);
  }
}

/** Waits for all, so that none runs on after a failure. */
export async function allOf(work: Promise<unknown>[]): Promise<void> {
  for (const result of await Promise.allSettled(work)) if (result.status === "rejected") throw result.reason;
}

/** A function on Vercel may be ended at any time, so it saves its place as it goes, and any process can go on from there. */
export async function sweep(): Promise<void> {
  const { types, taxonomies } = siteIndex();
  const { run, cursors } = structuredClone(table().get("sweep", "place")) ?? {
    run: { at: now(), position: table().position, tookMs: 0 },
    cursors: {},
  };
  const cursorOf = ({ route }: Collection): Cursor => (cursors[route] ??= newCursor());
  const whole = Boolean(table().get("runs", "sweep"));
  let savedAt = now();
  function notePlace(): void {
    run.tookMs += now() - savedAt;
    savedAt = now();
    put("sweep", "place", { run, cursors });
  }
  async function isEnough(): Promise<boolean> {
    if (now() < savedAt + SAVES_EVERY_MS) return false;
    notePlace();
    await publish();
    return false;
  }
  try {
    await allOf(taxonomies.map((taxonomy) => unlessRefused(sweepTerms(taxonomy, cursorOf(taxonomy)))));
    await allOf(types.map((type) => sweepCards(type, cursorOf(type), { whole, isEnough })));
    if (whole) await unlessFailed(refreshAuthors([...new Set(rowsOf("cards").map(({ author }) => author))]));
  } catch (error) {
    if (Object.values(cursors).some(({ offset, isDone }) => offset && !isDone)) notePlace();
    throw error;
  }
  put("sweep", "place", undefined);
  if (run.position >= table().since) put("runs", "sweep", { ...run, tookMs: run.tookMs + now() - savedAt });
}
