// When each tag was last invalidated, and what was withdrawn. Both are sections of the table that holds the catalogue.
import { waitUntil } from "@vercel/functions";
import { config, fingerprint, settings } from "../config";
import { build, instance, perInstance } from "../instance";
import { log, messageOf } from "../log";
import { isWordPressError } from "../wordpress/transport/errors";
import { Table } from "./table";

/** Raise it when what is stored changes shape: what is older is then left to be evicted. */
const FORMAT = 4;
/** A process that hears of no change trusts what it has read for this long, so that a withdrawal holds within 5 s. */
export const UNHEARD_MS = 3000;

export interface Withdrawal {
  how: "gone" | "locked";
  /** What finds it where no id is at hand: a post's slugs, or an image's files. */
  names: string[];
}

/** By the id of a post or image, which WordPress numbers together. A comment's id is negated. */
export type Withdrawals = ReadonlyMap<number, Withdrawal>;

/** Of what decides what is read from WordPress. Nothing else is in the store, so a deploy leaves it valid. */
export const storePrefix = perInstance(() => {
  const { wordpressUrl, siteUrl, credentials, trustsLogin } = settings();
  const { basePath, types, taxonomies, frontPage } = config();
  const login = credentials && [credentials.username, trustsLogin];
  return `blogzone:${fingerprint([FORMAT, wordpressUrl, siteUrl + basePath, login, types, taxonomies, frontPage, Boolean(build().app)])}:`;
});

export const history = perInstance(
  () => new Table<{ tags: true; withdrawn: Withdrawal }>(instance().store.pages, `${storePrefix()}catalogue`),
);

export function invalidate(tags: Iterable<string>): void {
  for (const tag of tags) history().set("tags", tag, true);
}

export const hasExpired = (tags: string[], position: number): boolean =>
  position < history().since ||
  (position < history().position && tags.some((tag) => history().stampOf("tags", tag) > position));

export function withdraw(id: number, { how, names }: Withdrawal): void {
  const earlier = history().get("withdrawn", id)?.names ?? [];
  history().set("withdrawn", id, { how, names: [...new Set([...names, ...earlier])] });
}

export const withdrawnSince = (position: number): Withdrawals =>
  new Map(history().entries("withdrawn", position) as [number, Withdrawal][]);

/** An outage has been logged already. Vercel would freeze the function before the work is done. */
export function inBackground(work: Promise<unknown>): void {
  waitUntil(work.catch((error: unknown) => isWordPressError(error) || log(`A refresh failed: ${messageOf(error)}`)));
}
