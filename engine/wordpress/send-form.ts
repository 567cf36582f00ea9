// A reader's form is never sent as the zone's user: it would be that user's, and trusted.
import { settings } from "../config";
import { signReader } from "../guards/signatures";
import type { WordPressError } from "./transport/errors";
import { exchange, type Reply } from "./transport/http";
import { backingOffFor } from "./transport/outage";
import { fullLimitMs } from "./transport/time-limits";

/** WordPress may check for spam and send mail before it answers. */
const SEND_TIME_LIMIT_MS = 15_000;
/** Failures that come before a request is written. */
const NEVER_LEFT = /ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UNREACH|CONNECT_TIMEOUT|CERT|^Too many requests are waiting/;

export interface Reader {
  address: string;
  userAgent: string;
  /** Those that WordPress gave for this reader. */
  cookie?: string;
  /** WordPress's own address of the page that the form is on. */
  page?: string;
}

/** Without a form, it reads the page. */
export function sendAsReader(url: URL, form: URLSearchParams | FormData | undefined, reader: Reader): Promise<Reply> {
  const { secret } = settings();
  const page = form && URL.parse(reader.page ?? "");
  const headers = {
    "user-agent": reader.userAgent,
    ...(page && { referer: page.href, origin: page.origin }),
    ...(reader.cookie && { cookie: reader.cookie }),
    ...(secret && { "x-blogzone-reader": signReader(secret, reader.address) }),
  };
  return exchange(url, { form, headers, optional: true, timeLimitMs: Math.max(SEND_TIME_LIMIT_MS, fullLimitMs()) });
}

/** Whether WordPress may have acted on a form, although sending it failed. */
export function mayHaveArrived(error: WordPressError): boolean {
  const { status } = error.details;
  if (error === backingOffFor()) return false;
  return status ? status < 300 || (status >= 500 && status !== 503) : !NEVER_LEFT.test(error.message);
}
