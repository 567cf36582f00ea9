// What the blog takes from the app, once a build or the development server has its code and its CSS.
import { relative } from "node:path";
import type { Look } from "../../config/complete-site";
import type { Chosen } from "../../config/parse-site";
import { DEFAULT_BASE_PATH } from "../../config/site-config";
import type { App } from "../../slots/app";
import { SCHEME_ATTRIBUTE } from "../../slots/names";
import { loadRenderer } from "../../slots/renderer";
import type { AppStyles } from "../styles";
import { type Checked, checkComponents } from "./check";
import type { IndexHtml } from "./index-html";
import { findLook } from "./look";
import { inApp } from "./modules";
import { withThemeRestored } from "./restore-theme";
import type { Source } from "./source";

export interface Compiled extends Pick<App, "server" | "script" | "live"> {
  index: IndexHtml;
  css: string;
  /** The components', to be searched. */
  code: string;
}

export interface Assembled {
  app: App;
  look: Look;
  styles: AppStyles;
  checked: Checked;
  /** Says which colour the blog's links have, and why. */
  accentNote?: string;
}

function styleOrigins(css: string, linked: string[]): string[] {
  const inCss = css.match(/(?<=@import\s*(url\()?["']?|@font-face[^}]{0,2000}url\(["']?)(https:)?\/\/[^"')\s]+/g) ?? [];
  const origins = [...linked, ...inCss]
    .filter((url) => url.includes("//"))
    .flatMap((url) => URL.parse(url, "https://a")?.origin ?? []);
  // These serve their stylesheets from one host, and the fonts from another.
  const pairs = {
    "fonts.googleapis.com": "fonts.gstatic.com",
    "api.fontshare.com": "cdn.fontshare.com",
    "use.typekit.net": "p.typekit.net",
  };
  const partners = Object.entries(pairs).flatMap(([host, other]) =>
    origins.includes(`https://${host}`) ? [`https://${other}`] : [],
  );
  return [...new Set([...origins, ...partners])];
}

export async function assemble(source: Source, chosen: Chosen, compiled: Compiled): Promise<Assembled> {
  const { server, script, live, index, code } = compiled;
  const css = `${compiled.css}\n${index.css}`;
  const renderer = await loadRenderer(server, "http://localhost");
  const checked = checkComponents(renderer, {
    ...source,
    file: relative(source.appDir, source.file),
    path: chosen.basePath ?? DEFAULT_BASE_PATH,
  });
  const { html, body } = index.page;
  const pageClasses = `${html.className} ${body.className}`.split(/\s+/);
  const { look, styles, headerFloats, scheme, accentNote } = findLook(
    css,
    checked.rendered,
    pageClasses,
    checked.styles,
  );
  const page = withThemeRestored(index.page, (chosen.darkMode ?? look.darkMode) || "", code);
  return {
    app: {
      ...{ server, script, live, headerFloats, names: source.names },
      early: await inApp("early", { format: "iife", minify: true }),
      page: { ...page, html: { ...page.html, ...(scheme && { [SCHEME_ATTRIBUTE]: scheme }) } },
      styleOrigins: styleOrigins(css, index.linked),
    },
    look: { ...look, icon: index.icon },
    styles: {
      ...styles,
      css,
      paintsPage: styles.paintsPage && !chosen.colors?.light?.page && !chosen.colors?.dark?.page,
    },
    checked,
    accentNote: chosen.colors?.light?.accent ? undefined : accentNote,
  };
}
