// Without its bound, each of these inputs overflows the stack, fills memory or runs for minutes.
import { describe, expect, it } from "vitest";
import { LIMITS } from "../model/limits";
import { inEngine } from "../test/support/in-engine";
import { renderComment, toMarkdown, toText } from ".";
import { MAX_ELEMENTS, parseHtml } from "./parse";
import { rendered } from "./test-helpers";
import { descend } from "./tree";

inEngine();

const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("");

function depthOf(html) {
  let deepest = 0;
  descend(parseHtml(html).tree, 1, (_, depth) => {
    deepest = Math.max(deepest, depth);
    return depth + 1;
  });
  return deepest;
}

describe("past a limit", { timeout: 60_000 }, () => {
  it("keeps the words of what is nested too deeply, and the shape of what follows", async () => {
    const html = await rendered(
      `${"<div>".repeat(100_000)}deep<script>run()</script>${"</div>".repeat(100_000)}<p>after</p>`,
    );
    expect(html).toBe(`${"<div>".repeat(LIMITS.htmlNesting)}deep${"</div>".repeat(LIMITS.htmlNesting)}<p>after</p>`);
  });

  it("bounds the depth that repairing misnested tags adds", () => {
    expect(depthOf(`${"<form><div></form>".repeat(500)}a`)).toBe(LIMITS.htmlNesting);
  });

  it("shows the rest of a long post as plain paragraphs", async () => {
    const filler = `<p>${"word ".repeat(20_000)}</p>`.repeat(20);
    const html = await rendered(`${filler}<h2>Late &amp; last</h2><script>run()</script><p>The &lt;end&gt;</p>`);
    expect(html.slice(html.indexOf('<p class="wp-plain-text">')).endsWith("Late &amp; last\n\nThe &lt;end></p>")).toBe(
      true,
    );
    expect(html.split("word").length - 1).toBe(400_000);
  });

  it("does the same past the limit on elements, and loses no word", async () => {
    const count = MAX_ELEMENTS + 100;
    const html = await rendered(numbered(count, (index) => `<p>${index}</p>`));
    expect(html).toContain('<p class="wp-plain-text">');
    expect(toText(html)).toBe(numbered(count, (index) => `${index} `).trim());
  });

  it("ignores an element's attributes after the first 64", async () => {
    expect(await rendered(`<p title="a" ${numbered(150_000, (index) => `a${index} `)} dir="rtl">b</p>`)).toBe(
      '<p title="a">b</p>',
    );
  });

  it("does not multiply an unclosed tag by the paragraphs after it", async () => {
    const html = await rendered(`<p><b title="${"x".repeat(200_000)}">${"<p>a".repeat(5000)}`);
    expect(html.length).toBeLessThan(3 * LIMITS.postBytes);
    expect(toText(html).split(" ")).toHaveLength(5000);
  });

  it("bounds comments and Markdown too", () => {
    expect(toText(renderComment(`${"<blockquote>".repeat(20_000)}a`, String))).toBe("a");
    expect(toMarkdown(`<table>${"<tr><td colspan=1000 rowspan=1000>a".repeat(500)}`, "https://site.test")).toBe(
      `${Array(500).fill("a").join("\n\n")}\n`,
    );
    expect(toMarkdown("*".repeat(300_000), "https://site.test")).toHaveLength(600_001);
  });
});
