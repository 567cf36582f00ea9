import AxeBuilder from "@axe-core/playwright";
import { ARTICLE, expect, heading, test } from "./reader-fixtures";

test.use({ serviceWorkers: "block" });

const PAGES = {
  "the index": "/blog",
  "an archive": "/blog/category/craft",
  "a search": "/blog?s=reader",
  "a 404": "/blog/no-such-post",
  "a post": ARTICLE.path,
  "a password post": "/blog/members-only",
  "the SPA's home": "/",
  "the SPA's dashboard": "/dashboard",
};

for (const [name, path] of Object.entries(PAGES)) {
  test(`axe finds no violation on ${name}, light and dark`, async ({ page }) => {
    await page.goto(path);
    await expect(heading(page)).toBeVisible();
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      const { violations } = await new AxeBuilder({ page }).analyze();
      const found = violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
      expect(found, colorScheme).toEqual([]);
    }
  });
}

test("the first Tab reaches a link that skips the header", async ({ page }) => {
  await page.goto("/blog");
  await page.keyboard.press("Tab");
  await expect(page.getByRole("link", { name: "Skip to content" })).toBeFocused();
  await expect(page.locator(":focus")).toBeInViewport({ ratio: 1 });
  await page.keyboard.press("Enter");
  await page.keyboard.press("Tab");
  await expect(page.getByRole("searchbox")).toBeFocused();
});
