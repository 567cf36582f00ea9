import { now } from "../clock";
import { settings } from "../config";
import { perInstance } from "../instance";
import { store } from "../store";
import { NOT_PASSED_ON } from "../wordpress/ask-page";
import { POSTS } from "../wordpress/collections";
import { misfitWarning } from "../wordpress/plugins/blogzone";
import {
  type Coverage,
  coverageOf,
  INDEXING_FIELDS,
  POSTS_SAMPLED,
  seoPluginOf,
} from "../wordpress/plugins/yoast-indexing";
import { askIndex } from "../wordpress/rest-index";
import { RestPost } from "../wordpress/schemas";
import { entryPath, unknownSections } from "../wordpress/site-index";
import { readList } from "../wordpress/transport/client";
import { isWordPressError } from "../wordpress/transport/errors";
import { optionalPart } from "./fallback";
import { exclusionOf, indexed, isOpen, wholeSiteTags, withOwnHeads } from "./listable";
import { readOwnPage } from "./own-page";
import { readSeoWarning } from "./seo-health";
import { readIndex, readSiteFacts } from "./site";

/** Anyone may ask, so WordPress is probed this often at most. */
const PROBE_EVERY_MS = 1000;
const PAGES_SAMPLED = 3;

export interface WordPressHealth {
  ok: boolean;
  cause?: string;
  fix?: string;
  yoast: boolean;
  seoWarning?: string;
  plugin: boolean;
  pluginWarning?: string;
  discouragesSearch: boolean;
  closedWarning?: string;
  closedUploads?: string;
  unknownSections?: string[];
  coverage?: Coverage;
}

const lastProbe = perInstance((): { probe?: Promise<WordPressHealth>; until: number } => ({ until: 0 }));

/** Judges the newest posts as the sitemap does. */
async function askCoverage(): Promise<Coverage> {
  const params = {
    per_page: POSTS_SAMPLED,
    _fields: [...INDEXING_FIELDS, "blogzone_language", "status", "content.protected"],
  };
  const [facts, posts] = await Promise.all([
    readSiteFacts(),
    readList("posts", params, indexed(RestPost), { optional: true }),
  ]);
  const open = await withOwnHeads("posts", posts.filter(isOpen));
  return coverageOf(
    open.map((post) => exclusionOf(post, entryPath(POSTS, post, facts.index), facts)),
    seoPluginOf(facts.index),
  );
}

/** REST may answer while no post can be shown. It throws where the plugin is not asked at all. */
async function askPages(): Promise<{ warning?: string }> {
  const index = await readIndex();
  if (!index.blogzone?.pages || !settings().secret) return {};
  const params = { per_page: PAGES_SAMPLED, _fields: ["id", "slug", "link", "blogzone_page"] };
  const posts = await readList("posts", params, RestPost);
  const read = (post: RestPost) =>
    readOwnPage(post, index).then(
      (page) => !page?.stays,
      (error: unknown) => {
        if (!isWordPressError(error) || error.details.code === NOT_PASSED_ON) throw error;
      },
    );
  const isShown = await Promise.all(posts.map(read));
  if (!posts.length || isShown.includes(true)) return {};
  return {
    warning:
      "WordPress's own pages of the newest posts fail, or do not open for a visitor, so the blog cannot show them. If the whole site asks for a login but the blog is public, set WP_USERNAME and WP_APPLICATION_PASSWORD.",
  };
}

async function probe(): Promise<WordPressHealth> {
  try {
    const reading = { key: "coverage", read: askCoverage, tags: () => wholeSiteTags() };
    // Side by side, since each may take seconds on a slow host.
    const [index, facts, pages, coverage] = await Promise.all([
      askIndex(),
      readSiteFacts(),
      store().part({ key: "pages", read: askPages, tags: () => [] }),
      optionalPart<Coverage | undefined>(store().part(reading), undefined),
    ]);
    const discouragesSearch = index.blogzone?.discouragesSearch ?? facts.blanketNoindex;
    const { closedUploads } = facts;
    return {
      ok: true,
      yoast: seoPluginOf(index) === "Yoast",
      seoWarning: await readSeoWarning(),
      plugin: Boolean(index.blogzone),
      pluginWarning: misfitWarning(index.pluginRelease),
      discouragesSearch,
      closedWarning: pages.warning,
      closedUploads,
      unknownSections: unknownSections(facts.index),
      coverage,
    };
  } catch (error) {
    if (!isWordPressError(error)) throw error;
    const { message: cause, details } = error;
    return { ok: false, cause, fix: details.fix, yoast: false, plugin: false, discouragesSearch: false };
  }
}

export function checkWordPress(): Promise<WordPressHealth> {
  const last = lastProbe();
  if (!last.probe || now() > last.until) {
    last.until = Number.POSITIVE_INFINITY;
    last.probe = probe().finally(() => {
      last.until = now() + PROBE_EVERY_MS;
    });
  }
  return last.probe;
}
