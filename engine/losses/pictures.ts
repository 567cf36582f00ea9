// Which of a post's pictures the blog does not show. It knows no lazy-loader by name: any attribute may hold the file.
import type { Element } from "hast";
import { SHAPES } from "../html/repair/icons";
import { attribute, dataOf, decodeEscapes, elementsOf, hasClassLike, textOf } from "../html/tree";
import type { Cause, Omission } from "../i18n/losses/causes";
import { addressesIn, fileKeys, isPictureFile } from "./addresses";
import { closest, named, type Outline, type Spot } from "./outline";
import { shortcodesIn } from "./shortcodes";

const STAND_IN_FILE =
  /(?:^|[/_.-])(?:blank|placeholder|spacer|lazy\w*|loading|loader|transparent|trans|dummy|pixel|1x1|gr[ae]y|empty)(?:[_.-][\w.-]{0,30})?\.(?:gif|png|svg|jpg)/i;
/** No picture worth the name fits in a shorter data: URL. */
const STAND_IN_LENGTH = 300;
const MOST_CHARACTERS = 1000;
const MOST_SOURCES = 40;
const GEOMETRY = ["d", "points", "r", "width"];

interface Picture {
  /** Any one of them will do. */
  files: string[];
  cause: Cause;
}

function isStandIn(address: string): boolean {
  if (!address.startsWith("data:"))
    return /^(?:about:|#|$)/.test(address) || STAND_IN_FILE.test(address.slice(0, MOST_CHARACTERS));
  return address.length < STAND_IN_LENGTH && !/<(?:path|circle|poly|text)/.test(decodeEscapes(address));
}

const filesIn = (srcSet: string): string[] =>
  srcSet.startsWith("data:")
    ? []
    : srcSet.split(/,\s+|(?<=\s[\d.]{1,6}[wx]),/).flatMap((each) => each.match(/\S+/) ?? []);

function backgroundsOf(node: Element): string[] {
  const css = node.tagName === "style" ? textOf(node) : attribute(node, "style");
  return [...css.matchAll(/url\(\s{0,9}["']?([^"')]{1,2000})/g)]
    .map(([, url = ""]) => url.trim())
    .filter(isPictureFile);
}

const ownFiles = (node: Element): string[] =>
  [attribute(node, "src"), ...filesIn(attribute(node, "srcSet"))].filter(Boolean);

function imageOf({ node, parent }: Spot): Picture[] {
  const isEmoji = hasClassLike(node, /\b(?:wp-smiley|emoji)\b/) && attribute(node, "alt");
  if (isEmoji || /^[01]$/.test(attribute(node, "width"))) return [];
  const own = ownFiles(node).filter((file) => !isStandIn(file));
  const deferred = dataOf(node).flatMap(([name, value]) => {
    const files = filesIn(value).filter((file) => !isStandIn(file));
    // Beside a file of its own, an image may name others that it never shows, such as one to share.
    if (/src|lazy|original$/i.test(name)) return files.filter((file) => isPictureFile(file) || file.includes("/"));
    return own.length ? [] : files.filter(isPictureFile);
  });
  if (deferred.length) return [{ files: deferred, cause: "blank-picture" }];
  const siblings = parent?.node.tagName === "picture" ? parent.node.children.slice(0, MOST_SOURCES) : [];
  const sources = siblings.flatMap((each) =>
    each.type === "element" && each.tagName === "source" ? ownFiles(each) : [],
  );
  const files = [...(own.length ? own : ownFiles(node).filter((file) => !file.startsWith("data:"))), ...sources];
  return files.length ? [{ files, cause: "other-picture" }] : [];
}

function picturesOf(spot: Spot): Picture[] {
  const { node } = spot;
  if (node.tagName === "img") return imageOf(spot);
  // The plugin sends whole stylesheets, whose pictures are mostly for other pages.
  if (node.tagName === "source" || node.properties.dataBlogzone) return [];
  const inCss = backgroundsOf(node).map((file) => [file]);
  const inData = dataOf(node)
    .filter(([name]) => /bg|background|src|thumb|image|img|settings/i.test(name))
    .map(([, value]) => addressesIn(value).filter(isPictureFile))
    // A lightbox names the larger copy of the image inside it.
    .filter((files) => files.length && !elementsOf(node, "img").length);
  const drawn = node.tagName === "image" ? attribute(node, "href") || attribute(node, "xLinkHref") : "";
  return [
    ...[...inCss, ...inData].map((files): Picture => ({ files, cause: "background-picture" })),
    ...[drawn, attribute(node, "poster")]
      .filter(Boolean)
      .map((file): Picture => ({ files: [file], cause: "other-picture" })),
  ];
}

function shownFiles({ spots }: Outline): string[][] {
  return spots
    .map(({ node }) => [
      ...(node.tagName === "img" || node.tagName === "source" ? ownFiles(node) : []),
      ...[attribute(node, "poster")].filter(Boolean),
      ...backgroundsOf(node),
    ])
    .filter((files) => files.length);
}

const shapesOf = ({ node }: Spot): string[] =>
  elementsOf(node, ...SHAPES).map((shape) => shape.tagName + GEOMETRY.map((name) => attribute(shape, name)).join());

function lostDrawings(written: Outline, shown: Outline, isExplained: (node: Element) => boolean): Omission[] {
  // The icon of a control or of a provider's card goes with it.
  const isPart = (node: Element): boolean =>
    isExplained(node) || node.tagName === "button" || hasClassLike(node, /instagram-media|text-post-media|-embed\b/);
  const before = named(written, "svg").filter((spot) => !spot.hiddenBy && !closest(spot, isPart));
  const drawn = before.filter((spot) => shapesOf(spot).length);
  const after = named(shown, "svg").map(shapesOf);
  const kept = new Set(after.flat());
  // One that takes its shapes from elsewhere is kept if the blog draws more than the post does.
  const borrowing = before.filter((spot) => !shapesOf(spot).length && elementsOf(spot.node, "use").length);
  const filledIn = Math.max(0, after.filter((shapes) => shapes.length).length - drawn.length);
  const lost = [
    ...drawn.filter((spot) => !shapesOf(spot).some((shape) => kept.has(shape))),
    ...borrowing.slice(filledIn),
  ];
  return lost.map(({ node }) => ({
    cause: "drawing",
    example:
      attribute(node, "ariaLabel") ||
      elementsOf(node, "title").map(textOf)[0] ||
      attribute(node, "className") ||
      "<svg>",
  }));
}

export function lostPictures(written: Outline, shown: Outline, isExplained: (node: Element) => boolean): Omission[] {
  const attributes = shortcodesIn(written).flatMap((shortcode) =>
    shortcode.attributes.map(([name, value]) => ({ name, value, shortcode })),
  );
  const expected: Picture[] = [
    ...written.spots.filter((spot) => !closest(spot, isExplained)).flatMap(picturesOf),
    ...attributes
      .filter(({ name, value }) => isPictureFile(value) && !/url|link|href|tablet|phone|hover/.test(name))
      .map(
        ({ name, value }): Picture => ({
          files: [value],
          cause: /background|bg/.test(name) ? "background-picture" : "other-picture",
        }),
      ),
  ];
  const given = shownFiles(shown).map((files) => files.flatMap(fileKeys));
  const keys = new Set(given.flat());
  const keyOf = (file: string): string => fileKeys(file)[0] ?? file;
  const lost = new Map<string, Omission>();
  for (const { files, cause } of expected) {
    const [example = ""] = files;
    if (files.some((file) => keys.has(keyOf(file))) || lost.has(keyOf(example))) continue;
    lost.set(keyOf(example), { cause, example });
  }

  // A shortcode may name a picture by its number, so any that the blog shows beyond those above stands for one.
  const wanted = new Set(expected.flatMap(({ files }) => files.map(keyOf)));
  const unasked = given.filter((each) => !each.some((key) => wanted.has(key))).length;
  const numbered = attributes
    .filter(({ name, value }) => /^(?:images?|image_id|gallery_ids)$/.test(name) && /^\d[\d,]*$/.test(value))
    .flatMap(({ value, shortcode }) => value.split(",").map(() => shortcode.text))
    .slice(unasked);
  return [
    ...lost.values(),
    ...numbered.map((example): Omission => ({ cause: "other-picture", example })),
    ...lostDrawings(written, shown, isExplained),
  ];
}
