import { describe, expect, it } from "vitest";
import { inEngine } from "../test/support/in-engine";
import { parseContent } from ".";
import { render, rendered, renderedAll } from "./test-helpers";

inEngine();

describe("active content", () => {
  it.each([
    ["<p>a</p><script>run()</script><style>p{color:red}</style>", "<p>a</p>"],
    ['<p onclick="run()" data-x="1" tabindex="3">a</p>', "<p>a</p>"],
    ['<a href="javascript:run()">a</a>', "<a>a</a>"],
    ['<a href=" JaVa&#9;Script:run()">a</a>', "<a>a</a>"],
    ['<a href="data:text/html,a">a</a>', "<a>a</a>"],
    ['<base href="https://other.test/"><meta http-equiv="refresh" content="0"><link rel="stylesheet" href="a">a', "a"],
    ['<iframe srcdoc="<script>run()</script>"></iframe>a', "a"],
    ['<iframe src="javascript:run()"></iframe>a', "a"],
    ["<template><p>unseen</p></template>a", "a"],
    [
      '<form action="/x"><p>Words</p><p><label>Name</label><input name="n"><button>Go</button></p></form>',
      "<div><p>Words</p></div>",
    ],
    [
      '<svg onload="run()" transform="scale(9)"><script>run()</script><path d="M0 0" fill="url(https://a.test/p)"/></svg>',
      '<svg><path d="M0 0"></path></svg>',
    ],
    [
      '<noscript><p title="</noscript><img src=x onerror=run()>">a</p>',
      '<p title="</noscript><img src=x onerror=run()>">a</p>',
    ],
  ])("%s", async (html, expected) => expect(await rendered(html)).toBe(expected));
});

describe("unbalanced and older markup", () => {
  it.each([
    ["</div></main></body><p>a<b>b", "<p>a<b>b</b></p>"],
    [
      "<div><table><tr><td>a",
      '<div><div class="wp-scroll" tabindex="0"><table><tbody><tr><td>a</td></tr></tbody></table></div></div>',
    ],
    ["<p>a<object><div>b</div></object></p>", "<p>a</p><div>b</div>"],
    ["<li>a</li><li>b</li>", "<div>a</div><div>b</div>"],
    ["<center><tt>a</tt><strike>b</strike></center>", '<div style="text-align:center"><code>a</code><s>b</s></div>'],
    ['<p align="RIGHT">a</p>', '<p style="text-align:right">a</p>'],
    [
      '<ol type="A" start="3"><li>a</li></ol>',
      '<ol type="A" start="3" style="list-style-type:upper-alpha"><li>a</li></ol>',
    ],
    ["<main><nav>a</nav></main>", "<div><div>a</div></div>"],
    ["<p>one</p><p><!--nextpage--></p><!--more--><p>two</p>", "<p>one</p><p>two</p>"],
    ['<p><span id="more-7"></span></p>', '<p><span id="more-7"></span></p>'],
    ["<p>a\r\nb</p>", "<p>a\nb</p>"],
    ["", ""],
  ])("%s", async (html, expected) => expect(await rendered(html)).toBe(expected));
});

describe("styles and classes", () => {
  it.each([
    ["flex-basis:33.33%; font-size: 2em !important", "flex-basis:33.33%;font-size:2em"],
    ["padding-top:var(--wp--preset--spacing--40)", "padding-top:var(--wp--preset--spacing--40)"],
    ["position:fixed;inset:0;z-index:9;width:100vw;height:100vh", undefined],
    ["transform:scale(50);margin-top:-900px;margin-left:calc(0px - 9em);text-indent:-9em", undefined],
    ["margin:var(--wp--none,-9em);box-shadow:0 0 0 9999px red;outline:999px solid", undefined],
    ["background:url(https://a.test/p);list-style:url(a);cursor:url(a),auto", undefined],
    ['background-image:image-set("a.png" 1x);background:\\75rl(a)', undefined],
    ["--color-ink:red;width:var(--measure)", undefined],
    ["height:50px;max-width:900px", "max-width:min(100%,900px);min-height:50px"],
    ["}{;;:;width:;text-align:center", undefined],
    ["nonsense;text-align:center", "text-align:center"],
    [`width:${"(".repeat(1900)}`, undefined],
  ])("style %#", async (style, expected) => {
    expect((await renderedAll("p", `<p style='${style}'>a</p>`))[0].style).toBe(expected);
  });

  it("keeps WordPress's classes and prefixes every other", async () => {
    expect(
      await rendered('<p class="fixed inset-0 md:absolute site-header alignwide wp-block-a is-style-b">a</p>'),
    ).toBe('<p class="wp-x-fixed wp-x-inset-0 wp-x-site-header alignwide wp-block-a is-style-b">a</p>');
  });
});

describe("links", () => {
  const html = '<a href="https://cms.test/a?b=1&amp;c=2">a</a><a href="#b">b</a><a href=" www.other.test/c ">c</a>';

  it("lists each link that leaves the page, once", () => {
    expect(parseContent(html + html).links).toEqual(["https://cms.test/a?b=1&c=2", "https://www.other.test/c"]);
  });

  it("relinks all but bare fragments", async () => {
    const links = await renderedAll("a", html, { relink: (href) => `(${href})` });
    expect(links.map((link) => link.href)).toEqual([
      "(https://cms.test/a?b=1&c=2)",
      "#b",
      "(https://www.other.test/c)",
    ]);
  });

  it("keeps an editor's rel, and cuts off a new window", async () => {
    expect(await rendered('<a href="tel:1" target="_blank" rel="opener sponsored">a</a>')).toBe(
      '<a href="tel:1" target="_blank" rel="sponsored noopener">a</a>',
    );
  });

  it("names a link that holds only a picture without words", async () => {
    expect((await renderedAll("a", '<a href="/files/boat.jpg"><img src="/a.jpg"></a>'))[0].ariaLabel).toBe("boat.jpg");
  });

  it("renders the same content twice without carrying anything over", async () => {
    const content = parseContent('<a href="/a">a</a>');
    const options = { relink: (href) => `/blog${href}`, embedHosts: [] };
    await content.render(options);
    expect((await content.render(options)).html).toBe('<a href="/blog/a">a</a>');
  });
});

describe("word count", () => {
  it.each([
    ["<p>One two</p><p>three</p><ul><li>four</li><li>f<b>iv</b>e — it’s</li></ul><script>no no</script>", 6],
    ["<p>Привет, мир</p>", 2],
    ["<p>日本語の記事です</p>", 4],
    ["<p>我用 React 写</p>", 3],
    ["<p>안녕하세요 여러분</p>", 2],
    ["", 0],
  ])("%s", async (html, words) => expect((await render(html)).words).toBe(words));
});
