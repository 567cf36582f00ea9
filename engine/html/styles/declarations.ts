// What a rule may say. The body clips and isolates all that is in it, so a box may move, but not become fixed.
import type { CssNode } from "css-tree";
import generate from "css-tree/generator";
import parse from "css-tree/parser";
import walk from "css-tree/walker";

export interface Declaration {
  property: string;
  value: string;
  important: boolean;
}

export const MAX_VALUE_LENGTH = 20_000;

/** These reach past the body, run code in old browsers, or need an at-rule that is not kept. */
const REFUSED =
  /^(?:-\w+-)?(?:all|animation.*|behavior|binding|color-scheme|overlay|anchor-.+|position-.+|view-.+|scroll-snap.*|timeline-.+|page|interactivity)$/;
const FUNCTION = new RegExp(
  `^(?:-webkit-)?(?:${[
    "var|env|calc|min|max|clamp|round|repeat|minmax|fit-content|counters?|attr|cubic-bezier|steps|linear",
    "rgba?|hsla?|hwb|(?:ok)?(?:lab|lch)|color|color-mix|light-dark|(?:repeating-)?(?:linear|radial|conic)-gradient",
    "(?:translate|scale|rotate|skew|matrix)(?:[xyz]|3d)?|perspective|rect|inset|circle|ellipse|polygon|path",
    "blur|brightness|contrast|drop-shadow|grayscale|hue-rotate|invert|opacity|saturate|sepia",
  ].join("|")})$`,
  "i",
);
const PLAIN_NODE = /^(?:Value|Number|Percentage|Operator|Parentheses|Brackets|WhiteSpace|String|Url)$/;
/** An icon font's glyph. No font is loaded, so it would be an empty box. */
const PRIVATE_GLYPH = /\p{Co}/u;

/** The page and the site's components have variables too. All of a post's start with `--wp-`. */
export const ownVariable = (name: string): string => (name.startsWith("--wp--") ? name : `--wp-x-${name.slice(2)}`);

function isPlain(node: CssNode): boolean {
  if (node.type === "Function") return FUNCTION.test(node.name);
  // An escape could spell anything.
  if (/^(?:Identifier|Hash|Dimension)$/.test(node.type)) return !generate(node).includes("\\");
  if (node.type === "String") return !PRIVATE_GLYPH.test(node.value);
  return PLAIN_NODE.test(node.type);
}

function readValue(css: string, href: string | undefined): string | undefined {
  let isHarmless = true;
  try {
    // This option also parses the fallback of a var().
    const value = parse(css, { context: "value", parseCustomProperty: true });
    walk(value, (node) => {
      isHarmless &&= isPlain(node);
      if (node.type === "Identifier" && node.name.startsWith("--")) node.name = ownVariable(node.name);
      if (node.type === "Url" && !/^(?:data:|#)/i.test(node.value)) {
        node.value = URL.parse(node.value, href)?.href ?? node.value;
      }
    });
    return isHarmless ? generate(value) : undefined;
  } catch {
    return undefined;
  }
}

export function readDeclaration(node: CssNode, href?: string): Declaration | undefined {
  if (node.type !== "Declaration" || !/^[\w-]+$/.test(node.property)) return undefined;
  const property = node.property.startsWith("--") ? ownVariable(node.property) : node.property.toLowerCase();
  const written = generate(node.value).trim();
  const value = written.length <= MAX_VALUE_LENGTH && !REFUSED.test(property) && readValue(written, href);
  if (!value) return undefined;
  if (property === "position" && !/^(?:static|relative|absolute|sticky)$/i.test(value)) return undefined;
  // The ring shows a reader with a keyboard where they are.
  if (property.startsWith("outline") && /^(?:0|0px|none)$/.test(value)) return undefined;
  return { property, value, important: node.important === true };
}

/** Gives each URL to `replace`. Where that refuses one, there is no value. */
export function replaceUrls(value: string, replace: (url: string) => string | undefined): string | undefined {
  if (!value.includes("url(")) return value;
  const parsed = parse(value, { context: "value", parseCustomProperty: true });
  let isWhole = true;
  walk(parsed, (node) => {
    if (node.type !== "Url") return;
    node.value = replace(node.value) ?? "";
    isWhole &&= node.value !== "";
  });
  return isWhole ? generate(parsed) : undefined;
}
