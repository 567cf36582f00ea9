// Fetches a picture's file, within limits of time, size and concurrency.

import { setTimer } from "../clock";
import { fetchPicture, isOnWordPress } from "../guards/fetch-image";
import { readLimitedBytes } from "../guards/read-limited";
import { perInstance } from "../instance";
import { logOnce } from "../log-once";
import { pastHostLogin } from "../wordpress/transport/credentials";
import { isWordPressError, WordPressError } from "../wordpress/transport/errors";
import { Lane } from "../wordpress/transport/lanes";
import { backingOffFor, logOutage } from "../wordpress/transport/outage";
import { waitForTurn } from "../wordpress/transport/pace";
import { caughtUp, isBehind } from "./resize";

const MOST_MEGABYTES = 50;
const MOST_REDIRECTS = 3;
/** For the reply to begin, and to end. */
const FIRST_BYTE_MS = 7000;
const WHOLE_FILE_MS = 30_000;
const lane = perInstance(() => new Lane("pictures", { atOnce: 4, mostWaiting: 500, longestWaitMs: 30_000 }));

/** What lets a host answer "unchanged". */
export interface Validators {
  "if-none-match"?: string;
  "if-modified-since"?: string;
}

export type Download = { kind: "file"; bytes: Buffer; validators: Validators } | { kind: "unchanged" | "missing" };

const CHECK_ACCESS = "Check that the zone can fetch pictures from there.";

/** It is logged by host, since one fault takes all of a host's pictures. */
export function failure(url: URL, what: string, status?: number, fix = CHECK_ACCESS): WordPressError {
  const cause = `${url.origin} ${what}`;
  logOnce(`${cause}, at ${url.href}. ${fix}`, { cause });
  return new WordPressError(cause, { fix, status });
}

async function ask(url: URL, validators: Validators, hops = 0): Promise<Download> {
  if (hops > MOST_REDIRECTS) return { kind: "missing" };
  if (isOnWordPress(url)) await waitForTurn();
  const request = new AbortController();
  let cancelTimer = setTimer(() => request.abort(), FIRST_BYTE_MS);
  try {
    const response = await pastHostLogin(url, "pictures", (login) => {
      const headers = { "user-agent": "node", ...validators, ...login };
      return fetchPicture(url, { headers, redirect: "manual", signal: request.signal, cache: "no-store" });
    });
    cancelTimer();
    cancelTimer = setTimer(() => request.abort(), WHOLE_FILE_MS);
    const { status, headers: said } = response;
    const bytes = await readLimitedBytes(response, MOST_MEGABYTES * 1024 * 1024);
    if (status === 304) return { kind: "unchanged" };
    if (status === 404 || status === 410) return { kind: "missing" };
    const next = status >= 300 && status < 400 && URL.parse(said.get("location") ?? "", url);
    if (next) return await ask(next, validators, hops + 1);
    if (status !== 200) throw failure(url, `answered ${status} for a picture`, status);
    if (!bytes) throw failure(url, `sent a picture of more than ${MOST_MEGABYTES} MB`, status, "Upload a smaller one.");
    const [etag, modified] = [said.get("etag"), said.get("last-modified")];
    return {
      kind: "file",
      bytes,
      validators: etag ? { "if-none-match": etag } : modified ? { "if-modified-since": modified } : {},
    };
  } finally {
    cancelTimer();
  }
}

/** It waits for the resizer outside the lane, whose time limit is for a slow host. */
async function askInTurn(url: URL, validators: Validators): Promise<Download> {
  for (;;) {
    const file = await lane().run(async () => (isBehind() ? undefined : ask(url, validators)));
    if (file) return file;
    await caughtUp();
  }
}

export function download(address: string, validators: Validators = {}): Promise<Download> {
  const url = new URL(address);
  const fault = isOnWordPress(url) ? backingOffFor() : undefined;
  if (fault?.details.retryAfterSeconds) {
    logOutage(fault);
    return Promise.reject(fault);
  }
  return askInTurn(url, validators).catch((error: unknown) => {
    throw isWordPressError(error) ? error : failure(url, "did not send a picture");
  });
}
