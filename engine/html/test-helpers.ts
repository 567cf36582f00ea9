import { DEFAULT_EMBED_HOSTS } from "../config/embed-hosts";
import type { Body } from "../model/content";
import { parseContent, type RenderOptions } from ".";
import { parseHtml } from "./parse";
import { elementsOf } from "./tree";

export const UPLOADS = "https://cms.test/uploads";

const OPTIONS: RenderOptions = {
  relink: (href) => href.replace("https://cms.test/", "/blog/"),
  fileUrl: (src) => URL.parse(src, "https://cms.test")?.href ?? src,
  canOptimise: (url) => url.startsWith(UPLOADS),
  embedHosts: DEFAULT_EMBED_HOSTS,
  hasLeadImage: false,
};

export const render = (html: string, options?: Partial<RenderOptions>): Promise<Body> =>
  parseContent(html).render({ ...OPTIONS, ...options });

export const rendered = async (html: string): Promise<string> => (await render(html)).html;

/** The properties of each element of one name, after rendering. */
export async function renderedAll(tagName: string, html: string, options?: Partial<RenderOptions>) {
  const { tree } = parseHtml((await render(html, options)).html);
  return elementsOf(tree, tagName).map((node) => node.properties);
}

export const optimised = (file: string, width: number): string =>
  `/_next/image?url=${encodeURIComponent(`${UPLOADS}/${file}`)}&w=${width}&q=75`;
