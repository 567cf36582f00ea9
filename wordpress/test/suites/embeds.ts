import { expect, onTestFinished, test } from "vitest";
import { previewToken } from "../../../testing/src/signatures";
import { SECRET } from "../embedded";
import { CLOSE_REST } from "./preview";

export const LATEST_POSTS = '<!-- wp:latest-posts {"postsToShow":2} /-->';
export const QUERY_LOOP = `<!-- wp:query {"query":{"perPage":3,"postType":"post","inherit":false}} --><div>
<!-- wp:post-template --><!-- wp:post-title /--><!-- wp:post-excerpt /--><!-- /wp:post-template --></div><!-- /wp:query -->`;

/** A plugin with a type, an option and a table of its own, each shown by a shortcode. */
const SHOP = `
  add_action('init', fn () => [register_post_type('snippet'), register_post_type('order')]);
  add_shortcode('snippet', fn ($given) => get_post((int) $given[0])->post_content);
  add_shortcode('hours', fn () => get_option('opening_hours'));
  add_shortcode('price', fn () => $GLOBALS['wpdb']->get_var('SELECT price FROM wp_prices'));`;

export function embeds(site) {
  const asZone = async (route, headers) => (await site.visit(`/wp-json/${route}&_blogzone=1`, { headers })).json();
  const after = (code) => site.webhooksOf(() => site.php(code));
  const insert = (type, content) =>
    site.php(
      `return wp_insert_post(['post_type' => '${type}', 'post_status' => 'publish', 'post_content' => '${content}']);`,
    );

  /** Publishes a page, and reads it as the zone does. */
  async function embedsOf(content) {
    onTestFinished(() =>
      site.php(`$wpdb->query("DELETE FROM $wpdb->options WHERE option_name LIKE 'blogzone_embeds_%'");`),
    );
    const { id } = await site.publish({ title: "Host", content }, "pages");
    return (await asZone(`wp/v2/pages/${id}?_fields=content,blogzone_embeds`)).blogzone_embeds;
  }

  test("plain blocks embed nothing but their pictures", async () => {
    const picture = `<img src="${site.url}/wp-content/uploads/starter/sea-teal.jpg" class="wp-image-1">`;
    const content = `<!-- wp:group {"layout":{"type":"flex"}} --><div>${picture}</div><!-- /wp:group -->`;
    expect(await embedsOf(content)).toEqual({ posts: [], media: [1], sources: [] });
  });

  test("a pattern in a pattern and a navigation block are named, and so are their edits and removal", async () => {
    const inner = await insert("wp_block", "Inner");
    const outer = await insert("wp_block", `<!-- wp:block {"ref":${inner}} /-->`);
    const menu = await insert("wp_navigation", '<!-- wp:navigation-link {"label":"Go","url":"/go"} /-->');
    const { posts } = await embedsOf(`<!-- wp:block {"ref":${outer}} /--><!-- wp:navigation {"ref":${menu}} /-->`);
    expect(posts.sort()).toEqual([inner, outer, menu].sort());

    const changes = `wp_update_post(['ID' => ${inner}, 'post_content' => 'New']);
      wp_trash_post(${outer}); wp_delete_post(${menu}, true);`;
    expect(await after(changes)).toEqual([
      [
        { type: "embedded", id: inner, public: true },
        { type: "embedded", id: outer, public: false },
        { type: "embedded", id: menu, public: false },
      ],
    ]);
  });

  test.each([
    ["Latest Posts", LATEST_POSTS],
    ["Query Loop", QUERY_LOOP],
  ])("%s names the posts that it shows, and hears of a new one", async (_, block) => {
    const { id } = await site.publish({ title: "Listed" });
    expect(await embedsOf(block)).toMatchObject({
      posts: expect.arrayContaining([id]),
      sources: expect.arrayContaining(["list-post"]),
    });
    const [changes] = await site.webhooksOf(() => site.publish({ title: "Newer" }));
    expect(changes).toContainEqual({ type: "source", name: "list-post" });
    expect(await site.webhooksOf(() => site.publish({ title: "Not yet", status: "draft" }))).toEqual([]);
  });

  test("what a shortcode reads is learnt; what no post shows, or a visitor writes, is no news", async () => {
    site.addPlugin(SHOP);
    await site.php(`$wpdb->query('CREATE TABLE wp_prices (price int)'); add_option('opening_hours', '9-5');`);
    const snippet = await insert("snippet", "Old");
    expect(await embedsOf(`[snippet ${snippet}] [hours] [price]`)).toEqual({
      posts: [snippet],
      media: [],
      sources: ["settings"],
    });

    const settings = [[{ type: "source", name: "settings" }]];
    expect(await after(`wp_update_post(['ID' => ${snippet}, 'post_content' => 'New']);`)).toEqual([
      [{ type: "embedded", id: snippet, public: true }],
    ]);
    expect((await after("update_option('opening_hours', '10-4');")).flat()).toContainEqual(settings[0][0]);
    expect(await after("$wpdb->insert('wp_prices', ['price' => 5]);")).toEqual(settings);
    const noNews = `wp_insert_post(['post_type' => 'order', 'post_status' => 'publish', 'post_title' => 'Sold']);
      wp_set_current_user(0); update_option('opening_hours', 'never');`;
    expect(await after(noNews)).toEqual([]);
  });

  test("a deleted picture is reported with each of its files", async () => {
    const id =
      await site.php(`$id = wp_insert_attachment(['post_mime_type' => 'image/jpeg'], '2026/01/gone-scaled.jpg');
      wp_update_attachment_metadata($id, ['original_image' => 'gone.jpg', 'sizes' => ['medium' => ['file' => 'gone-300x200.jpg']]]);
      return $id;`);
    const urls = ["gone-scaled", "gone-300x200", "gone"].map(
      (name) => `${site.url}/wp-content/uploads/2026/01/${name}.jpg`,
    );
    expect(await after(`wp_delete_attachment(${id}, true);`)).toEqual([[{ type: "media", id, deleted: true, urls }]]);
  });

  test("a file that outlives its library item, as a translation's does, is not reported", async () => {
    site.addPlugin("add_filter('wp_delete_file', '__return_empty_string');");
    const id = await site.php(
      "return wp_insert_attachment(['post_mime_type' => 'image/jpeg'], 'starter/sea-teal.jpg');",
    );
    expect(await after(`wp_delete_attachment(${id}, true);`)).toEqual([
      [{ type: "media", id, deleted: true, urls: [] }],
    ]);
  });

  test("a featured image that belongs to a draft comes with the post, unless that is locked", async () => {
    const owner = await site.publish({ title: "Owner", status: "draft" });
    const picture = await site.php(`return wp_insert_attachment(
      ['post_mime_type' => 'image/jpeg', 'meta_input' => ['_wp_attachment_image_alt' => 'A <sea>']], 'lent.jpg', ${owner.id});`);
    const imageOf = async (fields, query = "") => {
      const { id } = await site.publish({ title: "Borrower", featured_media: picture, ...fields });
      return (await asZone(`wp/v2/posts/${id}?_fields=blogzone_image${query}`)).blogzone_image;
    };
    const source_url = `${site.url}/wp-content/uploads/lent.jpg`;
    expect(await imageOf({})).toMatchObject({ id: picture, source_url, alt_text: "A <sea>" });
    expect(await imageOf({ password: "sesame" })).toBeNull();
    expect(await imageOf({ password: "sesame" }, "&password=sesame")).toMatchObject({ id: picture });
    expect(await imageOf({ featured_media: 3 })).toBeNull();
  });

  test("neither an administrator's credentials nor their preview link shows another private post", async () => {
    const { password } = await site.admin.rest("POST", "wp/v2/users/1/application-passwords", { name: "Loop" });
    const authorization = `Basic ${btoa(`admin:${password}`)}`;
    const { id } = await site.publish({ title: "Loop", content: QUERY_LOOP }, "pages");
    await site.publish({ title: "Open news" });
    await site.publish({ title: "Layoffs", excerpt: "Layoffs soon", status: "private" });
    site.addPlugin(CLOSE_REST);

    const route = `wp/v2/pages/${id}?_fields=content`;
    const read = async (headers) => (await site.visit(`/wp-json/${route}`, { headers })).json();
    expect((await read({ authorization })).content.rendered).toContain("Layoffs");
    expect(await asZone("wp/v2/users/me?_fields=id", { authorization })).toEqual({ id: 1 });
    const replies = await Promise.all([
      asZone(route, { authorization }),
      read({ authorization, "user-agent": "Blogzone" }),
      asZone(`blogzone/v1/preview/${id}?token=${previewToken(SECRET, id)}`),
    ]);
    for (const { content } of replies) {
      expect(content.rendered).toContain("Open news");
      expect(content.rendered).not.toContain("Layoffs");
    }
  });
}
