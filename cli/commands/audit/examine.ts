// The audit itself. Import it only inside `withEngine`.
import { settings } from "../../../engine/config";
import { readIndex } from "../../../engine/content/site";
import type { Hosts } from "../../../engine/wordpress/hosts";
import { RestLink } from "../../../engine/wordpress/schemas";
import { hostsOf } from "../../../engine/wordpress/site-facts";
import type { SiteIndex } from "../../../engine/wordpress/site-index";
import { type ReadOptions, readList } from "../../../engine/wordpress/transport/client";
import { isWordPressError } from "../../../engine/wordpress/transport/errors";
import type { Routing } from "../../routing/rules";
import { readContents } from "./contents";
import { patiently } from "./patience";
import { checkPosts } from "./posts";
import type { Progress } from "./progress";
import { type Report, Tally } from "./report";
import { checkUrls } from "./urls";

interface AuditOptions {
  seconds: number;
  everyUrl: boolean;
  /** The main domain's rules, in a site. */
  routing?: Routing;
  progress: Progress;
}

/** What each step works with. */
export interface Audit extends AuditOptions {
  index: SiteIndex;
  hosts: Hosts;
  reading: ReadOptions;
  tally: Tally;
  /** After a failure: throws if WordPress as a whole has stopped answering, which ends the audit. */
  checkAlive(): Promise<unknown>;
}

export async function examine(options: AuditOptions): Promise<Report> {
  const tally = new Tally();
  // Optional, so that the engine neither logs a failure nor takes it for an outage.
  const reading = { optional: true, timeLimitMs: options.seconds * 1000 };
  const checkAlive = (): Promise<unknown> =>
    patiently(() => readList("posts", { per_page: 1, _fields: ["id", "slug"] }, RestLink, reading));
  let complete = true;
  try {
    await checkAlive();
    const index = await patiently(readIndex);
    const audit = { ...options, index, hosts: hostsOf(index), reading, tally, checkAlive };
    const contents = await readContents(audit);
    await checkPosts(contents, audit);
    await checkUrls(contents, audit);
  } catch (error) {
    if (!isWordPressError(error)) throw error;
    complete = false;
    tally.notes.unshift(`The audit did not finish: ${error.message}. ${error.details.fix}`);
  }
  const { checked, notes } = tally;
  return { wordpress: settings().wordpressUrl, complete, checked, notes, findings: tally.findings() };
}
