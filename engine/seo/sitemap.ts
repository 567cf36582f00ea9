import { sitemapPartPath } from "../model/urls";
import type { SitemapEntry } from "../model/views";
import { element, toXml } from "./xml";

/** The protocol allows 50,000, but a reply on Vercel may not pass 4.5 MB. */
export const URLS_PER_SITEMAP = 12_000;
const XMLNS = "http://www.sitemaps.org/schemas/sitemap/0.9";

function urlSet(entries: SitemapEntry[], siteUrl: string): string {
  const urls = entries.map(({ path, modified, image }) =>
    element("url", [
      element("loc", siteUrl + path),
      modified && element("lastmod", modified),
      image && element("image:image", element("image:loc", image)),
    ]),
  );
  return toXml(
    element("urlset", urls, { xmlns: XMLNS, "xmlns:image": "http://www.google.com/schemas/sitemap-image/1.1" }),
  );
}

/** The sitemap, or its index when it has parts. With `part`, that part, if there is one. */
export function writeSitemap(entries: SitemapEntry[], siteUrl: string, part?: number): string | undefined {
  const parts = Math.ceil(entries.length / URLS_PER_SITEMAP);
  if (part) {
    const slice = entries.slice((part - 1) * URLS_PER_SITEMAP, part * URLS_PER_SITEMAP);
    return parts > 1 && slice.length ? urlSet(slice, siteUrl) : undefined;
  }
  if (parts <= 1) return urlSet(entries, siteUrl);
  const sitemaps = Array.from({ length: parts }, (_, at) =>
    element("sitemap", element("loc", siteUrl + sitemapPartPath(at + 1))),
  );
  return toXml(element("sitemapindex", sitemaps, { xmlns: XMLNS }));
}
