import { postLink, restUrl, withUrls } from "../links";
import type { PostRecord } from "../records";
import { taxonomiesOf, typeNamed } from "../registry";
import { byId, lineage, type Site, termIdsOf } from "../site";
import { encodeSlug, firstWords, localDate, paragraph, utcDate } from "../text";
import { among, between, type Json, list, notAmong, type Reply, searching } from "./collection";
import { wants } from "./fields";
import { inAskedLanguage } from "./languages";
import { pluginFields } from "./plugin-fields";
import { invalid, type Query, RestError } from "./query";
import { postHead, yoastFields } from "./yoast";

/** The parameters that filter a type by term. */
const termFilters = (site: Site, type: string): string[] => [
  ...taxonomiesOf(site, type).map(({ restBase }) => restBase),
  ...(type === "post" ? ["coauthors"] : []),
];

const hasTerm = (post: PostRecord, filter: string, ids: number[]): boolean =>
  (filter === "coauthors" ? (post.coauthors ?? []) : termIdsOf(post)).some((id) => ids.includes(id));

export function listPosts(query: Query, type: PostRecord["type"]): Reply {
  const statuses = query.list("status").length ? query.list("status") : ["publish"];
  if (!query.signedIn && statuses.some((status) => status !== "publish")) throw invalid("status");
  const search = query.text("search").toLowerCase();
  if (query.text("orderby") === "relevance" && !search) {
    throw new RestError(400, "rest_no_search_term_defined", "Ordering by relevance needs a search.");
  }
  const sticky = query.flag("sticky");
  const slugs = query.slugs();

  const { hierarchical } = typeNamed(query.site, type);
  const termTests = [
    termTest(query, type),
    ...termFilters(query.site, type).flatMap((field) => {
      const excluded = termIds(query, `${field}_exclude`);
      return excluded.length === 0 ? [] : (post: PostRecord) => !hasTerm(post, field, excluded);
    }),
  ];
  const pageTests = [
    among(query.ids("parent"), (page: PostRecord) => page.parent),
    notAmong(query.ids("parent_exclude"), (page: PostRecord) => page.parent),
  ];
  const reply = list(query, query.site.posts, {
    tests: [
      (post) => post.type === type && (statuses.includes(post.status) || statuses.includes("any")),
      among(query.ids("author"), (post) => post.author),
      notAmong(query.ids("author_exclude"), (post) => post.author),
      (post) => type !== "post" || sticky === undefined || post.sticky === sticky,
      ...termTests,
      ...(hierarchical ? pageTests : []),
      inAskedLanguage(query),
      between(query, "", (post) => post.date),
      between(query, "modified_", (post) => post.modified),
      // A signed-in search looks inside password posts too.
      (post) => !search || !post.password || query.signedIn,
      searching(query, (post) => `${post.title} ${post.excerpt} ${post.content}`),
    ],
    orderBy: {
      date: (post) => Date.parse(post.date),
      modified: (post) => Date.parse(post.modified),
      title: (post) => post.title.toLowerCase(),
      slug: (post) => post.slug,
      author: (post) => post.author,
      parent: (post) => post.parent,
      include_slugs: (post) => -slugs.indexOf(post.slug),
      relevance: (post) => `${Number(post.title.toLowerCase().includes(search))} ${post.date}`,
      ...(hierarchical && { menu_order: (page: PostRecord) => page.menuOrder }),
    },
    order: "desc",
    present: (post) => presentPost(query, post),
    refusesPastEnd: true,
  });
  reply.body = (reply.body as Json[]).filter(({ id }) => !query.site.hidden.has(Number(id)));
  const isPinning = type === "post" && query.flag("ignore_sticky") === false && sticky === undefined;
  return isPinning && !search && !query.ids("include").length ? withStickyFirst(query, reply) : reply;
}

/** Whether or not they match the query. */
function withStickyFirst(query: Query, reply: Reply): Reply {
  const pinned = query.site.published("post").filter(({ sticky }) => sticky);
  const others = (reply.body as Json[]).filter(({ id }) => !byId(pinned, Number(id)));
  return { ...reply, body: [...pinned.map((post) => presentPost(query, post)), ...others] };
}

function termIds(query: Query, name: string): number[] {
  const ids = [...query.ids(name), ...query.ids(`${name}[terms]`)];
  if (!query.flag(`${name}[include_children]`)) return ids;
  const { terms } = query.site;
  const children = terms.filter((term) => lineage(terms, term).some(({ id }) => ids.includes(id)));
  return [...ids, ...children.map(({ id }) => id)];
}

