import { expect, it } from "vitest";
import { inEngine } from "../../test/support/in-engine";
import { toMarkdown, toText } from "..";
import { MAX_FORMULA } from "../formulas";
import { parseHtml } from "../parse";
import { rendered, renderedAll } from "../test-helpers";
import { elementsOf, textOf } from "../tree";

inEngine();

const formulasOf = async (html) => elementsOf(parseHtml(await rendered(html)).tree, "annotation").map(textOf);

it("draws a formula, and keeps its TeX for Markdown", async () => {
  const html = await rendered("<p>So $$\\frac{a}{b}$$ holds.</p>");
  expect(html).toMatch(/^<p>So <math display="block".*<mfrac><mi>a<\/mi><mi>b<\/mi><\/mfrac>.*<\/math> holds\.<\/p>$/);
  expect(toMarkdown(html, "https://site.test")).toBe("So `\\frac{a}{b}` holds.\n");
});

it.each([
  ["\\(x^2\\)", "x^2", undefined],
  ["\\[ E = mc^2 \\]", "E = mc^2", "block"],
  ["$\\alpha$", "\\alpha", undefined],
  ["$latex x&amp;s=2$", "x", undefined],
  ["[latex]f&#8217;(x) &#8211; 1[/latex]", "f'(x) - 1", undefined],
  ["$$<br>\na &lt; b^2<br>\n$$", "a < b^2", "block"],
  [
    "\\begin{align}a &amp;= 1\\\\[2pt]b &amp;= 2\\end{align}",
    "\\begin{align}a &= 1\\\\[2pt]b &= 2\\end{align}",
    "block",
  ],
  ['<span class="katex-eq" data-katex-display="true">x</span>', "x", "block"],
  ['<script type="math/tex">x</script>', "x", undefined],
])("reads %s", async (source, tex, display) => {
  expect(await formulasOf(`<p>${source}</p>`)).toEqual([tex]);
  expect((await renderedAll("math", `<p>${source}</p>`))[0].display).toBe(display);
});

it("takes a lone letter for a formula only in a post that has others", async () => {
  expect(await formulasOf("<p>Let $x$ be</p>")).toEqual([]);
  expect(await formulasOf("<p>Let $x$ be</p><p>$$x^2$$</p>")).toEqual(["x", "x^2"]);
  expect(await rendered("<p>[latexpage]</p><p>$x$</p>")).toMatch(/^<p><math>/);
});

it.each([
  "From $5 to $10, or $5-$10, or 5$ and 6$.",
  "Cheap ($) or dear ($$), even ($$$).",
  "Rated $$ to $$$, and $$ or $$ elsewhere.",
  "Save $$ on rope and make $$ on sails.",
  "It is $$5 or $$10.",
  "Set $a_b=$c and $HOME\\bin$.",
  "Match \\(words\\) or \\[words\\].",
  "<code>$$x^2$$</code>",
])("leaves %s as text, even beside a formula", async (text) => {
  expect(await rendered(`<p>${text}</p><p>$$x^2$$</p>`)).toContain(`<p>${text}</p>`);
});

it.each(["\\frac{a", "\\def\\a#1{\\a{#1#1}}\\a x", "\\href{https://a.test}{a}", "{".repeat(MAX_FORMULA - 1)])(
  "shows the source of formula %#, which cannot be drawn",
  async (tex) => expect(await rendered(`[latex]${tex}[/latex]`)).toBe(`<code>${tex}</code>`),
);

it("leaves formulas as text once they have made too many elements", { timeout: 60_000 }, async () => {
  const html = await rendered(`${`<p>$$${"a+".repeat(500)}\\pi$$</p>`.repeat(32)}<h2>End</h2>`);
  expect(html).toMatch(/^<p><math.*\\pi\$\$<\/p><h2 id="end">/);
  expect(toText(html)).toMatch(/End$/);
});

/** The words of a post, with each formula's symbols in a row. */
const symbolsOf = async (html) => toText(await rendered(html)).replace(/\s/g, "");

it("uses a post's macros in all its later formulas", async () => {
  const macros = "\\newcommand{\\R}{\\mathbb{R}} \\def\\pair#1#2{(#1,#2)} \\DeclareMathOperator{\\rk}{rk}";
  expect(await symbolsOf(`<p>$$${macros}$$</p><p>$\\pair{\\R}x \\Rightarrow \\rk$</p>`)).toMatch(/^\(ℝ,x\)⇒rk\W*$/);
});

it("numbers equations, and gives a reference its equation's number", async () => {
  const html = `<p>See \\eqref{last}, $\\ref{own}$ and $x = \\eqref{last}$.</p>
    <p>\\begin{align}a\\\\b\\notag\\\\c\\tag{A}\\label{own}\\end{align}</p><p>\\begin{equation*}d\\end{equation*}</p>
    <p>\\begin{equation}e\\label{last}\\end{equation}</p>`;
  expect(await symbolsOf(html)).toBe("See(2),Aandx=(2).a(1)bc(A)de(2)");
  expect(await rendered(html)).toMatch(/<a href="#last">\(2\)<\/a>.*<mtext>\(2\)<\/mtext>.*id="last"/s);
});
