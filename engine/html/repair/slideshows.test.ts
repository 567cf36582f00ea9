import { encode } from "html-entities";
import { expect, it } from "vitest";
import { inEngine } from "../../test/support/in-engine";
import { toText } from "..";
import { rendered, renderedAll } from "../test-helpers";

inEngine();

const [A, B, SMALL] = ["a", "b", "small"].map((name) => `https://files.test/${name}.jpg`);
const json = (value: unknown): string => encode(JSON.stringify(value));
const filesOf = async (html: string) => (await renderedAll("img", html)).map(({ src }) => src);

it("makes a gallery of a slideshow's list, with its words as text, and asks for no script", async () => {
  const slides = [
    { src: A, alt: "A &quot;boat&quot;", caption: "1 &lt; 2 <b>knots</b>" },
    { src: B, title: "Pier" },
  ];
  const html = `<p class="show-noscript">This needs JavaScript.</p><div id="s" class="player" data-gallery="${json(slides)}"></div>`;
  expect(await renderedAll("img", html)).toMatchObject([
    { src: A, alt: 'A "boat"' },
    { src: B, alt: "Pier" },
  ]);
  expect((await renderedAll("figure", html))[0]).toMatchObject({ id: "s", className: ["wp-block-gallery"] });
  expect(toText(await rendered(html))).toBe("1 < 2 knots");
});

it.each([
  `<div data-items="${json([A, B])}"></div>`,
  `<div data-images="${A}, ${B}"></div>`,
  `<div data-config="${json({ logo: SMALL, slides: [A, B].map((full) => ({ thumb: SMALL, full })) })}"></div>`,
  `<div data-config="${json({ 7: { sizes: { thumbnail: { url: SMALL }, large: { url: A } } }, 9: { url: B } })}"></div>`,
  `<div class="album" data-list="${json([A, B])}"><img src="${SMALL}"></div>`,
  `<ul class="carousel"><li data-image="${A}"></li><li data-thumb="${SMALL}" data-full="${B}"></li></ul>`,
  `<div class="gallery" data-list="${json([A, B])}"><img src="${A}"><img src="${B}"></div>`,
])("shows each picture of %s once", async (html) => expect(await filesOf(html)).toEqual([A, B]));

it.each([
  `<div data-settings="${json({ background_slideshow: [{ url: A }, { url: B }] })}"></div>`,
  `<div data-product="${json([{ image: A }])}">Buy</div>`,
  `<span class="pin" data-media="${A}"></span>`,
  `<div data-gallery="${json([{ src: "javascript:run()//a.jpg" }])}"></div>`,
  `<div data-gallery="[{"></div>`,
  `<div data-gallery="${"[".repeat(20_000)}${"]".repeat(20_000)}"></div>`,
])("finds no gallery in box %#", async (html) => expect(await filesOf(html)).toEqual([]));
