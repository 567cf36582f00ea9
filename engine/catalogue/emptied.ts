// A WordPress that suddenly lists nothing has more likely lost its database than had everything unpublished.
import { now } from "../clock";
import { settings } from "../config";
import { logOnce } from "../log-once";
import { Identified, readList } from "../wordpress/transport/client";
import { WordPressError } from "../wordpress/transport/errors";
import { rowsOf, table } from "./rows";
import { siteIndex } from "./site";
import { put } from "./write";

const BELIEVED_AFTER_MS = 60 * 60 * 1000;

/** Meanwhile the blog shows nothing and forgets nothing. */
export function emptiedError(): WordPressError | undefined {
  const since = table().get("runs", "emptied")?.at;
  if (since === undefined || now() > since + BELIEVED_AFTER_MS) return undefined;
  return new WordPressError(`WordPress at ${settings().wordpressUrl} lists no posts or pages, where it had some`, {
    fix: "Check its database. If all were unpublished on purpose, publish one, or wait an hour.",
  });
}

/** `listsAny` is whether WordPress has just listed an entry of any type. */
export function noteListing(listsAny: boolean): void {
  const isEmptied = !listsAny && rowsOf("cards").length > 1;
  put(
    "runs",
    "emptied",
    isEmptied ? (table().get("runs", "emptied") ?? { at: now(), position: 0, tookMs: 0 }) : undefined,
  );
  const error = emptiedError();
  if (!error) return;
  logOnce(`${error.message}. ${error.details.fix}`);
  throw error;
}

export async function checkNotEmptied(): Promise<void> {
  const lists = siteIndex().types.map(({ route }) => readList(route, { per_page: 1, _fields: ["id"] }, Identified));
  noteListing((await Promise.all(lists)).flat().length > 0);
}
