// A theme for the WordPress stand-in, whose own pages have only a title.
import { type PostRecord, postLink, type Site, withUrls } from "@blogzone/testing/wordpress";

/** What a plugin does on an entry's page. */
export interface Showing {
  content?: string;
  head?: string;
  /** In place of the text of each comment. */
  comment?: string;
  headers?: Record<string, string>;
}

export type Plugin = (post: PostRecord, url: URL) => Showing | Response | undefined;

const CHROME = '<nav><a href="/">Home</a></nav><aside><p>Sign in</p><input type="password"></aside>';

/** With no `holder`, nothing says where the text is. */
export function themeWith(plugin: Plugin = () => undefined, holder = "entry-content") {
  return (url: URL, site: Site): Response | undefined => {
    const key = ({ pathname, searchParams: query }: URL): string =>
      pathname + (query.get("p") ?? query.get("page_id") ?? "");
    const { url: own, home = own } = site.settings;
    const post = site.published().find((each) => key(new URL(postLink(site, each).replace(home, own))) === key(url));
    if (!post || url.searchParams.get("blogzone") !== "off" || url.searchParams.has("rest_route")) return undefined;
    const showing = plugin(post, url) ?? {};
    if (showing instanceof Response) return showing;
    const part = post.content.split("<!--nextpage-->")[Number(url.searchParams.get("page") ?? 1) - 1];
    const { content = part ?? "", head = "", comment, headers } = showing;
    const comments = site.comments.filter((each) => each.post === post.id);
    const html = `<!DOCTYPE html><html><head><title>${post.title}</title>${head}</head><body>${CHROME}
      <article class="${holder && "post"}"><h1>${post.title}</h1><p>Filed on ${post.date} as ${post.slug}</p>
      ${holder ? `<div class="${holder}">${withUrls(site, content)}</div>` : withUrls(site, content)}
      <p>Thank you for reading</p><footer>Written for ${post.slug} lovers</footer></article>
      <ol>${comments.map(({ id, content }) => `<li id="comment-${id}">${comment ?? content}</li>`).join("")}</ol></body></html>`;
    return new Response(html, { headers: { "content-type": "text/html", ...headers } });
  };
}
