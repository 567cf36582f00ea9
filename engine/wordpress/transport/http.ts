// One HTTP exchange with WordPress, within limits of time, size and concurrency.
import pLimit from "p-limit";
import { settings } from "../../config";
import { readLimited } from "../../guards/read-limited";
import { isWordPressError, WordPressError } from "./errors";
import { backingOffFor, noteFailure } from "./outage";

/** Enough for all that a post asks for in its second round. */
const MOST_IN_FLIGHT = 12;
const MOST_WAITING = 1000;
const MOST_REPLY_MEGABYTES = 16;
export const TIME_LIMIT_MS = 6000;
/** For what a page can do without. */
const OPTIONAL_TIME_LIMIT_MS = 3500;

const slots = pLimit(MOST_IN_FLIGHT);

export interface Reply {
  status: number;
  headers: Headers;
  text: string;
}

export interface Exchange {
  /** A failure costs the page a part, and is not taken for an outage. */
  optional?: boolean;
  timeLimitMs?: number;
  form?: URLSearchParams;
  headers?: Record<string, string>;
  /** Send the credentials, if there are any and the host is theirs. */
  authenticate?: boolean;
}

/** The configured origin, or the same host moved from http to https. */
export function mayReceiveCredentials(url: URL): boolean {
  const configured = new URL(settings().wordpressUrl);
  return url.origin === configured.origin || (url.protocol === "https:" && url.host === configured.host);
}

function authorization(url: URL): Record<string, string> {
  const { credentials } = settings();
  if (!credentials || !mayReceiveCredentials(url)) return {};
  return {
    authorization: `Basic ${Buffer.from(`${credentials.username}:${credentials.password}`).toString("base64")}`,
  };
}

function unreachable(error: unknown): WordPressError {
  const timedOut = (error as Error).name === "TimeoutError";
  const code = ((error as Error).cause as NodeJS.ErrnoException | undefined)?.code ?? "connection lost";
  const cause = timedOut ? "did not answer in time" : `cannot be reached (${code})`;
  return new WordPressError(`WordPress at ${settings().wordpressUrl} ${cause}`, {
    fix: "Check that it is running and that WP_BASE_URL is right.",
    siteWide: timedOut,
  });
}

async function send(url: URL, { optional, timeLimitMs, form, headers, authenticate }: Exchange): Promise<Reply> {
  const fault = backingOffFor();
  if (fault) throw fault;
  try {
    const response = await fetch(url, {
      method: form ? "POST" : "GET",
      body: form,
      headers: { "user-agent": "Blogzone", ...headers, ...(authenticate && authorization(url)) },
      redirect: "manual",
      signal: AbortSignal.timeout(timeLimitMs ?? (optional ? OPTIONAL_TIME_LIMIT_MS : TIME_LIMIT_MS)),
      cache: "no-store",
    });
    const text = await readLimited(response, MOST_REPLY_MEGABYTES * 1024 * 1024);
    if (text !== undefined) return { status: response.status, headers: response.headers, text };
    throw new WordPressError(`WordPress sent a reply of more than ${MOST_REPLY_MEGABYTES} MB`, {
      fix: "Look for a post with pictures pasted into its text, and upload them instead.",
      status: response.status,
    });
  } catch (error) {
    if (isWordPressError(error)) throw error;
    const failure = unreachable(error);
    // Before the slot frees, so that those waiting for it do not each hang in turn.
    if (failure.details.siteWide && !optional) noteFailure(failure);
    throw failure;
  }
}

export async function exchange(url: URL, options: Exchange = {}): Promise<Reply> {
  if (slots.pendingCount < MOST_WAITING) return slots(send, url, options);
  throw new WordPressError(`More than ${MOST_WAITING} requests are waiting for WordPress`, {
    fix: "Put a rate limit in front of the site, or give WordPress more workers.",
  });
}
