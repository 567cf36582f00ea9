// Finds the app's colours, fonts and dark-mode switch, and whether its header takes any room.
import { type Hsv, hsv } from "culori";
import { DomUtils, parseDocument } from "htmlparser2";
import postcss from "postcss";
import type { Look } from "../../config/complete-site";
import { isDark, toHex } from "../../config/palette";
import { PIXELS_PER_REM } from "../../config/parse-site";
import type { Palette } from "../../config/site-config";
import { SCHEME_ATTRIBUTE } from "../../slots/names";
import type { AppStyles } from "../styles";
import { PageStyles, type Scheme, type Values } from "./page-styles";

/** Where each colour is looked for, in turn: shadcn's names, those of other kits, and the usual ones. */
const SOURCES = {
  page: "background-color --background --color-background",
  ink: "color --foreground --color-foreground",
  accent: `--primary --color-primary --mui-palette-primary-main --bs-primary --mantine-primary-color-filled --brand
    --color-brand --primary-color --color-accent --accent-color --accent`,
  muted: "--muted-foreground --color-muted-foreground",
  surface: "--muted --card --color-surface",
  line: "--border --color-border --mui-palette-divider",
};

const PLAIN = { light: { page: "#ffffff", ink: "#1a1a1a" }, dark: { page: "#121212", ink: "#ededed" } };

export interface Found {
  look: Look;
  styles: Omit<AppStyles, "css">;
  headerFloats: boolean;
  /** Set where the browser must watch for a change of scheme: the one that the page starts in. */
  scheme?: Scheme;
}

function paletteOf(values: Values): Partial<Palette> {
  const find = (names: string, ground?: string): string | undefined =>
    names
      .split(/\s+/)
      .map((name) => toHex(values(name) ?? "", ground))
      .find(Boolean);
  const page = find(SOURCES.page);
  const found = Object.entries(SOURCES).map(([name, names]) => [name, find(names, page)]);
  return Object.fromEntries(found.filter(([, color]) => color));
}

const classSelectors = (names = ""): string[] =>
  names
    .split(/\s+/)
    .filter(Boolean)
    .map((name) => `.${name}`);

function isStrong(color: string): boolean {
  const { s, v } = hsv(color) as Hsv;
  return s > 0.45 && v > 0.45;
}

/** For an app that names no brand colour: the strong colour that its components use most. */
function usualColor(styles: PageStyles, classLists: string[]): string | undefined {
  const strong = classLists
    .map((names) => styles.of(classSelectors(names)))
    .flatMap((values) => ["color", "background-color"].flatMap((property) => toHex(values(property) ?? "") ?? []))
    .filter(isStrong);
  const count = (color: string): number => strong.filter((other) => other === color).length;
  return strong.toSorted((a, b) => count(b) - count(a))[0];
}

function floats(styles: PageStyles, header: string): boolean {
  const first = DomUtils.findOne(({ name }) => name === "a" || name === "button", parseDocument(header).children);
  for (let node = first?.parent; node && "attribs" in node; node = node.parent) {
    const inline = /position:(\w+)/.exec(node.attribs.style ?? "")?.[1];
    const position = inline ?? styles.of([node.name, ...classSelectors(node.attribs.class)])("position");
    if (position === "fixed" || (position === "absolute" && node.parent?.type === "root")) return true;
  }
  return false;
}

function remOf(size = ""): number {
  const [, number, unit] = /^([\d.]+)(%|px)$/.exec(size) ?? [];
  return Number(number) / (unit === "%" ? 100 : PIXELS_PER_REM) || 1;
}

/** `rendered` is the HTML of each component, which may hold styles too. */
export function findLook(css: string, rendered: Record<string, string>, pageClasses: string[]): Found {
  const { children } = parseDocument(Object.values(rendered).join(""));
  const inline = DomUtils.getElementsByTagName("style", children).map(DomUtils.textContent);
  const styles = new PageStyles(postcss.parse([css, ...inline].join("\n")), pageClasses);
  const page = styles.page("light");
  const found = { light: paletteOf(page), dark: paletteOf(styles.page("dark")) };
  const classLists = DomUtils.findAll(({ attribs }) => "class" in attribs, children).map(
    ({ attribs }) => attribs.class ?? "",
  );
  const accent = found.light.accent ?? usualColor(styles, classLists);
  const darkSwitch = styles.darkSwitch();
  const isPainted = Boolean(toHex(page("background-color") ?? ""));
  const scheme = darkSwitch || !isPainted ? undefined : isDark(found.light.page ?? "") ? "dark" : "light";

  function paletteFor(wanted: Scheme): Partial<Palette> {
    const own = found[wanted];
    const fits = own.page ? isDark(own.page) === (wanted === "dark") : wanted === "light";
    // An app may be dark in both of its schemes.
    const palette = { ...PLAIN[wanted], ...((fits || (wanted === "light" && darkSwitch)) && own) };
    return { ...palette, accent: palette.accent ?? accent ?? palette.ink };
  }

  const font = (value?: string): string | undefined =>
    value && !/^(inherit|initial|unset)$/.test(value) ? value : undefined;
  const [, size, lineHeight, family] = /([\d.]+(?:px|r?em|%))(?:\s*\/\s*(\S+))?\s+(.+)/.exec(page("font") ?? "") ?? [];
  const body = font(page("font-family") ?? family);
  const heading = font(styles.of(["h1"])("font-family") ?? page("--font-heading") ?? page("--font-display"));
  const colors = { light: paletteFor("light"), dark: paletteFor("dark") };
  // Beside the stock header, an app with no colours of its own has no say.
  const hasSay = "Header" in rendered || Boolean(found.light.page);
  return {
    look: {
      hasHeader: "Header" in rendered,
      fonts: { body, heading },
      ...(hasSay && { ...colors, darkMode: darkSwitch ?? (scheme ? `[${SCHEME_ATTRIBUTE}=dark]` : false) }),
    },
    styles: {
      rem: remOf(styles.of(["html", ":root"])("font-size")),
      paintsPage: isPainted && (!darkSwitch || colors.dark.page === found.dark.page),
      text: {
        font: body,
        lineHeight: page("line-height") ?? lineHeight,
        size: styles.of(["body"])("font-size") ?? size,
      },
    },
    headerFloats: floats(styles, rendered.Header ?? ""),
    scheme,
  };
}
