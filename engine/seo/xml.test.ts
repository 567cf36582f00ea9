import { parseXml } from "@rgrove/parse-xml";
import fc from "fast-check";
import { expect, it } from "vitest";
import { inEngine } from "../test/support/in-engine";
import { writeFeed } from "./feed";
import { toJsonLd } from "./graph";
import { URLS_PER_SITEMAP, writeSitemap } from "./sitemap";

inEngine();

const SITE = "https://example.com";
const options = { seed: 1, numRuns: 300 };

/** The text of each element of that name. A strict parser throws on XML that is not well formed. */
function textsOf(xml, name) {
  const within = (node) => (node.name === name ? [node.text] : (node.children ?? []).flatMap(within));
  return within(parseXml(xml));
}

const KEPT = ["<", ">", "&", '"', "'", "]]>", "&amp;", "</title>", "é", "😀", "a", " "];
const DROPPED = ["\0", "\u0008", "\u000b", "\u001f", "\ufffe", "\uffff", "\ud800"];
const typed = fc.array(fc.constantFrom(...KEPT, ...DROPPED), { minLength: 1, maxLength: 12 });
const readable = (pieces) => pieces.filter((piece) => KEPT.includes(piece)).join("");

it("a feed is well formed whatever editors type, and gives their text back", () => {
  fc.assert(
    fc.property(typed, (pieces) => {
      const text = pieces.join("");
      const moment = { utc: "2026-07-01T06:30:00Z" };
      const post = {
        ...{
          id: 1,
          title: text,
          path: "/blog/a",
          excerpt: text,
          html: `<p>${text}</p>`,
          published: moment,
          modified: moment,
        },
        ...{ author: { name: text }, categories: [{ name: text }], image: { url: text } },
      };
      const site = { name: text, description: text, language: "en" };
      const xml = writeFeed({ site, list: { path: "/blog" }, path: "/blog/feed.xml", posts: [post] }, SITE);
      expect(textsOf(xml, "title")).toEqual([readable(pieces), readable(pieces)]);
      expect(textsOf(xml, "pubDate")).toEqual(["Wed, 01 Jul 2026 06:30:00 GMT"]);
    }),
    options,
  );
});

it("a sitemap is well formed whatever a picture's URL holds", () => {
  fc.assert(
    fc.property(typed, (pieces) => {
      const xml = writeSitemap([{ path: "/blog/a", image: pieces.join("") }], SITE);
      expect(textsOf(xml, "image:loc")).toEqual([readable(pieces)]);
    }),
    options,
  );
});

it("a large sitemap becomes an index whose parts hold every URL once", () => {
  const entries = Array.from({ length: URLS_PER_SITEMAP + 1 }, (_, at) => ({ path: `/blog/${at}` }));
  expect(textsOf(writeSitemap(entries, SITE), "loc")).toEqual([
    `${SITE}/blog/sitemap-1.xml`,
    `${SITE}/blog/sitemap-2.xml`,
  ]);
  const listed = [1, 2].flatMap((part) => textsOf(writeSitemap(entries, SITE, part), "loc"));
  expect(listed).toEqual(entries.map(({ path }) => SITE + path));
  expect(writeSitemap(entries, SITE, 3)).toBeUndefined();
  expect(writeSitemap(entries.slice(1), SITE, 1)).toBeUndefined();
});

it("JSON-LD cannot close its script, and gives the text back", () => {
  const name = "</script><!-- \u2028 &amp;";
  expect(toJsonLd([{ name }])).not.toMatch(/[<>\u2028]/);
  expect(JSON.parse(toJsonLd([{ name }]))["@graph"]).toEqual([{ name }]);
});
