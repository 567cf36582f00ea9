// What the plugin makes of an entry's own page, beside small plugins that act as shops and paywalls do.
import { expect, onTestFinished, test } from "vitest";
import { askPage, signedPost, withoutSheets } from "../ask-page";
import { SITE } from "../embedded";

const TEXT = "<p>The opening is free.</p><!--more--><p>The vault holds confidential figures.</p>";
/** Runs PHP on the front end, for entries whose slug begins with "paid". */
export const onPaid = (code) => `add_action('template_redirect', function () {
  if (is_singular() && strpos(get_queried_object()->post_name, 'paid') === 0 && !is_user_logged_in()) { ${code} }
});`;
export const TEASER = onPaid(
  "add_filter('the_content', fn ($html) => explode('<span id=\"more', $html)[0] . '<p>Join to read on.</p>', 20);",
);
const TO_LOGIN = "wp_redirect(wp_login_url(get_permalink())); exit;";

export function ownPage(site) {
  const make = (slug, fields = {}, type = "posts") =>
    site.publish({ slug, title: `All about ${slug}`, content: TEXT, ...fields }, type);
  const page = (slug, content = TEXT) => make(slug, { content }, "pages");
  const path = ({ slug }) => `/${slug}/`;
  const answer = async (address, init?) => {
    const { status, headers } = await site.visit(address, init);
    return [status, headers.get("location")];
  };
  const verdictIn = async ({ id, type }) =>
    (await (await site.visit(`/wp-json/wp/v2/${type}s/${id}?_fields=id,blogzone_page`)).json()).blogzone_page;
  /** A plugin that acts on every page. Verdicts and baselines from before it, and from its time, are outdated. */
  async function addSiteWide(code) {
    const outdate = () => site.php("Blogzone\\Verdicts::outdate([['type' => 'site']]);");
    site.addPlugin(code);
    onTestFinished(outdate);
    await outdate();
  }

  test("only a fresh signature gets a record, and no cache may keep it", async () => {
    const { id } = await make("signed");
    const fields = { id, url: `${site.url}/signed/` };
    const statusOf = async (options) => (await signedPost(site, fields, options)).status;
    expect([await statusOf({ secret: "other" }), await statusOf({ time: 1 })]).toEqual([403, 403]);
    const reply = await signedPost(site, fields, { at: "/wp-json/" });
    expect(reply.headers.get("cache-control")).toBe("no-store, private");
    expect(await reply.json()).toMatchObject({ nonce: "once", access: "open", stays: false, url: fields.url });
  });

  test("the record has what the loop, the head and the comment template add, and all pages of the text", async () => {
    site.addPlugin(`
      add_filter('the_content', fn ($html) => is_singular() && in_the_loop() ? "$html<ol><li>A note</li></ol>" : $html);
      add_action('wp_head', fn () => print '<meta name="description" content="Chosen"><script>run()</script>');
      add_action('wp_footer', fn () => print '<script type="application/ld+json">{"@type":"Recipe"}</script>');
      add_filter('wp_robots', 'wp_robots_no_robots');
      add_filter('wp_robots', fn ($robots) => is_singular() ? $robots : [], 20);
      add_filter('the_comments', fn ($all) => array_filter($all, fn ($one) => ($one->comment_author ?? '') !== 'Shy'));`);
    const post = await make("whole", { content: "<p>First sheet</p><!--nextpage--><p>Second sheet</p>" });
    const comment = (name) =>
      site.php(`return wp_insert_comment(['comment_post_ID' => ${post.id}, 'comment_author' => '${name}',
        'comment_content' => 'Words by ${name}']);`);
    const [shown] = [await comment("Bold"), await comment("Shy")];
    const record = await askPage(site, post);
    expect(withoutSheets(record.body).replace(/\s*\n\s*/g, "")).toBe(
      "<p>First sheet</p><p>Second sheet</p><ol><li>A note</li></ol>",
    );
    expect(record).toMatchObject({ access: "open", comments: [shown], hasCommentForm: true });
    expect(record.head).toMatch(/content="Chosen".*content="noindex.*"Recipe"/s);
    expect(record.head).not.toContain("run()");
    const told = await (await site.visit(`/wp-json/wp/v2/posts/${post.id}?_fields=id,blogzone_indexing`)).json();
    expect(told.blogzone_indexing).toEqual({ noindex: true, canonical: null });
  });

  test.each([
    ["cuts the text", TEASER, "restricted", false],
    [
      "filters the finished page",
      onPaid("ob_start(fn ($html) => preg_replace('/The vault[^<]*/', '', $html));"),
      "restricted",
      false,
    ],
    [
      "swaps the content's block",
      onPaid("add_filter('render_block_core/post-content', fn () => 'Join');"),
      "restricted",
      true,
    ],
    ["writes over the queried post", onPaid("get_queried_object()->post_content = 'Join';"), "restricted", false],
    ["leads to a login", onPaid(TO_LOGIN), "closed", true],
    ["dies", onPaid("wp_die('Members only');"), "closed", true],
    ["says 404", onPaid("$GLOBALS['wp_query']->set_404(); status_header(404);"), "closed", true],
  ])("a plugin that %s on the front end alone closes the post, and keeps it open for members", async (...row) => {
    const [, plugin, access, stays] = row;
    site.addPlugin(plugin);
    const post = await make("paid");
    await site.php(`wp_insert_comment(['comment_post_ID' => ${post.id}, 'comment_content' => 'On the figures']);`);
    // Before the zone has looked, too.
    expect((await answer(path(post)))[1] ?? "").not.toContain(SITE);

    let record;
    const [[change]] = await site.webhooksOf(async () => {
      record = await askPage(site, post);
    });
    expect(change).toMatchObject(access === "closed" ? { public: false } : { public: true, restricted: true });
    expect(record).toMatchObject({ access, stays, url: site.url + path(post) });
    expect(`${record.body}`).not.toContain("confidential");
    expect(record.comments.length > 0 && !stays).toBe(false);
    expect(await verdictIn(post)).toMatchObject({ access, stays, isOutdated: false });
    expect(await (await site.admin.fetch(path(post))).text()).toContain("confidential");
  });

  test("the zone's question about a path learns that an entry is published there, though it does not open", async () => {
    site.addPlugin(onPaid(TO_LOGIN));
    const post = await make("paid-probed");
    const { status, headers } = await site.visit(path(post), { method: "HEAD", headers: { "x-blogzone-probe": "1" } });
    expect([status, headers.get("x-blogzone-published")]).toEqual([302, String(post.id)]);
  });

  test.each([
    ["asks WordPress", "current_user_can('gold')"],
    ["reads the global", "$GLOBALS['current_user']->ID === 7"],
  ])("a shortcode that %s who reads, and leaves its text out, restricts the post", async (_, isMember) => {
    site.addPlugin(`add_shortcode('gold', fn ($_, $text) => ${isMember} ? $text : 'Join us');`);
    const post = await make("partly", { content: "<p>For all.</p>[gold]The confidential figures.[/gold]" });
    expect(await askPage(site, post)).toMatchObject({ access: "restricted", stays: false });
  });

  test("filters that only dress the text restrict nothing", async () => {
    site.addPlugin(`
      add_shortcode('raw', fn ($_, $packed) => base64_decode($packed));
      add_filter('render_block', fn ($html, $block) => isset($block['attrs']['off']) ? '' : $html, 10, 2);
      add_shortcode('formula', fn ($_, $tex) => '<img alt="' . esc_attr($tex) . '" src="/f.png">');
      add_filter('the_content', fn ($html) => strtr($html, ['harbour' => '<a href="/h">har&shy;bour</a>', '{{year}}' => '2026']));
      add_action('init', fn () => register_block_type('mine/map', ['render_callback' => fn () => '<p>A map ' . rand() . '</p>']));`);
    const content = `<p>A teaser that is for lists alone.</p><!--more--><!--noteaser-->
      [raw]PHA+UGFja2VkIGJ5IGEgcGFnZSBidWlsZGVyPC9wPg==[/raw]
      <!-- wp:paragraph {"off":true} --><p>A notice from last winter.</p><!-- /wp:paragraph -->
      <p>"Wordpress" isn't the harbour -- 3x4 in {{year}} :smile:... 潮の満ち引きについて</p>
      [formula]e = m c^2 + \\alpha \\beta \\gamma[/formula]<pre><code>if (a &lt; b &amp;&amp; c) return "less";</code></pre>
      <!-- wp:mine/map --><p>Open this map in another window</p><!-- /wp:mine/map -->
      <!-- wp:query {"query":{"perPage":1}} --><div><!-- wp:query-no-results --><p>Nothing was found here at all.</p><!-- /wp:query-no-results --></div><!-- /wp:query -->`;
    expect(await askPage(site, await make("dressed", { content }))).toMatchObject({ access: "open", stays: false });
  });

  test.each([
    ["sends no-cache headers", onPaid("nocache_headers();"), TEXT, "no cache may keep"],
    ["defines DONOTCACHEPAGE", onPaid("define('DONOTCACHEPAGE', true);"), TEXT, "no cache may keep"],
    ["has a login form", "add_shortcode('part', fn () => wp_login_form(['echo' => false]));", "[part]", "a form"],
    [
      "has a plugin's form",
      `add_shortcode('part', fn () => '<form method="post">Book</form>');`,
      "[part]",
      "a form that only",
    ],
    [
      "greets its visitor",
      "add_shortcode('part', fn () => is_user_logged_in() ? 'Your orders' : 'Welcome');",
      "[part]",
      "differs from one visitor",
    ],
    [
      "sends a member on",
      "add_shortcode('part', fn () => is_user_logged_in() && is_singular() ? exit : 'Welcome');",
      "[part]",
      "differs from one visitor",
    ],
    ["is drawn by a script", `add_shortcode('part', fn () => '<div id="app"></div>');`, "[part]", "script"],
    ["is only for members", TEASER, TEXT, "keeps some of its text"],
    [
      "shows something else",
      onPaid("echo '<h1>', get_the_title(), '</h1>Products'; exit;"),
      "",
      "something else at its address",
    ],
  ])("a page that %s stays on WordPress, and editors see why", async (_, plugin, content, why) => {
    site.addPlugin(plugin);
    const stays = await page("paid-page", content);
    const [status, location] = await answer(path(stays));
    expect([status, location]).toEqual([200, null]);
    expect(await askPage(site, stays)).toMatchObject({ stays: true });
    expect(await answer(path(stays), { method: "HEAD" })).toEqual([200, null]);
    const screen = await (await site.admin.fetch("/wp-admin/edit.php?post_type=page&s=paid-page")).text();
    const [list] = new RegExp(`<tr id="post-${stays.id}".*?</tr>`, "s").exec(screen);
    expect(list).toMatch(new RegExp(`title="[^"]*${why}[^"]*">Stays on WordPress`));
    expect(list).toContain(`<span class='view'><a href="${site.url}${path(stays)}"`);
  });

  test("a form that is on every page, a counter and a contact form keep no page on WordPress", async () => {
    site.addPlugin(`
      add_filter('the_content', fn ($html) => $html . '<form method="post">Subscribe</form>');
      add_shortcode('turn', function () { static $turn = 'a'; return current_user_can('edit_posts') ? '' : $turn++; });
      add_shortcode('contact', fn () => '<form class="wpcf7-form" method="post">Write</form>');`);
    const served = await page("served", "[turn] [contact]");
    expect(await askPage(site, served)).toMatchObject({ access: "open", stays: false });
    const { status, headers } = await site.visit(path(served));
    expect([status, headers.get("location"), headers.get("cache-control")]).toEqual([
      301,
      `${SITE}/blog/served`,
      "no-store",
    ]);
  });

  test("an address at which WordPress shows something else than the blog stays", async () => {
    site.addPlugin(`
      add_filter('query_vars', fn ($names) => [...$names, 'orders']);
      add_action('init', fn () => register_post_type('product', ['public' => true]));
      add_action('template_redirect', fn () => isset($_GET['calendar']) && exit('BEGIN:VCALENDAR'), 50);
      add_filter('the_content', fn ($html) => isset($_GET['rsvp']) || isset($_COOKIE['basket']) ? "$html Thanks" : $html);`);
    const post = await make("event");
    await askPage(site, post);
    const staying = ["/event/?orders=1", "/event/?calendar", "/?calendar", "/event/?rsvp", "/event/?blogzone=off"];
    for (const address of [...staying, "/?s=tide&post_type=product", "/?s=tour&tag=tour"]) {
      expect(await answer(address), address).toEqual([200, null]);
    }
    expect(await answer("/event/", { headers: { cookie: "basket=1" } })).toEqual([200, null]);
    expect(await answer("/event/?utm_source=a", { headers: { cookie: "other=1" } })).toEqual([
      301,
      `${SITE}/blog/event?utm_source=a`,
    ]);
  });

  test("an editor's choice wins, and a developer's filter wins over that", async () => {
    site.addPlugin(onPaid("nocache_headers();"));
    const [plain, marked] = [await page("plain"), await page("paid-marked")];
    const choose = ({ id }, choice) => site.admin.rest("POST", `wp/v2/pages/${id}`, { blogzone_served_by: choice });
    const state = async (each) => [(await askPage(site, each)).stays, (await answer(path(each)))[0]];
    await choose(plain, "wordpress");
    await choose(marked, "blog");
    expect([await state(plain), await state(marked)]).toEqual([
      [true, 200],
      [false, 301],
    ]);
    site.addPlugin("add_filter('blogzone_stays_on_wordpress', fn ($stays, $post, $why) => (bool) $why, 10, 3);");
    expect([await state(plain), await state(marked)]).toEqual([
      [false, 301],
      [true, 200],
    ]);
  });

  test("marks that are on every page say nothing of one", async () => {
    await addSiteWide("add_action('send_headers', 'nocache_headers'); add_filter('wp_robots', 'wp_robots_no_robots');");
    const record = await askPage(site, await page("marked-like-all"));
    expect([record.stays, record.head.includes("noindex")]).toEqual([false, false]);
    expect(await answer("/marked-like-all/")).toEqual([301, `${SITE}/blog/marked-like-all`]);
  });

  test.each([
    ["prints nothing", "open", "exit;", {}],
    ["leads to another host", "open", "wp_redirect('https://front.example' . $_SERVER['REQUEST_URI'], 301); exit;", {}],
    ["asks all to sign in", "closed", TO_LOGIN, {}],
    ["asks all to sign in, where the zone has a login,", "open", TO_LOGIN, { login: "1" }],
  ])("a front end that %s leaves a post %s", async (_, access, code, fields) => {
    await addSiteWide(`add_action('template_redirect', function () { ${code} });`);
    const record = await askPage(site, await make("walled"), fields);
    expect([record.access, /presets.*confidential/s.test(record.body)]).toEqual([access, access === "open"]);
  });

  test("a page that fails is no verdict, and an editor's permanent redirect is told", async () => {
    const post = await make("paid-moved");
    const remove = site.addPlugin(onPaid("status_header(503); exit;"));
    expect([(await askPage(site, post)).failure, await verdictIn(post)]).toEqual([503, null]);
    remove();
    site.addPlugin(onPaid("wp_redirect('https://elsewhere.example/', 301); exit;"));
    expect(await askPage(site, post)).toMatchObject({
      stays: true,
      redirect: { status: 301, location: "https://elsewhere.example/" },
    });
  });

  test("a new rule refreshes the blog, wherever a plugin keeps it, and bookkeeping does not", async () => {
    await site.php(`foreach (['rules', 'orders'] as $name) $wpdb->query("CREATE TABLE wp_gate_$name (id int)");`);
    site.addPlugin(`add_action('init', fn () => register_post_type('gate'));
      add_action('wp', fn () => [get_posts(['post_type' => 'gate']), $GLOBALS['wpdb']->get_var('SELECT id FROM wp_gate_rules')]);`);
    const post = await make("gated");
    await askPage(site, post);
    const after = async (code) => (await site.webhooksOf(() => site.php(code))).flat().map(({ type }) => type);
    for (const code of [
      "$wpdb->insert('wp_gate_rules', ['id' => 1]);",
      "wp_insert_post(['post_type' => 'gate', 'post_status' => 'publish', 'post_title' => 'Rule']);",
      "update_option('gate_closes_blog', 'yes');",
      "update_term_meta(1, 'gate_level', 2);",
    ]) {
      expect(await after(code), code).toEqual(["site"]);
    }
    expect(await verdictIn(post)).toMatchObject({ isOutdated: true });
    expect(await after(`update_post_meta(${post.id}, '_gate_level', 2);`)).toEqual(["post"]);
    const withSave = `wp_update_post(['ID' => ${post.id}]); $wpdb->insert('wp_gate_rules', ['id' => 2]);`;
    expect(await after(withSave)).not.toContain("site");
    const bookkeeping = `$wpdb->insert('wp_gate_orders', ['id' => 1]); set_transient('gate', 1); update_option('gate_last_run', 1);
      wp_set_current_user(0); update_option('gate_visits', 1);`;
    expect(await after(bookkeeping)).toEqual([]);

    await after("do_action('blogzone_check_code');");
    expect(await after("do_action('blogzone_check_code');")).toEqual([]);
    site.addPlugin(TEASER);
    expect(await after("do_action('blogzone_check_code');")).toEqual(["site"]);
  });

  test("an SEO plugin's sitemap leads to the blog's, but for what only WordPress has", async () => {
    site.addPlugin(
      "add_action('parse_request', fn () => strpos($_SERVER['REQUEST_URI'], 'sitemap') && exit('<urlset/>'));",
    );
    const blogs = [301, `${SITE}/blog/sitemap.xml`];
    const asked = [
      "/sitemap_index.xml",
      "/post-sitemap2.xml",
      "/product-sitemap.xml",
      "/sitemap_index.xml?_blogzone=1",
    ];
    expect(await Promise.all(asked.map((each) => answer(each)))).toEqual([blogs, blogs, [200, null], [200, null]]);
  });
}
