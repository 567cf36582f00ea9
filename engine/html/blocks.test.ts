import { wcagContrast } from "culori";
import { describe, expect, it } from "vitest";
import { config } from "../config";
import { inEngine, testEngine } from "../test/support/in-engine";
import { presetColors } from "./palette";
import { optimised, rendered, renderedAll, UPLOADS } from "./test-helpers";

inEngine();

describe("colours", () => {
  it.each(["rgb(1px)", "fade"])("shows text whose colour is %s, which is none", async (color) => {
    expect(await rendered(`<p style="color:${color}">a</p>`)).toBe(`<p style="color:${color}">a</p>`);
  });

  it.each([...testEngine().run(presetColors).keys()])(
    "keeps %s text readable on the light and the dark page",
    async (name) => {
      const [{ style }] = await renderedAll("p", `<p class="has-${name}-color">a</p>`);
      const [, light, dark] = /^color:light-dark\((#\w+),(#\w+)\)$/.exec(style);
      expect(wcagContrast(light, config().colors.light.page)).toBeGreaterThanOrEqual(4.5);
      expect(wcagContrast(dark, config().colors.dark.page)).toBeGreaterThanOrEqual(4.5);
    },
  );

  it.each([
    ['class="has-pale-pink-background-color"', "background-color:#f78da7", "wp-on-light"],
    ['style="background:var(--wp--preset--color--black)"', "background:#000000", "wp-on-dark"],
    [
      'class="has-midnight-gradient-background"',
      "background-image:linear-gradient(135deg,#020381,#2874fc)",
      "wp-on-dark",
    ],
    ['style="color:#fff;background-color:#0693e3"', "color:#fff;background-color:#0693e3", "wp-on-light"],
    ['style="color:#111;background-color:#000"', "color:#ededed;background-color:#000", "wp-on-dark"],
    ['style="background-color:rgba(0,0,0,0)"', "background-color:rgba(0,0,0,0)", undefined],
  ])("%s", async (attributes, style, tone) => {
    const [paragraph] = await renderedAll("p", `<p ${attributes}>a</p>`);
    expect([paragraph.style, paragraph.className?.at(-1)]).toEqual([style, tone]);
  });

  it("lets pasted black on white follow the reader's scheme", async () => {
    expect(await rendered('<span style="color:black;background-color:#fff">a</span>')).toBe(
      '<span style="color:light-dark(#000000,#ffffff)">a</span>',
    );
  });
});

describe("blocks", () => {
  it("gives an older cover a real picture and an overlay", async () => {
    const html = `<div class="wp-block-cover has-background-dim-80 has-background-dim has-white-background-color" style="background-image:url(${UPLOADS}/a.jpg)"><p>a</p></div>`;
    expect(await renderedAll("img", html)).toMatchObject([
      { className: ["wp-backdrop"], src: optimised("a.jpg", 1280) },
    ]);
    expect(await renderedAll("span", html)).toMatchObject([{ style: "background-color:#ffffff;opacity:0.8" }]);
    expect(await renderedAll("div", html)).toEqual([
      { className: ["wp-block-cover", "wp-has-backdrop", "wp-on-light"] },
    ]);
  });

  it.each([
    ['<div class="gallery gallery-columns-4"></div>', "--columns:4"],
    [
      '<div class="wp-block-gallery columns-default"><figure></figure><figure></figure><figcaption></figcaption></div>',
      "--columns:2",
    ],
    [
      '<div class="wp-block-gallery columns-3 is-cropped"><img src="/a.jpg" width="30" height="40"></div>',
      "--shape:0.75;--columns:3",
    ],
  ])("lays out %s", async (html, style) => expect((await renderedAll("div", html))[0].style).toBe(style));

  it("opens an accordion without a script", async () => {
    const html =
      '<div class="wp-block-accordion-item is-open"><h3 class="wp-block-accordion-heading"><button><span class="wp-block-accordion-heading__toggle-title">Q</span><span>+</span></button></h3><div inert hidden>A</div></div>';
    expect(await rendered(html)).toBe(
      '<details class="wp-block-accordion-item is-open" open><summary>Q</summary><div>A</div></details>',
    );
  });

  it("shows every tab under its name", async () => {
    expect(
      await rendered('<button role="tab" id="t">Two</button><div role="tabpanel" aria-labelledby="t" hidden>b</div>'),
    ).toBe("<div><p><strong>Two</strong></p>b</div>");
  });

  it.each([
    ["category_name", "%d1%8f", "/blog/category/%D1%8F"],
    ["cat", "7", "/?cat=7"],
    ["archive-dropdown", "https://cms.test/2020/", "/blog/2020/"],
  ])("turns a dropdown of %s into a list that folds", async (name, value, href) => {
    const options = `<option value="-1">Select</option><option value="${value}">&nbsp;One</option>`;
    const html = `<div class="wp-block-categories-dropdown"><label>All</label><select name="${name}">${options}</select></div>`;
    expect(await rendered(html)).toBe(
      `<details class="wp-block-categories-dropdown"><summary>All</summary><ul><li><a href="${href}">One</a></li></ul></details>`,
    );
  });

  it("keeps mathematics and icons", async () => {
    const html =
      '<math><mfrac><mi>a</mi><mn>2</mn></mfrac></math><svg viewBox="0 0 9 9"><path d="M0 0h9" stroke-linecap="round"></path></svg>';
    expect(await rendered(html)).toBe(html);
  });

  it("leaves no gap where a form's fields were", async () => {
    const html = '<form><p>Ask us</p><div class="row"><div><label>Name</label> <input name="n"></div></div></form>';
    expect(await rendered(html)).toBe("<div><p>Ask us</p></div>");
  });

  it("drops the search block whole", async () => {
    expect(await rendered('<form class="wp-block-search"><div>Search<input></div></form>')).toBe("");
  });
});

describe("code", { timeout: 60_000 }, () => {
  it.each([
    '<pre><code class="language-js">return</code></pre>',
    '<pre class="brush: jscript; title: ;">return</pre>',
    '<pre class="wp-block-code"><code lang="JavaScript">return</code></pre>',
    '<pre data-enlighter-language="python">return</pre>',
  ])("highlights %s", async (html) =>
    expect(await rendered(html)).toContain('<span class="hljs-keyword">return</span></code></pre>'),
  );

  it("guesses the language of a core code block, and keeps its text as text", async () => {
    const html = await rendered(
      '<pre class="wp-block-code"><code>const a = "&lt;b&gt;";<br>export default a;</code></pre>',
    );
    expect(html).toContain('<span class="hljs-keyword">const</span> a = <span class="hljs-string">"&lt;b>"</span>;\n');
  });

  it.each([
    "<code>Meet me in the hall</code>",
    '<code>const <a href="/a">a</a> = 1;</code>',
    "const a = 1;",
    `<code>${"const a = 1;\n".repeat(1000)}</code>`,
  ])("leaves block %# plain, and reachable by keyboard", async (inside) => {
    expect(await rendered(`<pre>${inside}</pre>`)).toBe(`<pre tabindex="0">${inside}</pre>`);
  });
});

it.each([
  ['<p style="border:2px solid black">a</p>', "border:2px solid light-dark(black,#ffffff)"],
  ['<p class="has-black-border-color">a</p>', "border-color:light-dark(#000000,#ffffff)"],
  ['<hr class="has-black-color">', "color:light-dark(#000000,#ffffff)"],
  ['<div style="background:#eee"><p style="border-color:#000">a</p></div>', '"border-color:#000"'],
])("keeps the line of %s visible on a dark page", async (html, style) => {
  expect(await rendered(html)).toContain(style);
});

it.each([
  ['<ol start="1998"><li>a</ol>', "4"],
  ['<ol start="999"><li>a<li>b</ol>', "4"],
  ['<ol><li>a<li value="120">b</ol>', "3"],
  ['<ol start="99" reversed><li>a<li>b</ol>', undefined],
])("makes room for the numbers of %s", async (html, digits) => {
  expect(/--digits:(\d+)/.exec(await rendered(html))?.[1]).toBe(digits);
});
