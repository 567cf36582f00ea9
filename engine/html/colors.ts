// Editors choose colours on a light page. Readers may have a dark one.
import type { Element, Root } from "hast";
import { alphaOf, type Color, colorOf, hexOf, meanColor, needsLightText, readColor } from "../config/contrast";
import { backClearPicture, followsScheme } from "./clear-pictures";
import { styleWithPresets } from "./palette";
import { type Declarations, writeStyle } from "./style";
import type { PostStyles } from "./styles";
import { type Block, isAtRest } from "./styles/blocks";
import { fillsParent, lookOf } from "./styles/look";
import { spellOut, type Variables, variablesIn } from "./styles/variables";
import { type Ground, lineColorOnPage, pageColor, textColorOn } from "./text-color";
import { addClass, childElements, classesOf, classMatch, descend, hasClass } from "./tree";

/** From this opacity on, a cover's overlay decides the colour of its text. */
const STRONG_OVERLAY = 0.4;
/** From this one on, the picture behind it hardly shows. */
const SOLID_OVERLAY = 0.9;

const WHITE = colorOf("#fff");
const BACKGROUNDS = ["background-image", "background", "background-color"];
const UNKNOWN_PAINT = /url\(|(?:lab|lch|hwb|color)\(/;
const BORDER = /^border(?!.*(?:radius|width|style|image|spacing|collapse))/;

interface Surroundings {
  ground: Ground;
  isOutline: boolean;
  /** The text colour that an editor chose for an element further out, as they chose it. */
  color?: string;
  variables?: Variables;
  styles?: PostStyles;
  canvas?: Color;
}

function paintOf(look: Declarations): Ground | undefined {
  if (/text/.test(look.get("background-clip") ?? look.get("-webkit-background-clip") ?? "")) return undefined;
  const [image = "", color = ""] = [look.get("background-image"), look.get("background-color")];
  // A picture that is drawn once, at its own size, is an icon.
  const isIcon =
    /no-repeat/.test(look.get("background-repeat") ?? image) &&
    !/cover|100%/.test(look.get("background-size") ?? image);
  const paints = [isIcon && image.includes("url(") ? "" : image, color === image ? "" : color];
  return paints.map((paint) => (UNKNOWN_PAINT.test(paint) ? "picture" : meanColor(paint))).find(Boolean);
}

/** content.css gives these classes their own text, link and line colours. */
function setTone(node: Element, isDark: boolean): void {
  const others = classesOf(node).filter((name) => name !== "wp-on-dark" && name !== "wp-on-light");
  node.properties.className = [...others, isDark ? "wp-on-dark" : "wp-on-light"];
}

const blocksOf = (node: Element, { styles }: Surroundings): Block[] => styles?.elements.get(node) ?? [];

function groundOfCover(cover: Element, around: Surroundings): Ground {
  const isLight = hasClass(cover, "is-light");
  const overlay = childElements(cover).find((child) => hasClass(child, "wp-block-cover__background"));
  const style = overlay && styleWithPresets(overlay, around.variables);
  const opacity = Number(style?.get("opacity"));
  let paint: Ground | undefined = "picture";
  if (overlay && style && opacity >= STRONG_OVERLAY) {
    paint = paintOf(lookOf(blocksOf(overlay, around).filter(isAtRest), around.variables, style));
    // Of a theme's colour that we do not know, WordPress has at least said whether it is light.
    if (!paint && isLight && classMatch(overlay, /^has-(.+)-(?:background-color|gradient-background)$/)) {
      paint = colorOf("#eee");
      writeStyle(overlay, style.set("background-color", hexOf(paint)));
    }
  }
  paint ??= colorOf("#000");
  setTone(cover, typeof paint === "string" ? !isLight : needsLightText(paint));
  return opacity >= SOLID_OVERLAY ? paint : "picture";
}

/** Libraries paint a box with a pseudo-element, or with an empty child, that lies behind its words. */
function hasOverlay(node: Element, around: Surroundings): boolean {
  const always = blocksOf(node, around).filter(({ conditions, state }) => !conditions.length && !state);
  const layers = [
    ...["::before", "::after"].map((name) => always.filter(({ pseudo }) => pseudo === name)),
    ...childElements(node).map((child) => (child.children.length ? [] : blocksOf(child, around).filter(isAtRest))),
  ];
  const looks = layers.filter((blocks) => blocks.length).map((blocks) => lookOf(blocks, around.variables));
  return looks.some((look) => fillsParent(look) && paintOf(look));
}

function groundOf(node: Element, style: Declarations, look: Declarations, around: Surroundings): Ground | undefined {
  if (hasClass(node, "wp-block-cover")) return groundOfCover(node, around);
  const paint = paintOf(look);
  // Text pasted from a web page brings that page's white with it.
  const isPasted = node.tagName === "span" && BACKGROUNDS.some((property) => style.has(property));
  if (around.ground === "page" && isPasted && typeof paint === "object" && hexOf(paint) === "#ffffff") {
    for (const property of BACKGROUNDS) style.delete(property);
    return undefined;
  }
  const isPicture = paint === "picture" || hasClass(node, "wp-has-backdrop") || hasOverlay(node, around);
  // The editor judged a picture under the theme's own text colour.
  if (isPicture && around.canvas && around.ground === "page") setTone(node, needsLightText(around.canvas));
  else if (typeof paint === "object") setTone(node, needsLightText(paint));
  return isPicture ? "picture" : paint;
}

function adaptLine(value: string): string {
  return value.replace(/#\w+|(?:rgb|hsl)a?\([^()]*\)|\b(?:black|white)\b/gi, lineColorOnPage);
}

/** A separator draws its line with its text's colour, or with its background. */
function adaptLines(node: Element, style: Declarations, variables: Variables | undefined): void {
  for (const [property, value] of style) {
    const isLine = BORDER.test(property) || (node.tagName === "hr" && /^(?:background-)?color$/.test(property));
    if (isLine) style.set(property, adaptLine(spellOut(value, variables) ?? value));
  }
}

/** A state or a pseudo-element may have a background of its own. */
function adaptBlocks(blocks: Block[], isOnPage: boolean, { ground, color, variables, canvas }: Surroundings): void {
  const cases = new Map<string, Block[]>();
  for (const block of blocks) {
    const key = `${block.state}${block.pseudo}`;
    if (!cases.get(key)?.push(block)) cases.set(key, [block]);
  }
  for (const alike of cases.values()) {
    const last = alike.at(-1) as Block;
    const look = last.state || last.pseudo ? lookOf(alike, variables) : new Map();
    const paint = paintOf(look);
    for (const declaration of alike.flatMap(({ declarations }) => declarations)) {
      const isLine = BORDER.test(declaration.property) && isOnPage;
      const value = (isLine || declaration.property === "color") && spellOut(declaration.value, variables);
      if (value) declaration.value = isLine ? adaptLine(value) : textColorOn(paint ?? ground, value, canvas);
    }
    if (typeof paint === "object" && last.state && !last.pseudo && !look.has("color") && ground === "page") {
      const value = textColorOn(paint, color ?? (needsLightText(paint) ? "#fff" : "#000"), canvas);
      last.declarations.push({ property: "color", value, important: false });
    }
  }
}

/** A shape at the edge of a row, in the page's colour, is meant to look like the page. */
function adaptDivider(blocks: Block[], canvas: Color, variables: Variables | undefined): void {
  for (const declaration of blocks.flatMap(({ declarations }) => declarations)) {
    if (declaration.property !== "fill") continue;
    const fill = readColor(spellOut(declaration.value, variables));
    if (fill && hexOf(fill) === hexOf(canvas)) declaration.value = pageColor();
  }
}

function renderElement(node: Element, outer: Surroundings): Surroundings {
  const blocks = blocksOf(node, outer);
  const around = { ...outer, variables: outer.variables && variablesIn(blocks, outer.variables) };
  const { variables, canvas } = around;
  const style = styleWithPresets(node, variables);
  const look = lookOf(blocks.filter(isAtRest), variables, style);
  const isOutline = outer.isOutline || hasClass(node, "is-style-outline");
  // A separator's colour is a line's, not a text's.
  const own = node.tagName === "hr" ? "picture" : groundOf(node, style, look, around);
  const ground = own ?? outer.ground;
  const chosen = look.get("color");
  const color = chosen && !/^(?:inherit|currentcolor|unset)$/i.test(chosen) ? chosen : outer.color;
  const inner = { ...around, ground, isOutline, color };

  const inline = style.get("color");
  // A button without a background of its own has the site's, which the editor did not see.
  if (hasClass(node, "wp-block-button__link") && !isOutline && !own) style.delete("color");
  else if (inline) style.set("color", textColorOn(ground, spellOut(inline, variables) ?? inline, canvas));
  const isOnPage = outer.ground === "page" && (!own || node.tagName === "hr");
  if (isOnPage) adaptLines(node, style, variables);
  adaptBlocks(blocks, isOnPage, inner);
  const isBacked =
    ground === "page" && !hasClass(node, "wp-backdrop") && backClearPicture(node, style, canvas ?? WHITE);
  if (isBacked || followsScheme(node)) inner.ground = "picture";
  writeStyle(node, style);

  if (canvas && chosen === color && color && childElements(node).length > 0) {
    // Links take the colour of the text around them. On a picture, it also tells whether that is dark.
    addClass(node, "has-text-color");
    const shade = ground === "picture" && readColor(color);
    if (shade && node.tagName !== "a") setTone(node, !needsLightText(shade));
  }
  if (canvas && node.properties.preserveAspectRatio === "none") adaptDivider(blocks, canvas, variables);

  // On WordPress's page, a colour from further out goes on over this background. A tone's class would end it.
  const isToned = hasClass(node, "wp-on-light", "wp-on-dark") && !hasClass(node, "wp-block-cover");
  if (canvas && isToned && color !== chosen && color) {
    const declarations = [{ property: "color", value: textColorOn(ground, color, canvas), important: false }];
    const at = chosen ? blocks.findLastIndex(isAtRest) + 1 : 0;
    outer.styles?.elements.set(node, blocks.toSpliced(at, 0, { conditions: [], pseudo: "", declarations }));
  }
  return inner;
}

/** Spells out preset colours, and keeps text readable on whatever is behind it, in both colour schemes. */
export function renderColors(tree: Root, styles?: PostStyles): void {
  const stated = readColor(styles?.canvas);
  const canvas = styles && (stated && alphaOf(stated) === 1 ? stated : WHITE);
  descend<Surroundings>(
    tree,
    { ground: "page", isOutline: false, variables: styles?.variables, styles, canvas },
    renderElement,
  );
}
