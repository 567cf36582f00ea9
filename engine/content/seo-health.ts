import { seoPluginOf } from "../wordpress/plugins/yoast-indexing";
import { readHome } from "./home";
import { readOwnSitemap } from "./own-sitemap";
import { readIndex } from "./site";

/** What of an SEO plugin's choices the zone cannot read, if any. */
export async function readSeoWarning(): Promise<string | undefined> {
  const index = await readIndex();
  const name = seoPluginOf(index);
  if (name === "Yoast") return undefined;
  const whose = `${name ?? "The SEO plugin"}'s`;
  if (!(await readHome(index)).describesPages) {
    return name || index.namespaces.some((each) => each.includes("seo"))
      ? `${whose} titles, canonicals and noindex cannot be read from WordPress's own pages, so they are ignored. Let the zone reach those pages, and install the newest Blogzone plugin.`
      : undefined;
  }
  return index.blogzone?.pages || (await readOwnSitemap(index)).isFound
    ? undefined
    : `${whose} own sitemap cannot be read, so the blog's may also list older posts that are noindex. Turn that sitemap on, or install the newest Blogzone plugin.`;
}
