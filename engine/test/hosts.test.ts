// Hosts that keep WordPress's API or uploads in their own way.
import { describe, expect, test, vi } from "vitest";
import { CMS, PLUGIN, SITE, simulate } from "./support/simulated";
import { ARTICLE } from "./support/sites";

vi.setConfig({ testTimeout: 60_000 });

const API = "https://public-api.wordpress.com";

/** The site's own host has no API, and the shared one has no list of users. `root` is what answers for the site. */
const wordpressCom = (home: string, root: "wp-json" | "v1.1" | "none") => async (request, wordpress) => {
  const url = new URL(request.url);
  const name = new URL(home).host;
  const own = (route) =>
    wordpress(new Request(`${home}/wp-json/${route}${url.search.replace(/rest_route=[^&]*/, "")}`));
  if (url.origin === home) {
    const link = `<${API}/wp-json/?rest_route=/sites/${name}>; rel="https://api.w.org/"`;
    const isApi = /wp-json|rest_route/.test(url.href);
    return isApi ? new Response("<h1>Not found</h1>", { status: 404, headers: { link } }) : wordpress(request);
  }
  expect(url.origin).toBe(API);
  const route = url.pathname.split(`/wp/v2/sites/${name}/`)[1];
  if (route === "users") return Response.json({ code: "unauthorized" }, { status: 401 });
  if (route) return own(`wp/v2/${route}`);
  if (root === "wp-json" && url.searchParams.get("rest_route") === `/sites/${name}/`) return own("");
  if (root === "v1.1" && url.pathname === `/rest/v1.1/sites/${name}`) {
    return Response.json({ ID: 7, name: "Field Notes", description: "", URL: home });
  }
  return Response.json({ code: "rest_no_route" }, { status: 404 });
};

test.for([
  ["https://notes.wordpress.com", "notes.wordpress.com", "wp-json"],
  ["https://notes.example.org", "https://notes.example.org", "wp-json"],
  ["https://notes.example.org", `${API}/wp/v2/sites/notes.example.org/posts`, "v1.1"],
  ["https://notes.wordpress.com", `${API}/wp/v2/sites/notes.wordpress.com`, "none"],
])("reads %s on WordPress.com, given as %s, with the root %s", async ([url, WP_BASE_URL, root]) => {
  const blog = await simulate({ url, yoast: false, env: { WP_BASE_URL }, host: wordpressCom(url, root) });
  blog.site.addPost({ title: "Linking", oldSlugs: ["before"], content: '<a href="{{home}}/read-it-aloud/">it</a>' });
  const post = await blog.get(ARTICLE);
  expect([post.canonical, post.all(".comment").length]).toEqual([SITE + ARTICLE, 2]);
  expect(decodeURIComponent(post.all("main img", "src")[0])).toContain(`${url}/wp-content/uploads/`);
  expect((await blog.get("/blog/linking")).all(".content a", "href")).toEqual(["/blog/read-it-aloud"]);
  expect((await blog.get("/blog/before")).headers.location).toBe("/blog/linking");
  expect((await blog.get("/blog/author/web-team")).listed).not.toEqual([]);
  expect((await blog.get("/blog/sitemap.xml")).text).toContain(ARTICLE);
  if (root !== "none") expect((await blog.get("/blog")).heading).toBe("Field Notes");
  expect([await blog.warnings(), blog.logs]).toEqual([[], []]);
});

describe("pictures", () => {
  const html = { "content-type": "text/html" };
  const uploads = (reply) => (request, wordpress) => {
    const { pathname } = new URL(request.url);
    if (pathname === "/check") return new Response("<p>Checking your browser</p>", { headers: html });
    return pathname.includes("/uploads/") ? reply() : wordpress(request);
  };
  async function sources(blog) {
    const pages = [await blog.get("/blog"), await blog.get(ARTICLE)];
    const latest = (await blog.get("/blog/api/posts")).json.posts.flatMap(({ image }) => image?.src ?? []);
    const all = [...pages.flatMap((page) => page.all("main img", "src")), ...latest];
    return [...new Set(all.map((src) => src.replace(/(\?|\/wp-content).*/, "")))];
  }

  test.for([
    ["403", () => new Response("No bots", { status: 403 })],
    ["a challenge", () => new Response("<p>Checking your browser</p>", { status: 202, headers: html })],
    ["a redirect to one", () => Response.redirect(`${CMS}/check`, 302)],
  ])("come from their own URL where the optimiser would get %s", async ([, reply]) => {
    const blog = await simulate({ host: uploads(reply), plugin: PLUGIN });
    expect(await sources(blog)).toEqual([CMS]);
    expect((await blog.get(ARTICLE)).text).not.toContain("/_next/image");
    expect(await blog.warnings()).toEqual([expect.stringMatching(/gives uploads only to browsers/)]);
  });

  test("are optimised though the newest is missing, and one is tried for the whole site", async () => {
    const blog = await simulate({ host: uploads(() => new Response("", { status: 404 })) });
    expect(await sources(blog)).toEqual(["/_next/image"]);
    expect(blog.requests.filter(({ pathname }) => pathname.includes("/uploads/"))).toHaveLength(1);
  });
});
