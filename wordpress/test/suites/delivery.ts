import { expect, test } from "vitest";

const PATIENCE = { timeout: 50_000 };

export function delivery(site) {
  test("saves are answered while the zone is still thinking, and those that pile up share a webhook", async () => {
    await site.settle();
    site.recorder.reset();
    let answer;
    const answered = new Promise((resolve) => (answer = () => resolve([200, { ok: true }])));
    site.recorder.reply = () => answered;

    const first = await site.publish({ title: "First" });
    await expect.poll(() => site.recorder.webhooks.length, PATIENCE).toBe(1);
    const others = await Promise.all([1, 2, 3, 4, 5].map((n) => site.publish({ title: `At once ${n}` })));
    answer();
    await site.settle();

    const sent = site.recorder.webhooks.map(({ changes }) => changes.map(({ id }) => id).sort());
    expect(sent).toEqual([[first.id], others.map(({ id }) => id).sort()]);
  });

  test("where the reply cannot be finished early, cron sends the webhook", async () => {
    site.addPlugin("ob_start(fn ($output) => $output . ' ');");
    const webhooks = await site.webhooksOf(() => site.publish({ title: "Buffered" }));
    expect(webhooks).toMatchObject([[{ slugs: ["buffered"] }]]);
  });

  test("a failed webhook is kept, raises a notice, and is retried later and later", async () => {
    await site.settle();
    site.recorder.reset();
    // The status is 200, as from an SPA that answers every path.
    site.recorder.reply = () => [200, "<html>"];
    const now = site.stopClock();
    await site.publish({ title: "Patient" });
    const nextRetry = () => site.php("return Blogzone\\Sender::next_retry();");
    const retry = () => site.php("do_action('blogzone_retry');");
    await expect.poll(nextRetry, PATIENCE).toBe(now + 2);
    await retry();
    expect(await nextRetry()).toBe(now + 4);

    const postsScreen = async (user) => (await user.fetch("/wp-admin/edit.php")).text();
    expect(await postsScreen(site.admin)).toMatch(/have not reached the blog yet.*HTTP 200\. The answer is not/);
    expect(await postsScreen(site.author)).toMatch(/have not reached the blog yet\. They are kept[^.]*\.<\/p>/);

    site.recorder.reply = () => [200, { ok: true }];
    await retry();
    const { webhooks } = site.recorder;
    expect(webhooks.map(({ changes }) => changes[0].slugs[0])).toEqual(["patient", "patient", "patient"]);
    expect(new Set(webhooks.map(({ id }) => id)).size).toBe(webhooks.length);
    expect(await postsScreen(site.admin)).not.toContain("have not reached the blog");
  });

  test("the lock of a request that was killed runs out", async () => {
    await site.settle();
    const now = site.stopClock();
    const acquireAfter = (seconds) =>
      site.php(`add_option('blogzone_lock', ${now - seconds}, '', false);
        $acquired = Blogzone\\Lock::acquire(); Blogzone\\Lock::release(); return $acquired;`);
    expect([await acquireAfter(39), await acquireAfter(40)]).toEqual([false, true]);
  });

  test("when the plugin is turned on again, the zone is told that it has missed changes", async () => {
    const plugin = "require_once ABSPATH . 'wp-admin/includes/plugin.php'; $plugin = 'blogzone/blogzone.php';";
    await site.settle();
    site.recorder.reset();
    await site.php(`${plugin} deactivate_plugins($plugin);`);
    await site.php(`${plugin} activate_plugin($plugin);`);
    await site.settle();
    expect(site.recorder.webhooks.flatMap(({ changes }) => changes)).toContainEqual({ type: "site", missed: true });
  });

  test("after switch_to_blog(), a change is judged on that site, whatever has its id on the first", async () => {
    const { id } = await site.publish({ title: "Elsewhere" });
    // Outside a real network every site has the same tables, so the post is a draft by the time that site 1 sees it.
    const webhooks = await site.webhooksOf(() =>
      site.php(`require_once ABSPATH . WPINC . '/ms-blogs.php';
        eval('namespace Blogzone; function get_site() { return true; }');
        $wpdb->update($wpdb->posts, ['post_status' => 'draft'], ['ID' => ${id}]);
        wp_update_post(['ID' => ${id}, 'post_title' => 'A draft here']);
        $wpdb->update($wpdb->posts, ['post_status' => 'publish'], ['ID' => ${id}]);
        clean_post_cache(${id});
        switch_to_blog(2);
        wp_update_post(['ID' => ${id}, 'post_status' => 'draft']);
        restore_current_blog();`),
    );
    expect(webhooks.flat().filter(({ type }) => type === "post")).toMatchObject([{ id, public: false }]);
  });

  test("a bulk edit of 200 posts is two webhooks", async () => {
    const ids = await site.php(`
      $row = fn ($n) => "('bulk-$n', 'Bulk', '', '', '', '', '', 1, '2020-01-01 00:00:00', '2020-01-01 00:00:00')";
      $wpdb->query("INSERT INTO $wpdb->posts (post_name, post_title, post_content, post_excerpt, to_ping, pinged,
        post_content_filtered, post_author, post_date, post_date_gmt) VALUES " . implode(',', array_map($row, range(1, 200))));
      return array_map('intval', $wpdb->get_col("SELECT ID FROM $wpdb->posts WHERE post_title = 'Bulk'"));`);
    // Neither has a part in the webhooks, and they would double this test's time.
    site.addPlugin(`add_filter('wp_revisions_to_keep', '__return_zero');
      add_action('init', fn () => wp_defer_term_counting(true));`);
    const screen = await (await site.admin.fetch("/wp-admin/edit.php")).text();
    const form = new URLSearchParams([
      ...Object.entries({ action: "edit", bulk_edit: "Update", post_type: "post", _status: "draft" }),
      ["_wpnonce", /name="_wpnonce" value="(\w+)"/.exec(screen)[1]],
      ...ids.map((id) => ["post[]", id]),
    ]);
    const webhooks = await site.webhooksOf(() => site.admin.fetch(`/wp-admin/edit.php?${form}`));
    expect(webhooks.map((changes) => changes.length)).toEqual([100, 100]);
    expect(webhooks.flat()).toMatchObject(ids.map((id) => ({ id, public: false })));
  });
}