function termTest(query: Query, type: string): (post: PostRecord) => boolean {
  const asked = termFilters(query.site, type)
    .map((field) => ({ field, ids: termIds(query, field) }))
    .filter(({ ids }) => ids.length > 0);
  const method = asked.length > 0 && query.choice("tax_relation", ["AND", "OR"]) === "OR" ? "some" : "every";
  return (post) => asked[method](({ field, ids }) => hasTerm(post, field, ids));
}

export function getPost(query: Query, type: PostRecord["type"], id: number): Reply {
  const post = byId(query.site.posts, id);
  if (post?.type !== type) throw new RestError(404, "rest_post_invalid_id", "No such post.");
  if (query.text("password") && query.text("password") !== post.password) {
    throw new RestError(403, "rest_post_incorrect_password", "Wrong password.");
  }
  if (post.status !== "publish" && !query.signedIn) throw new RestError(401, "rest_forbidden", "Not allowed.");
  return { body: presentPost(query, post) };
}

export function presentPost(query: Query, post: PostRecord, isOpen = query.text("password") === post.password): Json {
  const { site } = query;
  const shown = isOpen || !post.password;
  const text = (field: string, html: () => string) => ({
    rendered: shown && wants(query, field) ? html() : "",
    protected: post.password !== "",
  });
  return {
    id: post.id,
    date: localDate(post.date, site.settings.timeZone),
    date_gmt: utcDate(post.date),
    guid: { rendered: `${site.settings.url}/?p=${post.id}` },
    modified: localDate(post.modified, site.settings.timeZone),
    modified_gmt: utcDate(post.modified),
    slug: encodeSlug(post.slug),
    status: post.status,
    type: post.type,
    link: postLink(site, post),
    title: { rendered: post.title },
    content: text("content", () => withUrls(site, post.content)),
    excerpt: text("excerpt", () => paragraph(post.excerpt || firstWords(post.content, 55))),
    author: post.author,
    featured_media: post.image,
    comment_status: post.commentsOpen ? "open" : "closed",
    ping_status: "closed",
    template: "",
    meta: { footnotes: "" },
    ...(post.type === "post" && { sticky: post.sticky, format: "standard" }),
    ...(typeNamed(site, post.type).hierarchical && { parent: post.parent, menu_order: post.menuOrder }),
    ...Object.fromEntries(
      taxonomiesOf(site, post.type).map(({ name, restBase }) => [restBase, idsIn(site, post, name)]),
    ),
    class_list: [`post-${post.id}`, post.type, `type-${post.type}`, `status-${post.status}`, "hentry"],
    ...yoastFields(query, () => postHead(site, post)),
    ...pluginFields(query, { post }),
    ...(site.settings.coauthors && { coauthors: post.coauthors ?? [] }),
    _links: postLinks(site, post),
    ...post.rest,
  };
}

function idsIn(site: Site, post: PostRecord, taxonomy: string): number[] {
  if (taxonomy === "category" || taxonomy === "post_tag") return taxonomy === "category" ? post.categories : post.tags;
  return post.terms?.filter((id) => byId(site.terms, id)?.taxonomy === taxonomy) ?? [];
}

function postLinks(site: Site, post: PostRecord): Json {
  const link = (route: string, more?: Json) => ({ ...more, href: restUrl(site, `/wp/v2/${route}`) });
  const embed = (route: string, more?: Json) => link(route, { ...more, embeddable: true });
  const { restBase } = typeNamed(site, post.type);
  const taxonomies = taxonomiesOf(site, post.type);
  return {
    self: [link(`${restBase}/${post.id}`, { targetHints: { allow: ["GET"] } })],
    collection: [link(restBase)],
    about: [link(`types/${post.type}`)],
    ...(post.author && { author: [embed(`users/${post.author}`)] }),
    replies: [embed(`comments?post=${post.id}`)],
    "version-history": [link(`${restBase}/${post.id}/revisions`, { count: 1 })],
    ...(post.parent && { up: [embed(`${restBase}/${post.parent}`)] }),
    ...(post.image && { "wp:featuredmedia": [embed(`media/${post.image}`)] }),
    "wp:attachment": [link(`media?parent=${post.id}`)],
    ...(taxonomies.length > 0 && {
      "wp:term": taxonomies.map((each) => embed(`${each.restBase}?post=${post.id}`, { taxonomy: each.name })),
    }),
    curies: [{ name: "wp", href: "https://api.w.org/{rel}", templated: true }],
  };
}
