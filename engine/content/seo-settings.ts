// The SEO plugin's settings that shape the blog. Our plugin states Yoast's and Rank Math's; else pages give them away.
import { store } from "../store";
import { crumbsIn, linksToAuthor } from "../wordpress/plugins/graph";
import { seoPluginOf } from "../wordpress/plugins/yoast-indexing";
import { hasPassword, type RestIndex, RestLink, RestPost } from "../wordpress/schemas";
import type { SiteFacts } from "../wordpress/site-facts";
import { readList } from "../wordpress/transport/client";
import { unlessRefused } from "../wordpress/transport/errors";
import { optionalPart } from "./fallback";
import { askOwnPage } from "./front-end";
import { readHome } from "./home";
import { askOwnHead } from "./own-head";

type SeoSettings = Pick<SiteFacts, "authorArchives" | "categoryCrumbs">;

const USUAL: SeoSettings = { authorArchives: true, categoryCrumbs: false };
/** A password post's head tells nothing. */
const POSTS_TRIED = 3;

async function askSeoSettings(index: RestIndex): Promise<SeoSettings> {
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
  return { ...USUAL, authorArchives: !author?.link || (await askOwnPage(author.link, index)) !== undefined };
}

export async function readSeoSettings(index: RestIndex): Promise<SeoSettings> {
  const [authorArchives, isKnown] = [index.blogzone?.authorArchives, seoPluginOf(index)];
  if (isKnown && authorArchives !== undefined) return { ...USUAL, authorArchives };
  if (!isKnown && !(await readHome(index)).head) return USUAL;
  const ask = isKnown ? askSeoSettings : askByAuthorPage;
  return store().part<SeoSettings>({
    key: "seo-settings",
    read: (earlier) => optionalPart(ask(index), earlier?.value ?? USUAL),
    tags: () => [],
  });
}
