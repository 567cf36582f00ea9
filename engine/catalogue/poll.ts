// Asks WordPress what it last modified, and how much it has. That finds a publish, an edit or a withdrawal.
import type { z } from "zod";
import { fileName } from "../model/files";
import { withdraw } from "../store/history";
import { TAG } from "../store/tags";
import { type Collection, POSTS } from "../wordpress/collections";
import { Identified, PAGE_SIZE, type Page, readBy, readList, readPage } from "../wordpress/transport/client";
import { unlessFailed } from "../wordpress/transport/errors";
import { noteListing } from "./emptied";
import { refreshCards } from "./refresh";
import { rowsOf, table } from "./rows";
import { getsWebhooks, siteIndex } from "./site";
import { allOf, cardsOf, differs, newCursor, Stamped, sweepCards } from "./sweep";
import { markDue, put, touch } from "./write";

const LATEST = { order: "desc", per_page: PAGE_SIZE };

/** Where a proxy strips the total, the end of the listing tells whether it is still `expected`. */
async function totalOf(route: string, expected: number): Promise<number> {
  const offset = Math.max(0, expected - 1);
  return (
    offset +
    (await readList(route, { orderby: "id", order: "desc", offset, per_page: 2, _fields: ["id"] }, Identified)).length
  );
}

async function follow(type: Collection, { items, total }: Page<z.infer<typeof Stamped>>): Promise<void> {
  const listed = new Set(items.map(({ id }) => id));
  const oldest = total !== undefined && total <= PAGE_SIZE ? "" : (items.at(-1)?.modified_gmt ?? "");
  const doubted = cardsOf(type).filter(
    ({ id, modified_gmt = "", isUnsure }) => isUnsure || (!listed.has(id) && modified_gmt > oldest),
  );
  await refreshCards(
    type,
    [...items.filter(differs), ...doubted.slice(0, PAGE_SIZE)].map(({ id }) => id),
  );
  if (!table().get("runs", "sweep")) return;

  const hidden = (): number | undefined => table().get("hidden", type.route);
  const expected = (): number => cardsOf(type).length + (hidden() ?? Number.NaN);
  if (hidden() !== undefined && (total ?? (await totalOf(type.route, expected()))) === expected()) return;
  await sweepCards(type, newCursor(), { isEnough: (said) => said === expected() });
  // Hidden entries near the end make a listing look shorter than it is.
  if (total === undefined) put("hidden", type.route, (await totalOf(type.route, expected())) - cardsOf(type).length);
}

interface Window {
  route: string;
  orderby: string;
  /** The first says what an item belongs to, and a change of any is a change of the item. */
  fields: string[];
  changed(id: number, belongsTo: string, isRemoved: boolean): void;
  /** The total has moved by something outside the window. */
  changedElsewhere(): void;
}

const COMMENTS: Window = {
  route: "comments",
  orderby: "id",
  fields: ["post"],
  changed(id, post, isRemoved) {
    touch(TAG.comments(Number(post)));
    if (isRemoved) withdraw(-id, { how: "gone", names: [] });
  },
  changedElsewhere: () => touch(TAG.allComments),
};

const MEDIA: Window = {
  route: "media",
  orderby: "modified",
  fields: ["source_url", "modified_gmt"],
  changed(id, url) {
    touch(TAG.media(id), TAG.file(fileName(url)));
    for (const card of rowsOf("cards")) if (card.featured_media === id) markDue(card.type, card.id);
  },
  changedElsewhere() {
    touch(TAG.allFiles);
    markDue("sweep");
  },
};

async function watch({ route, orderby, fields, changed, changedElsewhere }: Window): Promise<void> {
  const { position } = table();
  const Item = Identified.loose();
  const { items, total } = await readPage(route, { ...LATEST, orderby, _fields: ["id", ...fields] }, Item, {
    optional: true,
  });
  const before = table().get("windows", route);
  const after = new Map(items.map((item) => [item.id, fields.map((name) => item[name]).join(" ")]));
  const earlier = new Map(Object.entries(before?.items ?? {}).map(([id, text]) => [Number(id), text]));
  const left = [...earlier.keys()].filter((id) => !after.has(id));
  // Those that newer ones have only pushed out of the window are still there.
  const stillThere = await readBy(route, "include", left, { _fields: ["id"] }, Identified, { optional: true });
  const removed = left.filter((id) => !stillThere.some((item) => item.id === id));
  if (!put("windows", route, { total, items: Object.fromEntries(after) }, position)) return;
  if (!before) return table().get("runs", "start") && changedElsewhere();
  const arrived = [...after.keys()].filter((id) => after.get(id) !== earlier.get(id));
  for (const id of [...arrived, ...removed])
    changed(id, (after.get(id) ?? earlier.get(id))?.split(" ")[0] ?? "", removed.includes(id));
  const newest = Math.max(0, ...earlier.keys());
  const added = arrived.filter((id) => !earlier.has(id) && (id > newest || after.size < PAGE_SIZE)).length;
  if (total !== undefined && total !== (before.total ?? total) + added - removed.length) changedElsewhere();
}

/** Where WordPress refuses a window, or fails it, the entries are followed all the same. */
export const watchWindows = (): Promise<unknown> =>
  Promise.all([COMMENTS, MEDIA].map((window) => unlessFailed(watch(window))));

export async function poll(): Promise<void> {
  const { types } = siteIndex();
  const params = { ...LATEST, orderby: "modified", _fields: ["id", "modified_gmt"] };
  const isTold = getsWebhooks() && !table().isCutOff;
  const [pages, newest] = await Promise.all([
    Promise.all(types.map(({ route }) => readPage(route, params, Stamped))),
    // A scheduled post keeps its old `modified`, and in the total it would hide a post that left at the same time.
    isTold ? [] : readList(POSTS.route, { ...params, orderby: "date", per_page: 10 }, Stamped),
  ]);
  noteListing(pages.some(({ items }) => items.length > 0));
  await refreshCards(
    POSTS,
    newest.flatMap(({ id }) => (table().get("cards", id) ? [] : id)),
  );
  await allOf([
    ...types.map((type, at) => follow(type, pages[at] as (typeof pages)[number])),
    ...(isTold ? [] : [watchWindows()]),
  ]);
}
