import type { Metadata } from "next";
import type { Post, Site } from "../model/content";
import type { Seo } from "../model/seo";
import { FEED_PATH, markdownPath } from "../model/urls";
import { onMainDomain } from "../settings";

const robotsOf = ({ index, follow, directives }: Seo): string =>
  [index ? "index" : "noindex", follow ? "follow" : "nofollow", ...(index ? directives : [])].join(", ");

function articleFacts(post: Post): Metadata["openGraph"] {
  return {
    type: "article",
    publishedTime: post.published.utc,
    modifiedTime: post.modified.utc,
    authors: post.author?.path && [onMainDomain(post.author.path)],
  };
}

export function toMetadata(seo: Seo, site: Site, post?: Post): Metadata {
  const facts = (seo.twitterFacts ?? []).flatMap(([label, value], at) => [
    [`twitter:label${at + 1}`, label],
    [`twitter:data${at + 1}`, value],
  ]);
  const markdown = post?.body && !post.hasPassword && { "text/markdown": onMainDomain(markdownPath(post.path)) };
  return {
    title: seo.title,
    description: seo.description,
    robots: robotsOf(seo),
    authors: post?.author && [{ name: post.author.name }],
    alternates: {
      canonical: seo.canonical,
      types: { "application/rss+xml": [{ url: onMainDomain(FEED_PATH), title: site.name }], ...markdown },
    },
    openGraph: {
      ...(post ? articleFacts(post) : { type: "website" }),
      title: seo.socialTitle,
      description: seo.socialDescription,
      url: seo.canonical,
      siteName: site.name,
      locale: site.language.replace("-", "_"),
      images: seo.socialImages,
    },
    twitter: {
      card: seo.twitterCard === "summary" ? "summary" : "summary_large_image",
      title: seo.twitterTitle,
      description: seo.twitterDescription,
      ...(seo.twitterImage && { images: [seo.twitterImage] }),
      site: seo.twitterSite,
      creator: seo.twitterCreator,
    },
    other: Object.fromEntries(facts),
  };
}

/** For a page that is no one's to find or share. */
export const unlistedMetadata = (title: string, site: Site): Metadata => ({
  title: `${title} - ${site.name}`,
  robots: "noindex, nofollow",
});
