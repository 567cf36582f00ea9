import { type Colord, colord, extend } from "colord";
import a11y from "colord/plugins/a11y";
import names from "colord/plugins/names";

extend([a11y, names]);

/** WCAG's level AA for running text. */
const READABLE = 4.5;

export function readColor(css: string | undefined): Colord | undefined {
  const color = colord(css ?? "");
  return color.isValid() ? color : undefined;
}

/** The colour of a background: a gradient counts as the mean of its stops. Nothing, if it is mostly transparent. */
export function meanColor(css: string): Colord | undefined {
  const stops = (css.match(/#\w+|(?:rgb|hsl)a?\([^()]*\)|[a-z]+/gi) ?? []).flatMap((stop) => readColor(stop) ?? []);
  const mean = (channel: "r" | "g" | "b" | "a") =>
    stops.reduce((sum, stop) => sum + stop.rgba[channel], 0) / stops.length;
  return mean("a") >= 0.5 ? colord({ r: mean("r"), g: mean("g"), b: mean("b") }) : undefined;
}

export const needsLightText = (background: Colord): boolean =>
  background.contrast("#fff") >= background.contrast("#000");

/** The same hue, light or dark enough to read. Lightness is mirrored first, so that black turns white, not grey. */
export function readableOn(background: Colord, color: Colord): Colord {
  if (color.contrast(background) >= READABLE) return color;
  const { h, s, l } = color.toHsl();
  const step = needsLightText(background) ? 4 : -4;
  const mirrored = step > 0 ? Math.max(l, 100 - l) : Math.min(l, l > 90 ? 100 - l : l);
  for (let lightness = mirrored; lightness > 0 && lightness < 100; lightness += step) {
    const candidate = colord(colord({ h, s, l: lightness }).toHex());
    if (candidate.contrast(background) >= READABLE) return candidate;
  }
  return colord(step > 0 ? "#fff" : "#000");
}
