// The built zone, on each host, with no WordPress.
import { Site } from "@blogzone/testing/wordpress";
import { HOST } from "@blogzone/testing/zone";
import sharp from "sharp";
import { expect } from "vitest";
import { type Blog, PATIENTLY, PLUGIN, SITE, test } from "./support/blog";

const WEBP = { accept: "image/webp" };

function illustratedSite(): Site {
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
async function sizesOn(blog: Blog, path: string): Promise<string[][]> {
  const srcsets = (await blog.page(path)).all("main img", "srcset");
  return srcsets.flatMap((srcset) => srcset.split(", ").map((candidate) => candidate.split(" ")));
}

test("with WordPress stopped and the zone restarted, the whole sitemap answers, with its pictures at every width", async ({
  start,
}) => {
  const blog = await start({
    site: illustratedSite(),
    plugin: PLUGIN,
    env: { BLOG_PREFILL: undefined, CRON_SECRET: "cron" },
  });
  if (HOST === "vercel") {
    expect(await blog.status("/api/blogzone-prefill")).toBe(401);
    await blog.page("/api/blogzone-prefill", { authorization: "Bearer cron" });
  } else if (HOST === "node") {
    // It starts with no request.
    await expect.poll(() => blog.wordpress.requests.count, PATIENTLY).toBeGreaterThan(0);
  }
  const whole = { state: "whole", stored: 5, total: 5, pictures: { stored: 4, total: 4 } };
  await expect.poll(async () => (await blog.get("/blog/api/health")).json.coverage, PATIENTLY).toEqual(whole);

  await blog.wordpress.fault("down");
  await blog.restart();
  const paths = (await blog.page("/blog/sitemap.xml")).all("url > loc").map((url) => url.slice(SITE.length));
  const sizes = new Map((await Promise.all(paths.map((path) => sizesOn(blog, path)))).flat());
  expect(sizes.size).toBe(22);
  const check = async ([url, width]) => {
    const { format, width: made } = await sharp((await blog.page(url, WEBP)).bytes).metadata();
    expect(`${format} ${made}w`, url).toBe(
      `webp ${Math.min(Number.parseInt(width, 10), url.includes("inside") ? 300 : 700)}w`,
    );
  };
  await Promise.all([...sizes].map(check));
});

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
