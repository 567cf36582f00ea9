// The theme's side of WordPress: it knows old slugs, and guesses at the rest.

import { HttpResponse } from "msw";
import { languageOf, prefixOf } from "./languages";
import { postLink, restUrl, slugPath } from "./links";
import { rankMathPage } from "./rank-math";
import type { PostRecord } from "./records";
import { isCurrentPlugin } from "./rest/versions";
import { lineage, type Site } from "./site";
import { slugify } from "./text";

export function htmlPage(title: string, body: string, status = 200, headers: Record<string, string> = {}): Response {
  const html = `<!DOCTYPE html>\n<html><head><title>${title}</title></head><body>${body}</body></html>`;
  return HttpResponse.html(html, { status, headers });
}

export function frontEnd(site: Site, url: URL): Response {
  const isOpen = !site.settings.plugin || (isCurrentPlugin(site) && url.searchParams.has("_blogzone"));
  const described = site.settings.rankMath && isOpen && rankMathPage(site, url);
  if (described) return described;
  const base = new URL(site.settings.url).pathname.replace(/\/$/, "");
  const whole = url.pathname.slice(base.length).replace(/^\/index\.php/, "/");
  const language = site.settings.languages?.find(({ code }) => `${whole}/`.startsWith(`/${code}/`))?.code;
  const path = whole.slice(language ? language.length + 1 : 0);
  const id = url.searchParams.get("p") ?? url.searchParams.get("page_id");
  const slug = slugify(url.searchParams.get("name") ?? path.split("/").findLast(Boolean) ?? "");
  const discovery = { link: `<${restUrl(site, "/")}>; rel="https://api.w.org/"` };
  const notFound = () => htmlPage("Page not found", "<h1>Nothing here</h1>", 404, discovery);

  if (!url.pathname.startsWith(base) || (site.settings.permalinks === "plain" && path.length > 1)) return notFound();
  if (!id && !slug) return htmlPage(site.settings.name, `<h1>${site.settings.name}</h1>`, 200, discovery);
  const post = id
    ? site.published().find((candidate) => candidate.id === Number(id))
    : findBySlug(site, slug, language);
  if (!post) return notFound();

  // The stand-in knows no zone, so its plugin serves posts and pages alone.
  const plugin = ["post", "page"].includes(post.type) && site.settings.plugin;
  const blogPath = `/blog${prefixOf(site, languageOf(site, post))}/${slugPath(lineage(site.posts, post))}`;
  const link = plugin ? plugin.siteUrl + blogPath : postLink(site, post);
  const { pathname, search } = new URL(link);
  if (!plugin && pathname.toLowerCase() === url.pathname.toLowerCase() && search === url.search) {
    return htmlPage(post.title, `<h1>${post.title}</h1>`, 200, discovery);
  }
  return new HttpResponse(null, { status: 301, headers: { location: link, "x-redirect-by": "WordPress" } });
}

function findBySlug(site: Site, slug: string, language = site.settings.languages?.[0]?.code): PostRecord | undefined {
  const posts = site.published();
  return (
    posts.find((post) => post.slug === slug && languageOf(site, post) === language) ??
    posts.find((post) => post.slug === slug) ??
    // WordPress itself remembers the old slugs of posts, but not of pages.
    posts.find((post) => post.type === "post" && post.oldSlugs.includes(slug)) ??
    posts.find((post) => post.slug.startsWith(slug))
  );
}
