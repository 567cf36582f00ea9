// The site, for pages that need nothing else of WordPress, such as a 404 or the one that says it is down.
import { catalogue } from "../catalogue/catalogue";
import { table } from "../catalogue/rows";
import { knownSite } from "../catalogue/site";
import type { Site } from "../model/content";
import { Scene } from "../views/scene";
import { toSite } from "../views/site";
import { splitLanguage } from "../wordpress/languages";

/** `address` tells the language. */
export function siteForNotice(address: string[] = []): Site {
  const row = knownSite();
  if (!row) return toSite();
  const { language } = splitLanguage(address, row.index);
  // Its menu may name what has been withdrawn unheard.
  return table().isCutOff ? toSite(row, language) : new Scene(catalogue(), language).facts.site;
}
