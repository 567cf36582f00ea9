import { gzipSync } from "node:zlib";
import { ARTICLE, expect, heading, test } from "./reader-fixtures";

test.use({ serviceWorkers: "block" });

const PAGES = ["/", "/dashboard", "/blog", ARTICLE.path, "/blog/about", "/blog/members-only", "/blog?s=draft"];

test("no page logs an error, breaks its CSP, or asks another origin for anything", async ({ page, site }) => {
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  // Chromium reports CSP violations and failed requests here too.
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("request", (request) => new URL(request.url()).origin !== site.url && problems.push(request.url()));
  for (const path of PAGES) {
    const response = await page.goto(path, { waitUntil: "networkidle" });
    expect(response.headers()["content-security-policy"], path).toContain("default-src");
    expect(problems, path).toEqual([]);
  }
});

test("nothing scrolls sideways at 320 px, in either direction of writing", async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  const hardCases = ["/blog/crowded", "/blog/category/long", "/blog/page/2", `/blog?s=${"w".repeat(150)}`];
  for (const path of [...PAGES, ...hardCases]) {
    expect((await page.goto(path)).status(), path).toBe(200);
    await expect(heading(page)).toBeVisible();
    for (const direction of ["ltr", "rtl"]) {
      const overflow = await page.locator("html").evaluate((html, dir) => {
        html.dir = dir;
        return html.scrollWidth - html.clientWidth;
      }, direction);
      expect(overflow, `${path} ${direction}`).toBe(0);
    }
  }
});

test("nothing moves when fonts and pictures come late", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  for (const path of ["/blog", ARTICLE.path]) {
    let release = () => {};
    const painted = new Promise((resolve) => (release = resolve));
    await page.route(/\.woff2|\/_next\/image/, (route) => painted.then(() => route.continue()));
    await page.goto(path, { waitUntil: "domcontentloaded" });
    await page.waitForFunction(() => performance.getEntriesByName("first-contentful-paint").length > 0);
    release();
    await page.waitForLoadState("networkidle");
    const shifts = await page.evaluate(() => {
      const observer = new PerformanceObserver(() => {});
      observer.observe({ type: "layout-shift", buffered: true });
      return observer
        .takeRecords()
        .flatMap((shift) => shift.sources)
        .map(({ node, previousRect: from, currentRect: to }) =>
          [node?.textContent, to.x - from.x, to.y - from.y].join(),
        );
    });
    expect(shifts, path).toEqual([]);
    await page.unrouteAll();
  }
});

test("pages preload their picture and fonts, and a post has at most 20 KB of CSS", async ({ page, request }) => {
  await page.goto(ARTICLE.path);
  const hrefs = (selector) => page.locator(selector).evaluateAll((links) => links.map(({ href }) => href));
  let css = "";
  for (const href of await hrefs("link[rel=stylesheet]")) css += await (await request.get(href)).text();
  expect(gzipSync(css).length).toBeLessThanOrEqual(20_000);

  for (const path of [ARTICLE.path, "/blog?s=draft"]) {
    const fonts = new Set((await (await request.get(path)).text()).match(/(?<=<link [^>]*\/)[^/"]+\.woff2/g));
    expect(fonts.size, path).toBe(2);
    for (const font of fonts) expect(css).toContain(font);
  }

  const srcset = await page.locator(".post > figure img").getAttribute("srcset");
  await expect(page.locator("head link[as=image]")).toHaveAttribute("imagesrcset", srcset);
});

test("a printed post is the article alone, on white, even in dark mode", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto(ARTICLE.path);
  const inkLevel = () => heading(page).evaluate((title) => Number(getComputedStyle(title).color.match(/\d+/)[0]));
  expect(await inkLevel()).toBeGreaterThan(128);

  await page.emulateMedia({ media: "print" });
  expect(await inkLevel()).toBeLessThan(128);
  await expect(page.locator(".content")).toBeVisible();
  await expect(page.locator("form:visible, .card:visible, .site-header nav:visible")).toHaveCount(0);
});
