// The blog's colours, completed from however few a site gives.
import { formatHex, interpolate, wcagContrast } from "culori";
import { colorOf, needsLightText, parseColor, readableOn } from "./contrast";
import type { ColorName, Palette } from "./site-config";

export const STOCK_COLORS: Record<"light" | "dark", Palette> = {
  light: {
    page: "#fdfcfa",
    surface: "#f4f1ea",
    ink: "#1c1a17",
    muted: "#635e55",
    line: "#e3dfd5",
    accent: "#b63a14",
    "on-accent": "#ffffff",
  },
  dark: {
    page: "#141312",
    surface: "#201e1c",
    ink: "#eeebe5",
    muted: "#aaa49a",
    line: "#35322e",
    accent: "#ff9466",
    "on-accent": "#1c1a17",
  },
};

export const COLOR_NAMES = Object.keys(STOCK_COLORS.light) as ColorName[];

export const mix = (from: string, to: string, share: number): string => formatHex(interpolate([from, to])(share));

/** Any CSS colour, or shadcn's bare `222 47% 11%`. One that is partly transparent is laid on `ground`. */
export function toHex(css: string, ground = "#ffffff"): string | undefined {
  const written = css.trim().toLowerCase();
  const color = parseColor(written) ?? parseColor(`${written.includes("%") ? "hsl" : "rgb"}(${written})`);
  return color && color.alpha !== 0 ? mix(ground, formatHex(color), color.alpha ?? 1) : undefined;
}

export const isDark = (color: string): boolean => needsLightText(color);

/**
 * What the site has `chosen` stays as it is. What was `found` in the app was not made for running text, so it is
 * made readable.
 */
export function completePalette(stock: Palette, found: Partial<Palette>, chosen: Partial<Palette> = {}): Palette {
  const own = chosen.page ?? found.page;
  const page = own ?? stock.page;
  const readable = (color: string, ground: string): string => readableOn(ground, colorOf(color));
  const ink = chosen.ink ?? readable(found.ink ?? stock.ink, page);
  const tint = (name: ColorName, share: number): string => (own ? mix(page, ink, share) : stock[name]);
  // A panel must stand out from the page, and take the same text.
  const isNear = (color?: string): boolean => {
    const contrast = color ? wcagContrast(color, page) : 1;
    return contrast > 1.02 && contrast < 1.7;
  };
  const near = (name: ColorName, share: number): string =>
    chosen[name] ?? ((isNear(found[name]) && found[name]) || tint(name, share));
  const surface = near("surface", 0.05);
  const accent = chosen.accent ?? readable(found.accent ?? stock.accent, surface);
  const onAccent = accent === stock.accent ? stock["on-accent"] : isDark(accent) ? "#ffffff" : "#000000";
  return {
    page,
    surface,
    ink,
    muted: chosen.muted ?? readable(found.muted ?? tint("muted", 0.68), surface),
    line: near("line", 0.14),
    accent,
    "on-accent": chosen["on-accent"] ?? onAccent,
  };
}
