import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { inEngine } from "../test/support/in-engine";
import { Hosts } from "./hosts";
import { Relinker } from "./relink";

inEngine();

function relinkerFor({
  home = "https://cms.example.com",
  base = home,
  core = home,
  site = "https://example.com",
} = {}) {
  const target = (kind, id, slugs, permalink, href) => ({
    kind,
    id,
    slugs,
    link: home + permalink,
    href,
    isList: /category|tag|author/.test(kind),
  });
  return new Relinker(new Hosts({ base, home, core, site }), [
    target("post", 1, ["tides"], "/2020/01/31/tides/", "/blog/tides"),
    target(
      "post",
      2,
      ["привет"],
      "/%d0%bf%d1%80%d0%b8%d0%b2%d0%b5%d1%82/",
      "/blog/%D0%BF%D1%80%D0%B8%D0%B2%D0%B5%D1%82",
    ),
    target("page", 3, ["about"], "/about/", "/blog/about"),
    target("page", 4, ["about", "team"], "/about/team/", "/blog/about/team"),
    target("category", 5, ["sea"], "/topics/nature/sea/", "/blog/category/sea"),
    target("post_tag", 6, ["moon"], "/?tag=moon", "/blog/tag/moon"),
    target("author", 8, ["desk"], "/?author=8", "/blog/author/desk"),
    target("file", 7, ["chart"], "/tides/chart/", `${home}/wp-content/uploads/chart.png`),
  ]);
}

const relink = (href) => relinkerFor().relink(href);

it.each([
  ["https://cms.example.com/tides/", "/blog/tides"],
  ["http://WWW.cms.example.com/Tides?a=1&b=%20#top", "/blog/tides?a=1&b=%20#top"],
  ["//cms.example.com/2020/01/31/tides/2/", "/blog/tides"],
  ["cms.example.com/tides", "/blog/tides"],
  ["https://cms.example.com/index.php/2019/12/tides.html", "/blog/tides"],
  ["/tides/", "/blog/tides"],
  ["https://example.com/blog/tides/", "/blog/tides"],
  ["https://cms.example.com/ПРИВЕТ/", "/blog/%D0%BF%D1%80%D0%B8%D0%B2%D0%B5%D1%82"],
  ["/?p=1&a=1#top", "/blog/tides?a=1#top"],
  ["https://cms.example.com/?page_id=4", "/blog/about/team"],
  ["https://cms.example.com/?p=99", "/blog?p=99"],
  ["https://cms.example.com/team/", "/blog/about/team"],
  ["https://cms.example.com/topics/nature/sea/page/2/", "/blog/category/sea/page/2"],
  ["https://cms.example.com/tag/moon/", "/blog/tag/moon"],
  ["https://cms.example.com/author/desk/", "/blog/author/desk"],
  ["https://cms.example.com/?tag=moon&a=1", "/blog/tag/moon?a=1"],
  ["https://cms.example.com/?author=8", "/blog/author/desk"],
  ["https://cms.example.com/2020/01/", "/blog/2020/01"],
  ["https://cms.example.com/feed/", "/blog/feed.xml"],
  ["https://cms.example.com", "/blog"],
  ["https://cms.example.com/?s={search_term_string}", "/blog?s={search_term_string}"],
  ["https://cms.example.com/wp-json/wp/v2/posts?page=1&query-0-page=2", "/blog"],
  ["https://cms.example.com/tides/chart/", "https://cms.example.com/wp-content/uploads/chart.png"],
  ["/wp-content/uploads/a.pdf", "https://cms.example.com/wp-content/uploads/a.pdf"],
])("moves %s to %s", (href, moved) => expect(relink(href)).toBe(moved));

it.each([
  "/",
  "/dashboard",
  "/author/desk",
  "#notes",
  "mailto:desk@example.com",
  "https://example.com/tides",
  "https://cms.example.com/shop/",
  "https://cms.example.com/wp-content/uploads/tides/",
  "https://cms.example.com.partner.example.org/tides/",
  "https://cms.example.com@partner.example.org/tides/",
])("leaves %s", (href) => expect(relink(href)).toBe(href));

describe("other arrangements", () => {
  it("takes a subdirectory off, and leaves what is beside it", () => {
    const { relink } = relinkerFor({ home: "https://cms.example.com/news", base: "http://wordpress/news" });
    expect(relink("https://cms.example.com/news/tides/")).toBe("/blog/tides");
    expect(relink("http://wordpress/news/")).toBe("/blog");
    expect(relink("https://cms.example.com/tides/")).toBe("https://cms.example.com/tides/");
  });

  it("leaves the SPA's pages where WordPress's home is the main domain", () => {
    const { relink } = relinkerFor({ home: "https://example.com", base: "https://cms.example.com" });
    expect(relink("https://example.com/tides/")).toBe("/blog/tides");
    expect(relink("https://example.com/")).toBe("https://example.com/");
  });

  it("names pictures where the zone reads them, and other files where readers do", () => {
    const { hosts } = relinkerFor({ home: "https://cms.example.com", base: "http://wordpress" });
    expect(hosts.reachableFile("http://www.cms.example.com/wp-content/uploads/a.jpg")).toBe(
      "http://wordpress/wp-content/uploads/a.jpg",
    );
    expect(hosts.reachableFile("/wp-content/uploads/a.mp4")).toBe("https://cms.example.com/wp-content/uploads/a.mp4");
    expect(hosts.reachableFile("https://example.org/wp-content/uploads/a.jpg")).toBe(
      "https://example.org/wp-content/uploads/a.jpg",
    );
  });
});

describe("for any link", () => {
  const options = { seed: 1, numRuns: 500 };

  it("a post's address in any spelling leads to the post, with its query and fragment", () => {
    const origin = fc.constantFrom(
      "",
      "//cms.example.com",
      "http://cms.example.com",
      "https://www.CMS.example.com:443",
    );
    const path = fc.constantFrom("/tides", "/tides/", "/2020/01/31/tides/", "/TIDES/");
    const tail = fc.tuple(
      fc.stringMatching(/^(\?[a-z]{2,5}=[a-z\d%]{1,5})?$/),
      fc.stringMatching(/^(#[a-z\d-]{1,8})?$/),
    );
    fc.assert(
      fc.property(
        origin,
        path,
        tail,
        (a, b, [query, hash]) => relink(a + b + query + hash) === `/blog/tides${query}${hash}`,
      ),
      options,
    );
  });

  it("another host's stays as it is", () => {
    fc.assert(
      fc.property(fc.webUrl({ withQueryParameters: true, withFragments: true }), (url) => relink(url) === url),
      options,
    );
  });

  it("the result is the link itself, a file of WordPress's, or on the blog; and relinking it changes nothing", () => {
    const piece = fc.oneof(
      fc.constantFrom("/", "\\", "tides", "about", "page", "2", "..", "?p=1", "#", "%", "author", "wp-content"),
      fc.string({ maxLength: 3 }),
    );
    fc.assert(
      fc.property(
        fc.constantFrom("", "https://cms.example.com/"),
        fc.array(piece, { maxLength: 6 }),
        (start, pieces) => {
          const href = start + pieces.join("");
          const moved = relink(href);
          if (moved !== href) expect(moved).toMatch(/^(\/blog([/?#]|$)|https:\/\/cms\.example\.com\/)/);
          expect(relink(moved)).toBe(moved);
        },
      ),
      options,
    );
  });
});
