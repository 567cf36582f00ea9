// The latest entries, for llms.txt and the SPA's home page.
import type { PostSummary } from "../model/content";
import type { Outline } from "../model/views";
import { store } from "../store";
import type { Stored } from "../store/store";
import type { Collection } from "../wordpress/collections";
import { defaultLanguage, languageOf } from "../wordpress/languages";
import { isClosed } from "../wordpress/plugins/blogzone";
import { INDEXING_FIELDS } from "../wordpress/plugins/yoast-indexing";
import { embeddedDetails, toSummary } from "../wordpress/reshape";
import { RestPost, SUMMARY_FIELDS } from "../wordpress/schemas";
import type { SiteFacts } from "../wordpress/site-facts";
import { readAll, readBy } from "../wordpress/transport/client";
import { indexOf, readEntries } from "./find-list";
import { indexed, isIndexable, isListable, isOpen, LISTABLE_FIELDS, wholeSiteTags, withOwnHeads } from "./listable";
import { rereadOnceJudged, withVerdicts } from "./own-page";
import { readPaths } from "./page-tree";
import { readIndex, readSiteFacts } from "./site";
import { summarise } from "./slices";

const OUTLINE_POSTS = 200;
const LATEST_POSTS = 6;

/** A type's newest entries, in a section for each language. */
async function askSections(type: Collection, facts: SiteFacts): Promise<Outline["sections"]> {
  const { index } = facts;
  const params = { _fields: [...SUMMARY_FIELDS, ...INDEXING_FIELDS, ...LISTABLE_FIELDS] };
  const [read, pathOf] = await Promise.all([
    readAll(type.route, params, indexed(RestPost), { most: OUTLINE_POSTS }),
    readPaths(type, index),
  ]);
  const reread = (ids: number[]) => readBy(type.route, "include", ids, params, indexed(RestPost));
  const judged = await withVerdicts(await rereadOnceJudged(read, index, reread), index);
  const entries = await withOwnHeads(
    type.route,
    judged.filter(({ blogzone_page }) => !blogzone_page?.stays),
  );
  return index.languages.map((language) => ({
    title: language.isDefault ? type.label : `${type.label} (${language.name})`,
    posts: entries.flatMap((entry) => {
      const path = languageOf(entry, index) === language && pathOf(entry);
      return path && isListable(entry) && isIndexable(entry, path, facts)
        ? { ...toSummary(entry, embeddedDetails([]), facts), path }
        : [];
    }),
  }));
}

async function askOutline(): Promise<Outline> {
  const facts = await readSiteFacts();
  const sections = await Promise.all(facts.index.types.map((type) => askSections(type, facts)));
  return { site: facts.site, sections: sections.flat() };
}

export function readOutline(): Promise<Stored<Outline>> {
  return store().page<Outline>({
    key: "outline",
    read: askOutline,
    tags: () => wholeSiteTags(),
  });
}

async function askLatest(): Promise<PostSummary[]> {
  const index = await readIndex();
  const factsRead = readSiteFacts();
  const range = { offset: 0, size: LATEST_POSTS * 2 };
  const [{ posts }] = await Promise.all([readEntries(indexOf(defaultLanguage(index)), range, index), factsRead]);
  const open = posts.filter((post) => isOpen(post) && !isClosed(post));
  return summarise(open.slice(0, LATEST_POSTS), factsRead);
}

export function readLatest(): Promise<Stored<PostSummary[]>> {
  return store().page<PostSummary[]>({
    key: "latest",
    read: askLatest,
    tags: () => wholeSiteTags(),
  });
}
