// An editor's day in the real WordPress admin, with the real plugin, checked on the main domain.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { loginFrom } from "@blogzone/testing/admin";
import { startSite } from "@blogzone/testing/site";
import { expect as baseExpect, test } from "@playwright/test";
import { freePort } from "../cli/local/ports";

// PHP in WebAssembly is slow on a busy machine.
const expect = baseExpect.configure({ timeout: 60_000 });
test.describe.configure({ mode: "serial", timeout: 240_000 });

const LEAD_IMAGE = "Rows of hills under a low sun, in teal";

let dataDir;
let site;
let adminUrl;
let page;

test.beforeAll(async ({ browser }) => {
  test.setTimeout(600_000);
  dataDir = mkdtempSync(join(tmpdir(), "blogzone-editor-"));
  site = await startSite({ BLOGZONE_DATA_DIR: dataDir });
  const login = loginFrom(site.output());
  adminUrl = `${login.url}/wp-admin`;
  page = await (await browser.newContext({ serviceWorkers: "block" })).newPage();

  await page.goto(`${adminUrl}/post-new.php`);
  // The login page moves the focus once it has loaded, which would interrupt the typing.
  await expect(page.locator("#user_login")).toBeFocused();
  await page.locator("#user_login").fill(login.username);
  await page.locator("#user_pass").fill(login.password);
  await page.getByRole("button", { name: "Log In" }).click();
});

test.afterAll(async () => {
  await page?.context().close();
  await site?.stop();
  rmSync(dataDir, { recursive: true, force: true });
});

const canvas = () => page.frameLocator('iframe[name="editor-canvas"]');
const title = () => canvas().getByRole("textbox", { name: "Add title" });
const topBar = () => page.getByRole("region", { name: "Editor top bar" });
const notice = (words) => page.locator(".components-notice, #blogzone-status .notice").filter({ hasText: words });

/** Stands for another plugin, or for a line in wp-config.php. Returns a function that removes it. */
function addPlugin(name, code) {
  const file = join(dataDir, `wordpress/wp-content/mu-plugins/a-${name}.php`);
  writeFileSync(file, `<?php ${code}`);
  return () => rmSync(file);
}

/** What a reader, who is signed in nowhere, gets from the main domain. */
async function read(path) {
  const response = await fetch(`${site.url}${path}`, { redirect: "manual" });
  return { status: response.status, location: response.headers.get("location"), html: await response.text() };
}
const status = (path) => expect.poll(async () => (await read(path)).status, { timeout: 60_000 });

async function previewFrom(press) {
  const [tab] = await Promise.all([page.context().waitForEvent("page"), press()]);
  await expect(tab).toHaveURL(new RegExp(`^${site.url}/blog/preview/\\d+$`));
  return tab;
}

async function previewFromBlockEditor() {
  await topBar().getByRole("button", { name: "View", exact: true }).click();
  return previewFrom(() => page.getByRole("menuitem", { name: /^Preview/ }).click());
}

async function save() {
  const isSave = (response) => /\/wp\/v2\/posts\/\d+\?/.test(response.url()) && response.request().method() === "POST";
  await Promise.all([
    page.waitForResponse(isSave),
    topBar().getByRole("button", { name: "Save", exact: true }).click(),
  ]);
}

test("write, preview, publish, edit, rename and trash a post", async () => {
  await test.step("write and preview", async () => {
    await page
      .getByRole("dialog", { name: /Welcome/ })
      .getByRole("button", { name: "Close" })
      .click();
    await title().fill("Field notes");
    await title().press("Enter");
    await page.keyboard.type("It rained all day.");

    const tab = await previewFromBlockEditor();
    await expect(tab.getByRole("heading", { level: 1 })).toHaveText("Field notes");
    await expect(tab.getByText("It rained all day.")).toBeVisible();
    await expect(tab.locator(`a[href^="${adminUrl}/post.php?post="]`)).toBeVisible();
    await tab.close();
    await expect(notice(/blog/)).toHaveCount(0);
    // This also leaves a 404 and the lists in the zone's cache.
    expect((await read("/blog/field-notes")).status).toBe(404);
    for (const path of ["/blog", "/blog/feed.xml", "/blog/sitemap.xml"]) {
      expect((await read(path)).html).not.toContain("field-notes");
    }
  });

  await test.step("publish", async () => {
    await topBar().getByRole("button", { name: "Publish", exact: true }).click();
    const panel = page.getByRole("region", { name: "Editor publish" });
    await panel.getByRole("button", { name: "Publish", exact: true }).click();
    await expect(panel.getByRole("link", { name: /View Post/ })).toHaveAttribute(
      "href",
      `${site.url}/blog/field-notes`,
    );
    await expect(panel).toContainText("is published in WordPress.");
    await panel.getByRole("button", { name: "Close panel" }).click();

    await expect(notice("Your change is live on the blog.").getByRole("link")).toHaveAttribute(
      "href",
      `${site.url}/blog/field-notes`,
    );
    expect((await read("/blog/field-notes")).html).toContain("It rained all day.");
    for (const path of ["/blog", "/blog/feed.xml", "/blog/sitemap.xml"]) {
      expect((await read(path)).html).toContain("/blog/field-notes");
    }
  });

  await test.step("preview a change that is not saved", async () => {
    await canvas().getByText("It rained all day.").fill("Then the sun came out.");
    const tab = await previewFromBlockEditor();
    await expect(tab.getByText("Then the sun came out.")).toBeVisible();
    await tab.close();
    expect((await read("/blog/field-notes")).html).not.toContain("Then the sun came out.");
  });

  await test.step("edit while the blog cannot be reached", async () => {
    const mend = addPlugin("stopped", `define('BLOGZONE_ZONE_URL', 'http://127.0.0.1:${await freePort()}');`);
    await save();
    await expect(notice("has not reached the blog yet")).toContainText("The blog does not answer.");
    await expect(notice("is live")).toHaveCount(0);
    mend();
    await expect(notice("Your change is live on the blog.")).toBeVisible();
    expect((await read("/blog/field-notes")).html).toContain("Then the sun came out.");
  });

  await test.step("rename", async () => {
    await page.getByRole("tab", { name: "Post" }).click();
    await page.getByRole("button", { name: /^Change link/ }).click();
    await page.getByRole("textbox", { name: "Slug" }).fill("weather");
    await expect(page.locator(".editor-post-url__link")).toHaveText(new RegExp(`^${site.url}/blog/weather`));
    await page.keyboard.press("Escape");
    await save();
    await status("/blog/field-notes").toBe(308);
    expect((await read("/blog/field-notes")).location).toBe("/blog/weather");
    expect((await read("/blog/weather")).html).toContain("Then the sun came out.");
  });

  await test.step("trash", async () => {
    await page.getByRole("button", { name: "Move to trash" }).click();
    await page.getByRole("dialog").getByRole("button", { name: "Move to trash" }).click();
    await page.waitForURL(/edit\.php/);
    await status("/blog/weather").toBe(404);
    expect((await read("/blog/field-notes")).status).toBe(404);
    for (const path of ["/blog", "/blog/feed.xml", "/blog/sitemap.xml"]) {
      expect((await read(path)).html).not.toContain("/blog/weather");
    }
  });
});

