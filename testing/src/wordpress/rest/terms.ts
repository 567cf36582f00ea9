import { termLink } from "../links";
import type { PostRecord, TermRecord } from "../records";
import { taxonomiesOf } from "../registry";
import { byId, lineage, type Site, termIdsOf } from "../site";
import { encodeSlug } from "../text";
import { among, type Json, list, type Reply, searching } from "./collection";
import { inAskedLanguage, inPolylangLanguage } from "./languages";
import { pluginFields } from "./plugin-fields";
import { type Query, RestError } from "./query";
import { archiveHead, yoastFields } from "./yoast";

type Taxonomy = TermRecord["taxonomy"];

export function listTerms(query: Query, taxonomy: Taxonomy): Reply {
  const { site } = query;
  const counts = countPosts(site);
  const post = askedPost(query);
  const hideEmpty = query.flag("hide_empty");
  // A category counts as used when one below it is.
  const used = site.terms.filter(({ id }) => counts.has(id)).flatMap((term) => lineage(site.terms, term));
  return list(query, site.terms, {
    tests: [
      (term) => term.taxonomy === taxonomy,
      (term) => !post || termIdsOf(post).includes(term.id),
      inPolylangLanguage(query),
      inAskedLanguage(query),
      (term) => !hideEmpty || used.includes(term),
      among(query.ids("parent"), (term) => term.parent),
      searching(query, (term) => `${term.name} ${term.slug}`),
    ],
    orderBy: {
      name: (term) => term.name.toLowerCase(),
      slug: (term) => term.slug,
      count: (term) => counts.get(term.id) ?? 0,
    },
    order: "asc",
    present: (term) => presentTerm(query, term, counts),
  });
}

function askedPost(query: Query): PostRecord | undefined {
  const id = query.integer("post", 0, 0);
  if (!id) return undefined;
  const post = byId(query.site.posts, id);
  if (!post) throw new RestError(400, "rest_post_invalid_id", "No such post.");
  if (post.status !== "publish" && !query.signedIn) throw new RestError(401, "rest_forbidden_context", "Not allowed.");
  return post;
}

export function getTerm(query: Query, taxonomy: Taxonomy, id: number): Reply {
  const term = byId(query.site.terms, id);
  if (term?.taxonomy !== taxonomy) throw new RestError(404, "rest_term_invalid", "No such term.");
  return { body: presentTerm(query, term, countPosts(query.site)) };
}

function countPosts(site: Site): Map<number, number> {
  const counts = new Map<number, number>();
  for (const post of site.published()) {
    for (const id of termIdsOf(post)) counts.set(id, (counts.get(id) ?? 0) + 1);
  }
  return counts;
}

function presentTerm(query: Query, term: TermRecord, counts: Map<number, number>): Json {
  const link = termLink(query.site, term);
  const nests = taxonomiesOf(query.site).some(({ name, hierarchical }) => name === term.taxonomy && hierarchical);
  return {
    id: term.id,
    count: counts.get(term.id) ?? 0,
    description: term.description,
    link,
    name: term.name,
    slug: encodeSlug(term.slug),
    taxonomy: term.taxonomy,
    ...(nests && { parent: term.parent }),
    meta: [],
    ...pluginFields(query, { term }),
    ...yoastFields(query, () => archiveHead(query.site, link, `${term.name} Archives`, term.seo)),
  };
}
