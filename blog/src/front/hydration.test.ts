import { expect, it } from "vitest";
import { withoutNeedlessHydration } from "./hydration";

const OWN_HEAD = '<script>ours()</script><script src="https://stats.example/a.js"></script>';
const CONTENT = '<img alt="<script>self.__next_" src="/a.png" title="</script>">';

function page(imports) {
  const rows = Array.from({ length: imports }, (_, at) => `${at}:I[${at},[],\\"default\\"]\\n`).join("");
  return [
    `<head><link rel="preload" as="script" href="/_next/a.js"/><script src="/_next/b.js" async=""></script>${OWN_HEAD}</head>`,
    `<body>${CONTENT}<script id="_R_">boot()</script><script>(self.__next_f=[]).push([0])</script>`,
    `<script>self.__next_f.push([1,"${rows}"])</script></body>`,
  ].join("");
}

it("takes Next's scripts from a page with no client component, and nothing else", () => {
  expect(withoutNeedlessHydration(page(6))).toBe(`<head>${OWN_HEAD}</head><body>${CONTENT}</body>`);
});

it.each([7, 5])("leaves a page with %i client modules as it is", (imports) => {
  expect(withoutNeedlessHydration(page(imports))).toBe(page(imports));
});
