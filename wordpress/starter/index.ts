// What a new embedded WordPress starts with: a tour of Blogzone. cli/local/embedded/php/install.php reads this shape.
import { blocks, FOOTNOTES } from "./blocks";
import type { Entry } from "./entry";
import { pages } from "./pages";
import { HOME, picture, pictures } from "./pictures";
import { design } from "./posts/design";
import { engineering } from "./posts/engineering";
import { gettingStarted } from "./posts/getting-started";
import { writing } from "./posts/writing";

/** The first is the default for new posts. */
const categories = [
  { slug: "getting-started", name: "Getting started", description: "From the first command to your own WordPress." },
  { slug: "writing", name: "Writing", description: "Drafting, previewing and publishing, all from WordPress." },
  { slug: "design", name: "Design", description: "How blocks, pictures and code look here.", parent: "writing" },
  { slug: "engineering", name: "Engineering", description: "Routing, caching, search engines and releases." },
];

function prepare({ content, picture: lead, footnotes, ...entry }: Entry) {
  const notes = footnotes?.map((note, index) => ({ id: `note-${index + 1}`, content: note }));
  return {
    ...entry,
    content: blocks(...content, ...(notes ? [FOOTNOTES] : [])),
    meta: { ...(lead && { _thumbnail_id: picture(lead).id }), ...(notes && { footnotes: JSON.stringify(notes) }) },
  };
}

const postsByCategory = { "getting-started": gettingStarted, writing, design, engineering };

export const starter = {
  title: "Blogzone",
  description: "A tour of the blog you are reading, written in WordPress.",
  author: {
    display_name: "Editorial desk",
    nickname: "Editorial desk",
    user_nicename: "editorial-desk",
    user_url: "",
    description: "The account that wrote this tour. Sign in to WordPress, and it is yours.",
  },
  homePlaceholder: HOME,
  categories,
  pictures,
  /** Newest first. */
  entries: [
    ...Object.entries(postsByCategory).flatMap(([category, posts]) =>
      posts.map((post) => ({ ...prepare(post), type: "post", category })),
    ),
    ...pages.map((page) => ({ ...prepare(page), type: "page" })),
  ],
};
