// Checks that a WordPress is ready to be read.
import { z } from "zod";
import { now } from "../../clock";
import { settings } from "../../config";
import { advertisedRoot, parseSharedApi } from "../../config/wordpress-com";
import { instance } from "../../instance";
import { blogPath } from "../../model/urls";
import { misfitWarning } from "../../wordpress/plugins/blogzone";
import { seoPluginOf } from "../../wordpress/plugins/yoast-indexing";
import { RestIndex } from "../../wordpress/schemas";
import { mayReceiveCredentials } from "../../wordpress/transport/credentials";
import { restCodeOf } from "../../wordpress/transport/diagnosis";
import type { Params, RestReply } from "../../wordpress/transport/endpoint";
import { isWordPressError } from "../../wordpress/transport/errors";
import { Visitor } from "../visitor/visit";
import { checkAddresses } from "./addresses";
import { checkKinds, checkUnfollowed } from "./content";
import { type Finding, fail, pass, skip, warn } from "./finding";
import { checkIndexing, checkSeoPlugin } from "./indexing";
import { askPage, askRest } from "./rest";
import { checkVersions } from "./versions";
import { checkVisitors } from "./visitors";
import { checkZone } from "./zone";

export interface DoctorOptions {
  /** Whether PUBLIC_SITE_URL is set, so that there may be a zone to ask. */
  hasSiteUrl: boolean;
  /** Gets each finding as it is made. */
  report(check: string, finding: Finding): void;
}

const Posts = z.array(z.object({ link: z.string().nullish() }));

const SLOW_SECONDS = 3;
const NO_CONNECTION = "Check the address and its certificate, and that WordPress is running and answers in time.";
const NEW_PASSWORD =
  "Make an application password under Users > Profile, and put WP_USERNAME and WP_APPLICATION_PASSWORD in .env.";

const codeOf = (reply: RestReply) => restCodeOf(reply.json);
const answer = (reply: RestReply) => `${reply.status}${codeOf(reply) ? ` (${codeOf(reply)})` : ""}`;
const isRefusal = (reply: RestReply) => reply.status === 401 || (reply.status === 403 && Boolean(codeOf(reply)));

const isPlain = ({ url }: RestReply): boolean => url.searchParams.has("rest_route") && !parseSharedApi(url);

/** Returns whether WordPress could be reached to the end. */
export async function doctor({ hasSiteUrl, report }: DoctorOptions): Promise<boolean> {
  const { wordpressUrl, siteUrl, timeoutSeconds } = settings();
  try {
    for await (const [check, finding] of examine(hasSiteUrl ? siteUrl : undefined)) report(check, finding);
    return true;
  } catch (error) {
    if (!isWordPressError(error)) throw error;
    const { overloaded, status, fix } = error.details;
    const message = overloaded ? `${wordpressUrl} sent nothing within ${timeoutSeconds} s` : error.message;
    report("connection", fail(message, status ? fix : NO_CONNECTION));
    return false;
  }
}

