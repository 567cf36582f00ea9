// The webhook's payload, and what the zone does about it.
import { z } from "zod";
import { sleep } from "../clock";
import { settings } from "../config";
import { parseJson } from "../json";
import { log, messageOf } from "../log";
import { fileName } from "../model/files";
import { fromStoredSlug } from "../model/slugs";
import { backend } from "../store";
import { purgeCdn } from "../store/cdn";
import { inBackground, withdraw } from "../store/history";
import { TAG } from "../store/tags";
import { type Card, rowsOf, table } from "./rows";
import { SITE } from "./site";
import { noteWebhook, POLL_LASTS_MS } from "./sync";
import { markDue, publish, purge, touch, withdrawCard } from "./write";

const MOST_CHANGES = 500;
const SECOND_PURGE_MS = 2000;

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
    /** Its neighbours and translations. */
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

const RESTRICTED: Partial<Card> = { blogzone_page: { access: "restricted", stays: false } };

/** It asks WordPress nothing, so that a withdrawal holds even if WordPress then fails. The sync reads what is due. */
function apply(change: Change): void {
  const cards = (test: (card: Card) => unknown): Card[] => rowsOf("cards").filter(test);
  switch (change.type) {
    case "post": {
      const { id, kind, hasPassword, restricted, adjacent } = change;
      const locked = hasPassword ? { hasPassword } : restricted ? RESTRICTED : undefined;
      if (!change.public || locked)
        withdrawCard(id, change.slugs.map(fromStoredSlug), change.public ? locked : undefined);
      for (const each of [id, ...adjacent]) markDue(kind, each);
      touch(TAG.post(id), TAG.lists);
      purge(...adjacent.map(TAG.post));
      return;
    }
    case "comment":
      if (change.removed) withdraw(-change.removed, { how: "gone", names: [] });
      touch(TAG.comments(change.post));
      return;
    case "term":
    case "author":
      markDue(change.type, change.id);
      for (const card of cards(
        ({ authors }) => change.type === "author" && authors?.some(({ id }) => id === change.id),
      ))
        markDue(card.type, card.id);
      touch(TAG[change.type](change.id), TAG.lists);
      purge(TAG.site);
      return;
    case "media": {
      const names = [...new Set(change.urls.map(fileName))];
      if (change.deleted) withdraw(change.id, { how: "gone", names });
      // Only a deletion names its files.
      else markDue("media", change.id);
      for (const card of cards(({ featured_media }) => featured_media === change.id)) {
        if (change.deleted) table().set("cards", card.id, { ...card, image: undefined });
        markDue(card.type, card.id);
      }
      touch(TAG.media(change.id), ...names.map(TAG.file));
      return;
    }
    case "embedded":
      if (!change.public) withdraw(change.id, { how: "gone", names: [] });
      touch(TAG.post(change.id));
      return;
    case "source":
      touch(TAG.source(change.name));
      return;
    case "site":
      if (change.missed) table().clear();
      markDue(SITE);
      touch(TAG.site, ...(change.missed ? [TAG.allFiles] : []));
  }
}

/** A reply that was on its way may reach the CDN after a purge, and another region learns of a change only by its poll. */
async function purgeAgain(tags: string[]): Promise<void> {
  for (const ms of [SECOND_PURGE_MS, POLL_LASTS_MS]) {
    await sleep(ms);
    // Another instance may have written over this one.
    await table().save(true);
    await purgeCdn(tags);
  }
}

/** The changes hold in this process whatever happens. Returns what else they did not reach, if anything. */
export async function applyChanges(changes: Change[]): Promise<"store" | "cdn" | undefined> {
  await table().catchUp();
  for (const change of changes) apply(change);
  try {
    const purged = await publish();
    if (settings().onVercel && purged.length) inBackground(purgeAgain(purged));
  } catch (error) {
    log(`Vercel's CDN was not purged: ${messageOf(error)}`);
    return "cdn";
  } finally {
    await noteWebhook();
  }
  // A paused Runtime Cache stays so for weeks. Meanwhile each instance polls before it answers.
  return table().isInStep || backend().name === "vercel" ? undefined : "store";
}
