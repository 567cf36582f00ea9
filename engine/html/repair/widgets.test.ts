import { describe, expect, it } from "vitest";
import { inEngine } from "../../test/support/in-engine";
import { toFeedHtml, toMarkdown, toText } from "..";
import { parseHtml } from "../parse";
import { rendered, renderedAll } from "../test-helpers";
import { childElements, elementsOf, foldSpace, textOf } from "../tree";

inEngine();

/** Each <details> as its summary, the rest of its words, and whether it is open. */
async function foldsOf(html) {
  return elementsOf(parseHtml(await rendered(html)).tree, "details").map((details) => {
    const [summary, ...rest] = childElements(details);
    expect(summary.tagName).toBe("summary");
    expect(elementsOf(summary, "a")).toEqual([]);
    for (const { properties } of rest) expect(`${properties.hidden} ${properties.style}`).not.toMatch(/true|none/);
    return [foldSpace(textOf(summary)), foldSpace(rest.map(textOf).join("")), Boolean(details.properties.open)];
  });
}

const ICON = '<svg viewBox="0 0 9 9"><path d="M0 0h9"></path></svg>';
const pane = (question, answer) =>
  `<div class="kt-accordion-pane"><h3 class="kt-accordion-header-wrap"><button class="kt-blocks-accordion-header"><span>${question}</span><span class="kt-blocks-accordion-icon-trigger"></span></button></h3><div class="kt-accordion-panel kt-accordion-panel-hidden">${answer}</div></div>`;

describe("accordions", () => {
  it.each([
    ["Kadence", pane("Q", "A")],
    [
      "GenerateBlocks",
      `<div><div class="gb-accordion__toggle">Q<span class="gb-icon">${ICON}</span></div><div>A</div></div>`,
    ],
    [
      "Elementor",
      '<div><div class="elementor-tab-title" role="tab"><a href="">Q</a></div><div role="tabpanel" style="display:none">A</div></div>',
    ],
    [
      "Bootstrap",
      '<div><div><h4><a data-toggle="collapse" href="#a">Q</a></h4></div><div id="a" class="collapse">A</div></div>',
    ],
    [
      "ARIA",
      '<p>Before</p><h3><button aria-expanded="false">Q<i class="icon">+</i></button></h3><section hidden>A</section>',
    ],
    ["a definition list", '<dl><dt><button aria-expanded="false">Q</button></dt><dd hidden>A</dd></dl>'],
    ["a pasted one", '<button class="accordion">Q</button><div class="panel">A</div>'],
  ])("folds those of %s", async (_, html) => expect(await foldsOf(html)).toEqual([["Q", "A", false]]));

  it("keeps a library's classes in their places, but for the one that hides", async () => {
    expect((await rendered(pane("Q", "A"))).replaceAll("wp-x-", "")).toBe(
      '<details class="kt-accordion-pane wp-fold"><summary class="kt-accordion-header-wrap"><span class="kt-blocks-accordion-header wp-toggle"><span>Q</span></span></summary><div class="kt-accordion-panel wp-panel">A</div></details>',
    );
  });

  it("opens the pane that the editor chose, and folds one inside another", async () => {
    expect(await foldsOf(`<div data-start-open="1">${pane("1", "a")}${pane("2", pane("3", "c"))}</div>`)).toEqual([
      ["1", "a", false],
      ["2", "3c", true],
      ["3", "c", false],
    ]);
    expect(await foldsOf(`<div data-start-open="0">${pane("1", "a")}</div>`)).toEqual([["1", "a", true]]);
  });
});

describe("tabs", () => {
  const each = (make) => ["One", "Two"].map(make).join("");
  const aria = `<div><div role="tablist">${each((name) => `<button role="tab">${name}</button>`)}</div><div>${each((name) => `<div role="tabpanel" hidden>In ${name}</div>`)}</div></div>`;

  it.each([
    ["ARIA", aria],
    [
      "Kadence",
      `<div><ul>${each((name) => `<li class="kt-title-item"><a href="#t">${name}</a></li>`)}</ul><div>${each((name) => `<div class="wp-block-kadence-tab">In ${name}</div>`)}</div></div>`,
    ],
    [
      "GenerateBlocks",
      `<div><div>${each((name) => `<button class="gb-tabs__button">${name}</button>`)}</div><div>${each((name) => `<div class="gb-tabs__item">In ${name}</div>`)}</div></div>`,
    ],
    [
      "Elementor",
      `<div><div>${each((name) => `<div role="tab">${name}</div>`)}</div><div>${each((name) => `<div role="tab">${name}</div><div role="tabpanel">In ${name}</div>`)}</div></div>`,
    ],
    [
      "Divi",
      `<div><ul class="et_pb_tabs_controls">${each((name) => `<li><a href="#">${name}</a></li>`)}</ul><div>${each((name) => `<div class="et_pb_tab">In ${name}</div>`)}</div></div>`,
    ],
  ])("switches those of %s, and says each name once", async (_, html) => {
    expect(await foldsOf(html)).toEqual([
      ["One", "In One", true],
      ["Two", "In Two", false],
    ]);
    expect(toText(await rendered(html))).toBe("One In One Two In Two");
  });

  it("gives each set a name of its own, inside another too", async () => {
    const names = (await renderedAll("details", aria.replace("In One", aria) + aria)).map(({ name }) => name.at(-1));
    expect(names).toEqual(["1", "2", "2", "1", "3", "3"]);
  });

  it("shows panels that have no labels", async () => {
    expect(await rendered('<div><div role="tabpanel">a</div><div role="tabpanel" hidden>b</div></div>')).toBe(
      "<div><div>a</div><div>b</div></div>",
    );
  });

  it("shows every panel away from the page", async () => {
    const html = await rendered(aria);
    expect(toFeedHtml(html, "https://site.test/").match(/<details[^>]*>/g)).toEqual([
      "<details open>",
      "<details open>",
    ]);
    expect(toMarkdown(html, "https://site.test")).toBe("**One**\n\nIn One\n\n**Two**\n\nIn Two\n");
  });
});

