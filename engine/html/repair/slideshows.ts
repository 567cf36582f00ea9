// Slideshows and galleries that a script builds from data attributes: a list in JSON, or an empty box for each picture.
import type { Element, Root } from "hast";
import { backgroundOf } from "../style";
import { toText } from "../text";
import { dataOf, element, elementsOf, hasContent, hasWords, nameOf, replaceElements, text } from "../tree";

const OF_PICTURES = /galler|slide|carousel|album|images|photos|pictures|fotorama/i;
const PICTURE_FILE = /^(?:https?:)?\/[^\s"<>]*\.(?:jpe?g|png|gif|webp|avif|svg)(?:[?#]\S*)?$/i;
/** These are not what the box is there to show. */
const ORNAMENT = /background|bg|icon|logo|loader|loading|spinner|placeholder|poster|arrow|watermark|share|avatar/i;
const SMALL_COPY = /thumb|small|tiny|mobile|preview/i;
/** In one post. It leaves most of the limit on elements to the other markup. */
const MOST_PICTURES = 2000;

type Fields = Record<string, unknown>;

const isFile = (value: unknown): value is string => typeof value === "string" && PICTURE_FILE.test(value);

function fileIn(fields: Fields): string | undefined {
  const files = Object.entries(fields).filter(([name, value]) => isFile(value) && !ORNAMENT.test(name));
  return (files.find(([name]) => !SMALL_COPY.test(name)) ?? files[0])?.[1] as string | undefined;
}

/** WordPress sends captions and alternative texts as HTML. */
function wordsIn(fields: Fields, name: RegExp): string {
  const found = Object.entries(fields).find(([key, value]) => name.test(key) && value && typeof value === "string");
  return toText(String(found?.[1] ?? ""));
}

function toFigure(fields: Fields): Element {
  const size = (value: unknown): number | undefined => Number(value) || undefined;
  const alt = wordsIn(fields, /^(?:data)?alt/i) || wordsIn(fields, /^(?:data)?title$/i);
  const caption = wordsIn(fields, /^(?:data)?(?:caption|description)$/i);
  return element("figure", { className: ["wp-block-image"] }, [
    element("img", { src: fileIn(fields), alt, width: size(fields.width), height: size(fields.height) }),
    ...(caption ? [element("figcaption", {}, [text(caption)])] : []),
  ]);
}

/** An item of a list is one picture, however many sizes it names. */
function picturesIn(value: unknown, isItem = false): Fields[] {
  if (Array.isArray(value)) return value.flatMap((item) => picturesIn(item, true));
  if (isItem && isFile(value)) return [{ src: value }];
  if (typeof value !== "object" || !value) return [];
  const fields = value as Fields;
  if (isItem && fileIn(fields)) return [fields];
  const inner = Object.entries(fields)
    .filter(([name]) => !ORNAMENT.test(name))
    .sort(([a], [b]) => Number(SMALL_COPY.test(a)) - Number(SMALL_COPY.test(b)))
    // PHP writes a list that is keyed by id as an object.
    .flatMap(([name, each]) => picturesIn(each, isItem || /^\d+$/.test(name)));
  return isItem && inner[0] ? [{ ...fields, ...inner[0] }] : inner;
}

function listIn(written: string): Fields[] {
  if (!/^[[{]/.test(written)) {
    const files = written.split(/\s*[,|]\s*(?=https?:|\/)/);
    return files.length > 1 ? picturesIn(files) : [];
  }
  try {
    return picturesIn(JSON.parse(written));
  } catch {
    // It is no JSON, or nests too deep.
    return [];
  }
}

const settingsOf = (node: Element) => dataOf(node).filter(([name]) => !ORNAMENT.test(name));

function listOn(box: Element): Fields[] {
  const lists = settingsOf(box)
    .filter(([name]) => OF_PICTURES.test(`${name} ${nameOf(box)}`) || !hasContent(box))
    .map(([, value]) => listIn(value));
  return lists.find(({ length }) => length > 0) ?? [];
}

/** The picture that an empty box in a gallery stands for. Beside an image, it names that image's larger copy. */
function pictureOn(box: Element, ancestors: readonly Element[]): Fields | undefined {
  const fields = Object.fromEntries(settingsOf(box));
  if (!fileIn(fields) || box.children.some(hasContent) || backgroundOf(box)) return undefined;
  const isInGallery = [box, ...ancestors.slice(-3)].some((node) => OF_PICTURES.test(nameOf(node)));
  const siblings = ancestors.at(-1)?.children.slice(0, 10) ?? [];
  const isBesideImage = siblings.some(
    (node) => node.type === "element" && (node.tagName === "img" || elementsOf(node, "img").length > 0),
  );
  return isInGallery && !isBesideImage ? fields : undefined;
}

export function repairSlideshows(tree: Root): void {
  let room = MOST_PICTURES;
  const toFigures = (pictures: Fields[]): Element[] => {
    const figures = pictures.slice(0, room).map(toFigure);
    room -= figures.length;
    return figures;
  };
  replaceElements(tree, (box, ancestors) => {
    if (!/^(?:div|section|figure|ul|li|span|a|\w+-[\w-]+)$/.test(box.tagName)) return undefined;
    const pictures = listOn(box);
    if (pictures.length === 0) {
      const picture = pictureOn(box, ancestors);
      if (!picture) return undefined;
      return /^(?:a|li)$/.test(box.tagName) ? [{ ...box, children: toFigures([picture]) }] : toFigures([picture]);
    }
    // One image is a cover that opens the rest. More are the gallery itself.
    if (elementsOf(box, "img").length > Math.min(1, pictures.length - 1)) return undefined;
    // The box's own classes would give it the size and colours of a player.
    const gallery = element("figure", { className: ["wp-block-gallery"] }, toFigures(pictures));
    if (hasWords(box)) return [element("div", { id: box.properties.id }, box.children), gallery];
    gallery.properties.id = box.properties.id;
    return [gallery];
  });
}
