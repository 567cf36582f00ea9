import { previewToken, signWebhook } from "@blogzone/testing/signatures";
import { CONTACT_FORM } from "@blogzone/testing/wordpress";
import { save } from "../engine/test/support/changes";
import { ARTICLE, expect, heading, PASSWORD, SECRET } from "./reader-fixtures";
import { installWorker, test, UNREACHABLE } from "./spa-releases";

const NOTICE = "You are offline";

/** The path and text of everything in any of the site's caches. */
const stored = (page) =>
  page.evaluate(async () => {
    const found = [];
    for (const name of await caches.keys()) {
      const cache = await caches.open(name);
      for (const { url } of await cache.keys()) {
        const reply = await cache.match(url);
        const isPage = reply?.headers.get("content-type").includes("html");
        found.push({ path: url.slice(location.origin.length), text: isPage ? await reply.text() : "" });
      }
    }
    return found;
  });

const keptPages = async (page) => (await stored(page)).map(({ path }) => path).filter((path) => /^\/blog\b/.test(path));

async function read(page, path) {
  await page.goto(path);
  await expect.poll(() => keptPages(page)).toContain(new URL(page.url()).pathname);
}

/** Going offline then leaves only what the worker has kept. */
async function emptyBrowserCache(page) {
  await (await page.context().newCDPSession(page)).send("Network.clearBrowserCache");
}

async function loadPictures(page) {
  for (const picture of await page.locator("article.post img:visible").all()) {
    await picture.scrollIntoViewIfNeeded();
    await expect.poll(() => picture.evaluate(({ naturalWidth }) => naturalWidth)).toBeGreaterThan(0);
  }
}

const look = (page) =>
  heading(page).evaluate(async (title) => ({
    size: getComputedStyle(title).fontSize,
    fonts: [...(await document.fonts.ready)].filter(({ status }) => status === "loaded").map(({ family }) => family),
  }));

async function edit({ site, wordpress }, post, fields) {
  const reply = await fetch(
    `${site.url}/blog/api/revalidate`,
    signWebhook(SECRET, [save(wordpress.site, post, fields)]),
  );
  expect(reply.status).toBe(200);
}

test("a visitor's very first page, a post, opens offline with its styles, fonts and pictures", async ({
  page,
  context,
}) => {
  await installWorker(page, `${ARTICLE.path}?utm_source=mail`);
  await loadPictures(page);
  const online = await look(page);
  const pictures = await page
    .locator("article.post img:visible")
    .evaluateAll((all) => all.map(({ currentSrc }) => currentSrc.slice(location.origin.length)));
  expect([pictures.length > 1, online.fonts.length]).toEqual([true, 2]);
  await expect.poll(async () => (await stored(page)).map(({ path }) => path)).toEqual(expect.arrayContaining(pictures));

  await emptyBrowserCache(page);
  await context.setOffline(true);
  const offline = await context.newPage();
  await offline.goto(ARTICLE.path);
  await expect(heading(offline)).toHaveText(ARTICLE.title);
  expect(await look(offline)).toEqual(online);

  // This width asks for other sizes.
  await offline.setViewportSize({ width: 390, height: 844 });
  await offline.reload();
  await loadPictures(offline);
});

test("any other address of the blog gets the site's own notice, which tries again", async ({ page, host }) => {
  await installWorker(page, host.url);
  await page.goto(`${host.url}/blog`);
  await emptyBrowserCache(page);
  host.serve(UNREACHABLE);
  for (const path of ["/blog", "/blog/", "/blog?s=draft", "/blog/feed.xml", ARTICLE.path]) {
    expect((await page.goto(host.url + path)).status()).toBe(503);
    await expect(heading(page)).toHaveText(NOTICE);
  }
  await expect(page.getByRole("banner")).toContainText("Blogzone");
  expect((await look(page)).fonts).toHaveLength(2);

  host.deploy();
  await page.getByRole("link", { name: "Try again" }).click();
  await expect(heading(page)).toHaveText(ARTICLE.title);
});

test("nothing private is kept", async ({ page, context, site, wordpress }) => {
  const draft = wordpress.site.addPost({ title: "Unannounced", status: "draft" });
  const preview = `/blog/preview/${draft.id}?token=${previewToken(SECRET, draft.id)}`;
  await installWorker(page, "/");
  wordpress.site.settings.plugin = { secret: SECRET, siteUrl: site.url };
  await page.goto(preview).finally(() => delete wordpress.site.settings.plugin);
  await expect(heading(page)).toHaveText("Unannounced");
  await page.goto("/blog?s=embarrassing");
  await page.goto("/blog/members-only");
  await page.getByRole("textbox", { name: "Password" }).fill(PASSWORD);
  await page.keyboard.press("Enter");
  await expect(page.getByText("under the mat")).toBeVisible();
  const unlocked = page.url();

  await read(page, "/blog/open-thread");
  await page.getByRole("textbox", { name: "Comment", exact: true }).fill("Unsent words");
  await page.getByRole("textbox", { name: "Name" }).fill("A visitor");
  await page.getByRole("textbox", { name: "Email" }).fill("reader@nowhere");
  await page.keyboard.press("Enter");
  await expect(page.locator(".form-error")).toBeVisible();

  expect(await keptPages(page)).toEqual(["/blog/open-thread"]);
  expect(JSON.stringify(await stored(page))).not.toMatch(/Unannounced|embarrassing|under the mat|Unsent words/);
  await context.setOffline(true);
  await page.getByRole("button", { name: "Post comment" }).click();
  await expect(heading(page)).toHaveText(NOTICE);
  for (const url of [preview, unlocked]) {
    await page.goto(url);
    await expect(heading(page)).toHaveText(NOTICE);
  }
});

