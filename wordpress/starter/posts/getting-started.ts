import { buttons, code, columns, details, h2, h3, link, list, p, pullquote, steps, table } from "../blocks";
import type { Entry } from "../entry";

export const gettingStarted: Entry[] = [
  {
    slug: "welcome",
    title: "Welcome to your new blog",
    excerpt:
      "This page was written in WordPress, and you are reading it on the domain of a React app. Here is the tour.",
    picture: "hills-amber",
    tags: ["Tour", "WordPress"],
    sticky: true,
    content: [
      p(
        "Look at the address bar. You are on the same domain as the app, one path down, at <code>/blog</code>. Yet this post lives in a real WordPress, which started on your machine a moment ago. Blogzone is the part in between.",
      ),
      pullquote("Editors keep WordPress. Developers keep their app. Readers see one site."),
      h2("Three parts, one domain"),
      columns(
        [h3("The app"), p("A React single-page app answers every path but one. It knows nothing of WordPress.")],
        [h3("The blog"), p("A Next.js app answers under <code>/blog</code>, with finished HTML from its cache.")],
        [h3("WordPress"), p("Editors write there as they always have. Readers are never sent to its pages.")],
      ),
      h2("Where to go next"),
      list(
        `If you write, ${link("publish-your-first-post", "publish your first post")}. It takes a minute.`,
        `If you design, see ${link("a-tour-of-the-blocks", "how the blocks look")}.`,
        `If you run the site, read ${link("one-domain-two-apps", "how a request finds its app")}.`,
      ),
      p("This post is <em>sticky</em>, so it stays at the top of the index. Unstick it, or delete it, when you like."),
      buttons(["publish-your-first-post", "Start the tour"], ["about", "About this blog"]),
    ],
    comments: [
      {
        author: "Sample reader",
        text: "Are these comments real, or part of the page?",
        replies: [
          {
            author: "Editorial desk",
            text: "They are starter content, but they are stored in WordPress like any other. Add one below, then approve it in the admin.",
            replies: [{ author: "Sample reader", text: "And replies nest under the comment they answer. Good." }],
          },
        ],
      },
    ],
  },
  {
    slug: "publish-your-first-post",
    title: "Publish your first post",
    excerpt: "Sign in, write a line, press Publish, and reload the blog. There is no build and no deploy.",
    picture: "sea-teal",
    tags: ["Tour", "Publishing"],
    content: [
      p(
        "The terminal where you ran <code>npm start</code> has a line that begins with <code>Admin:</code>. It holds the address of WordPress, a user name, and a password that was made for this site alone.",
      ),
      steps(
        "Open that address and sign in.",
        "Choose <strong>Posts</strong>, then <strong>Add Post</strong>, and write a title and a line or two.",
        "Open the <strong>View</strong> menu and choose <strong>Preview in new tab</strong>. That is the real page.",
        "Press <strong>Publish</strong>, then <strong>View Post</strong>.",
      ),
      p(
        `Your post is now in the index, its category, the feed and the sitemap. ${link("live-in-seconds", "A signed message from WordPress")} told the blog which pages to make again.`,
      ),
      h2("Good to know"),
      details(
        "Where is my post kept?",
        p("In the <code>.blogzone</code> folder of the project, with your uploads. It is still there after a restart."),
      ),
      details(
        "Can anyone else reach this WordPress?",
        p("No. It listens on this machine’s loopback address only. It is for trying things out and for development."),
      ),
      details(
        "How do I start again?",
        p("Stop the site and delete the <code>.blogzone</code> folder. The next start brings this tour back."),
      ),
    ],
  },
  {
    slug: "bring-your-own-wordpress",
    title: "Bring your own WordPress",
    excerpt: "One setting points the blog at the site you already have. Nothing needs to be installed on it.",
    picture: "tiles-violet",
    tags: ["WordPress", "Settings"],
    content: [
      p("The blog reads WordPress through the REST API, which every current site has. Give it an address:"),
      code("bash", "WP_BASE_URL=https://cms.example.com npm start"),
      p("Your posts, pages, categories, tags, authors and comments then take the place of this tour."),
      h2("Two plugins help, and neither is required"),
      table(
        ["Plugin", "With it", "Without it"],
        ["Blogzone", "Previews on your domain, and changes live in seconds", "Pages refresh every five minutes"],
        ["Yoast SEO", "The titles and descriptions that your editors wrote", "Metadata is derived from each post"],
      ),
      h2("If your API is closed"),
      p(
        "Some sites refuse visitors who are not signed in. Make an application password in your WordPress profile, and put it in <code>.env</code>, spaces and all. Drafts and private posts still never show.",
      ),
      code("bash", "WP_USERNAME=blog-reader", 'WP_APPLICATION_PASSWORD="xxxx xxxx xxxx xxxx xxxx xxxx"'),
    ],
  },
];
