import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { MAX_ELEMENTS } from "../html/parse";
import { optimised, rendered, UPLOADS } from "../html/test-helpers";
import { inEngine } from "../test/support/in-engine";
import { findLosses, type Places } from ".";

inEngine();

const PLACES: Places = {
  path: "/blog/tides",
  isOwn: (address) => URL.parse(address, "https://cms.test")?.host === "cms.test",
  isWordPressPage: (address) => /^https:\/\/cms\.test\/(?!uploads)/.test(address),
  isOnBlog: (path) => path.startsWith("/blog"),
};

/** Both sides are written out, so that these hold whatever the pipeline learns to keep. */
const compare = (written: string, shown: string): string[] =>
  findLosses(written, shown, PLACES).map(({ cause, subject, count, example }) =>
    [cause, subject, count, example].filter(Boolean).join(" | "),
  );

const BLANK = "data:image/gif;base64,R0lGODlhAQABAAAAACw=";
const VIDEO = "https://www.youtube.com/watch?v=abcdefghijk";
const PLAYER = '<iframe src="https://www.youtube-nocookie.com/embed/abcdefghijk?rel=0"></iframe>';
const FORM = '<form action="/contact/"><label>Your name <input name="who"></label><button>Send</button></form>';

describe("names what is lost", () => {
  test.for([
    ["<p>Is it deep?</p><button>Is it cold?</button>", "<p>Is it deep?</p>", "button-words | 3 | Is it cold?"],
    ["<button>Tides turn</button><p>Tides run</p>", "<p><b>Tides</b> run</p>", "button-words | 2 | Tides turn"],
    ['<div id="a" hidden>At dawn</div>', '<div id="a" hidden>At dawn</div>', "folded-words | 2 | At dawn"],
    ['<p style="display: none">A note</p>', "", "hidden-words | 2 | A note"],
    ['<div class="acme-hidden-desktop"><p>A note</p></div>', "", "hidden-words | 2 | A note"],
    ["<p>One two three</p>", "<p>One three</p>", "other-words | 1 | One two three"],
    ["<p>潮の満ち引き</p>", "", "other-words | 3 | 潮の満ち引き"],
    ['<span class="counter" data-to-value="240">0</span>', "<span>0</span>", "other-words | 1 | 240"],
    ["[acme_box title=”Slack water”]Go[/acme_box]", "Go", "other-words | 2 | Slack water"],
    ['<button><i class="sr-only">Next slide</i></button>', "", "icon-labels | 2 | Next slide"],
    ['<div class="gutter">1 2</div><pre>a b</pre>', "<pre>a b</pre>", "code-toolbar | 2 | 1 2"],
    ["<p>$$\\frac{a}{b}$$</p>", "<p>$$\\frac{a}{b}$$</p>", "formula | 1 | $$\\frac{a}{b}$$"],
    [`<img src="${BLANK}" data-any-name="/a.png">`, `<img src="${BLANK}">`, "blank-picture | 1 | /a.png"],
    ['<img src="/wait.gif" data-lazy-src="/a.png">', '<img src="/wait.gif">', "blank-picture | 1 | /a.png"],
    ['<img src="/2020/a.png"><img src="/2021/a.png">', '<img src="/2020/a.png">', "other-picture | 1 | /2021/a.png"],
    ["<p style=\"background:url('/a.jpg')\"></p>", "", "background-picture | 1 | /a.jpg"],
    ["<style>.a{background:url(/a.jpg)}</style>", "", "background-picture | 1 | /a.jpg"],
    ['<div data-bg="https://x.test/a.jpg"></div>', "", "background-picture | 1 | https://x.test/a.jpg"],
    ["[acme_image src=”/a.jpg”]", "", "other-picture | 1 | /a.jpg"],
    ["[acme_image image=”12″]", "", "other-picture | 1 | [acme_image image=”12″]"],
    ['<svg aria-label="Anchor"><use href="#anchor"/></svg>', "<svg></svg>", "drawing | 1 | Anchor"],
    [`<div data-settings='{"url":"${VIDEO.replaceAll("/", "\\/")}"}'></div>`, "", `missing-embed | 1 | ${VIDEO}`],
    ['<video><source data-src="/a.mp4"></video>', "<video></video>", "missing-embed | 1 | /a.mp4"],
    [
      '<iframe src="about:blank" data-src="//maps.test/1"></iframe>',
      '<a href="https://maps.test/1">Map</a>',
      "frame-as-link | maps.test | 1 | //maps.test/1",
    ],
    ['<iframe src="https://n.test/" width="1"></iframe>', "", "hidden-frame | 1 | https://n.test/"],
    ['<object data="/a.pdf"></object>', '<a href="https://cms.test/uploads/a.pdf">a</a>', "embed-as-link | 1 | /a.pdf"],
    ["[vc_row][vc_column]Hi[/vc_row]", "[vc_row][vc_column]Hi[/vc_row]", "shortcode | vc_* | 2 | [vc_row]"],
    [FORM, "", "form | 1 | Your name, Send"],
    [FORM.replace("/contact/", "https://list.test/join"), "", "provider-form | list.test | 1 | Your name, Send"],
    ["<label>Depth</label><input><label>Draught</label><input>", "", "form | 1 | Depth, Draught"],
    [FORM.replace("<form", '<form class="wp-block-search"'), "", "wordpress-block | 1 | Your name, Send"],
    [
      '<script src="//js.hsforms.net/v2.js"></script><script>hbspt.forms.create({})</script>',
      "",
      "provider-form | js.hsforms.net | 1 | //js.hsforms.net/v2.js",
    ],
    ['<script data-src="https://w.test/w.js"></script>', "", "provider-script | w.test | 1 | https://w.test/w.js"],
    ['<script>load("https://w.test/w.js")</script>', "", 'provider-script | w.test | 1 | load("https://w.test/w.js")'],
    ['<script src="https://cms.test/a.js"></script><p onclick="go()"></p>', "", "script | 2 | https://cms.test/a.js"],
    [
      '<script src="https://code.test/a/1.js"></script>',
      '<a href="https://code.test/a/1">1</a>',
      "embed-as-link | 1 | https://code.test/a/1.js",
    ],
    [
      '<script type="application/ld+json">{}</script><script type="application/ld+json">{a}</script>',
      "",
      "structured-data | 1 | {a}",
    ],
    ['<a href="skype:desk">Call</a>', "<a>Call</a>", "missing-link | 1 | Call → skype:desk"],
    ['<map><area href="/north"></map>', "", "missing-link | 1 | /north"],
    [
      '<a href="https://cms.test/tides/#iOS">Up</a><i id="iOS"></i>',
      '<a href="/blog/tides#iOS">Up</a><i id="section-iOS"></i>',
      "broken-anchor | 1 | Up → /blog/tides#iOS",
    ],
    [
      '<a href="https://cms.test/shop/">Shop</a>',
      '<a href="https://cms.test/shop/">Shop</a>',
      "wordpress-link | 1 | Shop → https://cms.test/shop/",
    ],
    ['<a href="/shop/">Shop</a>', '<a href="/shop/">Shop</a>', "relative-link | 1 | Shop → /shop/"],
  ])("%s", ([written, shown, loss]) => {
    expect(compare(written, shown)).toEqual([loss]);
  });
});

