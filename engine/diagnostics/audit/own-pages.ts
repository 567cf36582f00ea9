// Reads WordPress's own page of each entry, for an audit that can wait and does not stop at one failure.
import type { RestPost } from "../../wordpress/schemas";
import { exchangeOrThrow } from "../../wordpress/transport/diagnosis";
import { uncached } from "../../wordpress/transport/endpoint";
import { isWordPressError } from "../../wordpress/transport/errors";
import type { Reply } from "../../wordpress/transport/http";
import { type Page, type Survey, Visitor } from "../visitor/visit";
import type { Audit } from ".";
import { patiently } from "./patience";
import { counted } from "./report";

export class OwnPages {
  front?: Page;
  survey: Survey = { isNeverCached: false };
  #elsewhere = 0;
  readonly #visitor: Visitor;

  constructor(private readonly audit: Audit) {
    this.#visitor = new Visitor(audit.index.home, (url) => this.#get(url));
  }

  /** A page that keeps failing is an answer too: a site in maintenance sends 503 for all. */
  async #get(url: URL): Promise<Reply> {
    const reply = await this.audit.attempt(patiently(() => exchangeOrThrow(uncached(url), this.audit.reading)));
    if (!isWordPressError(reply)) return reply;
    const { status = 0 } = reply.details;
    return { status: status < 400 ? 504 : status, headers: new Headers(), text: "" };
  }

  async open(entries: { link: string }[]): Promise<void> {
    this.front = await this.#visitor.visitFront();
    this.survey = await this.#visitor.survey(this.front, entries);
  }

  /** Nothing where the front end is closed, or the entry is on another host. */
  async visit({ link, content }: RestPost): Promise<Page | undefined> {
    if (this.survey.closure) return undefined;
    const page = await this.#visitor.visit(link, content.rendered);
    if (!page) this.#elsewhere++;
    return page;
  }

  notes(): string[] {
    const { closure } = this.survey;
    if (closure) {
      const advice = " If that keeps the site for members, connect the Blogzone plugin before the blog goes live.";
      return [
        `WordPress's front end ${closure}, so the blog was not compared with its pages.${this.audit.index.blogzone?.pages ? "" : advice}`,
      ];
    }
    const others = counted(this.#elsewhere, "posts");
    return this.#elsewhere ? [`WordPress's own pages of ${others} are on another host, and were not read.`] : [];
  }
}
