import { expect, test } from "vitest";
import { previewToken } from "../../../testing/src/signatures";
import { SECRET, SITE } from "../embedded";

export const CLOSE_REST = `add_filter('rest_authentication_errors',
  fn ($result) => is_user_logged_in() ? $result : new WP_Error('closed', 'Sign in.', ['status' => 401]), 200);`;

export function preview(site) {
  async function read(id, token) {
    const response = await site.visit(`/wp-json/blogzone/v1/preview/${id}?token=${token}`);
    return { ...(await response.json()), http: response.status, cache: response.headers.get("cache-control") };
  }

  /** Follows a preview link as a browser does, then reads the post as the zone does. */
  async function open(link, user = site.admin) {
    const response = await user.fetch(link);
    expect(response.status).toBe(302);
    const [, origin, id, token] = /^(.*)\/blog\/preview\/(\d+)\?token=(.*)$/.exec(response.headers.get("location"));
    expect(origin).toBe(SITE);
    return { ...(await read(id, token)), token };
  }

  test.each([
    [{ status: "draft" }],
    [{ status: "pending" }],
    [{ status: "future", date: "2099-01-01T00:00:00" }],
    [{ status: "private" }],
    [{ status: "draft", password: "sesame" }],
  ])("%j previews, with its picture, author and terms", async (fields) => {
    const now = site.stopClock();
    const post = await site.publish({ title: "Soon", content: "<p>Words</p>", featured_media: 3, ...fields });
    const shown = await open(`${post.link}&preview=true`);
    expect(shown).toMatchObject({
      id: post.id,
      status: fields.status,
      date_gmt: expect.stringMatching(/^20\d\d-/),
      title: { rendered: "Soon" },
      content: { rendered: "<p>Words</p>\n" },
      edit_link: `${site.url}/wp-admin/post.php?post=${post.id}&action=edit`,
      cache: expect.stringContaining("no-"),
      _embedded: {
        author: [{ id: 1 }],
        "wp:featuredmedia": [{ id: 3 }],
        "wp:term": [[{ slug: "getting-started" }], []],
      },
    });
    expect(Number(shown.token.split(".")[0])).toBe(now + 600);
  });

  test("a published post shows its autosave and its unsaved picture, until it is saved again", async () => {
    const { id } = await site.publish({
      title: "Saved",
      content: "Old",
      featured_media: 3,
      date: "2021-01-01T00:00:00",
    });
    const autosave = await site.admin.rest("POST", `wp/v2/posts/${id}/autosaves`, { title: "Unsaved", content: "New" });
    expect(await open(`${autosave.preview_link}&_thumbnail_id=4`)).toMatchObject({
      title: { rendered: "Unsaved" },
      content: { rendered: "<p>New</p>\n" },
      featured_media: 4,
      _embedded: { "wp:featuredmedia": [{ id: 4 }] },
    });
    expect(await site.admin.rest("GET", `wp/v2/posts/${id}`)).toMatchObject({
      title: { rendered: "Saved" },
      featured_media: 3,
    });

    await site.php(
      `$wpdb->update($wpdb->posts, ['post_modified' => '2020-01-01 00:00:00'], ['ID' => ${autosave.id}]);`,
    );
    expect(await open(autosave.preview_link)).toMatchObject({ title: { rendered: "Saved" }, featured_media: 3 });
  });

  test("the block editor's link has no picture until the editor adds one", async () => {
    const { id } = await site.publish({ title: "Bare", featured_media: 3 });
    const route = `wp/v2/posts/${id}/autosaves?_locale=user`;
    const shown = await open((await site.admin.rest("POST", route, { title: "Barer" })).preview_link);
    expect(shown.featured_media).toBe(0);
    expect(shown._embedded).not.toHaveProperty("wp:featuredmedia");
  });

  test("a locked post that is named as the picture stays locked", async () => {
    const locked = await site.publish({ title: "Locked", content: "For members", password: "sesame" });
    const content = '<!-- wp:latest-posts {"displayPostContent":true,"displayPostContentRadio":"full_post"} /-->';
    const { link } = await site.author.rest("POST", "wp/v2/posts", { title: "Curious", content });
    const { rendered } = (await open(`${link}&_thumbnail_id=${locked.id}`, site.author)).content;
    expect(rendered).toContain("Locked");
    expect(rendered).not.toContain("For members");
  });

  test("only someone who may edit the post gets a token", async () => {
    const { id, link } = await site.publish({ title: "The admin's draft", status: "draft" });
    expect((await site.author.fetch(link)).status).toBe(403);
    expect((await site.visit(link)).headers.get("location")).toContain("/wp-login.php?redirect_to=");
    expect((await site.visit(`/?p=${id}&preview=true`)).status).toBe(404);
    expect((await open(`/?p=${id}&preview=true`)).id).toBe(id);
  });

  test("forged, expired and other posts' tokens are refused", async () => {
    const { id } = await site.publish({ title: "Secret", status: "draft" });
    const now = site.stopClock();
    const soon = now + 300;
    const good = previewToken(SECRET, id, soon);
    expect((await read(id, good)).http).toBe(200);
    const invalid = [
      "",
      previewToken("another secret", id, soon),
      previewToken(SECRET, id - 1, soon),
      good.replace(soon, soon + 1),
      previewToken(SECRET, id, soon, site.author.id),
    ];
    for (const token of invalid)
      expect(await read(id, token)).toMatchObject({ http: 403, code: "blogzone_token_invalid" });
    expect(await read(id, previewToken(SECRET, id, now - 1))).toMatchObject({
      http: 401,
      code: "blogzone_token_expired",
    });
    expect(await read(id, `${good}&id=1`)).toMatchObject({ id });
    await site.admin.rest("DELETE", `wp/v2/posts/${id}`);
    expect((await read(id, good)).http).toBe(404);
  });

  test("on a closed site a token opens its preview, and nothing else", async () => {
    const { id } = await site.publish({ title: "Behind the door", status: "draft" });
    site.addPlugin(CLOSE_REST);
    const token = previewToken(SECRET, id);
    expect(await read(id, token)).toMatchObject({ http: 200, _embedded: { author: [{ id: 1 }] } });
    expect((await site.visit(`/wp-json/wp/v2/posts/${id}?token=${token}`)).status).toBe(401);
    const rerouted = `/wp-json/blogzone/v1/preview/${id}?token=${token}&rest_route=/wp/v2/users/me`;
    expect((await site.visit(rerouted)).status).toBe(401);
  });
}
