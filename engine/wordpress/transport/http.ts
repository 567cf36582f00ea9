// One HTTP exchange with WordPress, within limits of time, size, rate and concurrency.
import pLimit from "p-limit";
import { now, setTimer } from "../../clock";
import { settings } from "../../config";
import { fetchPicture } from "../../guards/fetch-image";
import { readLimited } from "../../guards/read-limited";
import { instance, perInstance } from "../../instance";
import { authorization } from "./credentials";
import { isWordPressError, WordPressError } from "./errors";
import { sendAsVisitor } from "./host-login";
import { currentSideWork } from "./lanes";
import { backingOffFor, noteFailure, noteSignOfLife } from "./outage";
import { noteAccepted, noteTooMany, requestsASecond, waitForTurn } from "./pace";
import { fullLimitMs, isSlow, longestLimitMs, noteLateReply, noteReplyTime, optionalLimitMs } from "./time-limits";

/** Enough for all that a post asks for in its second round. */
const MOST_IN_FLIGHT = 12;
/** While WordPress has nothing else to do, and while it has. */
const FOR_PREFILL = { most: 8, least: 2 };
const MOST_WAITING = 1000;
const MOST_REPLY_MEGABYTES = 16;
const MOST_TRIES_AFTER_429 = 3;
/** A reader does not wait out a longer Retry-After. */
const LONGEST_PAUSE_SECONDS = 2;
/** Of waiting for a turn, at the rate that the host takes. */
const LONGEST_QUEUE_SECONDS = 30;

const slots = perInstance(() => pLimit(MOST_IN_FLIGHT));
const prefillSlots = perInstance(() => pLimit(FOR_PREFILL.most));
const state = perInstance(() => ({
  forReaders: 0,
  /** One read at a time runs on past its limit, to tell a slow host from a dead one. */
  overrunning: undefined as AbortController | undefined,
}));

export interface Reply {
  status: number;
  headers: Headers;
  text: string;
}

export interface Exchange {
  /** A failure costs the page a part, and is not taken for an outage. */
  optional?: boolean;
  timeLimitMs?: number;
  /** Sends HEAD. */
  headersOnly?: boolean;
  form?: URLSearchParams | FormData;
  /** The form changes nothing, so it is timed, paced and sent again after a 429 as a GET is. */
  isRead?: boolean;
  headers?: Record<string, string>;
  /** It may be on any host, and is the same for everyone. */
  isPicture?: boolean;
  /** Sign in with the credentials, if there are any and the host is theirs. */
  authenticate?: boolean;
}

const isWrite = ({ form, isRead }: Exchange): boolean => Boolean(form) && !isRead;

export function retryAfterSeconds({ headers }: Reply): number | undefined {
  const header = headers.get("retry-after");
  if (!header) return undefined;
  const seconds = /^\d+$/.test(header) ? Number(header) : Math.ceil((Date.parse(header) - now()) / 1000);
  return seconds > 0 ? seconds : undefined;
}

function unreachable(error: unknown): WordPressError {
  const code = ((error as Error).cause as NodeJS.ErrnoException | undefined)?.code ?? "connection lost";
  return new WordPressError(`WordPress at ${settings().wordpressUrl} cannot be reached (${code})`, {
    fix: "Check that it is running and that WP_BASE_URL is right.",
  });
}

const timedOut = (): WordPressError =>
  new WordPressError(`WordPress at ${settings().wordpressUrl} did not answer in time`, {
    fix: "Check that it is running and that WP_BASE_URL is right. If it is only slow, raise WP_TIMEOUT_SECONDS.",
    siteWide: true,
    overloaded: true,
  });