async function* examine(publicSiteUrl?: string): AsyncGenerator<[string, Finding]> {
  const { wordpressUrl: base, credentials } = settings();
  const [basePath, sections] = [blogPath(), instance().chosen];
  let isClosed = false;
  /** As a visitor first, so that wrong credentials do not hide a sound site. */
  async function read(route: string, params: Params): Promise<RestReply> {
    const reply = await askRest(route, params, false);
    isClosed ||= isRefusal(reply);
    return isRefusal(reply) && credentials ? askRest(route, params, true) : reply;
  }

  const indexReply = await read("", { _fields: "home,url,namespaces,page_on_front,page_for_posts,blogzone" });
  const shared = parseSharedApi(indexReply.url);
  // WordPress.com does not document its root, and the zone can do without it.
  const lacksRoot = shared && indexReply.status === 404;
  const index = RestIndex.safeParse(lacksRoot ? { namespaces: ["wp/v2"] } : indexReply.json).data;
  yield ["rest", index ? checkRest(indexReply) : explain(indexReply)];
  if (index) {
    const askedAt = now();
    const postsReply = await read("wp/v2/posts", { per_page: "1", _fields: "link" });
    const seconds = (now() - askedAt) / 1000;
    const posts = Posts.safeParse(postsReply.json).data;
    yield ["posts", posts ? checkPosts(posts, postsReply) : explain(postsReply)];
    yield ["permalinks", checkPermalinks(indexReply, posts?.[0]?.link)];
    const siteUrl = publicSiteUrl ?? index.blogzone?.siteUrl;
    const own = { home: index.home, core: index.url, api: advertisedRoot(indexReply.headers), base };
    const addresses = !shared && checkAddresses({ ...own, siteUrl, basePath });
    if (addresses) yield ["addresses", addresses];
    if (seconds >= SLOW_SECONDS) yield ["speed", slow(seconds)];
    const seoPlugin = seoPluginOf(index);
    const visitor = new Visitor(index.home, askPage);
    const front = await visitor.visitFront();
    const seo = checkSeoPlugin(seoPlugin, front, Boolean(index.blogzone?.pages));
    yield seo;
    // A firewall may close Yoast's route on a site that is open.
    const ask = async (route: string, query: Record<string, string>): Promise<unknown> =>
      (await askRest(route, query, isClosed)).json;
    const site = {
      home: index.home || base,
      hasPlugin: Boolean(index.blogzone),
      siteUrl: publicSiteUrl,
      seoPlugin,
      hasSitemap: async () => (await visitor.visit(`${index.home || base}/sitemap_index.xml`))?.kind === "open",
    };
    if (posts?.length && (seoPlugin === "Yoast" || (index.blogzone && seo[1].status === "pass")))
      yield ["indexing", await checkIndexing(ask, site)];
    yield ["plugin", checkPlugin(index, publicSiteUrl)];
    if (!index.blogzone) yield* checkUnfollowed(index.namespaces);
    const registered = { types: await ask("wp/v2/types", {}), taxonomies: await ask("wp/v2/taxonomies", {}) };
    for (const key of ["types", "taxonomies"] as const) {
      for (const finding of checkKinds(key, registered[key], sections, index.blogzone?.public)) yield [key, finding];
    }
    yield* checkVisitors({ visitor, front, ask, index, types: registered.types, sections });
  }
  if (index || isClosed) yield ["credentials", await checkCredentials(isClosed)];
  const deployed = publicSiteUrl ? await checkZone() : undefined;
  if (deployed) yield ["zone", deployed.finding];
  for (const finding of checkVersions(deployed?.version, index?.pluginRelease?.version)) yield ["versions", finding];
}

