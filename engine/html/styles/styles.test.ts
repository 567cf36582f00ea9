import { wcagContrast } from "culori";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { config } from "../../config";
import { inEngine } from "../../test/support/in-engine";
import { parseHtml } from "../parse";
import { optimised, render, UPLOADS } from "../test-helpers";
import { attribute, classesOf, elementsOf } from "../tree";

inEngine();

const sheet = (origin: string, css: string): string => `<style data-blogzone="${origin}">${css}</style>`;

const THEME = sheet(
  "presets",
  `:root{--wp--preset--color--sun:#ffee58;--wp--preset--color--ink:#111111;--wp--preset--color--plum:#503aa8;
    --wp--preset--color--paper:#fff;--wp--preset--font-size--huge:3rem;--wp--preset--spacing--50:40px;--wp--unused:1px}
  body{background-color:var(--wp--preset--color--paper);color:#222;font-family:Theme}
  h2{color:red} a:where(:not(.wp-element-button)){color:green}
  :root :where(.wp-element-button,.wp-block-button__link){background-color:var(--wp--preset--color--ink);color:#fff;padding:1rem}
  .has-plum-color{color:var(--wp--preset--color--plum)!important}
  .has-huge-font-size{font-size:var(--wp--preset--font-size--huge)!important}`,
);

