import { ARTICLE, countLoads, expect, heading } from "./reader-fixtures";
import { PREVIOUS_RELEASE, RELEASE_WITHOUT_BLOG, RELEASE_WITHOUT_ZONE, test } from "./spa-releases";

async function installWorker(page, url) {
  await page.goto(url);
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
}

/** Resolves when a new worker has taken the page over, and has done all that it does on activation. */
const updateWorker = (page) =>
  page.evaluate(async () => {
    const { serviceWorker } = navigator;
    const outgoing = serviceWorker.controller;
    await (await serviceWorker.ready).update();
    while (serviceWorker.controller === outgoing || serviceWorker.controller.state !== "activated") {
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
    // A reload that the worker had asked for would be answered before this is.
    await fetch("/blog");
  });

test("the worker leaves the blog to the server, and serves the SPA offline", async ({ page, context }) => {
  await installWorker(page, "/");

  for (const [path, title] of [
    ["/blog", "Field Notes"],
    ["/blog?x=1", "Field Notes"],
    [ARTICLE.path, ARTICLE.title],
  ]) {
    await page.goto(path);
    await expect(heading(page)).toHaveText(title);
    expect(await page.evaluate(() => navigator.serviceWorker.controller !== null)).toBe(true);
  }
  expect(await (await page.goto("/robots.txt")).text()).toMatch(/^Sitemap: http:\S+\/blog\/sitemap\.xml$/m);
  expect((await page.goto("/_next/static/missing")).status()).toBe(404);

  expect((await page.goto("/blogroll")).fromServiceWorker()).toBe(true);
  await expect(page.locator("#root h1")).toHaveText("Page not found");

  await context.setOffline(true);
  await page.goto("/dashboard");
  await expect(heading(page)).toHaveText("Dashboard");
});

test("a signed-in visitor gets the dashboard at / though the worker answers", async ({ page, context, site }) => {
  await installWorker(page, "/");
  await context.addCookies([{ name: "signed_in", value: "1", url: site.url }]);
  expect((await page.goto("/")).fromServiceWorker()).toBe(true);
  await expect(page).toHaveURL("/dashboard");
});

test("the manifest's icons are there, at the sizes that it states", async ({ page, request }) => {
  await page.goto("/");
  const manifest = await (await request.get(await page.locator("[rel=manifest]").getAttribute("href"))).json();
  expect(manifest).toMatchObject({ name: "Blogzone", display: "standalone", start_url: "/" });
  const sizes = [];
  for (const { src } of manifest.icons) {
    const png = await (await request.get(src)).body();
    sizes.push(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`);
  }
  expect(sizes).toEqual(["192x192", "512x512", "512x512"]);
  expect(manifest.icons.map((icon) => icon.sizes)).toEqual(sizes);
});

test("an old worker's visitor reaches the blog in one reload, and other tabs keep their text", async ({
  page,
  context,
  host,
}) => {
  host.serve(RELEASE_WITHOUT_BLOG);
  await installWorker(page, host.url);
  await page.getByLabel("Note").fill("Half a thought");

  host.deploy();
  const reader = await context.newPage();
  const loads = countLoads(reader);
  const first = await reader.goto(`${host.url}${ARTICLE.path}?x=1#comments`, { waitUntil: "commit" });
  expect(await first.text()).toContain("Old app");

  await expect(heading(reader)).toHaveText(ARTICLE.title, { timeout: 60_000 });
  await reader.waitForLoadState("networkidle");
  expect(reader.url()).toContain(`${ARTICLE.path}?x=1`);
  expect(loads.count).toBe(2);
  await expect(page.getByLabel("Note")).toHaveValue("Half a thought");
});

test("a zone added after the visitor's worker was built is reached in one reload", async ({ page, host }) => {
  host.serve(RELEASE_WITHOUT_ZONE);
  await installWorker(page, host.url);
  await page.goto(`${host.url}/blog#site-main`);
  await expect(heading(page)).toHaveText("Page not found");

  const loads = countLoads(page);
  host.deploy();
  await page.evaluate(() => void navigator.serviceWorker.ready.then((registration) => registration.update()));
  await expect(heading(page)).toHaveText("Field Notes", { timeout: 60_000 });
  await page.waitForLoadState("networkidle");
  expect([loads.count, new URL(page.url()).hash]).toEqual([1, "#site-main"]);
});

test("replacing an old worker does not reload a real blog page", async ({ page, context, host }) => {
  await page.goto(host.url + ARTICLE.path);
  await page.getByLabel("Comment", { exact: true }).fill("Half a comment");
  const loads = countLoads(page);
  host.serve(RELEASE_WITHOUT_BLOG);
  await installWorker(await context.newPage(), host.url);

  host.deploy();
  await page.bringToFront();
  await updateWorker(page);
  await expect(page.getByLabel("Comment", { exact: true })).toHaveValue("Half a comment");
  expect(loads.count).toBe(0);
});

test("an ordinary deploy reloads no page, and an open page can still load the rest", async ({
  page,
  context,
  host,
}) => {
  host.serve(PREVIOUS_RELEASE);
  await installWorker(page, host.url);
  const [form, silent] = [await context.newPage(), await context.newPage()];
  await form.goto(`${host.url}/dashboard`);
  await form.getByLabel("Your name").fill("Half a name");
  // Like a frozen tab, this one cannot answer the worker.
  await silent.goto(`${host.url}/blog/llms.txt`);
  const loads = [page, form, silent].map(countLoads);

  host.deploy();
  await updateWorker(form);
  await expect(form.getByLabel("Your name")).toHaveValue("Half a name");
  expect(loads.map(({ count }) => count)).toEqual([0, 0, 0]);

  await page.getByRole("link", { name: "Open the app" }).click();
  await expect(heading(page)).toHaveText("Dashboard");
  expect(loads[0].count).toBe(1);
});
