import { expect, test } from "vitest";
import { SITE } from "../embedded";

const BLOG = `${SITE}/blog`;

export function links(site) {
  const redirectOf = async (path, init) => {
    const response = await site.visit(path, init);
    return [response.status, response.headers.get("location")];
  };

  test.each([
    ["/", BLOG],
    ["/page/2/", `${BLOG}/page/2`],
    ["/welcome", `${BLOG}/welcome`],
    ["/?name=welcome&utm_source=a%20b", `${BLOG}/welcome?utm_source=a%20b`],
    ["/about/colophon/", `${BLOG}/about/colophon`],
    ["/category/writing/design/", `${BLOG}/category/design`],
    ["/tag/tour/", `${BLOG}/tag/tour`],
    ["/author/editorial-desk/", `${BLOG}/author/editorial-desk`],
    ["/?s=a%26b+c", `${BLOG}?s=a%26b+c`],
    ["/feed/", `${BLOG}/feed.xml`],
    ["/wp-sitemap.xml", `${BLOG}/sitemap.xml`],
  ])("%s gets one 301", async (path, target) => {
    expect(await redirectOf(path)).toEqual([301, target]);
  });

  test.each([
    ["/wp-login.php", 200],
    ["/wp-json/wp/v2/posts?per_page=1", 200],
    ["/?rest_route=/wp/v2/tags", 200],
    ["/wp-cron.php", 200],
    ["/robots.txt", 200],
    ["/wp-content/uploads/starter/sea-teal.jpg", 200],
    ["/nothing-like-it/", 404],
  ])("%s is left alone", async (path, status) => {
    expect(await redirectOf(path)).toEqual([status, null]);
  });

  test("nothing loops when the main domain's /blog leads to WordPress", async () => {
    const headers = { "x-forwarded-host": new URL(SITE).host };
    expect(await redirectOf("/blog/welcome", { headers })).toEqual([404, null]);
    expect((await redirectOf("/blog?s=welcome", { headers }))[1]).toBeNull();
  });

  test("old slugs of posts and pages resolve, and only to what is published", async () => {
    for (const type of ["post", "page"]) {
      const { id } = await site.publish({ slug: `${type}-старый`, title: "Moved" }, `${type}s`);
      const save = (fields) => site.admin.rest("POST", `wp/v2/${type}s/${id}`, fields);
      await save({ slug: `${type}-second` });
      expect(await redirectOf(`/${type}-старый/`)).toEqual([301, `${BLOG}/${type}-second`]);
      await save({ status: "draft" });
      await save({ slug: `${type}-third` });
      expect((await redirectOf(`/${type}-старый/`)).join()).not.toContain(BLOG);
      await save({ status: "publish" });
      const told = await (await site.visit(`/wp-json/wp/v2/${type}s/${id}?_fields=blogzone_old_slugs`)).json();
      expect(told.blogzone_old_slugs.map(decodeURIComponent)).toEqual([`${type}-старый`, `${type}-second`]);
      expect(await redirectOf(`/${type}-second/`)).toEqual([301, `${BLOG}/${type}-third`]);
    }
    expect(await redirectOf("/post-sec/")).toEqual([404, null]);
  });

  test("the admin's links lead to the main domain, and the public REST API keeps WordPress's", async () => {
    const [page] = await site.admin.rest("GET", "wp/v2/pages?slug=colophon&context=edit");
    expect(page).toMatchObject({
      link: `${BLOG}/about/colophon`,
      permalink_template: `${BLOG}/about/%postname%`,
    });
    expect((await site.admin.rest("GET", `wp/v2/pages/${page.id}`)).link).toBe(`${site.url}/about/colophon/`);

    const screen = async (path) => (await site.admin.fetch(`/wp-admin/${path}`)).text();
    const pages = await screen("edit.php?post_type=page");
    expect(pages).toContain(`<span class='view'><a href="${BLOG}/about/colophon"`);
    expect(pages).toMatch(new RegExp(`wp-admin-bar-view-site.{0,80}href='${BLOG}'`));
    expect(await screen("edit-tags.php?taxonomy=category")).toContain(`href="${BLOG}/category/design"`);

    site.addPlugin("add_filter('use_block_editor_for_post', '__return_false');");
    const classic = await screen(`post.php?post=${page.id}&action=edit&message=1`);
    expect(classic).toContain(`<span id="sample-permalink"><a href="${page.link}">${BLOG}/about/`);
    expect(classic).toContain(`<a href="${page.link}">View page</a>`);
    expect(classic).toMatch(new RegExp(`wp-admin-bar-view['"].{0,80}href='${page.link}'`));
  });

  test("the REST index tells the zone the site's settings", async () => {
    expect(await (await site.visit("/wp-json/?_fields=blogzone")).json()).toEqual({
      blogzone: {
        version: expect.stringMatching(/^\d+\.\d+\.\d+$/),
        protocol: 2,
        authorArchives: true,
        language: "en-US",
        dateFormat: "F j, Y",
        discouragesSearch: false,
        commentsNeedLogin: false,
        commentsNeedNameAndEmail: true,
        connected: true,
        siteUrl: SITE,
        reading: { postsPerPage: 12, feedLength: 20, feedSummary: false },
        discussion: { threadDepth: 5, newestFirst: false },
        public: { types: [], taxonomies: [] },
        frontPage: 0,
        postsPage: 0,
        menu: [],
        pages: true,
      },
    });
  });

  test("only the zone sees a page's own robots setting while search engines are discouraged", async () => {
    site.addPlugin("add_filter('option_blog_public', fn () => '0');");
    const robots = async (reply) => /<meta name='robots' content='([^']*)/.exec(await reply.text())?.[1];
    const own = await site.visit("/about/?_blogzone=1");
    expect([await robots(own), own.headers.get("x-robots-tag"), own.headers.get("cache-control")]).toEqual([
      "max-image-preview:large",
      "noindex",
      expect.stringContaining("no-cache"),
    ]);
    expect(await robots(await site.visit("/about/?blogzone=off"))).toBe("noindex, nofollow");
    const index = await (await site.visit("/wp-json/?_fields=blogzone&_blogzone=1")).json();
    expect(index.blogzone.discouragesSearch).toBe(true);
  });

  test("discouraging search engines does not mark every post noindex in Yoast's REST data", async () => {
    // Yoast is not on npm. This has the same filter as it does, added in the same way.
    site.addPlugin(`
      add_filter('pre_option_blog_public', fn () => '0');
      function YoastSEO() {
        static $yoast;
        return $yoast ??= (object) ['helpers' => (object) ['robots' => new class {
          function set_robots_no_index($robots) { return ['index' => 'noindex'] + $robots; }
        }]];
      }
      add_filter('wpseo_robots_array', [YoastSEO()->helpers->robots, 'set_robots_no_index']);
      function robots($own) { return apply_filters('wpseo_robots_array', ['index' => $own], null)['index']; }
      add_filter('rest_index', fn () => new WP_REST_Response([robots('index'), robots('noindex')]), 99);`);
    expect(await (await site.visit("/wp-json/")).json()).toEqual(["index", "noindex"]);
    expect(await site.php("rest_get_server(); return robots('index');")).toBe("noindex");
  });
}
