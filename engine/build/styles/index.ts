// The page's one stylesheet, and the files that it names.
import { readFile } from "node:fs/promises";
import { basename, join } from "node:path";
import tailwind from "@tailwindcss/postcss";
import { build, type Plugin } from "esbuild";
import postcss, { type Root } from "postcss";
import { type SiteDesign, STOCK_FONTS } from "../../config/complete-site";
import { isDark } from "../../config/palette";
import { PIXELS_PER_REM } from "../../config/parse-site";
import type { Palette } from "../../config/site-config";
import { ASSETS_PATH } from "../../model/urls";
import { ENGINE } from "../places";
import { confineToBlog, DARK_MEDIA, followDarkMode, keepOffBlog, prefixVariables, scaleRems } from "./confine";

const UI = join(ENGINE, "ui");
/** The oldest that Tailwind 4 runs on. */
const BROWSERS = ["chrome111", "safari16.4", "ios16.4", "firefox128"];
const FILE_TYPES = "woff2 woff ttf otf png jpg jpeg gif webp avif svg".split(" ");

/** The `external` option would match every file too, by its path on the disk. */
const SERVED_BY_THE_APP: Plugin = {
  name: "served-by-the-app",
  setup: ({ onResolve }) => onResolve({ filter: /^\// }, () => ({ external: true })),
};

export interface AppStyles {
  css: string;
  /** The app's rem, as a share of the browser's. */
  rem: number;
  /** The app paints the page, and the site has not asked for another colour. */
  paintsPage: boolean;
  /** What its components inherit from its <body>. */
  text: { font?: string; size?: string; lineHeight?: string };
}

export interface Styles {
  stylesheet: string;
  files: Map<string, Uint8Array>;
  preloadedFonts: string[];
  /** The site's own CSS files. */
  sources: string[];
}

function siteValues({ colors, fonts, columnWidth, headerHeight }: SiteDesign, app?: AppStyles): string {
  const palette = (colors: Palette): string =>
    Object.entries(colors).reduce(
      (css, [name, value]) => `${css}--color-${name}:${value};`,
      `--scheme:${isDark(colors.page) ? "dark" : "light"};`,
    );
  const rem = (pixels: number): string => `${pixels / PIXELS_PER_REM}rem`;
  return `
    body{${palette(colors.light)}--font-sans:${fonts.body};--font-serif:${fonts.heading};--font-mono:${fonts.code};
      --measure:${rem(columnWidth)}}
    :root{--header-height:${rem(headerHeight)}}
    @media ${DARK_MEDIA}{body{${palette(colors.dark)}}${app ? "" : "html{color-scheme:dark}"}}
    ${app?.paintsPage ? "" : "body:not(#bz){background-color:var(--color-page)}"}`;
}

/** A font that may not swap in late is used only if it is asked for early. */
function optionalLatinFonts(sheet: Root): string[] {
  const found: string[] = [];
  sheet.walkAtRules("font-face", (face) => {
    const text = face.toString();
    const url = /url\("?([^")]+\.woff2)/.exec(text)?.[1];
    const isLatin = !text.includes("unicode-range") || /U\+(0+-0*FF|0*\?\?)\b|U\+\?\?/i.test(text);
    if (url && isLatin && /font-display:\s*optional/.test(text)) found.push(url);
  });
  return found;
}

export async function buildStyles(site: SiteDesign, own?: string, app?: AppStyles): Promise<Styles> {
  const read = (name: string): Promise<string> => readFile(join(UI, name), "utf8");
  const source = (await read("styles.css")) + (own ? `@import ${JSON.stringify(own)};` : "");
  const compiler = postcss([tailwind({ base: ENGINE, optimize: true })]);
  const { css, messages } = await compiler.process(source, { from: join(UI, "styles.css") });
  const blog = postcss.parse(css);
  confineToBlog(blog, Boolean(app) || site.allow.length > 0);
  blog.prepend(await read("page.css"), app ? await read("slots.css") : "", siteValues(site, app));
  for (const name of ["body", "heading"] as const) {
    const family = STOCK_FONTS[name].split(",")[0] ?? "";
    const isUsed = Object.values(site.fonts).some((stack) => stack.replaceAll("'", '"').includes(family));
    if (isUsed && !app?.css.includes(family.slice(1, -1))) blog.append(await read(`fonts/${name}.css`));
  }
  followDarkMode(blog, site.darkMode);
  prefixVariables(blog);
  if (app && app.rem !== 1) scaleRems(blog, 1 / app.rem);

  const sheet = postcss.parse(app?.css ?? "");
  keepOffBlog(sheet);
  if (app) {
    const { font = "inherit", size = "1rem", lineHeight = "normal" } = app.text;
    // A component in a post would otherwise inherit from the post.
    sheet.append(
      `.bz .bz-app:not(#bz #bz){font-family:${font};font-size:${size};line-height:${lineHeight};overflow-wrap:normal}`,
    );
  }
  sheet.append(blog);
  const imports = sheet.nodes.filter((node) => node.type === "atrule" && node.name === "import");
  sheet.prepend(imports.map((node) => node.remove()));

  const { outputFiles } = await build({
    stdin: { contents: sheet.toString(), loader: "css", resolveDir: UI },
    outdir: UI,
    write: false,
    bundle: true,
    minify: true,
    target: BROWSERS,
    loader: Object.fromEntries(FILE_TYPES.map((type) => [`.${type}`, "file"])),
    plugins: [SERVED_BY_THE_APP],
    entryNames: "styles-[hash]",
    assetNames: "[name]-[hash]",
    publicPath: ASSETS_PATH,
    logLevel: "silent",
  });
  const made = outputFiles.find(({ path }) => path.endsWith(".css"));
  return {
    stylesheet: basename(made?.path ?? ""),
    files: new Map(outputFiles.map(({ path, contents }) => [basename(path), contents])),
    preloadedFonts: optionalLatinFonts(postcss.parse(made?.text ?? "")),
    sources: messages.flatMap(({ type, file }) => (type === "dependency" ? [file] : [])),
  };
}
