import { built } from "../built";
import { readPost, readPosts } from "../content/posts";
import { replyTo, respond } from "../routes";

const own = { respond, replyTo, readPost, readPosts };
const holder = globalThis as Record<symbol, typeof own | undefined>;
const key = Symbol.for(`blogzone.${built.id}`);
holder[key] ??= own;

/** The server, the route and each page may be bundled apart. They use the first copy, and so share its store. */
export const engine: typeof own = holder[key];
