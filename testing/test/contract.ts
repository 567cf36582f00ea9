// The quirks of WordPress that the zone's tests rely on. They run against the stand-in and against the real one.
// `wp` makes content and changes settings, each in its own way. A change of settings lasts until the test ends.
import { beforeAll, expect, test } from "vitest";
import { previewToken } from "../src/signatures";

export function contract(wp) {
  const get = (path, init?) => fetch(wp.url + path, { redirect: "manual", ...init });
  const rest = async (route, init?) => (await get(`/wp-json/${route}`, init)).json();
  const slugs = async (query) => (await rest(`wp/v2/posts?_fields=slug&${query}`)).map((post) => post.slug);
  const ids = {};

  beforeAll(async () => {
    ids.sea = await wp.addTerm("categories", { name: "Sea" });
    ids.shore = await wp.addTerm("categories", { name: "Shore", parent: ids.sea });
    ids.salt = await wp.addTerm("tags", { name: "Salt" });
    const add = (title, day, more) =>
      wp.addPost({ title, date: `2019-06-${day}T16:00:00Z`, categories: [ids.shore], ...more });
    ids.low = await add("Low tide", "10", { tags: [ids.salt] });
    ids.high = await add("High tide", "11");
    await add("Прилив", "12");
    ids.locked = await add("Locked cove", "13", { password: "key", content: "<p>Inside</p>" });
    ids.draft = await add("Saved wave", "14", { status: "draft" });
  });

  test("slug is a fuzzy list", async () => {
    expect(await slugs("slug=Low.Tide.")).toEqual(["low-tide"]);
    expect(await slugs("slug=low-tide,high-tide")).toEqual(["high-tide", "low-tide"]);
    expect(await slugs("slug=")).toHaveLength(10);
    expect(await slugs("slug=прилив")).toEqual(["%d0%bf%d1%80%d0%b8%d0%bb%d0%b8%d0%b2"]);
  });

  test("totals, and what lies past the end", async () => {
    const { headers } = await get(`/wp-json/wp/v2/posts?categories=${ids.shore}&per_page=3&_fields=id`);
    expect([headers.get("x-wp-total"), headers.get("x-wp-totalpages")]).toEqual(["4", "2"]);
    expect((await rest("wp/v2/posts?per_page=100&page=101")).code).toBe("rest_post_invalid_page_number");
    expect((await rest("wp/v2/posts?page=0")).code).toBe("rest_invalid_param");
    expect((await rest("wp/v2/posts?per_page=101")).code).toBe("rest_invalid_param");
    expect(await rest("wp/v2/posts?slug=none&page=2")).toEqual([]);
    expect(await rest("wp/v2/posts?offset=9000")).toEqual([]);
    expect(await rest("wp/v2/tags?page=90")).toEqual([]);
  });

  test("_fields nests, and must name _links for anything to be embedded", async () => {
    expect(await rest("wp/v2/posts?slug=low-tide&_fields=slug,content.protected,no_such_field")).toEqual([
      { slug: "low-tide", content: { protected: false } },
    ]);
    const [{ _embedded }] = await rest("wp/v2/posts?slug=low-tide&_embed=author,wp:term&_fields=_links,_embedded");
    expect(Object.keys(_embedded)).toEqual(["author", "wp:term"]);
    expect(_embedded["wp:term"].flat().map((term) => term.name)).toEqual(["Shore", "Salt"]);
    expect(await rest("wp/v2/posts?slug=low-tide&_embed&_fields=slug,_embedded")).toEqual([{ slug: "low-tide" }]);
  });

  test("filters by category, with or without its children, and by local date", async () => {
    await wp.set({ timeZone: "America/Los_Angeles" });
    expect(await slugs(`categories=${ids.sea}`)).toEqual([]);
    expect(await slugs(`categories[terms]=${ids.sea}&categories[include_children]=true`)).toHaveLength(4);
    const local = await wp.addPost({ title: "Noon tide", date: "2018-06-09T19:00:00Z" });
    expect(await rest(`wp/v2/posts/${local}?_fields=date,date_gmt`)).toEqual({
      date: "2018-06-09T12:00:00",
      date_gmt: "2018-06-09T19:00:00",
    });
    expect(await slugs("after=2018-06-09T12:00:00&order=asc&per_page=1")).toEqual(["low-tide"]);
    expect(await slugs("after=2018-06-09T11:59:59&order=asc&per_page=1")).toEqual(["noon-tide"]);
  });

  test("a category is not empty while one below it has posts", async () => {
    const bare = await wp.addTerm("categories", { name: "Bare" });
    const used = (await rest("wp/v2/categories?hide_empty=true&per_page=100&orderby=id&_fields=id")).map(
      ({ id }) => id,
    );
    expect([ids.sea, ids.shore, bare].map((id) => used.includes(id))).toEqual([true, true, false]);
  });

  test("a password post opens only with its password", async () => {
    const post = `wp/v2/posts/${ids.locked}`;
    expect((await rest(post)).content).toEqual({ rendered: "", protected: true });
    expect((await rest(`${post}?password=key`)).content.rendered.trim()).toBe("<p>Inside</p>");
    expect((await rest(`${post}?password=no`)).code).toBe("rest_post_incorrect_password");
  });

  test("the front end redirects an old slug, whatever the query, and guesses from a prefix", async () => {
    await wp.set({ permalinks: "dated", connected: false });
    await wp.rename(await wp.addPost({ title: "Ebbing", date: "2019-07-09T16:00:00Z" }), "receding");
    for (const path of ["/2019/07/09/ebbing/", "/?name=ebbing&_blogzone=1", "/reced/"]) {
      expect((await get(path)).headers.get("location"), path).toBe(`${wp.url}/2019/07/09/receding/`);
    }
    expect((await get("/2019/07/09/receding/")).status).toBe(200);
    expect((await get("/nothing/")).status).toBe(404);
  });

  test("plain permalinks answer only at rest_route", async () => {
    await wp.set({ permalinks: "plain", connected: false });
    expect((await get("/wp-json/")).headers.get("content-type")).not.toContain("json");
    const [post] = await (await get("/?rest_route=/wp/v2/posts&slug=low-tide&_embed")).json();
    expect([post.link, post._embedded.author[0].id]).toEqual([`${wp.url}/?p=${post.id}`, post.author]);
  });

  test("a closed site needs its login, except for a preview", async () => {
    const { username, password } = await wp.close();
    const authorization = `Basic ${btoa(`${username}:${password.replaceAll(" ", "")}`)}`;
    const preview = (secret) => rest(`blogzone/v1/preview/${ids.draft}?token=${previewToken(secret, ids.draft)}`);
    expect((await get("/wp-json/")).status).toBe(401);
    expect((await rest("?_fields=namespaces", { headers: { authorization } })).namespaces).toContain("blogzone/v1");
    expect((await preview(wp.secret)).title.rendered).toBe("Saved wave");
    expect((await preview("other")).data.status).toBe(403);
  });

  test("with no SEO plugin's choices and no co-authors, its fields for them are empty", async () => {
    const fields = "blogzone_authors,blogzone_primary_category";
    expect(await rest(`wp/v2/posts?slug=low-tide&_fields=${fields}`)).toEqual([
      { blogzone_authors: [], blogzone_primary_category: 0 },
    ]);
    expect((await rest("?_fields=blogzone")).blogzone).toMatchObject({ authorArchives: true });
  });
}
