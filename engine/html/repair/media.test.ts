import { describe, expect, it } from "vitest";
import { inEngine } from "../../test/support/in-engine";
import { toText } from "..";
import { rendered, renderedAll } from "../test-helpers";

inEngine();

const FILE = "https://files.test/chart.png";
const BLANK = "data:image/svg+xml,%3Csvg%20width%3D%279%27%2F%3E";
const json = (value) => JSON.stringify(value).replaceAll("/", "\\/").replaceAll('"', "&quot;");

describe("a lazy loader's picture", () => {
  it.each([
    `<img src="${BLANK}" data-orig-src="${FILE}">`,
    `<img src="${FILE}" data-orig-src="${FILE}" srcset="${BLANK}">`,
    `<img src="${BLANK}" nitro-lazy-src="${FILE}">`,
    `<img src="/plugins/a/lazy_placeholder.gif" data-permalink="https://cms.test/a/" data-never-seen="${FILE}">`,
    `<img src="/blurred.jpg" data-lazy-src="${FILE}">`,
    `<img src="${FILE}" data-orig-src="https://gone.test/a.png" data-large-file="/b.png">`,
    `<div data-bg="${FILE}"><p>Words</p></div>`,
    `<div data-bg="url('${FILE}')"><img class="img-placeholder" src="${BLANK}"></div>`,
  ])("%s", async (html) => {
    expect((await renderedAll("img", html)).map(({ src, srcSet }) => [src, srcSet])).toEqual([[FILE, undefined]]);
  });

  it("is not left see-through, or one pixel wide", async () => {
    const [image] = await renderedAll("img", `<img data-src="${FILE}" width="1" height="1" style="opacity:0">`);
    expect([image.style, image.width]).toEqual([expect.not.stringContaining("opacity"), undefined]);
  });

  it("takes room of its own, where it was the background of an empty box", async () => {
    expect(await rendered(`<div data-background="${FILE}"></div>`)).not.toContain("backdrop");
  });
});

describe("a video that a script would have made", () => {
  const PLAYER = "https://www.youtube.com/embed/abcdefghijk";
  const WATCH = "https://www.youtube.com/watch?v=abcdefghijk";

  it.each([
    [
      `<div data-settings="${json({ youtube_url: WATCH, video_type: "youtube" })}"><div><style>a{}</style><div></div></div></div>`,
      PLAYER,
    ],
    [
      `<div data-settings="${json({ youtube_url: WATCH, vimeo_url: "https://vimeo.com/12/ab3", video_type: "vimeo" })}"></div>`,
      "https://player.vimeo.com/video/12?h=ab3",
    ],
    [
      `<div data-any="${json({ sources: [{ url: "https://youtu.be/abcdefghijk" }] })}"><div class="play-icon">Play</div></div>`,
      PLAYER,
    ],
    [
      `<div class="rll-youtube-player" data-src="${PLAYER}"></div><noscript><iframe src="${PLAYER}"></iframe></noscript>`,
      PLAYER,
    ],
    [`<div data-html="&lt;iframe src=&quot;${PLAYER.slice(6)}&quot;&gt;&lt;/iframe&gt;"></div>`, PLAYER],
    ['<lite-youtube videoid="abcdefghijk"></lite-youtube>', PLAYER],
    [`<iframe data-orig-src="${PLAYER}"></iframe>`, PLAYER],
    [`<div data-url="${WATCH}"><iframe src="${PLAYER}"></iframe></div>`, PLAYER],
  ])("%s", async (html, src) => expect(await renderedAll("iframe", html)).toMatchObject([{ src }]));

  it.each([
    `<div data-settings="${json({ background_video_link: WATCH })}"></div>`,
    `<div data-settings="${json({ link: WATCH })}">Our words</div>`,
    '<div data-settings="{youtube"></div>',
  ])("is not found in %s", async (html) => {
    expect(await renderedAll("iframe", html)).toEqual([]);
    expect(toText(await rendered(html))).toBe(toText(html));
  });

  it("has the picture that lay over it as its poster", async () => {
    const html = `<div><video src="/a.mp4"></video><div class="elementor-custom-embed-image-overlay" style="background-image:url(${FILE})">Play</div></div>`;
    expect(await renderedAll("video", html)).toMatchObject([{ poster: FILE }]);
    expect(await renderedAll("img", html)).toEqual([]);
  });
});

it.each([
  ['<iframe src="https://player.blubrry.com/id/1/" width="100%" height="138px"></iframe>', "height:138px"],
  ['<iframe src="https://player.simplecast.com/a?dark=false" width="600" height="52"></iframe>', "height:52px"],
  ['<iframe src="//html5-player.libsyn.com/embed/1" style="width:100%;height:90px"></iframe>', "height:90px"],
  ['<script src="https://www.buzzsprout.com/1/2-a.js?player=small"></script>', "height:200px"],
])("plays the podcast %s", async (html, style) => expect(await renderedAll("iframe", html)).toMatchObject([{ style }]));

describe("a highlighter's box", { timeout: 60_000 }, () => {
  const CODE = "if (a &lt; b)\n  return;";
  const lines = (name) =>
    `<div class="${name}"><span>if</span> (a &lt; b)</div><div class="${name}">&nbsp;&nbsp;return;</div>`;
  const table = (prefix) =>
    `<table class="${prefix}-table"><tr><td class="${prefix}-nums">1 2</td><td>${lines(`${prefix}-line`)}</td></tr></table>`;

  it.each([
    `<div class="crayon-syntax"><div><span class="crayon-language">Java</span></div><div><textarea class="crayon-plain">\n${CODE}</textarea></div>${table("crayon")}</div>`,
    `<div class="urvanov-syntax-highlighter-syntax">${table("urvanov-syntax-highlighter")}</div>`,
    `<div><textarea>${CODE}</textarea><table><tr><td>1 2</td><td>${lines("crayon-line")}</td></tr></table></div>`,
    `<div class="syntaxhighlighter java"><table><tr><td class="gutter"><div class="line">1</div></td><td>${lines("line")}</td></tr></table></div>`,
    `<div class="wp_syntax"><table><tr><td class="line_numbers"><pre>1\n2</pre></td><td><pre class="java">${CODE}</pre></td></tr></table><p class="theCode">${CODE}</p></div>`,
    '<div class="codecolorer-container java default"><div class="java codecolorer">if (a &lt; b)<br>\n&nbsp; return;</div></div>',
    `<pre><span><code class="hljs language-java"><span class="hljs-keyword">if</span>${CODE.slice(2)}</code></span><small class="shcb-language">Java</small></pre>`,
  ])("%# is one code block", async (html) => {
    const body = await rendered(html);
    expect(body.replace(/<\/?(?:span|div)[^>]*>|(?<=<pre|<code)[^>]+/g, "")).toBe(`<pre><code>${CODE}</code></pre>`);
    expect(body.includes('<code class="language-java"><span class="hljs-keyword">if')).toBe(/java/i.test(html));
  });
});
