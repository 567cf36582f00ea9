// WP_USERNAME and its password open a closed REST API, a host that is behind Basic authentication, or both.
import { LRUCache } from "lru-cache";
import { BY_CLOCK } from "../../clock";
import { settings } from "../../config";
import { perInstance } from "../../instance";

type Sent = Record<string, string>;
interface Answered {
  status: number;
  headers: Headers;
}

/** The parts of the host that have lately asked for a password. A host may guard `wp-login.php` alone. */
const guarded = perInstance(() => new LRUCache<string, true>({ max: 50, ttl: 10 * 60 * 1000, ...BY_CLOCK }));

/** The configured origin, or the same host moved from http to https. */
export function mayReceiveCredentials(url: URL): boolean {
  const configured = new URL(settings().wordpressUrl);
  return url.origin === configured.origin || (url.protocol === "https:" && url.host === configured.host);
}

export function authorization(url: URL): Sent {
  const { credentials } = settings();
  if (!credentials || !mayReceiveCredentials(url)) return {};
  return {
    authorization: `Basic ${Buffer.from(`${credentials.username}:${credentials.password}`).toString("base64")}`,
  };
}

/** WordPress's own refusals have no such header. */
export const asksForHostLogin = ({ status, headers }: Answered): boolean =>
  status === 401 && /(^|,)\s*basic\b/i.test(headers.get("www-authenticate") ?? "");

/**
 * Sends a request as a visitor would: with the password only once that part of the host has asked for it.
 * The second header has our plugin keep WordPress from signing anyone in with it.
 */
export async function pastHostLogin<T extends Answered>(
  url: URL,
  part: string,
  send: (login?: Sent) => Promise<T>,
): Promise<T> {
  const login = authorization(url);
  if (!login.authorization) return send();
  if (!guarded().has(part)) {
    const reply = await send();
    if (!asksForHostLogin(reply)) return reply;
    guarded().set(part, true);
  }
  return send({ ...login, "x-blogzone-visitor": "1" });
}
