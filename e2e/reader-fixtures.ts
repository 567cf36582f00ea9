// One site on the stand-in WordPress for each worker, shared by the specs of what a reader sees.
import { startSite } from "@blogzone/testing/site";
import { startWordPress, TYPICAL_ARTICLE } from "@blogzone/testing/wordpress";
import { test as base } from "@playwright/test";

export { expect } from "@playwright/test";

export const ARTICLE = { path: `/blog/${TYPICAL_ARTICLE.slug}`, title: TYPICAL_ARTICLE.title };
export const PASSWORD = "open sesame";
export const SECRET = "a-secret-for-the-browser-tests-alone";
const READER = "x-test-reader";
let readers = 0;

/** Older than the sample's posts, so that they leave the index's first page alone. */
function addHardCases(site) {
  const long = "Unbreakable".repeat(12);
  const many = (count, add) => Array.from({ length: count }, (_, n) => add(n).id);
  const category = site.addCategory({ name: long, slug: "long", description: long });
  const crowded = site.addPost({
    title: long,
    slug: "crowded",
    excerpt: long,
    content: `<h2>${long}</h2><p>${long}</p>`,
    author: site.addUser({ name: long, slug: "long", description: long }).id,
    categories: [category.id, ...many(60, (n) => site.addCategory({ name: `Topic ${n}`, parent: category.id }))],
    tags: many(100, (n) => site.addTag({ name: `Tag ${n}` })),
  });
  for (let depth = 0, parent = 0; depth < 10; depth++) {
    parent = site.addComment({ post: crowded.id, parent, name: long, content: `${long} ${depth}` }).id;
  }
  site.addPost({ title: "Members only", password: PASSWORD, content: "<p>The key is under the mat.</p>" });
  site.addPost({ title: "Open thread" });
}

export const test = base.extend({
  wordpress: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const wordpress = await startWordPress();
      addHardCases(wordpress.site);
      await use(wordpress);
      await wordpress.close();
    },
    { scope: "worker" },
  ],
  site: [
    async ({ wordpress }, use) => {
      const site = await startSite({ WP_BASE_URL: wordpress.url, BLOG_SECRET: SECRET, BLOG_READER_HEADER: READER });
      await use(site);
      await site.stop();
    },
    { scope: "worker", timeout: 600_000 },
  ],
  baseURL: ({ site }, use) => use(site.url),
  // Each test is another reader, so that none uses up the next one's comments for the minute.
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  extraHTTPHeaders: ({}, use) => use({ [READER]: `198.18.${++readers >> 8}.${readers & 255}` }),
});

export const heading = (page) => page.getByRole("heading", { level: 1 });

/** Counts the documents that the page asks for from now on. One can be replaced before its DOMContentLoaded. */
export function countLoads(page) {
  const loads = { count: 0 };
  page.on("request", (request) => {
    if (request.isNavigationRequest() && !request.redirectedFrom()) loads.count++;
  });
  return loads;
}
