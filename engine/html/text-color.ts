// The colour that text gets, so that it can be read on whatever is behind it, in both colour schemes.
import { wcagContrast, wcagLuminance } from "culori";
import { config } from "../config";
import {
  alphaOf,
  type Color,
  fromShade,
  hexOf,
  needsLightText,
  readableOn,
  readColor,
  shadeOf,
} from "../config/contrast";

/** What text is drawn on: the page, which follows the reader's scheme, a picture, or an editor's colour. */
export type Ground = "page" | "picture" | Color;

/** On an editor's own background, light text is turned dark, or dark text light, only below this contrast. */
const LEGIBLE = 2.5;
/** Where we know what the editor saw, their choice stands down to this contrast. */
const VISIBLE = 1.15;
/** Of the contrast that the editor saw, the share that the site's own page must keep. */
const AS_THE_EDITOR_SAW = 0.85;
/** Colours that only the browser can work out. */
const COMPUTED = /^(?:(?:ok)?(?:lab|lch)|hwb|color|color-mix)\((?!.*currentcolor)/i;

export const pageColor = (): string => `light-dark(${config().colors.light.page},${config().colors.dark.page})`;

function onPage(color: Color, canvas: Color | undefined): string {
  const [light, dark] = [config().colors.light, config().colors.dark].map(({ page, surface }) => {
    const isLikeCanvas = canvas && needsLightText(canvas) === needsLightText(page);
    const enough = isLikeCanvas ? Math.max(VISIBLE, AS_THE_EDITOR_SAW * wcagContrast(color, canvas)) : Infinity;
    // Of the page's two backgrounds, the surface is the nearer to any text.
    return wcagContrast(color, page) >= enough - 0.05 ? hexOf(color) : readableOn(surface, color);
  });
  return `light-dark(${light},${dark})`;
}

/** `canvas` is the colour of the page that the editor saw. Without the plugin it is not known, nor are most colours. */
export function textColorOn(ground: Ground, written: string, canvas?: Color): string {
  if (ground === "page" && COMPUTED.test(written)) {
    return `light-dark(${written},oklch(from ${written} max(l,0.75) c h))`;
  }
  const color = readColor(written);
  // Transparent text shows a gradient that is clipped to it.
  if (!color || ground === "picture" || (canvas && alphaOf(color) === 0)) return written;
  if (ground === "page") return onPage(color, canvas);
  const turnsOver = needsLightText(ground) !== wcagLuminance(color) > wcagLuminance(ground);
  const stays = canvas ? wcagContrast(color, ground) >= VISIBLE : turnsOver && wcagContrast(color, ground) >= LEGIBLE;
  return stays ? written : readableOn(ground, color);
}

/** A line of the page's own colour is lost, and a pale one glares. On the dark page its lightness is mirrored. */
export function lineColorOnPage(written: string): string {
  const color = readColor(written);
  if (!color || alphaOf(color) === 0) return written;
  const shade = shadeOf(color);
  if (shade.l >= 30 && shade.l <= 80) return written;
  return `light-dark(${written},${hexOf(fromShade({ ...shade, l: Math.max(25, 100 - shade.l) }))})`;
}
