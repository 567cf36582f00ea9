// Sets what the blog would serve of an entry beside WordPress's own page of it.

import { catalogue } from "../../catalogue/catalogue";
import { toText } from "../../html";
import { readHead } from "../../records/heads";
import { relinkerFor } from "../../views/links";
import { Scene } from "../../views/scene";
import { isRestricted } from "../../wordpress/plugins/blogzone";
import { toSeoChoices, urlsIn } from "../../wordpress/plugins/yoast";
import { HtmlHead, headOf, type RestComment, type RestPost } from "../../wordpress/schemas";
import { type Addition, asksForPassword, commentsHiddenOn, findEntry, proseOf, textOfEntry } from "../visitor/compare";
import { type Missing, quote, wordsIn } from "../visitor/passages";
import { forbidsCaching, hasFailed, type OpenPage, type Page } from "../visitor/visit";
import type { Audit } from ".";
import type { OwnPages } from "./own-pages";
import { patiently } from "./patience";
import type { Found } from "./report";

/** An entry as the blog would show it. */
export interface Served {
  post: RestPost;
  path: string;
  /** What the pipeline made of its content. */
  html: string;
  comments: RestComment[];
}

export interface Differences {
  found: Found[];
  additions: Addition[];
  /** It is no entry for every visitor to read, so what else the blog would lose of it is beside the point. */
  isApart: boolean;
}

const apart = (...found: Found[]): Differences => ({ found, additions: [], isApart: true });
const NONE: Differences = { found: [], additions: [], isApart: false };

function isNoindex({ html, headers }: OpenPage): boolean {
  const header = headers.get("x-robots-tag") ?? "";
  return HtmlHead.safeParse(html).data?.robots.index === "noindex" || /(?:^|,)\s*(?:noindex|none)\b/i.test(header);
}

function shownBy(html: string, absent: Missing[]): Missing[] {
  const blog = absent.length ? proseOf(html) : undefined;
  return absent.filter(({ passage }) => blog && blog.lacks(passage) < passage.words.length);
}

export class Comparison {
  readonly #isOwn = (href: string): boolean => this.audit.hosts.isOwn(href);

  constructor(
    private readonly audit: Audit,
    private readonly pages: OwnPages,
  ) {}

  async of(served: Served, page: Page | undefined): Promise<Differences> {
    if (!page) return NONE;
    if (page.kind === "open") return this.#ofOpen(served, page);
    const { post, html } = served;
    const example = `Its own page ${page.says}`;
    if (hasFailed(page)) return { ...NONE, found: [{ cause: "unread", example }] };
    // A headless site sends its home to the app, and Polylang to a language.
    if (page.location && this.audit.index.languages.some(({ frontPage }) => frontPage === post.id)) return NONE;
    // A paywall may send its teaser with a 402 or a 403.
    if (isRestricted(post)) return apart();
    // A checkout has no words to give away, and sends a visitor with no cart on.
    const isFormAlone = page.location && post.type !== "post" && !textOfEntry(html, this.#isOwn).length;
    return apart({ cause: isFormAlone ? "wordpress-only" : "closed-page", example });
  }

  async #ofOpen(served: Served, page: OpenPage): Promise<Differences> {
    const { post, html, comments } = served;
    const { rendered } = post.content;
    const text = textOfEntry(rendered, this.#isOwn);
    const withheld = shownBy(html, page.prose.missing(text));
    const hidden = commentsHiddenOn(page, comments).map(({ content }) => toText(content.rendered));
    const found = hidden
      .slice(0, 1)
      .map((example): Found => ({ cause: "hidden-comments", count: hidden.length, example }));
    if (withheld[0]) {
      return apart(
        { cause: "restricted-words", count: wordsIn(withheld), example: quote(withheld[0].passage) },
        ...found,
      );
    }
    if (isRestricted(post)) return apart(...found);
    const { holders, additions } = findEntry(page, text, proseOf(rendered, html, post.title.rendered), this.#isOwn);
    const sign = asksForPassword(rendered, page, holders)
      ? "It has a login form"
      : forbidsCaching(page) && !this.pages.survey.isNeverCached && "WordPress forbids caches to keep it";
    if (sign) return apart({ cause: "wordpress-only", example: sign }, ...found);
    return { found: [...found, ...(await this.#directives(served, page))], additions, isApart: false };
  }

  async #directives({ post, path }: Served, page: OpenPage): Promise<Found[]> {
    const { index } = this.audit;
    const { front } = this.pages;
    const { facts } = new Scene(catalogue());
    const choicesOf = (head: Parameters<typeof toSeoChoices>[0]) =>
      toSeoChoices(head, { link: post.link, path }, facts, relinkerFor(catalogue(), urlsIn(head)));
    // The blog does not follow "Discourage search engines", which hides an editor's own choice.
    const tellsRobots = !(index.blogzone?.discouragesSearch ?? (front?.kind === "open" && isNoindex(front)));
    const noindex = tellsRobots && isNoindex(page);
    const { canonical } = choicesOf(HtmlHead.safeParse(page.html).data);
    // A head that did not come with the entry is read from this very page, so it has no choice that the page lacks.
    if (!headOf(post) && !noindex && !canonical) return [];
    const blog = choicesOf(await patiently(() => readHead(post, index)));
    const differs = (cause: Found["cause"], onPage = "the page itself", onBlog = "the page itself"): Found[] =>
      onPage === onBlog ? [] : [{ cause, example: `WordPress says ${onPage}, and the blog would say ${onBlog}` }];
    if (noindex || (tellsRobots && blog.index === false))
      return differs("robots", noindex ? "noindex" : "index", blog.index === false ? "noindex" : "index");
    // SEO plugins give a noindex page no canonical.
    return differs("canonical", canonical, tellsRobots ? blog.canonical : canonical && blog.canonical);
  }
}
