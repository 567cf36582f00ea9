// The way from the app to a post, and from one page of the blog to the next.
import { ARTICLE, expect, heading } from "./reader-fixtures";
import { AS_DEPLOYED, installWorker, test } from "./spa-releases";

const timesAsked = (host, path) => host.requests.filter((url) => url === path).length;
const keptPages = async (page) => (await page.evaluate(() => caches.keys())).filter((name) => name.includes(":/blog"));

async function hover(link, host) {
  const path = await link.getAttribute("href");
  // The app loads the script last.
  await link.page().waitForFunction(() => document.adoptedStyleSheets.length > 0);
  await link.hover();
  await expect.poll(() => timesAsked(host, path)).toBe(1);
  return path;
}

test.beforeEach(({ host }) => host.serve(AS_DEPLOYED));

test("with the worker, a hovered post is fetched once, and kept only when it is opened", async ({ page, host }) => {
  await installWorker(page, host.url);
  const link = page.getByRole("link", { name: ARTICLE.title });
  await hover(link, host);
  expect(await keptPages(page)).toEqual([]);
  await link.click();
  await expect(heading(page)).toHaveText(ARTICLE.title);
  expect(timesAsked(host, ARTICLE.path)).toBe(1);
  await expect.poll(() => keptPages(page)).toEqual([`blogzone:${ARTICLE.path}`]);

  const index = page.getByRole("banner").getByRole("link", { name: "Blog", exact: true });
  await index.dispatchEvent("pointerdown", { pointerType: "touch" });
  await expect.poll(() => timesAsked(host, "/blog")).toBe(1);
  await index.click();
  await expect(heading(page)).toHaveText("Field Notes");
  expect(timesAsked(host, "/blog")).toBe(1);
  await expect(page.locator("script[src]")).toHaveCount(0);
});

test.describe("without a worker", () => {
  test.use({ serviceWorkers: "block" });

  test("a hovered post and its stylesheet are fetched once, before the click", async ({ page, host }) => {
    const stylesheets = () => host.requests.filter((url) => /^\/_next.*\.css$/.test(url)).length;
    await page.goto(host.url);
    const link = page.getByRole("link", { name: ARTICLE.title });
    await Promise.all([page.waitForEvent("requestfinished", (each) => each.url().endsWith(".css")), hover(link, host)]);
    await link.click();
    await expect(heading(page)).toHaveText(ARTICLE.title);
    expect([timesAsked(host, ARTICLE.path), stylesheets()]).toEqual([1, 1]);
  });

  test("nothing private is fetched, nor a file, nor a page outside the blog", async ({ page, host }) => {
    await page.clock.install();
    await page.goto(`${host.url}/blog/open-thread`);
    const never = ["/blog/preview/1", "/blog/unlocked/1", "/blog/api/comments", "/blog?s=a", "/blog/a?token=b"];
    for (const href of [...never, "/blog/feed.xml", "/blogroll", "#comments", "//cms.invalid/blog/a", "/blog/api"]) {
      await page.locator(".brand").evaluate((link, to) => link.setAttribute("href", to), href);
      await page.locator(".brand").dispatchEvent("pointerdown");
      await page.clock.runFor(1);
    }
    const rules = await page.locator("script[type=speculationrules]").evaluateAll((all) => all.map(({ text }) => text));
    expect(rules.map((text) => JSON.parse(text).prefetch[0].urls)).toEqual([["/blog/api"]]);
  });

  for (const [reducedMotion, fades] of [
    ["no-preference", true],
    ["reduce", false],
  ]) {
    test(`the header is in each page's first frame, and with ${reducedMotion} it fades: ${fades}`, async ({
      page,
      host,
    }) => {
      await page.emulateMedia({ reducedMotion });
      await page.addInitScript(() => {
        window.revealed = new Promise((resolve) =>
          addEventListener("pagereveal", ({ viewTransition }) => {
            const { x, y } = document.querySelector(".brand")?.getBoundingClientRect() ?? {};
            resolve({ fades: Boolean(viewTransition), x, y });
          }),
        );
      });
      await page.goto(host.url);
      const { x, y } = await page.locator(".brand").boundingBox();
      for (const [name, path] of [
        ["Blog", "/blog"],
        [ARTICLE.title, ARTICLE.path],
        ["Home", "/"],
      ]) {
        await page.getByRole("link", { name, exact: true }).first().click();
        await page.waitForURL(host.url + path);
        expect(await page.evaluate(() => window.revealed), path).toEqual({ fades, x, y });
      }
    });
  }
});
