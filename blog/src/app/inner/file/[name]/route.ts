// Files for machines. They share a dynamic segment because Next renders a route without one at build time.
import { imageSource } from "../../../../html/image-source";
import type { PostSummary } from "../../../../model/content";
import { SITEMAP_PATH } from "../../../../model/urls";
import { writeFeed } from "../../../../seo/feed";
import { writeLlmsTxt } from "../../../../seo/markdown";
import { writeSitemap } from "../../../../seo/sitemap";
import { canOptimise, settings } from "../../../../settings";
import { readFeed, readLatest, readOutline } from "../../../../wordpress/catalogue";
import { readSitemap } from "../../../../wordpress/sitemap";

export const revalidate = 300;
export const generateStaticParams = (): [] => [];

function file(type: string, text: string | undefined): Response {
  return new Response(text, { status: text ? 200 : 404, headers: { "content-type": `${type}; charset=utf-8` } });
}

function forSpa({ id, title, path, excerpt, published, image }: PostSummary): object {
  const { src, srcSet } = image ? imageSource(image, "24rem", canOptimise(image.url)) : {};
  return {
    id,
    title,
    path,
    excerpt,
    published,
    image: image && { src, srcSet, alt: image.alt, width: image.width, height: image.height },
  };
}

export async function GET(_: Request, { params }: { params: Promise<{ name: string }> }): Promise<Response> {
  const { name } = await params;
  const { siteUrl } = settings();
  if (name === "feed.xml") return file("application/rss+xml", writeFeed(await readFeed(), siteUrl));
  if (name === "llms.txt") return file("text/plain", writeLlmsTxt(await readOutline(), siteUrl));
  if (name === "posts.json")
    return file("application/json", JSON.stringify({ posts: (await readLatest()).map(forSpa) }));
  if (name === "robots.txt")
    return file("text/plain", `User-agent: *\nAllow: /\n\nSitemap: ${siteUrl}${SITEMAP_PATH}\n`);
  const sitemap = /^sitemap(?:-(\d+))?\.xml$/.exec(name);
  return file(
    "application/xml",
    sitemap ? writeSitemap(await readSitemap(), siteUrl, Number(sitemap[1] ?? 0)) : undefined,
  );
}
