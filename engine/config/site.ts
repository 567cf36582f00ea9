// This site's design and wording.

import type { Strings } from "../i18n";
import { completeSite, type SiteDesign } from "./complete-site";
import { config, look } from "./given";
import { parseSiteConfig } from "./parse-site";
import { completeStrings } from "./rewording";

const chosen = parseSiteConfig(config);

export const site: SiteDesign = completeSite(chosen, look);

const completed = new Map<string, Strings>();

/** The blog's own words in a page's language. The default language is the one whose root is the blog's. */
export function stringsOf({ language, root }: { language: string; root: string }): Strings {
  const key = `${language} ${root}`;
  const strings = completed.get(key) ?? completeStrings(chosen, language, root === site.basePath);
  completed.set(key, strings);
  return strings;
}
