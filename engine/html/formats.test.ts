import { describe, expect, it } from "vitest";
import { inEngine } from "../test/support/in-engine";
import { renderComment, renderTitle, toFeedHtml, toMarkdown, toText } from ".";
import { optimised, rendered } from "./test-helpers";

inEngine();

describe("toText", () => {
  it.each([
    ["Fish &amp;amp; chips &#8211; &eacute;", "Fish &amp; chips – é"],
    ["Closing &lt;/script&gt; tags", "Closing </script> tags"],
    ["<p>One</p><p>t<em>w</em>o<br>three&nbsp; four</p>\n", "One two three four"],
    ['a<script>if (1 < 2) run("<p>")</script><!-- b --><img alt="c > d">e', "ae"],
    ["1 < 2 and 3 > 2", "1 < 2 and 3 > 2"],
    ["&am<b></b>p;", "&amp;"],
  ])("%s", (html, text) => expect(toText(html)).toBe(text));
});

describe("renderComment", () => {
  it.each([
    ['<a href="/a" target="_blank" id="b">a</a>', '<a href="/blog/a" rel="nofollow ugc">a</a>'],
    ['<a href="javascript:run()">a</a><script>run()</script>', "a"],
    ['<h1 class="a" style="color:red">a</h1><img src="/a.png" alt=":)"><iframe src="/b">c</iframe>', "<p>a</p>:)"],
    ["</div></li><li>a", "a"],
    [
      "<table width=9><tr><th>a<td>b</table>",
      '<table tabindex="0"><tbody><tr><th>a</th><td>b</td></tr></tbody></table>',
    ],
    ["<pre><code>a &lt; b</code></pre>", '<pre tabindex="0"><code>a &lt; b</code></pre>'],
  ])("%s", (html, expected) => expect(renderComment(html, (href) => `/blog${href}`)).toBe(expected));
});

describe("renderTitle", () => {
  it.each([
    ["Reading <em class=a>Dune</em><br>&amp; more", "Reading <em>Dune</em> &amp; more"],
    ['<a href="/a">H<sub>2</sub>O</a><script>run()</script><img src=a onerror=run()>', "H<sub>2</sub>O"],
    ["The &lt;em&gt; tag, <span>plainly</span>", undefined],
  ])("%s", (html, expected) => expect(renderTitle(html)).toBe(expected));
});

describe("away from the page", { timeout: 60_000 }, () => {
  const post = `<h2>Title</h2><p>See <a href="https://cms.test/b">*this*</a> and <a href="#title">that</a>.</p>
    <p style="display:none">Unseen</p><p><img src="/uploads/a-90x90.jpg" alt="A"></p>
    <pre><code class="language-js">let a;\n  a++;</code></pre>
    <table><caption>Sums</caption><tr><th>a</th></tr><tr><td>1 | 2</td></tr></table>
    <iframe title="Film" src="https://player.vimeo.com/video/1"></iframe>`;

  it("writes Markdown", async () => {
    expect(toMarkdown(await rendered(post), "https://site.test").split("\n\n")).toEqual([
      "## Title",
      "See [\\*this\\*](https://site.test/blog/b) and [that](#title).",
      `![A](https://site.test${optimised("a-90x90.jpg", 96).replaceAll("&", "\\&")})`,
      "```js\nlet a;\n  a++;\n```",
      "Sums",
      "| a |\n| - |\n| 1 \\| 2 |",
      "[Film](https://player.vimeo.com/video/1)\n",
    ]);
  });

  it("writes a feed's HTML", async () => {
    const html = toFeedHtml(await rendered(post), "https://site.test/blog/a");
    expect(html).toContain(
      '<h2 id="title">Title</h2><p>See <a href="https://site.test/blog/b">*this*</a> and <a href="https://site.test/blog/a#title">',
    );
    expect(html).toContain('<img src="https://site.test/_next/image?');
    expect(html).toContain("<code>let a;\n  a++;</code>");
    expect(html).not.toMatch(/Unseen|class=|srcset=/);
  });
});