describe("finds no loss in what is only rewritten", () => {
  test.for([
    ["<button>Cold?</button><div hidden>Very</div>", "<details><summary>Cold?</summary>Very</details>"],
    ["<pre>let a_b = getTide()</pre>", "<pre><b>let</b> a<i>_</i>b = <b>get</b>Tide()</pre>"],
    ["<i>get</i><i>Tide</i>", "<pre>getTide</pre>"],
    ["<textarea readonly>const depth = sound(line, 40);</textarea>", "<b>const</b> depth = <b>sound</b>(line, 40);"],
    ['<span class="counter" data-to-value="2400">0</span>', "<span>2,400</span>"],
    ["<a>Ebb</a><h3 hidden>Ebb</h3>", "<h3>Ebb</h3>"],
    ["<p>So $$\\frac{a}{b}$$ for $5</p>", "<p>So <math><mi>a</mi></math> for $5</p>"],
    ["<p>[sic] and <code>[a_b c=1]</code></p>", "<p>[sic] and <code>[a_b c=1]</code></p>"],
    [`[acme_image src=”${UPLOADS}/a.jpg”][acme_text]Hi[/acme_text]`, `<img src="${UPLOADS}/a.jpg">Hi`],
    ["[acme_text phone=”<p>Hi</p>” size=”large”]Hi[/acme_text]", "Hi"],
    ["[acme_image image=”12″]", `<img src="${UPLOADS}/a.jpg">`],
    [`<img src="${UPLOADS}/é-300x200.jpg">`, `<img src="${optimised("%C3%A9-scaled.jpg", 640)}">`],
    [
      `<img src="${BLANK}" data-src="a.png"><noscript><img src="a.png"></noscript>`,
      '<img src="https://cms.test/a.png">',
    ],
    ['<style data-blogzone="theme">.a{background:url(/a.jpg)}</style>', ""],
    ["<style>.a{background:url(/a.jpg)}</style>", "<style>.b{background:url(https://cms.test/a.jpg)}</style>"],
    ['<img src="/a.png" data-pin-media="/b.png">', '<img src="/a.png">'],
    ['<svg><path d="M0 0"/><clipPath><rect width="9"/></clipPath></svg>', '<svg><path d="M0 0"/></svg>'],
    [`<p>${VIDEO}</p>`, PLAYER],
    [`<div data-url="${VIDEO}"></div>`, PLAYER],
    [FORM, FORM.replace("/contact/", "/blog/api/form")],
    ['<script src="https://w.test/w.js"></script>', '<script src="https://w.test/w.js"></script>'],
    ['<script src="//w.test/w.js"></script>', "<iframe srcdoc='<script src=https://w.test/w.js></script>'></iframe>"],
    ['<a href="https://cms.test/?p=4">Knots</a>', '<a href="/blog/knots">Knots</a>'],
    ['<a href="#nowhere">Up</a>', '<a href="#nowhere">Up</a>'],
  ])("%s", ([written, shown]) => {
    expect(compare(written, shown)).toEqual([]);
  });
});

