// The stand-in must keep the quirks of WordPress that the zone's tests rely on.
import { setupServer } from "msw/node";
import { afterEach, expect, test } from "vitest";
import { previewToken } from "../signatures";
import { createHandlers, OUTAGES, type RunningWordPress, Site, sampleSite, startWordPress } from ".";

let wordpress: RunningWordPress;
afterEach(() => wordpress?.close());

const get = (path, init) => fetch(wordpress.url + path, { redirect: "manual", ...init });
const rest = async (route, init) => (await get(`/wp-json/${route}`, init)).json();
const slugs = async (query) => (await rest(`wp/v2/posts?${query}`)).map((post) => post.slug);

test("the handlers answer through msw, with no server", async () => {
  const server = setupServer(...createHandlers(sampleSite()));
  server.listen({ onUnhandledRequest: "error" });
  const response = await fetch("http://wordpress.test/wp-json/?_fields=name").finally(() => server.close());
  expect(await response.json()).toEqual({ name: "Field Notes" });
});

test("slug is a fuzzy list", async () => {
  wordpress = await startWordPress();
  wordpress.site.addPost({ title: "Привет" });
  expect(await slugs("slug=Read.It-Aloud.")).toEqual(["read-it-aloud"]);
  expect(await slugs("slug=read-it-aloud,the-first-sentence")).toEqual(["the-first-sentence", "read-it-aloud"]);
  expect(await slugs("slug=")).toHaveLength(10);
  expect(await slugs("slug=привет")).toEqual(["%d0%bf%d1%80%d0%b8%d0%b2%d0%b5%d1%82"]);
});

test("totals, and what lies past the end", async () => {
  wordpress = await startWordPress({ posts: 10_000 });
  const { headers } = await get("/wp-json/wp/v2/posts?per_page=100&_fields=id");
  expect([headers.get("x-wp-total"), headers.get("x-wp-totalpages")]).toEqual(["10000", "100"]);
  expect((await rest("wp/v2/posts?per_page=100&page=101")).code).toBe("rest_post_invalid_page_number");
  expect((await rest("wp/v2/posts?page=0")).code).toBe("rest_invalid_param");
  expect((await rest("wp/v2/posts?per_page=101")).code).toBe("rest_invalid_param");
  expect(await rest("wp/v2/posts?slug=none&page=2")).toEqual([]);
  expect(await rest("wp/v2/tags?page=9")).toEqual([]);
});

test("_fields nests, and must name _links for anything to be embedded", async () => {
  wordpress = await startWordPress();
  expect(await rest("wp/v2/posts?per_page=1&_embed&_fields=slug,_embedded,yoast_head_json.robots.index")).toEqual([
    { slug: "from-draft-to-published", yoast_head_json: { robots: { index: "index" } } },
  ]);
  const [{ _embedded }] = await rest("wp/v2/posts?per_page=1&_embed=author,wp:term&_fields=_links,_embedded");
  expect(Object.keys(_embedded)).toEqual(["author", "wp:term"]);
  expect(_embedded["wp:term"].flat().map((term) => term.name)).toEqual(["Craft", "Habits", "Structure"]);
});

test("filters by category, with or without its children, and by local date", async () => {
  wordpress = await startWordPress();
  const [{ id }] = await rest("wp/v2/categories?slug=craft");
  expect(await slugs(`categories=${id}`)).toHaveLength(5);
  expect(await slugs(`categories[terms]=${id}&categories[include_children]=true`)).toHaveLength(9);
  expect(await slugs("after=2026-06-09T09:00:00")).toEqual(["from-draft-to-published"]);
  expect(await slugs("after=2026-06-09T08:59:59&order=asc&per_page=1")).toEqual(["the-first-sentence"]);
});

test("a password post opens only with its password", async () => {
  wordpress = await startWordPress({ site: new Site() });
  const { id } = wordpress.site.addPost({ title: "Locked", password: "key", content: "<p>Inside</p>" });
  expect((await rest(`wp/v2/posts/${id}`)).content).toEqual({ rendered: "", protected: true });
  expect((await rest(`wp/v2/posts/${id}?password=key`)).content.rendered).toBe("<p>Inside</p>");
  expect((await rest(`wp/v2/posts/${id}?password=no`)).code).toBe("rest_post_incorrect_password");
});

test("the front end redirects an old slug, and guesses from a prefix", async () => {
  wordpress = await startWordPress({ subdirectory: "/cms", permalinks: "dated" });
  wordpress.site.update(wordpress.site.post("the-first-sentence"), { slug: "openings" });
  for (const path of ["/the-first-sentence/", "/open/"]) {
    expect((await get(path)).headers.get("location")).toBe(`${wordpress.url}/2026/06/09/openings/`);
  }
  expect((await get("/2026/06/09/openings/")).status).toBe(200);
  expect((await get("/nothing/")).status).toBe(404);
});

test("plain permalinks answer only at rest_route", async () => {
  wordpress = await startWordPress({ permalinks: "plain" });
  expect((await get("/wp-json/")).status).toBe(404);
  const [post] = await (await get("/?rest_route=/wp/v2/posts&_embed")).json();
  expect([post.link, post._embedded.author[0].name]).toEqual([`${wordpress.url}/?p=${post.id}`, "Editorial desk"]);
});

test("a closed site needs its login, except for a preview", async () => {
  const plugin = { secret: "secret", siteUrl: "https://example.com" };
  wordpress = await startWordPress({ credentials: { username: "zone", password: "ab cd" }, plugin });
  const { id } = wordpress.site.addPost({ title: "Saved", status: "draft", autosave: { title: "Unsaved" } });
  expect((await get("/wp-json/")).status).toBe(401);
  expect((await rest("", { headers: { authorization: `Basic ${btoa("zone:abcd")}` } })).name).toBe("Field Notes");
  expect((await rest(`blogzone/v1/preview/${id}?token=${previewToken("secret", id)}`)).title.rendered).toBe("Unsaved");
  expect((await rest(`blogzone/v1/preview/${id}?token=${previewToken("other", id)}`)).data.status).toBe(403);
});

test.each(OUTAGES)("the outage %s gives no posts, and ends", async (outage) => {
  wordpress = await startWordPress();
  await wordpress.fault(outage);
  const reply = await rest("wp/v2/posts", { signal: AbortSignal.timeout(300) }).catch((error) => error);
  expect(Array.isArray(reply)).toBe(false);
  await wordpress.fault("none");
  await expect.poll(() => slugs("per_page=1")).toEqual(["from-draft-to-published"]);
});

test("counts requests, bytes and the most in flight", async () => {
  wordpress = await startWordPress();
  wordpress.latency(500);
  await Promise.all([1, 2, 3].map(() => rest("?_fields=name")));
  expect(wordpress.requests).toMatchObject({ count: 3, mostInFlight: 3, bytes: 3 * '{"name":"Field Notes"}'.length });
});
