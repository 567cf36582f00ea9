import { describe, expect, it } from "vitest";
import { inEngine } from "../../../test/support/in-engine";
import { parseContent, toFeedHtml, toMarkdown, toText } from "../..";
import { toExcerpt } from "../../excerpt";
import { render, rendered, renderedAll } from "../../test-helpers";

inEngine();

const FILES = "https://files.test";
/** As REST sends them: in a paragraph, with curled quotes. */
const sent = (source) => `<p>${source.replace(/(?<=\d)"/g, "&#8243;").replaceAll('"', "&#8221;")}</p>\n`;
const markdownOf = async (source) =>
  toMarkdown(await rendered(sent(source)), "https://site.test")
    .trim()
    .split("\n\n");

describe("a builder's modules", () => {
  it.each([
    [
      `[et_pb_section][et_pb_image src="${FILES}/a.jpg"][/et_pb_image][et_pb_text]Hello[/et_pb_text][/et_pb_section]`,
      [`![](${FILES}/a.jpg)`, "Hello"],
    ],
    ["[vc_row][vc_column][vc_column_text]One</p><p>Two[/vc_column_text][/vc_column][/vc_row]", ["One", "Two"]],
    [
      `[et_pb_image src="${FILES}/a&#8211;b-300&#215;200.jpg" alt="A %22b%22" /]`,
      [`![A "b"](${FILES}/a--b-300x200.jpg)`],
    ],
    [`[et_pb_image src=&nbsp;»${FILES}/a.jpg&nbsp;» alt=&nbsp;»Un quai&nbsp;»]`, [`![Un quai](${FILES}/a.jpg)`]],
    [
      `[fusion_imageframe image_id="7|full" link="https://a.test/"]${FILES}/a.jpg[/fusion_imageframe]`,
      [`[![](${FILES}/a.jpg)](https://a.test/)`],
    ],
    [
      '[et_pb_button button_url="https://a.test/" button_text="Book now"][/et_pb_button]',
      ["[Book now](https://a.test/)"],
    ],
    ['[vc_btn title="Book" link="url:https%3A%2F%2Fa.test%2F|title:Other"]', ["[Book](https://a.test/)"]],
    ['[fusion_button link="https://a.test/" title="Tip"]Book[/fusion_button]', ["[Book](https://a.test/)"]],
    ['[vc_custom_heading text="When x=1 holds" font_container="tag:h3|color:red"]', ["### When x=1 holds"]],
    ['[fusion_title size="4"]</p><p>Tides</p><p>[/fusion_title]', ["#### Tides"]],
    [
      `[et_pb_blurb title="Fast" image="${FILES}/a.png"]Really[/et_pb_blurb]`,
      [`![](${FILES}/a.png)`, "### Fast", "Really"],
    ],
    [
      '[et_pb_cta title="Join" button_text="Go" button_url="https://a.test/"]Today[/et_pb_cta]',
      ["### Join", "Today", "[Go](https://a.test/)"],
    ],
    ['[et_pb_number_counter title="Boats" number="40" percent_sign="on"]', ["### Boats", "40%"]],
    ['[et_pb_toggle title="Why?"]Because[/et_pb_toggle]', ["**Why?**", "Because"]],
    ["[fusion_checklist][fusion_li_item]Rope[/fusion_li_item][/fusion_checklist]", ["- Rope"]],
    ["[fusion_text]A [fusion_highlight]bright[/fusion_highlight] day[/fusion_text]", ["A bright day"]],
    [`[vc_raw_html]${btoa(encodeURIComponent("<h2>Raw</h2><script>run()</script>"))}[/vc_raw_html]`, ["## Raw"]],
    ['[vc_row][theme_card title="Own" image="none"]Words[/theme_card][/vc_row]', ["### Own", "Words"]],
    ['[vc_row][contact-form-7 id="4" title="Form 1"]Left[/vc_row]', ["Left"]],
    ['[et_pb_text disabled_on="on|on|on"]Draft[/et_pb_text][vc_row disable_element="yes"]Old[/vc_row]Live', ["Live"]],
    ["[et_pb_section][et_pb_text]Never closed[/et_pb_row]", ["Never closed"]],
  ])("%s", async (source, blocks) => expect(await markdownOf(source)).toEqual(blocks));

  it.each([
    '[et_pb_video src="https://youtu.be/abcdefghijk"][/et_pb_video]',
    '[vc_video link="https://www.youtube.com/watch?v=abcdefghijk"]',
    '[fusion_youtube id="abcdefghijk"]',
  ])("plays %s", async (source) => {
    expect(await renderedAll("iframe", sent(source))).toMatchObject([
      { src: "https://www.youtube.com/embed/abcdefghijk" },
    ]);
  });

  it("makes tabs of tabs, and an accordion of the same sections", async () => {
    const sections = '[vc_tta_section title="A"]a[/vc_tta_section][vc_tta_section title="B"]b[/vc_tta_section]';
    expect(await renderedAll("details", sent(`[vc_tta_tabs]${sections}[/vc_tta_tabs]`))).toMatchObject([
      { name: "wp-tabs-1", open: true },
      { name: "wp-tabs-1" },
    ]);
    expect(await renderedAll("details", sent(`[vc_tta_accordion]${sections}[/vc_tta_accordion]`))).toEqual([{}, {}]);
  });

  it("keeps the proportions of columns", async () => {
    const html = sent('[vc_row][vc_column width="1/3"]a[/vc_column][vc_column width="2/3"]b[/vc_column][/vc_row]');
    expect((await renderedAll("div", html)).map(({ style }) => style)).toEqual([
      undefined,
      "flex-basis:max(8em,33% - 1.5em)",
      "flex-basis:max(8em,66% - 1.5em)",
    ]);
  });

  it("looks up pictures that are named by id, and leaves out a deleted one", async () => {
    const html = sent('[vc_single_image image="12"][vc_gallery images="12,13"]');
    expect(parseContent(html).links).toEqual(["/?attachment_id=12", "/?attachment_id=13"]);
    const relink = (href) => (href.endsWith("=12") ? `${FILES}/a.jpg` : href);
    expect((await renderedAll("img", html, { relink })).map(({ src }) => src)).toEqual([
      `${FILES}/a.jpg`,
      `${FILES}/a.jpg`,
    ]);
  });

  it("keeps a copy for phones out of the outline and the feed", async () => {
    const copy = (screens) => `[et_pb_text disabled_on="${screens}"]<h2>Hi</h2>[/et_pb_text]`;
    const { html, headings } = await render(copy("on|on|off") + copy("off|off|on"));
    expect(html).toMatch(/wp-only-wide.*wp-only-narrow/);
    expect(headings).toHaveLength(1);
    expect(toText(toFeedHtml(html, "https://site.test/"))).toBe("Hi");
  });

  it("keeps an attribute's text as text", async () => {
    const html = await rendered(sent('[vc_btn title="1 &amp;lt; 2" link="url:javascript%3Arun()"]'));
    expect(html).toBe('<p><a class="wp-button">1 &lt; 2</a></p>\n');
  });

  it("keeps the words of modules that are nested too deeply", async () => {
    expect(toText(await rendered(`${"[vc_row]".repeat(5000)}deep${"[/vc_row]".repeat(5000)}after`))).toBe("deep after");
  });
});

