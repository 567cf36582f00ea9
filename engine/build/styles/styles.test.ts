import { dirname, join } from "node:path";
import { expect, test, vi } from "vitest";
import { folder } from "../../../cli/test/harness";
import { completeSite } from "../../config/complete-site";
import { buildStyles } from ".";

vi.setConfig({ testTimeout: 60_000 });

async function build(chosen, own, app) {
  const styles = await buildStyles(completeSite(chosen, {}), own, app);
  const css = Buffer.from(styles.files.get(styles.stylesheet)).toString();
  const urls = [...css.matchAll(/url\("?([^")]+)/g)].map(([, url]) => url).filter((url) => !url.startsWith("data:"));
  const unserved = urls.filter((url) => !styles.files.has(url.replace("/_next/static/blogzone/", "")));
  return { ...styles, css, urls, unserved };
}

test("the stock blog serves its fonts, and asks early for the Latin ones", async () => {
  const { urls, unserved, preloadedFonts } = await build({});
  expect([urls.length, unserved]).toEqual([4, []]);
  expect(preloadedFonts).toEqual(["inter", "fraunces"].map((name) => expect.stringContaining(`${name}-latin-wght`)));
});

test("an app is asked early only for a font of its own CSS", async () => {
  const css = '@font-face{font-family:Own;font-display:optional;src:url("/assets/own-1.woff2")}';
  const { preloadedFonts } = await build({}, undefined, { css, rem: 1, text: {} });
  expect(preloadedFonts.map(dirname)).toEqual(["/assets", "/_next/static/blogzone", "/_next/static/blogzone"]);
});

test("a site's own stylesheet brings its files, and may use the blog's names", async () => {
  const dir = folder({
    "own.woff2": "font",
    "blog.css": `@font-face { font-family: Own; src: url("./own.woff2") }
      .card { color: var(--color-accent); background: url("/of-the-app.png") }`,
  });
  const { css, urls, unserved } = await build({ fonts: { body: "Own" }, darkMode: false }, join(dir, "blog.css"));
  expect([urls.length, unserved]).toEqual([2, ["/of-the-app.png"]]);
  expect(css).toMatch(/:is\(#bz,\.bz\) \.card\{color:var\(--bz-color-accent\)/);
  expect(css).not.toContain("prefers-color-scheme");
});

test("a drop cap is drawn in Safari and Firefox too", async () => {
  const { css } = await build({});
  expect(css).toContain("-webkit-initial-letter:3;initial-letter:3");
  expect(css).toMatch(/@supports not ?\(+initial-letter[^{]*\{[^{]*\.has-drop-cap::?first-letter\{[^}]*float:/);
});

test("an app's CSS gets the prefixes that Safari needs", async () => {
  const { css } = await build({}, undefined, { css: "nav{backdrop-filter:blur(4px)}", rem: 1, text: {} });
  expect(css).toContain("-webkit-backdrop-filter:blur(4px)");
});
