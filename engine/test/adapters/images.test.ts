// Each host starts the prefill in its own way, and has its own store and its own route to the images.
import { HOST } from "@blogzone/testing/zone";
import sharp from "sharp";
import { expect } from "vitest";
import { PATIENTLY, PLUGIN, SITE, test } from "../support/built-blog";
import { illustratedSite, sizesOn } from "../support/images";

const WEBP = { accept: "image/webp" };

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

test("a deleted image is gone from the host too", async ({ start }) => {
  const blog = await start({ site: illustratedSite(), plugin: PLUGIN });
  const [[dawn]] = await sizesOn(blog, "/blog/dawn");
  await blog.page(dawn);
  const file = new URLSearchParams(dawn.split("?")[1]).get("url");
  await blog.notify({ type: "media", id: blog.site.media.shift().id, deleted: true, urls: [file] });
  expect(await blog.status(dawn)).toBe(404);
});