test("every starter post and page is valid block markup", async () => {
  await page.goto(`${adminUrl}/post-new.php`);
  await expect(title()).toBeVisible();
  const { opened, faults } = await page.evaluate(async () => {
    const { apiFetch, blocks } = window.wp;
    const load = (type) => apiFetch({ path: `/wp/v2/${type}?context=edit&per_page=100&_fields=slug,content.raw` });
    const entries = [...(await load("posts")), ...(await load("pages"))];
    const all = (list) => list.flatMap((block) => [block, ...all(block.innerBlocks)]);
    const isSound = (block) => block.isValid && !["core/missing", "core/freeform"].includes(block.name);
    const faults = entries.flatMap(({ slug, content }) =>
      all(blocks.parse(content.raw))
        .filter((block) => !isSound(block))
        .map((block) => `${slug}: ${block.name}`),
    );
    return { opened: entries.length, faults };
  });
  expect({ opened, faults }).toEqual({ opened: 17, faults: [] });
});

test("a removed featured image leaves the preview, and a save is live only with its meta boxes", async () => {
  const removeBox = addPlugin(
    "box",
    `add_action('add_meta_boxes', fn () => add_meta_box('more', 'More', '__return_null', 'post', 'side'));`,
  );
  await page.goto(`${adminUrl}/edit.php?s=Upload+the+big+picture`);
  await page.locator("a.row-title").click();
  await expect(title()).toBeVisible();
  const edit = (fields) => page.evaluate((all) => window.wp.data.dispatch("core/editor").editPost(all), fields);
  const image = await page.evaluate(() => window.wp.data.select("core/editor").getCurrentPost().featured_media);

  await edit({ featured_media: 0 });
  const tab = await previewFromBlockEditor();
  await expect(tab.getByRole("heading", { level: 1 })).toBeVisible();
  await expect(tab.getByRole("img", { name: LEAD_IMAGE })).toHaveCount(0);
  await tab.close();

  await edit({ featured_media: image, excerpt: "First try." });
  await page.route(/meta-box-loader/, (route) => route.abort(), { times: 1 });
  await save();
  await expect(notice("could not be saved")).toBeVisible();
  await edit({ excerpt: "Second try." });
  await save();
  await expect(notice("Your change is live on the blog.")).toBeVisible();
  removeBox();
});

test("the classic editor previews unsaved changes, and says where a save stands", async () => {
  addPlugin("classic", "add_filter('use_block_editor_for_post', '__return_false');");
  await page.goto(`${adminUrl}/edit.php?s=Upload+the+big+picture`);
  await page.locator("a.row-title").click();
  // Until its script has loaded, the Preview button is a plain link that saves nothing.
  await page.waitForURL(/post\.php/, { waitUntil: "load" });
  await page.locator("#title").fill("A title that is not saved");

  const tab = await previewFrom(() => page.locator("#post-preview").click());
  await expect(tab.getByRole("heading", { level: 1 })).toHaveText("A title that is not saved");
  await expect(tab.getByRole("img", { name: LEAD_IMAGE })).toBeVisible();
  expect((await read("/blog/pictures")).html).toContain("Upload the big picture");

  const mend = addPlugin("secret", "define('BLOGZONE_SECRET', 'not the same as the blog has');");
  await page.locator("#publish").click();
  await expect(notice("has not reached the blog yet")).toContainText("does not accept this site’s secret");
  mend();
  await expect(notice("Your change is live on the blog.")).toBeVisible();
  expect((await read("/blog/pictures")).html).toContain("A title that is not saved");
});
