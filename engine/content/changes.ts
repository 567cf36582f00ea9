// The webhook's payload, and what the zone does about it.
import { z } from "zod";
import { parseJson } from "../json";
import { fileName } from "../model/files";
import { foldSlug, fromStoredSlug } from "../model/slugs";
import { expire } from "../store";
import { MISSED, type Withdrawal } from "../store/history";
import { TAG } from "../store/tags";
import { noteSignOfLife } from "../wordpress/transport/outage";

const MOST_CHANGES = 500;

const id = z.number().int().nonnegative();
const ids = z.array(id).default([]);

const Change = z.discriminatedUnion("type", [
  z.object({
    type: z.literal("post"),
    id,
    kind: z
      .string()
      .regex(/^[\w-]{1,32}$/)
      .default("post"),
    public: z.boolean(),
    hasPassword: z.boolean().default(false),
    /** Its page has begun to hold text back. */
    restricted: z.boolean().optional(),
    slugs: z.array(z.string()).default([]),
    categories: ids,
    tags: ids,
    terms: ids,
    authors: ids,
    adjacent: ids,
  }),
  z.object({ type: z.literal("comment"), post: id, removed: id.optional() }),
  z.object({ type: z.enum(["term", "author"]), id }),
  z.object({
    type: z.literal("media"),
    id,
    deleted: z.boolean().default(false),
    urls: z.array(z.string()).default([]),
  }),
  /** A post of a type that is not served, such as a synced pattern. */
  z.object({ type: z.literal("embedded"), id, public: z.boolean() }),
  z.object({ type: z.literal("source"), name: z.string().regex(/^[\w-]{1,64}$/) }),
  z.object({ type: z.literal("site"), missed: z.boolean().optional() }),
]);
type Change = z.infer<typeof Change>;

/** A newer plugin may know more types. Refusing one would hold up every change behind it. */
const known = (change: unknown): unknown =>
  Change.options.some(({ shape }) => shape.type.safeParse((change as Change | null)?.type).success)
    ? change
    : { type: "site" };

const Delivery = z.object({ changes: z.array(z.preprocess(known, Change)).max(MOST_CHANGES) });

/** The changes in a webhook's body, or what is wrong with it. */
export function parseChanges(body: string): Change[] | string {
  const json = parseJson(body);
  if (json === undefined) return "The body is not JSON.";
  const { data, error } = Delivery.safeParse(json);
  return (
    data?.changes ??
    `The body is not a list of changes: ${error?.issues[0]?.path.join(".")}: ${error?.issues[0]?.message}`
  );
}

const filesOf = ({ urls }: { urls: string[] }): string[] => [...new Set(urls.map(fileName))];

function touchedBy(change: Change): string[] {
  switch (change.type) {
    case "post":
      return [
        TAG.post(change.id),
        TAG.unresolved,
        TAG.type(change.kind),
        ...change.slugs.map((slug) => TAG.slug(fromStoredSlug(slug))),
        ...change.adjacent.map(TAG.neighbours),
        ...[...change.categories, ...change.tags, ...change.terms].map((term) => TAG.archive("term", term)),
        ...change.authors.map((author) => TAG.archive("author", author)),
      ];
    case "comment":
      return [TAG.comments(change.post)];
    case "term":
      return [TAG.term(change.id), TAG.categoryTree, TAG.details, TAG.unresolved];
    case "author":
      return [TAG.author(change.id), TAG.details, TAG.unresolved];
    case "media":
      // Only a deletion names its files.
      return [TAG.media(change.id), TAG.details, ...(change.urls.length ? filesOf(change).map(TAG.file) : [TAG.files])];
    case "embedded":
      return [TAG.post(change.id)];
    case "source":
      return [TAG.source(change.name)];
    case "site":
      return change.missed ? [TAG.site, MISSED] : [TAG.site];
  }
}

function withdrawnBy(change: Change): [id: number, Withdrawal] | undefined {
  if (change.type === "post" && (!change.public || change.hasPassword || change.restricted)) {
    const names = change.slugs.map((slug) => foldSlug(fromStoredSlug(slug)));
    return [change.id, { how: change.public ? "locked" : "gone", names }];
  }
  if (change.type === "embedded" && !change.public) return [change.id, { how: "gone", names: [] }];
  if (change.type === "media" && change.deleted) return [change.id, { how: "gone", names: filesOf(change) }];
  return change.type === "comment" && change.removed ? [-change.removed, { how: "gone", names: [] }] : undefined;
}

/** Expires what the changes touch, so that the next request reads WordPress rather than get the stale page. */
export function applyChanges(changes: Change[]): ReturnType<typeof expire> {
  const withdrawals = new Map(changes.map(withdrawnBy).filter((each) => each !== undefined));
  noteSignOfLife();
  return expire([...new Set(changes.flatMap(touchedBy))], withdrawals);
}
