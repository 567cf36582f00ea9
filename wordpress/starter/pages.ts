import { link, list, p } from "./blocks";
import type { Entry } from "./entry";

export const pages: Entry[] = [
  {
    slug: "about",
    title: "About this blog",
    content: [
      p("This is a WordPress page, not a post. It stays out of the index and the feed, and it is in the sitemap."),
      p(
        `Everything here is starter content, yours to edit or delete. Pages can nest, too: the ${link("about/colophon", "colophon")} is a child of this one, and its address shows it.`,
      ),
    ],
  },
  {
    slug: "colophon",
    parent: "about",
    title: "Colophon",
    content: [
      p("What this site is made of:"),
      list(
        "<strong>WordPress</strong> keeps the words and the pictures.",
        "<strong>Next.js</strong> turns them into the pages under <code>/blog</code>.",
        "<strong>React and Vite</strong> make the app on the rest of the domain.",
      ),
      p("The pictures were drawn by a short program when this site first started: four drawings in four palettes."),
    ],
  },
];
