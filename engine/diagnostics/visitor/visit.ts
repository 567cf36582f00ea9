// WordPress's own page of an entry, as a visitor who is not signed in gets it.

import { type Outline, outlineOf } from "../../losses/outline";
import { pageUrl, wordpressBase } from "../../wordpress/transport/endpoint";
import { isTransient } from "../../wordpress/transport/errors";
import type { Reply } from "../../wordpress/transport/http";
import { Prose, passagesOf } from "./passages";

const MOST_REDIRECTS = 3;
const MOST_PARTS = 50;
const SAMPLES = 6;

export interface OpenPage {
  kind: "open";
  /** More than one where the editor put page breaks. */
  parts: Outline[];
  html: string;
  prose: Prose;
  headers: Headers;
}

interface Refusal {
  kind: "refused";
  status: number;
  location?: URL;
  /** Such as "answers 404". */
  says: string;
}

export type Page = OpenPage | Refusal;

export interface Survey {
  /** How the front end is closed, if it shows no entry and none of them is to blame. Such as "is blank". */
  closure?: string;
  /** Some hosts, and any plugin that starts a session, forbid caches to keep any page. */
  isNeverCached: boolean;
}

/** It says nothing of who may read the entry. */
export const hasFailed = (page: Page): boolean => page.kind === "refused" && isTransient(page.status);

/** As a page that is made for each visitor does, such as a cart. */
export const forbidsCaching = (page: Page | undefined): boolean =>
  page?.kind === "open" && /no-store|private|no-cache/i.test(page.headers.get("cache-control") ?? "");

const bare = ({ pathname }: URL): string => pathname.toLowerCase().replace(/\/$/, "");

/** WordPress only adds a slash, or moves a part's number into the path. */
const isSamePage = (from: URL, to: URL): boolean =>
  to.origin === from.origin &&
  [bare(from), `${bare(from)}/${from.searchParams.get("page")}`].includes(bare(to)) &&
  [...from.searchParams].every(([name, value]) => name === "page" || to.searchParams.get(name) === value);

export class Visitor {
  constructor(
    /** WordPress's Site Address. No other host is asked. */
    private readonly home: string,
    /** One request, with no credentials, that follows no redirect. */
    private readonly get: (url: URL) => Promise<Reply>,
  ) {}

  readonly isOwn = (href: string): boolean => Boolean(pageUrl(href, this.home));

  async #read(first: URL): Promise<Reply | Refusal> {
    for (let url = first, hops = 0; ; hops++) {
      const asked = new URL(url);
      // With this, our plugin does not redirect to the blog.
      asked.searchParams.set("blogzone", "off");
      const reply = await this.get(asked);
      const { status, headers } = reply;
      if (status === 200) return reply;
      const location = status < 400 && headers.has("location") && URL.parse(headers.get("location") ?? "", url);
      if (!location) return { kind: "refused", status, says: `answers ${status}` };
      const next = pageUrl(location, this.home);
      if (!next || !isSamePage(first, next) || hops === MOST_REDIRECTS) {
        return { kind: "refused", status, location, says: `redirects to ${location.origin}${location.pathname}` };
      }
      next.searchParams.delete("_blogzone");
      url = next;
    }
  }

  /** `content` is the entry's in REST, which has its page breaks. Nothing for a link on another host. */
  async visit(link: string, content = ""): Promise<Page | undefined> {
    const url = link && pageUrl(link, this.home);
    if (!url) return undefined;
    const first = await this.#read(url);
    if ("kind" in first) return first;
    const texts = [first.text];
    const count = Math.min(MOST_PARTS, content.split("<!--nextpage-->").length);
    for (let part = 2; part <= count; part++) {
      url.searchParams.set("page", String(part));
      const reply = await this.#read(url);
      if (!("kind" in reply)) texts.push(reply.text);
    }
    const parts = texts.map(outlineOf);
    const prose = new Prose(parts.flatMap(({ runs }) => passagesOf(runs)));
    return { kind: "open", parts, html: first.text, prose, headers: first.headers };
  }

  visitFront(): Promise<Page | undefined> {
    return this.visit(`${wordpressBase({ home: this.home })}/`);
  }

  /** What holds for the front end as a whole, from a few of these entries' pages. */
  async survey(front: Page | undefined, entries: { link: string }[]): Promise<Survey> {
    const root = `${wordpressBase({ home: this.home })}/`;
    const others = entries.filter(({ link }) => link && this.isOwn(link) && pageUrl(link, this.home)?.href !== root);
    const step = Math.ceil(others.length / SAMPLES);
    const pages: Page[] = [];
    for (const { link } of others.filter((_, at) => at % step === 0)) {
      const page = await this.visit(link);
      if (page) pages.push(page);
    }
    const open = pages.filter(({ kind }) => kind === "open");
    return {
      closure: closureOf(front, pages, this.isOwn),
      isNeverCached:
        forbidsCaching(front) || (open.length > 2 && 3 * open.filter(forbidsCaching).length > 2 * open.length),
    };
  }
}

function closureOf(front: Page | undefined, pages: Page[], isOwn: (href: string) => boolean): string | undefined {
  const [first] = pages;
  if (!first) return undefined;
  const leadsAway = (page: Page): boolean =>
    page.kind === "refused" && Boolean(page.location && !isOwn(page.location.href));
  const isBlank = (page: Page): boolean => page.kind === "open" && !page.prose.letters;
  const texts = [front, ...pages].flatMap((page) => (page?.kind === "open" && page.prose.letters) || []);
  if (texts.length > 1 && pages.every(({ kind }) => kind === "open") && new Set(texts).size === 1)
    return "shows one page at every address";
  // An open home page beside entries that ask for a login is a site for members.
  const allFail = pages.length > 2 && pages.every(hasFailed);
  if (texts.length && !allFail && !pages.every(leadsAway) && !pages.every(isBlank)) return undefined;
  return first.kind === "refused" ? first.says : "is blank";
}
