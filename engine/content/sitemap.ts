// The sitemap and llms.txt.
import { catalogue } from "../catalogue/catalogue";
import { untilComplete } from "../catalogue/sync";
import type { Outline, SitemapEntry } from "../model/views";
import { readExclusions } from "../records/indexing";
import { TAG } from "../store/tags";
import { Scene } from "../views/scene";
import { type Exclusions, outlineOf, sitemapEntries } from "../views/sitemap";
import { draw, judge, type Made, noteTags, view } from "./view";

/** Of each type. Prefill reads the rest, and the plugin then reports those that are not ordinary. */
const MOST_JUDGED = 100;

async function ofWholeSite<T>(make: (scene: Scene, exclusions: Exclusions) => T): Promise<T> {
  await untilComplete();
  noteTags(TAG.lists);
  const { index, listed } = catalogue();
  await judge(index.types.flatMap(({ name }) => listed(name).filter(Scene.isUnjudged).slice(0, MOST_JUDGED)));
  const exclusions = await readExclusions();
  return draw(undefined, (scene) => make(scene, exclusions));
}

export const readSitemap = (): Promise<Made<SitemapEntry[]>> => view("sitemap", () => ofWholeSite(sitemapEntries));
export const readOutline = (): Promise<Made<Outline>> => view("outline", () => ofWholeSite(outlineOf));
