import { describe, expect, it } from "vitest";
import { inEngine } from "../test/support/in-engine";
import { parseContent, toText } from ".";
import { render, rendered } from "./test-helpers";
import { textOf } from "./tree";

inEngine();

const withCss = (css: string, html: string): string => `<style data-blogzone="blocks">${css}</style>${html}`;
const wordsOf = async (html: string): Promise<string> => toText(await rendered(html));
const FORM = '<form><label>Name <input name="n"></label></form>';

describe("a form's replies", () => {
  it.each([
    `<div class="acme-form-box"><div class="acme-submission"><a href="/">Back</a><h4>Thank you</h4></div>${FORM}</div>`,
    `<div id="newsletter"><div>${FORM}</div><p role="alert">Try again</p></div>`,
    '<form class="is-loading"><input name="n"><span class="field_error">Required</span></form>',
    `${FORM}<p class="form-success">Sent</p>`,
    '<div class="polls-loading">Loading</div>',
    '<div class="countdown"><div class="countdown-complete">The code is 1234</div></div>',
    "<noscript>Please enable JavaScript.</noscript>",
  ])("are left out of %s, with and without CSS", async (html) => {
    for (const content of [html, withCss(".other{gap:0}", html)]) {
      const body = await render(`<p>Before</p>${content}<p>After</p>`);
      expect([toText(body.html), body.headings]).toEqual(["Before After", []]);
    }
  });

  it.each([
    `<div class="alert alert-success">Words</div>${FORM}`,
    `<div class="platform"><p class="error">Words</p>${FORM}</div>`,
    `<div class="acme-form has-errors"><p>Words</p>${FORM}</div>`,
    '<noscript><a href="/poll">Words</a></noscript>',
  ])("are not what an editor wrote in %s", async (html) => expect(await wordsOf(html)).toBe("Words"));
});

describe("what stays hidden", () => {
  it.each([
    withCss(".draft{display:none}", '<p class="draft">Unseen</p>'),
    withCss(".draft{visibility:hidden}", '<p class="draft">Unseen</p>'),
    withCss(".a{display:none!important}.a.b{display:block}", '<p class="a b">Unseen</p>'),
    withCss(".no-results{opacity:0}.no-results.show{opacity:1}", '<p class="no-results">Unseen</p>'),
    withCss(
      ".gallery-hide-text .name{display:none}",
      '<div class="gallery-hide-text"><p class="name">Unseen</p></div>',
    ),
    '<style>#later{display:none}</style><p id="later">Unseen</p>',
    '<h2 style="display: none">Unseen</h2>',
    '<p style="visibility:hidden">Unseen</p>',
    "<p hidden>Unseen</p>",
    '<p class="d-none">Unseen</p>',
  ])("is left out of %s", async (html) => {
    const body = await render(`${html}<p>Seen</p>`);
    expect([toText(body.html), body.headings, body.words]).toEqual(["Seen", [], 1]);
    expect(parseContent(html).hidden.map(textOf)).toEqual(["Unseen"]);
  });

  it("is left out of a tab too", async () => {
    const tab = (name: string) => `<div role="tab">${name}</div><div role="tabpanel">In<p class="x">Unseen</p></div>`;
    const css = "[role=tabpanel],.x{display:none}";
    expect(await wordsOf(withCss(css, `<div>${tab("A")}${tab("B")}</div>`))).toBe("A In B In");
  });

  it.each(['<span class="sr-only">Words</span>', '<span style="position:absolute;left:-9999px">Words</span>'])(
    "is still read aloud in %s",
    async (html) => expect(await rendered(html)).toMatch(/screen-reader-text">Words/),
  );
});

describe("what a reader of WordPress's page gets to see", () => {
  it.each([
    withCss(".a{display:none}.a.b{display:block}", '<p class="a b">Words</p>'),
    withCss(".a{display:none}", '<p class="a" style="display:block">Words</p>'),
    withCss(".a:not(.started){display:none}", '<p class="a">Words</p>'),
    withCss(".a{display:none}input:checked~.a{display:block}", '<p class="a">Words</p>'),
    withCss(".faq p{display:none}", '<div class="faq"><div><p>Words</p></div></div>'),
    withCss(".wow{visibility:hidden}", '<p class="wow">Words</p>'),
    withCss(".loading{display:none}", '<div class="slider loading">Words</div>'),
    withCss(".other{gap:0}", '<p class="hidden">Words</p>'),
    '<ul class="slides"><li style="display: none">Words</li></ul>',
    '<p style="visibility:hidden" class="fade-in">Words</p>',
    '<a href="#rest"></a><div id="rest" hidden>Words</div>',
    "<dialog>Words</dialog>",
    '<p class="d-none d-md-block">Words</p>',
  ])("is shown for %s", async (html) => {
    const body = await render(html);
    expect(toText(body.html)).toBe("Words");
    expect(body.html + (body.css ?? "")).not.toMatch(/display:none|visibility:hidden| hidden/);
  });

  it("includes a slide that is only a picture", async () => {
    const html =
      '<div class="a-slide"><img src="/a.jpg"></div><div class="a-slide" style="display:none"><img src="/b.jpg"></div>';
    const body = await render(withCss("@media (min-width:9px){.a-slide{display:none}}", html));
    expect([body.html.match(/<img/g).length, body.html.includes("none"), body.css]).toEqual([2, false, undefined]);
  });

  it("includes the link that stands in for a form whose box waits for a script", async () => {
    const ownPage = { href: "https://cms.test/a/", title: "Open the form" };
    const { html } = await render(`<div style="display:none">${FORM}</div>`, { ownPage });
    expect(html).toMatch(/^<div class="wp-panel">.*href="https:\/\/cms.test\/a\//);
  });

  it("includes a tooltip, in brackets", async () => {
    const html =
      '<p>A knot<span role="tooltip" style="display:none"><span><b>Speed</b><i>at sea</i></span></span>.</p>';
    expect(await wordsOf(html)).toBe("A knot (Speed at sea).");
  });
});
