import { ARTICLE, countLoads, expect, heading } from "./reader-fixtures";
import { BROKEN_RELEASE, PREVIOUS_RELEASE, test } from "./spa-releases";

test.use({ serviceWorkers: "block" });

const headerLink = (page, name) => page.getByRole("banner").getByRole("link", { name, exact: true });

test("links are soft inside the SPA and hard into the blog", async ({ page }) => {
  const chunks = [];
  page.on("request", (request) => request.url().includes("/assets/dashboard-") && chunks.push(request.url()));
  await page.goto("/");
  await expect(page.getByRole("link", { name: ARTICLE.title })).toHaveAttribute("href", ARTICLE.path);
  expect(chunks).toHaveLength(0);

  const loads = countLoads(page);
  await page.getByRole("link", { name: "Open the app" }).click();
  await expect(heading(page)).toHaveText("Dashboard");
  expect([loads.count, chunks.length]).toEqual([0, 1]);

  await headerLink(page, "Blog").click();
  await expect(heading(page)).toHaveText("Field Notes");
  await page.goBack();
  await expect(heading(page)).toHaveText("Dashboard");
});

for (const [name, reply] of Object.entries({
  "a 502": { status: 502, body: "Bad gateway" },
  "a page of HTML": { contentType: "text/html", body: "<!doctype html>" },
  "malformed posts": { json: { posts: [null, { title: {} }] } },
})) {
  test(`Home is whole when the blog answers with ${name}`, async ({ page }) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error));
    await page.route("**/blog/api/posts?*", (route) => route.fulfill(reply));
    await Promise.all([page.waitForResponse("**/blog/api/posts?*"), page.goto("/")]);
    await page.evaluate(() => new Promise(requestIdleCallback));
    await expect(heading(page)).toContainText("one domain");
    await expect(page.getByText("From the blog")).toHaveCount(0);
    expect(errors).toEqual([]);
  });
}

test("signing in shows in both headers, moves nothing, and changes no HTML", async ({ page }) => {
  const anonymous = await (await page.goto(ARTICLE.path)).text();
  const box = await page.locator(".account").boundingBox();
  await page.evaluate(() => document.documentElement.toggleAttribute("data-signed-in"));
  expect(await headerLink(page, "Dashboard").boundingBox()).toEqual(box);
  await page.reload();

  await headerLink(page, "Sign in").click();
  await page.getByLabel("Your name").fill(" Rédaction; 100% ");
  await page.getByRole("button", { name: "Sign in" }).click();
  await expect(page.getByRole("heading", { name: "Welcome, Rédaction; 100%" })).toBeVisible();
  await expect(headerLink(page, "Dashboard")).toBeVisible();

  expect(await (await page.goto(ARTICLE.path)).text()).toBe(anonymous);
  await expect(headerLink(page, "Sign in")).toHaveCount(0);
  await expect(headerLink(page, "Dashboard")).toBeVisible();

  await headerLink(page, "Home").click();
  await expect(page).toHaveURL("/dashboard");
  await page.getByRole("button", { name: "Sign out" }).click();
  await headerLink(page, "Blog").click();
  await expect(heading(page)).toHaveText("Field Notes");
  await expect(headerLink(page, "Sign in")).toBeVisible();
});

test("both apps have the same header, footer and colours", async ({ page }) => {
  const shells = [];
  for (const path of ["/dashboard", "/blog"]) {
    await page.goto(path);
    await expect(heading(page)).toBeVisible();
    shells.push([
      await page.getByRole("banner").ariaSnapshot(),
      await page.getByRole("contentinfo").ariaSnapshot(),
      await page.locator(".brand svg").evaluate((logo) => getComputedStyle(logo).backgroundColor),
    ]);
  }
  expect(shells[0]).toEqual(shells[1]);
});

test("a page opened before a deploy still reaches a lazy route", async ({ page, host }) => {
  host.serve(PREVIOUS_RELEASE);
  await page.goto(host.url);
  await expect(heading(page)).toBeVisible();
  const loads = countLoads(page);
  host.deploy();
  await page.getByRole("link", { name: "Open the app" }).click();
  await expect(heading(page)).toHaveText("Dashboard");
  expect(loads.count).toBe(1);
});

test("a chunk that is missing for good ends in a message, not a loop", async ({ page, host }) => {
  host.serve(BROKEN_RELEASE);
  await page.goto(host.url);
  const loads = countLoads(page);
  await page.getByRole("link", { name: "Open the app" }).click();
  await expect(heading(page)).toHaveText("Back in a moment");
  expect(loads.count).toBe(1);

  host.deploy();
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(heading(page)).toHaveText("Dashboard");
});

test("Back and a reload keep the scroll position, though the latest posts come late", async ({ page }) => {
  const position = () => page.evaluate(() => Math.round(scrollY));
  const footerLink = (name) => page.getByRole("contentinfo").getByRole("link", { name, exact: true });
  await page.goto("/");
  await expect(page.getByText("From the blog")).toBeVisible();
  await page.evaluate(
    () => new Promise((resolve) => [addEventListener("scroll", resolve), scrollTo(0, document.body.scrollHeight)]),
  );
  const bottom = await position();
  await page.reload();
  await expect.poll(position).toBe(bottom);
  for (const [name, title] of [
    ["Dashboard", "Dashboard"],
    ["Blog", "Field Notes"],
  ]) {
    await footerLink(name).click();
    await expect(heading(page)).toHaveText(title);
    expect(await position()).toBe(0);
    await page.goBack();
    await expect.poll(position).toBe(bottom);
  }
  await page.goto("/blog");
  await page.goto("/");
  await expect(page.getByText("From the blog")).toBeVisible();
  expect(await position()).toBe(0);
});

test("what is typed while a new release is loading stays", async ({ page, host }) => {
  host.serve(PREVIOUS_RELEASE);
  await page.goto(`${host.url}/dashboard`);
  await expect(heading(page)).toHaveText("Dashboard");
  await Promise.all([page.waitForResponse("**/*?newest"), headerLink(page, "Home").click()]);
  // The browser answers no test while a page is on its way, so the page types for itself.
  await page.evaluate(() =>
    addEventListener("beforeunload", () =>
      setTimeout(() => {
        document.querySelector("input").focus();
        document.execCommand("insertText", false, "Half a name");
      }),
    ),
  );
  const stopped = new Promise((resolve) => {
    const before = ({ url, socket }) => url === "/dashboard" && new Promise(() => socket.on("close", resolve));
    host.serve({ before });
  });
  await headerLink(page, "Sign in").click();
  await stopped;
  await expect(page.getByLabel("Your name")).toHaveValue("Half a name");
});