/** Why a reply is not what the REST API would send. */
function explain(reply: RestReply): Finding {
  const { status, text } = reply;
  if (isRefusal(reply)) return fail(`WordPress refuses with ${answer(reply)}`, "See credentials, below.");
  if (status === 403) return fail("a firewall answers 403", "Exempt /wp-json, or the zone, from bot protection.");
  if (status === 429) return fail("the host answers 429, too many requests", "Exempt the zone from its rate limit.");
  if (status >= 500)
    return fail(`WordPress answers ${answer(reply)}`, "Read its PHP error log, and check its database.");
  if (status >= 400) {
    return fail(
      `no REST API here: ${reply.url.pathname} answers ${answer(reply)}`,
      "Give WordPress's own address, with its subdirectory, and turn off any plugin that disables the REST API.",
    );
  }
  if (status >= 300)
    return fail(
      "it redirects away from the REST API, or without end",
      "Correct the addresses under Settings > General, and exempt the REST API from any login wall.",
    );
  if (reply.json) return fail("the JSON is not WordPress's", "Check the address, and plugins that alter REST replies.");
  if (/^\s*[[{]|^$/.test(text))
    return fail("the JSON is cut short", "Look for a memory or time limit in the PHP error log.");
  return fail(
    "a web page comes in place of JSON",
    "Check that this is WordPress's address, and exempt the REST API from any maintenance mode, login wall or firewall.",
  );
}

function checkRest(reply: RestReply): Finding {
  const { url, text } = reply;
  const [base, shared] = [settings().wordpressUrl, parseSharedApi(url)];
  if (shared) return pass(`${shared.site} is read through WordPress.com's shared API`);
  if (url.origin !== new URL(base).origin) {
    return warn(`the REST API redirects to ${url.origin}`, "Put that address in WP_BASE_URL.");
  }
  if (text.startsWith("\uFEFF")) {
    return warn(
      "a byte order mark comes before the JSON; the zone copes",
      "Find the PHP file that was saved with one.",
    );
  }
  if (!/^\s*\{/.test(text)) {
    return warn(
      "PHP notices or other text come before the JSON; the zone copes",
      "Set WP_DEBUG_DISPLAY to false in wp-config.php, or find the plugin that prints it.",
    );
  }
  return pass(`the REST API answers at ${base}${isPlain(reply) ? "/?rest_route=" : "/wp-json"}`);
}

function checkPosts(posts: unknown[], { headers }: RestReply): Finding {
  if (posts.length === 0) return warn("no post is published", "Publish one, or the blog is empty.");
  const total = Number(headers.get("x-wp-total"));
  return pass(total ? `posts can be read (${total} published)` : "posts can be read");
}

const slow = (seconds: number): Finding =>
  warn(
    `WordPress took ${Math.round(seconds)} s to answer; the zone copes, but a page that is not cached is slow`,
    "Find the slow plugin or give WordPress more workers. WP_TIMEOUT_SECONDS sets how long the zone waits.",
  );

function checkPermalinks(reply: RestReply, link?: string | null): Finding {
  if (isPlain(reply) || /[?&]p=\d/.test(link ?? "")) {
    return warn("permalinks are plain; the zone copes", 'Choose "Post name" under Settings > Permalinks.');
  }
  return pass("pretty permalinks are on");
}

function checkPlugin({ blogzone, pluginRelease }: RestIndex, siteUrl?: string): Finding {
  const misfit = misfitWarning(pluginRelease);
  if (misfit) return warn(misfit, "Until then there is no preview, and edits take minutes to show.");
  if (!blogzone) {
    return warn(
      "the Blogzone plugin is not active: there is no preview, and edits take minutes to show",
      "Make its zip with blogzone plugin:zip, and upload that under Plugins.",
    );
  }
  if (!blogzone.connected) {
    return warn(
      `the Blogzone plugin ${blogzone.version} is not connected`,
      "Under Settings > Blogzone, enter the site's URL and BLOG_SECRET, and test the connection.",
    );
  }
  if (siteUrl && blogzone.siteUrl !== siteUrl) {
    return warn(
      `the Blogzone plugin sends changes to ${blogzone.siteUrl}, but PUBLIC_SITE_URL is ${siteUrl}`,
      "Make the two the same, under Settings > Blogzone or in the zone's settings.",
    );
  }
  return pass(`the Blogzone plugin ${blogzone.version} is connected to ${blogzone.siteUrl}`);
}

async function checkCredentials(isClosed: boolean): Promise<Finding> {
  if (!settings().credentials)
    return isClosed ? fail("this site needs them, and none are set", NEW_PASSWORD) : skip("none are needed");
  const reply = await askRest("wp/v2/users/me", { _fields: "id" }, true);
  if (!mayReceiveCredentials(reply.url)) {
    return fail(`they are not sent on to ${reply.url.origin}`, "If that is your WordPress, put it in WP_BASE_URL.");
  }
  if (reply.status === 200 && reply.json) return pass("WordPress accepts them");
  if (!isRefusal(reply)) return skip(`they cannot be tested: /wp/v2/users/me answers ${answer(reply)}`);
  if (codeOf(reply) === "rest_user_cannot_view") return skip("they cannot be tested: the users endpoint is blocked");
  return fail(
    `WordPress refuses them with ${answer(reply)}`,
    `${NEW_PASSWORD} The login password does not work. The site needs https, and its host must pass the Authorization header to PHP.`,
  );
}
