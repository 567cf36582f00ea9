// Which links are gone from the blog's copy, or no longer lead where they did.
import type { Element } from "hast";
import { attribute, decodeEscapes, elementsOf, labelOf } from "../html/tree";
import type { Omission } from "../i18n/losses/causes";
import { fileKeys } from "./addresses";
import { closest, named, type Outline } from "./outline";

export interface Places {
  /** The post's own path on the blog. */
  path: string;
  /** Whether an address is on WordPress's host, as a relative one is. */
  isOwn(address: string): boolean;
  /** Whether it is a page of WordPress's front end, and no file. */
  isWordPressPage(address: string): boolean;
  /** Whether a path of the main domain is the blog's. */
  isOnBlog(path: string): boolean;
}

const hrefOf = (link: Element): string => attribute(link, "href");

/** What a reader clicks on. It outlasts the rewriting of the address. */
function faceOf(link: Element): string {
  const [image] = elementsOf(link, "img");
  return labelOf(link).replace(/\s/g, "") || (image ? `<img ${attribute(image, "alt")}>` : "");
}

const describe = (link: Element): string => [labelOf(link).slice(0, 50), hrefOf(link)].filter(Boolean).join(" → ");

function missingLinks(written: Element[], shown: Element[]): Omission[] {
  const [before, after] = [new Set(written.map(hrefOf)), new Set(shown.map(hrefOf))];
  const moved = shown.filter((link) => !before.has(hrefOf(link)));
  const endOf = (link: Element): string => fileKeys(hrefOf(link).replace(/[?#].*/s, "")).at(-1) ?? "";
  const ends = new Set(moved.map(endOf));
  const faces = new Map<string, number>();
  for (const face of shown.map(faceOf)) faces.set(face, (faces.get(face) ?? 0) + 1);
  const take = (face: string): boolean => Boolean(faces.get(face) && faces.set(face, (faces.get(face) ?? 0) - 1));
  for (const link of written) if (after.has(hrefOf(link))) take(faceOf(link));
  return written
    .filter((link) => !after.has(hrefOf(link)) && !/^(?:#|javascript:\s*(?:void|;|$))/i.test(hrefOf(link)))
    .filter((link) => !take(faceOf(link)) && !(endOf(link) && ends.has(endOf(link))))
    .map((link) => ({ cause: "missing-link", example: describe(link) }));
}

const idsOf = ({ spots }: Outline): Set<string> =>
  new Set(spots.flatMap(({ node }) => [attribute(node, "id"), node.tagName === "a" ? attribute(node, "name") : ""]));

export function lostLinks(
  written: Outline,
  shown: Outline,
  places: Places,
  isExplained: (node: Element) => boolean,
): Omission[] {
  const links = (outline: Outline): Element[] =>
    named(outline, "a", "area")
      .filter((spot) => hrefOf(spot.node) && !closest(spot, isExplained))
      .map(({ node }) => node);
  const [before, after] = [links(written), links(shown)];
  const [oldIds, newIds] = [idsOf(written), idsOf(shown)];
  const typed = new Set(before.map(hrefOf));

  const astray = after.flatMap((link): Omission[] => {
    const [, path = "", fragment] = /^([^#]*)(?:#(.+))?/s.exec(hrefOf(link)) ?? [];
    if (!path || path === places.path) {
      const isIn = (ids: Set<string>): boolean =>
        Boolean(fragment && (ids.has(fragment) || ids.has(decodeEscapes(fragment))));
      // The page has its comments, outside the post.
      return !/^(?:comments?\b|respond$)/.test(fragment ?? "") && isIn(oldIds) && !isIn(newIds)
        ? [{ cause: "broken-anchor", example: describe(link) }]
        : [];
    }
    if (places.isWordPressPage(path)) return [{ cause: "wordpress-link", example: describe(link) }];
    const isRelative = !/^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(path) && typed.has(hrefOf(link));
    return isRelative && !places.isOnBlog(path) ? [{ cause: "relative-link", example: describe(link) }] : [];
  });
  return [...missingLinks(before, after), ...astray];
}
