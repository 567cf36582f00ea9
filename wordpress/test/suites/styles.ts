import { expect, test } from "vitest";
import { previewToken } from "../../../testing/src/signatures";
import { askPage, withoutSheets } from "../ask-page";
import { SECRET } from "../embedded";

export const DISPLAY = `<!-- wp:paragraph {"className":"is-style-text-display","textColor":"accent-3"} -->
<p class="is-style-text-display has-accent-3-color has-text-color">Large</p><!-- /wp:paragraph -->`;

/** Each way that block libraries have to get their CSS onto a page, and two faults. */
const LIBRARY = `
  add_action('init', function () {
    file_put_contents(WP_CONTENT_DIR . '/row.css', '.row{display:grid}.row::after{content:"</style>"}');
    wp_register_style('row', content_url('row.css'), [], null, 'print');
    wp_register_style('unused', false);
    wp_add_inline_style('unused', '.unused{order:0}');
    register_block_type('mine/unused', ['style' => 'unused']);
    register_block_type('mine/row', ['style' => 'row', 'render_callback' => function () {
      add_action('wp_footer', function () { echo '<script>no()</script><style>.late{order:1}</style>'; });
      return '<div class="row">Words</div>';
    }]);
  });
  add_action('wp_head', fn () => print '<style>.early{order:3}</style>');
  add_action('wp_enqueue_scripts', function () {
    echo 'Stray words';
    wp_enqueue_style('no-css', content_url('db.php'));
    wp_register_style('own', false);
    wp_add_inline_style('own', is_singular() ? '.post-' . get_queried_object_id() . '{order:2}' : '');
    wp_enqueue_style('own');
  });`;

export function styles(site) {
  test("a post comes with the CSS of its theme and blocks, and REST has none", async () => {
    site.addPlugin(LIBRARY);
    const post = await site.publish({ title: "Styled", content: `${DISPLAY}<!-- wp:mine/row /-->` });
    const { body: content } = await askPage(site, post);
    const plain = (await (await site.visit(`/wp-json/wp/v2/posts/${post.id}`)).json()).content.rendered;
    expect(plain).not.toContain("<style");
    expect(withoutSheets(content).replace(/--\d+/, "")).toBe(plain.trim().replace(/--\d+/, ""));
    expect(content).toMatch(/data-blogzone="presets">[^<]*--wp--preset--color--accent-3: #503AA8/);
    expect(content).toMatch(/is-style-text-display--\d+\)\{font-size/);
    expect(content).toContain('row.css">@media print{.row{display:grid}.row::after{content:"<\\/style>"}}</style>');
    expect(content).toContain(".late{order:1}");
    expect(content).toContain(`.post-${post.id}{order:2}`);
    expect(content).toContain(".early{order:3}");
    expect(content).not.toMatch(/\.unused|no\(\)|Stray|<\?php/);
  });

  test("a locked post and a draft's preview have their text and CSS, and a draft is otherwise missing", async () => {
    const locked = await site.publish({ title: "Locked style", content: DISPLAY, password: "open" });
    const draft = await site.publish({ title: "Draft style", content: DISPLAY, status: "draft" });
    for (const record of [
      await askPage(site, locked),
      await askPage(site, draft, { preview: previewToken(SECRET, draft.id) }),
    ]) {
      expect(record).toMatchObject({
        access: "open",
        stays: false,
        body: expect.stringMatching(/"presets".*>Large</s),
      });
    }
    for (const fields of [{}, { preview: previewToken(SECRET, locked.id) }]) {
      expect(await askPage(site, draft, fields)).toEqual({ nonce: "once", missing: true });
    }
  });

  test("a change to the site's styles refreshes everything", async () => {
    const id = await site.php("return WP_Theme_JSON_Resolver::get_user_global_styles_post_id();");
    const save = () => site.admin.rest("POST", `wp/v2/global-styles/${id}`, { styles: { css: ".a{order:1}" } });
    expect(await site.webhooksOf(save)).toEqual([[{ type: "site" }]]);
  });
}
