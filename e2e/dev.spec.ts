import { startSite } from "@blogzone/testing/site";
import { expect, test } from "@playwright/test";

test.use({ ignoreHTTPSErrors: true });

test("`dev --https --mock` serves both apps, and reloads them, through one port", async ({ page }) => {
  test.slow();
  const site = await startSite({}, ["dev", "--https", "--mock"]);
  try {
    expect(site.url).toMatch(/^https:\/\/localhost:\d+$/);
    const live = new Set();
    page.on("websocket", (socket) => socket.on("framereceived", () => live.add(socket.url().replace(/\?.*/, ""))));
    const sockets = site.url.replace("https:", "wss:");

    await page.goto(`${site.url}/blog`);
    await expect(page.locator('link[rel="canonical"]')).toHaveAttribute("href", `${site.url}/blog`);
    // The page asks which build is current. No file is edited, since other tests are running from them.
    const asked = await page.waitForResponse("**/_next/static/blogzone/build");
    expect(await page.content()).toContain(await asked.text());
    await page.route(asked.url(), (route) => route.fulfill({ body: "a later build" }), { times: 1 });
    await page.waitForEvent("load");

    await page.goto(`${site.url}/dashboard`);
    await expect(page.getByRole("heading", { level: 1 })).toBeVisible({ timeout: 60_000 });
    await expect.poll(() => [...live]).toContain(`${sockets}/@hmr`);
  } finally {
    await site.stop();
  }
});
