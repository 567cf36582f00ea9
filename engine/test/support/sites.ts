import { type Site, sampleSite, TYPICAL_ARTICLE } from "@blogzone/testing/wordpress";

export const ARTICLE = `/blog/${TYPICAL_ARTICLE.slug}`;

/** Slugs that WordPress can make and that a router might trip over. */
export const AWKWARD_SLUGS = [
  ...["привет-мир", "日本語の記事", "party-🎉", "2024", "42", "snake_case", "_hidden"],
  ...["page", "api", "index", "search", "category", "tag", "author", "preview", "sitemap", "constructor"],
];

/** Text that no visitor may see without the password, or at all. */
export const CONFIDENTIAL = "confidential";

export const term = (site: Site, slug: string) => site.terms.find((candidate) => candidate.slug === slug);

/** The sample site, with a post for each case that needs care. */
export function awkwardSite(): Site {
  const site = sampleSite();
  for (const slug of AWKWARD_SLUGS) site.addPost({ title: `Called ${slug}`, slug });
  site.addPost({ title: "Pinned", sticky: true, date: "2025-03-01T12:00:00Z" });
  site.addPost({ title: "Late night", date: "2026-07-01T06:30:00Z", modified: "2026-07-02T03:15:00Z" });
  site.addPost({ title: "", slug: "untitled" });
  site.addPost({ slug: "entities", title: "Fish &amp; chips &#8211; caf&eacute; &amp;amp; <em>5 &lt; 6</em>" });
  site.addPost({ slug: "control-characters", title: "Bell\u0007 and\u000b tab ]]&gt;", content: "<p>\u0008]]></p>" });
  site.addPost({
    slug: "markup-in-metadata",
    title: "&lt;/script&gt;&lt;script&gt;alert(1)&lt;/script&gt;",
    seo: { description: '"&gt;&lt;img src=x onerror=alert(1)&gt;' },
  });
  site.addPost({ title: "Renamed", oldSlugs: ["first-name"] });
  site.addPost({ title: "Hidden from search", seo: { noindex: true } });
  site.addPost({ title: "Syndicated", seo: { canonical: "https://elsewhere.example.org/original/" } });
  site.addPost({ title: "In parts", content: "<p>First part.</p>\n<!--nextpage-->\n<p>Second part.</p>" });
  site.addPost({ title: "Author gone", author: 9999, image: 9998 });
  site.addPost({
    title: "Optimised",
    image: site.media[0].id,
    seo: {
      title: "Search title &amp; more",
      description: "It has 5 &lt; 6 &amp; a caf&eacute;.",
      socialTitle: "Social title",
      socialDescription: "Social description",
      twitterTitle: "Short title",
    },
  });
  const secret = { content: `<p>The ${CONFIDENTIAL} body.</p>`, excerpt: `A ${CONFIDENTIAL} summary.` };
  const locked = site.addPost({ title: "Members only", password: "open sesame & more", ...secret });
  site.addComment({ post: locked.id, content: `A ${CONFIDENTIAL} comment.` });
  for (const status of ["draft", "pending", "future", "private", "trash"] as const) {
    site.addPost({ title: `A ${CONFIDENTIAL} title`, slug: `status-${status}`, status, ...secret });
  }
  return site;
}
