// Pages that were fetched because the reader is about to open them. They are in memory alone, and only for a moment.
import { mayBeKept } from "./files";
import { HOLD_MS } from "./names";

const held = new Map<string, { at: number; reply: Promise<Response | undefined> }>();

const isFresh = ({ at }: { at: number }): boolean => Date.now() - at < HOLD_MS;

/** A redirect is not followed, since it may lead to something private. */
export function prefetch({ href }: URL): Promise<unknown> {
  for (const [url, page] of held) if (!isFresh(page)) held.delete(url);
  const reply = fetch(href, { cache: "no-cache", redirect: "manual", headers: { accept: "text/html" } }).then(
    (page) => (mayBeKept(page) ? page : undefined),
    () => undefined,
  );
  held.set(href, { at: Date.now(), reply });
  return reply;
}

/** Gives a page once, though it may still be on its way. */
export function takePrefetched({ origin, pathname, search }: URL): Promise<Response | undefined> | undefined {
  const url = origin + pathname + search;
  const page = held.get(url);
  held.delete(url);
  return page && isFresh(page) ? page.reply : undefined;
}

/** A form may change any page. */
export const dropPrefetched = (): void => held.clear();
