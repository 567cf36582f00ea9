import { clampRgb, formatHex, formatHex8, hsl, type Rgb, rgb, wcagContrast } from "culori";

/** WCAG's level AA for running text. */
const READABLE = 4.5;
/** The parser would take a word such as "fade" for a hex code. Colours outside sRGB are left to the browser. */
const SRGB = /^(?:#|(?:rgb|hsl)a?\(|[a-z]*[g-z][a-z]*$)/;

export type Color = Rgb;

/** The hue in degrees, the others in whole per cent. */
interface Shade {
  h: number;
  s: number;
  l: number;
  alpha?: number;
}

/** Any CSS colour. The parser throws on some that are malformed. */
export function parseColor(written: string): Color | undefined {
  try {
    const color = rgb(written);
    return color && clampRgb(color);
  } catch {
    return undefined;
  }
}

export function readColor(css = ""): Color | undefined {
  const written = css.trim().toLowerCase();
  return SRGB.test(written) ? parseColor(written) : undefined;
}

/** For a colour that is known to be valid. */
export const colorOf = (css: string): Color => rgb(css) as Color;

export const alphaOf = ({ alpha = 1 }: Color): number => alpha;
export const hexOf = (color: Color): string => (alphaOf(color) < 1 ? formatHex8(color) : formatHex(color));

export function shadeOf(color: Color): Shade {
  const { h = 0, s, l, alpha } = hsl(color);
  return { h: Math.round(h), s: Math.round(100 * s), l: Math.round(100 * l), alpha };
}

export const fromShade = ({ h, s, l, alpha }: Shade): Color => rgb({ mode: "hsl", h, s: s / 100, l: l / 100, alpha });

/** The colour of a background: a gradient counts as the mean of its stops. Nothing, if it is mostly transparent. */
export function meanColor(css: string): Color | undefined {
  const stops = (css.match(/#\w+|(?:rgb|hsl)a?\([^()]*\)|[a-z]+/gi) ?? []).flatMap((stop) => readColor(stop) ?? []);
  const mean = (channel: "r" | "g" | "b" | "alpha") =>
    stops.reduce((sum, stop) => sum + (stop[channel] ?? 1), 0) / stops.length;
  return mean("alpha") >= 0.5 ? { mode: "rgb", r: mean("r"), g: mean("g"), b: mean("b") } : undefined;
}

export const needsLightText = (background: Color | string): boolean =>
  wcagContrast(background, "#fff") >= wcagContrast(background, "#000");

/** The same hue, light or dark enough to read. Lightness is mirrored first, so that black turns white, not grey. */
export function readableOn(background: Color | string, color: Color): string {
  if (wcagContrast(color, background) >= READABLE) return hexOf(color);
  const { h, s, l } = shadeOf(color);
  const step = needsLightText(background) ? 4 : -4;
  const mirrored = step > 0 ? Math.max(l, 100 - l) : Math.min(l, l > 90 ? 100 - l : l);
  for (let lightness = mirrored; lightness > 0 && lightness < 100; lightness += step) {
    const candidate = hexOf(fromShade({ h, s, l: lightness }));
    if (wcagContrast(candidate, background) >= READABLE) return candidate;
  }
  return step > 0 ? "#ffffff" : "#000000";
}
