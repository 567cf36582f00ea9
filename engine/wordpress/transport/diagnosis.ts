// Names the cause of a bad reply, and its fix.
import { z } from "zod";
import { settings } from "../../config";
import { asksForHostLogin, mayReceiveCredentials } from "./credentials";
import { isTransient, WordPressError } from "./errors";
import { type Exchange, exchange, type Reply, retryAfterSeconds } from "./http";

const RestFailure = z.object({ code: z.string().regex(/^[\w.-]{1,80}$/) });

export const restCodeOf = (json: unknown): string | undefined => RestFailure.safeParse(json).data?.code;

function refusalFix(url: URL, reply: Reply, code: string | undefined): string {
  const isHost = asksForHostLogin(reply);
  if (!settings().credentials)
    return `${isHost ? "Its host asks for a password:" : "If its REST API is closed,"} set WP_USERNAME and WP_APPLICATION_PASSWORD.`;
  if (!mayReceiveCredentials(url))
    return `It redirects to ${url.origin}, where credentials are not sent: put that in WP_BASE_URL.`;
  if (isHost) return "Its host asks for a password, and does not take WP_USERNAME and WP_APPLICATION_PASSWORD.";
  if (code === "invalid_username" || code === "incorrect_password")
    return "Check WP_USERNAME and WP_APPLICATION_PASSWORD. If they are the host's login, install the Blogzone plugin.";
  return "Check WP_USERNAME and WP_APPLICATION_PASSWORD, and that its host passes the Authorization header on.";
}

function explain(url: URL, reply: Reply, code: string | undefined): [cause: string, fix: string] {
  const { status, text } = reply;
  if (status === 401 || (status === 403 && code))
    return [`refused the zone with ${status}`, refusalFix(url, reply, code)];
  if (status === 403) return ["answered 403", "Let the zone through its firewall or bot protection."];
  if (status === 429) return ["answered 429, too many requests", "Exempt the zone from its rate limit."];
  if (status >= 500) return [`answered ${status}`, "Look in its PHP error log, and check its database."];
  if (status >= 400)
    return [`answered ${status}`, "Check that WP_BASE_URL is its address and that its REST API is on."];
  if (status >= 300)
    return [
      "redirects away from its REST API",
      "Set WP_BASE_URL to its final address, and exempt the API from login walls.",
    ];
  if (/^\s*[[{]|^$/.test(text))
    return ["cut its JSON reply short", "Look in its PHP error log for a memory or time limit."];
  return ["sent a web page in place of JSON", "End its maintenance mode, or let the zone through its firewall."];
}

export function diagnose(url: URL, reply: Reply, json: unknown): WordPressError {
  const code = restCodeOf(json);
  const [cause, fix] = explain(url, reply, code);
  return new WordPressError(`WordPress at ${settings().wordpressUrl} ${cause}${code ? ` (${code})` : ""}`, {
    fix,
    code,
    status: reply.status,
    retryAfterSeconds: retryAfterSeconds(reply),
    overloaded: reply.status === 429,
    siteWide: reply.status === 429 || reply.status === 503,
  });
}

/** One request to WordPress's front end, where a redirect or a 404 is an answer too. */
export async function exchangeOrThrow(url: URL, options: Exchange): Promise<Reply> {
  const reply = await exchange(url, options);
  if (isTransient(reply.status)) throw diagnose(url, reply, undefined);
  return reply;
}