describe("what is no shortcode", () => {
  it.each([
    "<p>Put a [vc_row] round it [sic].</p>",
    '<p><code>[et_pb_text a="b"]c[/et_pb_text]</code></p>',
    '<p title="[vc_row][/vc_row]">[gallery ids="1"]</p>',
  ])("%s", async (html) => expect(await rendered(html)).toBe(html));

  it("stays in a post that a builder made", async () => {
    const prose = "He [the mate] wrote [sic] a[0] and [1] <code>[vc_row]</code>";
    expect(await rendered(`[et_pb_text]${prose}[/et_pb_text]`)).toBe(`<div>${prose}</div>`);
  });
});

describe("an excerpt", () => {
  const cut = sent(
    '[et_pb_section fb_built="1"][et_pb_text]Hello [sic][/et_pb_text][et_pb_image alt="A long [&hellip;]',
  );

  it.each([
    [cut, "Hello [sic]…"],
    [sent('[vc_row][vc_column width="1/2" [&hellip;]'), ""],
    ["<p>Put a [vc_row] round it [&hellip;]</p>", "Put a [vc_row] round it…"],
    ["<p>From $5 to $10&#8230;</p>", "From $5 to $10…"],
    ["<p>So $$\\frac{a+b}{c^2}$$ holds.</p>", "So (a+b)/(c^2) holds."],
  ])("%s", (html, text) => expect(toExcerpt(html)).toBe(text));

  it("is made anew from the post, where shortcodes used it up", () => {
    const content = sent(`[et_pb_blurb title="Fast"]${"word ".repeat(60)}[/et_pb_blurb]`);
    expect(toExcerpt(cut, content)).toBe(`Fast${" word".repeat(54)}…`);
  });
});
