// Files for machines.

import { canOptimise, config, onMainDomain, settings } from "../config";
import { readAnswer } from "../content/answers";
import { readFeed } from "../content/feeds";
import { readLatest } from "../content/latest";
import { slugsOfPath } from "../content/posts";
import { readOutline, readSitemap } from "../content/sitemap";
import { imageSource } from "../html/image-source";
import { bylineOf } from "../model/byline";
import type { PostSummary } from "../model/content";
import { servedTaxonomies, servedTypes } from "../model/registry";
import { blogPath, sitemapPath } from "../model/urls";
import type { ListAnswer, PostAnswer } from "../model/views";
import { postSeo } from "../seo/derive";
import { writeFeed } from "../seo/feed";
import { writeLlmsTxt, writePostMarkdown } from "../seo/markdown";
import { writeSitemap } from "../seo/sitemap";
import { socialCard } from "../seo/social-card";
import { TAG } from "../store/tags";
import { CACHE } from "./headers";
import type { PostFilePlan } from "./plan";
import { type Content, type HeaderValues, json, publicReply, type Reply } from "./replies";

type Answered = Promise<Reply | undefined>;

const NOINDEX = { "x-robots-tag": "noindex" };

function file(type: string, body: Content["body"], headers: HeaderValues = {}): Content {
  const contentType = typeof body === "string" ? `${type}; charset=utf-8` : type;
  const usual = { "content-type": contentType, "cache-control": CACHE.file, ...(settings().noindex && NOINDEX) };
  return { body, headers: { ...usual, ...headers } };
}

export function robots(request: Request): Answered {
  const text = `User-agent: *\nAllow: /\n\nSitemap: ${onMainDomain(sitemapPath())}\n`;
  return publicReply(request, "robots", { value: text, id: "", tags: [TAG.site], source: "hit", isLasting: true }, () =>
    file("text/plain", text),
  );
}

/** What the plugin needs to know of the configuration. */
export const registry = (): Reply =>
  json(200, { types: servedTypes(), taxonomies: servedTaxonomies(), frontPage: config().frontPage });

export async function feed(request: Request, { slugs }: { slugs: string[] }): Answered {
  const stored = await readFeed(slugs);
  const { value } = stored;
  if (value.kind !== "feed") return undefined;
  return publicReply(request, `feed ${slugs}`, stored, () =>
    file("application/rss+xml", writeFeed(value, settings().siteUrl)),
  );
}

export async function llms(request: Request): Answered {
  const stored = await readOutline();
  return publicReply(request, "llms", stored, () => file("text/plain", writeLlmsTxt(stored.value, settings().siteUrl)));
}

export async function sitemap(request: Request, part: number): Answered {
  const stored = await readSitemap();
  return publicReply(request, `sitemap ${part}`, stored, () => {
    const xml = writeSitemap(stored.value, settings().siteUrl, part);
    return xml === undefined ? undefined : file("application/xml", xml);
  });
}

function forSpa({ id, title, path, excerpt, published, image }: PostSummary): object {
  const { src, srcSet } = image ? imageSource(image, "24rem", !image.browsersOnly && canOptimise(image.url)) : {};
  const picture = image && { src, srcSet, alt: image.alt, width: image.width, height: image.height };
  return { id, title, path, excerpt, published, image: picture };
}

const forApp = (value: object): Content =>
  file("application/json", JSON.stringify(value), { "cache-control": CACHE.page(), ...NOINDEX });

/** A post's body is as the blog's page has it. One with a password has none. */
async function onePost(request: Request, slug: string): Answered {
  const slugs = slugsOfPath(slug);
  const stored = slugs && (await readAnswer(slugs));
  const answer = stored?.value;
  if (!stored || answer?.kind !== "post" || answer.rule) return json(404, { error: "slug names no post of the blog." });
  const { post } = answer.view;
  return publicReply(request, `post ${slugs}`, stored, () =>
    forApp({ posts: [{ ...forSpa(post), html: post.body?.html ?? "" }] }),
  );
}

export async function latest(request: Request, { searchParams }: URL): Answered {
  const slug = searchParams.get("slug");
  if (slug) return onePost(request, slug);
  const stored = await readLatest(searchParams);
  const { value } = stored;
  if ("error" in value) return json(400, { error: value.error });
  return publicReply(request, `latest ${stored.id}`, stored, () => forApp({ posts: value.posts.map(forSpa) }));
}

function markdown(answer: PostAnswer): Content | undefined {
  const { post } = answer.view;
  const { siteUrl } = settings();
  const { canonical, index } = postSeo(answer);
  const headers = { link: `<${new URL(canonical, siteUrl).href}>; rel="canonical"`, ...(!index && NOINDEX) };
  return post.body && file("text/markdown", writePostMarkdown(post, post.body.html, siteUrl), headers);
}

async function card(answer: PostAnswer | ListAnswer): Promise<Content> {
  const { name, description } = answer.view.site;
  const post = answer.kind === "post" ? answer.view.post : undefined;
  const words = { title: post?.title ?? description, siteName: name, note: post ? bylineOf(post) : "" };
  return file("image/png", await socialCard({ ...words, host: new URL(settings().siteUrl).host + blogPath() }));
}

export async function postFile(request: Request, { kind, slugs }: PostFilePlan): Answered {
  const stored = await readAnswer(slugs);
  const answer = stored.value;
  const name = `${kind} ${slugs}`;
  if (answer.kind === "list" && kind === "card" && answer.view.site.root === blogPath(...slugs))
    return publicReply(request, name, stored, () => card(answer));
  if (answer.kind !== "post") return undefined;
  return publicReply(request, name, stored, () => (kind === "card" ? card(answer) : markdown(answer)));
}
