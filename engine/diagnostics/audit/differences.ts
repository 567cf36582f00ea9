// How the blog's comments and directives to search engines differ from those on WordPress's own page.
import { toText } from "../../html";
import { HtmlHead, type RestComment } from "../../wordpress/schemas";
import { commentsHiddenOn } from "../visitor/compare";
import type { OpenPage } from "../visitor/visit";
import type { Found } from "./report";

export function hiddenComments(comments: RestComment[], page: OpenPage): Found[] {
  const hidden = commentsHiddenOn(page, comments);
  const [first] = hidden;
  return first ? [{ cause: "hidden-comments", count: hidden.length, example: toText(first.content.rendered) }] : [];
}

export function isNoindex({ html, headers }: OpenPage): boolean {
  const header = headers.get("x-robots-tag") ?? "";
  return HtmlHead.safeParse(html).data?.robots.index === "noindex" || /(?:^|,)\s*(?:noindex|none)\b/i.test(header);
}

interface Directives {
  noindex: boolean;
  /** Only if it is another page. */
  canonical?: string;
}

export function otherDirectives(onPage: Directives, onBlog: Directives): Found[] {
  const says = (say: (each: Directives) => string): string =>
    `WordPress says ${say(onPage)}, and the blog would say ${say(onBlog)}`;
  if (onPage.noindex !== onBlog.noindex) {
    return [{ cause: "robots", example: says(({ noindex }) => (noindex ? "noindex" : "index")) }];
  }
  if (onPage.noindex || onPage.canonical === onBlog.canonical) return [];
  return [{ cause: "canonical", example: says(({ canonical }) => canonical ?? "the page itself") }];
}
