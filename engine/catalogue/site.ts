// The catalogue's row for the site as a whole.
import { settings } from "../config";
import { optionalPart } from "../store/trace";
import { askSiteIndex, type SiteIndex } from "../wordpress/site-index";
import { WordPressError } from "../wordpress/transport/errors";
import { noteIndex } from "../wordpress/transport/login";
import { askHome } from "./home";
import { type SiteRow, table } from "./rows";
import { askSeoSettings, USUAL_SEO } from "./seo-settings";
import { askClosedUploads } from "./uploads";

export const SITE = "site";

export const knownSite = (): SiteRow | undefined => table().get("site", SITE);

export function siteRow(): SiteRow {
  const site = knownSite();
  if (!site) throw new WordPressError("WordPress has not been read yet", { fix: "Try again in a moment." });
  // Another process may have read it, and no entry may be read before this is known.
  noteIndex(site.index);
  return site;
}

export const siteIndex = (): SiteIndex => siteRow().index;

/** Whether every head says noindex, whatever an editor chose. Our plugin has each tell its own setting. */
export const isBlanketNoindex = ({ index, home }: SiteRow = siteRow()): boolean =>
  !index.blogzone && Boolean(home.discouragesSearch);

/** Whether the plugin sends its changes to this zone. A preview deployment reads the same WordPress, and gets none. */
export function getsWebhooks(): boolean {
  const { connected, siteUrl = "" } = knownSite()?.index.blogzone ?? {};
  return Boolean(
    connected && settings().secret && !settings().noindex && URL.parse(siteUrl)?.origin === settings().siteUrl,
  );
}

/** How often to read again what the plugin reports each change of. With it, that is only a safeguard. */
export const safeguardSeconds = (): number => settings().revalidateSeconds * (getsWebhooks() ? 12 : 1);

/** What cannot be read stays as it was. */
export async function askSite(): Promise<SiteRow> {
  const {
    home: earlierHome = {},
    closedUploads: earlierUploads,
    authorArchives,
    categoryCrumbs,
  } = { ...USUAL_SEO, ...knownSite() };
  const index = await askSiteIndex();
  noteIndex(index);
  const homeRead = optionalPart(askHome(index, earlierHome), earlierHome);
  const [home, seo, closedUploads] = await Promise.all([
    homeRead,
    optionalPart(askSeoSettings(index, homeRead), { authorArchives, categoryCrumbs }),
    optionalPart(askClosedUploads(index), earlierUploads),
  ]);
  return { index, home, ...seo, closedUploads };
}
