import { ARTICLE, countLoads, expect, heading } from "./reader-fixtures";
import {
  installWorker,
  PREVIOUS_RELEASE,
  RELEASE_WITH_FILES,
  RELEASE_WITHOUT_BLOG,
  RELEASE_WITHOUT_ZONE,
  SILENT,
  test,
  UNREACHABLE,
  ZONE_DOWN,
} from "./spa-releases";

/** Resolves when a new worker has taken the page over, and has done all that it does on activation. */
const updateWorker = (page) =>
  page.evaluate(async () => {
    const { serviceWorker } = navigator;
    const next = (target, type) => new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));
    const takenOver = next(serviceWorker, "controllerchange");
    await (await serviceWorker.ready).update();
    await takenOver;
    while (serviceWorker.controller.state !== "activated") await next(serviceWorker.controller, "statechange");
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
  expect(await (await page.goto("/robots.txt")).text()).toMatch(/^User-agent: /);
  expect((await page.goto("/_next/static/missing")).status()).toBe(404);

  expect((await page.goto("/blogroll")).fromServiceWorker()).toBe(true);
  await expect(page.locator("#root h1")).toHaveText("Page not found");

  await context.setOffline(true);
  await page.goto("/dashboard");
  await expect(heading(page)).toHaveText("Dashboard");
});

test("the worker hides no real file, and a route with a dot is still the app's", async ({ page, context, host }) => {
  host.serve(RELEASE_WITH_FILES);
  await installWorker(page, host.url);
  expect((await page.goto(`${host.url}/icon-512.png`)).headers()["content-type"]).toBe("image/png");
  for (const [path, title] of [
    ["/terms.html", "Terms"],
    ["/handbook/", "Handbook"],
    ["/api/sign-in", "Signed in"],
    ["/people/jane.doe", "Page not found"],
  ]) {
    await page.goto(host.url + path);
    await expect(heading(page)).toHaveText(title);
  }
  const pdf = page.waitForResponse("**/prices.pdf");
  await page.evaluate(() => location.assign("/prices.pdf"));
  expect((await pdf).headers()["content-type"]).toBe("application/pdf");

  await context.setOffline(true);
  const offline = await context.newPage();
  await offline.goto(`${host.url}/people/jane.doe`);
  await expect(offline.locator("#root h1")).toHaveText("Page not found");
});

test("the app opens on a network that refuses, or never answers", async ({ page, host }) => {
  await installWorker(page, host.url);
  for (const network of [UNREACHABLE, SILENT]) {
    host.serve(network);
    await page.goto(`${host.url}/dashboard`);
    await expect(heading(page)).toHaveText("Dashboard");
  }
});

test("the worker installs while the zone is down, and gives the blog no shell", async ({ page, host }) => {
  host.serve(ZONE_DOWN);
  await installWorker(page, host.url);
  await expect(page.goto(`${host.url}/blog`)).rejects.toThrow("net::ERR_");
});

test("the first page that is loaded after a deploy is of the new release", async ({ page, host }) => {
  host.serve(PREVIOUS_RELEASE);
  await installWorker(page, host.url);
  await expect(page.locator("script[src$='.old.js']")).toHaveCount(1);
  host.deploy();
  expect(await (await page.reload()).text()).not.toContain(".old.js");
  await expect(heading(page)).toContainText("one domain");
});

test("an open tab takes a new release at its next link, but not while it holds typed text", async ({ page, host }) => {
  const follow = async (name) => {
    const asked = page.waitForEvent("requestfinished", (request) => request.url().endsWith("?newest"));
    await page.getByRole("contentinfo").getByRole("link", { name }).click();
    await asked;
  };
  host.serve(PREVIOUS_RELEASE);
  await installWorker(page, `${host.url}/dashboard`);
  const loads = countLoads(page);
  await follow("Home");
  // As a search box in a header does, it outlives the route.
  await page.evaluate(() => document.body.prepend(Object.assign(document.createElement("input"), { id: "note" })));
  await page.locator("#note").fill("Half a thought");

  host.deploy();
  await follow("Dashboard");
  await page.getByLabel("Your name").fill("Half a name");
  await expect(page.locator("#note")).toHaveValue("Half a thought");
  expect(loads.count).toBe(0);

  await page.locator("#note").evaluate((note) => note.remove());
  await follow("Home");
  await expect(page.locator("script[src$='.old.js']")).toHaveCount(0);
  await expect(heading(page)).toContainText("one domain");
  expect(loads.count).toBe(1);
});

test("the app and the blog fetch each font once between them", async ({ page, host }) => {
  await page.goto(host.url);
  await page.getByRole("link", { name: ARTICLE.title }).click();
  await expect(heading(page)).toHaveText(ARTICLE.title);
  const loaded = await page.evaluate(
    async () => [...(await document.fonts.ready)].filter(({ status }) => status === "loaded").length,
  );
  await installWorker(page, host.url);
  const fonts = host.requests.flatMap((url) => /(\w+)-latin-wght.*\.woff2/.exec(url)?.[1] ?? []);
  expect([fonts.sort(), loaded]).toEqual([["fraunces", "inter"], 2]);
});

test("a signed-in visitor gets the dashboard at / though the worker answers", async ({ page, context, site }) => {
  await installWorker(page, "/");
  await context.setOffline(true);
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

test("a zone added after the visitor's worker was built is reached at once", async ({ page, host }) => {
  host.serve(RELEASE_WITHOUT_ZONE);
  await installWorker(page, host.url);
  expect(await (await page.goto(`${host.url}/blog`)).text()).toContain("Field Notes");
});

test("replacing an old worker does not reload a real blog page", async ({ page, host }) => {
  host.serve(RELEASE_WITHOUT_BLOG);
  await installWorker(page, host.url + ARTICLE.path);
  await page.getByLabel("Comment", { exact: true }).fill("Half a comment");
  const loads = countLoads(page);

  host.deploy();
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
