// The site, in one of its languages.

import type { SiteRow } from "../catalogue/rows";
import { isBlanketNoindex } from "../catalogue/site";
import { config } from "../config";
import { toText } from "../html/text";
import type { MenuItem, Site } from "../model/content";
import { lastSlug } from "../model/slugs";
import { blogPath, isOnBlog } from "../model/urls";
import { type Language, toLanguageTag } from "../wordpress/languages";
import type { SiteFacts } from "../wordpress/site-facts";

const RIGHT_TO_LEFT_SCRIPTS = ["Adlm", "Arab", "Hebr", "Nkoo", "Rohg", "Syrc", "Thaa"];

/** The menu is read again after a withdrawal, but WordPress may be down by then. */
export const menuWithout = (menu: MenuItem[], goneSlugs: Set<string>): MenuItem[] =>
  menu.flatMap((item) =>
    isOnBlog(item.href) && goneSlugs.has(lastSlug(item.href))
      ? []
      : { ...item, children: menuWithout(item.children, goneSlugs) },
  );

/** With no row, what the configuration says. */
export function toSite({ index, home }: Partial<SiteRow> = {}, own?: Language, menu: MenuItem[] = []): Site {
  const language =
    [own?.tag, index?.blogzone?.language, home?.language].map(toLanguageTag).find(Boolean) ?? config().language;
  const script = new Intl.Locale(language).maximize().script ?? "";
  return {
    name: toText(own?.siteName ?? index?.name ?? "") || config().name,
    description: index ? toText(own?.description ?? index.description) : config().description,
    language,
    direction: RIGHT_TO_LEFT_SCRIPTS.includes(script) ? "rtl" : "ltr",
    root: own?.root ?? blogPath(),
    indexPath: own?.indexPath ?? blogPath(),
    menu,
  };
}

export function toFacts(row: SiteRow, language: Language, menu?: MenuItem[]): SiteFacts {
  const { index, closedUploads, authorArchives } = row;
  const site = toSite(row, language, menu);
  const calendar = {
    language: site.language,
    timeZone: index.timezone_string,
    offsetHours: index.gmt_offset,
    format: language.dateFormat,
  };
  return { site, index, language, calendar, closedUploads, authorArchives, blanketNoindex: isBlanketNoindex(row) };
}
