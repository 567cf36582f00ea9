import { canOptimise, settings } from "../config";
import { parseSharedApi } from "../config/wordpress-com";
import type { Site } from "../model/content";
import type { Calendar } from "./dates";
import { Hosts } from "./hosts";
import type { Language } from "./languages";
import { formerHome, Indexing } from "./plugins/yoast-indexing";
import type { RestIndex, RestLink } from "./schemas";
import type { SiteIndex } from "./site-index";

/** What reshaping a reply needs to know of the site it came from. */
export interface SiteFacts {
  site: Site;
  index: SiteIndex;
  /** The one that `site` and `calendar` are in. */
  language: Language;
  calendar: Calendar;
  /** WordPress tells search engines to stay away, so every page says noindex and tells nothing by it. */
  blanketNoindex: boolean;
  /** An SEO plugin can turn them off. */
  authorArchives: boolean;
  /** The origin that gives uploads only to browsers, so that the optimiser cannot fetch them. */
  closedUploads?: string;
}

/** Given a page, it also knows the domain that Yoast still has that page on. */
export function hostsOf(index: RestIndex, page?: Pick<RestLink, "link" | "yoast_head_json">): Hosts {
  const { wordpressUrl, siteUrl } = settings();
  const home = index.home || wordpressUrl;
  const former = page && formerHome(Indexing.parse(page.yoast_head_json), page.link, home);
  // WordPress.com's API has no files or pages.
  const base = parseSharedApi(new URL(wordpressUrl)) ? home : wordpressUrl;
  return new Hosts({ base, home, core: index.url, site: siteUrl, former });
}

export const optimiserGets = (url: string, { closedUploads }: Pick<SiteFacts, "closedUploads">): boolean =>
  canOptimise(url) && new URL(url).origin !== closedUploads;
