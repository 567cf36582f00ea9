import { expect, test } from "vitest";
import { SITE } from "../embedded";

export function redirects(site) {
  const read = async (route) => (await site.visit(`/wp-json/${route}`)).json();
  async function probe(path) {
    const { status, headers } = await site.visit(path, { method: "HEAD", headers: { "x-blogzone-probe": "1" } });
    return [status, headers.get("x-redirect-by") ?? /wp\/v2\/(\w+\/\d+)/.exec(headers.get("link") ?? "")?.[1]];
  }

  test("a term keeps its old slug, and the zone's question gets a rule or the thing, but no guess", async () => {
    const { id } = await site.admin.rest("POST", "wp/v2/tags", { name: "Ebb" });
    await site.admin.rest("POST", `wp/v2/tags/${id}`, { slug: "flow" });
    expect(await read(`wp/v2/tags/${id}?_fields=blogzone_old_slugs`)).toEqual({ blogzone_old_slugs: ["ebb"] });
    expect((await site.visit("/category/ebb/")).status).toBe(404);
    expect((await site.visit("/tag/ebb/")).headers.get("location")).toBe(`${SITE}/blog/tag/flow`);

    site.addPlugin(`add_action('template_redirect', function () {
      if ($_SERVER['REQUEST_URI'] === '/welc') { wp_redirect(home_url('/welcome/'), 301); exit; }
    });`);
    expect([await probe("/tag/ebb/"), await probe("/welc"), await probe("/welco")]).toEqual([
      [404, `tags/${id}`],
      [301, "a plugin"],
      [404, undefined],
    ]);
    expect((await site.visit("/welc")).headers.get("location")).toBe(`${SITE}/blog/welcome`);
  });

  test("a write to a redirect plugin's table tells the zone, unless it is to a log", async () => {
    await site.php(`foreach (['items', 'logs'] as $name) $wpdb->query("CREATE TABLE wp_redirection_$name (id int)");`);
    const insert = (name) => site.webhooksOf(() => site.php(`$wpdb->insert('wp_redirection_${name}', ['id' => 1]);`));
    expect([await insert("items"), await insert("logs")]).toEqual([[[{ type: "site" }]], []]);
  });

  // Yoast Premium is not free. These are its options.
  test("saving a rule tells the zone, and a live post names its own", async () => {
    site.addPlugin("define('WPSEO_PREMIUM_FILE', __FILE__);");
    const posts = [];
    for (const slug of ["ruled-plain", "ruled-7", "ruled-not"]) posts.push(await site.publish({ slug, title: slug }));
    const webhooks = await site.webhooksOf(() =>
      site.php(`
        update_option('wpseo-premium-redirects-export-plain', ['blog/ruled-plain' => ['url' => '', 'type' => 410]]);
        update_option('wpseo-premium-redirects-export-regex', [
          '^/ruled-(\\d+)' => ['url' => 'notes/$1', 'type' => 302],
          '^/(.*)' => ['url' => 'https://front.example/$1', 'type' => 301],
        ]);`),
    );
    expect(webhooks).toEqual([[{ type: "site" }]]);
    const ruleOn = async ({ id }) => (await read(`wp/v2/posts/${id}?_fields=id,blogzone_redirect`)).blogzone_redirect;
    expect(await Promise.all(posts.map(ruleOn))).toEqual([
      { status: 410, location: "" },
      { status: 302, location: `${site.url}/notes/7` },
      null,
    ]);
  });
}
