// The switcher and WordPress's menu, below the app's own header.
import AxeBuilder from "@axe-core/playwright";
import { companySite, startWordPress } from "@blogzone/testing/wordpress";
import { test as base, expect, heading, SECRET } from "./reader-fixtures";

const item = (label, href, ...children) => ({ label, href, children });
const MENU = [
  item("About", "/blog/about", item("Team", "/blog/about/team")),
  item("Topics", "#", item("Ocean", "/blog/tag/ocean")),
];

const test = base.extend({
  wordpress: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const plugin = { secret: SECRET, siteUrl: "http://127.0.0.1" };
      const wordpress = await startWordPress({ site: companySite(), plugin, menu: MENU });
      await use(wordpress);
      await wordpress.close();
    },
    { scope: "worker" },
  ],
});

test.use({ serviceWorkers: "block" });

const link = (page, name) => page.getByRole("link", { name, exact: true });

test.describe("without scripts", () => {
  test.use({ javaScriptEnabled: false });

  test("the menu unfolds on a wide screen and on a phone", async ({ page }) => {
    await page.goto("/blog/tides");
    await page.getByLabel("More in About").click();
    await link(page, "Team").click();
    await expect(heading(page)).toHaveText("Team");

    await page.setViewportSize({ width: 320, height: 640 });
    await expect(link(page, "Ocean")).toBeHidden();
    await page.getByText("Menu", { exact: true }).click();
    await link(page, "Ocean").click();
    await expect(page).toHaveURL("/blog/tag/ocean");
  });
});

test("the switcher leads to an Arabic page that fits a phone, and that axe accepts", async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await page.goto("/blog/tides");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
  await link(page, "العربية").click();
  await expect(heading(page)).toHaveText("المد والجزر");
  await expect(heading(page)).toHaveCSS("direction", "rtl");
  await expect(heading(page)).toHaveCSS("letter-spacing", "normal");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
  expect((await new AxeBuilder({ page }).analyze()).violations.map(({ id }) => id)).toEqual([]);
});

test("the example's header and footer are French on a French page, and stay in French", async ({ page }) => {
  await page.goto("/blog/fr/marees");
  const links = (role) =>
    page
      .getByRole(role)
      .locator("nav a")
      .evaluateAll((all) => all.map((each) => `${each.textContent} ${each.pathname}`));
  expect(await links("banner")).toEqual(["Accueil /", "Blog /blog/fr", "ConnexionMon espace /dashboard"]);
  expect(await links("contentinfo")).toEqual([
    "Accueil /",
    "Blog /blog/fr",
    "Mon espace /dashboard",
    "Flux RSS /blog/fr/feed.xml",
  ]);
  await expect(page.getByRole("banner")).toHaveAttribute("lang", "fr");
});
