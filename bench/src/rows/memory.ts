import type { Bench } from "../bench";
import { POST, POST_TEXT, startBlog } from "../blog";
import { read, untilUp } from "../http";
import { photo, servesUploads } from "../photo";
import { peakMegabytes } from "../processes";
import { grownSite } from "../sites";
import { figure, type Result } from "../table";

const LIMIT = { unit: "MB", target: { atMost: 400 } };

const imageUrl = ({ zone, wordpress }: Awaited<ReturnType<typeof startBlog>>, slug: string): string =>
  `${zone.url}/_next/image?url=${encodeURIComponent(`${wordpress.url}/wp-content/uploads/2026/01/${slug}.png`)}&w=1200&q=75`;

async function manyPosts(bench: Bench): Promise<Result> {
  const posts = 50 * bench.posts;
  const blog = await startBlog(bench, { posts });
  const { zone, wordpress } = blog;
  await read(zone.url + POST, POST_TEXT);
  await untilUp(`${zone.url}/blog/sitemap.xml`, 900);
  const sitemap = await read(`${zone.url}/blog/sitemap.xml`);
  for (const part of sitemap.match(/\/blog\/sitemap-\d+\.xml/g) ?? []) await read(zone.url + part);
  // So that the image library is loaded too, and whatever search needs.
  await read(imageUrl(blog, "afternoon"));
  await read(`${zone.url}/blog?s=archive`, "From the archive");
  const unread = wordpress.site.posts.slice(-bench.posts);
  while (unread.length > 0) {
    await Promise.all(unread.splice(0, 5).map(({ slug }) => read(`${zone.url}/blog/${slug}`, POST_TEXT)));
  }
  const value = await peakMegabytes(zone.pid);
  await zone.stop();
  const measured = `the whole sitemap, a search, and ${figure(bench.posts)} cold posts`;
  return { measure: `Peak memory at ${figure(posts)} posts`, measured, value, ...LIMIT };
}

async function burst(bench: Bench, count: number, what: string, file: Buffer): Promise<Result> {
  const blog = await startBlog(bench, { site: grownSite(120), theme: servesUploads(() => file) });
  await read(blog.zone.url + POST, POST_TEXT);
  const statuses = await Promise.all(
    blog.wordpress.site.media.slice(0, count).map(async ({ slug }) => {
      const response = await fetch(imageUrl(blog, slug), { redirect: "manual", headers: { accept: "image/webp" } });
      await response.arrayBuffer();
      return response.status;
    }),
  );
  const answered = (least: number, most: number) => statuses.filter((one) => one >= least && one <= most).length;
  const [resized, redirected, refused] = [answered(200, 200), answered(301, 308), answered(503, 503)];
  if (resized + redirected + refused < count) throw new Error(`Images were answered ${[...new Set(statuses)]}.`);
  const value = await peakMegabytes(blog.zone.pid);
  await blog.zone.stop();
  return {
    measure: `Peak memory under ${count} ${what} at once`,
    measured: `${figure(file.length / 1e6)} MB each; ${resized} resized, ${redirected} redirected, ${refused} told to retry`,
    value,
    ...LIMIT,
  };
}

export const memory = async (bench: Bench): Promise<Result[]> => [
  await manyPosts(bench),
  await burst(
    bench,
    bench.quick ? 10 : 100,
    "cold photos of 24 megapixels",
    await photo(6000, 4000, 8, { quality: 85 }),
  ),
  await burst(bench, 3, "progressive JPEGs of 90 megapixels", await photo(12_000, 7500, 4, { progressive: true })),
];
