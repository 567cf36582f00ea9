import { sleep } from "../clock";
import { config } from "../config";
import { toText } from "../html";
import type { Site } from "../model/content";
import { blogPath } from "../model/urls";
import { inBackground, store } from "../store";
import { TAG } from "../store/tags";
import { defaultLanguage, type Language, splitLanguage, toLanguageTag } from "../wordpress/languages";
import type { SiteFacts } from "../wordpress/site-facts";
import { askSiteIndex, type SiteIndex } from "../wordpress/site-index";
import { noteIndex } from "../wordpress/transport/login";
import { isFailing } from "../wordpress/transport/outage";
import { type Home, isBlanketNoindex, readHome } from "./home";
import { readSeoSettings } from "./seo-settings";
import { readClosedUploads } from "./uploads";

const RIGHT_TO_LEFT_SCRIPTS = ["Adlm", "Arab", "Hebr", "Nkoo", "Rohg", "Syrc", "Thaa"];
const NOTICE_PATIENCE_MS = 1500;

function toSite(index: SiteIndex | undefined, home: Home | undefined, own: Language | undefined): Site {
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
    menu: own?.menu ?? [],
  };
}

export async function readIndex(): Promise<SiteIndex> {
  const index = await store().part({
    key: "index",
    read: askSiteIndex,
    // The posts page gives the index its path.
    tags: ({ languages }) => (languages.some((each) => each.frontPage || each.postsPage) ? [TAG.pages] : []),
  });
  noteIndex(index);
  return index;
}

export const lastKnownIndex = (): Promise<SiteIndex | undefined> =>
  store().lastKnown<SiteIndex>("index", (index) => ({
    ...index,
    languages: index.languages.map((language) => ({ ...language, menu: [] })),
  }));

export async function readSiteFacts(chosen?: Language): Promise<SiteFacts> {
  const index = await readIndex();
  const language = chosen ?? defaultLanguage(index);
  const [home, blanketNoindex, closedUploads, seoSettings] = await Promise.all([
    index.blogzone?.language ? undefined : readHome(index),
    isBlanketNoindex(index),
    readClosedUploads(index),
    readSeoSettings(index),
  ]);
  const site = toSite(index, home, language);
  return {
    site,
    index,
    language,
    calendar: {
      language: site.language,
      timeZone: index.timezone_string,
      offsetHours: index.gmt_offset,
      format: language.dateFormat,
    },
    closedUploads,
    ...seoSettings,
    blanketNoindex,
  };
}

/** For pages that must never wait for WordPress, such as the one that says it is down. `address` tells the language. */
export async function lastKnownSite(address: string[] = []): Promise<Site> {
  const [index, home] = await Promise.all([lastKnownIndex(), store().lastKnown<Home>("home")]);
  return toSite(index, home, index && splitLanguage(address, index).language);
}

/** For pages that need nothing else of WordPress, such as a 404. */
export async function siteForNotice(address: string[] = []): Promise<Site> {
  if (isFailing()) return lastKnownSite(address);
  const read = readIndex().then((index) => readSiteFacts(splitLanguage(address, index).language));
  inBackground(read);
  const facts = await Promise.race([read, sleep(NOTICE_PATIENCE_MS)]).catch(() => undefined);
  return facts?.site ?? lastKnownSite(address);
}
