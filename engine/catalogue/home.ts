// What WordPress's home page tells of the whole site.

import { askOwnHead, askOwnPage, askYoastHead } from "../wordpress/own-head";
import { isBySeoPlugin } from "../wordpress/plugins/join-heads";
import { seoPluginOf } from "../wordpress/plugins/yoast-indexing";
import { type RestIndex, RestLink, type YoastHead } from "../wordpress/schemas";
import { readList } from "../wordpress/transport/client";
import { wordpressBase } from "../wordpress/transport/endpoint";
import { isWordPressError } from "../wordpress/transport/errors";

export interface Home {
  /** Only an SEO plugin's. */
  head?: YoastHead;
  language?: string;
  /** An SEO plugin writes on WordPress's own pages what REST does not have. Undefined where they are closed. */
  describesPages?: boolean;
  discouragesSearch?: boolean;
}

/** Where the home page leads elsewhere, as to a language's or to the app, the newest post's page tells as much. */
async function askThroughPost(index: RestIndex): Promise<Home> {
  const params = { per_page: 1, _fields: ["id", "slug", "link"] };
  const [post] = await readList("posts", params, RestLink, { optional: true });
  const head = post && (await askOwnHead(post.link, index));
  const discouragesSearch = Boolean(head?.robots.index && head.robots.follow);
  return { describesPages: head && isBySeoPlugin(head), discouragesSearch };
}

async function askPage(index: RestIndex): Promise<Home> {
  const url = `${index.home || wordpressBase(index)}/`;
  const yoast = await askYoastHead(url, index);
  if (yoast) return { head: yoast, language: yoast.og_locale, discouragesSearch: yoast.robots.index === "noindex" };
  const page = askOwnPage(url, index);
  const head = await askOwnHead(url, index, { isList: true, page });
  const html = await page.catch(() => undefined);
  // Core's REST API tells visitors no language, but every theme does.
  const language = head?.og_locale ?? /<html\s[^>]{0,500}?\blang=["']([\w-]+)/i.exec(html?.slice(0, 4096) ?? "")?.[1];
  if (!head && html === undefined) return askThroughPost(index);
  const describesPages = isBySeoPlugin(head);
  return { ...(describesPages && { head }), language, describesPages, discouragesSearch: Boolean(head?.robots.index) };
}

/** A headless WordPress may have no theme that works. That is no failure, unless its pages had something to tell. */
export async function askHome(index: RestIndex, earlier: Home): Promise<Home> {
  try {
    return await askPage(index);
  } catch (error) {
    const isBroken = isWordPressError(error) && error.details.status === 500;
    if (isBroken && !seoPluginOf(index) && !earlier.describesPages) return earlier;
    throw error;
  }
}
