import { afterAll, beforeAll, expect, test } from "vitest";
import { hmac, previewToken } from "../../../testing/src/signatures";
import { startZone } from "../../../testing/src/zone";
import { SECRET, SITE } from "../embedded";
import { LATEST_POSTS, QUERY_LOOP } from "./embeds";
import { CLOSE_REST } from "./preview";
import { DISPLAY } from "./styles";

export function withZone(site) {
  let zone;
  const start = async (env) => {
    zone = await startZone({
      PORT: String(site.zonePort),
      WP_BASE_URL: site.url,
      PUBLIC_SITE_URL: SITE,
      BLOG_SECRET: SECRET,
      ...env,
    });
  };
  const get = (path) => fetch(`${zone.url}${path}`, { redirect: "manual" });
  const page = async (path) => (await get(path)).text();

  beforeAll(async () => {
    await site.settle();
    site.recorder.stop();
    await start();
  });

  afterAll(async () => {
    await zone.stop();
    await site.recorder.start();
  });

  test("a change made while the zone was stopped arrives after it starts", async () => {
    const { id } = await site.publish({ title: "Before the stop", slug: "outage" });
    await site.settle();
    expect(await page("/blog/outage")).toContain("Before the stop");

    await zone.stop();
    await site.admin.rest("POST", `wp/v2/posts/${id}`, { title: "During the stop" });
    const lastError = () => site.php("return Blogzone\\DeliveryLog::last_error();");
    await expect.poll(lastError, { timeout: 50_000 }).toMatch(/^The site could not be reached/);

    await start();
    await site.settle();
    expect(await lastError()).toBeNull();
    expect(await page("/blog/outage")).toContain("During the stop");
  });

  test("a post and its preview have the theme's swatch and block style, and its Markdown has no CSS", async () => {
    const { id } = await site.publish({ title: "In style", slug: "in-style", content: DISPLAY });
    await site.settle();
    const html = await page("/blog/in-style");
    const [, name] = /<p class="[^"]*(wp-s-[\w-]+)" style="color:light-dark\(#503aa8,#\w+\)">Large/.exec(html);
    expect(html).toContain(`<style>.${name}:not(#_#_){font-size:clamp(`);
    expect(await page(`/blog/preview/${id}?token=${previewToken(SECRET, id)}`)).toContain(`<style>.${name}:not(`);
    expect(await page("/blog/in-style.md")).toMatch(/\nLarge\n$/);
  });

  test("a post follows the pattern and the posts that it shows, and an editor hears that it is live", async () => {
    const pattern = await site.publish({ title: "Offer", content: "<p>Half price</p>" }, "blocks");
    const listed = await site.publish({ title: "A rumour" });
    const content = `<!-- wp:block {"ref":${pattern.id}} /-->${LATEST_POSTS}`;
    const { id } = await site.publish({ title: "Digest", content }, "pages");
    await site.settle();
    expect(await site.admin.rest("POST", "blogzone/v1/status", { post: id, saved: true })).toMatchObject({
      tone: "success",
    });
    expect(await page("/blog/digest")).toMatch(/Half price.*A rumour/s);

    await site.admin.rest("POST", `wp/v2/blocks/${pattern.id}`, { content: "<p>Full price</p>" });
    await site.settle();
    expect(await page("/blog/digest")).toContain("Full price");
    await site.admin.rest("DELETE", `wp/v2/posts/${listed.id}`);
    await site.settle();
    expect(await page("/blog/digest")).not.toContain("A rumour");
  });

  test("a reader's comment is held, then shown once approved, and their next one shows at once", async () => {
    const { id } = await site.publish({ title: "Talk" });
    const comment = (text, address) =>
      fetch(`${zone.url}/blog/api/comments`, {
        method: "POST",
        redirect: "manual",
        headers: { origin: SITE, "x-forwarded-for": address },
        body: new URLSearchParams({ post: id, name: "A reader", email: "reader@example.com", comment: text }),
      });
    expect((await comment("The first thought", "203.0.113.7")).status).toBe(202);
    await site.settle();
    expect(await page("/blog/talk")).not.toContain("The first thought");

    const [held] = await site.admin.rest("GET", `wp/v2/comments?post=${id}&status=hold&context=edit`);
    expect(held.author_ip).toBe("203.0.113.7");
    // An earlier date, or WordPress would take the second comment for a flood.
    await site.admin.rest("POST", `wp/v2/comments/${held.id}`, { status: "approved", date: "2021-01-01T00:00:00" });
    await site.settle();
    expect(await page("/blog/talk")).toContain("The first thought");

    const second = await comment("A second thought", "203.0.113.7");
    expect([second.status, second.headers.get("location")]).toEqual([
      303,
      expect.stringContaining(`#comment-${held.id + 1}`),
    ]);
    expect(await page("/blog/talk")).toContain("A second thought");
  });

  test("a reader hears of a comment that is held with no email, or trashed by the word list", async () => {
    // WordPress's flood check takes all comments without an email for one reader's.
    site.addPlugin(`add_filter('pre_option_require_name_email', fn () => '0');
      add_filter('wp_is_comment_flood', '__return_false', 99);
      add_filter('pre_option_disallowed_keys', fn () => 'casino');`);
    const { id } = await site.publish({ title: "Moderated" });
    await site.php("Blogzone\\Changes::add(['type' => 'site']);");
    await site.settle();
    async function comment(text, address) {
      const reply = await fetch(`${zone.url}/blog/api/comments`, {
        method: "POST",
        headers: { origin: SITE, "x-forwarded-for": address },
        body: new URLSearchParams({ post: id, name: "A reader", comment: text }),
      });
      return [reply.status, await reply.text()];
    }
    expect(await comment("Well said", "203.0.113.20")).toEqual([202, expect.stringContaining("It will appear")]);
    expect(await comment("A casino", "203.0.113.21")).toEqual([422, expect.stringContaining("filters rejected")]);
  });

  test("a reader's address counts only with a fresh signature", async () => {
    site.addPlugin("add_action('init', fn () => header('X-Address: ' . $_SERVER['REMOTE_ADDR']));");
    const seen = async (secret, time) => {
      const headers = { "x-blogzone-reader": `203.0.113.9 ${time} ${hmac(secret, `reader.203.0.113.9.${time}`)}` };
      return (await site.visit("/robots.txt", { headers })).headers.get("x-address");
    };
    const now = site.stopClock();
    expect(await seen(SECRET, now)).toBe("203.0.113.9");
    expect(await seen("another secret", now)).toBe("127.0.0.1");
    expect(await seen(SECRET, now - 301)).toBe("127.0.0.1");
  });

  test("a closed site is read with an application password, and its drafts stay hidden", async () => {
    const { password } = await site.admin.rest("POST", "wp/v2/users/1/application-passwords", { name: "Blog" });
    expect(password).toContain(" ");
    const hidden = await site.publish({ title: "For our eyes", slug: "ours", status: "private" });
    await site.publish({ title: "The latest", content: QUERY_LOOP }, "pages");
    const renamed = await site.publish({ title: "Renamed", slug: "once" });
    await site.admin.rest("POST", `wp/v2/posts/${renamed.id}`, { slug: "now" });
    await site.settle();
    await zone.stop();
    site.addPlugin(CLOSE_REST);
    expect((await site.visit("/wp-json/wp/v2/posts")).status).toBe(401);

    await start({ WP_USERNAME: "admin", WP_APPLICATION_PASSWORD: password });
    expect(await page("/blog/welcome")).toContain("Three parts, one domain");
    expect((await get("/blog/ours")).status).toBe(404);
    expect((await get(`/blog?p=${hidden.id}`)).status).toBe(404);
    expect((await get("/blog/once")).headers.get("location")).toBe("/blog/now");
    expect(await page("/blog")).not.toContain("For our eyes");
    expect(await page("/blog/the-latest")).toContain("Renamed");
    expect(await page("/blog/the-latest")).not.toContain("For our eyes");
    expect(await page(`/blog/preview/${hidden.id}?token=${previewToken(SECRET, hidden.id)}`)).toContain("For our eyes");
    expect(await site.php("return Blogzone\\Zone::check_way_back();")).toBeNull();
    expect(zone.logs()).not.toContain(password);
  });
}
