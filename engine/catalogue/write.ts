// The only code that changes the catalogue's content. Each change invalidates the records and replies that it touches.
import { isDeepStrictEqual } from "node:util";
import { sleep } from "../clock";
import { perInstance } from "../instance";
import { foldSlug } from "../model/slugs";
import { purgeCdn } from "../store/cdn";
import { history, inBackground, invalidate, type Withdrawal, withdraw } from "../store/history";
import { TAG } from "../store/tags";
import { isClosed, type Verdict } from "../wordpress/plugins/blogzone";
import { type Author, type Card, type Item, isLocked, type SiteRow, type Term, table } from "./rows";
import { isBlanketNoindex, knownSite, SITE } from "./site";

const MOST_OLD_SLUGS = 50;
const SOON_MS = 1000;

const unpurged = perInstance(() => new Set<string>());

/** For what only finished replies show. */
export function purge(...tags: string[]): void {
  for (const tag of tags) unpurged().add(tag);
}

export function touch(...tags: string[]): void {
  invalidate(tags);
  purge(...tags);
}

/** Takes the changes so far to the other processes, and then to the CDN. Gives the tags that it purged. */
export async function publish(): Promise<string[]> {
  const tags = [...unpurged()];
  unpurged().clear();
  await table().save();
  await purgeCdn(tags).catch((error: unknown) => {
    purge(...tags);
    throw error;
  });
  return tags;
}

const soon = perInstance(() => ({ isWaiting: false }));

/** For changes that come one at a time, so that a run of them is written once. */
export function publishSoon(): void {
  if (soon().isWaiting) return;
  soon().isWaiting = true;
  inBackground(
    sleep(SOON_MS, { ref: false }).then(() => {
      soon().isWaiting = false;
      return publish();
    }),
  );
}

/** Has the next sync read it. `kind` is a type's name, `term`, `author`, `media` or `site`. */
export const markDue = (kind: string, id = 0): boolean => table().set("due", `${kind} ${id}`, true);

/** Says whether the row changed. With `position`, as `Table.set`. */
export const put: ReturnType<typeof table>["set"] = (section, id, value, position) => {
  // Stored rows have been through JSON, and so hold no part of a larger string.
  const plain = value === undefined ? undefined : JSON.parse(JSON.stringify(value));
  return !isDeepStrictEqual(plain, table().get(section, id)) && table().set(section, id, plain, position);
};

function withOldSlugs<T extends Item>(item: T, before: Item | undefined): T {
  const all = [...(item.oldSlugs ?? []), ...(before ? [before.slug, ...(before.oldSlugs ?? [])] : [])];
  const oldSlugs = [...new Set(all)]
    .filter((slug) => slug !== item.slug)
    .sort()
    .slice(0, MOST_OLD_SLUGS);
  return { ...item, oldSlugs: oldSlugs.length ? oldSlugs : undefined };
}

export function putTerm(id: number, term: Term | undefined, position: number): void {
  const before = table().get("terms", id);
  if (!put("terms", id, term && withOldSlugs(term, before), position)) return;
  touch(TAG.lists, ...(before ? [TAG.term(id)] : []));
  if (before) purge(TAG.site);
}

export function putAuthor(id: number, author: Author | undefined, position: number): void {
  const before = table().get("authors", id);
  if (!put("authors", id, author && withOldSlugs(author, before), position) || !before) return;
  touch(TAG.lists, TAG.author(id));
  purge(TAG.site);
}

export function putSite(site: SiteRow, position: number): void {
  const before = knownSite();
  if (!put("site", SITE, site, position) || !before) return;
  purge(TAG.site);
  // These decide how entries are read.
  const terms = (row: SiteRow): unknown => [
    row.index.namespaces,
    row.index.home,
    row.home.describesPages,
    isBlanketNoindex(row),
  ];
  if (!isDeepStrictEqual(terms(before), terms(site))) touch(TAG.site);
}

/** What is held back from visitors is not stored. */
const asShown = (card: Card): Card => (isLocked(card) ? { ...card, excerpt: "", fields: undefined } : card);

function noteWithdrawal(id: number, how: Withdrawal["how"], slugs: string[]): void {
  withdraw(id, { how, names: slugs.map(foldSlug) });
  // Some SEO plugins name the newest post in the home page's head.
  if (knownSite()?.home.head?.fromPage) markDue(SITE);
}

function noteChange(before: Card, after: Card | undefined): void {
  const how = (card: Card | undefined) => (!card || isClosed(card) ? "gone" : isLocked(card) ? "locked" : undefined);
  const withdrawal = how(after);
  if (withdrawal && withdrawal !== how(before))
    noteWithdrawal(before.id, withdrawal, [before.slug, ...(before.oldSlugs ?? [])]);
  const { languages = [] } = knownSite()?.index ?? {};
  const isStatic = languages.some(({ frontPage, postsPage }) => before.id === frontPage || before.id === postsPage);
  if (isStatic && before.slug !== after?.slug) markDue(SITE);
}

/** What WordPress said of an entry when it was asked at `position`. With no card, the entry is not published. */
export function putCard(id: number, card: Card | undefined, position: number): void {
  const before = table().get("cards", id);
  const after = card && asShown(withOldSlugs(card, before));
  if (history().stampOf("withdrawn", id) > position || !put("cards", id, after, position)) return;
  touch(TAG.lists, ...(before ? [TAG.post(id)] : []));
  if (before) noteChange(before, after);
}

/** What the entry's own page has just shown. Any later change of the card beats it. Says whether that is news. */
export function putVerdict(id: number, verdict: Verdict): boolean {
  const before = table().get("cards", id);
  const after = before && asShown({ ...before, blogzone_page: verdict });
  if (!before || !put("cards", id, after, table().stampOf("cards", id))) return false;
  noteChange(before, after);
  if (isLocked(before) !== isLocked(after as Card) || verdict.stays) purge(TAG.lists, TAG.post(id));
  return true;
}

/** On the webhook's word, which holds even if WordPress cannot be asked. `locked` is what then stays of the card. */
export function withdrawCard(id: number, slugs: string[], locked?: Partial<Card>): void {
  const before = table().get("cards", id);
  table().set("cards", id, before && locked && asShown({ ...before, ...locked }));
  noteWithdrawal(id, locked ? "locked" : "gone", before ? [before.slug, ...slugs] : slugs);
}
