// WordPress renders a post for whoever asks: for an administrator, a Query Loop block lists private posts.
// So the zone asks as a visitor, and logs in only for a route that refuses one.
import { LRUCache } from "lru-cache";
import { z } from "zod";
import { BY_CLOCK } from "../../clock";
import { settings } from "../../config";
import { classesOfTag, cut } from "../../html/cut";
import { perInstance } from "../../instance";
import type { RestIndex } from "../schemas";
import type { Params } from "./endpoint";
import { isWordPressError } from "./errors";
import type { Exchange } from "./http";
import { paramsToVouchFor, vouch } from "./vouch";

const CLOSED_FOR_MS = 10 * 60 * 1000;
const PLUGIN_KNOWN_FOR_MS = 5000;
const POSTS = "wp/v2/posts";
/** These are about what was asked for, and not about who asks. */
const NOT_FOR_LACK_OF_LOGIN = /^(blogzone_|rest_post_)/;
/** What `post_class()` says of a listed post that a visitor could not read. */
const NOT_FOR_VISITORS = /\b(status-(private|draft|pending|future|trash)|post-password-protected)\b/;

const closedRoutes = perInstance(() => new LRUCache<string, true>({ max: 200, ttl: CLOSED_FOR_MS, ...BY_CLOCK }));

function mayOpenWithLogin(error: unknown): boolean {
  if (!settings().credentials || !isWordPressError(error)) return false;
  const { status = 500, code = "" } = error.details;
  return (status < 400 || [401, 403, 404].includes(status)) && !NOT_FOR_LACK_OF_LOGIN.test(code);
}

/** Our plugin has WordPress render for a visitor. Without it, this takes out what a user's rights let into a list. */
function withoutPrivatePosts(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutPrivatePosts);
  if (value && typeof value === "object")
    return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, withoutPrivatePosts(each)]));
  if (typeof value !== "string" || !NOT_FOR_VISITORS.test(value)) return value;
  return cut(value, (tag) => {
    const classes = classesOfTag(tag);
    const isPost = classes.some((name) => /^post-\d+$/.test(name));
    return isPost && classes.some((name) => NOT_FOR_VISITORS.test(name)) ? tag : undefined;
  });
}

type Call = (route: string, params: Params, options: Exchange) => Promise<unknown>;

const Index = z.object({ home: z.string().catch(""), blogzone: z.unknown().optional() });
const indexes = perInstance(
  () =>
    new LRUCache<"index", z.infer<typeof Index>, () => Promise<unknown>>({
      max: 1,
      ttl: PLUGIN_KNOWN_FOR_MS,
      ...BY_CLOCK,
      fetchMethod: async (_key, _earlier, { context: ask }) => Index.safeParse(await ask()).data ?? { home: "" },
    }),
);

async function withLogin(route: string, params: Params, options: Exchange, call: Call): Promise<unknown> {
  const signedIn = { ...options, authenticate: true };
  const wider = settings().trustsLogin ? undefined : paramsToVouchFor(route, params);
  const askIndex = (): Promise<unknown> => call("", { _fields: ["home", "blogzone"] }, signedIn);
  const index = wider && (await indexes().fetch("index", { context: askIndex }));
  // Our plugin has WordPress render for a visitor, but that does not show what a page alone holds back.
  const isForVisitor = index?.blogzone && !hasMembers();
  if (!wider || isForVisitor) return withoutPrivatePosts(await call(route, params, signedIn));
  const json = withoutPrivatePosts(await call(route, wider, signedIn));
  const home = index?.home.replace(/\/$/, "") ?? "";
  return vouch(json, params, home, options);
}

/** Some of these close a post on the front end alone, and leave it open in REST. */
const MEMBERSHIP_ROUTES = /member|paywall|restrict|user-registration|content-control|^(pmpro|mepr|rcp)\b/;
const site = perInstance((): { homeWithMembers?: string } => ({}));

/** Whether what REST gives a visitor must be held against each entry's page too. */
export const mayRestrict = ({ namespaces, blogzone }: RestIndex): boolean =>
  !blogzone?.pages && namespaces.some((name) => MEMBERSHIP_ROUTES.test(name));

const hasMembers = (): boolean => site().homeWithMembers !== undefined;

export function noteIndex(index: RestIndex): void {
  site().homeWithMembers = mayRestrict(index) ? index.home.replace(/\/$/, "") : undefined;
}

async function withoutLogin(route: string, params: Params, options: Exchange, call: Call): Promise<unknown> {
  const home = site().homeWithMembers;
  const wider = home !== undefined && paramsToVouchFor(route, params);
  if (!wider) return call(route, params, options);
  return vouch(await call(route, wider, options), params, home, options);
}

export async function asVisitor(route: string, params: Params, options: Exchange, call: Call): Promise<unknown> {
  const name = route.replace(/\/\d+$/, "");
  const isKnownClosed = closedRoutes().has(name) || closedRoutes().has(POSTS);
  if (!isKnownClosed) {
    try {
      return await withoutLogin(route, params, options, call);
    } catch (error) {
      if (!mayOpenWithLogin(error)) throw error;
    }
  }
  const json = await withLogin(route, params, options, call);
  if (!isKnownClosed) closedRoutes().set(name, true);
  return json;
}

/** Whether posts are being read with the login. */
export const readsWithLogin = (): boolean => closedRoutes().has(POSTS);
