// Puts a site's components in place of blocks of a post.
import { encode } from "html-entities";
import { DomUtils, parseDocument } from "htmlparser2";
import { config } from "../config";
import { perInstance } from "../instance";
import type { Post } from "../model/content";
import { type Rendering, renderIn } from "./page";
import { toSlotPost } from "./props";
import { Slot } from "./slot";

/** Past this many in a post, a block stays as WordPress made it. */
const MOST_BLOCKS = 100;
const INLINE = /^(span|a|b|i|em|strong|code|mark|img)$/;
/** Only an element of their own kind may stand in their place, so the component goes inside them. */
const KEPT = /^(li|dt|dd|td|th|caption|figcaption|summary)$/;
const FALLBACK = "\u0000";

/** html/attributes.ts puts `wp-x-` before a class that is not WordPress's. */
const nameByClass = perInstance(
  () =>
    new Map(
      Object.entries(config().blocks).flatMap(([key, name]) => {
        const className = key.startsWith(".")
          ? key.slice(1)
          : `wp-block-${key.replace(/^core\//, "").replace("/", "-")}`;
        return [className, `wp-x-${className}`].map((each) => [each, name] as const);
      }),
    ),
);

/** A link to the block, or to a heading in it, must still lead there. */
function withAnchors(tag: string, filled: string, block: Parameters<typeof DomUtils.getAttributeValue>[0]): string {
  const [first = "", ...others] = DomUtils.findAll(({ attribs }) => "id" in attribs, [block])
    .map(({ attribs }) => ` id="${encode(attribs.id)}"`)
    .filter((id) => !filled.includes(id));
  return `<${tag}${first}>${others.map((id) => `<span${id}></span>`).join("")}${filled}</${tag}>`;
}

export function withBlocks(html: string, post: Post, rendering: Rendering): string {
  if (![...nameByClass().keys()].some((className) => html.includes(className))) return html;
  const { children } = parseDocument(html, { withStartIndices: true, withEndIndices: true });
  let [result, at, count] = ["", 0, 0];
  for (const element of DomUtils.findAll(({ attribs }) => "class" in attribs, children)) {
    const classes = element.attribs.class?.split(" ") ?? [];
    const name = classes.map((each) => nameByClass().get(each)).find(Boolean);
    const [start, end] = [element.startIndex ?? 0, (element.endIndex ?? 0) + 1];
    if (!name || start < at || ++count > MOST_BLOCKS) continue;
    const [first, last] = [element.children[0], element.children.at(-1)];
    const inner = first && last ? html.slice(first.startIndex ?? 0, (last.endIndex ?? 0) + 1) : "";
    const props = (): object => ({
      post: toSlotPost(post),
      html: inner,
      text: DomUtils.textContent(element).trim(),
      classes: classes.map((each) => each.replace(/^wp-x-/, "")),
    });
    const tag = INLINE.test(element.name) ? "span" : "div";
    const [outer, fallback] = KEPT.test(element.name) ? [element.name, inner] : [tag, html.slice(start, end)];
    const slot = renderIn(
      rendering,
      <Slot {...{ name, props }} as={tag}>
        {FALLBACK}
      </Slot>,
    );
    const filled = slot.replace(FALLBACK, () => fallback);
    result += `${html.slice(at, start)}${withAnchors(outer, filled, element)}`;
    at = end;
  }
  return result + html.slice(at);
}
