// How many requests WordPress gets.
import { describe, expect } from "vitest";
import { save } from "../support/changes";
import { type Blog, PLUGIN, sharedBlog, test } from "../support/instance-blog";
import { term } from "../support/sites";

async function costOf(blog: Blog, path: string, changes: unknown[]) {
  blog.wordpress.requests.reset();
  await blog.notify(...changes);
  const page = await blog.page(path);
  return { page, count: blog.wordpress.requests.count };
}

describe("the sitemap", () => {
  const blog = sharedBlog({ plugin: PLUGIN, posts: 350 });
  const post = (slug) => blog.site.post(slug);
  const edit = (slug, fields) => [save(blog.site, post(slug), fields)];
  const rename = (record, type, slug) => [{ type, id: Object.assign(record, { slug }).id }];

  test.for([
    ["an edit", () => edit("archive-100", { title: "Edited" })],
    [
      "a new slug and picture",
      () => edit("archive-101", { slug: "moved", image: blog.site.addMedia({ slug: "new" }).id }),
    ],
    ["a noindex", () => edit("archive-102", { seo: { noindex: true } })],
    ["a password", () => edit("archive-103", { password: "key" })],
    ["a withdrawal", () => edit("archive-104", { status: "trash" })],
    [
      "a first post in a category",
      () =>
        edit("archive-105", {
          categories: [blog.site.addCategory({ name: "Rare", parent: blog.site.addCategory({ name: "Above" }).id }).id],
        }),
    ],
    ["the last post leaving it", () => edit("archive-105", { status: "draft" })],
    [
      "a new author's post with a new tag",
      () => [
        save(
          blog.site,
          blog.site.addPost({
            title: "Debut",
            author: blog.site.addUser({ name: "Guest desk" }).id,
            categories: [term(blog.site, "craft").id],
            tags: [blog.site.addTag({ name: "Fresh" }).id],
          }),
        ),
      ],
    ],
    ["a tag's new slug", () => rename(term(blog.site, "speed"), "term", "pace")],
    ["an author's new slug", () => rename(blog.site.users[1], "author", "web")],
    [
      "a picture's new file",
      () =>
        rename(
          blog.site.media.find(({ slug }) => slug === "new"),
          "media",
          "evening",
        ),
    ],
    ["a page that moves, with its child", () => edit("about", { slug: "us" })],
  ])("after %s takes ten requests at most, and is as if read whole", async ([, change]) => {
    const before = await blog.page("/blog/sitemap.xml");
    const { page, count } = await costOf(blog, "/blog/sitemap.xml", change());
    expect(count).toBeLessThanOrEqual(10);
    expect(page.text).not.toBe(before.text);

    const whole = await costOf(blog, "/blog/sitemap.xml", [{ type: "site" }]);
    expect([page.text, whole.count > 10]).toEqual([whole.page.text, true]);
  });
});
