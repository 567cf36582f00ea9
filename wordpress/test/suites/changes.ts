import { expect, test } from "vitest";

export function changes(site) {
  const rest = (...request) => site.admin.rest(...request);
  const idOf = async (route, slug) => (await rest("GET", `wp/v2/${route}?slug=${slug}&_fields=id`))[0].id;
  const post = (fields) => [[expect.objectContaining({ type: "post", ...fields })]];

  test("a post's life: each save sends one webhook, and a draft sends none", async () => {
    const welcome = await idOf("posts", "welcome");
    let id;
    const save = (fields) => site.webhooksOf(() => rest("POST", `wp/v2/posts/${id}`, fields));
    const drafting = async () => {
      ({ id } = await rest("POST", "wp/v2/posts", { title: "Life", featured_media: 1 }));
    };
    expect(await site.webhooksOf(drafting)).toEqual([]);

    const common = { type: "post", id, kind: "post", public: true, hasPassword: false, adjacent: [welcome] };
    expect(await save({ status: "publish" })).toEqual([[{ ...common, slugs: ["life"] }]]);
    const slugs = ["%d0%b6%d0%b8%d0%b7%d0%bd%d1%8c", "life"];
    expect(await save({ slug: "жизнь", author: site.author.id })).toEqual([[{ ...common, slugs }]]);
    const autosave = () => rest("POST", `wp/v2/posts/${id}/autosaves`, { title: "Not yet" });
    expect(await site.webhooksOf(autosave)).toEqual([]);
    expect(await save({ password: "sesame" })).toEqual(post({ public: true, hasPassword: true }));
    expect(await save({ status: "draft" })).toEqual(post({ id, public: false }));
    expect(await save({ title: "Still a draft" })).toEqual([]);
  });

  test("trashing and deleting name the slug that the post had", async () => {
    for (const [slug, query] of Object.entries({ trashed: "", deleted: "?force=true" })) {
      const { id } = await site.publish({ title: slug });
      const webhooks = await site.webhooksOf(() => rest("DELETE", `wp/v2/posts/${id}${query}`));
      expect(webhooks).toEqual(post({ id, public: false, slugs: [slug] }));
    }
  });

  test("a scheduled post goes live although nobody visits", async () => {
    await site.settle();
    site.recorder.reset();
    const { id } = await site.publish({ title: "Later", status: "future", date: "2099-01-01T00:00:00" });
    // As if the date had come. WordPress publishes at once anything scheduled less than a minute ahead.
    await site.php(`
      $past = '2020-01-01 00:00:00';
      $wpdb->update($wpdb->posts, ['post_date' => $past, 'post_date_gmt' => $past], ['ID' => ${id}]);
      wp_schedule_single_event(1, 'publish_future_post', [${id}]);`);
    const sent = () => site.recorder.webhooks.map((webhook) => webhook.changes);
    await expect.poll(sent, { timeout: 40_000 }).toEqual(post({ id, public: true, slugs: ["later"] }));
  });

  test.each([
    ["wpseo", "googleverify"],
    ["polylang", "default_lang"],
    ["icl_sitepress_settings", "taxonomies_sync_option"],
  ])("a background job's change to %s refreshes the blog only for a key such as %s", async (option, key) => {
    const asJob = (code) => site.webhooksOf(() => site.php(`$_SERVER['HTTP_USER_AGENT'] = 'WordPress/6.1'; ${code}`));
    const write = (keys) => asJob(`update_option('${option}', [${keys}]);`);
    await write(`'${key}' => 'a', 'runs' => 1`);
    expect(await write(`'${key}' => 'a', 'runs' => 2`)).toEqual([]);
    expect(await write(`'${key}' => 'b', 'runs' => 2`)).toEqual([[{ type: "site" }]]);
    await asJob(`delete_option('${option}');`);
  });

  test("renaming a page also refreshes the pages below it", async () => {
    const parent = await site.publish({ title: "Team" }, "pages");
    const child = await site.publish({ title: "Roles", parent: parent.id }, "pages");
    expect(await site.webhooksOf(() => rest("POST", `wp/v2/pages/${parent.id}`, { slug: "people" }))).toMatchObject([
      [
        { id: parent.id, kind: "page", slugs: ["people", "team"], adjacent: [] },
        { id: child.id, kind: "page", slugs: ["roles"] },
      ],
    ]);
  });

  test("Yoast's fields and stickiness count as changes to the post, and an editor's lock does not", async () => {
    const id = await idOf("posts", "pictures");
    const after = (code) => site.webhooksOf(() => site.php(code));
    expect(await after(`update_post_meta(${id}, '_yoast_wpseo_title', 'New');`)).toEqual(post({ id }));
    expect(await after(`stick_post(${id});`)).toEqual(post({ id }));
    expect(await after(`wp_set_post_lock(${id});`)).toEqual([]);
  });

  test("a comment counts once it is approved, and when it stops being so", async () => {
    const id = await idOf("posts", "pictures");
    let comment;
    const hold = async () => {
      comment = await site.php(`return wp_insert_comment(['comment_post_ID' => ${id}, 'comment_approved' => 0]);`);
    };
    expect(await site.webhooksOf(hold)).toEqual([]);
    for (const edit of [{ status: "approved" }, { content: "Corrected" }, { status: "spam" }]) {
      const webhooks = await site.webhooksOf(() => rest("POST", `wp/v2/comments/${comment}`, edit));
      const removal = edit.status === "spam" && { removed: comment };
      expect(webhooks).toEqual([[{ type: "comment", post: id, ...removal }]]);
    }
  });

  test("terms, authors, images and the site's options", async () => {
    const tag = await idOf("tags", "routing");
    const term = (slug) => ({ type: "term", id: tag, slug });
    const author = { type: "author", id: 1, slug: "editorial-desk" };
    const cases = [
      [`wp/v2/tags/${tag}`, { slug: "routes" }, [[term("routing"), term("routes")]]],
      ["wp/v2/users/1", { name: "The desk" }, [[author]]],
      ["wp/v2/users/1", { description: "Writes." }, [[author]]],
      ["wp/v2/users/1", { meta: { persisted_preferences: { core: { focusMode: true } } } }, []],
      ["wp/v2/media/2", { alt_text: "Hills" }, [[{ type: "media", id: 2 }]]],
      ["wp/v2/settings", { title: "A new name" }, [[{ type: "site" }]]],
      ["wp/v2/settings", { use_smilies: false }, [[{ type: "site" }]]],
    ];
    for (const [route, fields, expected] of cases) {
      expect(await site.webhooksOf(() => rest("POST", route, fields)), JSON.stringify(fields)).toEqual(expected);
    }
    const yoast = `update_option('wpseo_titles', ['separator' => 'sc-dash']);
      add_option('wpseo_taxonomy_meta', []);
      update_option('wpseo_taxonomy_meta', ['post_tag' => [${tag} => ['wpseo_desc' => 'New']]]);`;
    expect(await site.webhooksOf(() => site.php(yoast))).toEqual([[{ type: "site" }, term("routes")]]);
    const rankMath = `update_term_meta(${tag}, 'rank_math_title', 'New'); update_user_meta(1, 'rank_math_title', 'New');
      do_action('activated_plugin', 'seo-by-rank-math/rank-math.php');`;
    expect(await site.webhooksOf(() => site.php(rankMath))).toEqual([[term("routes"), author, { type: "site" }]]);
  });
}
