import { siteRow } from "../catalogue/site";
import { readOwnSitemap } from "../records/own-sitemap";
import { seoPluginOf } from "../wordpress/plugins/yoast-indexing";

/** What of an SEO plugin's choices the zone cannot read, if any. */
export async function readSeoWarning(): Promise<string | undefined> {
  const { index, home } = siteRow();
  const name = seoPluginOf(index);
  // Our plugin tells what each entry's page says.
  if (name === "Yoast" || index.blogzone?.pages) return undefined;
  const whose = `${name ?? "The SEO plugin"}'s`;
  const { describesPages } = home;
  if (!describesPages) {
    const isActive = name || (describesPages === undefined && index.namespaces.some((each) => each.includes("seo")));
    return isActive
      ? `${whose} titles, canonicals and noindex cannot be read from WordPress's own pages, so they are ignored. Let the zone reach those pages, or install the Blogzone plugin.`
      : undefined;
  }
  return (await readOwnSitemap(index, "post")).isFound
    ? undefined
    : `${whose} own sitemap cannot be read, so the blog's may also list older posts that are noindex. Turn that sitemap on, or install the Blogzone plugin.`;
}