/** The element with the id `it`, and its rules, with `&` for its class and without their weight. */
async function styled(css: string, html: string, origin = "blocks") {
  const body = await render(THEME + sheet(origin, css) + html);
  const node = elementsOf(parseHtml(body.html).tree).find((each) => each.properties.id === "it");
  const name = classesOf(node).find((each) => each.startsWith("wp-s-")) ?? "none";
  const all = (body.css ?? "").replaceAll(":not(#_#_)", "").replaceAll(`.${name}`, "&");
  const rules = (all.match(/(?:@[^{]+\{)*[^{}]+\{[^{}]*\}+/g) ?? []).filter((rule) => rule.includes("&")).join("");
  return { ...body, all, rules, classes: classesOf(node), style: attribute(node, "style") };
}

const BOX = '<div id="it" class="box">Words</div>';

function watchLog() {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  return warn;
}

describe("what an editor chose", () => {
  it("leaves a plain post as it is without the plugin", async () => {
    const html = '<h2 class="wp-block-heading">A</h2><p>b <a href="/c">c</a></p>';
    expect(await render(THEME + sheet("theme", ".entry-content p,.wp-block-heading{margin:9px}") + html)).toEqual(
      await render(html),
    );
  });

  it("takes the theme's swatches and sizes, and only the variables in use", async () => {
    const html = '<p id="it" class="has-sun-background-color has-plum-color has-huge-font-size">a</p>';
    const { style, all, classes } = await styled("", html);
    expect(style).toBe("background-color:#ffee58;color:#503aa8");
    expect(classes).toContain("wp-on-light");
    expect(all).toBe(
      ".content{--wp--preset--font-size--huge:3rem}&{font-size:var(--wp--preset--font-size--huge)!important}",
    );
  });

  it("gives a style attribute the theme's variables, and a library's under another name", async () => {
    const html = '<p id="it" style="--own:2px;padding:var(--wp--preset--spacing--50) var(--gap) var(--own)">a</p>';
    const { style, all } = await styled(":root{--gap:var(--unit);--unit:3px}", html);
    expect(style).toMatch(/^padding:var\(--wp--preset--spacing--50\) ?var\(--wp-x-gap\) ?var\(--wp-x-own\)$/);
    expect(all).toBe(
      ".content{--wp--preset--spacing--50:40px;--wp-x-gap:var(--wp-x-unit);--wp-x-unit:3px}&{--wp-x-own:2px}",
    );
  });

  it("gives a button the theme's shape, and its background only under a chosen text colour", async () => {
    const button = (classes: string) => styled("", `<a id="it" class="wp-block-button__link ${classes}">a</a>`);
    expect((await button("")).rules).toBe("&{padding:1rem}");
    expect(await button("has-sun-color has-text-color")).toMatchObject({
      rules: "&{background-color:var(--wp--preset--color--ink);padding:1rem}",
      style: "color:#ffee58",
    });
  });

  it.each([
    ["#it{gap:1px}.box.box{gap:2px}.box{gap:3px;order:1}", "&{order:1;gap:1px}"],
    [".box{gap:1px}@layer a{#it{gap:2px}}", "&{gap:1px}"],
    [".box{gap:1px}@media (max-width:767px){.box{gap:0}}", "&{gap:1px}@media (max-width:767px){&{gap:0}}"],
    ["body .entry-content > .box{gap:1px}.sidebar .box,.other{gap:2px}", "&{gap:1px}"],
    [".box{gap:1px;&:hover{gap:2px}}", "&{gap:1px}&:where(:hover){gap:2px}"],
    [".box:not(:hover){gap:1px}", "&:where(:not(:hover)){gap:1px}"],
    [
      ':root :where(.box:hover,.other){gap:1px}.box:after{content:"a"}',
      '&:where(:hover){gap:1px}&::after{content:"a"}',
    ],
    [".box:-moz-thing{gap:1px}.box::-moz-thing{gap:2px}.box[{gap:3px}]{}.box{order:1;gap:;}", "&{order:1}"],
    [`.box{order:1}${".box".repeat(12_000)}{gap:1px}`, "&{order:1}"],
    ["@media (prefers-color-scheme: dark){.box{gap:1px}}", ""],
  ])("follows the cascade of sheet %#", async (css, rules) => expect((await styled(css, BOX)).rules).toBe(rules));

  it("matches tags, attributes and ids that do not reach the page", async () => {
    const html = '<section data-block="a1" id="main"><h1 id="it">A</h1></section>';
    expect((await styled('section#main[data-block="a1"] > h1{gap:1px}', html)).rules).toBe("&{gap:1px}");
  });

  it("follows the state of an element further out", async () => {
    const { rules, html } = await styled(".card:hover .box{gap:1px}", `<div class="card">${BOX}</div>`);
    const [, trigger] = /^&:where\(\.([\w-]+):hover \*\)\{gap:1px\}$/.exec(rules);
    expect(html).toContain(`<div class="wp-x-card ${trigger}">`);
  });

  it("gives a script's mark of the open item to whichever is open", async () => {
    const html = '<details><summary id="it" class="head">Q</summary>A</details>';
    expect((await styled(".head.is-active{gap:1px}.active{gap:2px}", html)).rules).toMatch(
      /^&:where\(\.[\w-]+\[open\] \*\)\{gap:1px\}$/,
    );
  });

  it("reads a <style> in the content, but only where the plugin sent the rest", async () => {
    const html = '<style>p{gap:1px}</style><p id="it">a</p>';
    expect((await styled("", html)).rules).toBe("&{gap:1px}");
    expect(await render(html)).toEqual(await render('<p id="it">a</p>'));
  });

  it("writes one rule for elements that look alike", async () => {
    expect((await styled(".box{gap:1px}", BOX + '<div class="box">b</div>'.repeat(50))).all).toBe("&{gap:1px}");
  });
});

describe("confinement", () => {
  it("names nothing but its own classes, and outweighs an id", async () => {
    const css = "html,body,*,.site-header,.bz-app *,.box ~ *,:has(.box),.box{gap:1px}";
    const body = await render(THEME + sheet("blocks", css) + BOX);
    expect(body.css).toMatch(/^\.wp-s-[\w-]+:not\(#_#_\)\{gap:1px\}$/);
  });

  it.each([
    "position:fixed",
    "position:FIXED!important",
    "position:\\66ixed",
    "position:var(--wp--a,fixed)",
    "p\\6fsition:fixed",
    "all:inherit",
    "animation:a 1s",
    "view-transition-name:a",
    "outline:none",
    "background:url(https://other.test/a.png)",
    "background:URL(//other.test/a.png)",
    'background:image-set("https://other.test/a.png" 1x)',
    "background:u\\72l(https://other.test/a.png)",
    "background:var(--a,url(https://other.test/a.png))",
    "--a:url(https://other.test/a.png)",
    "cursor:url(https://other.test/a.cur),auto",
    "--a:{gap:1px}",
    "gap:1px\\ ",
    'content:"\\f101"',
  ])("drops %s", async (declaration) => {
    expect((await styled(`.box{order:1;${declaration}}`, BOX)).all).toBe("&{order:1}");
  });

  it("loads no import, font or picture of another host, through a preset either", async () => {
    const css = `@import "https://other.test/a.css";@font-face{font-family:A;src:url(https://other.test/a.woff2)}
      :root{--wp--preset--gradient--a:url(https://other.test/a.png)}`;
    const body = await styled(css, '<p id="it" class="has-a-gradient-background">a</p>');
    expect(JSON.stringify(body)).not.toContain("other.test");
  });

  it("takes a picture of the site's own through the optimiser", async () => {
    const content = `<style data-blogzone="blocks" data-href="${UPLOADS}/css/a.css">.box{background:url(../a.jpg)}</style>`;
    expect((await render(content + BOX)).css).toContain(`{background:url(${optimised("a.jpg", 2048)})}`);
  });

  it("keeps text in CSS as text", async () => {
    const { css } = await styled('.box::after{content:"<\\/style><b>"}', BOX);
    expect(css).toContain('content:"\\3c /style><b>"');
  });

  it.each([
    ["nests too deep", `.box{gap:${"calc(".repeat(5000)}}`, /nests over 32/],
    ["hides its depth in strings", '@media all{a{content:")))"}'.repeat(5000), /nests over 32/],
    ["is too long", `.box{gap:1px}${" ".repeat(2_000_000)}`, /over 2 MB/],
    [
      "takes too long to match",
      `.box${":has(div".repeat(3)} i${")".repeat(3)}:hover div div div div b{gap:1px}`,
      /too long/,
    ],
  ])("shows the post, and says why, when a sheet %s", async (_, css, cause) => {
    const warn = watchLog();
    const { html, rules } = await styled(css, `${'<div class="box">'.repeat(90)}<b id="it">Words</b>`);
    expect([rules, html]).toEqual(["", expect.stringContaining("Words")]);
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(cause));
  });

  it("stops writing at its limit", async () => {
    const warn = watchLog();
    const numbers = Array.from({ length: 60 }, (_, n) => n);
    const css = `.box::after{content:"${"a".repeat(10_000)}"}${numbers.map((n) => `.n${n}{order:${n}}`).join("")}`;
    const body = await render(sheet("blocks", css) + numbers.map((n) => `<p class="box n${n}">a</p>`).join(""));
    expect(body.css.match(/order:/g)).toHaveLength(49);
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining("500 KB"));
  });

  it("is not held up by variables that name each other", async () => {
    const { rules } = await styled(".box{--a:var(--a) var(--a);color:var(--a)}", BOX);
    expect(rules).toContain("color:var(--wp-x-a)");
  });
});

describe("without a library's script", () => {
  it.each([
    [".box{display:none;gap:1px}.box.is-ready{display:block}", "&{gap:1px}"],
    [".box{opacity:0;transform:translateY(90px);visibility:hidden;max-height:0}", ""],
    ["@media (max-width:767px){.box{display:none}}", "@media (max-width:767px){&{display:none}}"],
    [".box{opacity:0}.box:hover{opacity:1}", "&{opacity:0}&:where(:hover){opacity:1}"],
  ])("words are not hidden for good by %s", async (css, rules) => expect((await styled(css, BOX)).rules).toBe(rules));

  it("keeps a picture that fills its slide within that slide", async () => {
    const html = '<div id="it" class="a-slide"><img src="/a.jpg"></div>';
    const css = ".a-slide{position:absolute;left:100%;padding-top:75%}.a-slide img{position:absolute;inset:0}";
    expect((await styled(css, html)).rules).toBe("&{position:relative;padding-top:75%}");
  });

  it("lays a slider's slides one below another", async () => {
    const html = '<div id="it" class="a-slider"><p>a</p><p>b</p></div>';
    expect((await styled(".a-slider{display:flex;overflow:hidden;padding:1px}", html)).rules).toBe("&{padding:1px}");
  });
});

describe("colours", () => {
  const schemes = (css: string): string[] => /color:light-dark\((#\w+),(#\w+)\)/.exec(css).slice(1);

  it.each(["#102a54", "#000000", "#f6cff4"])("keeps %s on the light page, and readable on the dark", async (color) => {
    const [light, dark] = schemes((await styled(`:root{--c:${color}}.box{color:var(--c)}`, BOX)).rules);
    expect(light).toBe(color);
    expect(wcagContrast(dark, config().colors.dark.page)).toBeGreaterThanOrEqual(4.5);
  });

  it("makes a dark theme's text readable on the light page", async () => {
    const [light, dark] = schemes((await styled("body{background:#111}.box{color:#eeeeee}", BOX, "theme")).rules);
    expect(wcagContrast(light, config().colors.light.page)).toBeGreaterThanOrEqual(4.5);
    expect(dark).toBe("#eeeeee");
  });

  it.each([
    [".row{background:#102a54}", "wp-on-dark"],
    [".row{background:#000}.row{background-color:var(--none,#edf2f7)}", "wp-on-light"],
    [`.row{background-image:url(${UPLOADS}/a.jpg);color:#fff}`, "wp-on-dark"],
    ['.row{color:#fff}.row::before{content:"";position:absolute;inset:0;background:#000}', "wp-on-dark"],
  ])("fixes the colours on %s in both schemes", async (css, tone) => {
    const { classes, all } = await styled(
      `${css}.in{color:#3182ce}`,
      '<div id="it" class="row"><p class="in">a</p></div>',
    );
    expect(classes.filter((name) => name.startsWith("wp-on-"))).toEqual([tone]);
    expect(all).toContain("{color:#3182ce}");
  });

  it("darkens white text whose picture is not loaded", async () => {
    const { rules } = await styled(".box{color:#fff;background:url(https://other.test/a.jpg)}", BOX);
    expect(wcagContrast(schemes(rules)[0], config().colors.light.page)).toBeGreaterThanOrEqual(4.5);
  });

  it("carries a chosen colour over a background further in", async () => {
    const { rules } = await styled(".row{color:#503aa8}.box{background:#eee}", `<div class="row">${BOX}</div>`);
    expect(rules).toBe("&{color:#503aa8;background:#eee}");
  });

  it("keeps text readable on a background that only a pointer brings", async () => {
    expect((await styled(".box:hover{background:#eee}", BOX)).rules).toBe(
      "&:where(:hover){background:#eee;color:#000}",
    );
  });

  it("shows a black line on the dark page", async () => {
    expect((await styled(".box{border:1px solid #000}", BOX)).rules).toBe(
      "&{border:1px solid light-dark(#000,#ffffff)}",
    );
  });

  it("paints a cover in the theme's swatch, and without the plugin in a shade that suits its text", async () => {
    const cover = `<div class="wp-block-cover is-light">
      <span id="it" class="wp-block-cover__background has-sun-background-color has-background-dim-100"></span>
      <p class="has-contrast-color">a</p></div>`;
    expect((await styled("", cover)).style).toBe("background-color:#ffee58;opacity:1");
    const { html } = await render(cover);
    expect(html).toMatch(/wp-on-light.*opacity:1;background-color:#eeeeee/s);
  });
});
