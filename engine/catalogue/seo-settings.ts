// The SEO plugin's settings that shape the blog. Our plugin states Yoast's and Rank Math's; else pages give them away.

import { askOwnHead, askOwnPage } from "../wordpress/own-head";
import { crumbsIn, linksToAuthor } from "../wordpress/plugins/graph";
import { seoPluginOf } from "../wordpress/plugins/yoast-indexing";
import { hasPassword, type RestIndex, RestLink, RestPost } from "../wordpress/schemas";
import { readList } from "../wordpress/transport/client";
import { unlessRefused } from "../wordpress/transport/errors";
import type { Home } from "./home";

export interface SeoSettings {
  authorArchives: boolean;
  /** Yoast's breadcrumbs name a post's primary category, and our plugin does not. */
  categoryCrumbs: boolean;
}

export const USUAL_SEO: SeoSettings = { authorArchives: true, categoryCrumbs: false };
/** A password post's head tells nothing. */
const POSTS_TRIED = 3;

async function askByPost(index: RestIndex): Promise<SeoSettings> {
  const params = {
    per_page: POSTS_TRIED,
    _fields: ["id", "slug", "link", "content.protected", "yoast_head_json.schema"],
  };
  const post = (await readList("posts", params, RestPost, { optional: true })).find((each) => !hasPassword(each));
  const head = post && (post.yoast_head_json ?? (await askOwnHead(post.link, index)));
  const categoryCrumbs = crumbsIn(post?.yoast_head_json).length > 0;
  return { authorArchives: linksToAuthor(head) ?? true, categoryCrumbs };
}

/** Any other plugin that turns author archives off makes them redirect, or not found. */
async function askByAuthorPage(index: RestIndex): Promise<SeoSettings> {
  const params = { per_page: 1, _fields: ["id", "slug", "link"] };
  const [author] = (await unlessRefused(readList("users", params, RestLink, { optional: true }))) ?? [];
  return { ...USUAL_SEO, authorArchives: !author?.link || (await askOwnPage(author.link, index)) !== undefined };
}

export async function askSeoSettings(index: RestIndex, home: Promise<Home>): Promise<SeoSettings> {
  const authorArchives = index.blogzone?.authorArchives;
  if (seoPluginOf(index)) return authorArchives === undefined ? askByPost(index) : { ...USUAL_SEO, authorArchives };
  return (await home).head ? askByAuthorPage(index) : USUAL_SEO;
}
