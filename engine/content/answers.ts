// What stands at an address of the blog.
import { catalogue } from "../catalogue/catalogue";
import { untilComplete } from "../catalogue/sync";
import type { Address } from "../model/address";
import type { SeoChoices } from "../model/seo";
import { slugsIn } from "../model/urls";
import type { Answer, ListAnswer } from "../model/views";
import { readRelinker } from "../records/links";
import { type ListHead, readListHeads } from "../records/list-heads";
import { findMissed } from "../records/missed";
import { TAG } from "../store/tags";
import { optionalPart } from "../store/trace";
import { findAnyList, type List } from "../views/find-list";
import { listTarget } from "../views/links";
import { listView } from "../views/lists";
import { type Found, resolve } from "../views/resolve";
import { Scene } from "../views/scene";
import { splitLanguage } from "../wordpress/languages";
import { toSeoChoices, urlsIn, verificationIn } from "../wordpress/plugins/yoast";
import { hostsOf } from "../wordpress/site-facts";
import { entryAnswer } from "./post";
import { draw, type Made, noteTags, view } from "./view";

async function seoOf(
  { kind, subject, collection, path, language }: List,
  { head, link = "" }: ListHead,
): Promise<SeoChoices> {
  const {
    facts,
    index,
    catalogue: { site },
  } = new Scene(catalogue(), language);
  const known = subject ? [listTarget(collection?.name ?? "author", { ...subject, link }, path)] : [];
  const relinker = await readRelinker(urlsIn(head), known, hostsOf(index, { link, yoast_head_json: head }));
  const { index: mayIndex, ...seo } = toSeoChoices(head, { link, path }, facts, relinker);
  // The configuration made a type's list, so the blog says whether it is indexed, as in its sitemap.
  const robots = kind === "type" || mayIndex === undefined ? {} : { index: mayIndex };
  // An author has one head, whose words are in the default language.
  if (kind === "author" && !language.isDefault) return robots;
  // Search consoles look for these tags at the blog's own path.
  return {
    ...seo,
    ...robots,
    ...(kind === "index" && language.isDefault && { verification: verificationIn(site.home.head) }),
  };
}

/** The same list, in a catalogue that may have changed since it was found. */
export const listIn = ({ catalogue: now, index }: Scene, list: List): List =>
  findAnyList(now, splitLanguage(slugsIn(list.path), index).slugs, list.language) ?? list;

async function listAnswer(list: List, page: number): Promise<ListAnswer> {
  noteTags(TAG.lists);
  const head = await optionalPart((await readListHeads([list]))[0] as Promise<ListHead>, {});
  const seo = await seoOf(list, head);
  const excluded = head.excluded ?? Object.values(list.subject?.blogzone_translations ?? {});
  const view = await draw(list.language, (scene) => listView(scene, listIn(scene, list), page, excluded));
  return { kind: "list", path: list.path, subject: list.subject?.id, view, seo };
}

/** Until the first sweep has ended, the catalogue has the newest posts, and whichever a reader has asked for. */
const isSure = (found: Found): boolean =>
  catalogue().isComplete
    ? found.kind !== "missing"
    : found.kind === "entry" || (found.kind === "list" && found.list.kind === "index" && found.page === 1);

export async function find(address: Address): Promise<Found> {
  const found = resolve(catalogue(), address);
  if (isSure(found)) return found;
  const file = await findMissed(address);
  if (file) return { kind: "moved", path: file };
  const again = resolve(catalogue(), address);
  if (isSure(again) || again.kind === "moved") return again;
  await untilComplete();
  return resolve(catalogue(), address);
}

async function answerAt(address: Address): Promise<Answer> {
  const found = await find(address);
  if (found.kind === "entry") return entryAnswer(found.card);
  return found.kind === "list" ? listAnswer(found.list, found.page) : found;
}

export const readAnswer = (address: Address): Promise<Made<Answer>> =>
  view(JSON.stringify(address), () => answerAt(address));
