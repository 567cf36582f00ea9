// Everything that WordPress has published, and where the blog puts it.

import { z } from "zod";
import { readAuthors } from "../../content/authors";
import { entryTarget, listTarget } from "../../content/links";
import { readTree } from "../../content/page-tree";
import { authorPath, blogPath } from "../../model/urls";
import { POSTS } from "../../wordpress/collections";
import type { Target } from "../../wordpress/relink";
import { isPublished, LINK_FIELDS, RestLink, RestPost } from "../../wordpress/schemas";
import { entryPath, termPath } from "../../wordpress/site-index";
import { present, readOne, readSlots } from "../../wordpress/transport/client";
import type { Params } from "../../wordpress/transport/endpoint";
import { badReply, unlessRefused } from "../../wordpress/transport/errors";
import type { Audit } from ".";
import { patiently } from "./patience";
import type { Listed } from "./sitemap";

const PAGE_SIZE = 100;

/** As the engine's `readAll`, but one page at a time, and a page that fails is the only one read again. */
async function* listOf<T extends { id: number }>(
  collection: string,
  params: Params,
  schema: z.ZodType<T>,
  { reading }: Audit,
): AsyncGenerator<T> {
  const seen = new Set<number>();
  for (let offset = 0; ; offset += PAGE_SIZE) {
    const page = { ...params, orderby: "id", order: "asc", per_page: PAGE_SIZE, offset: offset || undefined };
    const slots = await patiently(() => readSlots(collection, page, schema, reading));
    const fresh = slots.filter(present).filter(({ id }) => !seen.has(id) && seen.add(id));
    yield* fresh;
    if (slots.length < PAGE_SIZE) return;
    if (!fresh.length) throw badReply(`the same page of ${collection} twice,`);
  }
}

export async function readContents(audit: Audit): Promise<Target[]> {
  const { index, reading } = audit;
  const targets: Target[] = [];
  const add = (target: Target): void => audit.progress("Listing the site", targets.push(target));
  const authors = new Set<number>();
  for (const type of index.types) {
    if (type.nests) {
      const tree = await patiently(() => readTree(type, reading));
      for (const { id, slugs, link, path } of tree) add({ kind: type.name, id, slugs, link, href: path });
      continue;
    }
    const params = { _fields: [...LINK_FIELDS, "status", "author", "categories"] };
    for await (const entry of listOf(type.route, params, RestPost, audit)) {
      if (!isPublished(entry)) continue;
      add(entryTarget(type.name, entry, entryPath(type, entry, index)));
      if (type.name === POSTS.name) authors.add(entry.author);
    }
  }
  for (const { name, route } of index.taxonomies) {
    for await (const term of listOf(route, { _fields: LINK_FIELDS, hide_empty: true }, RestLink, audit)) {
      add(listTarget(name, term, termPath(name, term, index)));
    }
  }
  for (const author of await patiently(() => readAuthors([...authors], ["id", "slug", "link"]))) {
    if (author.slug) add(listTarget("author", author, authorPath(blogPath(), author.slug)));
  }
  return targets;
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
      const read = async (): Promise<void> => {
        for await (const { link } of listOf(route, { _fields: LINK_FIELDS, hide_empty: true }, RestLink, audit)) {
          if (hosts.inner(link)) listed.push({ url: link, type });
        }
      };
      await unlessRefused(read());
    }
  }
  return [...new Map(listed.map((each) => [each.url, each])).values()];
}
