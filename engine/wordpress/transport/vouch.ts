// Without our plugin, WordPress renders for WP_USERNAME, whom a membership plugin takes for a member.
// And such a plugin may guard pages alone. So of what was read on those sites, only that is kept which a visitor finds on the item's own page.
import { decode, encode } from "html-entities";
import { z } from "zod";
import { isShown, keepShown } from "../../html/as-shown";
import type { Params } from "./endpoint";
import type { Exchange } from "./http";
import { askVisitorPage, recentPages, type VisitorPage } from "./visitor-pages";

const TEXTS = ["title", "content", "excerpt"];
const EXCERPT_WORDS = 55;
/** With less of its text than this, a post leads on to WordPress, where a member can read it. */
const WHOLE_ENOUGH = 0.8;

const Text = z.looseObject({ rendered: z.string().catch(""), protected: z.boolean().optional().catch(undefined) });
const Item = z.looseObject({
  link: z.string().catch(""),
  content: Text.optional().catch(undefined),
  excerpt: Text.optional().catch(undefined),
});
type Item = z.infer<typeof Item>;

/** The parameters that bring all that `vouch` needs, or nothing if the reply holds no entry's or comment's words. */
export function paramsToVouchFor(route: string, params: Params): Params | undefined {
  if (!/^wp\/v2\/(?!(media|users)(\/|$))/.test(route)) return undefined;
  if (params._fields === undefined) return params;
  const fields = String(params._fields).split(",");
  const texts = fields.filter((field) => TEXTS.includes(field.replace(/\.rendered$/, "")));
  if (!texts.length) return undefined;
  // An excerpt is seldom on its page, so it is judged by the content.
  const needsContent = texts.some((field) => !field.startsWith("title"));
  const kept = fields.filter((field) => !needsContent || !field.startsWith("content."));
  return { ...params, _fields: [...new Set([...kept, "link", ...(needsContent ? ["content"] : [])])] };
}

function excerptOf(text: string): string {
  const words = text.trim().split(/\s+/);
  return encode(words.slice(0, EXCERPT_WORDS).join(" ") + (words.length > EXCERPT_WORDS ? " …" : ""));
}

/** An SEO plugin makes descriptions from the text. */
function withShownDescriptions(value: unknown, page: VisitorPage): unknown {
  if (Array.isArray(value)) return value.map((each) => withShownDescriptions(each, page));
  if (!value || typeof value !== "object") return value;
  const shown = Object.entries(value).filter(
    ([name, each]) => !name.endsWith("description") || isShown(decode(String(each)), page),
  );
  return Object.fromEntries(shown.map(([name, each]) => [name, withShownDescriptions(each, page)]));
}

/** The same item if the page shows all of it. */
function asOn(page: VisitorPage, item: Item): Item {
  const { html, text, isWhole, share } = keepShown(item.content?.rendered ?? "", page);
  if (isWhole && !page.isHidden) return item;
  const isComment = "author_name" in item;
  const isShut = isComment ? share < WHOLE_ENOUGH : page.isHidden;
  return {
    ...item,
    ...(item.content && { content: { ...item.content, rendered: html } }),
    ...(item.excerpt && { excerpt: { ...item.excerpt, rendered: excerptOf(text) } }),
    yoast_head_json: withShownDescriptions(item.yoast_head_json, page),
    ...(isShut && { status: isComment ? "hold" : "private" }),
    ...(!isComment &&
      share < WHOLE_ENOUGH && { acf: undefined, blogzone_page: { access: "restricted", stays: false, body: html } }),
  };
}

export async function vouch(json: unknown, params: Params, home: string, options: Exchange): Promise<unknown> {
  const password = typeof params.password === "string" ? params.password : undefined;
  // A post's comments are all on one page.
  const asking = new Map<string, Promise<VisitorPage>>();

  async function vouchFor(value: unknown): Promise<unknown> {
    const item = Item.safeParse(value).data;
    if (!item || !TEXTS.some((name) => name in item)) return value;
    const link = item.link.replace(/#.*/, "");
    // A page from before an edit would lack the new words, so it can only say yes.
    const recent = password ? undefined : recentPages().get(link);
    if (recent && asOn(recent, item) === item) return value;
    const parts = item.content?.rendered.split("<!--nextpage-->").length ?? 1;
    const asked = asking.get(link) ?? askVisitorPage(link, { parts, password }, home, options);
    asking.set(link, asked);
    const page = await asked;
    if (!password) recentPages().set(link, page);
    return asOn(page, item);
  }

  return Array.isArray(json) ? Promise.all(json.map(vouchFor)) : vouchFor(json);
}
