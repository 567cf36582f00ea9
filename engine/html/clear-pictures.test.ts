import { expect, it } from "vitest";
import { inEngine } from "../test/support/in-engine";
import { renderedAll } from "./test-helpers";

inEngine();

const WHITE_WHEN_DARK = "background-color:light-dark(transparent,#ffffff)";
const styleOf = async (tagName: string, html: string) => (await renderedAll(tagName, html))[0].style;

it.each([
  ['<img src="/chart.png">', WHITE_WHEN_DARK],
  ['<img src="https://other.test/draw?id=1">', WHITE_WHEN_DARK],
  [
    '<img class="latex" src="/1.svg">',
    `${WHITE_WHEN_DARK};border-radius:1px;box-shadow:0 0 0 3px light-dark(transparent,#ffffff)`,
  ],
  [
    '<style data-blogzone="theme">body{background:#111}</style><img src="/white-logo.png">',
    "background-color:light-dark(#111111,transparent)",
  ],
  ['<img src="/photo.jpg">', undefined],
  ['<div style="background:#fe0"><img src="/chart.png"></div>', undefined],
  ['<picture><source media="(prefers-color-scheme: dark)" srcset="/b.png"><img src="/a.png"></picture>', undefined],
])("keeps the editor's page behind %s, where it may show", async (html, style) =>
  expect(await styleOf("img", html)).toBe(style),
);

it.each([
  ['<svg width="300"><rect fill="#fe0"/><text>a</text></svg>', true],
  ['<svg width="20"><path stroke="black"/></svg>', true],
  ['<svg width="20"><path fill="#e11"/></svg>', false],
  ['<svg width="300"><path fill="currentColor"/></svg>', false],
  ['<svg width="300" preserveAspectRatio="none"><path fill="#000"/></svg>', false],
])("does so for %s: %s", async (html, isBacked) =>
  expect(String(await styleOf("svg", html)).includes(WHITE_WHEN_DARK)).toBe(isBacked),
);
