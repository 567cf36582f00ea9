import { readFileSync } from "node:fs";
import { wcagContrast } from "culori";
import { expect, test } from "vitest";
import { completeSite } from "./complete-site";
import { STOCK_COLORS } from "./palette";
import { parseSiteConfig } from "./parse-site";

const siteOf = (config, look = {}) => completeSite(parseSiteConfig(config), look);

test("with no keys, the blog is the stock one", () => {
  expect(siteOf({})).toMatchObject({
    basePath: "/blog",
    name: "Blogzone",
    colors: STOCK_COLORS,
    columnWidth: 672,
    darkMode: "system",
  });
  expect(siteOf({}).footerNavigation.map(({ href }) => href)).toEqual(["/", "/blog", "/dashboard", "/blog/feed.xml"]);
});

test("the manual's table has every key, and no other", () => {
  const manual = readFileSync(new URL("../../docs/configuration.md", import.meta.url), "utf8");
  const table = manual.slice(0, manual.indexOf("\n## "));
  const keys = table.match(/^\| `[^|]+/gm).flatMap((cell) => cell.match(/\w+/g));
  const inAnyOrder = `(?:(?:${keys.join("|")})[,.] ?){${keys.length}}`;
  expect(() => parseSiteConfig({ unknown: 1 })).toThrow(RegExp(`The keys are: ${inAnyOrder}$`));
});

test.each([
  [{ colours: {} }, /^blogzone.config.ts has the unknown key "colours". The keys are: .*colors/],
  [{ colors: { accent: "red" } }, /^colors in .* unknown key "accent". The keys are: light, dark/],
  [{ colors: { dark: { ink: "var(--ink)" } } }, /^colors.dark.ink in .* like "#2563eb"/],
  [{ navigation: [{ label: "A" }] }, /^navigation\[0\].href in .* like "\/pricing"/],
  [{ strings: { search: { lable: "A" } } }, /^strings.search in .* unknown key "lable". The keys are: label/],
  [{ strings: { list: { page: "Seite" } } }, /^strings.list.page in .* a function/],
  [{ strings: { fr: { search: "Rechercher" } } }, /^strings.fr.search in .* not an object. The keys are: label/],
  [{ strings: { french: {} } }, /^strings in .* unknown key "french"/],
  [{ columnWidth: "42" }, /^columnWidth in .* from 320 to 1200 pixels/],
  [{ fonts: { body: "A;}*{color:red" } }, /^fonts.body in/],
  [{ allow: ["a.example; script-src *"] }, /^allow\[0\] in/],
  [{ allow: "https://a.example" }, /^allow in .* like \["https/],
  [{ language: "English (US)" }, /^language in/],
  [{ darkMode: "dark" }, /^darkMode in .* ".dark"/],
  [{ blocks: { "Pricing table": "Pricing" }, components: "a.tsx" }, /^blocks.* in .* "acme\/pricing"/],
  [{ static: ["Footer"] }, /^static in .* Add components/],
])("%j is refused with the key and the fix", (config, message) =>
  expect(() => parseSiteConfig(config)).toThrow(message),
);

test("values are taken as people write them", () => {
  const allow = [" Plausible.io ", "https://js.example.com/v1/a.js?x=1", "*.example.org", "wss://live.example:8443"];
  const colors = { light: { page: "WHITE", ink: "222 47% 11%", accent: "oklch(0.5 0.2 260)" } };
  expect(siteOf({ allow, colors, columnWidth: "45rem", language: "pt_br" })).toMatchObject({
    allow: ["https://plausible.io", "https://js.example.com", "https://*.example.org", "wss://live.example:8443"],
    colors: { light: { page: "#ffffff", ink: "#0f1729", accent: expect.stringMatching(/^#0\w5\wd\w$/) } },
    columnWidth: 720,
    language: "pt-BR",
  });
});

test.each(["#ffd633", "#0a0a40", "#808080", "#16a34a"])(
  "an app whose brand is %s gets readable text in both schemes",
  (accent) => {
    const look = {
      light: { page: "#ffffff", accent, muted: "#eeeeee", surface: "#222222" },
      dark: { page: "#09090b" },
    };
    for (const palette of Object.values(siteOf({}, look).colors)) {
      const pairs = ["ink", "muted", "accent"].flatMap((text) => [
        [text, "page"],
        [text, "surface"],
      ]);
      for (const [text, ground] of [...pairs, ["on-accent", "accent"]]) {
        expect(wcagContrast(palette[text], palette[ground]), `${text} on ${ground}`).toBeGreaterThanOrEqual(4.5);
      }
    }
  },
);

test("a site's own choice wins over its app's, and is not adjusted", () => {
  const site = siteOf(
    { colors: { light: { accent: "#ffd633" } }, fonts: { body: "A" } },
    { light: { accent: "#000080" }, fonts: { body: "B" } },
  );
  expect([site.colors.light.accent, site.fonts.body, site.fonts.heading]).toEqual(["#ffd633", "A", "A"]);
});
