// The causes that only a whole site shows. Those within a post are the engine's.
import { CAUSES, type Cause, type Kind, type Level } from "../../i18n/losses/causes";
import { type Explanation, explain, LOSS_WORDING } from "../../i18n/losses/en";

export interface Description extends Explanation {
  kind: Kind | "posts" | "pages" | "urls" | "comments" | "directives";
  /** `leaked`: the blog would give a visitor what WordPress does not. */
  level: Level | "leaked";
}

const REDIRECT = "in WordPress, or with redirects in blogzone.config.ts";

const CONNECT = "Install and connect the Blogzone plugin";

const SITE_CAUSES = {
  "restricted-words": {
    kind: "words",
    level: "leaked",
    title: "Text that WordPress keeps from visitors",
    reason: "The REST API gives it out, and the entry's own page does not show it, as when it is for members.",
    fix: `${CONNECT} before the blog goes live. The blog then shows only what that page does.`,
  },
  "closed-page": {
    kind: "posts",
    level: "leaked",
    title: "Posts and pages that do not open for a visitor",
    reason:
      "WordPress refuses a visitor or sends them elsewhere, and the blog would publish all that REST gives of the entry.",
    fix: `${CONNECT} before the blog goes live, or make them drafts.`,
  },
  "hidden-comments": {
    kind: "comments",
    level: "leaked",
    title: "Comments that WordPress does not show",
    reason: "The REST API gives them out, and the entry's own page leaves them out.",
    fix: `${CONNECT}, or unapprove them.`,
  },
  "page-words": {
    kind: "words",
    level: "lost",
    title: "Text that only WordPress's own page has",
    reason: "A plugin or the theme adds it to the entry on that page alone, as with a list of footnotes.",
    fix: `${CONNECT}, or put the text in the editor.`,
  },
  "wordpress-only": {
    kind: "pages",
    level: "lost",
    title: "Pages that only WordPress can run",
    reason:
      "They differ by visitor, as a cart, a login or an account does. The blog would show a copy that does nothing.",
    fix: `${CONNECT}, which keeps such pages on WordPress, or redirect them there with redirects in blogzone.config.ts.`,
  },
  robots: {
    kind: "directives",
    level: "lost",
    title: "Choices of noindex that differ",
    reason: "WordPress's own page tells search engines one thing, and the blog would tell them the other.",
    fix: `${CONNECT}, or make the choice in the SEO plugin.`,
  },
  canonical: {
    kind: "directives",
    level: "lost",
    title: "Canonical URLs that differ",
    reason: "WordPress's own page names one page as the original, and the blog would name another.",
    fix: `${CONNECT}, or make the choice in the SEO plugin.`,
  },
  "repeated-words": {
    kind: "words",
    level: "changed",
    title: "Text that WordPress adds to many entries",
    reason: "A plugin or the theme adds it on WordPress's pages alone, as with buttons for sharing or a disclosure.",
    fix: `${CONNECT}, or show it with a component (docs/components.md), if readers need it.`,
  },
  unread: {
    kind: "posts",
    level: "lost",
    title: "Posts that could not be read",
    reason: "WordPress failed each time it was asked for them, so they were not checked, and the blog may fail too.",
    fix: "Look in its PHP error log for the block or shortcode that fails, and run the audit again.",
  },
  "url-type": {
    kind: "urls",
    level: "lost",
    title: "URLs of the type “{subject}”",
    reason: "WordPress has them, and the blog has no page there.",
    fix: `Name the type under types or taxonomies in blogzone.config.ts, or redirect them ${REDIRECT}.`,
  },
  "url-moved": {
    kind: "urls",
    level: "lost",
    title: "Permalinks that the blog does not redirect",
    reason: "The blog serves these at another address, and cannot tell which from the old one.",
    fix: `Redirect each to its new address ${REDIRECT}.`,
  },
  "url-slug": {
    kind: "urls",
    level: "lost",
    title: "Posts and archives that the blog cannot reach",
    reason: "The blog does not find them by their slug. An import may have stored one that WordPress would not make.",
    fix: "Type the slug again in WordPress, in lower case and with hyphens, and save.",
  },
  "url-taken": {
    kind: "urls",
    level: "lost",
    title: "URLs that show something else",
    reason: "Two things have one address on the blog, where an archive wins over a post, and a post over a page.",
    fix: "Give one of the two another slug.",
  },
  "url-unchecked": {
    kind: "urls",
    level: "lost",
    title: "URLs and sitemaps that could not be checked",
    reason: "WordPress failed each time it was asked about them.",
    fix: "Open one in a browser, mend what fails, and run the audit again.",
  },
  "url-stays": {
    kind: "urls",
    level: "changed",
    title: "URLs of the type “{subject}”, which stay on WordPress",
    reason: "The blog has no page for them, so the plugin leaves them where they are.",
    fix: "Keep WordPress's front end open. To move them, name the type under types or taxonomies in blogzone.config.ts.",
  },
  "url-host": {
    kind: "urls",
    level: "changed",
    title: "URLs on {subject}",
    reason: "WordPress's sitemap lists them, but they are outside its address, so they were not checked.",
    fix: "If that is a former domain, have the SEO plugin rebuild its sitemap, and run the audit again.",
  },
  "featured-picture": {
    kind: "pictures",
    level: "changed",
    title: "Featured pictures that WordPress does not give out",
    reason: "The picture was deleted, or was first uploaded to a post that is not published.",
    fix: "Install the Blogzone plugin, or upload it again as this post's featured image.",
  },
  "empty-post": {
    kind: "posts",
    level: "changed",
    title: "Posts and pages with no content",
    reason: "If WordPress shows something there, it comes from the theme's template or from custom fields.",
    fix: "Show its fields with a component (docs/components.md), put the content in the editor, or make it a draft.",
  },
} satisfies Record<string, Description>;

export type AuditCause = Cause | keyof typeof SITE_CAUSES;

export const AUDIT_CAUSES = [...Object.keys(CAUSES), ...Object.keys(SITE_CAUSES)] as AuditCause[];

const isWithinPost = (cause: AuditCause): cause is Cause => Object.hasOwn(CAUSES, cause);

export function describe(cause: AuditCause, subject?: string): Description {
  if (!isWithinPost(cause)) return { ...SITE_CAUSES[cause], ...explain(SITE_CAUSES[cause], subject) };
  const [kind, level] = CAUSES[cause];
  return { kind, level, ...explain(LOSS_WORDING[cause], subject) };
}
