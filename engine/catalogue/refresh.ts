// Reads what has these ids into the catalogue. The webhook, the poll, the sweep and a missed slug only name the ids.
import { now } from "../clock";
import { hasSlot } from "../slots/components";
import { hasExpired } from "../store/history";
import { TAG } from "../store/tags";
import { optionalPart, Trace, traced } from "../store/trace";
import { type Collection, POSTS } from "../wordpress/collections";
import { FIELDS_NAMES } from "../wordpress/plugins/fields";
import {
  CARD_FIELDS,
  isPublished,
  LINK_FIELDS,
  MEDIA_FIELDS,
  RestLink,
  RestMedia,
  type RestPost,
  RestTerm,
} from "../wordpress/schemas";
import { entryRequest } from "../wordpress/site-index";
import { type Batch, batchesOf, PAGE_SIZE, type ReadOptions, readBatch, readBy } from "../wordpress/transport/client";
import { askAuthors } from "./authors";
import { withBylines } from "./coauthors";
import { checkNotEmptied } from "./emptied";
import { askHiddenImages } from "./hidden-images";
import { type Card, table, toAuthor, toCard, toImage, toTerm } from "./rows";
import { getsWebhooks, siteIndex, siteRow } from "./site";
import { putAuthor, putCard, putTerm } from "./write";

/** When so many fail, and none is sent, the fault is not theirs. */
const MANY = 10;
const OPTIONAL = { optional: true };
/** `modified` counts whole seconds, and WordPress's clock is not the zone's. */
const SAME_MOMENT_MS = 3000;
const TERM_FIELDS = [...LINK_FIELDS, "parent", "name", "description", "blogzone_translations", "blogzone_old_slugs"];

export async function refreshTerms(taxonomy: Collection, ids: number[], options?: ReadOptions): Promise<void> {
  const [{ position }, { name, route }] = [table(), taxonomy];
  const terms = new Map(
    (await readBy(route, "include", ids, { _fields: TERM_FIELDS }, RestTerm, options)).map((term) => [term.id, term]),
  );
  for (const id of ids) {
    const term = terms.get(id);
    if (term || table().get("terms", id)?.taxonomy === name) putTerm(id, term && toTerm(term, name), position);
  }
  const parents = [...terms.values()].flatMap(({ parent }) =>
    parent && !table().get("terms", parent) && !ids.includes(parent) ? parent : [],
  );
  if (parents.length) await refreshTerms(taxonomy, parents, options);
}

export async function refreshAuthors(ids: number[]): Promise<void> {
  const { position } = table();
  const users = new Map((await askAuthors(ids)).map((user) => [user.id, toAuthor(user)]));
  for (const id of ids) putAuthor(id, users.get(id), position);
}

async function askImages(posts: RestPost[]): Promise<RestMedia[]> {
  const told = posts.flatMap((post) => post.blogzone_image ?? []);
  const ids = posts.flatMap((post) => (post.blogzone_image ? [] : post.featured_media));
  const found = [
    ...told,
    ...(await optionalPart(readBy("media", "include", ids, { _fields: MEDIA_FIELDS }, RestMedia, OPTIONAL), [])),
  ];
  return [...found, ...(await askHiddenImages(posts, found))];
}

/** Only a post in several categories needs Yoast's word on which is the primary one, and that is dear. */
async function askCrumbs(posts: RestPost[]): Promise<RestLink[]> {
  const isKnown = ({ id, modified_gmt }: RestPost): boolean =>
    table().get("cards", id)?.modified_gmt === modified_gmt && !hasExpired([TAG.site], table().stampOf("cards", id));
  const ids = posts.flatMap((post) =>
    siteRow().categoryCrumbs && post.categories.length > 1 && !isKnown(post) ? post.id : [],
  );
  return optionalPart(
    readBy(POSTS.route, "include", ids, { _fields: ["id", "slug", "yoast_head_json.schema"] }, RestLink, OPTIONAL),
    [],
  );
}