it.each([
  [
    '<div class="kb-count-up" data-end="12500" data-prefix="$" data-suffix="+" data-separator=","><div class="kb-count-up-number"></div><div>Raised</div></div>',
    "$12,500+ Raised",
  ],
  [
    '<div class="kb-count-up" data-end="4.5" data-decimal="," data-decimal-spaces="2"><div class="kb-count-up-number"></div></div>',
    "4,50",
  ],
  ['<span class="elementor-counter-number" data-to-value="1200" data-delimiter=" ">0</span>', "1 200"],
  ['<span class="display-counter" data-value="75">0</span>', "75"],
  ['<span class="share-counter" data-count="9">Nine shares</span>', "Nine shares"],
  ['<div role="progressbar" aria-valuenow="80"></div>', "80%"],
])("shows the number of %s", async (html, text) => expect(toText(await rendered(html))).toBe(text));

it.each([
  [
    "<button onclick=\"location.href='https://a.test/'\">Go</button>",
    '<a href="https://a.test/" class="wp-button">Go</a>',
  ],
  ["<button onclick=\"location.href='javascript:run()'\">Go</button>", '<a class="wp-button">Go</a>'],
  ['<a href="/a"><button>Go</button></a>', '<a href="/a"><span class="wp-button">Go</span></a>'],
  ['<a class="btn" href="/a">Go</a>', '<a class="wp-x-btn wp-button" href="/a">Go</a>'],
  ["<h3><button>A question?</button></h3>", expect.stringContaining("A question?")],
  ['<button class="slick-next">Next</button>', ""],
])("keeps the words of a button that is no control: %s", async (html, expected) =>
  expect(await rendered(html)).toEqual(expected),
);

describe("icons", () => {
  const svg = (box, inside = '<path d="M0 0h9"/>') => `<svg viewBox="0 0 ${box}">${inside}</svg>`;

  it.each([
    [svg("24 24"), false],
    [svg("448 512"), false],
    [`<span class="list-icon">${svg("300 200")}</span>`, false],
    [svg("800 400"), true],
    [svg("100 100", "<text>Sales</text>"), true],
  ])("%s is a drawing: %s", async (html, isDrawing) => {
    expect((await rendered(html)).includes("wp-drawing")).toBe(isDrawing);
    expect(toFeedHtml(await rendered(html), "https://site.test/").includes("<svg")).toBe(isDrawing);
  });

  it("leaves no gap for a sprite that is elsewhere", async () => {
    expect(await rendered('a<svg><use href="#tick"/></svg>')).toBe("a");
  });

  it.each([
    ['<a href="https://www.social.test/us"><i class="fab fa-social"></i></a>', "social.test"],
    ['Next <i class="material-icons">arrow_forward</i>', "Next"],
  ])("reads %s without its font", async (html, text) => expect(toText(await rendered(html))).toBe(text));
});

it.each(["elementor-col-25", "vc_col-sm-3", "fusion_builder_column_1_4", "et_pb_column_1_4"])(
  "lays out %s",
  async (name) => {
    const [row, column] = await renderedAll(
      "div",
      `<div><div class="${name}" style="width:22%;margin-right:4%">a</div></div>`,
    );
    expect([row.className, column.style]).toEqual([["wp-row"], "flex-basis:max(8em,25% - 1.5em)"]);
  },
);

it.each([
  '<div class="wp-block-jetpack-tiled-gallery"><div class="tiled-gallery__row"><div style="flex-basis:60%"><img src="/a.jpg" data-width="90" data-height="60"></div><div style="flex-basis:40%"></div></div></div>',
  '<div class="tiled-gallery"><div class="gallery-row" style="width:100px;height:40px"><div style="width: 60px"><img src="/a.jpg" width="90" height="60"></div><div style="width: 40px"></div></div></div>',
])("keeps the proportions of tiled gallery %#", async (html) => {
  expect((await renderedAll("div", html)).map(({ style }) => style)).toEqual([
    undefined,
    undefined,
    "flex-grow:60",
    "flex-grow:40",
  ]);
  expect(await renderedAll("img", html)).toMatchObject([{ width: 90, height: 60 }]);
});
