import { runInNewContext } from "node:vm";
import { describe, expect, test, vi } from "vitest";
import { withFontsOfApp } from "./fonts";
import { findLook } from "./look";
import { Module } from "./module";
import { withoutUnusedRules } from "./prune";
import { withThemeRestored } from "./restore-theme";
import { splitComponents } from "./split";

describe("an app's look", () => {
  const find = (css, Header = "", classes = []) => findLook(css, { Header }, classes);

  test.each([
    ["no styles", "", false, "#ffffff", "#121212"],
    ["a class", ":root{--background:0 0% 98%}.dark{--background:0 0% 4%}", ".dark", "#fafafa", "#0a0a0a"],
    [
      "an attribute",
      "body{background:var(--a,#eee)}[data-theme=dark]{--a:#111}",
      "[data-theme=dark]",
      "#eeeeee",
      "#111111",
    ],
    [
      "the system",
      ":root{background-color:#242424}@media (prefers-color-scheme: light){:root{background-color:#fff}}",
      "system",
      "#ffffff",
      "#242424",
    ],
    [
      "a class for light",
      "body{background:#000}body.light{background:#eee}",
      "html:not(.light,:has(>.light))",
      "#eeeeee",
      "#000000",
    ],
    [
      "a switch for light, and no dark",
      ":root,[data-scheme=light]{--a:#eee}body{background:var(--a)}",
      "[data-bz-scheme=dark]",
      "#eeeeee",
      "#121212",
    ],
    ["utilities alone", ".dark\\:bg-black:is(.dark *){background:#000}", ".dark", "#ffffff", "#121212"],
    ["a script", "body{background:#101010}.btn-dark{background:#000}", "[data-bz-scheme=dark]", "#ffffff", "#101010"],
  ])("with %s", (_, css, darkMode, light, dark) => {
    expect(find(css).look).toMatchObject({ darkMode, light: { page: light }, dark: { page: dark } });
  });

  test("takes the body's classes, and the header's own colour where none is named", () => {
    const css =
      ".paper{background-color:rgb(250 245 235/var(--o,1));font-family:Lora,serif}.cta{background-color:#4f46e5}.red{color:red}";
    expect(find(css, '<a class="cta">Go</a>', ["paper"]).look).toMatchObject({
      light: { page: "#faf5eb", accent: "#4f46e5" },
      fonts: { body: "Lora,serif" },
    });
  });

  test.each([
    [
      '<a>Home<svg class="red"></svg></a><button class="red"><i class="red"></i></button><b class="red">9</b>',
      "#1a1a1a",
    ],
    ['<i class="red"></i><i class="red"></i><a class="teal">Start</a>', "#0d9488"],
    ['<a class="red">Delete</a><button class="ant">Go</button>', "#1677ff"],
  ])("the header %s gives links the colour %s", (header, accent) => {
    const { look, accentNote } = find(
      ".red{color:red}.teal{background:#0d9488}.ant{--ant-color-primary:#1677ff}",
      header,
    );
    expect(look.light.accent).toBe(accent);
    expect(accentNote).toContain(accent === "#1a1a1a" ? "the colour of its text" : accent);
  });

  test("survives variables that name each other", () => {
    expect(find(":root{--a:var(--b) var(--b);--b:var(--a) var(--a);color:var(--a)}").look.light.ink).toBe("#1a1a1a");
  });

  test.each([
    ['<div><nav class="a fixed"><a>Home</a></nav></div>', true],
    ['<style>.css-1{position:fixed}</style><header class="css-1"><button></button></header>', true],
    ['<nav><a>Home</a><div class="fixed"><a>In the menu</a></div></nav>', false],
  ])("the header %s floats: %s", (header, floats) =>
    expect(find(".fixed{position:fixed}", header).headerFloats).toBe(floats),
  );
});

test("components are split, unless they share something of the file's", () => {
  const text = `import "./a.css"; import { A } from "./a"; import { B } from "./b"; import { start } from "./c";
    type Props = object; const store = {}; start();
    export const Header = (props: Props) => <A store={store} />;
    export function Providers() { return store.B; }
    export const Footer = (props: Props) => <B />;
    Footer.displayName = "F";
    export { Post as AfterPost } from "./d";`;
  const { setup, pieces } = splitComponents(new Module(text, "blog.tsx"), [
    "Header",
    "Providers",
    "Footer",
    "AfterPost",
  ]);
  const imported = (code) => code.match(/(?<="\.\/)[\w.]+/g);
  expect(imported(setup)).toEqual(["a.css", "c"]);
  expect(Object.fromEntries(pieces.map(({ names, code }) => [names, imported(code)]))).toEqual({
    "Header,Providers": ["a"],
    Footer: ["b"],
    AfterPost: ["d"],
  });
  expect(pieces.filter(({ code }) => code.includes("displayName")).map(({ names }) => names)).toEqual([["Footer"]]);
});

test("rules for classes that nothing spells are dropped", () => {
  const css = ".a{b:c}.z{b:c}.js .a{b:c}.a .z,p{b:c}.dark{b:c}@keyframes k{50.5%{b:c}}";
  expect(withoutUnusedRules(css, 'class="a"')).toBe(css.replace(".z{b:c}", ""));
});

test.each([
  [{ "vite-ui-theme": "dark" }, "", true],
  [{ "color-mode": '"system"' }, "", true],
  [{ theme: "light" }, 'defaultTheme="dark"', false],
  [{ name: "dark" }, "", false],
  [{}, 'defaultTheme="light"; defaultTheme:"dark"', true],
])("with %j stored and the code %s, the page begins dark: %s", (localStorage, code, isDark) => {
  const classList = { toggle: vi.fn() };
  const { head, html } = withThemeRestored({ head: "", html: {}, body: {} }, ".dark", code);
  expect(html.className).toBe(code.endsWith('"dark"') ? "dark" : undefined);
  runInNewContext(head.replace(/<\/?script>/g, ""), {
    localStorage,
    document: { documentElement: { classList } },
    matchMedia: () => ({ matches: true }),
  });
  expect(classList.toggle.mock.calls).toEqual([["dark", isDark]]);
});

test("a font is asked of the app first, and a picture only of the zone", () => {
  const at = (dir) => ["woff2", "woff"].map((type) => `url(${dir}/a-1.${type}) format("${type}")`).join(",");
  const css = (src) => `@font-face{src:local("A, B"),${src}}p{background:url(/_next/static/blogzone/b.png)}`;
  const own = at("/_next/static/blogzone");
  expect(withFontsOfApp(css(own), "/app/assets/")).toBe(css(`${at("/app/assets")},${own}`));
});
