// Everything that WordPress has published, and where the blog puts it.

import { z } from "zod";
import { catalogue } from "../../catalogue/catalogue";
import { rowsOf } from "../../catalogue/rows";
import { cardsOf } from "../../catalogue/sweep";
import { authorTarget, entryTarget, termTarget } from "../../views/links";
import type { Target } from "../../wordpress/relink";
import { LINK_FIELDS, RestLink } from "../../wordpress/schemas";
import { readAll, readOne } from "../../wordpress/transport/client";
import { unlessRefused } from "../../wordpress/transport/errors";
import type { Audit } from ".";
import { patiently } from "./patience";
import type { Listed } from "./sitemap";

export function contentsOf(all = catalogue()): Target[] {
  return [
    ...all.index.types.flatMap((type) =>
      cardsOf(type)
        .sort((a, b) => a.id - b.id)
        .map((card) => entryTarget(all, card)),
    ),
    ...all.terms
      .all()
      .filter(all.isUsed)
      .map((term) => termTarget(term, all.index)),
    ...rowsOf("authors").flatMap((author) =>
      all.authors.named(author.slug).length && author.slug ? authorTarget(author) : [],
    ),
  ];
}

const Registered = z.record(z.string(), z.object({ rest_base: z.string().catch("") }).catch({ rest_base: "" }));
/** WordPress's own, which have no pages. */
const INTERNAL = /^(attachment|nav_menu.*|wp_.*)$/;

/** In place of a sitemap: the permalinks that REST names, also of the types and taxonomies that the blog does not serve. */
export async function readPermalinks(contents: Target[], audit: Audit): Promise<Listed[]> {
  const { index, hosts, reading } = audit;
  const listed = contents.filter(({ link }) => link).map(({ link, kind }) => ({ url: link, type: kind }));
  for (const language of index.languages) {
    if (language.code && language.home) listed.push({ url: language.home, type: "language" });
  }
  for (const key of ["types", "taxonomies"] as const) {
    const all = await unlessRefused(patiently(() => readOne(`wp/v2/${key}`, {}, Registered, reading)));
    for (const [type, { rest_base: route }] of Object.entries(all ?? {})) {
      if (!route || INTERNAL.test(type) || index[key].some(({ name }) => name === type)) continue;
      const params = { _fields: LINK_FIELDS, hide_empty: true, orderby: "id", order: "asc" };
      for (const { link } of (await unlessRefused(patiently(() => readAll(route, params, RestLink, reading)))) ?? []) {
        if (hosts.inner(link)) listed.push({ url: link, type });
      }
    }
  }
  return [...new Map(listed.map((each) => [each.url, each])).values()];
}
