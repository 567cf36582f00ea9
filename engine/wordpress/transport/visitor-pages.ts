// WordPress's own pages, as a visitor gets them.
import { LRUCache } from "lru-cache";
import { BY_CLOCK } from "../../clock";
import { settings } from "../../config";
import { type Shown, shownIn } from "../../html/as-shown";
import { perInstance } from "../../instance";
import { exchangeOrThrow } from "./diagnosis";
import { pageUrl, uncached, wordpressBase } from "./endpoint";
import { WordPressError } from "./errors";
import { type Exchange, exchange, type Reply } from "./http";

const MOST_REDIRECTS = 3;
const MOST_PARTS = 50;

export interface VisitorPage extends Shown {
  /** WordPress tells a visitor that there is no such thing. */
  isHidden: boolean;
}

/** Nothing where it leads away from WordPress, or to its login. */
async function open(link: string, home: string, options: Exchange, hops = 0): Promise<Reply | undefined> {
  const url = pageUrl(link, home);
  if (!url || hops > MOST_REDIRECTS || /\/wp-login\.php|[?&]redirect_to=/.test(url.href)) return undefined;
  const reply = await exchangeOrThrow(url.searchParams.has("_blogzone") ? url : uncached(url), options);
  const next = reply.status >= 300 && reply.status < 400 && reply.headers.get("location");
  return next ? open(next, home, options, hops + 1) : reply;
}

const state = perInstance((): { closed?: WordPressError } => ({}));

/** Why no post could be read, when that was last tried. */
export const closedFrontEnd = (): WordPressError | undefined => state().closed;

const closedToVisitors = (): WordPressError =>
  new WordPressError(
    `WordPress at ${settings().wordpressUrl} shows a visitor no page, so the zone cannot tell public text from members' text`,
    {
      fix: "Install the Blogzone plugin. Or, if all that WP_USERNAME can read is for everyone, set WP_TRUST_LOGIN=1.",
      siteWide: true,
    },
  );

async function passwordCookie(password: string, home: string, options: Exchange): Promise<string> {
  const form = new URLSearchParams({ post_password: password });
  const url = new URL(`${wordpressBase({ home })}/wp-login.php?action=postpass`);
  const reply = await exchange(url, { ...options, form, isRead: true });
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
  home: string,
  options: Exchange,
): Promise<VisitorPage> {
  const asked = password ? { ...options, headers: { cookie: await passwordCookie(password, home, options) } } : options;
  const links = Array.from({ length: Math.min(parts, MOST_PARTS) }, (_, part) =>
    part ? `${link}${link.includes("?") ? "&" : "?"}page=${part + 1}` : link,
  );
  const replies = await Promise.all(links.map((each) => open(each, home, asked)));
  const status = replies[0]?.status;
  if (status !== 200 && (await open(`${wordpressBase({ home })}/`, home, options))?.status !== 200) {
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
