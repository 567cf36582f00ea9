import type { TermRecord } from "../records";
import { Site } from "../site";
import { slugify } from "../text";
import { TYPICAL_ARTICLE } from "./article";
import { p } from "./blocks";
import { NOTES } from "./notes";

export { TYPICAL_ARTICLE };

const NEWEST = Date.parse("2026-06-16T16:00:00Z");
const WEEK = 7 * 24 * 3_600_000;

/** A small publication: 16 posts, three pages, nested categories, tags, two authors and a thread of comments. */
export function sampleSite(): Site {
  const site = new Site();
  const craft = site.addCategory({ name: "Craft", description: "Finding something to say, and saying it." });
  site.addCategory({ name: "Editing", parent: craft.id, description: "Making a draft shorter and truer." });
  site.addCategory({ name: "Design", description: "Type, colour and space in the service of reading." });
  site.addCategory({ name: "Engineering", description: "Keeping pages fast and links alive." });
  const term = (name: string): TermRecord => site.terms.find((known) => known.name === name) ?? site.addTag({ name });
  const studio = site.addUser({ name: "Web team", description: "Builds and looks after the site." });
  const picture = (slug: string) => site.addMedia({ slug, alt: "Layered hills under a pale sun" }).id;

  picture("long-view");
  const article = site.addPost({
    ...TYPICAL_ARTICLE,
    date: new Date(NEWEST).toISOString(),
    image: picture("afternoon"),
    categories: [craft.id],
    tags: [term("Habits").id, term("Structure").id],
    seo: { description: TYPICAL_ARTICLE.excerpt },
  });
  for (const [index, [title, category, tag, excerpt, ...paragraphs]] of NOTES.entries()) {
    site.addPost({
      title,
      excerpt,
      content: paragraphs.map(p).join("\n\n"),
      date: new Date(NEWEST - (index + 1) * WEEK).toISOString(),
      image: picture(slugify(title)),
      categories: [term(category).id],
      tags: [term(tag).id],
      seo: { description: excerpt },
      ...(["Design", "Engineering"].includes(category) && { author: studio.id }),
    });
  }

  const about = site.addPage({ title: "About", content: p("Field Notes is a sample blog about publishing well.") });
  site.addPage({ title: "House style", parent: about.id, content: p("Short words, exact figures, and no hurry.") });
  site.addPage({ title: "Contact", content: p("Leave a comment on any post. We read them all.") });

  const question = site.addComment({
    post: article.id,
    date: "2026-06-16T19:20:00Z",
    content: "What do you do when nobody is free to read the draft?",
  });
  site.addComment({
    post: article.id,
    parent: question.id,
    name: "Editorial desk",
    date: "2026-06-16T21:05:00Z",
    content: 'Change the typeface and <a href="{{home}}/read-it-aloud/">read it aloud</a>. It is nearly as good.',
  });
  return site;
}
