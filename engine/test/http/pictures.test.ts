import { expect } from "vitest";
import { illustratedSite, sizesOn } from "../support/images";
import { PLUGIN, test } from "../support/instance-blog";

test("a deleted picture is gone at every size, though WordPress then fails", async ({ start }) => {
  const blog = await start({ site: illustratedSite(), plugin: PLUGIN });
  const [[dawn], [dusk]] = await Promise.all(
    ["dawn", "dusk"].map(async (slug) => (await sizesOn(blog, `/blog/${slug}`))[0]),
  );
  const [dawnFile, duskFile] = [dawn, dusk].map((url) => new URLSearchParams(url.split("?")[1]).get("url"));
  const smaller = dawn.replace("dawn.png", "dawn-300x86.png");
  // Netlify would go on showing a copy of its own.
  const unkeptPng = { "content-type": "image/png", "netlify-cdn-cache-control": "no-store" };
  for (const url of [dawn, smaller, dusk]) expect((await blog.page(url)).headers).toMatchObject(unkeptPng);
  const remove = (file) =>
    blog.site.media.splice(
      blog.site.media.findIndex(({ slug }) => file.endsWith(`/${slug}.png`)),
      1,
    )[0].id;

  // As release 1's plugin says it.
  await blog.notify({ type: "media", id: remove(duskFile) });
  expect([await blog.status(dusk), await blog.status(dawn)]).toEqual([404, 200]);

  await blog.wordpress.fault("down");
  await blog.notify({ type: "media", id: remove(dawnFile), deleted: true, urls: [dawnFile] });
  expect([await blog.status(dawn), await blog.status(smaller), await blog.status(dusk)]).toEqual([404, 404, 404]);
  expect((await blog.page("/blog/dawn")).all("main img", "src").join()).not.toContain("dawn.png");
});
