// Block markup as the editor saves it. Arguments are HTML, except for code(). A browser test opens every post.
import { HOME, type PictureName, picture } from "./pictures";

type Width = "wide" | "full";

function block(name: string, html: string, attributes?: object): string {
  return `<!-- wp:${name} ${attributes ? `${JSON.stringify(attributes)} ` : ""}-->\n${html}\n<!-- /wp:${name} -->`;
}

export const blocks = (...children: string[]) => children.join("\n\n");

const figcaption = (text: string) => `<figcaption class="wp-element-caption">${text}</figcaption>`;

/** A link to a post, page or archive, as WordPress spells it. The blog rewrites it. */
export const link = (path: string, text: string) => `<a href="${HOME}/${path}/">${text}</a>`;

export const p = (html: string) => block("paragraph", `<p>${html}</p>`);

export const h2 = (html: string) => block("heading", `<h2 class="wp-block-heading">${html}</h2>`);

export const h3 = (html: string) => block("heading", `<h3 class="wp-block-heading">${html}</h3>`, { level: 3 });

const items = (lines: string[]) => blocks(...lines.map((line) => block("list-item", `<li>${line}</li>`)));

export const list = (...lines: string[]) => block("list", `<ul class="wp-block-list">${items(lines)}</ul>`);

export const steps = (...lines: string[]) =>
  block("list", `<ol class="wp-block-list">${items(lines)}</ol>`, { ordered: true });

export function code(language: string, ...lines: string[]): string {
  const text = lines.join("\n").replace(/[&<>[]/g, (character) => `&#${character.charCodeAt(0)};`);
  const className = `language-${language}`;
  return block("code", `<pre class="wp-block-code ${className}"><code>${text}</code></pre>`, { className });
}

export const quote = (html: string, source: string) =>
  block("quote", `<blockquote class="wp-block-quote">${p(html)}<cite>${source}</cite></blockquote>`);

export const pullquote = (html: string) =>
  block("pullquote", `<figure class="wp-block-pullquote"><blockquote><p>${html}</p></blockquote></figure>`);

export const separator = () => block("separator", `<hr class="wp-block-separator has-alpha-channel-opacity"/>`);

export const details = (summary: string, ...children: string[]) =>
  block("details", `<details class="wp-block-details"><summary>${summary}</summary>${blocks(...children)}</details>`);

export function table(head: string[], ...rows: string[][]): string {
  const row = (tag: string, cells: string[]) => `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join("")}</tr>`;
  const body = `<thead>${row("th", head)}</thead><tbody>${rows.map((cells) => row("td", cells)).join("")}</tbody>`;
  return block("table", `<figure class="wp-block-table"><table>${body}</table></figure>`, { hasFixedLayout: false });
}

export function columns(...contents: string[][]): string {
  const column = (children: string[]) => block("column", `<div class="wp-block-column">${blocks(...children)}</div>`);
  return block("columns", `<div class="wp-block-columns">${blocks(...contents.map(column))}</div>`);
}

export function buttons(...targets: [path: string, label: string][]): string {
  const button = ([path, label]: [string, string]) =>
    block(
      "button",
      `<div class="wp-block-button"><a class="wp-block-button__link wp-element-button" href="${HOME}/${path}/">${label}</a></div>`,
    );
  return block("buttons", `<div class="wp-block-buttons">${blocks(...targets.map(button))}</div>`);
}

export function image(name: PictureName, caption?: string, align?: Width): string {
  const { id, url, alt } = picture(name);
  const img = `<img src="${url}" alt="${alt}" class="wp-image-${id}"/>`;
  return block(
    "image",
    `<figure class="wp-block-image${align ? ` align${align}` : ""} size-full">${img}${caption ? figcaption(caption) : ""}</figure>`,
    { id, sizeSlug: "full", linkDestination: "none", align },
  );
}

export function gallery(names: PictureName[], caption: string): string {
  const images = blocks(...names.map((name) => image(name)));
  return block(
    "gallery",
    `<figure class="wp-block-gallery alignwide has-nested-images columns-2 is-cropped">${images}<figcaption class="blocks-gallery-caption wp-element-caption">${caption}</figcaption></figure>`,
    { columns: 2, linkTo: "none", sizeSlug: "full", align: "wide" },
  );
}

export function cover(name: PictureName, text: string): string {
  const { id, url } = picture(name);
  const words = block("paragraph", `<p class="has-text-align-center has-x-large-font-size">${text}</p>`, {
    style: { typography: { textAlign: "center" } },
    fontSize: "x-large",
  });
  return block(
    "cover",
    `<div class="wp-block-cover alignfull"><img class="wp-block-cover__image-background wp-image-${id}" alt="" src="${url}" data-object-fit="cover"/><span aria-hidden="true" class="wp-block-cover__background has-background-dim-60 has-background-dim"></span><div class="wp-block-cover__inner-container">${words}</div></div>`,
    { url, id, dimRatio: 60, align: "full" },
  );
}

export function mediaAndText(name: PictureName, ...children: string[]): string {
  const { id, url, alt } = picture(name);
  return block(
    "media-text",
    `<div class="wp-block-media-text alignwide is-stacked-on-mobile"><figure class="wp-block-media-text__media"><img src="${url}" alt="${alt}" class="wp-image-${id} size-full"/></figure><div class="wp-block-media-text__content">${blocks(...children)}</div></div>`,
    { align: "wide", mediaId: id, mediaType: "image" },
  );
}

/** The mark in the text. The note itself goes in the entry's `footnotes`. */
export const footnote = (number: number) =>
  `<sup data-fn="note-${number}" class="fn"><a href="#note-${number}" id="note-${number}-link">${number}</a></sup>`;

export const FOOTNOTES = "<!-- wp:footnotes /-->";