/** The terms and authors of these that the catalogue lacks. */
function readLacking(posts: RestPost[]): Promise<unknown> {
  const lacking = (section: "terms" | "authors", ids: number[]): number[] =>
    [...new Set(ids)].filter((id) => id && !table().get(section, id));
  const terms = lacking(
    "terms",
    posts.flatMap((post) => post.terms),
  );
  const reads = siteIndex().taxonomies.map((taxonomy) => refreshTerms(taxonomy, terms, OPTIONAL));
  const authors = refreshAuthors(
    lacking(
      "authors",
      posts.map((post) => post.author),
    ),
  );
  return Promise.all([...reads, authors].map((read) => optionalPart(read, undefined)));
}

/** The plugin lets a verdict lapse after a day, though nothing has changed. The record's refresh renews it. */
function verdictFor({ id, blogzone_page: told, modified_gmt }: Card): Card["blogzone_page"] {
  const before = table().get("cards", id);
  const isUntouched = before?.modified_gmt === modified_gmt && !hasExpired([TAG.site], table().stampOf("cards", id));
  const hasLapsed =
    siteIndex().blogzone?.pages && (!told || told.isOutdated) && !table().get("due", `${before?.type} ${id}`);
  return isUntouched && hasLapsed && before?.blogzone_page ? before.blogzone_page : told;
}

async function toCards(type: Collection, posts: RestPost[]): Promise<Card[]> {
  const trace = new Trace(false);
  const [written, images, crumbs] = await traced(trace, () =>
    Promise.all([withBylines(posts), askImages(posts), askCrumbs(posts), readLacking(posts)]),
  );
  return written.map((post) => {
    const before = table().get("cards", post.id);
    const keptImage = trace.isPartial && before?.featured_media === post.featured_media ? before.image : undefined;
    const image = toImage(images.find(({ id }) => id === post.featured_media)) ?? keptImage;
    const head = crumbs.find(({ id }) => id === post.id)?.yoast_head_json;
    const card = toCard({ ...post, type: type.name, yoast_head_json: head }, image, (id) => table().get("terms", id));
    const isRecent = !getsWebhooks() && Math.abs(now() - Date.parse(`${card.modified_gmt}Z`)) < SAME_MOMENT_MS;
    return {
      ...card,
      blogzone_page: verdictFor(card),
      primaryCategory: siteRow().categoryCrumbs && !head ? before?.primaryCategory : card.primaryCategory,
      authors: card.authors ?? (trace.isPartial ? before?.authors : undefined),
      isUnsure: trace.isPartial || isRecent || undefined,
    };
  });
}

async function askRows({ route }: Collection, ids: number[]): Promise<Batch<RestPost>> {
  const ask = (some: number[], fields: string[]): Promise<Batch<RestPost>> =>
    readBatch(some, (few, options) => readBy(route, "include", few, ...entryRequest(siteIndex(), fields), options));
  // Only a site's own components show fields on a card.
  const whole = await ask(ids, [
    ...CARD_FIELDS,
    ...(["PostCard", "ListLayout", "PostLayout"].some(hasSlot) ? FIELDS_NAMES : []),
  ]);
  // An excerpt is made from the text, so a text that crashes PHP would keep its entry out of every list.
  const bare = await ask(
    [...whole.failures.keys()],
    CARD_FIELDS.filter((name) => name !== "excerpt"),
  );
  return { items: [...whole.items, ...bare.items], failures: bare.failures };
}

/** An entry that WordPress fails to send keeps the card that it has. */
export async function refreshCards(type: Collection, ids: number[]): Promise<void> {
  for (const batch of batchesOf([...new Set(ids)], PAGE_SIZE)) {
    const { position } = table();
    const known = batch.filter((id) => table().get("cards", id)?.type === type.name);
    let { items, failures } = await askRows(type, batch);
    if (failures.size === batch.length && batch.length >= MANY) throw [...failures.values()][0];
    if (known.length && !items.length && !failures.size) {
      // A broken WordPress says the same of everything.
      await checkNotEmptied();
      ({ items, failures } = await askRows(type, batch));
    }
    const cards = new Map((await toCards(type, items.filter(isPublished))).map((card) => [card.id, card]));
    for (const id of batch)
      if (cards.has(id) || (known.includes(id) && !failures.has(id))) putCard(id, cards.get(id), position);
  }
}
