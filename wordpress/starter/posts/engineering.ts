import { code, h2, link, list, p, pullquote, table } from "../blocks";
import type { Entry } from "../entry";

export const engineering: Entry[] = [
  {
    slug: "one-domain-two-apps",
    title: "One domain, two apps",
    excerpt: "A few rules in vercel.json decide which app answers. The same file runs here and in production.",
    picture: "tiles-green",
    tags: ["Routing", "Tour"],
    content: [
      p("The app and the blog are built and released apart. What joins them is a short list of rules:"),
      table(
        ["Path", "Answered by"],
        ["<code>/blog</code> and all below it", "The blog"],
        ["<code>/_next/</code>", "The blog’s styles, scripts and pictures"],
        ["Anything else, even <code>/blogroll</code>", "The app"],
      ),
      p(
        "Those rules are in <code>vercel.json</code> and nowhere else. On your machine a small gateway executes that very file. For your own servers, an nginx configuration is generated from it.",
      ),
      h2("The service worker"),
      p(
        "An installable app answers navigations by itself, so that it works offline. Left alone, it would answer <code>/blog</code> too, with its own “not found” page, and only for returning visitors. The app’s service worker is told to leave the blog’s paths to the network.",
      ),
    ],
  },
  {
    slug: "found-by-search-engines",
    title: "Easy for machines to read",
    excerpt: "Crawlers get whole pages, one canonical address, a sitemap, a feed, and each post as Markdown.",
    picture: "orbits-green",
    tags: ["SEO", "Readers"],
    content: [
      p(
        "View the source of this page. The title, the description, the canonical address, the structured data and every word of the post are in the first response. Nothing waits for a script.",
      ),
      table(
        ["Address", "For"],
        ["<code>/blog/sitemap.xml</code>", "Search engines"],
        ["<code>/blog/feed.xml</code>", "Feed readers"],
        ["<code>/blog/llms.txt</code>", "Answer engines"],
        ["<code>/blog/welcome.md</code>", "Anything that would like a post as Markdown"],
      ),
      h2("With Yoast"),
      p(
        `If your WordPress has Yoast SEO, what your editors wrote there is used, with its addresses moved to the main domain. A post marked <em>noindex</em> says so, and stays out of the sitemap. See ${link("bring-your-own-wordpress", "Bring your own WordPress")}.`,
      ),
    ],
  },
  {
    slug: "when-wordpress-is-down",
    title: "When WordPress is down, the blog is not",
    excerpt: "Pages that have been served once keep being served, and an outage is never reported as “not found”.",
    picture: "sea-green",
    tags: ["Caching", "Speed"],
    content: [
      p(
        "An update goes wrong, a host has a bad night, a firewall changes its mind. None of that should be your readers’ problem, because they were never talking to WordPress in the first place.",
      ),
      list(
        "A page that was served before is still served, even after the blog restarts.",
        "A page that nobody has asked for yet answers 503, which asks crawlers to come back later.",
        "When WordPress returns, the blog catches up by itself.",
      ),
      pullquote("“I can’t tell right now” and “it doesn’t exist” are different answers."),
      p("A 404 tells a search engine to forget a page, so an outage never produces one. To see how things stand, ask:"),
      code("bash", "curl http://localhost:3000/blog/api/health"),
    ],
  },
  {
    slug: "check-before-you-release",
    title: "Check before you release",
    excerpt: "The worst faults of a blog are invisible in a browser. One script looks for them.",
    picture: "hills-violet",
    tags: ["SEO", "Routing"],
    content: [
      p(
        "A blog can look perfect and still be missing from search: a stray <em>noindex</em> header, a canonical address on the wrong host, or the app’s empty shell served in place of a post. You would find out weeks later, from a graph.",
      ),
      code("bash", "scripts/verify.sh http://localhost:3000"),
      p("The script needs only bash and curl. Among other things, it checks that:"),
      list(
        "the index is the blog, and not the app’s shell;",
        "a post’s canonical address is on the main domain;",
        "a missing post is a real 404;",
        "the service worker leaves the blog alone.",
      ),
      p(
        `Each failure comes with its cause and its fix, and the exit code can stop a release. That is the end of the tour. Go back to ${link("welcome", "the start")}, or go and write something.`,
      ),
    ],
  },
];