async function download(url: URL, options: Exchange, signal: AbortSignal): Promise<Reply> {
  const { form, headers, headersOnly, authenticate, isPicture } = options;
  try {
    const response = await (isPicture ? fetchPicture : instance().fetch)(url, {
      method: form ? "POST" : headersOnly ? "HEAD" : "GET",
      body: form,
      headers: { "user-agent": "Blogzone", ...headers, ...(authenticate && authorization(url)) },
      redirect: "manual",
      signal,
      cache: "no-store",
    });
    const text = await readLimited(response, MOST_REPLY_MEGABYTES * 1024 * 1024);
    if (text !== undefined) return { status: response.status, headers: response.headers, text };
    throw new WordPressError(`WordPress sent a reply of more than ${MOST_REPLY_MEGABYTES} MB`, {
      fix: "Look for a post with pictures pasted into its text, and upload them instead.",
      status: response.status,
    });
  } catch (error) {
    throw isWordPressError(error) ? error : unreachable(error);
  }
}

type GiveUp = (failure: WordPressError) => void;

/** At the time limit it calls `giveUp`, and may yet hold its slot until the reply comes. */
async function sendInTime(url: URL, options: Exchange, limitMs: number, giveUp: GiveUp): Promise<Reply> {
  const request = new AbortController();
  const sentAt = now();
  const isEssential = !options.optional && !currentSideWork();
  let cancelTimer = setTimer(() => {
    const failure = timedOut();
    noteLateReply();
    // Before the slot frees, so that those waiting for it do not each hang in turn.
    if (isEssential) noteFailure(failure);
    giveUp(failure);
    if (isWrite(options) || state().overrunning) return request.abort();
    state().overrunning = request;
    cancelTimer = setTimer(() => request.abort(), Math.max(0, longestLimitMs() - limitMs));
  }, limitMs);
  try {
    const reply = await download(url, options, request.signal);
    if (reply.status < 300 && !isWrite(options)) noteReplyTime(now() - sentAt);
    if (reply.status < 300 && state().overrunning === request) noteSignOfLife();
    return reply;
  } finally {
    cancelTimer();
    if (state().overrunning === request) state().overrunning = undefined;
  }
}

function failIfBackingOff(): void {
  const fault = backingOffFor();
  if (fault) throw fault;
}

async function sendAtPace(url: URL, options: Exchange, giveUp: GiveUp): Promise<Reply> {
  for (let tries = 1; ; tries++) {
    failIfBackingOff();
    await waitForTurn();
    failIfBackingOff();
    const sentAt = now();
    const limitMs = options.timeLimitMs ?? (options.optional ? optionalLimitMs() : fullLimitMs());
    const reply = await sendInTime(url, options, limitMs, giveUp);
    if (reply.status !== 429) noteAccepted();
    // WordPress answers a form with 429 when one reader comments too fast.
    if (reply.status !== 429 || isWrite(options)) return reply;
    const pause = retryAfterSeconds(reply) ?? 1;
    noteTooMany(sentAt, Math.min(pause, LONGEST_PAUSE_SECONDS));
    if (tries === MOST_TRIES_AFTER_429 || pause > LONGEST_PAUSE_SECONDS) return reply;
  }
}

async function sendInTurn(url: URL, options: Exchange): Promise<Reply> {
  if (slots().pendingCount >= Math.min(MOST_WAITING, requestsASecond() * LONGEST_QUEUE_SECONDS)) {
    throw new WordPressError("Too many requests are waiting for WordPress", {
      fix: "Put a rate limit in front of the site, or give WordPress more workers.",
      overloaded: true,
    });
  }
  const send = (): Promise<Reply> =>
    new Promise((resolve, reject) => slots()(sendAtPace, url, options, reject).then(resolve, reject));
  const isForReader = currentSideWork() !== "prefill";
  if (isForReader) state().forReaders++;
  prefillSlots().concurrency = isServingReaders() || isStrained() ? FOR_PREFILL.least : FOR_PREFILL.most;
  return isForReader ? send().finally(() => state().forReaders--) : prefillSlots()(send);
}

export const exchange = (url: URL, options: Exchange = {}): Promise<Reply> =>
  options.authenticate ? sendInTurn(url, options) : sendAsVisitor(url, options, sendInTurn);

/** Whether the host is slow, or has lately refused requests as too many. */
export const isStrained = (): boolean => Number.isFinite(requestsASecond()) || isSlow();

export const isServingReaders = (): boolean => state().forReaders > 0;
