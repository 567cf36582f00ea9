// Markup as the block editor saves it.

export const p = (html: string): string => `<p class="wp-block-paragraph">${html}</p>`;

export const h2 = (html: string): string => `<h2 class="wp-block-heading">${html}</h2>`;

export const bullets = (...items: string[]): string =>
  `<ul class="wp-block-list">${items.map((item) => `<li>${item}</li>`).join("")}</ul>`;

export const quote = (html: string): string => `<blockquote class="wp-block-quote"><p>${html}</p></blockquote>`;

export const code = (language: string, html: string): string =>
  `<pre class="wp-block-code"><code class="language-${language}">${html}</code></pre>`;

export function figure(slug: string, alt: string, caption: string): string {
  const image = `<img decoding="async" width="1024" height="576" src="{{uploads}}/${slug}-1024x576.png" alt="${alt}"/>`;
  return `<figure class="wp-block-image size-large">${image}<figcaption class="wp-element-caption">${caption}</figcaption></figure>`;
}

export function table(head: string[], ...rows: string[][]): string {
  const row = (cells: string[], tag: string) => `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join("")}</tr>`;
  const body = rows.map((cells) => row(cells, "td")).join("");
  return `<figure class="wp-block-table"><table><thead>${row(head, "th")}</thead><tbody>${body}</tbody></table></figure>`;
}
