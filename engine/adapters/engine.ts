import { built } from "../built";
import { type PostQuery, readPost, readPosts } from "../content/posts";
import { noteShown } from "../images/sources";
import { nudgePrefill, startPrefill } from "../prefill";
import { scheduledPrefill } from "../prefill/route";
import { replyTo, respond } from "../routes";
import { leaveReplicas } from "../store";

/** A site's own page may show the pictures of what it reads. */
async function shown<T>(read: Promise<T>): Promise<T> {
  await noteShown(await read);
  return read;
}

const own = {
  respond,
  replyTo,
  readPost: (path: string) => shown(readPost(path)),
  readPosts: (query?: PostQuery) => shown(readPosts(query)),
  startPrefill,
  nudgePrefill,
  scheduledPrefill,
  leaveReplicas,
};
const holder = globalThis as Record<symbol, typeof own | undefined>;
const key = Symbol.for(`blogzone.${built.id}`);
holder[key] ??= own;

/** The server, the route and each page may be bundled apart. They use the first copy, and so share its store. */
export const engine: typeof own = holder[key];
