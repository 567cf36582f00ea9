// WordPress's own pages, as a visitor gets them.
import { LRUCache } from "lru-cache";
import { BY_CLOCK } from "../../clock";
import { settings } from "../../config";
import { type Shown, shownIn } from "../../html/as-shown";
import { perInstance } from "../../instance";
import { diagnose } from "./diagnosis";
import { uncached } from "./endpoint";
import { WordPressError } from "./errors";
import { type Exchange, exchange, type Reply } from "./http";

const MOST_REDIRECTS = 3;
const MOST_PARTS = 50;

/** WordPress's address as its links have it, and where the zone reaches that. */
export interface Front {
  home: string;
  base: string;
}

export interface VisitorPage extends Shown {
  /** WordPress tells a visitor that there is no such thing. */
  isHidden: boolean;
}

/** Where the zone reaches one of WordPress's pages. Nothing for a link that is below neither address. */
export function pageUrl(link: string | URL, { home, base }: Front): URL | undefined {
  const url = URL.parse(link, `${base}/`);
  const [root] = [home, base]
    .flatMap((address) => URL.parse(`${address.replace(/\/$/, "")}/`) ?? [])
    .filter(({ host, pathname }) => host === url?.host && `${url.pathname}/`.startsWith(pathname))
    .sort((one, other) => other.pathname.length - one.pathname.length);
  return url && root ? new URL(`${base}/${url.pathname.slice(root.pathname.length)}${url.search}`) : undefined;
}

/** Nothing where it leads away from WordPress, or to its login. */
async function open(link: string, front: Front, options: Exchange, hops = 0): Promise<Reply | undefined> {
  const url = pageUrl(link, front);
  if (!url || hops > MOST_REDIRECTS || /\/wp-login\.php|[?&]redirect_to=/.test(url.href)) return undefined;
  const reply = await exchange(url.searchParams.has("_blogzone") ? url : uncached(url), options);
  if (reply.status >= 500 || reply.status === 429) throw diagnose(url, reply, undefined);
  const next = reply.status >= 300 && reply.status < 400 && reply.headers.get("location");
  return next ? open(next, front, options, hops + 1) : reply;
}

const state = perInstance((): { closed?: WordPressError } => ({}));

/** Why no post could be read, when that was last tried. */
export const closedFrontEnd = (): WordPressError | undefined => state().closed;

const closedToVisitors = (): WordPressError =>
  new WordPressError(
    `WordPress at ${settings().wordpressUrl} shows a visitor no page, so the zone cannot tell public text from members' text`,
    { fix: "Install the Blogzone plugin. Or, if all that WP_USERNAME can read is for everyone, set WP_TRUST_LOGIN=1." },
  );

async function passwordCookie(password: string, { base }: Front, options: Exchange): Promise<string> {
  const form = new URLSearchParams({ post_password: password });
  const reply = await exchange(new URL(`${base}/wp-login.php?action=postpass`), { ...options, form, isRead: true });
  return (
    reply.headers
      .getSetCookie()
      .find((each) => each.startsWith("wp-postpass_"))
      ?.split(";")[0] ?? ""
  );
}

/** `parts` counts the pages of a post that has page breaks. */
export async function askVisitorPage(
  link: string,
  { parts, password }: { parts: number; password?: string },
  front: Front,
  options: Exchange,
): Promise<VisitorPage> {
  const asked = password
    ? { ...options, headers: { cookie: await passwordCookie(password, front, options) } }
    : options;
  const links = Array.from({ length: Math.min(parts, MOST_PARTS) }, (_, part) =>
    part ? `${link}${link.includes("?") ? "&" : "?"}page=${part + 1}` : link,
  );
  const replies = await Promise.all(links.map((each) => open(each, front, asked)));
  const status = replies[0]?.status;
  if (status !== 200 && (await open(`${front.base}/`, front, options))?.status !== 200) {
    state().closed = closedToVisitors();
    throw state().closed;
  }
  state().closed = undefined;
  const html = replies.map((reply) => (reply?.status === 200 ? reply.text : "")).join("");
  return { ...shownIn(html), isHidden: status === 404 || status === 410 };
}

/** By link. Lists ask about the same posts again and again. */
export const recentPages = perInstance(
  () =>
    new LRUCache<string, VisitorPage>({
      ttl: 30 * 1000,
      maxSize: 16 * 1024 * 1024,
      sizeCalculation: ({ letters, inTags, names }) => 2 * (letters.length + inTags.length) + 40 * names.size + 1,
      ...BY_CLOCK,
    }),
);
