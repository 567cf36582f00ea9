import { expect, it } from "vitest";
import { inEngine } from "../../test/support/in-engine";
import { toText } from "..";
import { render, rendered, renderedAll } from "../test-helpers";

inEngine();

const mark = (number: number, note: string, page = ""): string =>
  `<span id="up-${number}"></span><span class="acme-footnote"><a href="${page}#down-${number}" title="${note}"><sup>${number}</sup></a></span>`;
const RICH = "See &lt;a href=&quot;https://cms.test/tides/&quot;&gt;tides&lt;/a&gt; &amp;amp; winds";

async function deadLinks(html: string): Promise<string[]> {
  const body = await rendered(html);
  return [...body.matchAll(/href="[^"]*#([^"]+)"/g)].map(([, id]) => id).filter((id) => !body.includes(`id="${id}"`));
}

it("lists the notes that only their marks hold, each once, with links there and back", async () => {
  const page = "https://cms.test/post/";
  const html = `<p>a${mark(1, RICH, page)} b${mark(7, "List&lt;String&gt;", page)} c${mark(1, RICH, page)}</p>`;
  const body = await rendered(html);
  expect(body.slice(body.indexOf("<ol"))).toBe(
    '<ol class="wp-block-footnotes"><li id="down-1" value="1">See <a href="/blog/tides/">tides</a> &amp; winds <a href="#down-1-mark">↩︎</a></li>' +
      '<li id="down-7" value="7">List&lt;String> <a href="#down-7-mark">↩︎</a></li></ol>',
  );
  expect(body.match(/href="[^"]*#down-\d"/g)).toEqual(['href="#down-1"', 'href="#down-7"', 'href="#down-1"']);
  expect(await deadLinks(html)).toEqual([]);
});

it("keeps a plugin's own list, and gives its empty links back a sign", async () => {
  const html = `<p>a${mark(3, RICH)}</p><ol><li><span id="down-3"></span>Tides<a href="#up-3"></a></li></ol>`;
  expect(toText(await rendered(html))).toBe("a3 Tides↩︎");
  expect(await renderedAll("li", html)).toMatchObject([{ value: "3" }]);
  expect(await renderedAll("a", html)).toEqual([{ href: "#down-3", title: "See tides & winds" }, { href: "#up-3" }]);
  expect(await deadLinks(html)).toEqual([]);
});

it("moves a note that is a tooltip to the list", async () => {
  const html =
    '<p>a<sup class="x-footnote"><a href="javascript:void(0)" aria-describedby="t">1</a></sup><span id="t" role="tooltip">Tides</span> b</p>';
  expect(toText(await rendered(html))).toBe("a1 b Tides ↩︎");
  expect(await deadLinks(html)).toEqual([]);
});

it("keeps a mark out of its heading's name", async () => {
  expect((await render(`<h2>Tides${mark(1, "A note")}</h2>`)).headings).toEqual([
    { id: "tides", text: "Tides", level: 2 },
  ]);
});

it("sanitises a note, and leaves a citation of another page alone", async () => {
  expect(await rendered(mark(1, "&lt;script&gt;run()&lt;/script&gt;Safe"))).not.toContain("run()");
  const citation = '<sup><a href="https://other.test/#cite-1" title="Other">1</a></sup>';
  expect(await rendered(citation)).toBe(citation);
});
