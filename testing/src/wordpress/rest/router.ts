// Sends a REST route to its controller, then applies `_fields` and `_embed` in WordPress's order.

import { home } from "../links";
import { getRankMathHead } from "../rank-math";
import { taxonomiesOf, typesOf } from "../registry";
import type { Site } from "../site";
import { zoneOffset } from "../text";
import { getByline, getCoauthor, listCoauthorTerms } from "./coauthors";
import type { Json, Reply } from "./collection";
import { getComment, listComments } from "./comments";
import { isObject, pickFields } from "./fields";
import { listLanguages } from "./languages";
import { getMedia, listMedia } from "./media";
import { getPreview, pluginIndex } from "./plugin";
import { getPost, listPosts } from "./posts";
import { Query, RestError } from "./query";
import { listTaxonomies, listTypes } from "./registry";
import { getTerm, listTerms } from "./terms";
import { getUser, listUsers } from "./users";
import { getHead } from "./yoast";

type Controller = (query: Query, id: number) => Reply;

const CONTROLLERS: Record<string, Controller> = {
  "": getIndex,
  "/wp/v2/types": listTypes,
  "/wp/v2/taxonomies": listTaxonomies,
  "/pll/v1/languages": listLanguages,
  "/wp/v2/users": listUsers,
  "/wp/v2/users/me": getSignedInUser,
  "/wp/v2/users/:id": getUser,
  "/wp/v2/media": listMedia,
  "/wp/v2/media/:id": getMedia,
  "/wp/v2/comments": listComments,
  "/wp/v2/comments/:id": getComment,
  "/wp/v2/coauthors": listCoauthorTerms,
  "/coauthors/v1/coauthors": getByline,
  "/yoast/v1/get_head": getHead,
  "/rankmath/v1/getHead": getRankMathHead,
  "/blogzone/v1/preview/:id": (query, id) => getPreview(query, id, embed),
};

/** The routes of the site's types and taxonomies. */
function contentController(site: Site, route: string): Controller | undefined {
  const [, base, id] = /^\/wp\/v2\/([^/]+)(\/\d+)?$/.exec(route) ?? [];
  const type = typesOf(site).find(({ restBase }) => restBase === base)?.name;
  const taxonomy = taxonomiesOf(site).find(({ restBase }) => restBase === base)?.name;
  if (type) return (query, item) => (id ? getPost(query, type, item) : listPosts(query, type));
  if (taxonomy) return (query, item) => (id ? getTerm(query, taxonomy, item) : listTerms(query, taxonomy));
  return undefined;
}

/** Fields that the `embed` context leaves out. */
const VIEW_ONLY = ["content", "count", "date_gmt", "modified", "modified_gmt", "categories", "tags", "sticky", "meta"];

const namespaces = ({ settings }: Site) => [
  "wp/v2",
  ...(settings.yoast ? ["yoast/v1"] : []),
  ...(settings.rankMath ? ["rankmath/v1"] : []),
  ...(settings.coauthors ? ["coauthors/v1"] : []),
  ...(settings.languages ? ["pll/v1"] : []),
  ...(settings.plugin ? ["blogzone/v1"] : []),
];

function getIndex({ site }: Query): Reply {
  const { name, description, url, timeZone, frontPage = 0, postsPage = 0 } = site.settings;
  return {
    body: {
      name,
      description,
      url,
      home: home(site),
      gmt_offset: zoneOffset(new Date().toISOString(), timeZone) / 3_600_000,
      timezone_string: timeZone,
      page_for_posts: postsPage,
      page_on_front: frontPage,
      show_on_front: frontPage ? "page" : "posts",
      namespaces: namespaces(site),
      authentication: {
        "application-passwords": { endpoints: { authorization: `${url}/wp-admin/authorize-application.php` } },
      },
      site_logo: 0,
      site_icon: 0,
      site_icon_url: "",
      blogzone: pluginIndex(site),
    },
  };
}

function getSignedInUser(query: Query): Reply {
  if (!query.signedIn) throw new RestError(401, "rest_not_logged_in", "You are not logged in.");
  return getUser(query, 1);
}

/** The REST route that a URL asks for, in either spelling. */
export function restRoute(url: URL): string | undefined {
  const route = url.searchParams.get("rest_route") ?? /\/wp-json(\/.*|$)/.exec(url.pathname)?.[1];
  return route?.replace(/\/+$/, "");
}

export function dispatch(route: string, query: Query): Reply {
  try {
    const id = /\/(\d+)$/.exec(route)?.[1];
    const coauthor = /^\/coauthors\/v1\/coauthors\/(.+)/.exec(route)?.[1];
    const controller = coauthor
      ? () => getCoauthor(query, coauthor)
      : (CONTROLLERS[route.replace(/\/\d+$/, "/:id")] ?? contentController(query.site, route));
    const isActive = route === "" || namespaces(query.site).some((name) => route.startsWith(`/${name}/`));
    if (!controller || !isActive) throw new RestError(404, "rest_no_route", "No route matches the URL and method.");
    const context = query.choice("context", ["view", "embed", "edit"]);
    if (context === "edit" && !query.signedIn) throw new RestError(401, "rest_forbidden_context", "Not allowed.");

    const reply = controller(query, Number(id));
    const fields = query.list("_fields");
    const shape = (item: Json) => {
      const shown = context === "embed" ? inEmbedContext(item) : item;
      return embed(query, fields.length > 0 ? pickFields(shown, fields) : shown);
    };
    return { ...reply, body: Array.isArray(reply.body) ? reply.body.map(shape) : shape(reply.body) };
  } catch (error) {
    if (error instanceof RestError) return { status: error.status, body: error.toJSON() };
    throw error;
  }
}

function inEmbedContext(item: Json): Json {
  const isComment = "author_name" in item;
  const hidden = "taxonomy" in item ? [...VIEW_ONLY, "description", "parent"] : VIEW_ONLY;
  const isShown = (name: string) => !hidden.includes(name) || (isComment && name === "content");
  return Object.fromEntries(Object.entries(item).filter(([name]) => isShown(name)));
}

/** Follows the links that `_fields` left. A link that fails embeds its error. */
function embed(query: Query, item: Json): Json {
  if (!query.params.has("_embed") || !isObject(item._links)) return item;
  const relations = query.list("_embed").filter((name) => !["1", "true"].includes(name));
  const embedded: Json = {};
  for (const [relation, links] of Object.entries(item._links as Record<string, Json[]>)) {
    if (relations.length > 0 && !relations.includes(relation)) continue;
    const replies = links.filter((link) => link.embeddable).map((link) => follow(query, new URL(`${link.href}`)));
    if (replies.some((body) => Object.keys(body).length > 0)) embedded[relation] = replies;
  }
  return Object.keys(embedded).length > 0 ? { ...item, _embedded: embedded } : item;
}

function follow({ site, signedIn, request }: Query, url: URL): Reply["body"] {
  const params = new URLSearchParams([...url.searchParams, ["context", "embed"], ["per_page", "100"]]);
  return dispatch(restRoute(url) ?? "", new Query(site, params, signedIn, request)).body;
}
