import { expect, test } from "vitest";
import { version } from "../../../package.json";
import { SITE } from "../embedded";

const PATIENCE = { timeout: 50_000, interval: 500 };

export function status(site) {
  const ask = (post, question, user = site.admin) =>
    user.rest("POST", "blogzone/v1/status", { post: post.id, saved: true, ...question });
  const showing = (id, time) => () => [200, { "x-blogzone-entry": `${id} ${time}Z` }];
  const health = () => site.admin.rest("GET", "blogzone/v1/site-health");

  test("a change is live only once the blog's page shows that version", async () => {
    const post = await site.publish({ title: "Shown" });
    await site.settle();
    const cases = [
      [showing(post.id, "2020-01-01T00:00:00"), "warning", /still shows an earlier version/],
      [showing(post.id + 1, post.modified_gmt), "warning", /another post or page/],
      [() => [404], "warning", /does not show it/],
      [() => [302, { location: "/elsewhere" }], "warning", /redirects this address/],
      [() => [200], "info", /^The blog has accepted/],
    ];
    for (const [page, tone, words] of cases) {
      site.recorder.page = page;
      const told = await ask(post);
      expect([told.tone, told.text, "next" in told]).toEqual([tone, expect.stringMatching(words), tone === "warning"]);
    }
    site.recorder.wordpress = { ok: false, cause: "A firewall answers.", fix: "Open it." };
    expect((await ask(post)).text).toMatch(/cannot read WordPress\. A firewall answers\./);

    site.recorder.page = (path) => (path === "/blog/shown" ? showing(post.id, post.modified_gmt)() : [404]);
    expect(await ask(post)).toEqual({
      tone: "success",
      text: "Your change is live on the blog.",
      link: { label: "View on the blog", url: `${SITE}/blog/shown` },
    });
    expect(await ask(post, { saved: false })).toEqual({});
  });

  test("what is not published is never called live, and is called gone only once it is", async () => {
    const post = await site.publish({ title: "Unshown", status: "draft" });
    const pattern = await site.publish({ title: "Unserved", content: "Words" }, "blocks");
    const save = (fields) => site.admin.rest("POST", `wp/v2/posts/${post.id}`, fields);
    await site.settle();
    expect([await ask(post), await ask(pattern)]).toEqual([{}, {}]);
    await save({ status: "private" });
    expect(await ask(post)).toEqual({ tone: "info", text: "It is private, so the blog does not show it." });
    await save({ status: "future", date: "2099-01-01T00:00:00" });
    expect((await ask(post)).text).toMatch(/^It is scheduled/);

    expect((await ask(post, { was_public: true })).text).toMatch(/^This is no longer on the blog\. It is scheduled/);
    site.recorder.page = showing(post.id, post.modified_gmt);
    expect(await ask(post, { was_public: true })).toMatchObject({
      tone: "warning",
      text: expect.stringMatching(/still shows it/),
    });
  });

  test("an author hears why a change is stuck, an administrator also how to mend it, and asking sends it", async () => {
    await site.settle();
    site.recorder.reply = () => [401, { error: "The signature is wrong." }];
    const post = await site.author.rest("POST", "wp/v2/posts", { title: "Stuck", status: "publish" });
    await expect.poll(async () => (await ask(post)).tone, PATIENCE).toBe("warning");
    expect(await ask(post, { saved: false }, site.author)).toEqual({
      tone: "warning",
      text: expect.stringMatching(
        /has not reached the blog yet.*does not accept this site’s secret, or their clocks differ\.$/,
      ),
      next: { saved: true, was_public: true },
    });
    expect(await ask(post)).toMatchObject({ text: expect.stringContaining("BLOG_SECRET"), link: {} });
    expect(await health()).toMatchObject({
      status: "critical",
      description: expect.stringMatching(/BLOG_SECRET.*1 change is waiting/),
    });

    await site.php("Blogzone\\Sender::retry_in(300);");
    site.recorder.reset();
    site.recorder.page = showing(post.id, post.modified_gmt);
    await expect.poll(async () => (await ask(post, {}, site.author)).tone, PATIENCE).toBe("success");
  });

  test("only someone who may edit a post may ask about it, and only an administrator about the site", async () => {
    const post = await site.publish({ title: "Not theirs", status: "draft" });
    await expect(ask(post, {}, site.author)).rejects.toThrow("403");
    await expect(site.author.rest("GET", "blogzone/v1/site-health")).rejects.toThrow("403");
    expect((await site.visit("/wp-json/blogzone/v1/status", { method: "POST" })).status).toBe(401);
  });

  test("Site Health gives the blog's coverage, warnings and version", async () => {
    site.recorder.health = { status: "ok", version, protocol: 2, siteUrl: SITE, coverage: { stored: 12, total: 40 } };
    expect(await health()).toMatchObject({
      status: "good",
      description: expect.stringContaining("12 of the blog’s 40"),
    });
    site.recorder.health = {
      status: "ok",
      protocol: 2,
      siteUrl: "https://other.example",
      warnings: ["<b>Slow</b>"],
    };
    expect(await health()).toMatchObject({
      status: "recommended",
      description: expect.stringMatching(/&lt;b&gt;Slow.*other\.example/),
    });
  });

  test.each([
    [undefined, "the blog 0.4.0. They do not fit. Update the blog"],
    [3, "the blog 0.4.0. They do not fit. Update this plugin"],
  ])("with a zone of protocol %s, Site Health says which to update", async (protocol, words) => {
    site.recorder.health = { status: "ok", version: "0.4.0", protocol };
    expect(await health()).toMatchObject({ status: "critical", description: expect.stringContaining(words) });
  });
}
