// Which SEO plugin is active, and whether it would keep the newest posts out of the blog's sitemap.
import { z } from "zod";
import { isBySeoPlugin } from "../../wordpress/plugins/join-heads";
import {
  coverageOf,
  type Exclusion,
  formerHome,
  INDEXING_FIELDS,
  Indexing,
  indexingOf,
  isBorrowed,
  POSTS_SAMPLED,
  type SeoPlugin,
} from "../../wordpress/plugins/yoast-indexing";
import { HtmlHead } from "../../wordpress/schemas";
import type { Page } from "../visitor/visit";
import type { Ask } from "./entries";
import { type Finding, fail, pass, skip, warn } from "./finding";

interface Site {
  home: string;
  hasPlugin: boolean;
  siteUrl?: string;
  seoPlugin?: SeoPlugin;
  hasSitemap(): Promise<boolean>;
}

const Post = z
  .looseObject({ id: z.number(), link: z.string().catch("") })
  .transform(({ id, link, yoast_head_json, blogzone_indexing }) => ({
    id,
    link,
    indexing: indexingOf({ yoast_head_json, blogzone_indexing }),
  }));
type Post = z.infer<typeof Post>;
const Posts = z.array(Post).catch([]);
const Head = z.object({ json: Indexing }).catch({ json: { noindex: false } });

export function checkSeoPlugin(
  named: SeoPlugin | undefined,
  front: Page | undefined,
  isConnected: boolean,
): [string, Finding] {
  if (named === "Yoast") return ["yoast", pass("Yoast SEO is active")];
  const isOpen = front?.kind === "open";
  if (named && (isOpen || isConnected)) return ["rank-math", pass("Rank Math is active")];
  if (named) {
    const fix = "Connect the Blogzone plugin, or turn on Rank Math's Headless CMS Support.";
    return ["rank-math", warn("Rank Math puts nothing in REST, and WordPress's home page does not open", fix)];
  }
  if (!isOpen) return ["seo", skip("WordPress's home page does not open, so it does not tell of an SEO plugin")];
  if (isBySeoPlugin(HtmlHead.safeParse(front.html).data)) {
    return ["seo", pass("an SEO plugin describes WordPress's own pages, and the blog follows it")];
  }
  const fix = "Install one, such as Yoast SEO, to let editors set their own.";
  return ["yoast", warn("no SEO plugin is active, so metadata is derived from each post", fix)];
}

function namesOtherPage({ id, link, indexing: { canonical } }: Post, { siteUrl }: Site): boolean {
  const url = canonical ? URL.parse(canonical, link) : null;
  if (!url) return false;
  const isOwnHost = [link, siteUrl ?? ""].some((own) => URL.parse(own)?.hostname === url.hostname);
  const isShortlink = url.searchParams.get("p") === String(id);
  return !isOwnHost || (!isShortlink && isBorrowed({ noindex: false, subject: url.href }, link));
}

export async function checkIndexing(ask: Ask, site: Site): Promise<Finding> {
  const askPosts = async (query: Record<string, string>): Promise<Post[]> =>
    Posts.parse(await ask("wp/v2/posts", { ...query, ignore_sticky: "true", _fields: INDEXING_FIELDS.join() }));
  const listed = (await askPosts({ per_page: String(POSTS_SAMPLED) })).filter(({ indexing }) => !indexing.isUnknown);
  if (!listed.length) return skip("REST does not tell the posts' metadata yet");
  const borrowers = listed.filter(({ indexing, link }) => isBorrowed(indexing, link));
  const posts = listed.filter((post) => !borrowers.includes(post));
  for (const { id } of borrowers) posts.push(...(await askPosts({ include: String(id) })));

  const isDiscouraged =
    !site.hasPlugin && Head.parse(await ask("yoast/v1/get_head", { url: `${site.home}/` })).json.noindex;
  const exclusionOf = (post: Post): Exclusion | undefined => {
    if (post.indexing.noindex && !isDiscouraged) return "noindex";
    return namesOtherPage(post, site) ? "canonical" : undefined;
  };
  const { checked, listed: found, problem, advice = "" } = coverageOf(posts.map(exclusionOf), site.seoPlugin);
  if (problem) return (found ? warn : fail)(problem, advice);

  if (isDiscouraged) {
    if (await site.hasSitemap())
      return pass("WordPress discourages search engines, so the blog goes by Yoast's sitemap");
    return warn(
      "WordPress discourages search engines and Yoast's sitemap is off, so the zone cannot tell which posts an editor hid, and lists all",
      "Install the Blogzone plugin, or turn on Yoast's XML sitemaps.",
    );
  }
  if (borrowers.length) {
    return warn(
      "Yoast gives the posts of a list one another's metadata, as it does outside production; the zone asks again for each",
      "Install the Blogzone plugin, or set WP_ENVIRONMENT_TYPE to production.",
    );
  }
  const former = posts.map((post) => formerHome(post.indexing, post.link, site.home)).find(Boolean);
  if (former) {
    return warn(
      `Yoast still has posts at ${former}; the zone copes`,
      "Rebuild its data with: wp yoast index --reindex",
    );
  }
  return pass(`${found} of the ${checked} newest posts may be indexed`);
}
