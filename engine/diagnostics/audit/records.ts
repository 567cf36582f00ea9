// With our plugin connected, the blog serves an entry from the plugin's record of its page, and not from REST.
import { settings } from "../../config";
import { excerpt, type Loss } from "../../losses";
import { readOwnPage } from "../../records/own-page";
import type { OwnPage } from "../../wordpress/plugins/blogzone";
import type { RestPost } from "../../wordpress/schemas";
import { isWordPressError } from "../../wordpress/transport/errors";
import type { Audit } from ".";
import { patiently } from "./patience";
import { counted } from "./report";

/** What REST's text lacks because only the page expands or completes it. */
export const isOfRestAlone = ({ cause }: Loss): boolean => cause === "shortcode" || cause === "broken-anchor";

export class Records {
  /** The zone gets records that the audit cannot ask for. Whatever the page does, the blog will follow it. */
  readonly areOutOfReach: boolean;
  readonly #areAsked: boolean;
  #staying = 0;
  #restricted = 0;
  #isRefused = false;

  constructor(private readonly audit: Audit) {
    const { pages = false, connected = false } = audit.index.blogzone ?? {};
    this.#areAsked = pages && Boolean(settings().secret);
    // Until a zone has accepted the plugin's secret, nothing says that it has the same.
    this.areOutOfReach = pages && connected && !this.#areAsked;
  }

  /** Nothing where there is no more to judge: the entry stays on WordPress, or its failure has been reported. */
  async read(post: RestPost): Promise<{ record?: OwnPage } | undefined> {
    const { index, tally, attempt } = this.audit;
    const record = await attempt(patiently(() => readOwnPage(post, index)));
    if (isWordPressError(record)) {
      const example = excerpt(record.message.replace(` at ${settings().wordpressUrl}`, ""));
      return void tally.add({ id: post.id, url: post.link }, { cause: "unread", example });
    }
    if (record?.stays) return void this.#staying++;
    if (record?.access === "restricted") this.#restricted++;
    this.#isRefused ||= this.#areAsked && record?.body === undefined;
    return { record };
  }

  notes(): string[] {
    return [
      this.#isRefused &&
        "The plugin refuses BLOG_SECRET, so this is what a zone with that secret would serve. Give WordPress and the zone the same one, and check their clocks.",
      this.areOutOfReach &&
        "The plugin is connected, so the blog follows WordPress's own pages. To check that, run the audit with the site's BLOG_SECRET.",
      this.#staying &&
        `The blog leads to WordPress for ${counted(this.#staying, "pages")}. blogzone doctor names them.`,
      this.#restricted && `The blog shows only what a visitor may read of ${counted(this.#restricted, "posts")}.`,
    ].filter((note) => typeof note === "string");
  }
}
