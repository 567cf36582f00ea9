import { Site } from "@blogzone/testing/wordpress";
import type { Blog } from "./blog";

export function illustratedSite(): Site {
  const site = new Site();
  for (const slug of ["dawn", "dusk"]) {
    const { id } = site.addMedia({ slug, width: 700, height: 200 });
    site.addMedia({ slug: `${slug}-inside`, width: 300, height: 100 });
    const content = `<img src="{{uploads}}/${slug}-inside.png" width="300" height="100" alt="">`;
    site.addPost({ title: slug, image: id, content });
  }
  return site;
}

/** Every size that a page offers, with its width. */
export async function sizesOn(blog: Blog, path: string): Promise<string[][]> {
  const srcsets = (await blog.page(path)).all("main img", "srcset");
  return srcsets.flatMap((srcset) => srcset.split(", ").map((candidate) => candidate.split(" ")));
}
