import { catalogue } from "../catalogue/catalogue";
import { isBlanketNoindex, knownSite, siteRow } from "../catalogue/site";
import { untilCurrent } from "../catalogue/sync";
import { now } from "../clock";
import { settings } from "../config";
import { perInstance } from "../instance";
import { askExclusions } from "../records/indexing";
import { readOwnPage } from "../records/own-page";
import { cache } from "../store";
import { TAG } from "../store/tags";
import { optionalPart } from "../store/trace";
import { NOT_PASSED_ON } from "../wordpress/ask-page";
import { POSTS } from "../wordpress/collections";
import { misfitWarning } from "../wordpress/plugins/blogzone";
import { type Coverage, coverageOf, POSTS_SAMPLED, seoPluginOf } from "../wordpress/plugins/yoast-indexing";
import { askIndex } from "../wordpress/rest-index";
import { unknownSections } from "../wordpress/site-index";
import { isWordPressError } from "../wordpress/transport/errors";
import { readSeoWarning } from "./seo-health";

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
  const { index, listed } = catalogue();
  const open = listed(POSTS.name)
    .slice(0, POSTS_SAMPLED)
    .filter(({ hasPassword }) => !hasPassword);
  const exclusions = Object.values(await askExclusions(POSTS.route, open));
  return coverageOf(
    exclusions.map((each) => each || undefined),
    seoPluginOf(index),
  );
}

/** REST may answer while no post can be shown. It throws where the plugin is not asked at all. */
async function askPages(): Promise<{ warning?: string }> {
  const { index, cards } = catalogue();
  if (!index.blogzone?.pages || !settings().secret) return {};
  const posts = cards
    .all()
    .filter(({ type }) => type === POSTS.name)
    .slice(0, PAGES_SAMPLED);
  const read = (post: (typeof posts)[number]) =>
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
    const [index] = await Promise.all([askIndex(), untilCurrent()]);
    const reading = { key: "sampled", read: askCoverage, tags: () => [TAG.lists, TAG.site] };
    // Side by side, since each may take seconds on a slow host.
    const [pages, coverage] = await Promise.all([
      cache().read({ key: "pages", read: askPages, tags: () => [TAG.site] }),
      optionalPart<Coverage | undefined>(cache().read(reading), undefined),
    ]);
    const discouragesSearch = index.blogzone?.discouragesSearch ?? isBlanketNoindex();
    const { closedUploads, index: known } = siteRow();
    return {
      ok: true,
      yoast: seoPluginOf(index) === "Yoast",
      seoWarning: await readSeoWarning(),
      plugin: Boolean(index.blogzone),
      pluginWarning: misfitWarning(index.pluginRelease),
      discouragesSearch,
      closedWarning: pages.warning,
      closedUploads,
      unknownSections: unknownSections(known),
      coverage,
    };
  } catch (error) {
    if (!isWordPressError(error)) throw error;
    const { message: cause, details } = error;
    const index = knownSite()?.index;
    const yoast = Boolean(index && seoPluginOf(index) === "Yoast");
    return { ok: false, cause, fix: details.fix, yoast, plugin: Boolean(index?.blogzone), discouragesSearch: false };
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
