// From a rule, as an editor or the config wrote it, to what it means on the main domain.
import { config, settings } from "../config";
import { compileRedirects } from "../config/redirects";
import { perInstance } from "../instance";
import { GONE_STATUSES, REDIRECT_STATUSES, type Redirect, type Ruling } from "../model/redirects";
import { decodeSegment } from "../model/slugs";
import { blogPath, isOnBlog } from "../model/urls";
import type { RestIndex } from "../wordpress/schemas";
import { hostsOf } from "../wordpress/site-facts";

/** Never `//host`, which a browser takes for another site. */
export const pathOf = ({ pathname, search, hash }: URL): string => pathname.replace(/^\/+/, "/") + search + hash;

const belowBlog = (path: string): string => blogPath() + path.replace(/^\/(?=$|[?#])/, "");

const byConfig = perInstance(() => compileRedirects(config().redirects, blogPath()));

/** What `redirects` in the config say of a URL of the blog. */
export function configRedirect({ pathname, searchParams }: URL): Redirect | undefined {
  if (!config().redirects.length || !isOnBlog(pathname)) return undefined;
  const segments = pathname.slice(blogPath().length).split("/").filter(Boolean);
  const found = byConfig()(
    segments.map((segment) => decodeSegment(segment) ?? segment),
    searchParams,
  );
  if (!found) return undefined;
  const { siteUrl } = settings();
  const [url, status] = [new URL(found.to, siteUrl), found.permanent ? 308 : 307];
  const redirect = { kind: "redirect", status, spent: found.spent } as const;
  if (url.origin !== siteUrl) return { ...redirect, to: url.href };
  const path = pathOf(url);
  return isOnBlog(path) || !found.to.startsWith("/")
    ? { ...redirect, to: path }
    : { ...redirect, to: belowBlog(path), otherwise: path };
}

function destinationOf(location: string, index: RestIndex): Pick<Redirect, "to" | "otherwise"> | undefined {
  const { siteUrl, wordpressUrl } = settings();
  const url = URL.parse(location, `${index.home || wordpressUrl}/`);
  // A login wall is no rule.
  if (!url || !/^https?:$/.test(url.protocol) || /\/wp-(login\.php|admin)/.test(url.pathname)) return undefined;
  const path = pathOf(url);
  const isOnSite = url.host === new URL(siteUrl).host;
  if (!hostsOf(index).isOwn(url.href)) return { to: isOnSite ? path : url.href };
  const folders = [index.home, wordpressUrl].map((root) => URL.parse(root)?.pathname.replace(/\/$/, "") ?? "");
  const folder = [blogPath(), ...folders].find((each) => `${url.pathname}/`.startsWith(`${each}/`));
  if (folder === blogPath()) return { to: path };
  const asWritten = isOnSite || !URL.canParse(location) ? path : url.href;
  return folder === undefined ? { to: asWritten } : { to: belowBlog(path.slice(folder.length)), otherwise: asWritten };
}

/** What a status and a Location from WordPress come to, if anything. */
export function rulingOf(
  { status, location }: { status: number; location: string },
  index: RestIndex,
): Ruling | undefined {
  if (GONE_STATUSES.includes(status)) return { kind: "gone", status };
  if (status >= 400) return { kind: "missing" };
  const destination = location && REDIRECT_STATUSES.includes(status) && destinationOf(location, index);
  return destination ? { kind: "redirect", status, ...destination } : undefined;
}

export const isRedirectedByConfig = (path: string): boolean =>
  config().redirects.length > 0 && configRedirect(new URL(path, settings().siteUrl)) !== undefined;
