import { footnote, h2, link, list, p, pullquote, steps, table } from "../blocks";
import type { Entry } from "../entry";

export const writing: Entry[] = [
  {
    slug: "preview-the-real-page",
    title: "Preview shows the real page",
    excerpt: "The Preview button opens your draft on the main domain, in the design that readers will see.",
    picture: "orbits-teal",
    tags: ["Publishing", "WordPress"],
    content: [
      p(
        "A preview is only useful if it is true. Here, Preview does not open a WordPress theme that no reader will ever see. It opens the blog itself, with your words in it and a banner that leads back to the editor.",
      ),
      h2("What you can preview"),
      list(
        "Drafts, even before they have a slug.",
        "Pending, scheduled and private posts.",
        "Changes to a published post that you have not saved. Readers keep seeing the old version.",
      ),
      h2("Showing it to someone"),
      p(
        `The address of a preview opens that one post for ten minutes, without signing in.${footnote(1)} Send it to a colleague for a quick look. When it runs out, press Preview again.${footnote(2)}`,
      ),
    ],
    footnotes: [
      "It carries a signed token, which WordPress makes only for someone who may edit the post.",
      "Previews are never cached, and they tell search engines to stay away.",
    ],
  },
  {
    slug: "live-in-seconds",
    title: "Publish, and it is live in seconds",
    excerpt: "Cached pages are quick but go stale. So WordPress tells the blog exactly what has changed.",
    picture: "hills-green",
    tags: ["Publishing", "Caching"],
    content: [
      p(
        "The blog keeps a finished copy of each page, which is why it is quick. The price of a copy is that it can be out of date. Blogzone’s plugin pays that price for you, each time you save:",
      ),
      steps(
        "WordPress saves the post and answers your editor.",
        "The plugin sends the blog a short, signed list of what changed.",
        "The blog makes those pages again, and leaves the rest alone.",
      ),
      p(
        "The same happens when a scheduled post goes live, when you approve a comment, and when you rename a category or change the description of a picture.",
      ),
      h2("If the blog is not listening"),
      p(
        "The message waits in WordPress and is sent again until it arrives. A notice in the admin tells you so, and <strong>Settings → Blogzone</strong> lists the last deliveries.",
      ),
      p(
        "One thing can still delay readers: a CDN in front of the site may keep its own copy of a page for up to three minutes. The editors’ guide in the project says how to shorten that.",
      ),
    ],
  },
  {
    slug: "rename-without-fear",
    title: "Rename a post without breaking a link",
    excerpt: "Old slugs, dated permalinks and numbered links all lead to the post’s one true address.",
    picture: "sea-violet",
    tags: ["SEO", "Publishing"],
    content: [
      p(
        "Links outlive the plans of the people who made them. They sit in newsletters, bookmarks and other people’s posts, and nobody goes back to correct them. So each post here has one address, and every other spelling redirects to it.",
      ),
      table(
        ["A reader asks for", "And arrives at"],
        ["<code>/blog/Welcome/</code>", "<code>/blog/welcome</code>"],
        ["A slug that a post used to have", "Its slug today"],
        ["<code>/blog?p=</code> and a post’s number", "That post"],
        ["<code>/blog/feed</code>", "<code>/blog/feed.xml</code>"],
      ),
      pullquote("One thing, one address."),
      p(
        `Links inside posts are looked after too. This one, to ${link("category/writing", "the Writing category")}, is stored with WordPress’s address, and reached you with the blog’s. Try it yourself: change the slug of this post, then reload this page.`,
      ),
    ],
  },
  {
    slug: "comments",
    title: "Comments, with no third party",
    excerpt: "Readers reply on the blog, and you moderate in WordPress. It all works with JavaScript off.",
    picture: "tiles-amber",
    tags: ["Readers", "WordPress"],
    content: [
      p(
        "The form below this post is a plain HTML form. The blog passes what a reader writes on to WordPress, where your usual rules and spam filters apply. There is no widget, no script and no account with someone else.",
      ),
      h2("What a reader sees"),
      list(
        "An approved comment appears at once, in its thread.",
        "A comment that is held for moderation says so.",
        "If something is wrong, the form comes back with everything that was typed.",
      ),
      p(
        "Close comments on a post and its form goes away. The rules for the whole site are in <strong>Settings → Discussion</strong>.",
      ),
    ],
    comments: [
      {
        author: "Sample reader",
        text: "Will my e-mail address be shown?",
        replies: [{ author: "Editorial desk", text: "No. Only moderators see it, in WordPress." }],
      },
      {
        author: "Second sample reader",
        text: "A little markup survives, such as <em>emphasis</em> and <code>code</code>.",
      },
    ],
  },
];
