// Finds the app's colours, fonts and dark-mode switch, and whether its header takes any room.
import { type Hsv, hsv } from "culori";
import { DomUtils, parseDocument } from "htmlparser2";
import postcss from "postcss";
import type { Look } from "../../config/complete-site";
import { isDark, toHex } from "../../config/palette";
import { PIXELS_PER_REM } from "../../config/parse-site";
import { CONFIG_FILE, type Palette } from "../../config/site-config";
import { SCHEME_ATTRIBUTE } from "../../slots/names";
import type { AppStyles } from "../styles";
import { PageStyles, type Scheme, type Values } from "./page-styles";

/** Where each colour is looked for, in turn: shadcn's names, those of other kits, and the usual ones. */
const SOURCES = {
  page: "background-color --background --color-background",
  ink: "color --foreground --color-foreground",
  accent: `--primary --color-primary --mui-palette-primary-main --palette-primary-main --bs-primary --mantine-primary-color-filled --brand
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
  accentNote?: string;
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

type Element = ReturnType<typeof DomUtils.findAll>[number];

const stylesOf = (styles: PageStyles, { attribs }: Element): Values => styles.of(classSelectors(attribs.class));

/** Ant Design sets its variables on its own elements, and not on the page. */
const namedColor = (styles: PageStyles, elements: Element[]): string | undefined =>
  elements.map((element) => toHex(stylesOf(styles, element)("--ant-color-primary") ?? "")).find(Boolean);

/** For an app that names no brand colour: the strong one that its links and buttons have most. An icon's or a badge's says something else. */
function usualColor(styles: PageStyles, elements: Element[]): string | undefined {
  const strong = elements
    .filter(
      (element) => /^(a|button|header|nav)$/.test(element.name) && /\p{L}{2}/u.test(DomUtils.textContent(element)),
    )
    .map((element) => stylesOf(styles, element))
    .flatMap((values) => ["background-color", "color"].flatMap((property) => toHex(values(property) ?? "") ?? []))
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

/** `rendered` is the HTML of each component, and `tags` their CSS-in-JS. */
export function findLook(css: string, rendered: Record<string, string>, pageClasses: string[], tags = ""): Found {
  const { children } = parseDocument(tags + Object.values(rendered).join(""));
  const inline = DomUtils.getElementsByTagName("style", children).map(DomUtils.textContent);
  const styles = new PageStyles(postcss.parse([css, ...inline].join("\n")), pageClasses);
  const page = styles.page("light");
  const found = { light: paletteOf(page), dark: paletteOf(styles.page("dark")) };
  const elements = DomUtils.findAll(({ attribs }) => "class" in attribs, children);
  const named = found.light.accent ?? namedColor(styles, elements);
  const accent = named ?? usualColor(styles, elements);
  const origin = named ? "the app's primary colour" : "the colour of the header's and footer's links and buttons";
  const choice = accent ? `${accent}, ${origin}` : "the colour of its text, since the app names no primary colour";
  const darkSwitch = styles.darkSwitch(isDark(found.dark.page ?? PLAIN.light.page));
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
    accentNote: hasSay
      ? `The blog's links have ${choice}. To change that, set colors.light.accent in ${CONFIG_FILE}.`
      : undefined,
  };
}
