import { signWebhook } from "@blogzone/testing/signatures";
import { save } from "../engine/test/support/changes";
import { ARTICLE, expect, PASSWORD, SECRET } from "./reader-fixtures";
import { BROWSERS, Tab } from "./real-browsers";
import { test as base, UNREACHABLE } from "./spa-releases";

const test = base.extend({
  running: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const running = {};
      await use(running);
      for (const browser of Object.values(running)) await browser.close();
    },
    { scope: "worker" },
  ],
  async open({ running }, use) {
    let context;
    await use(async (name, url) => {
      running[name] ??= await BROWSERS[name]();
      context = await running[name].createBrowserContext();
      const page = await context.newPage();
      await page.goto(url);
      return new Tab(page);
    });
    await context?.close();
  },
});

const sees = (tab, selector, text) => expect.poll(() => tab.text(selector), selector).toContain(text);

test("Firefox: from the app to a post with its picture and fonts, then to a 404 and a search", async ({
  open,
  site,
}) => {
  const tab = await open("Firefox", site.url);
  await tab.follow(".site-header a[href='/blog']");
  await sees(tab, "h1", "Field Notes");
  await tab.follow(`main a[href='${ARTICLE.path}']`);
  await sees(tab, "h1", ARTICLE.title);
  await tab.page.setViewport({ width: 390, height: 844 });
  const seen = () =>
    tab.page.evaluate(() => ({
      hasPicture: document.querySelector(".post > figure img").naturalWidth > 0,
      fonts: [...document.fonts].filter(({ status }) => status === "loaded").length,
      overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
    }));
  await expect.poll(seen).toEqual({ hasPicture: true, fonts: 2, overflow: 0 });

  await tab.page.goto(`${site.url}/blog/no-such-post`);
  await sees(tab, "h1", "Page not found");
  await tab.submit({ "[name=s]": "correction" });
  await sees(tab, "main", "How to run a correction");
});

test("Firefox: a comment comes back after an error, and is then published", async ({ open, site, wordpress }) => {
  const { slug } = wordpress.site.addPost({ title: "Read in Firefox" });
  const tab = await open("Firefox", `${site.url}/blog/${slug}`);
  await tab.submit({
    textarea: "Is this thing on?",
    "[autocomplete=name]": "A visitor",
    "[type=email]": "fox@nowhere",
  });
  await sees(tab, ".form-error", "mail");
  await tab.submit({ "[type=email]": "fox@example.com" });
  await sees(tab, ".comment:target", "Is this thing on?");
});

test("Firefox: a password post is unlocked", async ({ open, site }) => {
  const tab = await open("Firefox", `${site.url}/blog/members-only`);
  await tab.submit({ "[type=password]": PASSWORD });
  await sees(tab, "main", "The key is under the mat.");
});

test("Firefox: offline, a post that was read opens, the index gives the notice, and the app runs", async ({
  open,
  host,
}) => {
  const tab = await open("Firefox", host.url + ARTICLE.path);
  await expect
    .poll(() =>
      tab.page.evaluate(
        async (path) => Boolean(navigator.serviceWorker.controller && (await caches.match(path))),
        ARTICLE.path,
      ),
    )
    .toBe(true);
  host.serve(UNREACHABLE);
  for (const [path, title] of [
    ["/blog", "You are offline"],
    [ARTICLE.path, ARTICLE.title],
    ["/dashboard", "Dashboard"],
  ]) {
    await tab.page.goto(host.url + path);
    await sees(tab, "h1", title);
  }
});

for (const name of Object.keys(BROWSERS)) {
  test(`${name}: a post that was just read is gone once it is withdrawn`, async ({ open, site, wordpress }) => {
    const post = wordpress.site.addPost({ title: `Regretted in ${name}` });
    const url = `${site.url}/blog/${post.slug}`;
    const tab = await open(name, url);
    await sees(tab, "h1", post.title);
    await tab.page.goto(`${site.url}/blog`);
    const change = save(wordpress.site, post, { status: "draft" });
    expect((await fetch(`${site.url}/blog/api/revalidate`, signWebhook(SECRET, [change]))).status).toBe(200);
    await tab.page.goto(url);
    expect(await tab.text("h1")).toBe("Page not found");
  });

  test(`${name}: Back, from the back/forward cache, shows who is signed in now`, async ({ open, site }) => {
    const tab = await open(name, `${site.url}/blog`);
    // A worker that takes over empties that cache.
    await expect.poll(() => tab.page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe("activated");

    /** Notes what the page says in the first frame after it comes back. A page that is loaded again notes nothing. */
    const watch = (selector) =>
      tab.page.evaluate((watched) => {
        // biome-ignore lint/performance/useDomNodeTextContent: the header holds both labels, and hides one
        const note = () => localStorage.setItem("shown", document.querySelector(watched).innerText.trim());
        localStorage.removeItem("shown");
        addEventListener("pageshow", ({ persisted }) => persisted && requestAnimationFrame(note));
      }, selector);
    async function shownAfterBack(steps) {
      await tab.page.evaluate((back) => void setTimeout(() => history.go(-back)), steps);
      const shown = () => tab.page.evaluate(() => localStorage.getItem("shown")).catch(() => null);
      await expect.poll(shown).not.toBeNull();
      return shown();
    }

    await watch(".account");
    await tab.follow(".account");
    await tab.fill({ "[name=name]": "Ada" });
    await tab.click("[type=submit]");
    await sees(tab, "main", "Welcome, Ada");
    expect(await shownAfterBack(1)).toBe("Dashboard");

    await tab.page.goto(`${site.url}/dashboard`);
    await sees(tab, "main", "Welcome, Ada");
    // Firefox does not keep a page that is left during a request.
    await tab.page.waitForSelector(".whats-new a");
    await watch("#root");
    await tab.follow(".site-header a[href='/blog']");
    await tab.follow(".account");
    await tab.click("button::-p-text(Sign out)");
    await sees(tab, "main", "Try signing in");
    const shown = await shownAfterBack(2);
    expect(shown).toContain("Try signing in");
    expect(shown).not.toContain("Ada");
  });
}