test("a form that is sent offline goes with Try again, files and all", async ({ page, context, wordpress }) => {
  const content = CONTACT_FORM.replace("<p>", '<input type="file" name="cv"><p>');
  wordpress.site.addPost({ title: "Write offline", content });
  await installWorker(page, "/");
  await read(page, "/blog/write-offline");
  const form = page.locator(".wp-form");
  await form.getByLabel("Name").fill("A visitor");
  await form.getByLabel("Message").fill("One\n</script>two");
  await form
    .locator("[type=file]")
    .setInputFiles({ name: "cv.txt", mimeType: "text/plain", buffer: Buffer.from("Né") });
  await context.setOffline(true);
  await form.getByRole("button", { name: "Send" }).click();
  await expect(page.getByText("has not been sent yet")).toBeVisible();
  await Promise.all([page.waitForEvent("load"), page.getByRole("link", { name: "Try again" }).click()]);
  await context.setOffline(false);
  await page.getByRole("link", { name: "Try again" }).click();
  await expect(heading(page)).toHaveText("Sent");
  const [{ cv, "your-message": message }, ...more] = wordpress.site.mail;
  expect([message, cv.name, await cv.text(), more]).toEqual(["One\r\n</script>two", "cv.txt", "Né", []]);
});

test("online the network wins, and a post that is no longer public leaves", async ({ page, site, wordpress, host }) => {
  await installWorker(page, host.url);
  const changes = {
    Withdrawn: { status: "draft" },
    Locked: { password: "key" },
    Moved: { slug: "moved-on" },
    Gone: {},
  };
  for (const [title, fields] of Object.entries(changes)) {
    const post = wordpress.site.addPost({ title });
    const path = `/blog/${post.slug}`;
    await read(page, host.url + path);
    await edit({ site, wordpress }, post, { content: "<p>Second thoughts.</p>" });
    expect(await (await page.reload()).text()).toContain("Second thoughts.");

    await edit({ site, wordpress }, post, fields);
    if (title === "Gone") host.serve({ files: { [path]: { status: 410, type: "text/html", body: "Gone" } } });
    await page.reload();
    await expect.poll(() => keptPages(page), title).not.toContain(path);
  }
});

test("an outage leaves a post where it is, and a day later a withdrawn one leaves unasked", async ({
  page,
  context,
  site,
  wordpress,
  host,
}) => {
  const post = wordpress.site.addPost({ title: "Soon regretted" });
  await installWorker(page, host.url);
  await read(page, `${host.url}/blog/soon-regretted`);
  host.serve({ files: { "/blog/soon-regretted": { status: 503, type: "text/html", body: "Down" } } });
  expect((await page.reload()).status()).toBe(503);
  host.deploy();
  await read(page, host.url + ARTICLE.path);
  expect(await keptPages(page)).toEqual(["/blog/soon-regretted", ARTICLE.path]);

  await edit({ site, wordpress }, post, { status: "draft" });
  await context.serviceWorkers()[0].evaluate(async () => {
    const { headers } = await caches.match("/blog/soon-regretted");
    const tomorrow = Number(headers.get("blogzone-kept-at")) + 25 * 60 * 60 * 1000;
    Date.now = () => tomorrow;
  });
  await page.goto(host.url);
  await expect.poll(() => keptPages(page)).toEqual([ARTICLE.path]);
});

test("a withdrawn post leaves as soon as the reader opens another page", async ({ page, context, site, wordpress }) => {
  const post = wordpress.site.addPost({ title: "Spoke too soon" });
  await edit({ site, wordpress }, post, {});
  await installWorker(page, "/");
  await read(page, "/blog/spoke-too-soon");
  await edit({ site, wordpress }, post, { status: "draft" });
  await page.goto("/blog");
  await expect.poll(() => keptPages(page)).toEqual([]);
  await context.setOffline(true);
  await page.goto("/blog/spoke-too-soon");
  await expect(heading(page)).toHaveText(NOTICE);
});

test("only the thirty posts that were read last are kept, and 5 MB of each", async ({ page, host }) => {
  const html = await (await fetch(host.url + ARTICLE.path)).text();
  const script = /<script data-keep-offline.*?<\/script>/.exec(html)[0];
  const paths = Array.from({ length: 31 }, (_, n) => `/blog/part-${n}`);
  const pictures = ["/a.png", "/b.png", "/c.png"];
  host.serve({
    files: Object.fromEntries([
      ...paths.map((path) => [path, { type: "text/html", body: script }]),
      ...pictures.map((path) => [path, { type: "image/png", body: Buffer.alloc(2 * 1024 * 1024) }]),
    ]),
  });
  await installWorker(page, host.url);
  for (const path of [...paths.slice(0, 30), paths[0], paths[30]]) await page.goto(host.url + path);
  await expect.poll(async () => (await keptPages(page)).sort()).toEqual(paths.toSpliced(1, 1).sort());

  // The last is small, and shows that the others have had their turn.
  await page.evaluate(
    async (all) => {
      for (const path of all) await (await fetch(path)).blob();
    },
    [...pictures, "/icon-192.png"],
  );
  const keptPictures = async () =>
    (await stored(page)).map(({ path }) => path).filter((path) => /^\/(.|icon-192)\.png/.test(path));
  await expect.poll(keptPictures).toContain("/icon-192.png");
  expect((await keptPictures()).filter((path) => pictures.includes(path))).toEqual(["/a.png", "/b.png"]);
});
