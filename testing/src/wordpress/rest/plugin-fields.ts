// What the companion plugin adds to an item, for a request that names the field.
import { translationsOf } from "../languages";
import { indexingOf, verdictOf } from "../own-page";
import type { PostRecord, TermRecord } from "../records";
import { commentsAreOpen } from "../site";
import { encodeSlug } from "../text";
import { bylineOf } from "./coauthors";
import type { Json } from "./collection";
import { languageFields } from "./languages";
import type { Query } from "./query";
import { isCurrentPlugin } from "./versions";

export function pluginFields(query: Query, { post, term }: { post?: PostRecord; term?: TermRecord }): Json {
  const { site } = query;
  const fields: Record<string, () => unknown> = {
    ...(term && languageFields(query, term, () => translationsOf(site.terms, term))),
    ...(post && {
      ...languageFields(query, post, () =>
        translationsOf(site.posts, post).filter(({ status }) => status === "publish"),
      ),
      blogzone_authors: () => bylineOf(site, post).map(({ seo, ...author }) => author),
      blogzone_page: () => (post.page?.isUnseen ? null : { ...verdictOf(post), isOutdated: false }),
      blogzone_indexing: () => (post.page?.isUnseen ? null : indexingOf(site, post)),
      blogzone_old_slugs: () => post.oldSlugs.filter((slug) => slug !== post.slug).map(encodeSlug),
      blogzone_comments_open: () => commentsAreOpen(site, post),
    }),
    ...(post?.type === "post" && { blogzone_primary_category: () => post.seo.primaryCategory ?? 0 }),
  };
  const asked = isCurrentPlugin(site) ? query.list("_fields") : [];
  return Object.fromEntries(
    Object.entries(fields).flatMap(([name, value]) => (asked.includes(name) ? [[name, value()]] : [])),
  );
}
