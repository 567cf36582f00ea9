// The colours behind names such as `has-vivid-red-color`. Without the plugin, WordPress sends the names alone.
import type { Element } from "hast";
import { config } from "../config";
import { perInstance } from "../instance";
import { type Declarations, readStyle } from "./style";
import { spellOut, type Variables } from "./styles/variables";
import { classesOf } from "./tree";

export const presetColors = perInstance(() => {
  const { light } = config().colors;
  return new Map(
    Object.entries({
      black: "#000000",
      white: "#ffffff",
      "very-light-gray": "#eeeeee",
      "very-dark-gray": "#313131",
      "cyan-bluish-gray": "#abb8c3",
      "pale-pink": "#f78da7",
      "vivid-red": "#cf2e2e",
      "luminous-vivid-orange": "#ff6900",
      "luminous-vivid-amber": "#fcb900",
      "light-green-cyan": "#7bdcb5",
      "vivid-green-cyan": "#00d084",
      "pale-cyan-blue": "#8ed1fc",
      "vivid-cyan-blue": "#0693e3",
      "vivid-purple": "#9b51e0",
      // Names that most themes use. They take this site's colours.
      base: light.page,
      background: light.page,
      contrast: light.ink,
      foreground: light.ink,
      primary: light.accent,
      accent: light.accent,
      secondary: light.muted,
    }),
  );
});

const diagonal = (stops: string): string => `linear-gradient(135deg,${stops})`;

const PRESET_GRADIENTS = new Map(
  Object.entries({
    "vivid-cyan-blue-to-vivid-purple": diagonal("#0693e3,#9b51e0"),
    "light-green-cyan-to-vivid-green-cyan": diagonal("#7bdcb5,#00d084"),
    "luminous-vivid-amber-to-luminous-vivid-orange": diagonal("#fcb900,#ff6900"),
    "luminous-vivid-orange-to-vivid-red": diagonal("#ff6900,#cf2e2e"),
    "very-light-gray-to-cyan-bluish-gray": diagonal("#eeeeee,#abb8c3"),
    "cool-to-warm-spectrum": diagonal("#4aeadc,#9778d1,#cf2aba,#ee2c82,#fb6962,#fef84c"),
    "blush-light-purple": diagonal("#ffceec,#9896f0"),
    "blush-bordeaux": diagonal("#fecda5,#fe2d2d,#6b003e"),
    "luminous-dusk": diagonal("#ffcb70,#c751c0,#4158d0"),
    "pale-ocean": diagonal("#fff5cb,#b6e3d4,#33a7b5"),
    "electric-grass": diagonal("#caf880,#71ce7e"),
    midnight: diagonal("#020381,#2874fc"),
  }),
);

const PRESET_CLASSES: [property: string, pattern: RegExp, kind: string][] = [
  ["color", /^has-(.+)-color$/, "color"],
  ["background-color", /^has-(.+)-background-color$/, "color"],
  ["border-color", /^has-(.+)-border-color$/, "color"],
  ["background-image", /^has-(.+)-gradient-background$/, "gradient"],
];

/** An element's style, with WordPress's colour names, in classes and in variables, spelt out. */
export function styleWithPresets(node: Element, variables: Variables | undefined): Declarations {
  const preset = (kind: string, name: string): string | undefined =>
    spellOut(`var(--wp--preset--${kind}--${name})`, variables) ??
    (kind === "color" ? presetColors() : PRESET_GRADIENTS).get(name);
  const style: Declarations = new Map();
  for (const className of classesOf(node)) {
    for (const [property, pattern, kind] of PRESET_CLASSES) {
      const name = pattern.exec(className)?.[1];
      const value = name && preset(kind, name);
      if (value) style.set(property, value);
    }
  }
  for (const [property, value] of readStyle(node)) {
    const spelt = value.replace(
      /var\(--wp--preset--(color|gradient)--([\w-]+)\)/g,
      (variable, kind, name) => preset(kind, name) ?? variable,
    );
    style.set(property, spelt);
  }
  return style;
}