test("the pipeline loses nothing of an ordinary post", async () => {
  const post = `<h1 id="top">Tides &amp; knots</h1><p>Read <a href="https://cms.test/knots/">this</a>, or <a href="#top">that</a>.</p>
    <figure class="wp-block-image"><img src="${UPLOADS}/a-300x200.jpg" srcset="${UPLOADS}/a.jpg 900w"><figcaption>A boat</figcaption></figure>
    <div class="wp-block-cover" style="background-image:url(${UPLOADS}/b.jpg)"><p>Over it</p></div>${PLAYER}
    <pre class="wp-block-code"><code>const tide = await read("pier_4"); // twice a day</code></pre>
    <video src="/uploads/a.mp4" poster="/uploads/c.jpg"></video><p>${VIDEO} <img class="wp-smiley" alt="🙂" src="/e.png"></p>
    <div class="wp-block-categories-dropdown"><label>Topics</label><select name="cat"><option value="-1">Choose</option>
    <option value="3">Boats</option></select><script>follow()</script></div>`;
  expect(compare(post, await rendered(post))).toEqual([]);
});

test("it reads on past the pipeline's limit", async () => {
  const post = `${"<br>".repeat(MAX_ELEMENTS)}<p>The end <img src="/last.png"></p>`;
  expect(compare(post, await rendered(post))).toEqual(["too-long | 2 | The end", "other-picture | 1 | /last.png"]);
});

test("an example is one short line, with no control codes", () => {
  const [loss] = compare(`<button>\u001b[2J\u202eRed\n\n${"𝒜".repeat(500)}</button>`, "");
  expect(loss).toBe(`button-words | 3 | [2JRed ${"𝒜".repeat(133)}…`);
});

test("whichever paragraphs go, their words are counted", () => {
  const words = fc.array(fc.constantFrom("ebb", "flood", "neap", "spring", "a"), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(fc.array(fc.tuple(words, fc.boolean())), (paragraphs) => {
      const all = paragraphs.map(([each, kept], at) => ({ html: `<p>${each.join(" ")} x${at}x</p>`, each, kept }));
      const htmlOf = (some: typeof all): string => some.map(({ html }) => html).join("");
      const losses = findLosses(htmlOf(all), htmlOf(all.filter(({ kept }) => kept)), PLACES);
      const gone = all.filter(({ kept }) => !kept).reduce((sum, { each }) => sum + each.length + 1, 0);
      expect(losses[0]?.count ?? 0).toBe(gone);
    }),
  );
});
