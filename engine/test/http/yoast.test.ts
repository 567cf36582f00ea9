// The ways in which a real Yoast misleads.
import { describe, expect } from "vitest";
import { SITE, sharedBlog, test } from "../support/instance-blog";
import { ARTICLE, awkwardSite, term } from "../support/sites";

function site() {
  const made = awkwardSite();
  term(made, "trust").seo = { noindex: true };
  made.addPost({ title: "Shared out", seo: { canonical: "https://partner.example.org/shared-out/" } });
  return made;
}

const sound = sharedBlog({ site: site() });

describe.for([
  ["outside production", { staging: true }],
  ["after a move to another domain", { yoastHome: "https://old.example.org" }],
  ["after a move out of a subdirectory", { yoastHome: "http://old.example.org/news" }],
  ["outside production, after a move", { staging: true, yoastHome: "https://old.example.org" }],
])("Yoast %s", ([, settings]) => {
  const blog = sharedBlog({ site: site(), ...settings });
  const same = async (path, pick) => {
    const [got, expected] = await Promise.all(
      [blog, sound].map(async (each) =>
        JSON.stringify(pick(await each.page(path))).replaceAll(each.wordpress.url, "WORDPRESS"),
      ),
    );
    expect(JSON.parse(got)).toEqual(JSON.parse(expected));
  };

  test.for(["/blog/sitemap.xml", "/blog/llms.txt"])("changes nothing in %s", (path) => same(path, ({ text }) => text));

  test.for(["/blog", ARTICLE, "/blog/about/house-style", "/blog/category/craft", "/blog/author/web-team"])(
    "changes nothing in the metadata of %s",
    (path) => same(path, (page) => [page.canonical, page.meta("robots"), page.meta("og:image"), page.graph]),
  );

  test("gives a post with a non-Latin slug our canonical", async () => {
    const path = `/blog/${encodeURIComponent("привет-мир")}`;
    expect((await blog.page(path)).canonical).toBe(SITE + path);
  });

  test("still lets an editor's canonical win, though it ends in the same slug", async () => {
    expect((await blog.page(ARTICLE)).canonical).toBe(SITE + ARTICLE);
    expect((await blog.page("/blog/shared-out")).canonical).toBe("https://partner.example.org/shared-out/");
    const listed = (await blog.page("/blog/sitemap.xml")).all("url > loc");
    expect(listed).toContain(SITE + ARTICLE);
    for (const path of ["shared-out", "hidden-from-search", "tag/trust"])
      expect(listed).not.toContain(`${SITE}/blog/${path}`);
  });
});

test.for([
  [{ noindex: true }, /leaves out 16 of the 16 newest posts, because Yoast marks them noindex/],
  [{ canonical: "https://other.example/" }, /because Yoast gives them the canonical URL of another page/],
])("health says so when every post has %o", async ([seo, cause], { start }) => {
  const blog = await start();
  for (const post of blog.site.posts) post.seo = seo;
  const { json } = await blog.page("/blog/api/health");
  expect(json.sitemap).toEqual({
    checked: 16,
    listed: 0,
    problem: expect.stringMatching(cause),
    advice: expect.stringMatching(/Yoast/),
  });
  expect(json.warnings).toEqual([expect.stringMatching(cause)]);
});

test("health has no warning for a few posts that editors hid", async () => {
  const { json } = await sound.page("/blog/api/health");
  expect([json.sitemap, json.warnings]).toEqual([{ checked: 19, listed: 18 }, []]);
});

test("a home page whose head fails does not make a discouraged site noindex", async ({ start }) => {
  const blog = await start({ discouragesSearch: true });
  await blog.page("/blog");
  await blog.wordpress.fault("500", /get_head/);
  await blog.notify({ type: "site" });
  expect((await blog.page(ARTICLE)).meta("robots")).toMatch(/^index/);
});
