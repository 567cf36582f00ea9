import fc from "fast-check";
import { parse, serialize } from "parse5";
import { expect, it } from "vitest";
import { inEngine } from "../test/support/in-engine";
import { renderComment, toFeedHtml, toMarkdown, toText } from ".";
import { parseHtml } from "./parse";
import { render } from "./test-helpers";
import { attribute, elementsOf, serialise } from "./tree";

inEngine();

const RUNS = { seed: 20_240_611, numRuns: 500 };
const TIMEOUT = 120_000;

const tagName = fc.constantFrom(
  ..."a a b p p div li ul dl dd h1 h2 h3 pre code table tr td th caption form button select option textarea object embed".split(
    " ",
  ),
  ..."svg path foreignObject math mtext mi mglyph annotation-xml style script noscript template iframe title xmp nobr".split(
    " ",
  ),
  ..."img picture source video details summary blockquote ruby rt br body main font constructor x-y".split(" "),
);
const url = fc.constantFrom(
  ...["javascript:run()", " jAva\tscript:run()", "&#106;avascript:run()", "data:text/html,a", "vbscript:a", "#x", "%"],
  ...["https://cms.test/uploads/a-300x200.jpg", "//www.youtube.com/embed/a", "https://other.test/", "", "http://["],
);
const attributeText = fc.oneof(
  fc
    .tuple(fc.constantFrom("href", "src", "data-src", "srcset", "data", "poster", "cite", "xlink:href"), url)
    .map(([name, value]) => `${name}="${value}"`),
  fc.constantFrom(
    ...[
      'onerror="run()"',
      'id="x"',
      'id="comments"',
      'name="x"',
      'title="</style><img src=x onerror=run()>"',
      "hidden",
    ],
    ...[
      'style="position:fixed;color:red"',
      'style="background:url(javascript:run())"',
      'encoding="text/html"',
      'media="print"',
    ],
    ...[
      "fixed",
      "wp-block-cover has-background-dim",
      "wp-block-gallery is-cropped",
      "twitter-tweet",
      "language-js",
    ].map((name) => `class="${name}"`),
    ...['role="tab"', 'role="tabpanel"', 'aria-expanded="false"', 'data-url="https://youtu.be/aaaaaaaaaaa"'],
    ...["crayon-syntax", "crayon-line", "katex-eq", "btn", "elementor-col-50"].map((name) => `class="${name}"`),
    ...["wp-block-accordion-item", "wp-block-accordion-heading", "wp-block-embed__wrapper"].map(
      (name) => `class="${name}"`,
    ),
  ),
);
const startTag = fc
  .tuple(tagName, fc.array(attributeText, { maxLength: 3 }))
  .map(([name, list]) => `<${[name, ...list].join(" ")}>`);
const piece = fc.oneof(
  { arbitrary: startTag, weight: 6 },
  { arbitrary: tagName.map((name) => `</${name}>`), weight: 2 },
  {
    arbitrary: fc.constantFrom(
      "word",
      "word",
      "\n",
      "&#13;",
      "&lt;b&gt;",
      "<!--",
      "-->",
      "<![CDATA[",
      "<",
      '"',
      "\0",
      "https://youtu.be/aaaaaaaaaaa",
      ...["$$x^2$$", "[vc_row]", "[/vc_row]", '[et_pb_toggle title="<b>"]', "[/et_pb_toggle]"],
      ...['[et_pb_image src="/a.jpg" url="javascript:run()"]', '[vc_btn title="a" link="/a"]'],
    ),
    weight: 3,
  },
);
const soup = fc.array(piece, { maxLength: 30, size: "max" }).map((pieces) => pieces.join(""));

function expectInert(html) {
  const ids = [];
  for (const node of elementsOf(parseHtml(html).tree)) {
    expect(node.tagName).not.toMatch(
      /^(?:script|style|form|input|button|select|textarea|object|embed|noscript|template|h1|main|foreignObject)$/,
    );
    expect(Object.keys(node.properties).filter((name) => /^(?:on|srcDoc|xLink)/.test(name))).toEqual([]);
    // Only a set of tabs has a name, and the name of a <details> makes no global.
    if ("name" in node.properties) expect(`${node.tagName} ${node.properties.name}`).toMatch(/^details wp-tabs-\d+$/);
    for (const name of ["href", "src", "srcSet", "poster"]) {
      const { protocol } = URL.parse(attribute(node, name), "https://site.test") ?? { protocol: "https:" };
      expect(protocol).toMatch(
        node.tagName === "img" || node.tagName === "source" ? /^(?:https?|data):$/ : /^https?:$/,
      );
    }
    if (node.tagName === "iframe") expect(node.properties.src).toMatch(/^https:\/\/www\.youtube\.com\//);
    expect(attribute(node, "style")).not.toMatch(/(?:^|;)position|url\(/);
    expect(node.properties.className ?? []).not.toContain("fixed");
    if (node.properties.id) ids.push(node.properties.id);
  }
  expect(ids).not.toContain("comments");
  expect(new Set(ids).size).toBe(ids.length);
}

/** Read inside a page, the HTML stays in its box, and is the tree that was written. */
function expectStable(html, [open, close]) {
  expect(serialise(parseHtml(html).tree)).toBe(html);
  const page = serialize(parse(`<!doctype html>${open}${html}${close}<footer>end</footer>`));
  const alone = serialize(parse(`<!doctype html><body>${html}`)).replace(/^.*?<body>|<\/body><\/html>$/gs, "");
  expect(page).toContain(`<body>${open}${alone}${close}<footer>end</footer></body>`);
}

it("makes any post inert and stable", { timeout: TIMEOUT }, async () => {
  await fc.assert(
    fc.asyncProperty(soup, async (html) => {
      const body = await render(html);
      expect(body.html).not.toContain("wp-plain-text");
      expectInert(body.html);
      expectStable(body.html, ["<main><div>", "</div></main>"]);
      expectInert(toFeedHtml(body.html, "https://site.test/blog/a"));
      expect(toMarkdown(body.html, "https://site.test")).not.toMatch(/\]\(<?(?:java|vb)script:/i);
      for (const { id } of body.headings) expect(body.html).toContain(` id="${id}"`);
    }),
    RUNS,
  );
});

it("makes any comment inert and stable", { timeout: TIMEOUT }, () => {
  fc.assert(
    fc.property(soup, (html) => {
      const comment = renderComment(html, (href) => href);
      expectInert(comment);
      expectStable(comment, ["<ol><li><div>", "</div></li></ol>"]);
    }),
    RUNS,
  );
});

it("gives back any text that was escaped once", () => {
  const words = fc.array(fc.constantFrom("<b>", "&amp;", "&lt;", "&", "é", "a b", "</script>", "&#39;", "日本"));
  fc.assert(
    fc.property(words, (parts) => {
      const text = parts.join("");
      expect(toText(`<em>${text.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</em>`)).toBe(text);
    }),
    RUNS,
  );
});
