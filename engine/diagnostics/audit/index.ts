// Reads a whole WordPress as the blog would, and reports what would leak or be lost.

import { siteIndex } from "../../catalogue/site";
import { untilComplete, untilCurrent } from "../../catalogue/sync";
import { settings } from "../../config";
import type { Hosts } from "../../wordpress/hosts";
import { RestLink } from "../../wordpress/schemas";
import { hostsOf } from "../../wordpress/site-facts";
import type { SiteIndex } from "../../wordpress/site-index";
import { type ReadOptions, readList } from "../../wordpress/transport/client";
import { isWordPressError, type WordPressError } from "../../wordpress/transport/errors";
import { onTheSide } from "../../wordpress/transport/lanes";
import { contentsOf } from "./contents";
import { patiently } from "./patience";
import { checkPosts } from "./posts";
import { type Report, Tally } from "./report";
import { checkUrls } from "./urls";

export type Progress = (step: string, done: number, total?: number) => void;

export interface AuditOptions {
  seconds: number;
  everyUrl: boolean;
  /** Where the main domain's own rules send an address. */
  redirectOf(url: URL): string | undefined;
  progress: Progress;
}

/** What each step works with. */
export interface Audit extends AuditOptions {
  index: SiteIndex;
  hosts: Hosts;
  reading: ReadOptions;
  tally: Tally;
  /** Gives the error of a read that fails. It throws if WordPress as a whole has stopped answering, which ends the audit. */
  attempt<T>(read: Promise<T>): Promise<T | WordPressError>;
}

export async function audit(options: AuditOptions): Promise<Report> {
  const tally = new Tally();
  // Optional, so that the engine neither logs a failure nor takes it for an outage.
  const reading = { optional: true, timeLimitMs: options.seconds * 1000 };
  const checkAlive = (): Promise<unknown> =>
    patiently(() => readList("posts", { per_page: 1, _fields: ["id", "slug"] }, RestLink, reading));
  const attempt: Audit["attempt"] = (read) =>
    read.catch(async (error: unknown) => {
      if (!isWordPressError(error)) throw error;
      await checkAlive();
      return error;
    });
  let complete = true;
  try {
    await checkAlive();
    options.progress("Listing the site", 0);
    await onTheSide("prefill", () => patiently(() => untilCurrent().then(() => untilComplete(true))));
    const index = siteIndex();
    const run = { ...options, index, hosts: hostsOf(index), reading, tally, attempt };
    const contents = contentsOf();
    await checkPosts(contents, run);
    await checkUrls(contents, run);
  } catch (error) {
    if (!isWordPressError(error)) throw error;
    complete = false;
    tally.notes.unshift(`The audit did not finish: ${error.message}. ${error.details.fix}`);
  }
  const { checked, notes } = tally;
  return { wordpress: settings().wordpressUrl, complete, checked, notes, findings: tally.findings() };
}
