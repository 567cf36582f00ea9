// WordPress sees the host's password too, and may take it for a user's: in REST if it is an application password,
// and anywhere if a plugin accepts Basic authentication. So it is asked whom it sees before anything is sent with it.
import { LRUCache } from "lru-cache";
import { BY_CLOCK } from "../../clock";
import { settings } from "../../config";
import { perInstance } from "../../instance";
import { pastHostLogin } from "./credentials";
import { WordPressError } from "./errors";
import type { Exchange, Reply } from "./http";

type Send = (url: URL, options: Exchange) => Promise<Reply>;

const answers = perInstance(() => new LRUCache<string, Promise<Reply>>({ max: 10, ttl: 60 * 1000, ...BY_CLOCK }));

const restRoute = ({ pathname, searchParams }: URL): string | undefined =>
  searchParams.get("rest_route") ?? /\/wp-json(\/.*|$)/.exec(pathname)?.[1];

const isScript = ({ pathname }: URL): boolean => /\/wp-[\w-]+\.php$/.test(pathname);

/** A visitor gets 401 for the first, where a user gets 403 or 200. Only a user gets a nonce from the second. */
function questionFor(url: URL): URL {
  const asked = "context=edit&per_page=1&_fields=id";
  if (url.searchParams.has("rest_route")) return new URL(`?rest_route=/wp/v2/posts&${asked}`, url);
  if (restRoute(url) !== undefined) return new URL(url.href.replace(/\/wp-json\b.*/, `/wp-json/wp/v2/posts?${asked}`));
  const beside = isScript(url) ? url : new URL(new URL(`${settings().wordpressUrl}/`).pathname, url);
  return new URL("wp-admin/admin-ajax.php?action=rest-nonce", beside);
}

const tellsNothing = ({ status }: Reply): boolean => status >= 500 || status === 429;

async function askWhoIsSeen(url: URL, options: Exchange, send: Send): Promise<Reply> {
  const question = questionFor(url);
  const answer = answers().get(question.href) ?? send(question, options);
  if (!answers().has(question.href)) answers().set(question.href, answer);
  if (await answer.then(tellsNothing, () => true)) answers().delete(question.href);
  return answer;
}

const signsIn = (): WordPressError =>
  new WordPressError("WordPress takes the host's password in WP_USERNAME for a user's, so nothing is sent with it", {
    fix: "Install the Blogzone plugin, or give the host a password that no WordPress user has.",
    status: 401,
  });

/** One exchange as a visitor, also where the whole host is behind Basic authentication. */
export function sendAsVisitor(url: URL, options: Exchange, send: Send): Promise<Reply> {
  const route = restRoute(url);
  const part = route !== undefined ? "rest" : isScript(url) ? url.pathname : "pages";
  return pastHostLogin(url, part, async (login) => {
    if (!login) return send(url, options);
    const withLogin = { ...options, headers: { ...options.headers, ...login } };
    // A contact form is mailed alike whoever sends it.
    const isAlikeForAll = route ? options.form && !route.startsWith("/wp/") : options.isPicture;
    if (isAlikeForAll) return send(url, withLogin);
    const { optional, timeLimitMs } = options;
    const seen = await askWhoIsSeen(url, { optional, timeLimitMs, headers: login }, send);
    if (tellsNothing(seen)) return seen;
    const isUser = part === "rest" ? seen.status !== 401 : seen.status === 200 && /^\s*[\da-f]{10}\s*$/.test(seen.text);
    if (isUser) throw signsIn();
    return send(url, withLogin);
  });
}
