import { sampleSite } from "@blogzone/testing/wordpress";
import { expect } from "vitest";
import { test } from "../support/instance-blog";

test("a builder's post has its pictures and words, and its shortcodes show nowhere", async ({ start }) => {
  const site = sampleSite();
  const [picture] = site.media;
  const words = "[vc_column_text]Fresh bread, where $$x^2$$ is the loaf.[/vc_column_text]";
  const content = `<p>[vc_row][vc_single_image image=&#8221;${picture.id}&#8243;]${words}[/vc_row]</p>`;
  site.addPost({ title: "Built", content, date: "2026-06-30T09:00:00Z" });
  const blog = await start({ site });

  const page = await blog.page("/blog/built");
  expect(page.all(".content img", "src").map(decodeURIComponent)).toEqual([expect.stringContaining(picture.slug)]);
  expect(page.all(".content msup")).toEqual(["x2"]);
  for (const path of ["/blog/built", "/blog", "/blog/feed.xml", "/blog/built.md", "/blog/llms.txt"]) {
    const { text } = await blog.page(path);
    expect(text, path).toContain("Fresh bread");
    expect(text, path).not.toMatch(/vc\\?_|\$\$/);
  }
});
