import { expect, onTestFinished, test } from "vitest";
import { SITE } from "../embedded";
import { ACF, POLYLANG, WPML } from "../other-plugins";

const BLOG = `${SITE}/blog`;
const REGISTRY = {
  types: { post: { path: "" }, page: { path: "" }, release: { path: "changelog" } },
  taxonomies: { category: { path: "category" }, post_tag: { path: "tag" }, topic: { path: "topics" } },
  frontPage: "wordpress",
};

const TYPES = `add_action('init', function () {
  register_post_type('release', ['label' => 'Releases', 'public' => true, 'show_in_rest' => true, 'supports' => ['title', 'custom-fields']]);
  register_taxonomy('topic', 'release', ['public' => true, 'show_in_rest' => true]);
  register_post_meta('release', 'version', ['type' => 'string', 'single' => true, 'show_in_rest' => true]);
  register_post_meta('release', 'cost', ['type' => 'string', 'single' => true, 'show_in_rest' => ['schema' => ['context' => ['edit']]]]);
});`;

export function contentModel(site) {
  const read = async (route) => (await site.visit(`/wp-json/${route}`)).json();
  const save = (route, fields) => site.admin.rest("POST", `wp/v2/${route}`, fields);

  /** Leaves the site's posts and options as they were, since the suites share them. */
  async function borrowSite() {
    const last = await site.php(`return (int) $wpdb->get_var("SELECT MAX(ID) FROM $wpdb->posts");`);
    onTestFinished(async () => {
      await site.php(`
        foreach ($wpdb->get_col("SELECT ID FROM $wpdb->posts WHERE ID > ${last}") as $id) wp_delete_post($id, true);
        array_map('wp_delete_nav_menu', wp_get_nav_menus());
        update_option('show_on_front', 'posts');
        $wpdb->query("DELETE FROM $wpdb->options WHERE option_name LIKE 'blogzone_embeds_%'");
        delete_option('blogzone_registry');`);
      await site.settle();
    });
  }

  /** Has the plugin ask a zone that gives these replies. Returns PHP, which gives the types that it then knows. */
  const askZone = (registry) => `(function () {
    $replies = json_decode('${JSON.stringify({ registry })}', true);
    $answer = function ($reply, $options, $url) use ($replies) {
      [$code, $body] = $replies[basename($url)];
      return ['response' => ['code' => $code], 'headers' => [], 'body' => json_encode($body)];
    };
    add_filter('pre_http_request', $answer, 20, 3);
    Blogzone\\RegistryRefresh::now();
    remove_filter('pre_http_request', $answer, 20);
    return Blogzone\\Registry::types();
  })()`;

  test("the registry is kept through an outage and a missing deployment", async () => {
    await borrowSite();
    const steps = [
      askZone([200, REGISTRY]),
      askZone([503, {}]),
      askZone([200, "<!doctype html>"]),
      askZone([200, { types: { release: 5 }, taxonomies: {} }]),
      askZone([404, "No deployment"]),
    ];
    const learnt = ["post", "page", "release"];
    expect(await site.php(`return [${steps}];`)).toEqual([learnt, learnt, learnt, learnt, learnt]);
  });

  test("a served type has links, webhooks and fields", async () => {
    site.addPlugin(TYPES);
    await borrowSite();
    const topic = await site.php(`${askZone([200, REGISTRY])}; return wp_insert_term('Safety', 'topic')['term_id'];`);
    const { id, link } = await site.publish({ title: "One", topic: [topic], meta: { cost: "9" } }, "release");
    expect(link).toBe(`${BLOG}/changelog/one`);

    const changeMeta = (key) => site.webhooksOf(() => site.php(`update_post_meta(${id}, '${key}', '1.0');`));
    expect(await changeMeta("version")).toMatchObject([[{ type: "post", id, kind: "release" }]]);
    const countView = `wp_set_current_user(0); update_post_meta(${id}, 'views', 1);`;
    expect(await site.webhooksOf(() => site.php(countView))).toEqual([]);
    const fields = (query = "") => read(`wp/v2/release/${id}?_fields=blogzone_fields,meta${query}`);
    expect(await fields()).toEqual({ blogzone_fields: { version: "1.0" } });
    await site.php(`wp_update_post(['ID' => ${id}, 'post_password' => 'key']);`);
    expect([await fields(), await fields("&password=key")]).toEqual([
      { blogzone_fields: {} },
      { blogzone_fields: { version: "1.0" } },
    ]);
  });

  test("with WPML, a post has its language's URL, neighbours and lists", async () => {
    site.addPlugin(WPML);
    await borrowSite();
    const [older, english, french] = await site.php(`
      $add = fn ($title, $day, $meta) => wp_insert_post(
        ['post_title' => $title, 'post_status' => 'publish', 'post_date' => "2001-01-0$day 12:00:00", 'meta_input' => $meta]
      );
      $ids = [$add('Vagues', 1, ['language' => 'fr']), $add('Tides', 2, [])];
      return [...$ids, $add('Marees', 3, ['language' => 'fr', 'translation' => $ids[1]])];`);
    let link;
    const webhooks = await site.webhooksOf(async () => ({ link } = await save(`posts/${french}`, { excerpt: "New" })));
    expect([link, webhooks]).toMatchObject([`${BLOG}/fr/marees`, [[{ id: french, adjacent: [older, english] }]]]);

    const list = "wp/v2/posts?before=2002-01-01T00:00:00&_fields=blogzone_language,blogzone_translations";
    expect(await read(`${list}&blogzone_language=fr`)).toEqual([
      { blogzone_language: "fr", blogzone_translations: { en: english } },
      { blogzone_language: "fr", blogzone_translations: {} },
    ]);
    expect([await read(`${list}&_blogzone=1`), await read(list)].map(({ length }) => length)).toEqual([3, 1]);
    expect((await read("?_fields=blogzone")).blogzone.languages).toMatchObject([
      { code: "en", tag: "en-US", isDefault: true },
      { code: "fr", tag: "fr", name: "Français", isDefault: false },
    ]);
  });

  test("with Polylang, each language has its own posts, and a draft is nobody's translation", async () => {
    site.addPlugin(POLYLANG);
    await borrowSite();
    const [unassigned, english, french] = await site.php(`
      $add = function ($title, $day, $language, $more = []) {
        $id = wp_insert_post($more + ['post_title' => $title, 'post_status' => 'publish', 'post_date' => "2001-01-0$day 12:00:00"]);
        wp_set_object_terms($id, $language, 'language');
        return $id;
      };
      $ids = [$add('Knots', 1, []), $add('Tides', 2, 'en')];
      $draft = $add('Brouillon', 3, 'fr', ['post_status' => 'draft']);
      add_post_meta($ids[1], 'translation', $draft);
      return [...$ids, $add('Marees', 4, 'fr', ['meta_input' => ['translation' => $ids[1]]])];`);
    const list = (code) =>
      read(`wp/v2/posts?before=2002-01-01T00:00:00&_fields=id,blogzone_translations&blogzone_language=${code}`);
    expect([await list("en"), await list("fr")]).toEqual([
      [english, unassigned].map((id) => ({ id, blogzone_translations: {} })),
      [{ id: french, blogzone_translations: { en: english } }],
    ]);
    expect((await read("?_fields=blogzone")).blogzone.languages).toMatchObject([
      { code: "en", isDefault: true },
      { code: "fr", tag: "fr-FR", siteName: expect.stringMatching(/ en français$/) },
    ]);
    expect((await site.visit("/marees/")).headers.get("location")).toBe(`${BLOG}/fr/marees`);
  });

  test("with WPML, links lead to a post's language, a date's archive and an archive's feed, and the zone gets all", async () => {
    site.addPlugin(WPML);
    await borrowSite();
    const french = await site.php(`return wp_insert_post(['post_title' => 'Marees', 'post_status' => 'publish',
      'post_date' => '2001-01-01 12:00:00', 'meta_input' => ['language' => 'fr']]);`);
    await site.publish({ title: "Dated", date: "2002-06-01T00:00:00" });
    expect([
      (await save(`posts/${french}`, {})).link,
      (await site.visit("/2002/")).headers.get("location"),
      (await site.visit("/tag/tour/feed/")).headers.get("location"),
      (await read("wp/v2/posts?before=2002-01-01T00:00:00&_blogzone=1")).length,
    ]).toEqual([`${BLOG}/fr/marees`, `${BLOG}/2002`, `${BLOG}/tag/tour/feed.xml`, 1]);
  });

  test("ACF's fields come resolved, and name nothing that a visitor may not see", async () => {
    site.addPlugin(ACF);
    await borrowSite();
    const [id, open, draft, lurker] = await site.php(`
      $add = fn ($title, $status, $more = []) => wp_insert_post(['post_title' => $title, 'post_status' => $status] + $more);
      $related = [$add('Open', 'publish'), $add('Unannounced', 'draft'), $add('Layoffs', 'private')];
      $lurker = wp_create_user('lurker', 'a password');
      $values = [
        'text' => 'Plain', 'image' => 3, 'relationship' => $related, 'url' => home_url('/welcome/#top'), 'user' => [1, $lurker],
        'wysiwyg' => '<p>Rich</p>', 'repeater' => [['day' => '20260131']], 'password' => 'sesame', 'ungrouped' => 'Hidden',
      ];
      return [$add('Fields', 'publish', ['meta_input' => compact('values')]), $related[0], $related[1], $lurker];`);
    onTestFinished(() => site.php(`wp_delete_user(${lurker});`));
    const shown = await read(`wp/v2/posts/${id}?_fields=blogzone_fields,blogzone_embeds`);
    expect(shown.blogzone_fields).toEqual({
      text: "Plain",
      image: expect.objectContaining({ blogzone: "image", id: 3, url: expect.stringContaining("/uploads/") }),
      relationship: [{ blogzone: "link", id: open, title: "Open", url: "/blog/open" }],
      url: `${BLOG}/welcome#top`,
      user: [expect.objectContaining({ url: "/blog/author/editorial-desk" })],
      wysiwyg: { blogzone: "html", html: "<p>Rich</p>" },
      repeater: [{ day: "2026-01-31" }],
      password: null,
    });
    expect(shown.blogzone_embeds).toMatchObject({ posts: expect.arrayContaining([open, draft]), media: [3] });

    // The zone needs the slugs of a withdrawal, also of a post that was first seen as an embedded draft.
    await save(`posts/${draft}`, { status: "publish" });
    const [changes] = await site.webhooksOf(() => save(`posts/${draft}`, { status: "draft" }));
    expect(changes.filter((change) => change.id === draft)).toMatchObject([
      { type: "post", public: false, slugs: ["unannounced"] },
    ]);
  });

  test("posts of one moment are each other's neighbours", async () => {
    await borrowSite();
    const [first, second, third] = await site.php(`return array_map(
      fn ($title) => wp_insert_post(['post_title' => $title, 'post_status' => 'publish', 'post_date' => '2001-01-01 12:00:00']),
      ['First', 'Second', 'Third']);`);
    expect(await site.webhooksOf(() => save(`posts/${second}`, { excerpt: "New" }))).toMatchObject([
      [{ id: second, adjacent: [first, third] }],
    ]);
  });

  test("a page whose parent becomes a draft moves up, and its old address follows", async () => {
    await borrowSite();
    const parent = await site.publish({ title: "Fleet" }, "pages");
    const child = await site.publish({ title: "Dinghy", parent: parent.id }, "pages");
    expect(await site.webhooksOf(() => save(`pages/${parent.id}`, { status: "draft" }))).toMatchObject([
      [
        { id: parent.id, public: false },
        { id: child.id, public: true },
      ],
    ]);
    expect((await site.visit("/fleet/dinghy/")).headers.get("location")).toBe(`${BLOG}/dinghy`);
  });

  test("reading and discussion settings reach the zone, and the admin says which the blog does not follow", async () => {
    site.addPlugin(TYPES);
    const changed = { posts_per_page: 200, rss_use_excerpt: 1, thread_comments: 0, close_comments_for_old_posts: 1 };
    const set = (values) =>
      site.php(`foreach (json_decode('${JSON.stringify(values)}') as $name => $value) update_option($name, $value);`);
    await borrowSite();
    onTestFinished(() =>
      set({ posts_per_page: 12, rss_use_excerpt: 0, thread_comments: 1, close_comments_for_old_posts: 0 }),
    );
    const { id } = await site.publish({ title: "Aged", date: "2001-01-01T00:00:00", comment_status: "open" });
    for (const [name, value] of Object.entries(changed)) {
      expect(await site.webhooksOf(() => set({ [name]: value })), name).toEqual([[{ type: "site" }]]);
    }
    expect((await read("?_fields=blogzone")).blogzone).toMatchObject({
      reading: { postsPerPage: 200, feedSummary: true },
      discussion: { threadDepth: 1 },
    });
    expect(await read(`wp/v2/posts/${id}?_fields=blogzone_comments_open`)).toEqual({ blogzone_comments_open: false });
    const screen = async (path) => (await site.admin.fetch(`/wp-admin/${path}`)).text();
    expect(await screen("options-reading.php")).toContain("The blog shows from 1 to 99 posts");
    expect(await screen("edit.php?post_type=release")).toContain("Releases are not on the blog.");
  });

  test("the menu has the blog's paths and nothing unpublished, and follows a renamed page", async () => {
    await borrowSite();
    const page = await site.php(`
      $page = wp_insert_post(['post_type' => 'page', 'post_title' => 'R &amp; D', 'post_status' => 'publish']);
      $draft = wp_insert_post(['post_title' => 'Unannounced']);
      $menu = wp_create_nav_menu('Main');
      $add = fn ($item) => wp_update_nav_menu_item($menu, 0, $item + ['menu-item-status' => 'publish']);
      $link = fn ($id) => ['menu-item-type' => 'post_type', 'menu-item-object' => get_post_type($id), 'menu-item-object-id' => $id];
      $add(['menu-item-parent-id' => $add($link($page)), 'menu-item-title' => 'Start', 'menu-item-url' => home_url('/welcome/#top')]);
      $add(['menu-item-parent-id' => $add($link($draft)), 'menu-item-title' => 'Pricing', 'menu-item-url' => '/pricing']);
      set_theme_mod('nav_menu_locations', ['blogzone' => $menu]);
      return $page;`);
    expect(await site.webhooksOf(() => save(`pages/${page}`, { content: "New" }))).toMatchObject([[{ id: page }]]);
    expect(await site.webhooksOf(() => save(`pages/${page}`, { slug: "lab" }))).toMatchObject([
      [{ id: page }, { type: "site" }],
    ]);
    const { menu, reading } = (await read("?_fields=blogzone")).blogzone;
    expect(menu).toEqual([
      { label: "R & D", href: "/blog/lab", children: [{ label: "Start", href: "/blog/welcome#top", children: [] }] },
      { label: "Pricing", href: "/pricing", children: [] },
    ]);
    expect(reading).toEqual({ postsPerPage: 12, feedLength: 20, feedSummary: false });
  });

  test("a static front page takes the root, and an editor is told which slug hides which", async () => {
    await borrowSite();
    const front = await site.php(`
      $add = fn ($title) => wp_insert_post(['post_type' => 'page', 'post_title' => $title, 'post_status' => 'publish']);
      $add('Prices');
      update_option('show_on_front', 'page');
      update_option('page_on_front', $front = $add('Home'));
      return $front;`);
    expect(await save(`pages/${front}`, {})).toMatchObject({ link: BLOG, blogzone_warning: "" });
    const { id, blogzone_warning } = await site.publish({ title: "Prices" });
    expect(blogzone_warning).toContain("takes /blog/prices from the page “Prices”");
    expect((await save(`posts/${id}`, { slug: "posts" })).blogzone_warning).toContain(
      "/blog/posts shows the list of posts",
    );

    await site.publish({ title: '&lt;img src=x&gt; "Odd"', slug: "odd" }, "pages");
    await save(`posts/${id}`, { slug: "odd" });
    const list = await (await site.admin.fetch("/wp-admin/edit.php")).text();
    expect(list).toMatch(/<span title="[^"<]*“&lt;img src=x&gt; &quot;Odd&quot;”[^"<]*">Hides another page/);
  });
}
