import { expect, it } from "vitest";
import { inEngine } from "../test/support/in-engine";
import { render, rendered, renderedAll } from "./test-helpers";

inEngine();

const idsOf = async (...titles) =>
  (await render(titles.map((title) => `<h2>${title}</h2>`).join(""))).headings.map(({ id }) => id);

it("makes a heading a link to itself", async () => {
  expect(await render("<h2>Q &amp; <em>A</em></h2>")).toMatchObject({
    html: '<h2 id="q-a">Q &amp; <em>A</em><a class="wp-heading-anchor" href="#q-a" aria-hidden="true" tabindex="-1"></a></h2>',
    headings: [{ id: "q-a", text: "Q & A", level: 2 }],
  });
});

it("makes ids in any script", async () => {
  expect(await idsOf("What’s new?", "Привет, мир", "日本語", "हिन्दी", "❤️")).toEqual([
    "whats-new",
    "привет-мир",
    "日本語",
    "हिन्दी",
    "section",
  ]);
});

it("makes each id unique, and lets an editor's own come first", async () => {
  const { headings } = await render('<h2>A</h2><h2>A</h2><h2>A 2</h2><h2 id="a">B</h2>');
  expect(headings.map(({ id }) => id)).toEqual(["a-2", "a-3", "a-2-2", "a"]);
});

it("takes no id of the page", async () => {
  expect(await idsOf("Comments", "Site main", "Respond", "Comment 7", "Comment", "Comment")).toEqual([
    "section-comments",
    "section-site-main",
    "section-respond",
    "section-comment-7",
    "section-comment",
    "section-comment-2",
  ]);
});

it.each(["__next_f", "TURBOPACK", "dataLayer", "webpackChunk_N_E", "$RC", "next", "comments"])(
  "renames %s, and links follow",
  async (id) => {
    expect(await rendered(`<a href="#${id}">to</a><a name="${id}">here</a>`)).toBe(
      `<a href="#section-${id}">to</a><a id="section-${id}">here</a>`,
    );
  },
);

it("keeps footnotes and links to the page's own ids", async () => {
  const html =
    '<sup><a href="#4f-a1" id="4f-a1-link">1</a></sup><ol><li id="4f-a1"><a href="#4f-a1-link">↩</a></li></ol><a href="#comments">c</a>';
  expect(await rendered(html)).toBe(html);
});

it("outlines the post's own headings, below the page's title", async () => {
  const html =
    '<h1>One<sup class="fn">1</sup></h1><h3>Two</h3><h2> </h2><blockquote><h2>Quoted</h2></blockquote><a href="/a"><h2>Card</h2></a>';
  expect((await render(html)).headings).toEqual([
    { id: "one", text: "One", level: 2 },
    { id: "two", text: "Two", level: 3 },
  ]);
});

it("tells screen readers a depth that skips no level", async () => {
  const html = "<h4>a</h4><h2>b</h2><h4>c</h4><h3>d</h3><h4>e</h4>";
  expect((await renderedAll("h4", html)).map(({ ariaLevel }) => ariaLevel)).toEqual([2, 3, undefined]);
});

it.each([
  ["https://cms.test/this-post/#iOS_apps", "/blog/this-post/#section-iOS_apps"],
  ["https://cms.test/other/?a=1#dataLayer", "/blog/other/?a=1#section-dataLayer"],
  ["https://cms.test/other/#two%20words", "/blog/other/#two-words"],
  ["https://cms.test/other/#comments", "/blog/other/#comments"],
  ["https://other.test/#iOS_apps", "https://other.test/#iOS_apps"],
])("follows a renamed id from %s", async (href, expected) => {
  expect(await rendered(`<a href="${href}">to</a><span id="iOS_apps"></span>`)).toBe(
    `<a href="${expected}">to</a><span id="section-iOS_apps"></span>`,
  );
});
